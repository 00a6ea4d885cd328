package combine

import (
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
)

// relateCases works out which cases exclude or follow each other.
func (p *Plan) relateCases(t *calc.Trace) {
	for _, c := range p.Cases {
		if c.GetWith() != "" {
			p.follow(t, c)
		}
	}
	p.spellGroups(t)
	firstOfGroup := map[string]*Case{}
	var looseSnow []*Case
	for _, c := range p.Cases {
		p.applyDefaults(t, c)
		if group := c.ownGroup(); group != "" {
			first, ok := firstOfGroup[group]
			if !ok {
				firstOfGroup[group] = c
			} else if first.typed != c.typed || first.GetWith() != c.GetWith() {
				t.Add(fault.Conflict, c.Field("group"),
					"%q and %q are both in group %q, so they need the same type and the same \"with\"",
					first.GetName(), c.GetName(), group)
			}
		}
		if c.Symbol == snow && c.GetGroup() == "" && c.GetWith() == "" {
			looseSnow = append(looseSnow, c)
		}
	}
	p.noteGroupsThatAdd(t)
	p.markGroupsUsed(t)
	if len(looseSnow) > 1 && p.hasEquations() {
		t.Add(fault.Ambiguous, looseSnow[1].Field("group"),
			"snow cases %s could be alternatives or could add: give alternatives one \"group\", "+
				"tie a drift to its balanced case with \"with\", or give cases that add a group each",
			Names(looseSnow))
	}
}

// markGroupsUsed marks each "group" key that has an effect. A group of one case has an
// effect if, without it, the case would be an alternative to others, or would be refused.
func (p *Plan) markGroupsUsed(t *calc.Trace) {
	inGroup, ofType := map[string]int{}, map[string]int{}
	for _, c := range p.Cases {
		inGroup[c.group]++
		if c.leader == nil {
			ofType[c.Symbol]++
		}
	}
	for _, c := range p.Cases {
		setsApart := (t.Rules.LoadType(c.Symbol).GetExclusive() || c.Symbol == snow) && ofType[c.Symbol] > 1
		if p.hasEquations() && !c.isNotional && (inGroup[c.group] > 1 || setsApart) {
			p.markUsedOn(c, "group")
		}
	}
}

// noteGroupsThatAdd says so where cases that would be alternatives, such as two winds, act together.
func (p *Plan) noteGroupsThatAdd(t *calc.Trace) {
	for _, loadType := range t.Rules.Rules().GetLoadTypes() {
		sets := groups(p.leaders(loadType.GetSymbol()), loadType)
		if loadType.GetExclusive() && len(sets) > 1 && p.hasEquations() {
			t.Assume(notes.GroupsAdd.About(loadType.GetSymbol()), "",
				"Cases in different groups act together, as %q does with %q.",
				sets[1][0].GetName(), sets[0][0].GetName())
		}
	}
}

func (p *Plan) applyDefaults(t *calc.Trace, c *Case) {
	loadType := t.Rules.LoadType(c.Symbol)
	c.reversible = c.GetReversible() || c.GetSpectrum()
	if !p.hasEquations() {
		return
	}
	if c.leader != nil {
		c.signFollower(t, loadType)
		return
	}
	if loadType.GetReversible() && c.Reversible == nil && !c.reversible {
		c.reversible = true
		t.Assume(notes.ReversibleDefault.About(c.Symbol), "",
			"%s cases also act with the opposite sign, unless they say \"reversible: false\".", c.Symbol)
	}
	if loadType.GetExclusive() && c.GetGroup() == "" {
		for _, other := range p.Cases[:c.index] {
			switch {
			case other.Symbol != c.Symbol || other.leader != nil || other.GetGroup() != "":
			case p.project.GetWind().GetDirectional() && c.Symbol == wind && other.GetDirection() != c.GetDirection():
			case p.project.GetSeismic().GetOrthogonal() && c.Symbol == earthquake &&
				other.GetDirection() != c.GetDirection():
			default:
				t.Assume(notes.GroupDefault.About(c.Symbol), "",
					"%s cases with no group are alternatives: one acts at a time.", c.Symbol)
				return
			}
		}
	}
}

// signFollower settles the sign of a case that acts with another.
func (c *Case) signFollower(t *calc.Trace, loadType *pb.LoadType) {
	leader := c.leader
	// A spectrum has no direction for a follower to share.
	c.reversible = c.reversible || leader.GetSpectrum() || c.GetTorsion()
	leaderReverses := leader.GetSpectrum() || leader.GetReversible() ||
		leader.Reversible == nil && loadType.GetReversible()
	if c.Reversible != nil && !c.GetReversible() && leaderReverses {
		t.Warn(notes.Ignored.About(c.GetName()+".reversible"), "",
			"\"reversible: false\" has no effect on %q, which changes sign with %q.", c.GetName(), leader.GetName())
	}
	if axis := c.GetDirection(); axis != pb.Direction_DIRECTION_UNSPECIFIED && !allAlong(axis, c.leaders) {
		t.Add(fault.Conflict, c.Field("direction"),
			"%q acts with %q, so it cannot have another direction", c.GetName(), c.GetWith())
	}
}

// ownGroup returns the group that the case names, unless that only repeats its leader's.
func (c *Case) ownGroup() string {
	if c.leader != nil && c.group == c.leader.group {
		return ""
	}
	return c.group
}

// groups sorts cases of one type into sets of alternatives, in their order.
func groups(cases []*Case, loadType *pb.LoadType) [][]*Case {
	var sets [][]*Case
	at := map[string]int{}
	for _, c := range cases {
		group := c.ownGroup()
		if i, ok := at[group]; ok {
			sets[i] = append(sets[i], c)
			continue
		}
		if group != "" || loadType.GetExclusive() && c.leader == nil {
			at[group] = len(sets)
		}
		sets = append(sets, []*Case{c})
	}
	return sets
}

// leaders returns the cases of a type that follow no other.
func (p *Plan) leaders(symbol string) []*Case {
	return slices.DeleteFunc(slices.Clone(p.Cases), func(c *Case) bool {
		return c.Symbol != symbol || c.leader != nil || c.isNotional
	})
}

// axes holds the two horizontal axes.
var axes = []pb.Direction{pb.Direction_DIRECTION_X, pb.Direction_DIRECTION_Y}

// along returns those of the cases that have a direction.
func along(axis pb.Direction, cases []*Case) []*Case {
	return slices.DeleteFunc(slices.Clone(cases), func(c *Case) bool { return c.GetDirection() != axis })
}

func allAlong(axis pb.Direction, cases []*Case) bool { return len(along(axis, cases)) == len(cases) }

// requireDirection checks that a case has a direction. purpose completes "needs one for".
func (p *Plan) requireDirection(t *calc.Trace, c *Case, purpose string) {
	for _, directed := range append([]*Case{c}, c.followers...) {
		p.markUsedOn(directed, "direction")
	}
	if yamlpb.EnumName(c.GetDirection()) == "" {
		t.Add(fault.Required, c.Field("direction"), "case %q needs a direction, x or y, for %s", c.GetName(), purpose)
	}
}

// Names lists cases for a message, and counts those past the first few.
func Names(cases []*Case) string {
	names := make([]string, len(cases))
	for i, c := range cases {
		names[i] = c.GetName()
	}
	return Quoted(names)
}

// Quoted lists names in the same way.
func Quoted(names []string) string {
	const shown = 6
	return phrase.FirstNames(shown, names)
}
