package members

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/loadstone-eng/loadstone/client/internal/input/forces"
	"github.com/loadstone-eng/loadstone/client/internal/input/number"
	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/input/text"
	"github.com/loadstone-eng/loadstone/proto/glob"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/suggest"
)

const (
	// maxCandidates bounds the search for the name that a row meant.
	maxCandidates = 10_000
	// maxPatterns bounds the pattern rows, since each is compared with every member.
	maxPatterns = 1000
)

// Match returns each member's own row, and that row laid over those of the patterns
// that the member fits. Either can be nil. A row that is for no member is a problem.
func (f *File) Match(members []forces.Identity, problems *problem.List) (own []*NamedRow, merged []*Row) {
	own, merged = make([]*NamedRow, len(members)), make([]*Row, len(members))
	if unmatched := f.matchNames(members, own, problems); len(unmatched) > 0 {
		f.matchPatterns(members, unmatched, own, merged, problems)
	}
	for i, row := range own {
		switch {
		case row == nil:
		case merged[i] == nil:
			merged[i] = row.Row
		default:
			merged[i] = row.withBlanksFrom(merged[i])
			merged[i].Shared = row.IsBlank()
		}
	}
	return own, merged
}

// matchPatterns takes the rows that name no member as patterns, and lays each into merged for the members that it fits.
func (f *File) matchPatterns(
	members []forces.Identity, unmatched, own []*NamedRow, merged []*Row, problems *problem.List,
) {
	type pattern struct {
		*NamedRow
		members []int
	}
	var patterns []pattern
	var free []string
	for i, m := range members {
		if own[i] == nil && len(free) < maxCandidates {
			free = append(free, m.Name)
		}
	}
	fields := fieldsOf(members)
	for i, row := range unmatched {
		var fitting []int
		if i < maxPatterns {
			fitting = row.matchingMembers(fields)
		}
		if fitting == nil {
			row.reportUnmatched(free, problems)
			f.Refused = append(f.Refused, row)
			continue
		}
		patterns = append(patterns, pattern{row, fitting})
		f.Notes.Inform("%s is for %s.", row.Place(""), phrase.Count(len(fitting), "member"))
	}
	// A pattern that fits fewer members overrides one that fits more. In a tie, the later row overrides.
	slices.SortStableFunc(patterns, func(a, b pattern) int { return len(b.members) - len(a.members) })
	for _, p := range patterns {
		for _, i := range p.members {
			merged[i] = p.withBlanksFrom(merged[i])
			merged[i].Shared = true
		}
	}
}

// matchNames fills in own, and returns the other rows. A row with no exact match goes to a member that has no row yet,
// if their names differ only in letter case and spacing.
func (f *File) matchNames(members []forces.Identity, own []*NamedRow, problems *problem.List) []*NamedRow {
	index := make(map[string]int, len(members))
	for i, m := range members {
		index[m.Name] = i
	}
	unmatched := slices.DeleteFunc(slices.Clone(f.Rows), func(row *NamedRow) bool {
		i, named := index[row.name]
		if named && own[i] != nil {
			row.reportDuplicate(own[i], problems)
			f.Refused = append(f.Refused, row)
		} else if named {
			own[i] = row
		}
		return named
	})
	if len(unmatched) == 0 {
		return nil
	}
	alike := map[string][]int{}
	for i, m := range members {
		if key := text.Caseless(m.Name); own[i] == nil {
			alike[key] = append(alike[key], i)
		}
	}
	return slices.DeleteFunc(unmatched, func(row *NamedRow) bool {
		candidates := alike[text.Caseless(row.name)]
		named := len(candidates) == 1 && own[candidates[0]] == nil
		if named {
			own[candidates[0]] = row
		}
		return named
	})
}

// The fields that a pattern is compared with, in order.
const (
	nameField = iota
	labelField
	storyField
	placeField // The story and the label, joined by "/".
	fieldCount
)

func fieldsOf(members []forces.Identity) [][fieldCount]string {
	fields := make([][fieldCount]string, len(members))
	for i, m := range members {
		fields[i] = [fieldCount]string{text.Caseless(m.Name), text.Caseless(m.Label), text.Caseless(m.Story)}
		if m.Story != "" && m.Label != "" {
			fields[i][placeField] = fields[i][storyField] + "/" + fields[i][labelField]
		}
	}
	return fields
}

// matchingMembers returns the members that a row is for as a pattern. The member cell is compared with one field after
// another, and the first field with any match is used. So "C*" matches the columns' labels, and not the story "Cellar"
// too. The row's story narrows the match, and so does its label if the member cell is blank.
func (r *NamedRow) matchingMembers(members [][fieldCount]string) (fitting []int) {
	name := r.name
	first, last := labelField, placeField
	inStory, hasLabel := Glob(r.story), Glob("")
	switch {
	case name == "":
		first, last, hasLabel = nameField, nameField, Glob(r.label)
	case strings.ContainsAny(name, "*?"):
		first = nameField
	case number.Is(name): // This may be a deleted member's number, so never match it to a label.
		return nil
	}
	fits := Glob(name)
	for field := first; field <= last && fitting == nil; field++ {
		for i, m := range members {
			if m[field] != "" && fits(m[field]) && inStory(m[storyField]) && hasLabel(m[labelField]) {
				fitting = append(fitting, i)
			}
		}
	}
	return fitting
}

// Glob returns a test of caseless texts, in which * is any letters and ? any one. An empty pattern passes all.
func Glob(pattern string) func(string) bool {
	compiled := glob.New(text.Caseless(pattern))
	return func(value string) bool { return pattern == "" || compiled.Matches(value) }
}

func (r *NamedRow) reportUnmatched(free []string, problems *problem.List) {
	name, hint := r.name, ""
	if name == "" {
		problems.Add(r.Place(""), "the force table has no member at %.60q", r.Label())
		return
	}
	if !problems.Full() {
		if near, ok := suggest.Nearest(name, free); ok {
			hint = fmt.Sprintf("; did you mean %q?", near)
		}
	}
	problems.Add(r.Place("id"), "the force table has no member %.60q%s", name, hint)
}

// withBlanksFrom returns a copy of a row, with its blanks filled from another, which can be nil.
func (r *Row) withBlanksFrom(under *Row) *Row {
	merged := *r
	if under == nil {
		return &merged
	}
	merged.Bad, merged.under = r.Bad || under.Bad, under
	merged.Group = cmp.Or(r.Group, under.Group)
	m, base := r.Member(), under.Member()
	// Values that only make sense together are replaced together.
	if own := m.GetFloor(); own != nil && base.Floor != nil {
		if own.Area != nil || own.Factor != nil {
			base.Floor.Area, base.Floor.Factor = nil, nil
		}
		if own.Area != nil {
			base.Floor.Floors = nil
		}
		if own.GetElement() != pb.Element_ELEMENT_UNSPECIFIED || own.Kll != nil {
			base.Floor.Element, base.Floor.Kll = pb.Element_ELEMENT_UNSPECIFIED, nil
		}
	}
	base.CaseAreas = slices.DeleteFunc(base.CaseAreas, func(c *pb.CaseArea) bool {
		return r.sheet.givesAreaFor(m, c.GetLoadCase())
	})
	base.Checks = slices.DeleteFunc(base.Checks, func(c *pb.Check) bool {
		return named(m.GetChecks(), c.GetName()) != nil
	})
	base.Overstrength = base.GetOverstrength() && !r.has("overstrength")
	proto.Merge(base, m)
	merged.setValues(base)
	return &merged
}

// givesAreaFor reports whether a member's values settle a case's area. A pattern's
// area for that one case must then give way, since the server would take it first.
func (s *sheet) givesAreaFor(m *pb.Member, loadCase string) bool {
	if slices.ContainsFunc(m.GetCaseAreas(), func(own *pb.CaseArea) bool { return own.GetLoadCase() == loadCase }) {
		return true
	}
	isRoofLoad := func(c *pb.LoadCase) bool { return c.GetName() == loadCase && strings.EqualFold(c.GetType(), "Lr") }
	if slices.ContainsFunc(s.job.GetProject().GetCases(), isRoofLoad) {
		return m.GetRoof() != nil && m.Roof.Area != nil
	}
	return m.GetFloor() != nil && (m.Floor.Area != nil || m.Floor.Factor != nil)
}
