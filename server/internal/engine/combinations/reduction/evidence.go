package reduction

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
	"github.com/loadstone-eng/loadstone/server/internal/engine/loads/live"
)

// This file checks a reduction against what else is known of the member: its forces, and
// the analysis program's own factor.

// These bounds are not the code's. Continuity changes a member's share of a uniform load: in the frames of
// client/python/tests/test_areas.py, it carries from 0.39 to 1.31 times its area. The bounds lie outside that range.
const (
	// mostCarried and leastCarried bound the area that the forces show, over the tributary area.
	mostCarried, leastCarried = 1.5, 0.375
	// leastInterior takes the place of leastCarried on an interior column, which continuity adds load to.
	leastInterior = 0.6
	// nearUnreduciblePSF is just under the 100 psf of assembly, above which heavy loads start too.
	// A floor load below it has the same factor whatever its size.
	nearUnreduciblePSF = 95
	// notableChange is the least rise in a factor that is worth a warning.
	notableChange = 0.02
	// few is how many members a note spells out.
	few = 3
	// sameFactor is the most by which two reduction factors differ through rounding.
	sameFactor = 0.005
)

// A misfit is a member whose force in a case does not go with its area and the case's load.
type misfit struct {
	member *pb.Member
	of     *liveCase
	// area is the tributary area, and shown the one that the forces show.
	area, shown float64
}

func (m misfit) isHeavier() bool { return m.shown > m.area }

// checkAgainstForces compares the area on which a case was reduced with the area that the member's forces imply.
func (b *Batch) checkAgainstForces(member *pb.Member, c *liveCase, s live.Support, source areaSource, factor float64) {
	a := b.loads.areas
	if !b.showsArea || c.pool == noPool || s.Factor != 0 {
		return
	}
	shown, most := b.shown[c.pool], s.Area
	switch {
	case source == areaOfCase:
		shown = b.areaShown(pool{{c}})
	case source != areaOfMember && c.storyLoad != noPool:
		most = max(most, b.shares[c.storyLoad].most)
	}
	if shown > mostCarried*most {
		psf := b.loads.trace.Units.ToUS(c.Live.Value*shown/most, "psf")
		if c.onRoof || a.fromForces() || psf >= nearUnreduciblePSF {
			b.used.addMisfit(misfit{member, c, most, shown})
		}
		return
	}
	if source == areaOfForces {
		return
	}

	// One area can serve several occupancies that lie side by side.
	shown = 0
	for i, p := range a.pools {
		if p[0][0].onRoof == c.onRoof {
			shown += b.shown[i]
		}
	}
	least := leastCarried
	if s.Element() == pb.Element_ELEMENT_INTERIOR_COLUMN && s.Floor.GetElement() != pb.Element_ELEMENT_UNSPECIFIED {
		least = leastInterior
	}
	if !(shown < least*s.Area) || b.shown[c.pool] == 0 || !b.showsWholeArea(c.onRoof) {
		return
	}
	var lacking fault.List
	smaller := s
	smaller.Area = shown
	if c.reducer.Factor(smaller, &lacking, nil) > factor+notableChange {
		b.used.addMisfit(misfit{member, c, s.Area, shown})
	}
}

// showsWholeArea reports whether the member's forces account for all of its floor, or of its roof.
// They do not for one piece of a meshed beam, or under a load that is not one uniform load.
func (b *Batch) showsWholeArea(onRoof bool) bool {
	a, first, last := b.loads.areas, 0.0, 0.0
	for i := range b.loads.cases {
		c := &b.loads.cases[i]
		if c.onRoof != onRoof || c.GetPartition() || c.GetCrane() {
			continue
		}
		if (c.pool == noPool || c.Group() != "") && b.isLoaded(c) {
			return false
		}
		first, last = first+b.effect(c, 0, a.shear), last+b.effect(c, b.stations-1, a.shear)
	}
	return b.kind != pb.MemberKind_MEMBER_KIND_BEAM || first*last < 0
}

// addMisfit keeps the worst misfit in each direction, for each case.
func (u *Usage) addMisfit(m misfit) {
	distance := func(m misfit) float64 { return max(m.shown/m.area, m.area/m.shown) }
	at := slices.IndexFunc(u.misfits, func(known misfit) bool {
		return known.of == m.of && known.isHeavier() == m.isHeavier()
	})
	if at < 0 {
		u.misfits = append(u.misfits, m)
	} else if distance(m) > distance(u.misfits[at]) {
		u.misfits[at] = m
	}
}

func (m misfit) warn(t *calc.Trace) {
	name, load := m.of.GetName(), m.of.Live.Value
	round := func(value float64) float64 { return math.Round(value*100) / 100 }
	if m.isHeavier() {
		t.Warn(notes.AppliedLoad.About(name), "",
			"The forces of member %.60q, and perhaps of others, are those of %s on its %s, "+
				"but %q is reduced as a load of %s. "+
				"Give the case the occupancy or the load that the model has, or correct the area.",
			m.member.GetId(), t.Quantity(round(load*m.shown/m.area), "psf"), t.Quantity(m.area, "ft2"), name,
			t.Quantity(load, "psf"))
		return
	}
	t.Warn(notes.AreaTooLarge.About(name), "",
		"Member %.60q, and perhaps others, has %q reduced on %s, but its forces are those of "+
			"%s at the project's loads. Check the area, its unit and the unit of force, "+
			"and that the model's load is not reduced already.",
		m.member.GetId(), name, t.Quantity(m.area, "ft2"), t.Quantity(round(m.shown), "ft2"))
}

// A comparison is of our reduction factors with the analysis program's own.
type comparison struct {
	// first and last are the ids of the members compared, and count how many they were.
	first, last   string
	count, agreed int
	higher        differences
	// lower has an entry for each case that is some member's most reduced.
	lower []differences
}

// differences counts the members whose factors differ in one direction, and spells out the first few.
type differences struct {
	loadCase string
	count    int
	examples []string
}

func (d *differences) add(member *pb.Member, ours float64) {
	d.count++
	if len(d.examples) < few {
		both := fmt.Sprintf("%.60q %.3f for %.3f", member.GetId(), ours, member.GetProgramArea().GetFactor())
		d.examples = append(d.examples, both)
	}
}

func (d differences) String() string {
	if d.count > len(d.examples) {
		return fmt.Sprintf("%s, such as %s", phrase.Count(d.count, "member"), strings.Join(d.examples, ", "))
	}
	return fmt.Sprintf("%s: %s", phrase.Count(d.count, "member"), strings.Join(d.examples, ", "))
}

// compareFactors compares the least of a member's floor factors with the analysis program's own.
func (b *Batch) compareFactors(member *pb.Member, factors []float64) {
	ours, theirs, loadCase := 1.0, member.GetProgramArea().GetFactor(), ""
	for i, factor := range factors {
		if !b.loads.cases[i].onRoof && factor < ours {
			ours, loadCase = factor, b.loads.names[i]
		}
	}
	c := &b.used.compared
	c.first, c.last, c.count = cmp.Or(c.first, member.GetId()), member.GetId(), c.count+1
	switch {
	case ours > theirs+sameFactor:
		c.higher.add(member, ours)
	case ours < min(theirs, 1)-sameFactor:
		at := slices.IndexFunc(c.lower, func(d differences) bool { return d.loadCase == loadCase })
		if at < 0 {
			at, c.lower = len(c.lower), append(c.lower, differences{loadCase: loadCase})
		}
		c.lower[at].add(member, ours)
	default:
		c.agreed++
	}
}

func (c comparison) note(t *calc.Trace) {
	// A large job has these notes for each batch, so each says which members it counts.
	among := ""
	if c.count > few {
		among = fmt.Sprintf(" That is of the %d from %.60q to %.60q.", c.count, c.first, c.last)
	}
	if c.agreed > 0 {
		t.Note(notes.LLRFCompared.Info("", "The reduction factor is the table's own LLRF in %s.%s",
			phrase.Count(c.agreed, "member"), among))
	}
	if c.higher.count > 0 {
		t.Note(notes.LLRFCompared.Info("", "Live load is reduced less than by the table's own LLRF in %s.%s "+
			"The usual causes are the roof in its areas, a load that has no occupancy, "+
			`and the KLL taken where "areas" names no element for columns or beams.`, c.higher, among))
	}
	for _, lower := range c.lower {
		t.Warn(notes.BelowLLRF.About(lower.loadCase), "",
			"Live load is reduced more than by the table's own LLRF in %s.%s Check their elements and areas.",
			lower, among)
	}
}
