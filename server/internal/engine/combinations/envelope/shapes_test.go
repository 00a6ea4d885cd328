package envelope_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/envelope"
	"github.com/loadstone-eng/loadstone/server/internal/engine/loads/live"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

// addShapes gives a project, each by chance, scales, parts, a group's follower, permanent loads and sets' own keys.
func addShapes(random *rand.Rand, p *pb.Project) {
	sometimes := func() bool { return random.IntN(3) == 0 }
	for _, with := range []string{"W", "E", "floors", "snow"} {
		group := oracle{Project: p}.group(with)
		if len(group) == 0 || sometimes() {
			continue
		}
		first := p.GetCases()[group[0]]
		for _, i := range group {
			p.Cases[i].Rho, p.Cases[i].Spectrum = first.Rho, first.GetSpectrum()
		}
		follower := &pb.LoadCase{Name: "with " + with, Type: first.GetType(), With: with}
		follower.Reversible = pick(random, nil, new(true))
		if with == "floors" {
			follower.Duration = "impact"
		}
		p.Cases = append(p.Cases, follower)
	}
	if sometimes() {
		p.Cases = append(p.Cases, &pb.LoadCase{Name: "jacking", Type: "Pj"})
		factors := map[string]float64{"D0": 1.1, "jacking": -0.9}
		p.Combinations = append(p.Combinations, &pb.CustomCombination{Name: "transfer", Factors: factors})
	}
	for _, c := range p.GetCases()[1:] { // The first carries a member's own weight.
		if sometimes() {
			c.Scale = new(pick(random, 0.8, 1.25, 3))
		}
		if c.GetType() == "T" || c.GetType() == "Di" {
			c.Permanent = !sometimes()
		}
		isPlain := columnsOf(c) == 1 && !c.GetSpectrum() && c.GetType() != "N"
		if isPlain && (c.GetType() == "S" && !sometimes() || random.IntN(8) == 0) {
			c.Parts, c.LeastPart = []string{c.GetName() + "a", c.GetName() + "b"}, new(pick(random, 0.5, 0.25, 1))
			isLed := func(other *pb.LoadCase) bool { return other.GetWith() != "" }
			if c.GetType() == "S" && sometimes() || !isLateral(c) && !slices.ContainsFunc(p.GetCases(), isLed) {
				c.LeastPart = nil
			}
		}
	}
	for _, set := range p.GetSets() {
		if sometimes() {
			set.Reduction = pb.ReductionMethod_REDUCTION_METHOD_NONE
		}
		// The other methods, and 2006, have other equations for overstrength, which known answers hold.
		hasTheSame := p.GetCode() != "ibc-2006" && set.GetMethod() <= pb.Method_METHOD_ASD
		if hasTheSame && slices.ContainsFunc(p.GetCases(), typed("E")) && sometimes() {
			set.Overstrength, p.Seismic.Omega0 = true, new(2.5)
		}
	}
}

// The values are held to the brute force. All that goes with them must be as in a set that leaves nothing out.
func TestASetHasOnlyItsMembersAndComponents(t *testing.T) {
	eachRandomProject(t, 6, func(t *testing.T, random *rand.Rand, p *pb.Project) {
		if len(p.GetSets()) == 0 {
			return
		}
		whole := &pb.Job{
			Project: p, Components: []string{"P", "M"}, Concurrent: true, Work: true,
			Checks: []*pb.Check{
				{Name: "2M", Coefficients: map[string]float64{"M": 2}},
				{Name: "P+M", Coefficients: map[string]float64{"P": 1, "M": 1}},
				{Name: "lift", Resisting: map[string]float64{"M": 1}, Least: new(1.0)},
				{Name: "tip", Resisting: map[string]float64{"P": 1}, Driving: map[string]float64{"M": 1}},
			},
			Hulls: []*pb.HullAxes{{X: "P", Y: "M"}},
		}
		batch := randomBatch(random, whole, 3, 1, false)
		for _, member := range batch.GetMembers() {
			member.Floor = &pb.Floor{Element: pb.Element_ELEMENT_INTERIOR_BEAM, Area: new(450.0)}
		}
		batch.Members[2].Group = "Footing 1"
		narrow, which := proto.CloneOf(whole), random.IntN(2)
		set := narrow.GetProject().GetSets()[which]
		set.Members, set.Components = []string{"m0", "foot*"}, []string{"m"}

		all, got := evaluate(t, whole, batch), evaluate(t, narrow, batch)
		alls := all.AllSets()
		for i, result := range got.AllSets() {
			name, duration, _ := strings.Cut(result.GetSet(), "/")
			if name != set.GetName() {
				if !proto.Equal(result.GetMax(), alls[i].GetMax()) {
					t.Errorf("%s changed with another set", result.GetSet())
				}
				continue
			}
			if left := result.GetMembers()[1]; !proto.Equal(left, &pb.MemberResult{Id: "M1", LeftOut: true}) {
				t.Errorf("the member that is left out has %v", left)
			}
			if !slices.Equal(result.GetQuantities(), []string{"M", "2M"}) || len(result.GetMax().GetValues()) != 4 {
				t.Fatalf("%s has %v of %v", result.GetSet(), result.GetMax().GetValues(), result.GetQuantities())
			}
			combinations := slices.DeleteFunc(bruteForce(p, set), func(c oracleCombination) bool {
				return duration != "" && duration != fmt.Sprint(c.duration)
			})
			for row, member := range []int{0, 2} {
				want := math.Inf(-1)
				for _, c := range combinations {
					_, high := span(p, set, c.factors, batch, 2*member+1)
					want = max(want, high)
				}
				side := cmp.Or(result.GetForceMax(), result.GetMax())
				m, twice := side.GetValues()[2*row], side.GetValues()[2*row+1]
				if !isClose(m, want) || !isClose(twice, 2*want) {
					t.Errorf("%s: member %d has %v and %v, want %v", result.GetSet(), member, m, twice, want)
				}
				checkWork(t, side.GetWork()[2*row], want, func(loadCase, _ uint32) float64 {
					return batch.GetEffects()[loadCase].GetValues()[2*member+1]
				})
				kept, of := result.GetMembers()[member], alls[i].GetMembers()[member]
				if len(kept.GetHulls()) > 0 || len(kept.GetRatios()) != 1 ||
					kept.GetRatios()[0].GetValue() != of.GetRatios()[0].GetValue() {
					t.Errorf("%s: member %d has %v, and with all components %v", result.GetSet(), member, kept, of)
				}
			}
		}
	})
}

// A scale is as if the effects had been given that much larger, and a case is the sum of its parts.
func TestAreasFromForcesTakeTheWholeCaseAtItsScale(t *testing.T) {
	column := func(name string, values ...float64) *pb.CaseEffects {
		return &pb.CaseEffects{LoadCase: name, Values: values}
	}
	for keys, loads := range map[string][2][]*pb.CaseEffects{
		"load: 50":                          {{column("L", 100)}, {column("L", 50)}},
		"scale: 50":                         {{column("L", 2)}, {column("L", 1)}},
		"load: 50, scale: 2, parts: [A, B]": {{column("A", 20), column("B", 30)}, {column("B", 15), column("A", 10)}},
	} {
		p := project(t, `{code: ibc-2021, method: asd,
			areas: {source: forces, force_unit: kip, columns: interior-column},
			cases: [{name: L, type: L, occupancy: office.offices, `+keys+`}]}`)
		member := &pb.Member{Id: "C", Stations: 1, Kind: pb.MemberKind_MEMBER_KIND_COLUMN, Above: loads[1]}
		result := evaluate(t, &pb.Job{Project: p, Components: []string{"P"}},
			&pb.Batch{Members: []*pb.Member{member}, Effects: loads[0]})
		// 100 kip of 50 psf is 2,000 ft2, on two floors.
		got, want := result.GetMax().GetValues(), 100*(0.25+15/math.Sqrt(8000))
		if len(got) != 1 || !isClose(got[0], want) {
			t.Errorf("with %s: got %v, want %v", keys, result, want)
		}
		if slices.ContainsFunc(result.GetNotes(), notes.ScaledArea.Is) != (keys == "scale: 50") {
			t.Errorf("with %s: the notes are %v", keys, result.GetNotes())
		}
	}
}

func TestShapesAreRefusedOrWarnedOf(t *testing.T) {
	const (
		asd   = "method: asd, cases: [{name: D, type: D}, "
		quake = "seismic: {sds: 1, rho: 1}, "
		cases = "cases: [{name: D, type: D}, {name: L, type: L, load: 50}, {name: E, type: E}], " + quake
	)
	for _, test := range []struct{ project, job, want string }{
		{asd + "{name: L, type: L, scale: 0}]", "", "cases[1].scale"},
		{asd + "{name: S, type: S, parts: [A, A]}]", "", `"A" is used twice`},
		{asd + "{name: S, type: S, parts: [A, D]}]", "", "cannot be a case too"},
		{asd + "{name: S, type: S, parts: [A, B], least_part: 50}]", "", "cases[1].least_part"},
		{asd + "{name: S, type: S, parts: [A, B], steps: 2}]", "", `both "parts" and "steps"`},
		{asd + "{name: S, type: S, parts: [A, B], least_part: 0.75}]", "", "LEAST_PART_HIGH"},
		{asd + "{name: S, type: S, parts: [A, B]}]", "", "or 0.5 of it"},
		{asd + "{name: S, type: S, parts: [A, B]}, {name: X, type: S, with: A}]", "", `name its case, "S"`},
		{asd + "{name: S, type: S, parts: [A, B]}], combinations: [{name: c, factors: {S: 1, A: 1}}]", "", "has too"},
		{
			"method: custom, cases: [{name: S, type: S, parts: [A, B]}], combinations: [{name: c, factors: {A: 1}}]",
			"", `the part "B" is in no combination`,
		},
		{asd + "{name: X, type: W, group: wind}, {name: I, type: W, with: wnid}]", "", `did you mean "wind"`},
		{asd + "{name: X, type: W, group: wind}, {name: I, type: L, with: wind}]", "", "another type"},
		{asd + "{name: A, type: L, group: g}, {name: I, type: N, with: g}]", "", "belongs to one case"},
		{
			quake + asd + "{name: X, type: E, rho: 1.3}, {name: Y, type: E}, {name: I, type: E, with: E}]",
			"", `differ in "rho"`,
		},
		{
			quake + asd + "{name: X, type: E, scale: 1.2}, {name: T, type: E, with: X, torsion: true}]",
			"", "SCALE_NOT_SHARED",
		},
		{asd + "{name: L, type: L, permanent: true}]", "", "is only for D or F or H or T or your own cases"},
		{asd + "{name: X, type: Q}], combinations: [{name: c, factors: {X: 1}}]", "", "ONLY_CUSTOM"},
		{cases + "sets: [{name: a, method: asd, overstrength: true}]", "", "sets[0].overstrength"},
		{cases + "sets: [{name: a, method: asd, members: [F*]}]", "", "MEMBER_IN_NO_SET"},
		{cases + "sets: [{name: a, method: asd, components: [FZ]}]", "", "sets[0].components[0]"},
		{cases + "sets: [{name: a, method: asd, components: [P]}]", "hulls: [{x: P, y: M}]", "is in no set"},
		{
			cases + "sets: [{name: a, method: asd, components: [P]}]",
			"checks: [{name: f, coefficients: {M: 1}}]", "is in no set",
		},
		{
			cases + "sets: [{name: a, method: asd, components: [P]}]",
			"checks: [{name: f, resisting: {P: 1}, driving: {M: 1}, sets: [a]}]", `needs "M" too`,
		},
	} {
		job := &pb.Job{}
		text := "{components: [P, M], project: {code: ibc-2012, " + test.project + "}, " + test.job + "}"
		must(yamlpb.Unmarshal([]byte(text), job))(t)
		evaluator, err := envelope.New(must(rules.Edition("ibc-2012"))(t), job, envelope.Limits{})
		got := fmt.Sprint(err)
		if err == nil {
			batch := randomBatch(rand.New(rand.NewPCG(1, 1)), job, 1, 1, true)
			got = fmt.Sprint(must(evaluator.Evaluate(t.Context(), batch))(t).GetNotes())
		}
		if !strings.Contains(got, test.want) {
			t.Errorf("%s\ngot  %s\nwant %s", test.project, got, test.want)
		}
	}
}

func TestAreasAreNotIdleWhileAnySetReduces(t *testing.T) {
	job := &pb.Job{Components: []string{"P"}, Project: project(t, `{code: ibc-2021,
		cases: [{name: D, type: D}, {name: L, type: L, load: 50}],
		sets: [{name: soil, method: asd, reduction: none}, {name: steel, method: asd, members: [M0]}]}`)}
	batch := randomBatch(rand.New(rand.NewPCG(1, 1)), job, 1, 1, true)
	batch.Members[0].Floor = &pb.Floor{Element: pb.Element_ELEMENT_INTERIOR_BEAM, Area: new(450.0)}
	result := evaluate(t, job, batch)
	if slices.ContainsFunc(result.GetNotes(), notes.Open) || !slices.ContainsFunc(result.GetNotes(), isOneFloor) {
		t.Errorf("the notes are %v", result.GetNotes())
	}
}

func isOneFloor(note *pb.Note) bool { return note.GetId() == live.OneFloorNote.GetId() }
