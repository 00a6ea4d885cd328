package output

import (
	"fmt"
	"slices"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// A screen has 24 lines. The notes take some of them, but the findings always get at least leastLines.
const screenLines, leastLines = 24, 12

// Screen returns the verdict and the findings, in what the notes leave of one screen.
// The tables follow only if there is room for them.
func (a *Audit) Screen() []Block {
	// The other lines are the count of hidden notes, the rules, a blank line, a hint, and the shell's prompt.
	const otherLines = 5
	printed := notes.List(a.GetNotes()).Without(func(note *pb.Note) bool { return !NeedsReading(note) })
	room := max(screenLines-len(printed)-otherLines, leastLines)
	blocks := []Block{{Lines: a.verdict()}}
	blocks = append(blocks, a.findings(room-height(blocks))...)
	for _, more := range [][]Block{a.lighter(), a.listed()} {
		if longer := slices.Concat(blocks, more); more != nil && len(more[0].Table.rows) > 0 && height(longer) <= room {
			blocks = longer
		}
	}
	if a.GetVerdict() == pb.AuditVerdict_AUDIT_VERDICT_PASSES {
		return blocks
	}
	return append(blocks, Block{Lines: []string{"--all lists every finding, missing combination and member."}})
}

// height returns how many lines some blocks take on a terminal.
func height(blocks []Block) int {
	var page Page
	page.Blocks(blocks)
	return strings.Count(string(page.text), "\n")
}

// verdict returns the headline, with what it rests on.
func (a *Audit) verdict() []string {
	passes := a.GetVerdict() == pb.AuditVerdict_AUDIT_VERDICT_PASSES
	lines := []string{a.GetHeadline()}
	for _, set := range a.GetSets() {
		line := fmt.Sprintf("%sThe model has %s toward the code's %s.",
			setLabel(set.GetName()), phrase.Count(int(set.GetCounted()), "combination"), shortCount(set.GetRequired()))
		switch {
		case passes:
			line += " None is missing."
		case set.GetMissing() > 0 && set.GetExhaustive():
			line += fmt.Sprintf(" Missing: %d.", set.GetMissing())
		case set.GetMissing() > 0:
			line += fmt.Sprintf(" Missing: at least %d, from a search of them.", set.GetMissing())
		}
		lines = append(lines, line)
	}
	if len(a.GetSets()) == 1 && a.GetSets()[0].GetName() == "" {
		lines = []string{strings.TrimSpace(strings.Join(lines, " "))}
	}
	if a.Members > 0 {
		lines = append(lines, a.lighterShare())
	}
	if fit := a.GetBetterFit(); fit != nil {
		lines = append(lines, fit.GetText())
	}
	if open := notes.List(a.GetNotes()).Without(func(n *pb.Note) bool { return !notes.Open(n) }); len(open) > 0 &&
		(passes || a.GetVerdict() == pb.AuditVerdict_AUDIT_VERDICT_ACCEPTED) {
		lines = append(lines, fmt.Sprintf(
			"That holds only if the project is right and the model was read whole: see %s.",
			phrase.Count(len(open), "warning")))
	}
	return lines
}

// findings fits the findings in about room lines. Every finding gets one line before any gets a second.
func (a *Audit) findings(room int) (blocks []Block) {
	const forApart, leastShown = 2, 3
	main := slices.DeleteFunc(slices.Clone(a.GetFindings()), (*pb.Finding).GetApart)
	apart := slices.DeleteFunc(slices.Clone(a.GetFindings()), func(f *pb.Finding) bool { return !f.GetApart() })
	shownApart := min(len(apart), max(room-len(main)-2, forApart))
	if len(apart) > 0 {
		room -= shownApart + 1
	}
	if len(main) > 0 {
		room--
		number := func(i int) string { return fmt.Sprintf("%d. ", i+1) }
		blocks = append(blocks, Block{Lines: a.findingLines(main, max(room, leastShown), number)})
		room -= len(blocks[0].Lines)
	}
	if len(apart) > 0 {
		also := func(int) string { return "Also: " }
		blocks = append(blocks, Block{Lines: a.findingLines(apart, shownApart+max(room, 0), also)})
	}
	return blocks
}

func (a *Audit) findingLines(findings []*pb.Finding, room int, lead func(i int) string) (lines []string) {
	shown := findings
	if len(findings) > room {
		shown = findings[:room-1]
	}
	// Share the remaining lines among the findings' details, one line to each in turn.
	details, counts, linesLeft := make([][]string, len(shown)), make([]int, len(shown)), room-len(findings)
	rounds := 0
	for i, f := range shown {
		details[i] = a.details(f)
		rounds = max(rounds, len(details[i]))
	}
	for round := range rounds {
		for i := range shown {
			if linesLeft > 0 && len(details[i]) > round {
				counts[i], linesLeft = counts[i]+1, linesLeft-1
			}
		}
	}
	for i, f := range shown {
		line := lead(i) + setLabel(f.GetSet()) + f.GetText()
		if f.GetAccepted() {
			line += " (accepted)"
		}
		lines = append(append(lines, line), details[i][:counts[i]]...)
	}
	if more := len(findings) - len(shown); more > 0 {
		lines = append(lines, fmt.Sprintf("And %s.", phrase.Count(more, "lesser finding")))
	}
	return lines
}

// details returns what a finding costs: its worst member, and then its worst combinations.
func (a *Audit) details(f *pb.Finding) (lines []string) {
	const indent = "     "
	if worst := f.GetWorst(); worst != nil {
		lines = append(lines, fmt.Sprintf("%s%s is short by %s in %s: %s, where the code has %s.", indent,
			worst.GetMember(), strings.TrimSpace(Number(worst.GetShortfall())+" "+a.Units[worst.GetQuantity()]),
			extremeOf(worst), Number(worst.GetListed()), Number(worst.GetRequired())))
	}
	for i, example := range f.GetExamples() {
		line := fmt.Sprintf("%sneeds (%s) %s", indent, example.GetEquation(), a.formula(example.GetFormula()))
		if i == 0 && f.GetMissing() > 1 {
			line += fmt.Sprintf(", the worst of %d", f.GetMissing())
		}
		lines = append(lines, line)
	}
	return lines
}

func extremeOf(found *pb.LighterEnvelope) string {
	if found.GetMinimum() {
		return found.GetQuantity() + " min"
	}
	return found.GetQuantity() + " max"
}

// lighterShare says how many of the members are light.
func (a *Audit) lighterShare() string {
	members := map[uint32]bool{}
	for _, found := range a.GetLighter() {
		members[found.GetIndex()] = true
	}
	return fmt.Sprintf("The model's envelope is lighter than the code's for %d of %s.",
		len(members), phrase.Count(a.Members, "member"))
}
