package audit

import (
	"cmp"
	"slices"

	"google.golang.org/protobuf/proto"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/envelope"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/search"
)

// noise is the share of a member's largest effect below which a shortfall is only the analysis's rounding.
const noise = 1e-6

// compareMembers envelopes the batch under the code's combinations and under the model's.
func (a *auditor) compareMembers(response *pb.AuditCombinationsResponse) error {
	job, batch := a.job(), a.model.inWholeLoads(a.request.GetBatch())
	if a.request.GetOverstrength() {
		batch = proto.CloneOf(batch)
		for _, member := range batch.GetMembers() {
			member.Overstrength = true
		}
	}
	var results [2]*pb.BatchResult
	for i := range results {
		evaluator, err := envelope.New(a.t.Rules, job, a.limits)
		if err != nil {
			return err
		}
		if i == 1 {
			evaluator.Substitute(a.asListed())
		}
		results[i], err = evaluator.Evaluate(a.ctx, batch)
		if err != nil {
			return err
		}
	}
	required, listed := results[0].AllSets(), results[1].AllSets()
	a.t.Note(results[0].GetNotes()...)

	c := comparison{auditor: a, work: &budget{a.ctx, maxWork}, findings: map[placed]string{}}
	for i, member := range results[0].GetMembers() {
		if len(member.GetProblems()) > 0 {
			response.Failed = append(response.Failed, member)
			continue
		}
		for set := range required {
			c.required, c.listed = required[set], listed[set]
			c.index = a.indexOf(c.required.GetSet(), batch.GetMembers()[i].GetOverstrength())
			response.Lighter = append(response.Lighter, c.compare(i)...)
		}
	}
	return nil
}

// job returns a job with one envelope for each audited set, at each station.
func (a *auditor) job() *pb.Job {
	project := proto.CloneOf(a.project)
	project.Duration = min(project.GetDuration(), pb.Duration_DURATION_NDS)
	for _, set := range project.GetSets() {
		set.Duration = min(set.GetDuration(), pb.Duration_DURATION_NDS)
	}
	return &pb.Job{
		Project: project, Sets: a.request.GetSets(),
		Components: a.request.GetComponents(), Checks: a.request.GetChecks(),
		ComponentEvidence: a.request.GetComponentEvidence(),
	}
}

func (a *auditor) indexOf(set string, overstrength bool) int {
	return slices.IndexFunc(a.lists, func(l *list) bool { return l.name == set && l.serves(overstrength) })
}

// asListed returns a function that compiles, once, the variants that count toward a set.
// The batch has no effects for a load that the project lacks, so those are left out.
func (a *auditor) asListed() func(set string, overstrength bool) *combine.Combinations {
	compiled := map[int]*combine.Combinations{}
	return func(set string, overstrength bool) *combine.Combinations {
		index := a.indexOf(set, overstrength)
		if compiled[index] != nil {
			return compiled[index]
		}
		var given []combine.Given
		for _, c := range a.hullOf(index).corners {
			spans := slices.DeleteFunc(slices.Clone(c.box), func(s span) bool {
				return a.model.caseOf(s.Column) == nil
			})
			given = append(given, combine.Given{Name: c.entry.GetName(), Spans: spans, Duration: c.duration})
		}
		if given == nil {
			given = []combine.Given{{}}
		}
		compiled[index] = a.plan.AsGiven(given)
		return compiled[index]
	}
}

// A comparison holds one batch's two envelopes under one set.
type comparison struct {
	*auditor
	required, listed *pb.BatchResult
	// index is the place, among the auditor's lists, of the list that the member is checked against.
	index int
	work  *budget
	// findings caches the results of findingOf.
	findings map[placed]string
}

// placed is a combination in the list with an index.
type placed struct {
	*pb.Combination
	index int
}

// compare returns the worst place of each extreme where a member's listed envelope is the lighter.
func (c *comparison) compare(index int) (found []*pb.LighterEnvelope) {
	member, width := c.required.GetMembers()[index], len(c.required.GetQuantities())
	if member.GetRows() == 0 { // The set is not for this member.
		return nil
	}
	from, to := int(member.GetFirstRow())*width, int(member.GetFirstRow()+member.GetRows())*width
	largest := max(slices.Max(c.required.GetMax().GetValues()[from:to]),
		-slices.Min(c.required.GetMin().GetValues()[from:to]))
	for quantity, name := range c.required.GetQuantities() {
		for _, minimum := range []bool{false, true} {
			var worst *pb.LighterEnvelope
			for at := from + quantity; at < to; at += width {
				if here := c.lighterAt(at, minimum, noise*largest); here != nil && isWorse(here, worst) {
					worst = here
					worst.Station = uint32((at - from) / width)
				}
			}
			if worst != nil {
				worst.Member, worst.Index = member.GetId(), uint32(index)
				worst.Set, worst.Quantity = c.required.GetSet(), name
				found = append(found, worst)
			}
		}
	}
	return found
}

// lighterAt compares one extreme. It returns nil unless the model's falls short by more than least.
func (c *comparison) lighterAt(at int, minimum bool, least float64) *pb.LighterEnvelope {
	extreme := func(result *pb.BatchResult) (float64, *pb.Combination) {
		side := result.GetMax()
		if minimum {
			side = result.GetMin()
		}
		return side.GetValues()[at], result.GetCombinations()[side.GetCombinations()[at]]
	}
	required, code := extreme(c.required)
	listed, own := extreme(c.listed)
	shortfall := required - listed*cmp.Or(code.GetDuration(), 1)/cmp.Or(own.GetDuration(), 1)
	if minimum {
		shortfall = -shortfall
	}
	if shortfall <= least || c.findingOf(code) == "" {
		return nil
	}
	return &pb.LighterEnvelope{
		Minimum: minimum, Required: required, Listed: listed, Shortfall: shortfall,
		Relief:   required == 0 || (required > 0) == minimum,
		Equation: code.GetEquation(), Formula: code.GetFormula(), ListedName: own.GetEquation(),
		Finding: c.findingOf(code),
	}
}

// isWorse reports whether here is a worse shortfall than other, which can be nil. A design
// force that is too small is worse than a relieving force that is too small.
func isWorse(here, other *pb.LighterEnvelope) bool {
	if other == nil || here.GetRelief() != other.GetRelief() {
		return other == nil || other.GetRelief()
	}
	return here.GetShortfall() > other.GetShortfall()
}

// findingOf returns the key of the finding that explains why a required combination is missing. It
// returns "" if the model covers the combination, in which case any shortfall under it is only rounding.
func (c *comparison) findingOf(required *pb.Combination) string {
	if key, ok := c.findings[placed{required, c.index}]; ok {
		return key
	}
	var loads []search.Load
	for column, factor := range required.GetFactors() {
		loads = append(loads, search.Load{Column: column, Factor: factor})
	}
	var key string
	switch point := pointOf(loads); {
	case c.work.isSpent():
		key = findingKey{kind: lightMember}.String()
	case c.hullOf(c.index).shortfall(point, required.GetDuration(), c.work) == 0:
	case c.index >= len(c.audited):
		key = ofOverstrength.String()
	default:
		s := gapFinder{list: c.lists[c.index], auditor: c.auditor, work: c.work}
		key = s.explain(required.GetEquation(), required.GetDuration(), point).key.String()
	}
	c.findings[placed{required, c.index}] = key
	return key
}
