// Package problem says what is wrong with a user's table, and where.
package problem

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// Cap is the most problems that a list keeps. The rest are counted.
const Cap = 100

// A Place is somewhere in a file. Any field but File can be left out.
type Place struct {
	File, Sheet string
	// Row counts from 1, as a spreadsheet or an editor does.
	Row int
	// Column is the column's heading.
	Column string
	// Key is a path in a project or a request, such as "cases[2].type". It is for a form
	// to find its field by, and is not printed.
	Key string
}

// An Error is a problem at a place.
type Error struct {
	Place Place
	Err   error
}

func (e *Error) Error() string { return strings.TrimPrefix(e.Place.String()+": "+e.Err.Error(), ": ") }

func (e *Error) Unwrap() error { return e.Err }

// At returns the place of a row, or of a cell if column is not empty.
func (p Place) At(row int, column string) Place {
	p.Row, p.Column = row, column
	return p
}

func (p Place) String() string {
	place := p.File
	if p.Sheet != "" {
		place += fmt.Sprintf(", sheet %q", p.Sheet)
	}
	if p.Row > 0 {
		place += fmt.Sprintf(", row %d", p.Row)
	}
	if p.Column != "" {
		place += fmt.Sprintf(", column %q", p.Column)
	}
	return place
}

// Errorf returns an [Error], whose text starts with the place.
func (p Place) Errorf(format string, args ...any) error {
	return &Error{Place: p, Err: fmt.Errorf(format, args...)}
}

// A List collects problems, so that the user can mend them all at once.
type List struct {
	first []*Error
	more  int
}

// Add records a problem.
func (l *List) Add(place Place, format string, args ...any) {
	if l.Full() {
		l.more++
	} else {
		l.first = append(l.first, &Error{Place: place, Err: fmt.Errorf(format, args...)})
	}
}

// Append adds another list's problems after this one's.
func (l *List) Append(other *List) {
	room := min(Cap-len(l.first), len(other.first))
	l.first, l.more = append(l.first, other.first[:room]...), l.more+other.more+len(other.first)-room
}

// Full reports whether further problems will only be counted.
func (l *List) Full() bool { return len(l.first) >= Cap }

// Err returns the problems, one to a line, or nil if there are none.
func (l *List) Err() error {
	errs := collapse(l.first)
	if l.more > 0 {
		errs = append(errs, fmt.Errorf("and at least %s", phrase.Count(l.more, "more problem")))
	}
	return errors.Join(errs...)
}

// particulars matches the names and numbers in a message.
var particulars = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\d+`)

// collapse spells out the first few of many problems that differ only in their
// particulars, and puts one line in the place of the rest.
func collapse(problems []*Error) (errs []error) {
	const many, shown = 20, 5
	kinds, alike := make([]string, len(problems)), map[string][]*Error{}
	for i, p := range problems {
		kinds[i] = p.Place.File + p.Place.Sheet + particulars.ReplaceAllString(p.Err.Error(), "")
		alike[kinds[i]] = append(alike[kinds[i]], p)
	}
	for i, p := range problems {
		switch kind := alike[kinds[i]]; {
		case len(kind) <= many, slices.Index(kind, p) < shown:
			errs = append(errs, p)
		case p == kind[shown]:
			rest := kind[shown:]
			errs = append(errs, p.Place.At(0, "").Errorf("%d more problems like that%s", len(rest), rowsOf(rest)))
		}
	}
	return errs
}

func rowsOf(problems []*Error) string {
	var rows []string
	for _, p := range problems {
		if p.Place.Row > 0 {
			rows = append(rows, strconv.Itoa(p.Place.Row))
		}
	}
	if rows == nil {
		return ""
	}
	return ", in rows " + Few(slices.Compact(rows))
}

// few is how many items of a list a message spells out.
const few = 8

// Names quotes the first few names, and counts the rest.
func Names(names []string) string {
	quoted := slices.Clone(names)
	for i := range min(len(names), few) {
		quoted[i] = fmt.Sprintf("%.60q", names[i])
	}
	return Few(quoted)
}

// Few lists the first few items, and counts the rest.
func Few(items []string) string { return phrase.First(few, items, ", ") }
