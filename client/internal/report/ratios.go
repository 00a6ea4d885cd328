package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/client/internal/output"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/ratios"
)

// A memberRatio is a member's least ratio of one check, under one set.
type memberRatio struct {
	Check string `json:"check"`
	// Value is null if nothing drives. Text is the value as it is printed, or says why there is none.
	Value  *float64 `json:"value"`
	Text   string   `json:"text"`
	Passes bool     `json:"passes"`
	// Governs says that it is the least of its set.
	Governs bool `json:"governs,omitempty"`
}

// A ratioWork says on a sheet how a ratio comes about.
type ratioWork struct {
	Least       float64 `json:"least"`
	Resisting   float64 `json:"resisting"`
	Driving     float64 `json:"driving"`
	Uplift      string  `json:"uplift"`
	Combination int     `json:"combination"`
	Station     int     `json:"station"`
	// Steps are each a name and a line of arithmetic.
	Steps [][2]string `json:"steps"`
}

// A LeastRatio is the least of one check in the whole job, under one set.
type LeastRatio struct {
	*pb.Ratio
	Set, Member, Place string
	Combination        *pb.Combination
	// Failing counts the members that fail, out of Checked.
	Failing, Checked int

	// holder is the row that has it, at this index of its ratios.
	holder *member
	index  int
}

// Text is the ratio as it is printed.
func (l LeastRatio) Text() string { return symbols(output.RatioText(l.Ratio)) }

// LeastRatios returns the least of each check under each set.
func (m *Members) LeastRatios() []LeastRatio { return m.leastRatios }

// addRatios gives a row its ratios, and updates the job's least ratio of each check. The first member wins a tie.
func (m *Members) addRatios(set output.Batch, i int, row *member) {
	for index, r := range set.GetMembers()[i].GetRatios() {
		row.Ratios = append(row.Ratios, memberRatio{
			Check: r.GetCheck(), Value: r.Value, Text: symbols(output.RatioText(r)), Passes: r.GetPasses(),
		})
		isSame := func(l LeastRatio) bool { return l.Set == row.Set && l.GetCheck() == r.GetCheck() }
		at := slices.IndexFunc(m.leastRatios, isSame)
		if at < 0 {
			at, m.leastRatios = len(m.leastRatios), append(m.leastRatios, LeastRatio{Set: row.Set})
		}
		least := &m.leastRatios[at]
		if least.Checked++; !r.GetPasses() {
			least.Failing++
		}
		if least.Ratio == nil || ratios.Compare(r, least.Ratio) < 0 {
			least.Ratio, least.Member, least.Place, least.holder, least.index = r, row.Name, row.place, row, index
			least.Combination = set.GetCombinations()[r.GetCombination()]
		}
	}
}

// hasLeastRatio reports whether one of a row's ratios is the least of its set.
func (row *member) hasLeastRatio() bool {
	return slices.ContainsFunc(row.Ratios, func(r memberRatio) bool { return r.Governs })
}

func (m *Members) ratioWork(set output.Batch, i int) (list []ratioWork) {
	for _, r := range set.GetMembers()[i].GetRatios() {
		steps := output.RatioWork(r)
		for i := range steps {
			steps[i][1] = sum(steps[i][1])
		}
		list = append(list, ratioWork{
			Least: r.GetLeast(), Resisting: r.GetResisting(), Driving: r.GetDriving(),
			Combination: m.addCombination(set.GetCombinations()[r.GetCombination()]), Station: int(r.GetStation()),
			Uplift: ratios.Uplift(r.GetNet()), Steps: steps,
		})
	}
	return list
}

// describeRatio writes out a job's ratio.
func describeRatio(check *pb.Check) string {
	driving := describeSum(check.GetDriving())
	parts := []string{
		"resisting " + cmp.Or(describeSum(check.GetResisting()), "is each member's own"),
		cmp.Or(phrase.IfAny("driving ", driving), "no driving sum but a member's own"),
		"uplift " + ratios.Uplift(check.GetNet()),
		"passes from " + output.Number(cmp.Or(check.GetLeast(), 1)),
		phrase.IfAny("own weights add to ", check.GetWeightOn()),
		phrase.IfAny("only in ", strings.Join(check.GetSets(), ", ")),
	}
	return check.GetName() + ": " + joinPhrases(parts)
}

// describeOwnRatio writes out the multipliers that a member gives a ratio.
func describeOwnRatio(check *pb.Check) string {
	return check.GetName() + " has its own " + joinPhrases([]string{
		phrase.IfAny("resisting ", describeSum(check.GetResisting())),
		phrase.IfAny("driving ", describeSum(check.GetDriving())),
	})
}

func joinPhrases(phrases []string) string {
	return strings.Join(slices.DeleteFunc(phrases, func(p string) bool { return p == "" }), ", ")
}
