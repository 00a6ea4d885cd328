package forces

import (
	"fmt"
	"slices"
	"sort"

	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/input/text"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

func (a *assembler) sourceOf(row uint32) source {
	return a.sources[sort.Search(len(a.sources), func(i int) bool { return a.sources[i].firstRow > row })-1]
}

func (a *assembler) placeOf(row uint32) problem.Place {
	return a.sourceOf(row).place.At(int(a.store.record(row).line), "")
}

// describe returns a phrase such as `case "EQX", step 2, at station 3.5`.
func (a *assembler) describe(column, station uint32) string {
	c := a.table.Columns[column]
	phrase := fmt.Sprintf("case %q", c.Case)
	if c.Step > 0 {
		phrase += ", step " + c.label + ","
	}
	if label := a.stations.label(station); label != "" {
		return fmt.Sprintf("%s at station %.60s", phrase, label)
	}
	if c.Step > 0 {
		return phrase[:len(phrase)-1]
	}
	return phrase
}

// reportGaps names a member's duplicate and missing rows. own holds its stations.
func (a *assembler) reportGaps(m *member, rows []uint32) {
	if a.problems.Full() {
		a.problems.Add(problem.Place{}, "")
		return
	}
	if !a.checkBlankStations(rows) {
		return
	}
	taken := make(map[[2]uint32]uint32, len(rows))
	atStation, inColumn := map[uint32]uint32{}, make([]int, len(a.rank))
	for _, row := range rows {
		r := a.store.record(row)
		column := a.rank[r.column]
		first, duplicate := taken[[2]uint32{column, r.station}]
		if !duplicate {
			taken[[2]uint32{column, r.station}], atStation[r.station] = row, row
			inColumn[column]++
			continue
		}
		earlier := fmt.Sprintf("row %d", a.placeOf(first).Row)
		if sheet := a.placeOf(first).Sheet; sheet != a.placeOf(row).Sheet {
			earlier += fmt.Sprintf(" of sheet %q", sheet)
		}
		a.problems.Add(a.placeOf(row), "duplicate of %s: member %q has two rows for %s",
			earlier, m.Name, a.describe(column, r.station))
	}
	for column, count := range inColumn {
		if count == len(a.own) {
			continue
		}
		lacking := a.own[slices.IndexFunc(a.own, func(station uint32) bool {
			_, has := taken[[2]uint32{uint32(column), station}]
			return !has
		})]
		a.problems.Add(a.placeOf(atStation[lacking]), "member %q is missing the row for %s; %s",
			m.Name, phrase.AndMore(a.describe(uint32(column), lacking), len(a.own)-count-1), a.cureForGap(m))
	}
}

// cureForGap returns the advice for a missing row: to give zeros, or to use one spelling if the member's rows may be
// split between two spellings of its name.
func (a *assembler) cureForGap(m *member) string {
	if a.alike == nil {
		a.alike = map[string][]string{}
		for _, each := range a.members {
			key := text.Caseless(each.Name)
			a.alike[key] = append(a.alike[key], each.Name)
		}
	}
	if alike := a.alike[text.Caseless(m.Name)]; len(alike) > 1 {
		return "if " + problem.Names(alike) + " are one member, spell its name one way"
	}
	return "give zeros if the case does not load it"
}

// checkStations finds what is wrong with a member whose grid is complete.
func (a *assembler) checkStations(m *member, rows []uint32) bool {
	if !a.checkBlankStations(rows) {
		return false
	}
	if !m.layout.EndForces {
		return true
	}
	// Only the order of its rows shows which end of a beam is which.
	for i, row := range rows {
		if len(a.own) != 2 || a.cells[i] != a.cells[i&^1]+uint32(i&1) {
			a.problems.Add(a.placeOf(row),
				"beam %q needs two rows together for each case, first node and then second, "+
					"to fix their signs; paste the table unsorted", m.Name)
			return false
		}
	}
	return true
}

// checkBlankStations allows a blank station only as a member's one station.
func (a *assembler) checkBlankStations(rows []uint32) bool {
	isBlank := func(station uint32) bool { return a.stations.label(station) == "" }
	if len(a.own) == 1 || !slices.ContainsFunc(a.own, isBlank) {
		return true
	}
	for _, row := range rows {
		if isBlank(a.store.record(row).station) {
			place := a.placeOf(row)
			place.Column = a.sourceOf(row).stationHeading
			a.problems.Add(place, "the cell is empty, and the member's other rows have a station")
		}
	}
	return false
}
