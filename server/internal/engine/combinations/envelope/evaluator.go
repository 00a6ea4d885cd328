// Package envelope answers batches of members: it reduces their live loads,
// searches the combinations at each station and lays the results out in columns.
package envelope

import (
	"cmp"
	"context"
	"slices"

	"github.com/loadstone-eng/loadstone/proto/glob"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/reduction"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

// Limits bounds the work that one job can ask for. A zero field takes its default.
type Limits struct {
	// Cases counts each step of a case.
	Cases int
	// Components bounds the components, the checks and the hulls, each on its own.
	Components int
	// ResultBytes bounds one reply, and the memory used to work it out.
	ResultBytes int
}

// DefaultLimits lies well above real use.
var DefaultLimits = Limits{Cases: 2000, Components: 64, ResultBytes: 64 << 20}

// OrDefaults returns the limits with zero fields filled in.
func (l Limits) OrDefaults() Limits {
	return Limits{
		Cases:       cmp.Or(l.Cases, DefaultLimits.Cases),
		Components:  cmp.Or(l.Components, DefaultLimits.Components),
		ResultBytes: cmp.Or(l.ResultBytes, DefaultLimits.ResultBytes),
	}
}

// An Evaluator is a compiled job. It is safe for concurrent use.
type Evaluator struct {
	job    *pb.Job
	limits Limits
	plan   *combine.Plan
	layout
	reductions map[pb.ReductionMethod]*reduction.Loads
	sets       []*jobSet
	// inAnySet holds the members that some set of the project is for. It is nil if one is for them all.
	inAnySet glob.Members

	trace   *calc.Trace // no longer written to
	columns []string
	// shears holds the components that show where a moment peaks.
	shears []int
	// ranges says how each column is one end of a range. It is nil if none is.
	ranges ranges
	// omega0AwaitsMembers says that the project's omega0 applies only to members that ask for it.
	omega0AwaitsMembers bool
	// deadCase is the case whose factor a member's own weight takes. It is nil unless the job has ratios.
	deadCase *combine.Case
	// isBare says that only the values are wanted; see bare.go.
	isBare bool
}

// New checks a job and compiles it. The job must not change afterwards.
func New(set *rules.Set, job *pb.Job, limits Limits) (*Evaluator, error) {
	t := calc.New(set, job.GetProject().GetUnits())
	e := &Evaluator{job: job, limits: limits.OrDefaults(), trace: t}
	e.plan = combine.New(t, job.GetProject(), e.limits.Cases, job.GetSets()...)
	e.layout = readLayout(t, job, e.limits.Components)
	refuseNonlinear(t, job.GetProject())
	if t.Err() != nil {
		return nil, t.Err()
	}

	e.reductions = map[pb.ReductionMethod]*reduction.Loads{}
	e.completeRatios(t)
	e.compileSets(t)
	e.refuseUnanswered(t)
	if t.Err() != nil {
		return nil, t.Err()
	}
	e.shears, e.inAnySet = findShears(e.components, e.sets[0].live.Shear()), membersOfAnySet(e.plan)
	e.columns, e.ranges, e.omega0AwaitsMembers = e.plan.ColumnNames(), rangesOf(e.plan), e.plan.Omega0AwaitsMembers()
	return e, nil
}

func refuseNonlinear(t *calc.Trace, project *pb.Project) {
	for i, c := range project.GetCases() {
		if c.GetNonlinear() {
			t.Add(fault.Nonlinear, indexed("cases", i, "nonlinear"),
				"the effects of %q cannot be superposed; "+
					"list the combinations, and have the analysis program solve each one", c.GetName())
		}
	}
}

// Evaluate answers one batch, which it neither keeps nor changes. A bad member
// gets its problems in the result. The error is for a cancelled context, or a
// result past the limit. Results share read-only parts with each other.
func (e *Evaluator) Evaluate(ctx context.Context, batch *pb.Batch) (*pb.BatchResult, error) {
	var first *pb.BatchResult
	var used []usage
	notes, room := e.trace.Fork(), e.limits.ResultBytes
	if !e.isBare {
		notes.Note(e.trace.Notes()...)
	}
	for _, s := range e.sets {
		w := s.workers.Get().(*worker)
		result, err := w.evaluate(ctx, batch, room)
		if err != nil {
			return nil, err
		}
		if w.used.overstrength {
			notes.Note(s.overstrength().trace.Notes()...)
		}
		if !e.isBare && (first == nil || !s.isLike(e.sets[0])) {
			if w.rows > 0 { // With no rows, the batch's columns may be unusable.
				w.used.reversals = w.findReversals(batch.GetMembers())
			}
			w.used.live = s.live
			used = append(used, w.used)
		}
		if first == nil {
			first = result
		} else {
			first.MoreSets = append(first.MoreSets, result)
		}
		room = w.room
		if w.release() {
			s.workers.Put(w)
		}
	}
	failEverywhere(first)
	if e.isBare {
		return first, nil
	}
	for _, u := range used {
		e.noteUsage(notes, u)
	}
	e.warnOfMemberInNoSet(notes, batch)
	e.warnOfFailedRatios(notes, first)
	e.noteUndrivenRatios(notes, first)
	e.warnOfMissingDriving(notes, batch, first)
	first.Notes = notes.Notes()
	return first, nil
}

// usage records what a batch's members gave and left out, for its notes.
type usage struct {
	overstrength, plainSeismic bool
	// areas is what the members gave for live, the reduction of the set.
	live  *reduction.Loads
	areas reduction.Usage
	// reversals holds members whose greatest moment lies between their only two stations.
	reversals []reversal
}

// noteUsage adds the notes that a batch needs, going by what its members gave and left out.
func (e *Evaluator) noteUsage(t *calc.Trace, used usage) {
	if used.plainSeismic && e.omega0AwaitsMembers {
		t.Note(combine.OverstrengthNote)
	}
	used.live.Note(t, used.areas)
	for _, r := range used.reversals {
		r.warn(t)
	}
}

// failEverywhere gives a member that failed under one set no results under any,
// so that a client has one place to look for problems.
func failEverywhere(first *pb.BatchResult) {
	if len(first.GetMoreSets()) == 0 {
		return
	}
	all := first.AllSets()
	for i, member := range first.GetMembers() {
		failed := slices.IndexFunc(all, func(r *pb.BatchResult) bool {
			return len(r.GetMembers()[i].GetProblems()) > 0
		})
		if failed < 0 {
			continue
		}
		failure := &pb.MemberResult{Id: member.GetId(), Problems: all[failed].GetMembers()[i].GetProblems()}
		for _, result := range all {
			result.Members[i] = failure
		}
	}
}
