package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/client/internal/input/number"
	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/input/table"
	"github.com/loadstone-eng/loadstone/client/internal/input/text"
	"github.com/loadstone-eng/loadstone/proto/notes"
)

// A Table is a force table, ready for its rows to be read.
type Table struct {
	*table.Table
	*Layout
	// UnitsRow has the number 0 if there is none.
	UnitsRow table.Row
	Style    number.Style
	// Notes says which columns will not be read.
	Notes notes.List
	// Sample is the first rows.
	Sample []table.Row

	recognize func(*Header) *Layout
}

// Find moves past the first header that recognize has a layout for, and its units.
// It returns nil if there is none. decimalMark is the user's, or 0.
func Find(source *table.Table, decimalMark rune, recognize func(*Header) *Layout) (*Table, error) {
	t := &Table{Table: source, recognize: recognize}
	if !source.FindHeader(t.IsHeader) {
		return nil, nil
	}
	t.Layout = recognize(NewHeader(source.Header, source.Title))
	sample := t.Peek(table.SampleRows)
	if len(sample) > 0 && t.IsUnitsRow(sample[0]) {
		t.UnitsRow, sample = sample[0], sample[1:]
		t.SkipThrough(t.UnitsRow)
	}
	t.Sample = sample
	t.takeUnits()
	switch {
	case t.TakesTheRest:
		t.dropTextColumns(sample)
	case t.Family != Plain, t.Cases() != nil: // A column that the user left out could be a whole load.
		t.noteUnreadNumbers(sample)
	case t.InWorkbook():
		t.noteStrayCells(sample)
	}
	numeric := []int{t.Station}
	for _, c := range t.Components {
		numeric = append(numeric, c.Column)
	}
	t.Style = source.Style(sample, numeric, decimalMark)
	return t, cmp.Or(t.checkHeader(), t.checkAbove(sample))
}

// IsHeader reports whether a row is the header of any force table.
func (t *Table) IsHeader(row table.Row) bool {
	return len(row.Cells) >= 3 && t.recognize(NewHeader(row, t.Title)) != nil
}

// IsUnitsRow reports whether a row has units, or no text, where effects should
// be, and names no case.
func (t *Table) IsUnitsRow(row table.Row) bool {
	labeled := false
	for _, c := range t.Components {
		if number.Is(row.Cell(c.Column)) {
			return false
		}
		labeled = labeled || row.Cell(c.Column) != ""
	}
	return labeled && IsPlaceholder(row.Cell(t.Case)) && IsPlaceholder(row.Cell(t.Member[0]))
}

// IsPlaceholder reports whether a cell of a units row says that there is no unit.
func IsPlaceholder(cell string) bool {
	return !strings.ContainsAny(cell, "%°") && slices.Contains(placeholders, text.Keyword(cell))
}

var placeholders = []string{"", "text", "unitless", "unit", "units", "none", "na"}

func (t *Table) takeUnits() {
	take := func(unit *string, column int, otherwise string) {
		if cell := strings.Trim(t.UnitsRow.Cell(column), "()[] "); !IsPlaceholder(cell) {
			*unit = cell
		} else if *unit == "" {
			*unit = otherwise
		}
	}
	for i := range t.Components {
		c := &t.Components[i]
		take(&c.Unit, c.Column, UnitOf(c.Name, t.ForceUnit, t.LengthUnit))
	}
	if t.Station != None {
		take(&t.StationUnit, t.Station, t.LengthUnit)
	}
}

// failedNumber matches a cell that was meant to be a number, such as "#REF!", "NaN" or "12 kN".
var failedNumber = regexp.MustCompile(`(?i)^(#.*|[-+]?(nan|inf|infinity)|n/?a|null|none|[-+−(]?[.,]?\d.*)$`)

// dropTextColumns takes columns of words, such as a section's name, off the components.
func (t *Table) dropTextColumns(sample []table.Row) {
	var dropped []string
	t.Components = slices.DeleteFunc(t.Components, func(c Component) bool {
		isText := IsRemark(cmp.Or(c.Case, c.Name)) || c.Unit == "" && holdsOnlyWords(sample, c.Column)
		if isText {
			dropped = append(dropped, cmp.Or(c.Case, c.Name))
		}
		return isText
	})
	if dropped != nil {
		t.Notes.Inform("%s: did not take %s for a component.", t.Place, problem.Names(dropped))
	}
}

// noteUnreadNumbers names the columns that may be components or cases, and are not read.
func (t *Table) noteUnreadNumbers(sample []table.Row) {
	h, read := NewHeader(t.Header, t.Title), t.Labels()
	for _, c := range t.Components {
		read = append(read, c.Column)
	}
	var unread []string
	for column, heading := range h.Cells {
		if heading != "" && !slices.Contains(read, column) && !slices.Contains(t.Bookkeeping, column) &&
			slices.ContainsFunc(sample, func(row table.Row) bool { return number.Is(row.Cell(column)) }) {
			unread = append(unread, heading)
		}
	}
	if unread != nil {
		t.Notes.Warn(notes.ColumnsNotRead.About(strings.Join(unread, ", ")),
			`%s: did not read the numbers under %s. `+
				`If they are effects, name them under "columns" in the project.`,
			t.Place, problem.Names(unread))
	}
}

// noteStrayCells names the first cell that has no heading.
func (t *Table) noteStrayCells(sample []table.Row) {
	for _, row := range sample {
		for column, cell := range row.Cells {
			if cell != "" && t.Header.Cell(column) == "" {
				t.Notes.Inform("%s: did not read the cells that have no heading, such as cell %d.",
					t.Place.At(row.Number, ""), column+1)
				return
			}
		}
	}
}

func holdsOnlyWords(sample []table.Row, column int) (words bool) {
	for _, row := range sample {
		cell := row.Cell(column)
		if failedNumber.MatchString(cell) || number.Is(cell) {
			return false
		}
		words = words || text.Keyword(cell) != ""
	}
	return words
}

var remarks = strings.Fields("note notes comment comments remark remarks description label story storey section")

// IsRemark reports whether a heading is that of a column for people alone.
func IsRemark(heading string) bool {
	return strings.HasPrefix(heading, "#") || slices.Contains(remarks, text.Keyword(heading))
}
