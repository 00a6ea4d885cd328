package review_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/envelope"
)

// A rewrite is the edit that a user would make to a job's text, as pairs of old and new words.
type rewrite []string

// These jobs have every reading between them. For each row that one must give, it has the
// edits that stand for the heavier reading, of which the worst counts.
var editedJobs = map[string]struct {
	job  string
	rows map[string][]rewrite
}{
	"office": {
		`project: {code: ibc-2021, method: strength, half_live: true, wind: {basis: strength},
			seismic: {sds: 0.2, rho: 1, omit_ev: true},
			cases: [{name: Dead, type: D}, {name: Pavers, type: D}, {name: Tank, type: D, removable: true},
				{name: Live, type: L, occupancy: office.offices},
				{name: Lobby, type: L, occupancy: office.offices, reducible: false, half_live: false},
				{name: Roof, type: Lr, occupancy: roof.ordinary},
				{name: WX, type: W}, {name: WY, type: W}, {name: EX, type: E}, {name: EY, type: E}]}`,
		map[string][]rewrite{
			"LIVE_REDUCED Live":          {{"name: Live,", "name: Live, reducible: false,"}},
			"LIVE_REDUCED Roof":          {{"name: Roof,", "name: Roof, reducible: false,"}},
			"LIVE_HALVED Live":           {{"name: Live,", "name: Live, half_live: false,"}},
			"ALWAYS_THERE Pavers":        {{"name: Pavers,", "name: Pavers, removable: true,"}},
			"PERMISSION seismic.omit_ev": {{", omit_ev: true", ""}},
			"WIND_APART": {{
				"WX,", "WX, direction: x,", "WY,", "WY, direction: y,", "wind: {", "wind: {directional: true, ",
			}},
			"EARTHQUAKE_APART": {{
				"EX,", "EX, direction: x,", "EY,", "EY, direction: y,", "rho: 1,", "rho: 1, orthogonal: true,",
			}},
		},
	},
	"scales and parts": {
		`project: {code: ibc-2018, method: strength, wind: {basis: strength}, cases: [{name: D, type: D},
			{name: Snow, type: S, parts: [S1, S2, S3], least_part: 0.8},
			{name: Live, type: L, load: 50, parts: [L1, L2]}, {name: PT, type: T, factor: 1, permanent: true},
			{name: WX, type: W, scale: 0.7}, {name: WY, type: W}, {name: In, type: W, with: W}]}`,
		map[string][]rewrite{
			"PERMISSION Snow.least_part": {{"least_part: 0.8", "least_part: 0.5"}},
			"PERMISSION WX.scale":        {{", scale: 0.7", ""}},
			"LIVE_REDUCED Live":          {{"load: 50,", "load: 50, reducible: false,"}},
			"ALWAYS_THERE PT":            {{", permanent: true", ""}},
			"ONE_WAY PT":                 {{"name: PT,", "name: PT, reversible: true,"}},
			"ONE_WAY In":                 {{"with: W", "with: W, reversible: true"}},
			"WIND_APART": {{
				"WX,", "WX, direction: x,", "WY,", "WY, direction: y,", "wind: {", "wind: {directional: true, ",
			}},
		},
	},
	"directions given": {
		`project: {code: ibc-2006, method: asd, cases: [{name: D, type: D},
			{name: X1, type: W, direction: x}, {name: X2, type: W, direction: x}, {name: Y, type: W, direction: y},
			{name: RoofX, type: W, group: roof, direction: x}, {name: RoofY, type: W, group: roof, direction: y}]}`,
		map[string][]rewrite{"WIND_APART": {{"method: asd,", "method: asd, wind: {directional: true},"}}},
	},
	"metal building": {
		`project: {code: ibc-2018, method: asd, wind: {basis: strength, directional: true}, cases: [{name: D, type: D},
			{name: Even, type: S, group: snow}, {name: Left, type: S, group: snow}, {name: Right, type: S, group: snow},
			{name: Hook, type: L, crane: true}, {name: Lr, type: Lr},
			{name: WX, type: W, direction: x, reversible: false}, {name: WY, type: W, direction: y},
			{name: Parapet, type: W, with: WY},
			{name: In, type: W, group: inside}, {name: Out, type: W, group: inside}]}`,
		map[string][]rewrite{
			"CASE_APART Even":       {{"Even, type: S, group: snow", "Even, type: S, group: own"}},
			"CASE_APART Left":       {{"Left, type: S, group: snow", "Left, type: S, group: own"}},
			"CASE_APART Right":      {{"Right, type: S, group: snow", "Right, type: S, group: own"}},
			"CASE_APART Out":        {{"Out, type: W, group: inside", "Out, type: W, group: own"}},
			"ONE_WAY WX":            {{", reversible: false", ""}},
			"ONE_WAY Parapet":       {{"with: WY", "with: WY, reversible: true"}},
			"PERMISSION Hook.crane": {{", crane: true", ""}},
		},
	},
	"basement": {
		`project: {code: ibc-2024, method: strength, flood: {zone: a}, wind: {basis: strength},
			cases: [{name: D, type: D}, {name: Soil, type: H, permanent: true}, {name: Water, type: F, permanent: true},
			{name: Heat, type: T, factor: 0.75}, {name: Flood, type: Fa}, {name: W, type: W}]}`,
		map[string][]rewrite{
			"ALWAYS_THERE Soil":      {{"H, permanent: true", "H"}},
			"ALWAYS_THERE Water":     {{"F, permanent: true", "F"}},
			"ONE_WAY Heat":           {{"type: T,", "type: T, reversible: true,"}},
			"PERMISSION Heat.factor": {{"factor: 0.75", "factor: 1"}},
			"PERMISSION flood.zone":  {{"zone: a", "zone: coastal-a"}},
		},
	},
	"sets": {
		`{checks: [{name: stress, coefficients: {P: 1, M: -2}}], project: {code: ibc-2018, seismic: {sds: 1, rho: 1.3},
			snow: {pf: 20}, notional: gravity-only,
			sets: [{name: steel, method: strength},
				{name: soil, method: asd, notional: all, foundation: {overturning: [M]}}],
			cases: [{name: D, type: D}, {name: N, type: N, with: D}, {name: S, type: S}, {name: E, type: E}]}}`,
		map[string][]rewrite{
			"SIGNED_EARTHQUAKE E":                    {{"type: E}", "type: E, spectrum: true}"}},
			"PERMISSION snow.pf":                     {{"{pf: 20}", "{}"}},
			"PERMISSION snow.trapped":                {{"{pf: 20}", "{pf: 20, trapped: true}"}},
			"PERMISSION steel.notional":              {{"gravity-only", "all"}},
			"PERMISSION soil.foundation":             {{", foundation: {overturning: [M]}", ""}},
			"PERMISSION soil.foundation.overturning": {{"{overturning: [M]}", "{}"}},
		},
	},
	"wood": {
		`project: {code: ibc-2015, method: alternative-asd, duration: nds, wind: {basis: strength, omega: 1},
			cases: [{name: D, type: D}, {name: L, type: L, load: 40}, {name: W, type: W}]}`,
		map[string][]rewrite{
			"DURATION_GOVERNS":      {{" duration: nds,", ""}},
			"LIVE_REDUCED L":        {{"load: 40", "load: 40, reducible: false"}},
			"PERMISSION wind.omega": {{"omega: 1", "omega: 1.3"}},
		},
	},
}

func TestEachFigureIsARunOfTheEditedProject(t *testing.T) {
	for name, test := range editedJobs {
		t.Run(name, func(t *testing.T) {
			job := jobOf(t, test.job)
			batch := randomBatch(7, job, 30, 3)
			// With most members unloaded by some case, a trial runs on a part of the batch.
			clear(batch.GetEffects()[3%len(batch.GetEffects())].GetValues()[:20*3*2])
			standing, stakes := extremesOf(t, job, batch), stakesOf(t, job, batch)
			for label, rewrites := range test.rows {
				var heavier []extremes
				for _, words := range rewrites {
					edited := jobOf(t, strings.NewReplacer(words...).Replace(test.job))
					heavier = append(heavier, extremesOf(t, edited, batch))
				}
				checkRow(t, label, find(stakes, label), standing, heavier...)
			}
			for i, stake := range stakes {
				if test.rows[labelOf(stake)] == nil {
					t.Errorf("unexpected row %v", stake)
				}
				if i > 0 && stake.GetShare() > stakes[i-1].GetShare() {
					t.Errorf("%s stands under a smaller row", labelOf(stake))
				}
			}
		})
	}
}

func TestServiceLevelIsARunOnLargerForces(t *testing.T) {
	job := jobOf(t, `project: {code: ibc-2024, method: strength,
		cases: [{name: D, type: D}, {name: snow, type: S}, {name: wind, type: W}]}`)
	batch := randomBatch(3, job, 10, 2)
	stakes := stakesOf(t, job, batch)
	for _, column := range []int{1, 2} {
		larger := proto.CloneOf(batch)
		effects := larger.GetEffects()[column]
		for i := range effects.GetValues() {
			effects.Values[i] *= 1.6
		}
		label := "STRENGTH_LEVEL " + effects.GetLoadCase()
		checkRow(t, label, find(stakes, label), extremesOf(t, job, batch), extremesOf(t, job, larger))
	}
}

func TestTheWorstPairIsTheWorstOfEveryPair(t *testing.T) {
	const cases = 7
	for _, lateral := range []struct{ symbol, label, apart, together string }{
		{"W", "WIND_APART", "wind: {}", "wind: {directional: true}"},
		{"E", "EARTHQUAKE_APART", "seismic: {sds: 1, rho: 1}", "seismic: {sds: 1, rho: 1, orthogonal: true}"},
	} {
		const project = "project: {code: ibc-2021, method: strength, %s, cases: [{name: D, type: D}%s]}"
		list := ""
		for i := range cases {
			list += fmt.Sprintf(", {name: C%d, type: %s}", i, lateral.symbol)
		}
		job := jobOf(t, fmt.Sprintf(project, lateral.apart, list))
		for seed := range uint64(8) {
			batch := randomBatch(seed, job, 2, 1)
			var pairs []extremes
			for i := range cases {
				for j := range i {
					two := fmt.Sprintf(", {name: C%d, type: %s, direction: x}, {name: C%d, type: %[2]s, direction: y}",
						i, lateral.symbol, j)
					all := batch.GetEffects()
					pair := &pb.Batch{Members: batch.GetMembers()}
					pair.Effects = []*pb.CaseEffects{all[0], all[1+i], all[1+j]}
					pairs = append(pairs, extremesOf(t, jobOf(t, fmt.Sprintf(project, lateral.together, two)), pair))
				}
			}
			row := find(stakesOf(t, job, batch), lateral.label)
			checkRow(t, lateral.label, row, extremesOf(t, job, batch), pairs...)
		}
	}
}

type place struct{ set, member, quantity string }

// extremes holds the least and the greatest value at each place.
type extremes map[place][2]float64

// extremesOf runs a job as any user would, with no part of the review.
func extremesOf(t *testing.T, job *pb.Job, batch *pb.Batch) extremes {
	t.Helper()
	job = proto.CloneOf(job)
	job.By = pb.Grouping_GROUPING_MEMBER
	evaluator := must(envelope.New(rulesOf(t, job), job, envelope.Limits{}))(t)
	result, found := must(evaluator.Evaluate(t.Context(), batch))(t), extremes{}
	for _, set := range result.AllSets() {
		for _, member := range set.GetMembers() {
			if len(member.GetProblems()) > 0 {
				t.Fatal(member.GetProblems())
			}
			for q, quantity := range set.GetQuantities() {
				at := int(member.GetFirstRow())*len(set.GetQuantities()) + q
				found[place{set.GetSet(), member.GetId(), quantity}] = [2]float64{
					set.GetMin().GetValues()[at], set.GetMax().GetValues()[at],
				}
			}
		}
	}
	return found
}

// greatestMove returns the greatest share by which any of heavier lies outside standing.
func greatestMove(standing extremes, heavier ...extremes) float64 {
	share := 0.0
	for _, run := range heavier {
		for at, was := range standing {
			move := max(was[0]-run[at][0], run[at][1]-was[1])
			share = max(share, move/max(math.Abs(was[0]), math.Abs(was[1])))
		}
	}
	return share
}

// checkRow holds a row to the greatest move from standing to any of heavier.
func checkRow(t *testing.T, label string, row *pb.Stake, standing extremes, heavier ...extremes) {
	t.Helper()
	want := greatestMove(standing, heavier...)
	if row == nil || want == 0 || !isClose(row.GetShare(), want) {
		t.Errorf("%s: got %v, want a share of %v", label, row, want)
		return
	}
	at := place{row.GetSet(), row.GetMember(), row.GetQuantity()}
	side := slices.Index([]string{"min", "max"}, row.GetExtreme())
	gives := func(run extremes) bool { return isClose(run[at][side], row.GetHeavier()) }
	if row.GetValue() != standing[at][side] || !slices.ContainsFunc(heavier, gives) {
		t.Errorf("%s: no run gives the values of %v", label, row)
	}
}

func isClose(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b)) }
