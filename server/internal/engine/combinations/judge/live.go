package judge

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/loadstone-eng/loadstone/proto/casename"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/loads/live"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

// reliefOf returns how far the project reduces a case on a member that has an area.
func (ch *checker) reliefOf(c *checkedCase) relief {
	if c.Live.Value == 0 || c.GetPartition() || c.GetCrane() || c.Reducible != nil && !c.GetReducible() {
		return noRelief
	}
	load, fork := c.Live, ch.t.Fork()
	load.AssumeOrdinary(fork, c.Symbol == roofLive)
	most := noRelief
	for _, method := range ch.project.Reductions {
		most = max(most, reliefBy(live.NewReducer(fork, "", load, method)))
	}
	return most
}

func reliefBy(reducer live.Reducer) relief {
	if _, never := reducer.(live.Unreduced); never {
		return noRelief
	}
	switch live.ClassOf(reducer) {
	case pb.ReductionRule_REDUCTION_RULE_HEAVY, pb.ReductionRule_REDUCTION_RULE_GARAGE:
		return limitedRelief
	default:
		return fullRelief
	}
}

func (ch *checker) reducedTwice(c *checkedCase) string {
	if !c.file.GetReduced() && !c.file.GetMaybeReduced() || ch.reliefOf(c) == noRelief {
		return ""
	}
	return fmt.Sprintf("The live load %q may be reduced already by %s, and the project reduces it again. "+
		`Give it "reducible: false".`, c.name, c.source())
}

// lighterUse warns of a live load that is reduced, or given an f1 of 0.5, beyond what its use allows.
func (ch *checker) lighterUse(c *checkedCase) string {
	if c.Live.Value == 0 {
		return ""
	}
	for _, u := range uses {
		evidence := c.evidenceFor(u.trait)
		if evidence == "" || u.isRowOf(c.Live.Occupancy) || u.byLoad && c.Load != nil {
			continue
		}
		if how := ch.excess(c, u); how != "" {
			return fmt.Sprintf("Going by %s, case %q is %s, but the project %s. %s", evidence, c.name, u.noun, how,
				u.cure)
		}
	}
	return ""
}

// excess says how a project treats a case more lightly than a use allows, or is empty.
func (ch *checker) excess(c *checkedCase, u use) string {
	switch reduction := ch.reliefOf(c); {
	case reduction > u.most && u.most == noRelief:
		return "reduces it"
	case reduction > u.most:
		return "reduces it as it does an ordinary floor's"
	case c.TakesHalf && !u.takesHalf:
		return "takes half of it beside other loads"
	case u.trait == casename.Busy && reduction != noRelief && ch.derivesAreas() && ch.underWaiver(c):
		return fmt.Sprintf("finds its areas from a load of only %s", ch.t.Quantity(c.Live.Value, "psf"))
	}
	return ""
}

func (ch *checker) derivesAreas() bool {
	return ch.project.GetAreas().GetSource() == pb.AreaSource_AREA_SOURCE_FORCES
}

// underWaiver reports whether a load is a floor load that is too light for the code to waive partition load.
func (ch *checker) underWaiver(c *checkedCase) bool {
	return c.Live.Value < ch.t.Units.Of(rules.Partitions.Waiver.Of(ch.t.Rules.Provision(rules.Partitions.ID)))
}

// lighterLoad finds a name such as "Live 125 psf" on a case that is given the relief of a lesser load.
func (ch *checker) lighterLoad(c *checkedCase) string {
	const rounding = 1.02 // of the table's SI figures
	if c.byName.PSFIsBare && ch.t.Units.IsSI() {
		return ""
	}
	if c.Live.Value == 0 || c.byName.PSF <= rounding*ch.t.Units.ToUS(c.Live.Value, "psf") {
		return ""
	}
	named := *c
	named.Live.Value = ch.t.Units.FromUS(c.byName.PSF, "psf")
	reduction := ch.reliefOf(c)
	heavy := rules.F1.Heavy.Of(ch.t.Rules.Provision(rules.F1.ID)).GetValue()
	isOverReduced := reduction > ch.reliefOf(&named) || reduction != noRelief && ch.derivesAreas()
	isWronglyHalved := c.TakesHalf && c.byName.PSF > heavy
	if !isOverReduced && !isWronglyHalved {
		return ""
	}
	return fmt.Sprintf(`Going by its name, case %q is %s, but the project takes it for %s. Give it its "load".`,
		c.name, ch.t.Quantity(named.Live.Value, "psf"), ch.t.Quantity(c.Live.Value, "psf"))
}

// rowWithPartitions returns the row of the floors that are taken to have partitions, or nil.
func (ch *checker) rowWithPartitions() *pb.Occupancy {
	for _, row := range ch.t.Rules.Rules().GetOccupancies() {
		if row.GetPartitions() {
			return row
		}
	}
	return nil
}

// partitionsWithin finds a load such as 65 psf on offices, which is the table's with the partitions added.
func (ch *checker) partitionsWithin(c *checkedCase) string {
	// The code's 15 psf was 20 before 2006, and many engineers still use that. Both bounds have room for SI rounding.
	const least, most = 0.9, 1.45
	if c.Symbol != floorLive || c.Load == nil || c.Live.Assembly || !ch.underWaiver(c) {
		return ""
	}
	row := cmp.Or(c.Live.Occupancy, ch.rowWithPartitions())
	rule := ch.t.Rules.Provision(rules.Partitions.ID)
	tabulated := ch.t.Units.Of(row.GetUniform())
	share := (c.Live.Value - tabulated) / ch.t.Units.Of(rules.Partitions.Load.Of(rule))
	hasOwnCase := slices.ContainsFunc(ch.cases, func(other *checkedCase) bool {
		return other.GetPartition() || other.alone.Has(casename.Partition) || other.byName.Has(casename.Partition)
	})
	if tabulated == 0 || !(least <= share && share <= most) || hasOwnCase || ch.reliefOf(c) != fullRelief {
		return ""
	}
	return fmt.Sprintf("Case %q is %s, which looks like the %s of %s with the partitions added, "+
		"and all of it is reduced. Partition load is not reduced (%s): "+
		`give it a case of its own, with "partition: true".`,
		c.name, ch.t.Quantity(c.Live.Value, "psf"), ch.t.Quantity(tabulated, "psf"), row.GetId(), rule.GetClause())
}
