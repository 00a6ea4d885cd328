// Package text removes the differences that editors, spreadsheets and keyboards
// put between two copies of the same words.
package text

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/loadstone-eng/loadstone/proto/fold"
)

// NewReader drops a byte-order mark, and turns UTF-16 into UTF-8. Other bytes
// pass as they are, for [Decode] to deal with the few that become names.
func NewReader(source io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(source)
	head, err := buffered.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	var zeros [2]int // at even and at odd offsets
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch many := len(head) / 4; {
	case starts("\xef\xbb\xbf"):
		_, err = buffered.Discard(3)
		return buffered, err
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"), zeros[0] > many && zeros[1] > many:
		return nil, errors.New("it is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")
	case starts("\xff\xfe"), zeros[1] > many:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM).NewDecoder().Reader(buffered), nil
	case starts("\xfe\xff"), zeros[0] > many:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM).NewDecoder().Reader(buffered), nil
	}
	return buffered, nil
}

// LegacyNote says what [Decode] does with a file that is not UTF-8. It takes the file's name.
const LegacyNote = "%s is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8."

// Decode reads UTF-8, and any byte that is not UTF-8 as Windows-1252. Accents
// are joined to their letters, and every kind of space becomes the plain one.
func Decode(raw []byte) string {
	if !bytes.ContainsFunc(raw, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return string(raw)
	}
	var decoded strings.Builder
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(raw[0])
		}
		raw = raw[size:]
		if unicode.Is(unicode.Zs, r) {
			decoded.WriteByte(' ')
		} else if r != '\ufeff' && r != '\u200b' { // Both are invisible.
			decoded.WriteRune(r)
		}
	}
	return norm.NFC.String(decoded.String())
}

// Clean decodes a cell, and trims its padding.
func Clean(cell []byte) string {
	return strings.TrimFunc(Decode(cell), func(r rune) bool { return unicode.IsSpace(r) || r == 0 || r == endOfFile })
}

// endOfFile is the Ctrl-Z that DOS tools leave.
const endOfFile = 0x1a

// Keyword keeps just the letters and digits of a heading, in lower case, so that
// "Output Case" and "OUTPUT_CASE" are one word.
func Keyword(heading string) string { return fold.Letters(norm.NFKC.String(heading), "") }

// Caseless is [fold.Name] for a name from a file, whose letters can also be of full width.
func Caseless(name string) string { return fold.Name(norm.NFKC.String(name)) }

// Find returns the index of name among names: of the very same one, or else of
// the only one that is the same but for letter case and spacing, or else -1.
func Find(names []string, name string) int {
	found, matches, caseless := -1, 0, Caseless(name)
	for i, known := range names {
		if known == name {
			return i
		}
		if Caseless(known) == caseless {
			found, matches = i, matches+1
		}
	}
	if matches > 1 {
		return -1
	}
	return found
}
