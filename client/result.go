package client

import (
	"cmp"
	"fmt"
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// A Result is one member's envelope, or its problems. In a project with several sets
// it is under the first, and [Result.Sets] gives them all. It stays valid for ever,
// and keeps its whole batch in memory. Treat all that it refers to as read-only.
type Result struct {
	// Member is the member's entry in Batch.
	Member *pb.MemberResult
	// Batch is the answer that the member came in, shared with its neighbours.
	Batch *pb.BatchResult

	// first is the batch under the job's first set, if Batch is under another.
	first *pb.BatchResult
	// index is Member's place in Batch.
	index int
}

// An Extreme is the greatest or the least value of one quantity in one row.
type Extreme struct {
	// Value is the factored effect, in the units that the effects were given in.
	Value float64
	// Station is where it occurs, counted from 0 within the member.
	Station int
	// Combination governs. Its factors are in the order of [Result.Cases].
	Combination *pb.Combination
	// Concurrent is every component under that combination, if the job asks for
	// it. A response spectrum or a case with bounds makes each a range, and this is the low end.
	Concurrent []float64
	// ConcurrentHigh is the high end, or nil if the project has no such case.
	ConcurrentHigh []float64
	// Work is the sum that makes up the value, if the job asks for it.
	Work *pb.Work
}

// ID returns the member's id.
func (r Result) ID() string { return r.Member.GetId() }

// Set returns the name of the set of combinations, or "" if the project has no sets.
func (r Result) Set() string { return r.Batch.GetSet() }

// LeftOut reports whether the set is not for this member. The member then has no rows here, and has not failed.
func (r Result) LeftOut() bool { return r.Member.GetLeftOut() }

// Sets returns the member's result under each of the job's sets that is for it, in the project's
// order. For a project with no sets, that is the result itself.
func (r Result) Sets() []Result {
	first, index := cmp.Or(r.first, r.Batch), r.index
	if len(first.GetMoreSets()) == 0 && !r.LeftOut() {
		return []Result{r}
	}
	if r.Batch.Members[index] != r.Member { // The caller made this Result.
		index = slices.Index(r.Batch.Members, r.Member)
	}
	var all []Result
	for _, batch := range first.AllSets() {
		if member := batch.Members[index]; !member.GetLeftOut() {
			all = append(all, Result{Member: member, Batch: batch, first: first, index: index})
		}
	}
	return all
}

// In returns the member's result under one set, and whether the job has that set for the member.
func (r Result) In(set string) (Result, bool) {
	for _, result := range r.Sets() {
		if result.Set() == set {
			return result, true
		}
	}
	return Result{}, false
}

// Problems returns what is wrong with the member. If anything is, it has no rows.
func (r Result) Problems() []*pb.Problem { return r.Member.GetProblems() }

// Rows returns the number of rows: one for each station, or one in all if the
// job is by member.
func (r Result) Rows() int { return int(r.Member.GetRows()) }

// Quantities returns the names of what is enveloped: the job's components, then
// its checks. A set that names its components has only those, so an index holds for one set.
func (r Result) Quantities() []string { return r.Batch.GetQuantities() }

// Cases returns the names of the cases, with one for each step or part.
func (r Result) Cases() []string { return r.Batch.GetCases() }

// Max returns a quantity's greatest value in a row. quantity is an index into
// [Result.Quantities]. Like a slice, it panics if either is out of range.
// Under wood's duration of load it is the value that is greatest once divided by
// its duration factor; see [Result.MaxForce].
func (r Result) Max(row, quantity int) Extreme { return r.extreme(r.Batch.GetMax(), row, quantity) }

// Min is [Result.Max] for the least value.
func (r Result) Min(row, quantity int) Extreme { return r.extreme(r.Batch.GetMin(), row, quantity) }

// MaxForce returns the greatest value whatever its duration, which bearing, hangers and
// footings must carry. It differs from [Result.Max] only under wood's duration of load.
func (r Result) MaxForce(row, quantity int) Extreme {
	return r.extreme(cmp.Or(r.Batch.GetForceMax(), r.Batch.GetMax()), row, quantity)
}

// MinForce is [Result.MaxForce] for the least value.
func (r Result) MinForce(row, quantity int) Extreme {
	return r.extreme(cmp.Or(r.Batch.GetForceMin(), r.Batch.GetMin()), row, quantity)
}

func (r Result) extreme(side *pb.Extremes, row, quantity int) Extreme {
	quantities := len(r.Quantities())
	checkIndex("row", row, r.Rows())
	checkIndex("quantity", quantity, quantities)
	at := (int(r.Member.GetFirstRow())+row)*quantities + quantity
	extreme := Extreme{
		Value:          side.Values[at],
		Station:        row,
		Combination:    r.Batch.Combinations[side.Combinations[at]],
		Concurrent:     part(side.Concurrent, at, len(r.Batch.Components)),
		ConcurrentHigh: part(side.ConcurrentHigh, at, len(r.Batch.Components)),
	}
	if len(side.Stations) > 0 {
		extreme.Station = int(side.Stations[at])
	}
	if len(side.Work) > 0 {
		extreme.Work = side.Work[at]
	}
	return extreme
}

// Hulls returns a row's hulls under the set, in the job's order. A vertex's combination is an
// index into Batch.Combinations.
func (r Result) Hulls(row int) []*pb.Hull {
	checkIndex("row", row, r.Rows())
	return part(r.Member.Hulls, row, len(r.Member.Hulls)/r.Rows())
}

// Reductions returns what each live load case was multiplied by, with the steps
// if the job asks for them.
func (r Result) Reductions() []*pb.Reduction {
	explained := map[string][]*pb.Step{}
	for _, reduction := range r.Member.GetReductions() {
		explained[reduction.GetLoadCase()] = reduction.GetSteps()
	}
	var reductions []*pb.Reduction
	for i, factor := range r.Member.GetReductionFactors() {
		name := r.Batch.LiveCases[i]
		reductions = append(reductions, &pb.Reduction{LoadCase: name, Factor: factor, Steps: explained[name]})
	}
	return reductions
}

// Notes returns the assumptions, warnings and amendments behind the member's
// batch. Those of a job are the distinct notes of all its results.
func (r Result) Notes() []*pb.Note { return cmp.Or(r.first, r.Batch).GetNotes() }

// RuleSet returns the rules used, which are the same for a whole job.
func (r Result) RuleSet() *pb.RuleSet { return r.Batch.GetRuleSet() }

// part returns the i-th run of a given length, or nil if there are no items.
func part[T any](items []T, i, length int) []T {
	if len(items) == 0 {
		return nil
	}
	return items[i*length:][:length:length]
}

// checkIndex panics on an index that is out of range, which would otherwise read another member's numbers.
func checkIndex(what string, i, count int) {
	if i < 0 || i >= count {
		panic(fmt.Sprintf("client: %s %d is out of range: the result has %d", what, i, count))
	}
}
