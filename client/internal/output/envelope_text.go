package output

import (
	"io"
	"math"
	"slices"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

type envelopeText struct {
	w io.Writer
	Layout
	started bool
}

// NewEnvelopeText returns a writer of one table for each member, for people.
func NewEnvelopeText(w io.Writer, layout Layout) EnvelopeWriter {
	return &envelopeText{w: w, Layout: layout}
}

func (t *envelopeText) Add(batch Batch) error {
	var page Page
	if t.started {
		page.text = append(page.text, '\n')
	}
	sets := batch.Sets()
	bySet := t.reducesBySet()
	for i := range withResults(sets) {
		t.started = true
		for _, set := range sets {
			if !set.leavesOut(i) {
				t.addMember(&page, set, i)
			}
		}
		for set := range setsWithReductions(sets, i, bySet) {
			member := set.GetMembers()[i]
			if bySet {
				page.reductions(member.GetId()+", set "+set.GetSet(), member)
			} else {
				page.Reductions(member)
			}
		}
	}
	if !page.afterTable {
		return nil // The batch had no good member.
	}
	_, err := page.WriteTo(t.w)
	return err
}

func (t *envelopeText) addMember(page *Page, batch Batch, index int) {
	member, decimals := batch.GetMembers()[index], decimalsFor(batch, index)
	title := t.title(batch.Identity(index))
	if batch.GetSet() != "" {
		title += ", set " + batch.GetSet()
	}
	page.Line("%s%s", title, reductionsText(batch.GetLiveCases(), member.GetReductionFactors()))
	page.Table(t.extremes(batch, index, decimals))
	if t.Job.GetWork() {
		page.Line("%s, the work", title)
		page.Table(t.work(batch, index))
	}
	t.addRatios(page, title, batch, index)
	for _, hull := range member.GetHulls() {
		page.Line("%s, hull of %s and %s", title, hull.GetAxes().GetX(), hull.GetAxes().GetY())
		page.Table(t.hull(batch, index, hull, decimals))
	}
}

// title names a member with all that is known of it, or a schedule's group.
func (t *envelopeText) title(id Identity) string {
	if t.ByGroup && id.Group != "" {
		return "Group " + id.Group
	}
	title := "Member " + id.Name
	if t.UniqueNames {
		title += " (Unique Name)"
	}
	if id.Place() != "" {
		title += phrase.IfAny(", story ", id.Story) + phrase.IfAny(", label ", id.Label)
	}
	if t.ByGroup {
		return title + ", in no group"
	}
	return title + phrase.IfAny(", group ", id.Group)
}

// newTable returns a table whose rows start with the cells of [envelopeText.where].
func (t *envelopeText) newTable(headings ...string) *Table {
	member := "Member"
	if t.UniqueNames {
		member = "Unique Name"
	}
	return NewTable(append([]string{member, "Story", "Label", "Station"}, headings...)...)
}

// where returns a row's first cells. Only a schedule fills in the member, and a table leaves out blank columns.
func (t *envelopeText) where(owner Identity, station string) []any {
	switch {
	case !t.ByGroup:
		return []any{nil, nil, nil, station}
	case owner.Place() == "":
		return []any{owner.Name, nil, nil, station}
	}
	return []any{owner.Name, owner.Story, owner.Label, station}
}

func (t *envelopeText) work(batch Batch, member int) *Table {
	table := t.newTable("Extreme", "Sum")
	for e := range batch.extremes(member) {
		name := e.side + " " + batch.GetQuantities()[e.quantity]
		table.Row(append(t.where(e.owner, e.station), name, e.work.GetLine())...)
	}
	return table
}

// lastColumns returns the headings that say which combination a row is under, and a function for their cells.
func lastColumns(batch Batch) ([]string, func(combination uint32) []any) {
	shown := labelsIn(batch.GetCombinations()[:1]) // A set has a duration for all its combinations, or for none.
	return append(shown.headings(), "Equation", "Combination"), func(at uint32) []any {
		combination := batch.GetCombinations()[at]
		return append(shown.cells("", combination), combination.GetEquation(), combination.GetFormula())
	}
}

func (*envelopeText) Finish(*Summary) error { return nil }

// Reductions adds the steps behind each of a member's live load factors.
func (p *Page) Reductions(member *pb.MemberResult) { p.reductions(member.GetId(), member) }

func (p *Page) reductions(name string, member *pb.MemberResult) {
	for _, reduction := range member.GetReductions() {
		p.Line("Member %s, reduction of %s: factor %s", name, reduction.GetLoadCase(), Number(reduction.GetFactor()))
		p.Steps(reduction.GetSteps())
	}
}

func reductionsText(cases []string, factors []float64) string {
	var parts []string
	for i, factor := range factors {
		if factor != 1 {
			parts = append(parts, cases[i]+" x "+rounded{factor, 3}.String())
		}
	}
	if len(parts) == 0 {
		return ""
	}
	return " (reduced: " + strings.Join(parts, ", ") + ")"
}

func (t *envelopeText) extremes(batch Batch, member int, decimals []int) *Table {
	headings := []string{"Extreme", "Value"}
	for _, component := range batch.GetComponents() {
		headings = append(headings, t.withUnit(component, component))
	}
	last, cells := lastColumns(batch)
	table := t.newTable(append(headings, last...)...)
	for e := range batch.extremes(member) {
		name := e.side + " " + batch.GetQuantities()[e.quantity]
		row := append(t.where(e.owner, e.station), name, rounded{e.value, decimals[e.quantity]})
		for i, low := range e.low {
			var cell any = rounded{low, decimals[i]}
			if e.high != nil && e.high[i] != low {
				cell = interval{rounded{low, decimals[i]}, rounded{e.high[i], decimals[i]}}
			}
			row = append(row, cell)
		}
		table.Row(append(row, cells(e.combination)...)...)
	}
	return table
}

func (t *envelopeText) hull(batch Batch, member int, hull *pb.Hull, decimals []int) *Table {
	x, y := hull.GetAxes().GetX(), hull.GetAxes().GetY()
	xDecimals := decimals[slices.Index(batch.GetComponents(), x)]
	yDecimals := decimals[slices.Index(batch.GetComponents(), y)]
	last, cells := lastColumns(batch)
	table := t.newTable(append([]string{"Corner", t.withUnit(x, x), t.withUnit(y, y)}, last...)...)
	for i, vertex := range hull.GetVertices() {
		station := int(vertex.GetStation())
		row := t.where(batch.Owner(member, station), batch.Station(member, station))
		row = append(row, i+1, rounded{vertex.GetX(), xDecimals}, rounded{vertex.GetY(), yDecimals})
		table.Row(append(row, cells(vertex.GetCombination())...)...)
	}
	return table
}

// decimalsFor returns how many decimals to show for each of a member's quantities: three, or more if its
// largest value needs them to show three digits. A quantity that is only round-off, far below the
// member's other values, stays at three.
func decimalsFor(batch Batch, member int) []int {
	const usual, roundOff = 3, 1e-9
	largest := make([]float64, len(batch.GetQuantities()))
	for e := range batch.extremes(member) {
		largest[e.quantity] = max(largest[e.quantity], math.Abs(e.value))
	}
	noise := roundOff * slices.Max(largest)
	decimals := make([]int, len(largest))
	for i, size := range largest {
		decimals[i] = usual
		if size > noise {
			decimals[i] = min(max(usual, usual-1-int(math.Floor(math.Log10(size)))), 20)
		}
	}
	return decimals
}
