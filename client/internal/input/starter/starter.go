// Package starter drafts a project file from the cases in a force table, as the server proposes them.
package starter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/client"
	"github.com/loadstone-eng/loadstone/client/internal/input/forces"
	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/input/programs"
	"github.com/loadstone-eng/loadstone/client/internal/input/text"
	"github.com/loadstone-eng/loadstone/proto/casename"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/suggest"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// Settings is what the user has said already. Any field can be empty but Method.
type Settings struct {
	Code, Method, Units string
	Jurisdictions       []string
	// Areas is a source of tributary areas.
	Areas string
	// Occupancies gives the occupancy of cases by name, and Occupancy that of the other floor live loads.
	Occupancies map[string]string
	Occupancy   string
	SDS, Rho    *float64
	// Types gives the type of cases by name, or "ignore".
	Types   map[string]string
	Sheets  []string
	Columns *layout.Mapping
}

// A Draft is a project file, in which what could not be told is left blank.
type Draft struct {
	Settings
	// UnitsFrom is the table's unit that Units follows, if any.
	UnitsFrom string
	Cases     []Case
	Ignore    []string
	// SnowBasis and WindBasis are the levels that the rules expect, or are empty if the user must say.
	SnowBasis, WindBasis string
	// Unmarked lists the cases that would look no different if they were combinations.
	Unmarked []string
	Notes    notes.List

	// unsettled says what the jurisdictions still need.
	unsettled []string
}

// New drafts a project.
func New(
	ctx context.Context, server pb.LoadstoneServiceClient, survey *forces.Survey, settings Settings,
) (*Draft, error) {
	d := &Draft{Settings: settings}
	var names []string
	for _, c := range survey.Cases {
		names = append(names, c.Name)
	}
	given, typesErr := byIndex("--type", settings.Types, names)
	occupancies, occupanciesErr := byIndex("--occupancy", settings.Occupancies, names)
	if err := errors.Join(typesErr, occupanciesErr); err != nil {
		return nil, err
	}
	var combinations []string
	var kept []*forces.Case
	request := &pb.ProposeCasesRequest{Occupancy: settings.Occupancy}
	for i, found := range survey.Cases {
		switch {
		case strings.EqualFold(given[i], "ignore"), given[i] == "" && programs.IsInternalCase(found.Name):
			d.Ignore = append(d.Ignore, found.Name)
		case given[i] == "" && found.Unmarked && survey.Model.DefinesCombination(found.Name),
			given[i] == "" && isCombination(found, survey.Cases[:i]):
			d.Ignore, combinations = append(d.Ignore, found.Name), append(combinations, found.Name)
		default:
			kept, request.Cases = append(kept, found), append(request.Cases, askAbout(found, given[i], occupancies[i]))
			if found.Unmarked {
				d.Unmarked = append(d.Unmarked, found.Name)
			}
		}
	}
	if kept == nil && combinations != nil {
		return nil, survey.Place.Errorf("going by the names %s, %w",
			problem.Names(combinations), forces.ErrCombinationsOnly)
	}
	d.warnOfCombinations(survey, combinations)
	response, err := d.propose(ctx, server, request)
	if err != nil {
		return nil, err
	}
	d.SnowBasis, d.WindBasis = yamlpb.EnumName(response.GetSnowBasis()), yamlpb.EnumName(response.GetWindBasis())
	for i, found := range kept {
		inModel := survey.Model.LoadType(found.Name)
		d.Cases = append(d.Cases, draftCase(found, inModel, request.GetCases()[i], response.GetProposals()[i]))
	}
	if len(survey.Members) > 0 {
		d.keepReversing(kept)
	}
	d.nameLoadsLeftOut(survey)
	if err := d.offerAreas(survey); err != nil {
		return nil, err
	}
	if d.Units == "" {
		system, unit := layout.SystemOf(survey.Components)
		d.Units, d.UnitsFrom = yamlpb.EnumName(cmp.Or(system, pb.Units_UNITS_US)), unit
	}
	return d, nil
}

// DefaultCode is the edition that a draft starts with.
const DefaultCode = "ibc-2021"

// propose asks the server about the cases. A jurisdiction can need facts that a draft does not have
// yet, or be installed elsewhere. The proposal is then made without it, and states no level of load.
func (d *Draft) propose(
	ctx context.Context, server pb.LoadstoneServiceClient, request *pb.ProposeCasesRequest,
) (*pb.ProposeCasesResponse, error) {
	request.Scope = &pb.Scope{Code: d.Code, Jurisdictions: d.Jurisdictions}
	response, err := server.ProposeCases(ctx, request)
	if faults := client.Problems(err); len(faults) > 0 && d.Jurisdictions != nil {
		request.Scope = &pb.Scope{Code: cmp.Or(d.Code, DefaultCode)}
		if response, err = server.ProposeCases(ctx, request); err == nil {
			response.SnowBasis, response.WindBasis = 0, 0
			for _, fault := range faults {
				d.unsettled = append(d.unsettled,
					strings.TrimPrefix(fault.GetField(), "scope.")+": "+fault.GetMessage())
			}
		}
	}
	if err == nil && len(response.GetProposals()) != len(request.GetCases()) {
		return nil, errors.New("the server did not answer for every case")
	}
	return response, err
}

// Directional reports whether there is wind torsion, which needs the wind cases that act along both axes.
func (d *Draft) Directional() bool {
	return slices.ContainsFunc(d.Cases, func(c Case) bool { return c.Is("W") && c.GetTorsion() })
}

// byIndex turns a flag's values by the name or number of a case into values by its index among names.
func byIndex(flag string, values map[string]string, names []string) (map[int]string, error) {
	indexed, numbers := map[int]string{}, make([]string, len(names))
	for i, name := range names {
		numbers[i] = programs.CaseNumber(name)
	}
	for name, value := range values {
		at := text.Find(names, name)
		if at < 0 && name != "" {
			at = onlyIndex(numbers, name)
		}
		if at < 0 {
			return nil, fmt.Errorf("%s: the table has no load case %q%s", flag, name, suggest.Hint(name, names))
		}
		indexed[at] = value
	}
	return indexed, nil
}

// onlyIndex returns the index of an item that a list has just once, or else -1.
func onlyIndex(items []string, item string) int {
	if at := slices.Index(items, item); at >= 0 && !slices.Contains(items[at+1:], item) {
		return at
	}
	return -1
}

// offerAreas takes up the file's own table of areas, unless the user has chosen a source.
func (d *Draft) offerAreas(survey *forces.Survey) error {
	found := survey.Model.Areas
	switch {
	case found == nil && d.Areas == "table":
		return survey.Place.Errorf("it has no table of areas; %s, or give --areas forces", programs.ExportAreas)
	case found != nil && d.Areas == "" && d.Count("L")+d.Count("Lr") > 0:
		d.Areas = "table"
		d.Notes.Inform("Found %s in %s, and the project takes them.",
			phrase.Count(len(found.Rows), "tributary area"), found.Place)
	}
	return nil
}

// isCombination reports whether a case of a table that does not mark combinations is almost certainly a combination.
// Programs list theirs after the cases.
func isCombination(c *forces.Case, before []*forces.Case) bool {
	if !c.Unmarked {
		return false
	}
	if casename.Read(c.Name).Combination {
		return true
	}
	if c.Sum == nil ||
		slices.ContainsFunc(c.Sum.Parts, func(part *forces.Case) bool { return !slices.Contains(before, part) }) {
		return false
	}
	return !c.Sum.Proportional || casename.Read(c.Name).IsBare()
}

func (d *Draft) warnOfCombinations(survey *forces.Survey, ignored []string) {
	var named []string
	for _, c := range survey.Cases {
		switch {
		case !slices.Contains(ignored, c.Name):
		case c.Sum != nil && !casename.Read(c.Name).Combination:
			d.Notes.Warn(notes.SumOfCases.About(c.Name),
				`%.60q has the effects of %s, so it was taken for a combination and put in "ignore".`, c.Name, c.Sum)
		default:
			named = append(named, c.Name)
		}
	}
	if named != nil {
		d.Notes.Inform(`Took %s for combinations, by name, and put them in "ignore".`, problem.Names(named))
	}
	if d.Unmarked != nil {
		d.Notes.Warn(notes.UnmarkedCombinations.About(strings.Join(d.Unmarked, ", ")),
			"%s does not mark its combinations, and one that is taken for a load case is counted twice. "+
				"Check the project's cases against the model.", survey.Place)
	}
}

// Count returns the number of cases of a type.
func (d *Draft) Count(symbol string) (count int) {
	for _, c := range d.Cases {
		if c.Is(symbol) {
			count++
		}
	}
	return count
}

// Gaps lists what the user must settle before the project will run.
func (d *Draft) Gaps() (gaps []string) {
	for _, c := range d.Cases {
		gaps = append(gaps, c.gaps(d.Areas != "")...)
	}
	gaps = append(gaps, d.unsettled...)
	if d.Count("E") > 0 && (d.SDS == nil || d.Rho == nil) {
		gaps = append(gaps, "sds and rho, under seismic")
	}
	if d.Count("S") > 0 && d.SnowBasis == "" {
		gaps = append(gaps, "the level of the snow loads, under snow")
	}
	if d.Count("W") > 0 && d.WindBasis == "" {
		gaps = append(gaps, "the level of the wind loads, under wind")
	}
	if d.Count("Fa") > 0 {
		gaps = append(gaps, "the flood zone")
	}
	if d.Count("T") > 0 {
		gaps = append(gaps, "the factor of each T case, where the code leaves it to you")
	}
	return gaps
}
