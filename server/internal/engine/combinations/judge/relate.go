package judge

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/loadstone-eng/loadstone/proto/casename"
	"github.com/loadstone-eng/loadstone/proto/fold"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

var directions = map[string]pb.Direction{"x": pb.Direction_DIRECTION_X, "y": pb.Direction_DIRECTION_Y}

// relate proposes which cases act together, and which in each other's place.
func relate(drafts []*draft) {
	for _, d := range drafts {
		switch {
		case d.keys.GetWith() != "" || d.keys.GetGroup() != "":
		case d.loadType == notional:
			d.tieNotional(drafts)
		case d.loadType == snow:
			d.placeSnow(drafts)
		case casename.IsLateral(d.loadType) && d.part != nil:
			d.placePart(drafts)
		}
	}
	// Wind torsion needs wind cases 2 to 4, and those need directions.
	if slices.ContainsFunc(drafts, func(d *draft) bool { return d.loadType == wind && d.keys.GetTorsion() }) {
		for _, d := range drafts {
			if d.loadType == wind && d.part == nil {
				d.direct(d.byName.Axis)
			}
		}
	}
}

func (d *draft) direct(axis string) {
	if d.keys.Direction = cmp.Or(d.keys.GetDirection(), directions[axis]); d.keys.GetDirection() == 0 {
		d.Blanks = append(d.Blanks, "direction")
	}
}

// tieNotional ties a notional load to the gravity case that its name points to.
func (d *draft) tieNotional(drafts []*draft) {
	if d.byName.Sense < 0 {
		d.keys.Type, d.Basis = "", ""
		d.ask("It is a notional load in the negative sense. Each is tried both ways, so if there is one "+
			"in the positive sense, move this one to ignore.", "type")
		return
	}
	named, loadType := fold.Letters(d.byName.Gravity, ""), casename.Read(d.byName.Gravity).Type
	isGravity := func(other *draft) bool { return slices.Contains(gravityTypes, other.loadType) }
	gravity := cmp.Or(
		only(drafts, func(other *draft) bool { return isGravity(other) && fold.Letters(other.name, "") == named }),
		only(drafts, func(other *draft) bool { return isGravity(other) && other.loadType == loadType }),
	)
	if gravity == nil {
		d.Blanks = append(d.Blanks, "with")
	} else {
		d.keys.With = gravity.name
	}
	d.direct(cmp.Or(d.byName.Axis, casename.ReadAs(d.spelled, wind).Axis))
}

// placeSnow adds drifts to the one balanced load, and makes its other arrangements alternatives to it.
func (d *draft) placeSnow(drafts []*draft) {
	const alternatives = "snow"
	if !slices.ContainsFunc(drafts, func(other *draft) bool { return other != d && other.loadType == snow }) {
		return
	}
	balanced := only(drafts, (*draft).isBalanced)
	isArrangement := func(other *draft) bool { return other.loadType == snow && other.has(casename.Arrangement) }
	switch {
	case balanced == nil, d.has(casename.Partial):
		d.ask(`Say whether it is an alternative to the other snow cases ("group"), or acts with one ("with").`)
	case d.part != nil:
		d.keys.With = balanced.name
	case slices.ContainsFunc(drafts, isArrangement):
		d.keys.Group = alternatives
	}
}

// placePart ties a torsion to the one whole load along its axis. For any other part, it asks the engineer.
func (d *draft) placePart(drafts []*draft) {
	isWhole := func(other *draft) bool { return other.loadType == d.loadType && other.part == nil }
	whole := only(drafts, func(other *draft) bool { return other.isRestOf(d.finding) })
	if whole != nil && d.has(casename.Torsion) && !d.keys.GetSpectrum() {
		d.keys.With, d.keys.Torsion = whole.name, true
		return
	}
	other := slices.IndexFunc(drafts, isWhole)
	if other < 0 {
		other = slices.IndexFunc(drafts, func(other *draft) bool { return other != d && other.loadType == d.loadType })
	}
	areSeveral := slices.ContainsFunc(drafts, isWhole) && only(drafts, isWhole) == nil
	isNameTaken := slices.ContainsFunc(drafts, func(other *draft) bool { return other.name == wind })
	if areSeveral && d.goesWithAny() && drafts[other].keys.GetGroup() == "" && !isNameTaken {
		d.ask(fmt.Sprintf("Going by %s, it is %s, which acts together with another case, and not in its place. "+
			`Write "with: %s", to add it once to whichever wind acts; `+
			"or name a group of its own, to let it act alone too.",
			d.evidenceFor(d.part.trait), d.part.noun, wind), "group")
	} else if other >= 0 {
		d.ask(fmt.Sprintf("Going by %s, it is %s, which acts together with another case, and not in its place. "+
			"Name a group of its own, to add it to any of the others; "+
			`or write "with: %s", to add it to that case alone.`,
			d.evidenceFor(d.part.trait), d.part.noun, cmp.Or(whole, drafts[other]).name), "group")
	}
}
