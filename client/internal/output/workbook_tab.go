package output

import (
	"bytes"
	"hash/crc32"
	"runtime"
	"slices"
	"sync"

	"github.com/klauspost/compress/flate"
)

// A tab is the XML of one worksheet, deflated.
type tab struct {
	name  string
	sheet *sheet
	// headingRow and lastRow bound its table, and are counted from 1.
	headingRow, lastRow int
	// Each piece is deflated on its own, and ends in a flush. Such pieces can be joined in any order.
	pieces   []*piece
	size     uint64
	checksum uint32
}

// A piece is empty until its packer has finished.
type piece struct{ deflated []byte }

// lastBlock ends a deflated stream. It is a stored block of no bytes, marked as final (RFC 1951 3.2.4).
var lastBlock = &piece{[]byte{1, 0, 0, 0xff, 0xff}}

func (t *tab) add(xml []byte, packers *packers) {
	t.pieces = append(t.pieces, packers.pack(xml))
	t.size, t.checksum = t.size+uint64(len(xml)), crc32.Update(t.checksum, crc32.IEEETable, xml)
}

// finish puts start before all the other XML. A worksheet begins with its columns' widths, but those are known only
// after its rows.
func (t *tab) finish(start []byte, packers *packers) {
	t.pieces = slices.Concat([]*piece{packers.pack(start)}, t.pieces, []*piece{lastBlock})
	t.checksum = joinChecksums(crc32.ChecksumIEEE(start), t.checksum, t.size)
	t.size += uint64(len(start))
}

func (t *tab) deflatedSize() (size uint64) {
	for _, piece := range t.pieces {
		size += uint64(len(piece.deflated))
	}
	return size
}

// joinChecksums returns the CRC-32 of two texts joined, from the CRC of each. A CRC is linear, so it extends
// the first by as many zero bytes as the second has, and XORs that with the second. The complements undo
// those that crc32.Update makes.
func joinChecksums(first, second uint32, secondSize uint64) uint32 {
	zeros := make([]byte, 32<<10)
	carried := ^first
	for left := secondSize; left > 0; left -= min(left, uint64(len(zeros))) {
		carried = crc32.Update(carried, crc32.IEEETable, zeros[:min(left, uint64(len(zeros)))])
	}
	return ^carried ^ second
}

// packers deflate several pieces at once, since that is the slowest part of writing a large workbook.
type packers struct {
	idle    chan *packer
	running sync.WaitGroup
}

type packer struct {
	xml      []byte
	writer   *flate.Writer
	deflated bytes.Buffer
}

func newPackers() *packers {
	const most = 4 // One goroutine writes the XML, and cannot keep more than these busy.
	p := &packers{idle: make(chan *packer, min(runtime.GOMAXPROCS(0)+1, most))}
	for range cap(p.idle) {
		p.idle <- &packer{}
	}
	return p
}

// pack waits for an idle packer, and gives it a copy of xml.
func (p *packers) pack(xml []byte) *piece {
	packer, packed := <-p.idle, &piece{}
	packer.xml = append(packer.xml[:0], xml...)
	p.running.Go(func() {
		packed.deflated = packer.deflate()
		p.idle <- packer
	})
	return packed
}

// deflate cannot fail: the level is a good one, and a buffer takes every write.
func (p *packer) deflate() []byte {
	if p.writer == nil {
		p.writer, _ = flate.NewWriter(nil, flate.BestSpeed)
	}
	p.deflated.Reset()
	p.writer.Reset(&p.deflated)
	_, _ = p.writer.Write(p.xml)
	_ = p.writer.Flush()
	return bytes.Clone(p.deflated.Bytes())
}
