package output

import (
	"bytes"
	"compress/flate"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestALongTabUnpacksWhole(t *testing.T) {
	want := make([]byte, 300_000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(want[:len(want)/2]) // Half is noise, which does not pack.
	tab, packers := &tab{}, newPackers()
	var xml []byte
	for part := range slices.Chunk(want[100:], 20_000) { // There are more pieces than packers.
		xml = append(xml[:0], part...)
		tab.add(xml, packers)
	}
	tab.add(nil, packers)
	tab.finish(want[:100], packers)
	packers.running.Wait()

	var packed bytes.Buffer
	for _, piece := range tab.pieces {
		packed.Write(piece.deflated)
	}
	if tab.deflatedSize() != uint64(packed.Len()) {
		t.Errorf("the size is given as %d, and is %d", tab.deflatedSize(), packed.Len())
	}
	if got, err := io.ReadAll(flate.NewReader(&packed)); err != nil || !bytes.Equal(got, want) || packed.Len() > 0 {
		t.Errorf("got %d bytes, with %d left over, and %v", len(got), packed.Len(), err)
	}
	if tab.checksum != crc32.ChecksumIEEE(want) || tab.size != uint64(len(want)) {
		t.Errorf("the checksum is %x, of %d bytes", tab.checksum, tab.size)
	}
}
