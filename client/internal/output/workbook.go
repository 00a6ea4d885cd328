package output

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
)

// What Excel allows in a sheet.
const (
	maxSheetRows    = 1 << 20
	maxSheetColumns = 1 << 14
	maxCellLength   = 1<<15 - 1
	maxColumnWidth  = 255
)

// A workbook packs the rows of its sheets as they come. Its first error is kept for write.
type workbook struct {
	sheets []*sheet
	// tabs has the parts of all the sheets, in the order that they were started.
	tabs []*tab
	// rowLimit is the most rows that a sheet can hold.
	rowLimit int
	err      error
}

// A field is a column of a sheet. Its width is in characters.
type field struct {
	heading string
	width   float64
}

// The widths of columns.
const (
	narrow = 13
	medium = 24
	wide   = 60
)

// A sheet is one table. Past the row limit it goes on in "Name 2", "Name 3" and so on.
type sheet struct {
	book   *workbook
	name   string
	fields []field
	// columns has the letters of each field's column.
	columns     []string
	tab         *tab
	parts, rows int
	// rowName is the number of the row in hand, and column that of its next cell.
	rowName []byte
	column  int
	// xml is yet to be packed. packing is the part before it, which is packed on another core meanwhile.
	xml, packing []byte
	packed       sync.WaitGroup
}

func newWorkbook() *workbook { return &workbook{rowLimit: maxSheetRows} }

func (b *workbook) check(err error) {
	if b.err == nil && err != nil {
		b.err = fmt.Errorf("making the workbook: %w", err)
	}
}

func (b *workbook) addSheet(name string, fields ...field) *sheet {
	if len(fields) > maxSheetColumns {
		b.check(fmt.Errorf("sheet %q needs %d columns, and can have %d; write CSV instead", name, len(fields), maxSheetColumns))
	}
	s := &sheet{book: b, name: name, fields: fields}
	for column := range fields {
		letters := ""
		for ; column >= 0; column = column/26 - 1 {
			letters = string(rune('A'+column%26)) + letters
		}
		s.columns = append(s.columns, letters)
	}
	s.startPart()
	b.sheets = append(b.sheets, s)
	return s
}

func (s *sheet) startPart() {
	s.parts, s.rows, s.tab = s.parts+1, 0, newTab(s.name)
	if s.parts > 1 {
		s.tab.name = fmt.Sprintf("%s %d", s.name, s.parts)
	}
	s.book.tabs = append(s.book.tabs, s.tab)
	s.xml = append(s.xml, sheetStart...)
	headings := make([]any, len(s.fields))
	for i, field := range s.fields {
		headings[i] = heading(field.heading)
		width := min(max(field.width, float64(len(field.heading)+2)), maxColumnWidth)
		s.xml = fmt.Appendf(s.xml, `<col min="%d" max="%[1]d" width="%g" customWidth="1"/>`, i+1, width)
	}
	s.xml = append(s.xml, "</cols><sheetData>"...)
	s.row(headings...)
}

func (s *sheet) endPart() {
	s.xml = append(s.xml, "</sheetData></worksheet>"...)
	s.pack()
	s.packed.Wait()
	s.book.check(s.tab.packer.Close())
}

func (s *sheet) pack() {
	s.packed.Wait()
	s.xml, s.packing = s.packing[:0], s.xml
	s.packed.Go(func() { s.tab.pack(s.packing) })
}

// A heading is a cell of a sheet's first row.
type heading string

// row adds a whole row; see [sheet.cells].
func (s *sheet) row(cells ...any) {
	s.startRow()
	s.cells(cells...)
	s.endRow()
}

func (s *sheet) startRow() {
	if s.rows == s.book.rowLimit {
		s.endPart()
		s.startPart()
	}
	s.rows++
	s.rowName, s.column = strconv.AppendInt(s.rowName[:0], int64(s.rows), 10), 0
	s.xml = append(append(append(s.xml, `<row r="`...), s.rowName...), `">`...)
}

func (s *sheet) endRow() {
	s.xml = append(s.xml, "</row>"...)
	if len(s.xml) >= flushBytes {
		s.pack()
	}
}

// cells adds strings as text and numbers as numbers; nothing is ever a formula. nil and "" are empty cells.
func (s *sheet) cells(cells ...any) {
	for _, cell := range cells {
		switch cell := cell.(type) {
		case nil:
			s.column++
		case float64:
			s.numbers(cell)
		case int, int32, int64, uint32, uint64:
			s.xml = fmt.Appendf(s.startCell(), "><v>%d</v></c>", cell)
		case heading:
			s.xml = appendText(append(s.startCell(), headingStyle...), string(cell))
		case string:
			s.texts(cell)
		default:
			s.texts(fmt.Sprint(cell))
		}
	}
}

func (s *sheet) numbers(values ...float64) {
	for _, value := range values {
		if math.IsNaN(value) || math.IsInf(value, 0) {
			s.xml = appendText(s.startCell(), fmt.Sprint(value))
		} else {
			s.xml = append(appendFloat(append(s.startCell(), "><v>"...), value), "</v></c>"...)
		}
	}
}

func (s *sheet) texts(texts ...string) {
	for _, text := range texts {
		switch {
		case text == "":
			s.column++
		case looksLikeFormula(text):
			s.xml = appendText(append(s.startCell(), textStyle...), text)
		default:
			s.xml = appendText(s.startCell(), text)
		}
	}
}

// startCell moves on by one cell, and returns the XML up to the end of that cell's name.
func (s *sheet) startCell() []byte {
	xml := append(append(s.xml, `<c r="`...), s.columns[s.column]...)
	s.column++
	return append(append(xml, s.rowName...), '"')
}

func appendText(xml []byte, text string) []byte {
	if len(text) > maxCellLength {
		// A combination that lost its last loads in silence would still read as a whole one.
		const mark = " ... [too long for a cell: CSV and JSON have it whole]"
		text = strings.ToValidUTF8(text[:maxCellLength-len(mark)], "") + mark
	}
	xml = append(xml, ` t="inlineStr"><is><t`...)
	if strings.TrimSpace(text) != text {
		xml = append(xml, ` xml:space="preserve"`...)
	}
	return append(appendEscaped(append(xml, '>'), text), "</t></is></c>"...)
}

// appendEscaped writes what XML cannot hold as _x0001_, and so must escape a text's own "_x" (ECMA-376 22.9.2.19).
func appendEscaped(xml []byte, text string) []byte {
	for at, letter := range text {
		switch {
		case letter == '&', letter == '<', letter == '>', letter == '\t', letter == '\n', letter == '\r':
			xml = fmt.Appendf(xml, "&#%d;", letter)
		case letter < ' ', letter == 0xfffe, letter == 0xffff, letter == '_' && strings.HasPrefix(text[at:], "_x"):
			xml = fmt.Appendf(xml, "_x%04X_", letter)
		default:
			xml = utf8.AppendRune(xml, letter)
		}
	}
	return xml
}
