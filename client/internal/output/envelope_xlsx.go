package output

import (
	"fmt"
	"io"
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// An EnvelopeWorkbook is an [EnvelopeWriter] of an Excel workbook. Its summary must keep the governing combinations.
//
// Programs read its sheets and their columns by position, so a new one goes after all the others.
type EnvelopeWorkbook struct {
	*workbook
	w      io.Writer
	layout Layout
	labels labels

	envelopes, combinations, reductions, assumptions, hulls *sheet
	// forces has the greatest forces that wood's duration factor keeps out of envelopes. It is nil until there is one.
	forces *sheet
	// ratios is nil unless the job has some.
	ratios   *sheet
	overview overview
	// work is nil unless the job asks for its work.
	work *workSheets
}

// NewEnvelopeWorkbook returns a writer that sends nothing to w before Finish.
func NewEnvelopeWorkbook(w io.Writer, layout Layout) *EnvelopeWorkbook {
	x := &EnvelopeWorkbook{workbook: newWorkbook(), w: w, layout: layout, labels: labelsOf(layout.Job)}
	x.title, x.overview.Layout = jobTitle(layout.Job.GetProject()), layout
	return x
}

// placeHeadings end each table of members. [sheet.endMemberRow] fills their columns.
var placeHeadings = []string{"Story", "Label", "Group"}

func (s *sheet) endMemberRow(member Identity) {
	s.column = len(s.headings) - len(placeHeadings)
	s.texts(member.Story, member.Label, member.Group)
	s.endRow()
}

func (s *sheet) startStationRow(member Identity, station string) {
	s.startRow()
	s.texts(member.Name)
	if position, isNumber := stationNumber(station); isNumber {
		s.numbers(position)
	} else {
		s.texts(station)
	}
}

// addSheets adds the sheets on its first call. That cannot be done sooner, since the cases' names come from the server.
func (x *EnvelopeWorkbook) addSheets(cases []string) {
	if x.envelopes != nil {
		return
	}
	job := x.layout.Job
	x.envelopes = x.addSheet("Envelopes", x.envelopeHeadings())
	headings := slices.Concat(x.combinationHeadings(), []string{"Times governing"}, cases)
	x.combinations = x.addSheet("Combinations", headings)
	headings = []string{"Member", "Case", "Factor"}
	if job.GetExplain() {
		headings = append(headings, "Step", "Expression", "Value", "Unit", "Clause")
	}
	if x.layout.reducesBySet() {
		headings = append(headings, "Set")
	}
	x.reductions = x.addSheet("Reductions", append(headings, placeHeadings...))
	x.assumptions = x.addAssumptions()
	if len(job.GetHulls()) > 0 {
		headings = []string{"Member", "Station", "Hull", "Corner", "X", "X unit", "Y", "Y unit"}
		x.hulls = x.addSheet("Hulls", slices.Concat(headings, x.combinationHeadings(), placeHeadings))
	}
	if x.layout.hasRatios() {
		x.ratios = x.addRatioSheet()
	}
	if job.GetWork() {
		x.work = x.addWorkSheets()
	}
}

func (x *EnvelopeWorkbook) combinationHeadings() []string {
	return append([]string{"Equation", "Combination"}, x.labels.headings()...)
}

func (x *EnvelopeWorkbook) addCombination(s *sheet, set string, combination *pb.Combination) {
	s.texts(combination.GetEquation(), combination.GetFormula())
	if x.labels.set {
		s.texts(set)
	}
	if duration := combination.GetDuration(); duration != 0 {
		s.numbers(duration)
	} else if x.labels.duration {
		s.column++
	}
}

func (x *EnvelopeWorkbook) extremeHeadings() []string {
	return append([]string{"Member", "Station", "Component", "Extreme", "Value", "Unit"}, x.combinationHeadings()...)
}

func (x *EnvelopeWorkbook) envelopeHeadings() []string {
	headings := x.extremeHeadings()
	suffixes := []string{""}
	if x.layout.hasRanges() {
		suffixes = []string{" low", " high"}
	}
	for _, suffix := range suffixes {
		for _, component := range x.layout.Job.GetComponents() {
			headings = append(headings, x.layout.withUnit(component+suffix, component))
		}
	}
	return append(headings, placeHeadings...)
}

// Add adds a batch's rows.
func (x *EnvelopeWorkbook) Add(batch Batch) error {
	x.addSheets(batch.GetCases())
	sets := batch.Sets()
	bySet := x.layout.reducesBySet()
	for i := range withResults(sets) {
		if x.work != nil {
			x.work.addInputs(batch, i)
		}
		for _, set := range sets {
			if !set.leavesOut(i) {
				x.addExtremes(set, i)
				x.addHulls(set, i)
			}
		}
		for set := range setsWithReductions(sets, i, bySet) {
			x.addReductions(set, i, bySet)
		}
	}
	return x.err
}

func (x *EnvelopeWorkbook) addExtremes(batch Batch, member int) {
	peaks, places := x.overview.addRow(batch, member), batch.placesIn(x.layout.Job.GetComponents())
	for e := range batch.extremes(member) {
		peaks.take(e)
		s, quantity := x.envelopes, batch.GetQuantities()[e.quantity]
		if e.isForce {
			if x.forces == nil {
				x.forces = x.addSheet("Greatest forces", x.envelopeHeadings())
			}
			s = x.forces
		}
		s.startStationRow(e.owner, e.station)
		s.texts(quantity, e.side)
		s.amounts(e.value)
		s.texts(x.layout.Units[quantity])
		x.addCombination(s, batch.GetSet(), batch.GetCombinations()[e.combination])
		s.placedAmounts(e.low, places)
		s.placedAmounts(e.high, places)
		s.endMemberRow(e.owner)
		if x.work != nil {
			x.addWork(batch, quantity, e)
		}
	}
	x.addRatios(batch, member, peaks)
}

// placedAmounts leaves a cell empty for each component that the set lacks. places is as [Batch.placesIn] returns it.
func (s *sheet) placedAmounts(values []float64, places []int) {
	if places == nil || values == nil {
		s.amounts(values...)
		return
	}
	for _, at := range places {
		if at < 0 {
			s.column++
		} else {
			s.amounts(values[at])
		}
	}
}

func (x *EnvelopeWorkbook) addHulls(batch Batch, member int) {
	s, units := x.hulls, x.layout.Units
	for _, hull := range batch.GetMembers()[member].GetHulls() {
		axes := hull.GetAxes()
		for corner, vertex := range hull.GetVertices() {
			station := int(vertex.GetStation())
			owner := batch.Owner(member, station)
			s.startStationRow(owner, batch.Station(member, station))
			s.cells(hullName(axes), corner+1)
			s.cells(amount(vertex.GetX()), units[axes.GetX()], amount(vertex.GetY()), units[axes.GetY()])
			x.addCombination(s, batch.GetSet(), batch.GetCombinations()[vertex.GetCombination()])
			s.endMemberRow(owner)
		}
	}
}

func (x *EnvelopeWorkbook) addReductions(batch Batch, index int, bySet bool) {
	s, result, member := x.reductions, batch.GetMembers()[index], batch.Identity(index)
	endRow := func() {
		if bySet {
			s.texts(batch.GetSet())
		}
		s.endMemberRow(member)
	}
	if !x.layout.Job.GetExplain() {
		for i, factor := range result.GetReductionFactors() {
			s.startRow()
			s.cells(member.Name, batch.GetLiveCases()[i], amount(factor))
			endRow()
		}
	}
	for _, reduction := range result.GetReductions() {
		for _, step := range reduction.GetSteps() {
			s.startRow()
			s.cells(member.Name, reduction.GetLoadCase(), amount(reduction.GetFactor()))
			s.cells(step.GetDescription(), step.GetExpression(), amount(step.GetValue()), step.GetUnit())
			s.texts(Citation(step.GetClause(), step.GetGrade()))
			endRow()
		}
	}
}

// Finish fills the remaining sheets, and writes the workbook.
func (x *EnvelopeWorkbook) Finish(summary *Summary) error {
	x.addSheets(summary.Cases)
	for governing := range summary.eachGoverning() {
		s := x.combinations
		s.startRow()
		x.addCombination(s, governing.GetSet(), governing.Combination)
		s.cells(governing.Times)
		s.numbers(governing.GetFactors()...)
		s.endRow()
	}
	for _, problem := range summary.Problems {
		x.assumptions.row("error", problem.Message, "", problem.Reason, problem.Member)
	}
	var overflow string
	if x.envelopes.parts > 1 {
		overflow = fmt.Sprintf("The envelopes are too long for one sheet, and take %d sheets.", x.envelopes.parts)
		x.assumptions.row("warning", overflow)
	}
	addBasis(x.assumptions, summary.Notes, summary.RuleSet)
	for _, name := range summary.Failed {
		x.assumptions.row("no results", name)
	}

	front := x.overview.addSheet(x.workbook, summary, overflow, x.guide())
	x.moveToEnd(front)
	if x.work != nil {
		x.moveToEnd(x.work.inputs)
		x.moveToEnd(x.work.formulas)
	}
	x.moveToEnd(x.forces)
	x.moveToEnd(x.ratios)
	x.addTakedown()
	return x.write(x.w)
}

// guide says what a reader must know of the sheets that only some workbooks have.
func (x *EnvelopeWorkbook) guide() []caption {
	var captions []caption
	if x.labels.duration {
		text := "The table below has forces, whatever their duration. " +
			"Envelopes has what governs wood once each force is divided by its duration factor."
		if x.forces != nil {
			text += " Where another combination gives a greater force, as for a bearing or a hanger, " +
				"the sheet Greatest forces has it."
		}
		captions = append(captions, caption{labelStyle, "Duration", text})
	}
	if x.ratios != nil {
		text := "Each is the least, over the combinations, of what resists divided by what drives. " +
			"The sheet Ratios has its combination, its two sums, and how uplift was counted."
		captions = append(captions, caption{labelStyle, "Ratios", text})
	}
	if x.layout.ByGroup {
		text := "Each row is the worst of a group's members. A member that is in no group has a row of its own. " +
			"Live load is reduced for each member as usual, but only a workbook by member lists the Reductions."
		captions = append(captions, caption{labelStyle, "Schedule", text})
	}
	if x.work != nil {
		captions = append(captions, caption{labelStyle, "Work", workGuide})
	}
	return captions
}

func (b *workbook) addAssumptions() *sheet {
	return b.addSheet("Assumptions",
		[]string{"Kind", "Text", "Clause", "Id", "Subject", "Errs light", "Accepted because"})
}

func addBasis(assumptions *sheet, notes []*pb.Note, rules *pb.RuleSet) {
	for _, note := range notes {
		errsLight := ""
		if note.GetErrsLight() {
			errsLight = "errs light"
		}
		assumptions.row(yamlpb.EnumName(note.GetKind()), note.GetText(), note.GetClause(), note.GetId(),
			note.GetSubject(), errsLight, note.GetAccepted())
	}
	assumptions.row("rules", RuleSet(rules))
	assumptions.row("notice", Disclaimer)
	assumptions.row("notice", Provenance)
}
