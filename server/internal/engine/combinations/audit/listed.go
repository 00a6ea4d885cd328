package audit

import (
	"cmp"
	"fmt"
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
)

// describeListed says what each of the model's combinations is.
func (a *auditor) describeListed() []*pb.ListedCombination {
	var all []*pb.ListedCombination
	var unread, roots, uncounted []string
	for _, e := range a.model.entries {
		listed := a.describeEntry(e)
		for i, l := range a.audited {
			if slices.ContainsFunc(e.variants, func(v *variant) bool { return a.counts(v, i) }) {
				listed.CountsToward = append(listed.CountsToward, l.name)
			}
		}
		e.isCounted = listed.CountsToward != nil
		switch {
		case e.purpose == forService && e.variants != nil && !e.isCounted:
			listed.Kind, listed.Remark = pb.ListedKind_LISTED_KIND_ELSEWHERE, "marked for service"
		case e.boxes == nil && !e.onlyEnvelopes:
			unread = append(unread, e.GetName())
		case e.GetType() == pb.CombinationType_COMBINATION_TYPE_SRSS:
			roots = append(roots, e.GetName())
		case listed.GetKind() == pb.ListedKind_LISTED_KIND_ELSEWHERE && listed.CountsToward == nil:
			uncounted = append(uncounted, e.GetName())
		}
		all = append(all, listed)
	}
	for _, name := range unread {
		a.t.Warn(notes.NotAudited.About(name), "",
			"Left out, since it cannot be written as factors on load cases: %q.", name)
	}
	if roots != nil {
		a.t.Assume(notes.SRSSAsEnvelope, "",
			"An SRSS is credited only with each of its terms alone, with either sign: %s.", quoted(roots))
	}
	if uncounted != nil {
		a.t.Assume(notes.OtherKind, "",
			"Combinations for another method or for overstrength do not count: %s.", quoted(uncounted))
	}
	return all
}

func (a *auditor) describeEntry(e *entry) *pb.ListedCombination {
	listed := &pb.ListedCombination{Name: e.GetName(), Kind: pb.ListedKind_LISTED_KIND_LEFT_OUT}
	switch {
	case e.onlyEnvelopes:
		listed.Kind, listed.Remark = pb.ListedKind_LISTED_KIND_ENVELOPE, "an envelope of other combinations"
		return listed
	case e.boxes == nil:
		listed.Remark = "left out: it cannot be written as factors"
		return listed
	case e.variants == nil:
		listed.Remark = "left out: it has no load"
		return listed
	}
	worst := slices.MaxFunc(e.variants, func(x, y *variant) int { return cmp.Compare(a.kindOf(x), a.kindOf(y)) })
	listed.Kind, listed.Formula = a.kindOf(worst), combine.Formula(worst.heaviest(), a.model.names)
	switch {
	case listed.GetKind() != pb.ListedKind_LISTED_KIND_MATCHES && e.isPart:
		listed.Kind, listed.Remark = pb.ListedKind_LISTED_KIND_PART, "a part of other combinations"
	case listed.GetKind() == pb.ListedKind_LISTED_KIND_DIFFERS:
		a.describeDifferences(listed, worst)
	default:
		a.describeMatch(listed, worst)
	}
	if len(e.twice) > 0 {
		listed.Remark = fmt.Sprintf("lists %s twice; %s", e.twice[0].name, listed.GetRemark())
	}
	if len(e.variants) > 1 {
		listed.Remark += fmt.Sprintf(" (one of %d variants)", len(e.variants))
	}
	return listed
}

func (a *auditor) kindOf(v *variant) pb.ListedKind {
	switch home := v.home(); {
	case home < 0:
		return pb.ListedKind_LISTED_KIND_DIFFERS
	case home >= len(a.audited):
		return pb.ListedKind_LISTED_KIND_ELSEWHERE
	}
	return pb.ListedKind_LISTED_KIND_MATCHES
}

func (a *auditor) describeMatch(listed *pb.ListedCombination, v *variant) {
	home := v.home()
	l := a.lists[home]
	listed.Set = l.name
	for _, other := range v.entry.variants {
		if near := other.nearest[home]; near.isSame {
			listed.Equations = appendNew(listed.Equations, near.numberIn(l))
		}
	}
	switch {
	case home < len(a.audited):
		listed.Remark = "matches"
	case l.overstrength:
		listed.Remark = "for overstrength"
	case l.name == "":
		listed.Remark = "without overstrength"
	default:
		listed.Remark = "for " + l.name
	}
}

// nearestTo returns the list and the equation that a variant in no list was most likely meant for.
func (a *auditor) nearestTo(v *variant) (l *list, number string) {
	if v.slip != nil {
		return v.slip.right, v.slipEquation
	}
	best := 0
	for i, other := range a.lists[:a.ofProject] {
		if other.serves(a.request.GetOverstrength()) && v.nearest[i].distance < v.nearest[best].distance-tie {
			best = i
		}
	}
	return a.lists[best], v.nearest[best].numberIn(a.lists[best])
}

func (a *auditor) describeDifferences(listed *pb.ListedCombination, v *variant) {
	l, number := a.nearestTo(v)
	found := l.nearest(a.model, v.box, number)
	listed.Set, listed.Equations, listed.Nearest = l.name, []string{number}, combine.Formula(found.Loads, a.model.names)
	var phrases []string
	for _, d := range differences(pointOf(v.heaviest()), pointOf(found.Loads)) {
		name := a.model.names[d.column]
		listed.Differences = append(listed.Differences,
			&pb.FactorDifference{LoadCase: name, Listed: d.listed, Required: d.required})
		switch {
		case a.model.caseOf(d.column) == nil:
			phrases = append(phrases, name+" is not in the project")
		case d.listed == 0:
			phrases = append(phrases, fmt.Sprintf("lacks %s %s", calc.Number(d.required), name))
		case d.required == 0:
			phrases = append(phrases, fmt.Sprintf("adds %s %s", calc.Number(d.listed), name))
		default:
			phrases = append(phrases,
				fmt.Sprintf("%s has %s, not %s", name, calc.Number(d.listed), calc.Number(d.required)))
		}
	}
	listed.Remark = firstFew(phrases, "; ")
	if v.slip != nil {
		listed.LacksEv, listed.LacksRho = v.slip.lacksEv, v.slip.lacksRho
		listed.Remark = v.slip.slipName() + ": " + listed.GetRemark()
	}
}

func (l *list) slipName() string {
	switch {
	case l.lacksEv && l.lacksRho:
		return "no Ev and no rho"
	case l.lacksEv:
		return "no Ev"
	}
	return "no rho"
}

// few is how many items of a list a finding spells out.
const few = 4

// firstFew joins the first few items, and counts the rest.
func firstFew(items []string, separator string) string { return phrase.First(few, items, separator) }

func quoted(names []string) string { return phrase.FirstNames(few, names) }
