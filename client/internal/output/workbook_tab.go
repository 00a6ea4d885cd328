package output

import (
	"hash/crc32"

	"github.com/klauspost/compress/flate"
)

// A tab is the XML of one worksheet, deflated.
type tab struct {
	name   string
	packer *flate.Writer
	// pieces is the deflated bytes. One buffer would need twice the room as it grew.
	pieces           [][]byte
	size, packedSize uint64
	checksum         uint32
}

func newTab(name string) *tab {
	t := &tab{name: name}
	t.packer, _ = flate.NewWriter(t, flate.BestSpeed) // Only a bad level fails.
	return t
}

// pack adds XML. The packer fails only if its writer does, and a tab never does.
func (t *tab) pack(xml []byte) {
	_, _ = t.packer.Write(xml)
	t.size, t.checksum = t.size+uint64(len(xml)), crc32.Update(t.checksum, crc32.IEEETable, xml)
}

// Write takes what the packer gives.
func (t *tab) Write(packed []byte) (int, error) {
	const pieceBytes = 64 << 10
	last := len(t.pieces) - 1
	if last < 0 || len(t.pieces[last])+len(packed) > cap(t.pieces[last]) {
		t.pieces, last = append(t.pieces, make([]byte, 0, pieceBytes)), last+1
	}
	t.pieces[last] = append(t.pieces[last], packed...)
	t.packedSize += uint64(len(packed))
	return len(packed), nil
}
