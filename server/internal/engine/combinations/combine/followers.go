package combine

import (
	"maps"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/search"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
)

// This file is about `with`, which ties a case to one other, or to a whole group of alternatives.

// maxSharedGroups bounds the groups that have followers and cases along both axes. Each doubles the tree.
const maxSharedGroups = 4

// Leaders returns the cases that this one acts with: one, a group, or none.
func (c *Case) Leaders() []*Case { return c.leaders }

// Dependents returns the cases that act only with this one or its group: its followers and notional loads.
func (c *Case) Dependents() []*Case { return slices.Concat(c.followers, c.notional) }

func (p *Plan) follow(t *calc.Trace, c *Case) {
	leaders := p.leadersNamedBy(t, c)
	if len(leaders) == 0 {
		return
	}
	switch first := leaders[0]; {
	case c.isNotional:
		p.tieNotional(t, c, first)
	case c.GetTorsion() && c.Symbol == wind && !p.project.GetWind().GetDirectional() && p.hasEquations():
		t.Add(fault.Conflict, c.Field("torsion"),
			"\"torsion\" on the W case %q needs \"wind.directional: true\", which adds wind cases 2 to 4",
			c.GetName())
	case first.GetWith() != "":
		t.Add(fault.Conflict, c.Field("with"),
			"%q cannot follow %q, which has a \"with\" of its own", c.GetName(), first.GetName())
	case first.typed != c.typed:
		t.Add(fault.Conflict, c.Field("with"), "%q cannot follow %q, which has another type; use a custom combination",
			c.GetName(), first.GetName())
	case slices.ContainsFunc(leaders, func(leader *Case) bool { return leader.Symbol != c.Symbol }):
		// One of them is an occupied roof's load. Each is tried with and without the other.
	default:
		c.leader, c.leaders = first, leaders
		for _, leader := range leaders {
			leader.followers = append(leader.followers, c)
		}
		p.checkLeadersAgree(t, c)
	}
}

// leadersNamedBy returns the case that c's `with` names, or else the cases of the group that it names.
func (p *Plan) leadersNamedBy(t *calc.Trace, c *Case) []*Case {
	name := c.GetWith()
	if leader := p.byName[name]; leader != nil {
		return []*Case{leader}
	}
	var group, ungrouped, chained []*Case
	known := p.CaseNames()
	for _, other := range p.Cases {
		isInGroup := other.GetGroup() != "" && fold.Name(other.GetGroup()) == fold.Name(name)
		switch {
		case other == c:
		case other.GetWith() != "":
			if isInGroup {
				chained = append(chained, other)
			}
		case isInGroup:
			group = append(group, other)
		case other.GetGroup() != "":
			known = append(known, other.GetGroup())
		case t.Rules.LoadType(other.Symbol).GetExclusive():
			known = append(known, other.Symbol)
			if strings.EqualFold(strings.TrimSpace(name), other.Symbol) {
				ungrouped = append(ungrouped, other)
			}
		}
	}
	// Groups of different types can have names that differ only in spelling.
	if isAlike := func(other *Case) bool { return other.typed == c.typed }; slices.ContainsFunc(group, isAlike) {
		group = slices.DeleteFunc(group, func(other *Case) bool { return !isAlike(other) })
	}
	for _, found := range [][]*Case{group, ungrouped, chained} {
		if len(found) == 0 {
			continue
		}
		if c.isNotional || c.GetTorsion() {
			t.Add(fault.Conflict, c.Field("with"),
				"%q is a group, and the torsion or notional load %q belongs to one case", name, c.GetName())
			return nil
		}
		return found
	}
	if column, isPart := p.Part(name); isPart {
		t.Add(fault.Conflict, c.Field("with"),
			"%q is only a part; name its case, %q", name, p.Columns[column].Case.GetName())
		return nil
	}
	slices.Sort(known[len(p.Cases):])
	t.Unknown(c.Field("with"), "case or group", name, slices.Compact(known))
	return nil
}

// checkLeadersAgree refuses a group whose cases differ in something that their follower would take from them.
func (p *Plan) checkLeadersAgree(t *calc.Trace, c *Case) {
	first, seismic := c.leader, p.project.GetSeismic()
	or := func(own *float64, ofProject float64) float64 {
		if own != nil {
			return *own
		}
		return ofProject
	}
	for _, other := range c.leaders[1:] {
		var key string
		switch {
		case or(other.Rho, seismic.GetRho()) != or(first.Rho, seismic.GetRho()):
			key = "rho"
		case or(other.Omega0, seismic.GetOmega0()) != or(first.Omega0, seismic.GetOmega0()):
			key = "omega0"
		case other.GetSpectrum() != first.GetSpectrum():
			key = "spectrum"
		case other.GetDuration() != first.GetDuration() && c.GetDuration() == "":
			key = "duration"
		default:
			continue
		}
		t.Add(fault.Conflict, c.Field("with"), "%q cannot follow both %q and %q, which differ in %q; give each a copy",
			c.GetName(), first.GetName(), other.GetName(), key)
		return
	}
}

// sharedGroups returns the first case of each group among some leaders that has followers and lies along both axes.
func sharedGroups(leaders []*Case) []*Case {
	var firsts []*Case
	for _, leader := range leaders {
		isShared := func(follower *Case) bool {
			return follower.leader == leader && !allAlong(leader.GetDirection(), follower.leaders)
		}
		if slices.ContainsFunc(leader.followers, isShared) {
			firsts = append(firsts, leader)
		}
	}
	return firsts
}

func checkSharedGroups(t *calc.Trace, leaders []*Case) {
	if shared := sharedGroups(leaders); len(shared) > maxSharedGroups {
		t.Add(fault.LimitExceeded, shared[maxSharedGroups].Field("group"),
			"%d groups have followers and cases along both axes, over the limit of %d", len(shared), maxSharedGroups)
	}
}

// followedOnce returns what build gives where both axes act together. Two cases of one group can then
// act, so its followers go with the one along x, or else with the one along y, and never with both.
func (c *compiler) followedOnce(shared []*Case, build func(*compiler) search.Term) search.Term {
	if len(shared) == 0 {
		return build(c)
	}
	var options []search.Term
	for _, axis := range axes {
		chosen := *c
		chosen.followedAlong = map[*Case]pb.Direction{shared[0]: axis}
		maps.Copy(chosen.followedAlong, c.followedAlong)
		options = append(options, chosen.followedOnce(shared[1:], build))
	}
	return c.OneOf(options...)
}

// followersOf returns those that can act with a case in the combinations being built.
func (c *compiler) followersOf(leader *Case, twisted bool) []*Case {
	return slices.DeleteFunc(slices.Clone(leader.followers), func(follower *Case) bool {
		axis, isChosen := c.followedAlong[follower.leader]
		goesWithOtherAxis := isChosen && len(follower.leaders) > 1 && axis != leader.GetDirection()
		return goesWithOtherAxis || follower.GetTorsion() && !twisted
	})
}
