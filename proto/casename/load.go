package casename

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	// arithmetic matches a factor or a sum, as in "1.2 Dead" and "D+D2". A load such as "2.5 kPa" is neither.
	arithmetic = regexp.MustCompile(`(^|[-+( ])[01]?[.,]\d+ ?[*x]? ?(?i:[dlwes])|^\d+[A-Z]$|` +
		`[[:alnum:]] *\+ *([A-DF-WZa-df-wz\d]|[Ee][QqXxYy])`)
	// positive matches a plus that is a direction's, and no sum's, as in "Wind +Z" and "WX+VE".
	positive = regexp.MustCompile(`(?i)\+ ?(z|ve)($|[^a-z])`)
	// joined matches a sign that joins two words.
	joined = regexp.MustCompile(`(?i)[a-z\d] ?[+&] ?(t|dr|sl)`)
	// signed matches the sign of a direction. A sign before an eccentricity, as in "EX+e", is not one.
	signed = regexp.MustCompile(`(?i)^([-+])|([-+]) ?[xyz]($|[^a-z])|([-+])\)?$`)
)

// storageLoads are the usual heavy loads of IBC Table 1607.1, in psf. Any other number that ends a name may only count
// the cases.
var storageLoads = map[string]float64{"125": 125, "150": 150, "250": 250}

// readLoad reads a name as that of one load, of the given type if there is one.
func readLoad(name, loadType string) Reading {
	r := Reading{words: wordsOf(name)}
	if at := slices.Index(r.words, "psf"); at > 0 && !strings.ContainsAny(name, ".,") {
		psf, _ := strconv.ParseUint(r.words[at-1], 10, 16) // A word that is no number gives 0.
		r.PSF = float64(psf)
	} else if last := len(r.words) - 1; last > 0 && storageLoads[r.words[last]] > 0 {
		r.PSF, r.PSFIsBare = storageLoads[r.words[last]], true
	}
	likely, isSure := loadType, true
	if loadType == "" {
		r.Fits, isSure = typesOf(r.words)
		if len(r.Fits) == 0 {
			return r
		}
		likely = r.Fits[0]
	}
	r.qualify(likely)
	if IsLateral(likely) || likely == "T" {
		r.qualifyLateral(name)
	}
	r.dropPartsOfWhole(name)
	if !r.Has(Crane) {
		r.traits = slices.DeleteFunc(r.traits, func(trait Trait) bool { return trait == Sway })
	}
	if loadType == "" && likely == "L" {
		likely, isSure = r.floorOrRoof(isSure)
	}
	if arithmetic.MatchString(positive.ReplaceAllString(name, " ")) && !r.Has(whole) {
		r.traits = append(r.traits, Doubtful)
	}
	if isSure && !r.Has(Doubtful, Ice) || loadType != "" {
		r.Type = likely
	}
	return r
}

// qualify gathers what the words say of a load of one type.
func (r *Reading) qualify(loadType string) {
	var axes []string
	r.isUnderstood = true
	// The first symbol of the load's own type is not also a direction, as the E of "EX" is not east.
	isNamed := slices.ContainsFunc(r.words, func(word string) bool { return names(word, loadType, asWord) })
	// Beside a model's axis, as in "WX+e", a letter is no point of the compass.
	hasModelAxis := slices.ContainsFunc(r.words, func(word string) bool {
		return slices.ContainsFunc(dictionary()[word], func(m meaning) bool { return len(m.Axis) == 1 })
	})
	for _, word := range r.words {
		isTheSymbol := !isNamed && names(word, loadType, asSymbol)
		isNamed = isNamed || isTheSymbol
		understood := isNumber(word)
		for _, m := range dictionary()[word] {
			if !m.appliesTo(loadType) || isTheSymbol && m.Types == nil {
				continue
			}
			understood = true
			r.traits = append(r.traits, m.Traits...)
			if hasModelAxis && len(m.Axis) > 1 {
				continue
			}
			if m.Axis != "" && !slices.Contains(axes, m.Axis) {
				axes = append(axes, m.Axis)
			}
			if m.Sense != 0 {
				r.Sense = m.Sense
			}
		}
		r.isUnderstood = r.isUnderstood && understood
	}
	if len(axes) == 1 {
		r.Axis = axes[0]
	}
}

// qualifyLateral reads the signs in a name. The drift of a lateral load is the building's, and no snow drift.
func (r *Reading) qualifyLateral(name string) {
	if match := signed.FindStringSubmatch(strings.TrimSpace(name)); match != nil && r.Sense == 0 {
		r.Sense = 1
		if match[1]+match[2]+match[4] == "-" {
			r.Sense = -1
		}
	}
	r.traits = slices.DeleteFunc(r.traits, func(trait Trait) bool { return trait == Drift })
}

// dropPartsOfWhole takes the trait of a part away from a case that holds the main load too,
// as "EX+Torsion", "Wind X +GCpi" and "Balanced and Drift" do.
func (r *Reading) dropPartsOfWhole(name string) {
	isPart := func(trait Trait) bool {
		return trait == Torsion || trait == Internal || trait == Drift || trait == Sliding
	}
	if !slices.ContainsFunc(r.traits, isPart) {
		return
	}
	if r.Has(whole, Balanced, Arrangement) || joined.MatchString(name) || r.Has(Internal) && r.Axis != "" {
		r.traits = append(slices.DeleteFunc(r.traits, isPart), whole)
	}
}

// floorOrRoof settles the type of a live load.
func (r *Reading) floorOrRoof(isSure bool) (string, bool) {
	switch {
	case r.Has(Floor) && slices.Contains(r.Fits, "Lr"): // A roof terrace takes floor live load too.
		r.Fits = []string{"L"}
	case r.Has(Roof) && slices.Contains(r.Fits, "Lr") && r.isUnderstood && !r.Has(Machinery):
		r.Fits = []string{"Lr"}
		return "Lr", true
	case r.Has(Roof) && !r.Has(Floor):
		return "L", false
	}
	return "L", isSure
}

func isNumber(word string) bool { return word[0] >= '0' && word[0] <= '9' }

// names reports whether a word names a load of a type, at a rank.
func names(word, loadType string, at rank) bool {
	return slices.ContainsFunc(dictionary()[word], func(m meaning) bool {
		return m.rank == at && slices.Contains(m.Types, loadType)
	})
}

// loadsAt returns the meanings that name a load at one rank, in the name's order.
func loadsAt(words []string, at rank) (loads []meaning) {
	for _, word := range words {
		for _, m := range dictionary()[word] {
			if m.Types != nil && m.rank == at {
				loads = append(loads, m)
			}
		}
	}
	return loads
}

// typesOf returns the types that a name's words allow, the likeliest first, and whether that one is plain.
func typesOf(words []string) (fits []string, isSure bool) {
	if loads := loadsAt(words, asWord); loads != nil {
		return common(loads)
	}
	things := loadsAt(words, asThing)
	for _, symbol := range loadsAt(words, asSymbol) {
		probe := Reading{words: words}
		probe.qualify(symbol.Types[0])
		// An axis leaves no doubt of "EQX Podium". But "EX Wall" is an existing wall.
		hasAxis := len(probe.Axis) == 1 && !slices.Contains(words, "e") && things == nil
		if probe.isUnderstood || hasAxis {
			return common(append([]meaning{symbol}, things...))
		}
	}
	// "W Cladding" can be the wind on it, or the cladding on the west.
	if things == nil || slices.ContainsFunc(loadsAt(words, asSymbol), func(symbol meaning) bool {
		fits, _ := common(append([]meaning{symbol}, things...))
		return fits == nil
	}) {
		return nil, false
	}
	return common(things)
}

// common returns the types that all the meanings allow, and whether the first of them is plain.
func common(loads []meaning) (fits []string, isSure bool) {
	for _, loadType := range loads[0].Types {
		if !slices.ContainsFunc(loads, func(m meaning) bool { return !m.appliesTo(loadType) }) {
			fits = append(fits, loadType)
		}
	}
	proposesFirst := func(m meaning) bool { return !m.Unsure && m.Types[0] == fits[0] }
	return fits, len(fits) == 1 || len(fits) > 1 && slices.ContainsFunc(loads, proposesFirst)
}
