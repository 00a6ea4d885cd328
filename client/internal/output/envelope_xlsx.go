package output

import (
	"io"
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// An EnvelopeWorkbook is an [EnvelopeWriter] of an Excel workbook. Its summary
// must keep the governing combinations.
type EnvelopeWorkbook struct {
	*workbook
	w      io.Writer
	layout Layout
	labels labels

	envelopes, combinations, reductions, assumptions, hulls *sheet
}

// NewEnvelopeWorkbook returns a writer that sends nothing to w before Finish.
func NewEnvelopeWorkbook(w io.Writer, layout Layout) *EnvelopeWorkbook {
	return &EnvelopeWorkbook{workbook: newWorkbook(), w: w, layout: layout, labels: labelsOf(layout.Job)}
}

// addSheets waits for the cases, which the server names.
func (x *EnvelopeWorkbook) addSheets(cases []string) {
	if x.envelopes != nil {
		return
	}
	member, station := field{"Member", medium}, field{"Station", narrow}
	combination := append([]field{{"Equation", narrow}, {"Combination", wide}}, x.labels.fields()...)
	fields := []field{member, station, {"Component", narrow}, {"Extreme", narrow}, {"Value", narrow}, {"Unit", narrow}}
	fields = append(fields, combination...)
	suffixes := []string{""}
	if x.layout.hasRanges() {
		suffixes = []string{" low", " high"}
	}
	for _, suffix := range suffixes {
		for _, component := range x.layout.Job.GetComponents() {
			fields = append(fields, field{x.layout.withUnit(component+suffix, component), narrow})
		}
	}
	x.envelopes = x.addSheet("Envelopes", fields...)
	x.combinations = x.addSheet("Combinations", withCases(cases, slices.Concat(combination, []field{{"Times governing", narrow}})...)...)
	fields = []field{member, {"Case", medium}, {"Factor", narrow}}
	if x.layout.Job.GetExplain() {
		fields = append(fields, field{"Step", wide}, field{"Expression", wide},
			field{"Value", narrow}, field{"Unit", narrow}, field{"Clause", medium})
	}
	x.reductions = x.addSheet("Reductions", fields...)
	x.assumptions = x.addAssumptions()
	if len(x.layout.Job.GetHulls()) > 0 {
		fields = []field{
			member, station, {"Hull", narrow}, {"Corner", narrow}, {"X", narrow}, {"X unit", narrow}, {"Y", narrow}, {"Y unit", narrow},
		}
		x.hulls = x.addSheet("Hulls", append(fields, combination...)...)
	}
}

// Add adds a batch's rows.
func (x *EnvelopeWorkbook) Add(batch Batch) error {
	x.addSheets(batch.GetCases())
	sets := batch.Sets()
	for i, member := range batch.answered() {
		for _, set := range sets {
			x.addMember(set, i)
		}
		x.addReductions(batch.GetLiveCases(), member)
	}
	return x.err
}

func (x *EnvelopeWorkbook) addMember(batch Batch, index int) {
	member, units := batch.GetMembers()[index], x.layout.Units
	for e := range batch.extremes(index) {
		s, quantity := x.envelopes, batch.GetQuantities()[e.quantity]
		startStationRow(s, member.GetId(), e.station)
		s.texts(quantity, e.side)
		s.numbers(e.value)
		s.texts(units[quantity])
		x.addCombination(s, batch.GetSet(), batch.GetCombinations()[e.combination])
		s.numbers(e.low...)
		s.numbers(e.high...)
		s.endRow()
	}
	for _, hull := range member.GetHulls() {
		s, axes := x.hulls, hull.GetAxes()
		for corner, vertex := range hull.GetVertices() {
			startStationRow(s, member.GetId(), batch.Station(index, int(vertex.GetStation())))
			s.cells(hullName(axes), corner+1, vertex.GetX(), units[axes.GetX()], vertex.GetY(), units[axes.GetY()])
			x.addCombination(s, batch.GetSet(), batch.GetCombinations()[vertex.GetCombination()])
			s.endRow()
		}
	}
}

func startStationRow(s *sheet, member, station string) {
	s.startRow()
	s.texts(member)
	if position, isNumber := stationNumber(station); isNumber {
		s.numbers(position)
	} else {
		s.texts(station)
	}
}

func (x *EnvelopeWorkbook) addCombination(s *sheet, set string, combination *pb.Combination) {
	s.texts(combination.GetEquation(), combination.GetFormula())
	if x.labels != (labels{}) {
		s.cells(x.labels.cells(set, combination)...)
	}
}

func (x *EnvelopeWorkbook) addReductions(cases []string, member *pb.MemberResult) {
	if !x.layout.Job.GetExplain() {
		for i, factor := range member.GetReductionFactors() {
			x.reductions.row(member.GetId(), cases[i], factor)
		}
	}
	for _, reduction := range member.GetReductions() {
		for _, step := range reduction.GetSteps() {
			x.reductions.row(member.GetId(), reduction.GetLoadCase(), reduction.GetFactor(),
				step.GetDescription(), step.GetExpression(), step.GetValue(), step.GetUnit(), Citation(step.GetClause(), step.GetGrade()))
		}
	}
}

// Finish fills the remaining sheets, and writes the workbook.
func (x *EnvelopeWorkbook) Finish(summary *Summary) error {
	x.addSheets(summary.Cases)
	for _, governing := range summary.Governing() {
		s := x.combinations
		s.startRow()
		x.addCombination(s, governing.GetSet(), governing.Combination)
		s.cells(governing.Times)
		s.numbers(governing.GetFactors()...)
		s.endRow()
	}
	for _, problem := range summary.Problems {
		x.assumptions.row("error", problem.Message, "", problem.Reason)
	}
	if x.envelopes.parts > 1 {
		x.assumptions.row("warning", "The envelopes are too long for one sheet, and take "+Count(x.envelopes.parts, "sheet")+".")
	}
	addBasis(x.assumptions, summary.Notes, summary.RuleSet)
	for _, name := range summary.Failed {
		x.assumptions.row("no results", name)
	}
	return x.write(x.w)
}

func (b *workbook) addAssumptions() *sheet {
	return b.addSheet("Assumptions", field{"Kind", narrow}, field{"Text", 2 * wide}, field{"Clause", medium}, field{"Id", medium})
}

func addBasis(assumptions *sheet, notes []*pb.Note, rules *pb.RuleSet) {
	for _, note := range notes {
		assumptions.row(yamlpb.EnumName(note.GetKind()), note.GetText(), note.GetClause(), note.GetId())
	}
	assumptions.row("rules", RuleSet(rules))
	assumptions.row("notice", Disclaimer)
}

func withCases(cases []string, fields ...field) []field {
	for _, name := range cases {
		fields = append(fields, field{name, narrow})
	}
	return fields
}
