package folder

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pluginpb "github.com/loadstone-eng/loadstone/proto/loadstone/plugin/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// A stage is one of the host's three questions: the amendments, the ground snow load, and the roof snow load. A formula
// at a later stage can read more names.
type stage int

const (
	amending stage = iota
	onGround
	onRoof
)

// A name is something that a formula can read. Its value is a float64, a bool or a string.
type name struct {
	spelling string
	kind     pb.FactType
	choices  []string
	// listed gathers the choices while the tables are read, and spellings finds each however it is typed.
	listed    []string
	spellings map[string]string
	// known is the first stage that has its value.
	known stage

	// One of these says where the value comes from.
	fact     *pb.SiteFact
	variable func(*pluginpb.Roof) any
	value    *value
	column   *column
}

const (
	number = pb.FactType_FACT_TYPE_NUMBER
	flag   = pb.FactType_FACT_TYPE_FLAG
	text   = pb.FactType_FACT_TYPE_TEXT
)

// A value is a named formula.
type value struct {
	*pluginpb.NamedFormula
	formula *formula
}

var riskCategories = []string{"I", "II", "III", "IV"}

// variables returns the names for what a request says of the snow and the roof.
func variables() []*name {
	type roof = *pluginpb.Roof
	return []*name{
		{spelling: "pg", kind: number, known: onGround, variable: func(r roof) any { return r.GetPg() }},
		{spelling: "risk_category", kind: text, known: onGround,
			variable: func(r roof) any { return r.GetRiskCategory() },
			choices:  riskCategories},
		{spelling: "pf", kind: number, known: onRoof, variable: func(r roof) any { return r.GetPf() }},
		{spelling: "slope", kind: number, known: onRoof, variable: func(r roof) any { return r.GetSlope() }},
		{spelling: "rise", kind: number, known: onRoof, variable: func(r roof) any { return riseOf(r.GetSlope()) }},
		{spelling: "Ce", kind: number, known: onRoof, variable: func(r roof) any { return r.GetCe() }},
		{spelling: "Ct", kind: number, known: onRoof, variable: func(r roof) any { return r.GetCt() }},
		{spelling: "Is", kind: number, known: onRoof, variable: func(r roof) any { return r.GetImportance() }},
		{spelling: "Cs", kind: number, known: onRoof, variable: func(r roof) any { return r.GetCs() }},
		{spelling: "slippery", kind: flag, known: onRoof, variable: func(r roof) any { return r.GetSlippery() }},
		{spelling: "gable", kind: flag, known: onRoof, variable: func(r roof) any { return r.GetGable() }},
	}
}

// riseOf turns degrees into a rise in 12. It rounds, so that 1 in 12 is 1 exactly
// even if its angle was typed as 4.764.
func riseOf(slope float64) float64 {
	const places = 1000
	return math.Round(12*math.Tan(slope*math.Pi/180)*places) / places
}

// keyword spells a name as formulas do: "Lookup elevation" is lookup_elevation.
func keyword(name string) string { return fold.Letters(name, "_") }

func (f *Folder) declare(at place, added *name) {
	key := keyword(added.spelling)
	if key == "" || f.names[key] != nil {
		f.fail(at, "the name %q is blank, or is taken already; choose another", added.spelling)
	}
	f.names[key] = added
}

func (f *Folder) declareFacts(positions yamlpb.Positions) {
	for _, variable := range variables() {
		f.declare(place{}, variable)
	}
	for i, fact := range f.file.GetJurisdiction().GetFacts() {
		at := placeOf(positions, fmt.Sprintf("jurisdiction.facts[%d]", i))
		if fact.GetType() == pb.FactType_FACT_TYPE_UNSPECIFIED {
			f.fail(at, "the fact %q needs a type: text, number or flag", fact.GetName())
		}
		spelling := strings.ReplaceAll(fact.GetName(), "-", "_")
		f.declare(at, &name{spelling: spelling, kind: fact.GetType(), choices: fact.GetChoices(), fact: fact})
	}
}

func (f *Folder) declareValues(written []*pluginpb.NamedFormula, positions yamlpb.Positions) {
	for i, named := range written {
		at := placeOf(positions, fmt.Sprintf("values[%d].formula", i))
		compiled := f.compile(at, named.GetFormula(), anyKind, onRoof)
		if compiled == nil {
			return
		}
		isStep := named.GetDescription() != ""
		if isStep && compiled.kind != number || !isStep && named.GetUnit() != "" {
			f.fail(at, "only a number has a description, and only one with a description has a unit")
		}
		f.declare(at, &name{
			spelling: named.GetName(), kind: compiled.kind, known: compiled.needs, value: &value{named, compiled},
		})
	}
}

// inferFactUses works out whether each fact is needed for amendments or only for snow, unless the file says.
func (f *Folder) inferFactUses(positions yamlpb.Positions) {
	uses := map[*name]pb.FactUse{}
	for _, a := range f.amendments {
		for read := range a.reads() {
			if a.stage == amending {
				uses[read] = pb.FactUse_FACT_USE_AMENDMENTS
			} else if uses[read] == pb.FactUse_FACT_USE_UNSPECIFIED {
				uses[read] = pb.FactUse_FACT_USE_SNOW
			}
		}
	}
	for i, fact := range f.file.GetJurisdiction().GetFacts() {
		at := placeOf(positions, fmt.Sprintf("jurisdiction.facts[%d]", i))
		named := f.names[keyword(fact.GetName())]
		use, isRead := uses[named]
		switch {
		case !isRead:
			f.warnUnused(at, "the fact "+fact.GetName())
			use, fact.Optional = pb.FactUse_FACT_USE_SNOW, true
		case use == pb.FactUse_FACT_USE_AMENDMENTS && fact.GetUse() == pb.FactUse_FACT_USE_SNOW:
			f.fail(at, `%s is read by an amendment that is no snow rule, so it cannot say "use: snow"`, fact.GetName())
		}
		if fact.GetUse() == pb.FactUse_FACT_USE_UNSPECIFIED {
			fact.Use, fact.OnDemand = use, use == pb.FactUse_FACT_USE_AMENDMENTS
		}
		for _, a := range f.amendments {
			if fact.GetOnDemand() && !fact.GetOptional() && a.reads()[named] {
				a.required = append(a.required, named)
			}
		}
	}
	for _, key := range sortedKeys(f.names) {
		if named := f.names[key]; named.value != nil && uses[named] == pb.FactUse_FACT_USE_UNSPECIFIED {
			f.warnUnused(named.value.formula.at, "the value "+named.spelling)
		}
	}
}

// warnUnused adds a warning to every result, about a fact or a value that no amendment reads.
func (f *Folder) warnUnused(at place, what string) {
	warning := notes.Ignored.About(what).Warning("",
		"%v: %s has no effect, since no amendment reads it.", at, what)
	f.file.Warnings = append(f.file.Warnings, warning)
}

func sortedKeys[V any](byName map[string]V) []string { return slices.Sorted(maps.Keys(byName)) }
