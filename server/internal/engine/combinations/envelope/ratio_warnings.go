package envelope

import (
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
)

// warnOfFailedRatios warns of each ratio that fails somewhere in a batch. It names
// no member, so that a job has one such warning however it is divided into batches.
func (e *Evaluator) warnOfFailedRatios(t *calc.Trace, first *pb.BatchResult) {
	for _, r := range e.ratios {
		fails := func(found *pb.Ratio) bool { return found.GetCheck() == r.GetName() && !found.GetPasses() }
		if anyRatio(first, fails) {
			t.Warn(notes.RatioFails.About(r.GetName()), "",
				"Ratio %q FAILS: not every member has the %v that it needs.", r.GetName(), r.least)
		}
	}
}

// noteUndrivenRatios notes a ratio that only uplift can drive, if a member passes it for want of any. A member
// whose uplift has the wrong sign passes in just that way.
func (e *Evaluator) noteUndrivenRatios(t *calc.Trace, first *pb.BatchResult) {
	for _, r := range e.ratios {
		isUndriven := func(found *pb.Ratio) bool {
			return found.GetCheck() == r.GetName() && found.Value == nil && found.GetPasses()
		}
		if r.driving == nil && anyRatio(first, isUndriven) {
			t.Assume(notes.RatioUndriven.About(r.GetName()), "",
				`Some members pass ratio %q only because no case lifts them. Uplift must make "resisting" negative.`,
				r.GetName())
		}
	}
}

// anyRatio reports whether a ratio of some member of a batch, under any set, meets a condition.
func anyRatio(first *pb.BatchResult, meets func(*pb.Ratio) bool) bool {
	for _, set := range first.AllSets() {
		for _, member := range set.GetMembers() {
			if slices.ContainsFunc(member.GetRatios(), meets) {
				return true
			}
		}
	}
	return false
}

// warnOfMissingDriving warns of a ratio that some member has with no driving sum, where one is
// surely meant: the ratio is net, and so could never have a value, or other members give theirs.
func (e *Evaluator) warnOfMissingDriving(t *calc.Trace, batch *pb.Batch, first *pb.BatchResult) {
	for _, r := range e.ratios {
		if r.driving != nil {
			continue
		}
		drives := func(own *pb.Check) bool { return own.GetName() == r.GetName() && len(own.GetDriving()) > 0 }
		isMeant, isMissing := r.GetNet(), false
		for i, member := range batch.GetMembers() {
			if slices.ContainsFunc(member.GetChecks(), drives) {
				isMeant = true
			} else if hasRatio(first, i, r.GetName()) {
				isMissing = true
			}
		}
		if isMeant && isMissing {
			t.Warn(notes.RatioNoDriving.About(r.GetName()), "",
				`Some members have no "driving" for ratio %q, so only uplift can make them fail it.`, r.GetName())
		}
	}
}

// hasRatio reports whether a batch's member has a result for a check, under any set.
func hasRatio(result *pb.BatchResult, member int, check string) bool {
	isIt := func(r *pb.Ratio) bool { return r.GetCheck() == check }
	return slices.ContainsFunc(result.AllSets(), func(set *pb.BatchResult) bool {
		return slices.ContainsFunc(set.GetMembers()[member].GetRatios(), isIt)
	})
}
