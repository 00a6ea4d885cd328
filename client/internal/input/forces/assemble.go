package forces

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// vacant marks a place in a grid that no row has taken.
const vacant = ^uint32(0)

// manyMembers is the number of members whose names take as much memory as the program itself.
const manyMembers = 50_000

// An assembler lays out one member after another.
type assembler struct {
	*reader
	table *Table
	// rank gives the place in table.Columns of each column's id.
	rank []uint32
	// slot gives each station's place in own, or vacant.
	slot []uint32
	// own lists the stations of the member in hand, and cells is its grid.
	own, cells []uint32
	labels     interner[label]
	repeated   int
	// alike lists the members by their caseless name, once a message needs that.
	alike map[string][]string
}

// A label identifies a station by its name, and by how many times (n) the member has repeated that name.
type label struct {
	name   string
	n      uint32
	isNode bool
}

func (r *reader) assemble(ctx context.Context, t *Table) error {
	a := &assembler{reader: r, table: t}
	r.stations.close()
	if len(r.members) > manyMembers {
		runtime.GC() // The maps of their names are garbage now, and make room for what follows.
	}
	t.Columns, a.rank = r.orderColumns(t.Project.GetCases())
	t.grid = r.rowsByMember()
	t.Members = make([]Member, 0, len(r.members))
	first := uint32(0)
	for i, m := range r.members {
		if i%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		rows := t.grid[first:][:m.rows]
		switch {
		case len(rows) > 0 && a.arrange(m, rows) && !m.bad:
			t.Members = append(t.Members, Member{
				Identity: m.Identity, Stations: uint32(len(a.own)),
				firstCell: first, firstStation: uint32(len(t.stations)),
			})
			copy(rows, a.cells)
			a.label(m)
		case len(rows) == 0 && !m.bad:
			a.problems.Add(r.file.Place(), "member %q has no rows for any of the project's cases", m.Name)
			fallthrough
		default:
			t.LeftOut = append(t.LeftOut, m.Identity)
		}
		first += m.rows
	}
	if a.repeated > 0 {
		r.notes.Inform(`A station repeats in %s, as where mesh elements meet. `+
			`Its rows stay apart, and the second has "+" after its name.`,
			phrase.Count(a.repeated, "member"))
	}
	return nil
}

// rowsByMember returns every row's index, by member and then in the file's order.
func (r *reader) rowsByMember() []uint32 {
	next, total := make([]uint32, len(r.members)), uint32(0)
	for i, m := range r.members {
		next[i], total = total, total+m.rows
	}
	rows := make([]uint32, total)
	for row := range total {
		at := &next[r.store.record(row).member]
		rows[*at] = row
		*at++
	}
	return rows
}

// arrange fills own and cells for a member, or else reports why it cannot.
func (a *assembler) arrange(m *member, rows []uint32) bool {
	if !a.place(m, rows) && !a.pairRepeats(m, rows) {
		a.reportGaps(m, rows)
		return false
	}
	return a.checkStations(m, rows)
}

// place reports whether rows hold each column exactly once at each station.
func (a *assembler) place(m *member, rows []uint32) bool {
	for len(a.slot) < a.stations.count() {
		a.slot = append(a.slot, vacant)
	}
	for _, id := range a.own {
		a.slot[id] = vacant
	}
	a.own = a.own[:0]
	for _, row := range rows {
		if id := a.store.record(row).station; a.slot[id] == vacant {
			a.slot[id], a.own = 0, append(a.own, id)
		}
	}
	position := a.stations.position
	if !m.layout.NodeStations && !slices.ContainsFunc(a.own, func(id uint32) bool { return math.IsNaN(position(id)) }) {
		slices.SortStableFunc(a.own, func(x, y uint32) int { return cmp.Compare(position(x), position(y)) })
	}
	for i, id := range a.own {
		a.slot[id] = uint32(i)
	}
	stations := len(a.own)
	if stations*len(a.rank) != len(rows) {
		return false
	}
	a.cells = slices.Grow(a.cells[:0], len(rows))[:len(rows)]
	for i := range a.cells {
		a.cells[i] = vacant
	}
	for _, row := range rows {
		r := a.store.record(row)
		cell := &a.cells[int(a.rank[r.column])*stations+int(a.slot[r.station])]
		if *cell != vacant {
			return false
		}
		*cell = row
	}
	return true
}

// pairRepeats deals with an export that gives a station twice in every case, with
// nothing but their order to tell the rows apart. A member that repeats from end
// to end has been pasted twice instead.
func (a *assembler) pairRepeats(m *member, rows []uint32) bool {
	if !m.layout.RepeatsStations {
		return false
	}
	seen, original := make(map[[2]uint32]int, len(rows)), make([]uint32, len(rows))
	for i, row := range rows {
		r := a.store.record(row)
		key := [2]uint32{r.station, r.column}
		original[i] = r.station
		if seen[key] == 1 {
			r.station = a.stations.twin(r.station)
		}
		seen[key]++
	}
	distinct := len(a.own)
	if a.place(m, rows) && len(a.own) < 2*distinct {
		return true
	}
	for i, row := range rows {
		a.store.record(row).station = original[i]
	}
	return a.place(m, rows)
}

// label records the names of the stations in own.
func (a *assembler) label(m *member) {
	repeats, repeated := uint32(0), false
	for i, id := range a.own {
		l := label{name: a.stations.label(id), isNode: m.layout.NodeStations}
		if i > 0 && l.name == a.stations.label(a.own[i-1]) {
			repeats++
			l.n, repeated = repeats, true
		} else {
			repeats = 0
		}
		at := a.labels.id(l)
		if int(at) == len(a.table.labels) {
			station := Station{l.name + strings.Repeat("+", int(min(l.n, 9))), a.stations.position(id)}
			if l.isNode {
				station.Position = math.NaN()
			}
			a.table.labels = append(a.table.labels, station)
		}
		a.table.stations = append(a.table.stations, at)
	}
	if repeated {
		a.repeated++
	}
}
