package output

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// ShortList returns the combinations that govern somewhere, labelled as what they
// are. Their names differ from those of the full list, so the two cannot be confused.
func (s *Summary) ShortList() *pb.ListCombinationsResponse {
	list := &pb.ListCombinationsResponse{Cases: s.Cases, RuleSet: s.RuleSet}
	counts := map[string]int{}
	for _, governing := range s.Governing() {
		combination := governing.Combination
		stem := strings.TrimPrefix(combination.GetSet()+"_", "_") + combination.GetEquation()
		counts[stem]++
		combination.Name = fmt.Sprintf("screen_%s_%d", stem, counts[stem])
		list.Combinations = append(list.Combinations, combination)
	}
	list.Count = strconv.Itoa(len(list.GetCombinations()))
	list.Notes = append(s.Accepted.Mark(notes.ScreeningAid.Warning("",
		"This list is a screening aid: it holds only the combinations that govern somewhere in one linear run. "+
			"Others can govern in a nonlinear analysis, and the code requires them all.")), s.Notes...)
	return list
}

// listTitle says in a line what a list is.
func listTitle(list *pb.ListCombinationsResponse) string {
	what := phrase.Count(len(list.GetCombinations()), "load combination")
	if said := list.GetNotes(); len(said) > 0 && notes.ScreeningAid.Is(said[0]) {
		return "Screening aid: " + what + " that govern in a linear run"
	}
	return what
}

// Combinations adds the equations as the code writes them, and then the list.
func (p *Page) Combinations(list *pb.ListCombinationsResponse) {
	shown := labelsIn(list.GetCombinations())
	ofEquations := labels{set: shown.set}
	equations := NewTable(append(ofEquations.headings(), "Equation", "Formula")...)
	for _, equation := range list.GetEquations() {
		equations.Row(append(ofEquations.cells(equation.GetSet(), nil), equation.GetNumber(), equation.GetFormula())...)
	}
	p.Table(equations)
	p.Line("%s", listTitle(list))
	table := NewTable(slices.Concat([]string{"Name", "Equation"}, shown.headings(), []string{"Combination"})...)
	for _, combination := range list.GetCombinations() {
		table.Row(append(shown.identify(combination), combination.GetFormula())...)
	}
	p.Table(table)
}

// identify returns the first cells of a listed combination's row.
func (l labels) identify(combination *pb.Combination) []any {
	cells := l.cells(combination.GetSet(), combination)
	return append([]any{combination.GetName(), combination.GetEquation()}, cells...)
}

// FactorTable returns a row for each combination, with a column for each case.
func FactorTable(list *pb.ListCombinationsResponse) *Table {
	shown := labelsIn(list.GetCombinations())
	table := NewTable(slices.Concat([]string{"name", "equation"}, pick(shown, "set", "duration"), list.GetCases())...)
	for _, combination := range list.GetCombinations() {
		table.Row(appendCells(shown.identify(combination), combination.GetFactors())...)
	}
	return table
}

// CombinationsWorkbook writes a sheet of combinations and one of assumptions.
func CombinationsWorkbook(w io.Writer, list *pb.ListCombinationsResponse) error {
	book, shown := newWorkbook(), labelsIn(list.GetCombinations())
	book.title = listTitle(list)
	headings := slices.Concat([]string{"Name", "Equation"}, shown.headings(), []string{"Combination"}, list.GetCases())
	sheet := book.addSheet("Combinations", headings)
	for _, combination := range list.GetCombinations() {
		cells := append(shown.identify(combination), combination.GetFormula())
		sheet.row(appendCells(cells, combination.GetFactors())...)
	}
	addBasis(book.addAssumptions(), list.GetNotes(), list.GetRuleSet())
	return book.write(w)
}

func appendCells(row []any, values []float64) []any {
	for _, value := range values {
		row = append(row, value)
	}
	return row
}
