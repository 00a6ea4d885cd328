package output

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// How much of an audit is shown, unless all is asked for.
const (
	shownListed, shownFindingLines = 60, 80
	// shownLighter is for each quantity of each set.
	shownLighter = 5
	shownFormula = 100
)

// An Audit is the result of auditing a model's combinations, with what is needed to show it to people.
type Audit struct {
	*pb.AuditCombinationsResponse
	// Members is how many members were compared. Station names a member's station, and Units has each quantity's unit.
	Members int
	Station func(member, station int) string
	Units   map[string]string
	// All shows every row, however many there are.
	All bool
}

// A Block is some sentences, and a table under them that can be nil. Title is set if it starts a section.
type Block struct {
	Title string
	Lines []string
	Table *Table
}

// Blocks returns the verdict, the findings, and the tables of members and of the model's combinations.
func (a *Audit) Blocks() []Block {
	room := shownFindingLines
	if a.All {
		room = math.MaxInt32
	}
	return slices.Concat([]Block{{Lines: a.verdict()}}, a.findings(room), a.missing(), a.lighter(), a.listed())
}

// Audit adds an audit: the whole if all is asked for, and otherwise what fits on a screen.
func (p *Page) Audit(a *Audit) {
	if a.All || !a.hasFindings() {
		p.Blocks(a.Blocks())
	} else {
		p.Blocks(a.Screen())
	}
}

// hasFindings is false for the answer of a released server, which has only the missing combinations.
func (a *Audit) hasFindings() bool {
	return a.GetVerdict() != pb.AuditVerdict_AUDIT_VERDICT_UNSPECIFIED
}

// Blocks adds sections of text and tables.
func (p *Page) Blocks(blocks []Block) {
	for _, block := range blocks {
		p.Gap()
		if block.Title != "" {
			p.Line("%s", strings.ToUpper(block.Title))
			p.Gap()
		}
		for _, line := range block.Lines {
			p.Line("%s", line)
		}
		if block.Table != nil {
			p.Table(block.Table)
		}
	}
}

func setLabel(set string) string {
	if set == "" {
		return ""
	}
	return fmt.Sprintf("Set %q: ", set)
}

// shortCount rounds a count that has too many digits to read.
func shortCount(digits string) string {
	const most = 12
	if len(digits) <= most {
		return digits
	}
	return fmt.Sprintf("%s.%se%d or so", digits[:1], digits[1:2], len(digits)-1)
}

func (a *Audit) missing() (blocks []Block) {
	if !a.All && a.hasFindings() {
		return nil
	}
	for _, group := range a.GetMissing() {
		lines := []string{setLabel(group.GetSet()) + group.GetText()}
		if group.GetCount() > 0 {
			lines = append(lines, fmt.Sprintf("   %s, beyond the model's by up to %s in a factor:",
				phrase.Count(int(group.GetCount()), "combination"), Number(group.GetShortfall())))
		}
		for _, combination := range group.GetCombinations() {
			formula := a.formula(combination.GetFormula())
			lines = append(lines, fmt.Sprintf("     (%s) %s", combination.GetEquation(), formula))
		}
		if more := int(group.GetCount()) - len(group.GetCombinations()); more > 0 {
			lines = append(lines, fmt.Sprintf("     and %d more", more))
		}
		blocks = append(blocks, Block{Lines: lines})
	}
	if blocks != nil {
		blocks[0].Title = "Missing, worst first"
	}
	return blocks
}

func (a *Audit) lighter() []Block {
	if len(a.GetLighter()) == 0 {
		return nil
	}
	var kinds [][2]string
	byKind := map[[2]string][]*pb.LighterEnvelope{}
	for _, found := range a.GetLighter() {
		kind := [2]string{found.GetSet(), found.GetQuantity()}
		if byKind[kind] == nil {
			kinds = append(kinds, kind)
		}
		byKind[kind] = append(byKind[kind], found)
	}
	table := NewTable("Set", "Extreme", "Member", "Station", "Code", "Model", "Short by", "Unit",
		"Eq.", "Code's combination", "Model's")
	for _, kind := range kinds {
		slices.SortStableFunc(byKind[kind], worstFirst)
		for _, found := range firstOf(a, byKind[kind], shownLighter) {
			station := a.Station(int(found.GetIndex()), int(found.GetStation()))
			table.Row(found.GetSet(), extremeOf(found), found.GetMember(), station,
				found.GetRequired(), found.GetListed(), found.GetShortfall(), a.Units[found.GetQuantity()],
				found.GetEquation(), a.formula(found.GetFormula()), found.GetListedName())
		}
	}
	var lines []string
	if len(table.rows) < len(a.GetLighter()) {
		lines = append(lines, fmt.Sprintf("These are the worst %d for each component.", shownLighter))
	}
	return []Block{{Title: "Members", Lines: lines, Table: table}}
}

// worstFirst sorts demands ahead of reliefs, and within each the greater shortfall first.
func worstFirst(x, y *pb.LighterEnvelope) int {
	switch {
	case x.GetRelief() == y.GetRelief():
		return cmp.Compare(y.GetShortfall(), x.GetShortfall())
	case x.GetRelief():
		return 1
	}
	return -1
}

func (a *Audit) listed() []Block {
	all := a.GetListed()
	if len(all) == 0 {
		return nil
	}
	var lines []string
	if !a.All && len(all) > shownListed {
		doubtful := slices.DeleteFunc(slices.Clone(all), func(listed *pb.ListedCombination) bool {
			return listed.GetKind() != pb.ListedKind_LISTED_KIND_DIFFERS &&
				listed.GetKind() != pb.ListedKind_LISTED_KIND_LEFT_OUT
		})
		lines = []string{fmt.Sprintf("Differing from the code, or left out: %d of %d.", len(doubtful), len(all))}
		if len(doubtful) > shownListed {
			lines = append(lines, fmt.Sprintf("These are the first %d.", shownListed))
		}
		all = firstOf(a, doubtful, shownListed)
	}
	table := NewTable("Name", "Set", "Eq.", "Combination", "Finding")
	for _, listed := range all {
		set := listed.GetSet()
		if len(a.GetSets()) == 1 &&
			(set == a.GetSets()[0].GetName() || listed.GetKind() == pb.ListedKind_LISTED_KIND_ELSEWHERE) {
			set = ""
		}
		equations := strings.Join(listed.GetEquations(), ", ")
		if listed.GetKind() == pb.ListedKind_LISTED_KIND_DIFFERS {
			equations = "near " + equations
		}
		table.Row(listed.GetName(), set, equations, a.formula(listed.GetFormula()), listed.GetRemark())
	}
	return []Block{{Title: "The model's combinations", Lines: lines, Table: table}}
}

func firstOf[T any](a *Audit, items []T, few int) []T {
	if a.All {
		return items
	}
	return items[:min(len(items), few)]
}

// formula leaves out the middle of a long formula, which is most often a run of patterned loads.
func (a *Audit) formula(text string) string {
	if a.All || len(text) <= shownFormula {
		return text
	}
	const kept = 2 * shownFormula / 5
	nextTerm := func(from int) int {
		for at := from; at < len(text); at++ {
			if strings.HasPrefix(text[at:], " + ") || strings.HasPrefix(text[at:], " - ") {
				return at
			}
		}
		return len(text)
	}
	start, end := nextTerm(kept), nextTerm(len(text)-kept)
	if start >= end {
		return text
	}
	left := strings.Count(text[start:end], " + ") + strings.Count(text[start:end], " - ")
	return fmt.Sprintf("%s ... (%d more)%s", text[:start], left, text[end:])
}

// MissingList returns the missing combinations as a list to export.
func (a *Audit) MissingList() *pb.ListCombinationsResponse {
	list := &pb.ListCombinationsResponse{Cases: a.GetCases(), Notes: a.GetNotes(), RuleSet: a.GetRuleSet()}
	for _, group := range a.GetMissing() {
		list.Combinations = append(list.Combinations, group.GetCombinations()...)
		list.ReadableNames = append(list.ReadableNames, group.GetReadableNames()...)
	}
	list.Count = strconv.Itoa(len(list.GetCombinations()))
	return list
}

// A Cell is the text of one cell of a table.
type Cell struct {
	Text     string
	IsNumber bool
}

// Grid returns a table's headings and then its rows, less the columns that are blank throughout.
func (t *Table) Grid() (grid [][]Cell) {
	if len(t.rows) == 0 {
		return nil
	}
	lines, columns := t.layOut()
	for _, line := range slices.Delete(lines, 1, 2) { // The second line only underlines the headings.
		var row []Cell
		for i, text := range line {
			if columns[i].used {
				row = append(row, Cell{text, columns[i].number})
			}
		}
		grid = append(grid, row)
	}
	return grid
}
