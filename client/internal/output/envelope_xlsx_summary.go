package output

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// maxSummaryErrors is how many errors the sheet Summary spells out. Assumptions has them all.
const maxSummaryErrors = 5

// An overview collects the rows of the sheet Summary. They are written last, because the warnings go above them
// and are known only at the end.
type overview struct {
	Layout
	// quantities holds those of all the sets: the components in the job's order, and then the checks.
	quantities []string
	rows       []overviewRow
}

// An overviewRow is one member, or one group, under one set.
type overviewRow struct {
	Identity
	set string
	// quantities is the set's, and peaks has the greatest and then the least value of each, over all the stations.
	quantities []string
	peaks      []float64
	// owners has the member that gives each peak. It is nil except in a schedule.
	owners []Identity
	// ratios has the least of each check, by its name.
	ratios map[string]placedRatio
}

func (o *overview) addRow(batch Batch, member int) *overviewRow {
	row := overviewRow{Identity: batch.Identity(member), set: batch.GetSet(), quantities: batch.GetQuantities()}
	row.peaks = slices.Repeat([]float64{math.Inf(-1), math.Inf(1)}, len(row.quantities))
	if o.ByGroup {
		row.owners = make([]Identity, len(row.peaks))
	}
	o.rows = append(o.rows, row)
	return &o.rows[len(o.rows)-1]
}

func (r *overviewRow) take(e *extreme) {
	at, sign := 2*e.quantity, 1.0
	if strings.HasPrefix(e.side, "min") {
		at, sign = at+1, -1
	}
	if sign*e.value > sign*r.peaks[at] {
		r.peaks[at] = e.value
		if r.owners != nil {
			r.owners[at] = e.owner
		}
	}
}

// addSheet adds Summary, and has the workbook open on it. overflow is a warning of the workbook's own, or "".
func (o *overview) addSheet(book *workbook, summary *Summary, overflow string, guide []caption) *sheet {
	captions := slices.Concat(o.jobCaptions(summary), guide, []caption{{}}, noteCaptions(summary))
	if overflow != "" {
		captions = append(captions, caption{alertStyle, "Warning", overflow})
	}
	nameColumns, checks := o.nameColumns(), o.ratioChecks()
	o.gatherQuantities()
	s := book.addSheet("Summary", o.headings(nameColumns), append(captions, caption{})...)
	book.front = s.tab
	for _, name := range summary.Failed {
		s.startRow()
		s.texts(name)
		s.column = len(nameColumns)
		s.text(alertStyle, 0, "no results")
		s.endRow()
	}
	for _, row := range o.rows {
		s.startRow()
		for _, column := range nameColumns {
			s.texts(column.text(row))
		}
		o.addRatioCells(s, row, checks)
		o.addPeaks(s, row)
		s.endRow()
	}
	return s
}

func (o *overview) gatherQuantities() {
	o.quantities = slices.Clone(o.Job.GetComponents())
	for _, check := range o.Job.GetChecks() {
		o.quantities = append(o.quantities, check.GetName())
	}
	o.quantities = slices.DeleteFunc(o.quantities, func(quantity string) bool {
		return !slices.ContainsFunc(o.rows, func(r overviewRow) bool { return slices.Contains(r.quantities, quantity) })
	})
}

// addPeaks leaves the cells empty for a quantity that the row's set lacks.
func (o *overview) addPeaks(s *sheet, row overviewRow) {
	for _, quantity := range o.quantities {
		at := slices.Index(row.quantities, quantity)
		for i := 2 * at; i < 2*at+2; i++ {
			switch {
			case at < 0 && o.ByGroup:
				s.column += 2
			case at < 0:
				s.column++
			case o.ByGroup:
				s.amounts(row.peaks[i])
				s.texts(nameAndPlace(row.owners[i]))
			default:
				s.amounts(row.peaks[i])
			}
		}
	}
}

// A nameColumn is a column that identifies a row, such as Member or Story.
type nameColumn struct {
	heading string
	text    func(overviewRow) string
}

// nameColumns returns the column of names, and each other identifying column that some row fills.
func (o *overview) nameColumns() []nameColumn {
	first := nameColumn{"Member", func(r overviewRow) string { return r.Name }}
	others := []nameColumn{
		{"Story", func(r overviewRow) string { return r.Story }},
		{"Label", func(r overviewRow) string { return r.Label }},
		{"Group", func(r overviewRow) string { return r.Group }},
		{"Set", func(r overviewRow) string { return r.set }},
	}
	switch {
	case o.ByGroup:
		first.heading, others = "Group", others[len(others)-1:]
	case o.UniqueNames:
		first.heading = "Member (Unique Name)"
	}
	return append([]nameColumn{first}, slices.DeleteFunc(others, func(n nameColumn) bool {
		return !slices.ContainsFunc(o.rows, func(r overviewRow) bool { return n.text(r) != "" })
	})...)
}

func (o *overview) headings(nameColumns []nameColumn) []string {
	var headings []string
	for _, column := range nameColumns {
		headings = append(headings, column.heading)
	}
	if len(o.rows) == 0 {
		return append(headings, "Results")
	}
	headings = append(headings, o.ratioHeadings()...)
	for _, quantity := range o.quantities {
		for _, side := range []string{"max ", "min "} {
			headings = append(headings, o.withUnit(side+quantity, quantity))
			if o.ByGroup {
				headings = append(headings, side+quantity+" is in")
			}
		}
	}
	return headings
}

func nameAndPlace(member Identity) string {
	if place := member.Place(); place != "" {
		return member.Name + " (" + place + ")"
	}
	return member.Name
}

// jobTitle returns the job's number and name, where it has them.
func jobTitle(project *pb.Project) string {
	return strings.TrimSpace(project.GetTitleBlock().GetJob() + " " + project.GetName())
}

// jobCaptions says what the job is. A field that the project leaves blank has no line.
func (o *overview) jobCaptions(summary *Summary) []caption {
	project := o.Job.GetProject()
	block := project.GetTitleBlock()
	members := fmt.Sprintf("%d with results", summary.Answered)
	if len(summary.Failed) > 0 {
		members += fmt.Sprintf(", and %d with none", len(summary.Failed))
	}
	members += "."
	if o.UniqueNames {
		members += ` On every sheet, "Member" is the analysis program's Unique Name, which is not its label.`
	}
	captions := []caption{{titleStyle, cmp.Or(project.GetName(), "Load combination envelopes"), ""}}
	for _, field := range [][2]string{
		{"Firm", block.GetFirm()}, {"Job", block.GetJob()},
		{"Engineer", block.GetEngineer()}, {"Checker", block.GetChecker()},
		{"Date", block.GetDate()}, {"Revision", block.GetRevision()},
		{"Code", codeText(summary.RuleSet)}, {"Method", methodText(o.Job)},
		{"Members", members}, {"Notice", Provenance + " " + Disclaimer},
	} {
		if field[1] != "" {
			captions = append(captions, caption{labelStyle, field[0], field[1]})
		}
	}
	return captions
}

// CodeName names the edition in words, as "IBC 2021".
func CodeName(rules *pb.RuleSet) string {
	return strings.ToUpper(strings.ReplaceAll(rules.GetCode(), "-", " "))
}

// codeText names the edition and its amendments, as "IBC 2021, as amended by massachusetts".
func codeText(rules *pb.RuleSet) string {
	text, joint := CodeName(rules), ", as amended by "
	for _, plugin := range rules.GetPlugins() {
		text, joint = text+joint+plugin.GetName(), " and "
	}
	return text
}

// methodText gives the job's method or, for each of the sets that it runs, the set's name and method.
func methodText(job *pb.Job) string {
	project := job.GetProject()
	if len(project.GetSets()) == 0 {
		return yamlpb.EnumName(project.GetMethod())
	}
	var sets []string
	for _, set := range project.GetSets() {
		if len(job.GetSets()) == 0 || slices.Contains(job.GetSets(), set.GetName()) {
			sets = append(sets, set.GetName()+": "+yamlpb.EnumName(cmp.Or(set.GetMethod(), project.GetMethod())))
		}
	}
	return strings.Join(sets, "; ")
}

// noteCaptions has the errors, the open warnings, the accepted ones, and then the other notes that need reading.
func noteCaptions(summary *Summary) []caption {
	var errs, open, accepted, others []caption
	for _, problem := range summary.Problems[:min(len(summary.Problems), maxSummaryErrors)] {
		errs = append(errs, caption{alertStyle, "Error", problem.Message})
	}
	if more := len(summary.Problems) - len(errs); more > 0 {
		text := "The sheet Assumptions has " + phrase.Count(more, "more error") + "."
		errs = append(errs, caption{alertStyle, "Error", text})
	}
	for _, note := range summary.Notes {
		switch text := noteText(note); {
		case note.GetAccepted() != "":
			accepted = append(accepted, caption{labelStyle, "Accepted", text + "\nReason: " + note.GetAccepted()})
		case notes.Open(note):
			open = append(open, caption{alertStyle, "Warning", text})
		case note.GetErrsLight():
			others = append(others, caption{labelStyle, "Errs light", text})
		case NeedsReading(note):
			others = append(others, caption{labelStyle, "Note", text})
		}
	}
	if len(open) == 0 {
		open = []caption{{labelStyle, "Warnings", "None open. The sheet Assumptions has every note."}}
	}
	return slices.Concat(errs, open, accepted, others)
}

// noteText returns a note's text, followed by its clause, id and subject.
func noteText(note *pb.Note) string {
	tag := note.GetId()
	if note.GetSubject() != "" {
		tag += ": " + note.GetSubject()
	}
	if clause := note.GetClause(); !strings.Contains(note.GetText(), clause) {
		tag = clause + "; " + tag
	}
	return note.GetText() + " [" + tag + "]"
}
