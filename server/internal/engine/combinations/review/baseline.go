package review

import (
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
)

// A baseline is a batch with its members' extremes as the project stands.
type baseline struct {
	batch *pb.Batch
	sets  []*pb.BatchResult
	// negligible holds, for each set, the size up to which a quantity is next to nothing, laid out as the extremes are.
	negligible [][]float64
	// starts holds where each member's effects start in a column, and then the column's length.
	starts []int
}

func newBaseline(job *pb.Job, batch *pb.Batch, result *pb.BatchResult) *baseline {
	b := &baseline{batch: batch, sets: result.AllSets(), starts: make([]int, len(batch.GetMembers())+1)}
	for i, member := range batch.GetMembers() {
		b.starts[i+1] = b.starts[i] + int(member.GetStations())*len(job.GetComponents())
	}
	for _, set := range b.sets {
		b.negligible = append(b.negligible, negligibleSizes(job, batch, set))
	}
	return b
}

// A part is the members of a batch that a choice can move.
type part struct {
	// batch has those members, and perhaps others.
	batch   *pb.Batch
	members []place
}

// A place is a member's index in the whole batch, and in a part's.
type place struct{ inWhole, inPart int }

func (b *baseline) partThatCanMove(c *choice) part {
	whole := part{batch: b.batch}
	columns, live := b.columnsOf(c.cases)
	for i, member := range b.sets[0].GetMembers() {
		isLoaded := func(column []float64) bool {
			effects := column[b.starts[i]:b.starts[i+1]]
			return slices.ContainsFunc(effects, func(effect float64) bool { return effect != 0 })
		}
		switch {
		case len(c.edits) == 0, len(member.GetProblems()) > 0:
		case c.needsReduction && !b.isReduced(i, live):
		case len(c.cases) == 0 || slices.ContainsFunc(columns, isLoaded):
			whole.members = append(whole.members, place{i, i})
		}
	}
	// To copy a member out costs about half as much as to search it.
	if len(whole.members) == 0 || 2*len(whole.members) > len(b.batch.GetMembers()) {
		return whole
	}
	return b.copyOut(whole.members)
}

// columnsOf returns the effects of some cases, and the places of those that are live among the reduction factors.
func (b *baseline) columnsOf(cases []*combine.Case) (columns [][]float64, live []int) {
	isWanted := map[string]bool{}
	for _, c := range cases {
		isWanted[c.GetName()] = true
		for _, part := range c.GetParts() {
			isWanted[part] = true
		}
	}
	for _, column := range b.batch.GetEffects() {
		if isWanted[column.GetLoadCase()] {
			columns = append(columns, column.GetValues())
		}
	}
	for i, name := range b.sets[0].GetLiveCases() {
		if isWanted[name] {
			live = append(live, i)
		}
	}
	return columns, live
}

func (b *baseline) isReduced(member int, live []int) bool {
	return slices.ContainsFunc(b.sets, func(set *pb.BatchResult) bool {
		factors := set.GetMembers()[member].GetReductionFactors()
		return slices.ContainsFunc(live, func(i int) bool { return i < len(factors) && factors[i] < 1 })
	})
}

// copyOut returns a part whose batch has just the given members.
func (b *baseline) copyOut(members []place) part {
	batch, length := &pb.Batch{}, 0
	for i := range members {
		m := &members[i]
		m.inPart, batch.Members = i, append(batch.Members, b.batch.GetMembers()[m.inWhole])
		length += b.starts[m.inWhole+1] - b.starts[m.inWhole]
	}
	values := make([]float64, 0, length*len(b.batch.GetEffects()))
	for _, column := range b.batch.GetEffects() {
		for _, m := range members {
			values = append(values, column.GetValues()[b.starts[m.inWhole]:b.starts[m.inWhole+1]]...)
		}
		batch.Effects = append(batch.Effects, &pb.CaseEffects{
			LoadCase: column.GetLoadCase(), Step: column.GetStep(), Values: values[len(values)-length:],
		})
	}
	return part{batch, members}
}
