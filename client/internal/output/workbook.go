package output

import (
	"fmt"
	"slices"
	"strconv"
)

// What Excel allows.
const (
	maxSheetRows     = 1 << 20
	maxSheetColumns  = 1 << 14
	maxCellLength    = 1<<15 - 1
	maxFormulaLength = 1 << 13
)

// pieceBytes is how much XML is compressed at a time. With much less, waking the packers would take as long as packing.
const pieceBytes = 512 << 10

// A workbook compresses the rows of its sheets as they are added. It keeps its first error, which write returns.
type workbook struct {
	// title heads each printed page.
	title  string
	sheets []*sheet
	// tabs has the parts of all the sheets, in the order that they were started.
	tabs []*tab
	// front is the tab that the workbook opens on. nil means the first.
	front *tab
	// rowLimit is the most rows that a sheet can hold.
	rowLimit int
	recent   recentNumbers
	packers  *packers
	err      error
}

// A sheet is one table. Past the row limit it goes on in "Name 2", "Name 3" and so on.
type sheet struct {
	book     *workbook
	name     string
	headings []string
	// unsortable is for a table whose cells formulas refer to, since sorting it would change their values.
	unsortable bool
	// columns has a column for each heading, and any more that the captions need.
	columns []sheetColumn
	// captionRows are the rows above the headings whose text spans several columns.
	captionRows []int
	captionXML  []byte
	tab         *tab
	parts, rows int
	// rowName is the current row's number, as text, and column is the index of its next cell.
	rowName []byte
	column  int
	// lines is how many lines of text that row needs, and rowTagEnd where in xml its height would go.
	lines, rowTagEnd int
	// xml is the rows that are not compressed yet.
	xml []byte
}

// A sheetColumn is a column of a sheet.
type sheetColumn struct {
	letters string
	// longest is the length of its longest cell under the heading, in characters.
	longest                 int
	hasNumbers, hasFormulas bool
}

func newWorkbook() *workbook { return &workbook{rowLimit: maxSheetRows, packers: newPackers()} }

func (b *workbook) check(err error) {
	if b.err == nil && err != nil {
		b.err = fmt.Errorf("making the workbook: %w", err)
	}
}

// addSheet starts a table, under its captions if it has any.
func (b *workbook) addSheet(name string, headings []string, captions ...caption) *sheet {
	if len(headings) > maxSheetColumns {
		b.check(fmt.Errorf("sheet %q needs %d columns, and can have %d; write CSV instead",
			name, len(headings), maxSheetColumns))
	}
	s := &sheet{book: b, name: name, headings: headings}
	count := len(headings)
	if len(captions) > 0 {
		count = max(count, 1+captionColumns)
	}
	for column := range count {
		s.columns = append(s.columns, sheetColumn{letters: columnLetters(column)})
	}
	s.startPart(captions)
	b.sheets = append(b.sheets, s)
	return s
}

// columnLetters names a column that is counted from 0.
func columnLetters(column int) string {
	letters := ""
	for ; column >= 0; column = column/26 - 1 {
		letters = string(rune('A'+column%26)) + letters
	}
	return letters
}

// moveToEnd puts a sheet's tabs after all the others. A nil sheet has none.
func (b *workbook) moveToEnd(s *sheet) {
	isMoved := func(t *tab) bool { return t.sheet == s }
	moved := slices.DeleteFunc(slices.Clone(b.tabs), func(t *tab) bool { return !isMoved(t) })
	b.tabs = append(slices.DeleteFunc(b.tabs, isMoved), moved...)
}

func (s *sheet) startPart(captions []caption) {
	s.parts, s.rows, s.captionRows, s.captionXML = s.parts+1, 0, nil, nil
	s.tab = &tab{name: s.name, sheet: s}
	if s.parts > 1 {
		s.tab.name = fmt.Sprintf("%s %d", s.name, s.parts)
	}
	s.book.tabs = append(s.book.tabs, s.tab)
	s.addCaptions(captions)
	s.rows++ // Save a row for the headings. They are written last, once the columns' content is known.
	s.tab.headingRow = s.rows
}

func (s *sheet) endPart() {
	s.tab.lastRow = s.rows
	widths := s.widths()
	s.xml = s.appendEnd(s.xml, widths)
	s.pack()
	s.tab.finish(s.start(widths), s.book.packers)
}

func (s *sheet) pack() {
	s.tab.add(s.xml, s.book.packers)
	s.xml = s.xml[:0]
}

// row adds a whole row; see [sheet.cells].
func (s *sheet) row(cells ...any) {
	s.startRow()
	s.cells(cells...)
	s.endRow()
}

func (s *sheet) startRow() {
	if s.rows >= s.book.rowLimit {
		s.endPart()
		s.startPart(nil)
	}
	s.rows++
	s.rowName, s.column = strconv.AppendInt(s.rowName[:0], int64(s.rows), 10), 0
	s.xml = append(append(append(s.xml, `<row r="`...), s.rowName...), `">`...)
	s.rowTagEnd, s.lines = len(s.xml)-len(">"), 1
}

func (s *sheet) endRow() {
	if s.lines > 1 {
		var attributes [32]byte
		s.xml = slices.Insert(s.xml, s.rowTagEnd, appendHeight(attributes[:0], s.lines)...)
	}
	s.xml = append(s.xml, "</row>"...)
	if len(s.xml) >= pieceBytes {
		s.pack()
	}
}
