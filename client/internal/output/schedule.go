package output

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/proto/hull"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// A schedule gathers the members of each group, and hands another writer one batch whose members are the groups.
type schedule struct {
	next EnvelopeWriter
	// roster has the names that belong in each group.
	roster map[string][]string
	// groups is in the order of their first members. A member in no group makes one of its own.
	groups []*group
	named  map[string]*group
	// sets has the first batch under each set, for the names that all batches share.
	sets []Batch
}

type group struct {
	Identity
	members []string
	sets    []groupEnvelope
}

// A groupEnvelope is the worst of a group's members so far, under one set.
type groupEnvelope struct {
	// worst is by side and then by quantity.
	worst  [sideCount][]contender
	hulls  []groupHull
	ratios []groupRatio
}

type groupHull struct {
	axes    *pb.HullAxes
	corners []hull.Point[corner]
}

// An origin is the station and the combination that give a value.
type origin struct {
	place
	combination *pb.Combination
}

// A place is a station of one of the job's members.
type place struct {
	source          Source
	member, station int
}

type contender struct {
	origin
	// demand is the value as members are compared: negated for a minimum, and divided by any duration factor that
	// applies. The greater demand governs.
	demand, value float64
	low, high     []float64
	work          *pb.Work
}

type corner struct {
	origin
	x, y float64
}

// NewSchedule returns a writer that gives next one envelope for each group. The job must be by member.
// roster names the members of each group: one that lacks any of them gets a problem, and no envelope.
func NewSchedule(next EnvelopeWriter, roster map[string][]string) EnvelopeWriter {
	return &schedule{next: next, roster: roster, named: map[string]*group{}}
}

func (s *schedule) Add(batch Batch) error {
	sets := batch.Sets()
	if s.sets == nil {
		s.sets = sets
	}
	for member := range batch.answered() {
		g := s.groupOf(batch.Identity(member))
		for i, set := range sets {
			g.sets[i].takeExtremes(set, member)
			g.sets[i].takeRatios(set, member)
			g.sets[i].takeHulls(set, member)
		}
	}
	return nil
}

// groupOf enters a member in its group, which it returns.
func (s *schedule) groupOf(member Identity) *group {
	g := s.named[member.Group]
	if g == nil {
		g = &group{Identity: member, sets: make([]groupEnvelope, len(s.sets))}
		if member.Group != "" {
			g.Identity = Identity{Name: member.Group, Group: member.Group}
			s.named[member.Group] = g
		}
		s.groups = append(s.groups, g)
	}
	g.members = append(g.members, member.Name)
	return g
}

// takeExtremes keeps those of a member's extremes that are the worst so far. The first member wins a tie.
func (g *groupEnvelope) takeExtremes(batch Batch, member int) {
	result := batch.GetMembers()[member]
	if result.GetRows() == 0 {
		return
	}
	quantities, components := len(batch.GetQuantities()), len(batch.GetComponents())
	for i, side := range batch.sides() {
		if g.worst[i] == nil {
			g.worst[i] = make([]contender, quantities)
		}
		for quantity := range quantities {
			var e extreme
			at := int(result.GetFirstRow())*quantities + quantity
			e.read(side, at, components)
			combination, demand := batch.GetCombinations()[e.combination], e.value
			if i == minSide || i == minForce {
				demand = -demand
			}
			if i < maxForce {
				demand /= DurationOf(combination)
			}
			if worst := &g.worst[i][quantity]; worst.combination == nil || demand > worst.demand {
				*worst = contender{
					origin: origin{place{batch.Source, member, int(side.GetStations()[at])}, combination},
					demand: demand, value: e.value, low: slices.Clone(e.low), high: slices.Clone(e.high), work: e.work,
				}
			}
		}
	}
}

// takeHulls widens the group's hulls to hold a member's. As in a member's hull, each force is first
// divided by its duration factor.
func (g *groupEnvelope) takeHulls(batch Batch, member int) {
	for i, own := range batch.GetMembers()[member].GetHulls() {
		if i == len(g.hulls) {
			g.hulls = append(g.hulls, groupHull{axes: own.GetAxes()})
		}
		points := g.hulls[i].corners
		for _, v := range own.GetVertices() {
			from := origin{
				place{batch.Source, member, int(v.GetStation())},
				batch.GetCombinations()[v.GetCombination()],
			}
			x, y, duration := v.GetX(), v.GetY(), DurationOf(from.combination)
			points = append(points, hull.Point[corner]{X: x / duration, Y: y / duration, From: corner{from, x, y}})
		}
		g.hulls[i].corners = hull.Of(points)
	}
}

// DurationOf returns the factor by which wood's strength grows under a combination, or 1 if the set has none.
func DurationOf(combination *pb.Combination) float64 { return cmp.Or(combination.GetDuration(), 1) }

func (s *schedule) Finish(summary *Summary) error {
	s.withholdIncomplete(summary)
	var ungrouped []string
	for _, g := range s.groups {
		if g.Group == "" {
			ungrouped = append(ungrouped, g.Name)
		}
	}
	if ungrouped != nil {
		summary.Notes.Inform("A member that is in no group is scheduled alone: %s.", problem.Names(ungrouped))
	}
	if len(s.groups) > 0 {
		if err := s.next.Add(batchOfGroups(s.groups, s.sets)); err != nil {
			return err
		}
	}
	return s.next.Finish(summary)
}

// withholdIncomplete takes out each group that lacks a member, since its envelope could be too light.
func (s *schedule) withholdIncomplete(summary *Summary) {
	withheld := map[string]bool{}
	for _, name := range slices.Sorted(maps.Keys(s.roster)) {
		answered := map[string]bool{}
		for _, member := range cmp.Or(s.named[name], &group{}).members {
			answered[member] = true
		}
		lacking := slices.DeleteFunc(slices.Clone(s.roster[name]), func(member string) bool { return answered[member] })
		if len(lacking) > 0 {
			withheld[name] = true
			message := fmt.Sprintf("group %.60q has no envelope, since it would leave out %s",
				name, problem.Names(lacking))
			summary.Problems = append(summary.Problems, Problem{Message: message})
		}
	}
	s.groups = slices.DeleteFunc(s.groups, func(g *group) bool { return withheld[g.Group] })
}
