package pluginhost

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pluginpb "github.com/loadstone-eng/loadstone/proto/loadstone/plugin/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

var (
	jurisdictionName = regexp.MustCompile(`^` + namePattern + `$`)
	factName         = regexp.MustCompile(`^[a-z0-9]+(?:[-_][a-z0-9]+)*$`)
)

func checkDescription(from source, jurisdictions []*pb.Jurisdiction) *fault.List {
	var faults fault.List
	if len(jurisdictions) == 0 {
		faults.Add(fault.Required, "", "it serves no jurisdiction")
	}
	seen := map[string]bool{}
	for _, j := range jurisdictions {
		name := j.GetName()
		switch {
		case !jurisdictionName.MatchString(name) || slices.Contains(rules.Codes(), name):
			faults.Add(fault.OutOfRange, "name", `must be lower-case words joined by "-", and no edition's, not %q`,
				name)
		case from.folder != "" && name != from.name:
			faults.Add(fault.OutOfRange, "name", "must be that of its folder, %q, not %q", from.name, name)
		case from.name != foldersName && !slices.Contains(stems(name), from.name):
			faults.Add(fault.OutOfRange, "name", "only a program called %s%s can serve %q", programPrefix, name, name)
		case seen[name]:
			faults.Add(fault.Duplicate, "name", "%q is served twice", name)
		}
		seen[name] = true
		faults.Merge(name, checkJurisdiction(j))
	}
	return &faults
}

func checkJurisdiction(j *pb.Jurisdiction) error {
	var faults fault.List
	require := func(field string, texts ...string) {
		if len(texts) == 0 || slices.Contains(texts, "") {
			faults.Add(fault.Required, field, "is required")
		}
	}
	require("title", j.GetTitle())
	require("version", j.GetVersion())
	// Allow an edition that this version of Loadstone lacks, since a later version may have it.
	require("editions", j.GetEditions()...)
	for _, edition := range j.GetEditions() {
		if code := rules.Code(edition); code != edition && slices.Contains(rules.Codes(), code) {
			faults.Add(fault.UnknownName, "editions", "write %q as %s", edition, code)
		}
	}
	require("covers", j.GetCovers()...)
	require("omits", j.GetOmits()...)
	if count := len(j.GetEffective()); count > 0 && count != len(j.GetEditions()) {
		faults.Add(fault.WrongLength, "effective", "needs one date for each of the editions")
	}
	for _, day := range j.GetEffective() {
		checkDate(&faults, "effective", day, time.DateOnly)
	}
	if j.GetChecked() != "" {
		checkDate(&faults, "checked", j.GetChecked(), time.DateOnly, "2006-01")
	}
	if slices.Contains(j.GetWithin(), j.GetName()) {
		faults.Add(fault.Conflict, "within", "a jurisdiction cannot lie within itself")
	}
	seen := map[string]bool{}
	for _, fact := range j.GetFacts() {
		field := "facts[" + fact.GetName() + "]"
		if !factName.MatchString(fact.GetName()) || seen[fold.Slug(fact.GetName())] {
			faults.Add(fault.OutOfRange, field, `needs a name of its own, in lower-case words joined by "-" or "_"`)
		}
		seen[fold.Slug(fact.GetName())] = true
		require(field+".description", fact.GetDescription())
		faults.Merge(field, checkFact(fact))
	}
	return faults.Err()
}

func checkDate(faults *fault.List, field, date string, layouts ...string) {
	for _, layout := range layouts {
		if _, err := time.Parse(layout, date); err == nil {
			return
		}
	}
	faults.Add(fault.OutOfRange, field, "must be a date with the year first, such as 2025-12-31, not %q", date)
}

func checkFact(fact *pb.SiteFact) error {
	var faults fault.List
	if fact.GetType() == pb.FactType_FACT_TYPE_UNSPECIFIED {
		faults.Add(fault.Required, "type", "is required: text, number or flag")
	}
	if fact.GetUse() == pb.FactUse_FACT_USE_UNSPECIFIED {
		faults.Add(fault.Required, "use", "is required: amendments or snow")
	}
	rules.CheckUnit(&faults, "unit", fact.GetUnit())
	if fact.GetType() != pb.FactType_FACT_TYPE_NUMBER && (fact.GetUnit() != "" || fact.Min != nil || fact.Max != nil) {
		faults.Add(fault.NotApplicable, "", "only a number has a unit, a min or a max")
	}
	if fact.GetType() != pb.FactType_FACT_TYPE_TEXT && len(fact.GetChoices()) > 0 {
		faults.Add(fault.NotApplicable, "choices", "only a text has choices")
	}
	if faults.Err() == nil {
		readFact(&faults, "example", fact, ExampleOf(fact), rules.Units(pb.Units_UNITS_US), newSite("", ""))
	}
	return faults.Err()
}

// ExampleOf returns a value of a fact, as a user would type it.
func ExampleOf(fact *pb.SiteFact) string {
	switch {
	case fact.GetExample() != "":
		return fact.GetExample()
	case len(fact.GetChoices()) > 0:
		return fact.GetChoices()[0]
	case fact.GetType() == pb.FactType_FACT_TYPE_FLAG:
		return "true"
	}
	return ""
}

// describeWithLines writes out the faults in a folder's description, each with its line in the amendment file.
func describeWithLines(folder string, problems []*pb.Problem) string {
	const name = "amendments.yaml"
	// Only the positions are wanted. The plugin has read this file, whose formulas do not fit the message.
	text, _ := os.ReadFile(filepath.Join(folder, name))
	file := &pluginpb.AmendmentFile{}
	positions, _ := yamlpb.Unmarshal(text, file)
	var lines []string
	for _, problem := range problems {
		field := "jurisdiction." + strings.TrimPrefix(problem.GetField(), file.GetJurisdiction().GetName()+".")
		path := field
		for i, fact := range file.GetJurisdiction().GetFacts() {
			path = strings.Replace(path, "facts["+fact.GetName()+"]", fmt.Sprintf("facts[%d]", i), 1)
		}
		position, _ := positions.Find(path)
		lines = append(lines, fmt.Sprintf("%s:%d: %s: %s", name, max(position.Line, 1), field, problem.GetMessage()))
	}
	return strings.Join(lines, "\n")
}

// IsSameFact reports whether two spellings name one site fact.
func IsSameFact(a, b string) bool { return fold.Slug(a) == fold.Slug(b) }
