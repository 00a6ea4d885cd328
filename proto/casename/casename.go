// Package casename tells what the name of a load case suggests. The words are in dictionary.yaml.
package casename

import "slices"

// A Trait is something that a name says of a load, beside its type.
type Trait string

// The traits of dead load.
const (
	Superimposed Trait = "superimposed" // It is not the structure's own weight.
	Removable    Trait = "removable"    // It can be absent, as future, solar and collateral loads can.
)

// The traits of live load.
const (
	Floor        Trait = "floor" // It is a floor's, and not a roof's.
	NonReducible Trait = "non-reducible"
	Storage      Trait = "storage"
	Assembly     Trait = "assembly"
	Garage       Trait = "garage"
	Partition    Trait = "partition"
	Crane        Trait = "crane"
	Sway         Trait = "sway" // It is the side thrust or the traction of a crane, which acts either way.
	Moving       Trait = "moving"
	Machinery    Trait = "machinery" // Equipment or files, whose weight no table gives.
	Busy         Trait = "busy"      // A corridor, a stair or the like, which takes more than the rooms that it serves.
)

// The traits of snow.
const (
	Balanced    Trait = "balanced"
	Drift       Trait = "drift"
	Sliding     Trait = "sliding"
	Arrangement Trait = "arrangement" // It acts in place of the balanced load, as unbalanced snow does.
	Partial     Trait = "partial"
)

// The traits of wind and earthquake.
const (
	Spectrum Trait = "spectrum"
	Torsion  Trait = "torsion"  // It is the torsion alone, with no force.
	Internal Trait = "internal" // It is the internal pressure alone.
	Uplift   Trait = "uplift"
	Part     Trait = "part" // It is the load on one surface, such as a parapet.
	// whole marks a name such as "EX with torsion" or "Snow + Drift", whose case holds the main load too.
	whole Trait = "whole"
)

// The traits of any load.
const (
	// Doubtful marks a case that may not be a load to combine, as "EQX Drift" and "Wind Envelope" are not.
	Doubtful Trait = "doubtful"
	// Service marks a load for serviceability, or at the level of allowable stress design.
	Service Trait = "service"
	// Ice marks ice and the wind on it, which ASCE 7 keeps apart from D and W.
	Ice Trait = "ice"
	// Roof marks a load on the roof.
	Roof Trait = "roof"
)

// A Reading is what a name suggests. The zero Reading is that of a name that says nothing.
type Reading struct {
	// Type is the load type that the name makes plain, such as "Lr", or else empty.
	Type string
	// Fits lists the types that the name allows. It is empty if the name allows any. It is shared: do not change it.
	Fits []string
	// Axis is "x", "y", "z", "transverse", "longitudinal", "north-south", "east-west" or empty.
	Axis string
	// Sense is 1 or -1 if the name tells a direction from its opposite, and otherwise 0.
	Sense int
	// Gravity is the part of a notional load's name that stands for its gravity case, as "SDL" does in "N_SDL_X".
	Gravity string
	// PSF is the uniform load that the name gives, as "Live 125 psf" does, or 0.
	PSF float64
	// PSFIsBare says that the name has no unit, as in "LL125". In a metric project it may then be in kg/m2.
	PSFIsBare bool
	// Combination says that the name is that of a load combination, as "1.2D + 1.6L", "DL+LL" and "COMB3" are.
	Combination bool

	words []string
	// isUnderstood says that every word has a meaning for the load's type.
	isUnderstood bool
	traits       []Trait
}

// longestName is how many bytes of a name are read.
const longestName = 200

// Read reads the name of a load case.
func Read(name string) Reading { return ReadAs(name, "") }

// ReadAs reads the name of a case whose type is known, so that "Future" can be a dead load that is removable.
func ReadAs(name, loadType string) Reading { return remembered(question{name, loadType}, read) }

func read(q question) Reading {
	reading := Reading{Combination: isCombination(q.name)}
	if notional, ok := readNotional(q.name); ok && !reading.Combination {
		reading = notional
	} else if !reading.Combination {
		reading = readLoad(q.name, "")
	}
	if q.loadType == "" || q.loadType == "N" || q.loadType == reading.Type {
		return reading
	}
	return readLoad(q.name, q.loadType)
}

// Has reports whether the name shows any of the traits.
func (r Reading) Has(traits ...Trait) bool {
	return slices.ContainsFunc(traits, func(trait Trait) bool { return slices.Contains(r.traits, trait) })
}

// IsOwnWeight reports whether the name is plainly that of the structure's own dead load, as "DL" and "Self Weight" are.
func (r Reading) IsOwnWeight() bool { return r.Type == "D" && r.isUnderstood && !r.Has(Superimposed) }

// IsBare reports whether the name is no more than the symbol of dead or live load, as "DL" is.
func (r Reading) IsBare() bool {
	words := r.words
	if len(words) > 1 && isNumber(words[0]) {
		words = words[1:]
	}
	return len(words) == 1 && slices.Contains([]string{"d", "dl", "l", "ll"}, words[0])
}

// Opposes reports whether two loads act along one axis in opposite senses, as "Wind +X" and "Wind -X" do.
func (r Reading) Opposes(other Reading) bool {
	return r.Axis == other.Axis && r.Sense != other.Sense && min(r.Sense, other.Sense) < 0
}
