package riskcategory

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

// otherUse is the row for uses that the table does not name.
const otherUse = "other"

// A row of Table 1604.5 gives a use its category, once it has enough people.
type row struct {
	use                   string
	category, leastPeople float64
}

// A tally is the people that a portion has under one row.
type tally struct {
	row
	people float64
}

// rowOf finds the row that a use is counted under: the one that the table's
// settings send it to, or else its own.
func rowOf(table *pb.Provision, use string) (row, bool) {
	use = cmp.Or(rules.CategoryTable.CountedUnder.For(use).Of(table), use)
	for _, r := range table.GetTable().GetRows() {
		if r.GetKey() == use {
			return row{use, r.GetValues()[0], r.GetValues()[1]}, true
		}
	}
	return row{}, false
}

// usesOf lists the uses that the table knows.
func usesOf(table *pb.Provision) []string {
	var uses []string
	for _, r := range table.GetTable().GetRows() {
		uses = append(uses, r.GetKey())
	}
	for _, use := range slices.Sorted(maps.Keys(table.GetSettings())) {
		if !slices.Contains(uses, use) {
			uses = append(uses, use)
		}
	}
	return uses
}

// count adds up a portion's people, by row and in all.
func count(t *calc.Trace, table *pb.Provision, field string, portion *pb.Portion) (tallies []tally, everyone float64) {
	for i, given := range portion.GetUses() {
		field := fmt.Sprintf("%s.uses[%d]", field, i)
		use := fold.Slug(given.GetNature())
		r, known := rowOf(table, use)
		if !known {
			t.Add(fault.UnknownName, field+".nature", "unknown use %q; expected one of: %s",
				given.GetNature(), strings.Join(usesOf(table), ", "))
			continue
		}
		if r.leastPeople > 0 && given.Occupants == nil {
			t.Given(field+".occupants", nil, fmt.Sprintf("for %q, whose category depends on the number of people", use))
		}
		meaning := t.Optional("category.use." + use)
		if meaning != nil {
			t.Assume(notes.UseMeaning.About(use), meaning.GetClause(), "%s", meaning.GetSummary())
		}

		people := float64(given.GetOccupants())
		if rules.CategoryUse.Occupants.Of(meaning) != "not-counted" {
			everyone += people
		}
		if people < rules.CategoryUse.LeastEach.Of(meaning).GetValue() {
			people = 0
		}
		if at := slices.IndexFunc(tallies, func(other tally) bool { return other.row == r }); at >= 0 {
			tallies[at].people += people
		} else {
			tallies = append(tallies, tally{r, people})
		}
	}
	return tallies, everyone
}

// classify finds the category of a portion from its own uses.
func classify(t *calc.Trace, table *pb.Provision, field string, portion *pb.Portion) class {
	if !checkEntries(t, field+".uses", len(portion.GetUses())) {
		return class{}
	}
	var highest class
	weigh := func(cause string, r row, people float64) {
		category, description := r.category, cmp.Or(portion.GetName(), "Structure")+": category for "+cause
		switch {
		case r.leastPeople == 0:
			t.Step(table, description, category, "", "")
		case people >= r.leastPeople:
			t.Step(table, description, category, "", "%s people >= %s", people, r.leastPeople)
		default:
			ordinary := t.Figure(table, rules.CategoryTable.Ordinary)
			category = t.Step(table, description, ordinary, "", "%s people < %s", people, r.leastPeople)
		}
		if category > highest.category {
			highest = class{category, cause}
		}
	}

	tallies, everyone := count(t, table, field, portion)
	for _, tally := range tallies {
		weigh(tally.use, tally.row, tally.people)
	}
	if len(tallies) > 1 {
		t.Require(field+".uses", "category.mixed")
	}
	raisedByEveryone := func(r row) bool { return everyone >= r.leastPeople && highest.category < r.category }
	if other, _ := rowOf(table, otherUse); raisedByEveryone(other) {
		weigh("all occupants together", other, everyone)
	}
	for _, tally := range tallies {
		if raisedByEveryone(tally.row) {
			t.Warn(notes.OccupantsApart.About(tally.use), table.GetClause(),
				"Only its own occupants count toward the threshold for %s. If all %v do, the category is %s.",
				tally.use, everyone, numerals[tally.category])
		}
	}
	return highest
}
