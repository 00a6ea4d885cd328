package judge_test

import (
	"slices"
	"strings"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/envelope"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/judge"
)

// project adds a dead load to some cases, and fills in the keys that more does not give.
func project(t *testing.T, cases, more string) *pb.Project {
	t.Helper()
	p := parse(t, "cases: [{name: DL, type: D}, "+cases+"]\n"+more, &pb.Project{})
	if p.GetCode() == "" {
		p.Code = "ibc-2021"
	}
	if p.GetSets() == nil {
		p.Method = pb.Method_METHOD_STRENGTH
	}
	isEarthquake := func(c *pb.LoadCase) bool { return c.GetType() == "E" }
	if p.GetSeismic() == nil && slices.ContainsFunc(p.GetCases(), isEarthquake) {
		p.Seismic = &pb.Seismic{Sds: new(1.0), Rho: new(1.0)}
	}
	return p
}

// warningsOn returns each warning on a project as its id and its subject.
func warningsOn(t *testing.T, p *pb.Project) string {
	t.Helper()
	trace := calc.New(begin(t, p.GetCode()).Rules, p.GetUnits())
	if combine.New(trace, p, 100) == nil {
		t.Fatalf("%v: %v", p, trace.Err())
	}
	var found []string
	for _, note := range trace.Notes() {
		if notes.Open(note) && !notes.RecalledSource.Is(note) && !notes.WeakSource.Is(note) {
			found = append(found, note.GetId()+" "+note.GetSubject())
		}
	}
	return strings.Join(found, "; ")
}

const (
	offices  = "type: L, occupancy: office.offices"
	driftSet = "sets: [{name: steel, method: strength}, {name: drift, method: custom, equations: [%s]}]"
)

func TestInternalPressureIsOfferedTheWholeGroup(t *testing.T) {
	for group, keys := range map[string]string{"W": "type: W", "gusts": "type: W, group: gusts"} {
		trace := begin(t, "ibc-2021")
		cases := strings.ReplaceAll("{name: WX, KEYS}, {name: WY, KEYS}, {name: GCpi, KEYS}", "KEYS", keys)
		combine.New(trace, project(t, cases, ""), 100)
		offers := func(note *pb.Note) bool { return strings.Contains(note.GetText(), `"with: `+group+`"`) }
		if !slices.ContainsFunc(trace.Notes(), offers) {
			t.Errorf("the notes are %v", trace.Notes())
		}
		cured := strings.Replace(cases, "GCpi,", "GCpi, with: "+group+",", 1)
		if got := warningsOn(t, project(t, cured, "")); strings.Contains(got, "PART_AS_ALTERNATIVE") {
			t.Errorf("the cure leaves %s", got)
		}
	}
}

func TestCompare(t *testing.T) {
	own := func(equation string) string { return strings.Replace(driftSet, "%s", equation, 1) }
	for _, test := range []struct{ want, cases, more string }{
		// A scale can answer the file's own.
		{"CASE_SCALED EX", "{name: EX, type: E, scale: 1.2, evidence: {scale: 0.7}}", ""},
		{"", "{name: EX, type: E, scale: 1.43, evidence: {scale: 0.7}}", ""},
		{"", "{name: WX, type: W}, {name: WY, type: W}, {name: GCpi, type: W, with: W, reversible: true}", ""},
		// Types
		{"NAME_AND_TYPE SL", "{name: SL, type: L}", ""},
		{"NAME_AND_TYPE A", "{name: A, type: D, evidence: {type: L}}", ""},
		{"NAME_AND_TYPE LL Office", "{name: LL Office, type: Lr}", ""},
		{"NAME_AND_TYPE Live", "{name: Live, type: Lr}, {name: RLL, type: Lr}", ""},
		{"NAME_AND_TYPE Roof Live", "{name: Roof Live, type: L}, {name: W, type: W}", ""},
		{"NAME_AND_TYPE Piping", "{name: Piping, type: P}", own("D + P")},
		{"NAME_AND_TYPE A", "{name: A, type: Deq}", own("D + Deq")},
		{"", "{name: Ice, type: Di}, {name: Wind on ice, type: Wi}", own("D + Di + Wi")},
		{"", "{name: Live, type: Lr}, {name: Other, type: S}, {name: Partition, type: D}, {name: SD, type: D}", ""},
		{"", "{name: Roof Live, type: L}", ""},
		{"", "{name: Roof Live, type: L, occupancy: roof.assembly}, {name: W, type: W}", ""},
		{"", "{name: Snow, type: S, evidence: {type: L}}, {name: Roof, type: Lr, evidence: {type: L}}", ""},

		// Live load
		{"LIVE_LOAD_USE A", "{name: A, " + offices + ", evidence: {type: L, stated: Live, reducible: false}}", ""},
		{"LIVE_LOAD_USE LL_NR", "{name: LL_NR, " + offices + "}", ""},
		{"LIVE_LOAD_USE RLL_NR", "{name: RLL_NR, type: Lr, load: 20}", ""},
		{"LIVE_LOAD_USE Partition", "{name: Partition, type: L, load: 15}", ""},
		{"LIVE_LOAD_USE Crane Live", "{name: Crane Live, " + offices + "}", ""},
		{"LIVE_LOAD_USE Parking", "{name: Parking, type: L, load: 50}", ""},
		{"LIVE_LOAD_USE Gym", "{name: Gym, " + offices + "}", ""},
		{"LIVE_LOAD_USE LL Mech", "{name: LL Mech, " + offices + "}", ""},
		{"LIVE_LOAD_USE Live 125 psf", "{name: Live 125 psf, " + offices + "}", ""},
		{"LIVE_LOAD_USE LL125", "{name: LL125, " + offices + "}", ""},
		{"", "{name: LL250, " + offices + "}", "units: si"},
		{"", "{name: 125 LIVE, " + offices + "}, {name: Live 124, " + offices + "}", ""},
		{"LIVE_LOAD_USE Storage", "{name: Storage, " + offices + ", reducible: false}", "half_live: true"},
		{"LIVE_LOAD_USE Corridor", "{name: Corridor, " + offices + "}", "areas: {source: forces}"},
		{"", "{name: Corridor, " + offices + "}, {name: Live 80 psf, " + offices + "}", ""},
		{"", "{name: LL_NR, " + offices + "}, {name: Storage, " + offices + "}", "reduction: none"},
		{"", "{name: Storage, type: L, load: 125}, {name: Partition, type: L}", ""},
		{"", "{name: LL Mech, type: L, load: 100}", ""},
		{"", "{name: Attic Storage, type: L, occupancy: dwelling.attic-storage}", ""},
		{"PARTITIONS_REDUCED LL", "{name: LL, " + offices + ", load: 65}", ""},
		{"PARTITIONS_REDUCED LL", "{name: LL, type: L, load: 70}", ""},
		{"", "{name: LL, " + offices + ", load: 80}", ""},
		{"", "{name: LL, " + offices + ", load: 65}, {name: Partitions, type: D}", ""},
		{"REDUCED_TWICE LL", "{name: LL, " + offices + ", reducible: true, evidence: {reduced: true}}", ""},
		{"REDUCED_TWICE LL", "{name: LL, " + offices + ", evidence: {maybe_reduced: true}}", ""},
		{"", "{name: LL, type: L, evidence: {maybe_reduced: true}}", ""},

		// What the program says
		{"CASE_SCALED LL", "{name: LL, type: L, evidence: {scale: 0.5}}", ""},
		{"", "{name: LL, type: L, evidence: {scale: 1.25}}", ""},
		{"SPECTRUM_DIFFERS A", "{name: A, type: E, evidence: {spectrum: true}}", ""},
		{"SPECTRUM_DIFFERS A", "{name: A, type: L, steps: 2, evidence: {bounds: true}}", ""},
		{"SPECTRUM_DIFFERS RSX", "{name: RSX, type: E}", ""},
		{"", "{name: RSX, type: E, evidence: {type: E, stated: Seismic}}", ""},

		// Cases that act together, or that can be absent
		{"NOT_REMOVABLE DL_COLL", "{name: DL_COLL, type: D}", ""},
		{"PART_AS_ALTERNATIVE Drift", "{name: Snow, type: S, group: s}, {name: Drift, type: S, group: s}", ""},
		{"", "{name: Snow, type: S, group: s}, {name: Snow+Drift, type: S, group: s}", ""},
		{"PART_AS_ALTERNATIVE GCpi", "{name: WX, type: W}, {name: GCpi, type: W}", ""},
		{"", "{name: WX +GCpi, type: W}, {name: WX -GCpi, type: W}", ""},
		{"PART_AS_ALTERNATIVE EQX Torsion", "{name: EQX, type: E}, {name: EQX Torsion, type: E}", ""},
		{"NO_OPPOSITE EQX Torsion", "{name: EQX, type: E}, {name: EQX Torsion, type: E, with: EQX}", ""},
		{"", "{name: EQX, type: E}, {name: EQX Torsion, type: E, group: torsion}, {name: EQX+e, type: E}", ""},
		{"NO_OPPOSITE WX", "{name: WX, type: W, reversible: false}, {name: WY, type: W}", ""},
		{"NO_OPPOSITE Crane Lateral", "{name: Crane, type: L}, {name: Crane Lateral, type: L}", ""},
		{"NO_OPPOSITE CRN_LAT", "{name: CRN, type: L}, {name: CRN_LAT, type: L, with: CRN}", ""},
		{"", "{name: WX+, type: W, reversible: false}, {name: WX-, type: W, reversible: false}", ""},
		{"", "{name: W1, type: W, reversible: false}", ""},
		{
			"NAME_AND_DIRECTION EY2",
			"{name: EX, type: E, direction: x}, {name: EY, type: E, direction: y}, {name: EY2, type: E, direction: x}",
			"seismic: {sds: 1, rho: 1, orthogonal: true}",
		},
		{"NOTIONAL_MISSING LL", "{name: LL, type: L}, {name: NDX, type: N, with: DL}", ""},
		{"NOTIONAL_MISSING NLX", "{name: NLX, type: N, with: DL}", ""},
		{"", "{name: SDL, type: D}, {name: NDX, type: N, with: DL}", ""},

		// The site
		{"LOAD_LEVEL snow.basis", "{name: S, type: S}", "code: ibc-2024\nloads_code: ibc-2021"},
		{"LOAD_LEVEL wind.basis", "{name: W, type: W}", "loads_code: ibc-2006"},
		{"LOAD_LEVEL wind.basis", "{name: Wind ASD, type: W}", ""},
		{"", "{name: S, type: S}", "loads_code: ibc-2024"},
		{"", "{name: S, type: S}", "code: ibc-2024\nloads_code: ibc-2021\nsnow: {basis: strength}"},
		{"SEISMIC_DOUBTFUL seismic.sds", "{name: E, type: E}", "seismic: {sds: 8, rho: 1}"},
		{
			"SEISMIC_DOUBTFUL seismic.omit_ev", "{name: E, type: E}",
			"seismic: {sds: 0.3, rho: 1, omit_ev: true}\ndesign_data: {Design Category: d}",
		},
		{"", "{name: E, type: E}", "seismic: {sds: 0.3, rho: 1, omit_ev: true}\ndesign_data: {design-category: B}"},
		{"DATA_HEAVIER seismic.sds", "{name: E, type: E}", "design_data: {sds: 1.2}"},
	} {
		if got := warningsOn(t, project(t, test.cases, test.more)); got != test.want {
			t.Errorf("%s %s: got the warnings %q, want %q", test.cases, test.more, got, test.want)
		}
	}
}

// 1.2 x 100 + 1.6 x 50 = 200. Reduced again, by 0.25 + 15 / sqrt(4 x 1600), it would be 155.
func TestLiveLoadThatTheProgramReducedIsLeftWhole(t *testing.T) {
	p := project(t, "{name: LL, "+offices+", evidence: {reduced: true}}", "")
	job := &pb.Job{Project: p, Components: []string{"P"}}
	evaluator, err := envelope.New(begin(t, "ibc-2021").Rules, job, envelope.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	result, err := evaluator.Evaluate(t.Context(), parse(t, `{
		members: [{id: C1, stations: 1, floor: {element: interior-column, area: 1600, floors: 2}}],
		effects: [{load_case: DL, values: [100]}, {load_case: LL, values: [50]}]}`, &pb.Batch{}))
	if err != nil {
		t.Fatal(err)
	}
	got := result.GetMax().GetValues()[0]
	if got != 200 || !slices.ContainsFunc(result.GetNotes(), notes.AlreadyReduced.Is) {
		t.Errorf("got %v, want 200 and a note that says why; the notes are %v", got, result.GetNotes())
	}
}

func TestAProposalGetsNoWarning(t *testing.T) {
	for name, rows := range proposals {
		if name == "notional" { // It lacks some notional loads, which no key can supply.
			continue
		}
		request := &pb.ProposeCasesRequest{Occupancy: "office.offices"}
		for _, row := range rows {
			request.Cases = append(request.Cases, parse(t, "{"+row[0]+"}", &pb.LoadCase{}))
		}
		p := parse(t, "{code: ibc-2021, method: strength, cases: [{name: Own, type: D}]}", &pb.Project{})
		for i, proposal := range judge.Propose(begin(t, p.GetCode()), request, len(rows)).GetProposals() {
			c := proposal.GetLoadCase()
			if proposal.GetBlanks() != nil {
				continue
			}
			c.Evidence = request.GetCases()[i].GetEvidence()
			p.Cases = append(p.Cases, c)
			if c.GetType() == "E" {
				p.Seismic = &pb.Seismic{Sds: new(1.0), Rho: new(1.0)}
			}
			if c.GetType() == "W" {
				p.Wind = &pb.Wind{Directional: true}
			}
		}
		if got := warningsOn(t, p); got != "" {
			t.Errorf("%s: %s", name, got)
		}
	}
}
