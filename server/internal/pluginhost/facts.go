package pluginhost

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pluginpb "github.com/loadstone-eng/loadstone/proto/loadstone/plugin/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

const maxFacts = 100

func factField(name string) string { return "site[" + name + "]" }

func newSite(jurisdiction, code string) *pluginpb.Site {
	return &pluginpb.Site{
		Jurisdiction: jurisdiction, Code: code, Texts: map[string]string{}, Numbers: map[string]float64{},
		Flags: map[string]bool{},
	}
}

// readFacts gives each jurisdiction the facts that it declares. A fact for snow, or one that is on demand, is checked
// if it is given. If it is missing, that is reported only when it is needed.
func readFacts(jurisdictions []*jurisdiction, scope *pb.Scope, unread []string) error {
	if len(scope.GetSite()) > maxFacts {
		return fault.New(fault.LimitExceeded, "site", "has %d facts, and the limit is %d",
			len(scope.GetSite()), maxFacts)
	}
	var problems fault.List
	var declared []string
	for _, j := range jurisdictions {
		for _, fact := range j.GetFacts() {
			declared = append(declared, fact.GetName())
		}
	}
	given := map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(scope.GetSite())) {
		if _, twice := given[fold.Slug(key)]; twice {
			problems.Add(fault.Duplicate, factField(key), "is given twice")
		} else if len(declared) > 0 && !slices.ContainsFunc(declared, func(name string) bool {
			return fold.Slug(name) == fold.Slug(key)
		}) {
			problems.Unknown(factField(clip(key)), "site fact", clip(key), declared)
		}
		given[fold.Slug(key)] = scope.GetSite()[key]
	}
	units := rules.Units(scope.GetUnits())
	for _, j := range jurisdictions {
		j.forAmendments, j.forSnow = newSite(j.GetName(), j.code), newSite(j.GetName(), j.code)
		for _, fact := range j.GetFacts() {
			text, ok := given[fold.Slug(fact.GetName())]
			forAmendments := fact.GetUse() == pb.FactUse_FACT_USE_AMENDMENTS
			switch {
			case ok && forAmendments:
				readFact(&problems, factField(fact.GetName()), fact, text, units, j.forSnow, j.forAmendments)
			case ok:
				readFact(&problems, factField(fact.GetName()), fact, text, units, j.forSnow)
			case forAmendments && fact.GetOnDemand():
				j.unread = unread
				reportMissing(&j.missingOnDemand, j.GetName(), fact, units)
			case fact.GetOptional():
			case forAmendments:
				reportMissing(&problems, j.GetName(), fact, units)
			default:
				reportMissing(&j.missingForSnow, j.GetName(), fact, units)
			}
		}
	}
	return problems.Err()
}

// refusal returns the plugin's problems as an error. A missing fact gets the host's words, which give its unit.
func (j *jurisdiction) refusal(problems []*pb.Problem) error {
	for _, missing := range j.missingOnDemand.Problems() {
		if len(problems) == 1 && problems[0].GetField() == missing.GetField() &&
			problems[0].GetReason() == missing.GetReason() {
			return &fault.Error{Problems: []*pb.Problem{missing}}
		}
	}
	return refusal(j.GetName(), problems)
}

func reportMissing(problems *fault.List, jurisdiction string, fact *pb.SiteFact, units rules.Units) {
	what := fact.GetDescription()
	if fact.GetUnit() != "" {
		what += " (" + units.Name(fact.GetUnit()) + ")"
	}
	problems.Add(fault.Required, factField(fact.GetName()), "is required by %s: %s", jurisdiction, what)
}

// readFact puts what the user typed into each of sites, typed and in US units.
func readFact(
	problems *fault.List, field string, fact *pb.SiteFact, text string, units rules.Units, sites ...*pluginpb.Site,
) {
	text = strings.TrimSpace(text)
	if text == "" || len(text) > maxTextBytes {
		problems.Add(fault.Required, field, "needs a value, of at most %d bytes", maxTextBytes)
		return
	}
	for _, site := range sites {
		switch fact.GetType() {
		case pb.FactType_FACT_TYPE_NUMBER:
			site.Numbers[fact.GetName()] = readNumber(problems, field, fact, text, units)
		case pb.FactType_FACT_TYPE_FLAG:
			site.Flags[fact.GetName()] = readFlag(problems, field, text)
		default:
			site.Texts[fact.GetName()] = readChoice(problems, field, fact, text)
		}
	}
}

func readNumber(problems *fault.List, field string, fact *pb.SiteFact, text string, units rules.Units) float64 {
	unit := units.Name(fact.GetUnit())
	digits := strings.TrimSpace(strings.TrimSuffix(strings.Replace(text, "\u2212", "-", 1), unit))
	typed, err := strconv.ParseFloat(digits, 64)
	if err != nil || math.IsNaN(typed) || math.Abs(typed) > maxMagnitude {
		problems.Add(fault.OutOfRange, field, "%q is not a number%s; write it like 1250.5, with no thousands separator",
			text, strings.TrimSuffix(" of "+unit, " of "))
		return 0
	}
	value := typed
	if units.IsSI() {
		// Rounded so that 304.8 m is 1000 ft exactly, and on the right side of a limit there.
		// Parsing cannot fail, since the text is a number that was just formatted.
		value, _ = strconv.ParseFloat(fmt.Sprintf("%.12g", units.ToUS(typed, fact.GetUnit())), 64)
	}
	limit := func(us float64) string {
		return strings.TrimSpace(calc.Number(units.FromUS(us, fact.GetUnit())) + " " + unit)
	}
	if fact.Min != nil && value < fact.GetMin() {
		problems.Add(fault.OutOfRange, field, "must be at least %s, not %v", limit(fact.GetMin()), typed)
	}
	if fact.Max != nil && value > fact.GetMax() {
		problems.Add(fault.OutOfRange, field, "must be at most %s, not %v", limit(fact.GetMax()), typed)
	}
	return value
}

func readFlag(problems *fault.List, field, text string) bool {
	switch fold.Slug(text) {
	case "true", "yes":
		return true
	case "false", "no":
	default:
		problems.Add(fault.OutOfRange, field, "%q is neither true nor false", text)
	}
	return false
}

func readChoice(problems *fault.List, field string, fact *pb.SiteFact, text string) string {
	if len(fact.GetChoices()) == 0 || slices.Contains(fact.GetChoices(), text) {
		return text
	}
	folded := fold.Slug(text)
	for _, choice := range fact.GetChoices() {
		if fold.Slug(choice) == folded {
			return choice
		}
	}
	problems.Unknown(field, fact.GetName(), text, fact.GetChoices())
	return ""
}

// unaskedNote warns of site facts in a request under rules that ask for none.
// Where they ask for some, a stray one is likely a slip, and so an error.
func unaskedNote(scope *pb.Scope) *pb.Note {
	why := "its jurisdictions ask for none"
	if len(scope.GetJurisdictions()) == 0 {
		why = "it names no jurisdiction"
	}
	names := clip(strings.Join(slices.Sorted(maps.Keys(scope.GetSite())), ", "))
	return notes.SiteUnused.About(names).Warning("",
		"The request's site facts (%s) were not used, because %s.", names, why)
}
