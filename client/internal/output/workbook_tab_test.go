package output

import (
	"bytes"
	"compress/flate"
	"io"
	"math/rand/v2"
	"testing"
)

func TestALongTabUnpacksWhole(t *testing.T) {
	want := make([]byte, 300_000) // Noise does not pack, so it takes several pieces.
	_, _ = rand.NewChaCha8([32]byte{}).Read(want)
	tab := newTab("Noise")
	tab.pack(want[:1000])
	tab.pack(want[1000:])
	if err := tab.packer.Close(); err != nil {
		t.Fatal(err)
	}
	packed := bytes.Join(tab.pieces, nil)
	got, err := io.ReadAll(flate.NewReader(bytes.NewReader(packed)))
	if err != nil || !bytes.Equal(got, want) || tab.packedSize != uint64(len(packed)) || len(tab.pieces) < 2 {
		t.Errorf("got %d bytes from %d pieces, and %v", len(got), len(tab.pieces), err)
	}
}
