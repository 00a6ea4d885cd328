package folder

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/fold"
	"github.com/loadstone-eng/loadstone/proto/suggest"
)

// A key is a column that picks the row.
type key struct {
	name *name
	// values holds, for each row, a value that picks it. A number's key has limits too.
	values []any
	limits []limit
}

func (f *Folder) readKeys(t *table) {
	for i, heading := range t.header.cells {
		read := f.keyName(heading)
		if read == nil {
			continue
		}
		_, words := cutLimitWords(heading)
		hasWords := words != "" || read.kind == number && startsWithLimitWords(t.rows[0].cell(i))
		if (read.kind == number) != hasWords || read.kind == number && t.limits() != nil {
			f.fail(place{t.file, t.header.line}, `one number fact can pick a row, under a heading such as `+
				`"elevation up to" or "elevation less than"; rename %q`, heading)
			return
		}
		k := key{name: read}
		for _, row := range t.rows {
			if err := k.add(row.cell(i), words, t.mark); err != nil {
				f.fail(place{t.file, row.line}, "%s: %v", heading, err)
			}
		}
		t.keys = append(t.keys, k)
	}
	if len(f.faults) > 0 {
		return
	}
	limits := t.limits()
	for i, row := range t.rows {
		exact := t.exactKey(func(k key) any { return k.values[i] })
		if earlier := t.rowsByKey[exact]; len(earlier) > 0 {
			last := earlier[len(earlier)-1]
			if limits == nil || !limits.limits[last].isUnder(limits.limits[i]) {
				f.fail(place{t.file, row.line}, "no site can reach this row, since line %d takes them all",
					t.rows[last].line)
			} else if err := limits.joinOpenEnded(last, i); err != nil {
				f.fail(place{t.file, row.line}, "%v", err)
			}
		} else if limits != nil && limits.limits[i].from != nil {
			f.fail(place{t.file, row.line}, "the rows under this one must come first, since the limits rise")
		}
		t.rowsByKey[exact] = append(t.rowsByKey[exact], i)
	}
}

// add reads the next row's cell. The words are those of the heading, and mark is the table's decimal mark.
func (k *key) add(cell, words, mark string) error {
	var value any
	var err error
	switch {
	case cell == "":
		err = errors.New("the cell is blank; fill it in, or start a line of notes with # and a space")
	case k.name.kind == number:
		var read limit
		read, err = readLimit(cell, words, mark)
		value, k.limits = read.inside(), append(k.limits, read)
	case k.name.kind == flag:
		var ok bool
		if value, ok = map[string]bool{"true": true, "yes": true, "false": false, "no": false}[keyword(cell)]; !ok {
			err = fmt.Errorf("%q is neither yes nor no", cell)
		}
	default:
		value, err = k.name.choose(cell)
	}
	k.values = append(k.values, value)
	return err
}

// choose returns a cell as the fact's choices spell it. If the fact declares no choices, the cell becomes one.
func (n *name) choose(cell string) (string, error) {
	if n.spellings == nil {
		n.spellings, n.listed = map[string]string{}, slices.Clone(n.choices)
		for _, choice := range n.choices {
			n.spellings[fold.Slug(choice)] = choice
		}
	}
	if spelling, known := n.spellings[fold.Slug(cell)]; known {
		return spelling, nil
	}
	if len(n.choices) > 0 {
		return "", fmt.Errorf("unknown choice %q%s", cell, suggest.Hint(cell, n.choices))
	}
	n.spellings[fold.Slug(cell)], n.listed = cell, append(n.listed, cell)
	return cell, nil
}

// limits returns the key that is a number, or nil.
func (t *table) limits() *key {
	if i := slices.IndexFunc(t.keys, func(k key) bool { return k.name.kind == number }); i >= 0 {
		return &t.keys[i]
	}
	return nil
}

func (t *table) exactKey(value func(key) any) string {
	var parts []any
	for _, k := range t.keys {
		if k.name.kind != number {
			parts = append(parts, value(k))
		}
	}
	return fmt.Sprintf("%q", parts)
}

// find returns the index of the site's row.
func (t *table) find(q *question) (int, error) {
	for _, k := range t.keys {
		if _, err := q.read(k.name); err != nil {
			return 0, err
		}
	}
	limits := t.limits()
	for _, row := range t.rowsByKey[t.exactKey(func(k key) any { return q.values[k.name] })] {
		if limits == nil || limits.limits[row].includes(q.values[limits.name].(float64)) {
			t.wasRead[row].Store(true)
			return row, nil
		}
	}
	return 0, refuse("OUT_OF_RANGE", t.keys[0].name.field(), "%s has no row for %s", t.file, t.describe(q))
}

func (t *table) describe(q *question) string {
	var parts []string
	for _, k := range t.keys {
		parts = append(parts, k.name.spelling+" "+show(q.values[k.name]))
	}
	return strings.Join(parts, ", ")
}
