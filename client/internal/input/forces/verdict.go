package forces

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/input/project"
	"github.com/loadstone-eng/loadstone/proto/casename"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/suggest"
)

// What to do about cases that cannot be superposed.
const (
	nonlinearCure = "run it as a linear case, or analyze each combination that loadstone combos lists"
	extremesCure  = `export it step by step, or if it is a moving load, give it "bounds: true" in the project`
)

// ErrCombinationsOnly is the fault of a table that has no load cases.
var ErrCombinationsOnly = errors.New(
	"it holds combinations only, which are already factored, so there is nothing to combine; " +
		"export the table again with the load cases selected, " +
		"or check the model's own combinations with loadstone audit")

// judgeCases compares the tables' cases with the project's. A fault that affects only some members is added to
// r.problems. A fault that leaves no member with a result is returned.
func (r *reader) judgeCases() error {
	if err := r.checkSomethingToCombine(); err != nil {
		return err
	}
	var fatal problem.List
	found := make([]bool, len(r.caseNames))
	for _, c := range r.cases {
		if c.listed >= 0 {
			found[c.listed] = true
			r.judgeListed(c, &fatal)
		}
	}
	var absent, unlisted []string
	for _, c := range r.cases {
		if c.listed < 0 && c.hasRefusedRows() {
			unlisted = append(unlisted, c.Name)
		}
	}
	for i, name := range r.caseNames {
		if !found[i] {
			absent = append(absent, name)
			place := r.project.Place(r.loads[i].Field)
			fatal.Add(place, "%s has no rows for case %q%s", r.file.Place(), name, hint(name, unlisted, &fatal))
		}
	}
	// These come first, so that no run of empty cells can push them past the cap.
	var first problem.List
	for _, name := range unlisted {
		c := r.caseNamed[name]
		cure := "add it to cases, or to ignore"
		switch c.Analysis {
		case layout.Nonlinear:
			cure = "it is nonlinear, so it cannot be superposed; add it to ignore, or " + nonlinearCure
		case layout.Extremes:
			cure = "its Max and Min rows cannot be superposed; add it to ignore, or " + extremesCure
		}
		if slices.ContainsFunc(r.loads, func(load project.Supplied) bool { return load.Case.GetName() == name }) {
			first.Add(c.first, "case %.60q has parts, which hold all its load, so it can have no rows of its own; "+
				"if these rows are the sum of the parts, add it to ignore too", name)
			continue
		}
		first.Add(c.first, "the project does not list case %.60q (%s); %s%s",
			name, phrase.Count(c.rows(), "row"), cure, hint(name, absent, &first))
	}
	first.Append(r.problems)
	*r.problems = first
	if fatal.Err() != nil {
		fatal.Append(r.problems)
	}
	return fatal.Err()
}

// hint suggests a known name that is near. The search is slow, so it is skipped once the list shows no more problems.
func hint(name string, known []string, list *problem.List) string {
	if list.Full() {
		return ""
	}
	if near, ok := suggest.Nearest(name, known); ok {
		return fmt.Sprintf("; did you mean %q?", near)
	}
	return ""
}

func (r *reader) checkSomethingToCombine() error {
	place := r.file.Place()
	switch {
	case slices.ContainsFunc(r.cases, func(c *Case) bool { return c.Analysis < layout.Mode }):
		return nil
	case slices.ContainsFunc(r.cases, func(c *Case) bool { return c.Analysis == layout.Combination }):
		return place.Errorf("%w", ErrCombinationsOnly)
	case len(r.cases) > 0:
		return place.Errorf("it holds mode shapes only; export the table again with the load cases selected")
	}
	return cmp.Or(r.problems.Err(), r.nameless, place.Errorf("the table has a header and no rows"))
}

func (r *reader) judgeListed(c *Case, fatal *problem.List) {
	load := r.loads[c.listed]
	if fault := faultOf(c, load.Case); fault != "" {
		fatal.Add(c.first, "%s", fault)
	}
	if c.Name != load.Name {
		r.notes.Inform("Case %q in the table was taken as the project's %q.", c.Name, load.Name)
	}
}

// faultOf says why a table's case cannot be used as the project lists it, or returns "".
func faultOf(c *Case, listed *pb.LoadCase) string {
	const markSpectrum = `give it "spectrum: true" in the project`
	name := fmt.Sprintf("case %q", c.Name)
	switch spectrum := listed.GetSpectrum(); {
	case c.Analysis == layout.Combination:
		return fmt.Sprintf("%q is a combination, and not a load case; take it out of the project's cases", c.Name)
	case c.Analysis == layout.Mode:
		return fmt.Sprintf("%q is a set of mode shapes, and not a load case; take it out of the project's cases",
			c.Name)
	case c.Analysis == layout.Nonlinear:
		return fmt.Sprintf("%s is nonlinear (%s), and superposition holds only for linear results; %s",
			name, c.Type, nonlinearCure)
	case c.Analysis == layout.Spectrum && !spectrum:
		return name + " is a response spectrum, whose effects have no sign; " + markSpectrum
	case listed.GetBounds():
		if !slices.Equal(slices.Sorted(slices.Values(c.Steps)), []string{upperBound, lowerBound}) {
			return name + ` has "bounds: true", so its rows must be marked Max and Min, ` +
				`in a Step Type or step column, and in no other way`
		}
	case c.Analysis == layout.Extremes:
		return name + " has Max and Min rows, whose components do not act at the same time, " +
			"so they cannot be superposed; " + extremesCure
	case c.Analysis == layout.Maxima && !spectrum:
		return name + " has Max rows, which cannot be superposed; if it is a response spectrum, " + markSpectrum +
			", and otherwise export it step by step"
	case c.Analysis == layout.Linear && spectrum:
		return fmt.Sprintf(`%s is %s, and not a response spectrum; take "spectrum: true" off it in the project`,
			name, c.Type)
	case len(c.Steps) > 1 && len(listed.GetParts()) > 0:
		return fmt.Sprintf("%s has steps, so it cannot be a part of %q", name, listed.GetName())
	case len(c.Steps) > 1 && slices.Contains(c.Steps, ""):
		return name + " has a step number in some rows and none in others"
	case listed.GetSteps() > 0 && int(listed.GetSteps()) != len(c.Steps):
		return fmt.Sprintf(
			"%s has %s here and %d in the project; leave steps out of the project, and the table gives it",
			name, phrase.Count(len(c.Steps), "step"), listed.GetSteps())
	}
	return ""
}

// orderColumns puts the columns in the project's order, with each case's steps
// in theirs. It returns them, and the place in that order of each column's id.
func (r *reader) orderColumns(cases []*pb.LoadCase) (ordered []Column, rank []uint32) {
	steps := make([][]string, len(r.caseNames))
	for _, c := range r.columns.values {
		steps[c.listed] = append(steps[c.listed], c.step)
	}
	rank = make([]uint32, len(r.columns.values))
	for i, load := range r.loads {
		c := cases[load.Index]
		slices.SortStableFunc(steps[i], compareLabels)
		hasSteps := len(steps[i]) > 1
		if hasSteps && !c.GetBounds() {
			c.Steps = uint32(len(steps[i]))
		}
		renumbered := false
		for n, step := range steps[i] {
			rank[r.columns.id(column{i, step})] = uint32(len(ordered))
			next := Column{Case: load.Name, Type: casename.Symbol(c.GetType()), label: step}
			if hasSteps || c.GetSteps() > 0 {
				next.Step = uint32(n + 1)
			}
			ordered = append(ordered, next)
			renumbered = renumbered || step != strconv.Itoa(n+1)
		}
		if hasSteps && renumbered && !c.GetBounds() {
			r.notes.Inform("The steps of %q are numbered from #1 in this order: %s.",
				c.GetName(), problem.Names(steps[i]))
		}
	}
	return ordered, rank
}

// compareLabels sorts numbers by size, ahead of words.
func compareLabels(a, b string) int {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	switch {
	case errX == nil && errY == nil:
		return cmp.Compare(x, y)
	case errX == nil:
		return -1
	case errY == nil:
		return 1
	}
	return strings.Compare(a, b)
}

func (r *reader) noteSkippedRows() {
	for _, group := range []struct {
		noun string
		has  func(*Case) bool
	}{
		{"mode row", func(c *Case) bool { return c.Analysis == layout.Mode }},
		{"combination row", func(c *Case) bool { return c.Analysis == layout.Combination }},
		{"ignored row", func(c *Case) bool { return c.Analysis < layout.Mode && c.ignored }},
	} {
		rows, names := 0, []string{}
		for _, c := range r.cases {
			if group.has(c) {
				rows, names = rows+c.rows(), append(names, c.Name)
			}
		}
		if rows > 0 {
			r.notes.Inform("Skipped %s, of %s.", phrase.Count(rows, group.noun), problem.Names(names))
		}
	}
}
