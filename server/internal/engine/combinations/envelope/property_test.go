package envelope_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
	"google.golang.org/protobuf/proto"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

const tolerance = 1e-9

func pick[T any](random *rand.Rand, options ...T) T { return options[random.IntN(len(options))] }

// eachRandomProject runs check on seeded projects in every edition and method.
func eachRandomProject(t *testing.T, each int, check func(t *testing.T, random *rand.Rand, p *pb.Project)) {
	if testing.Short() {
		each = min(each, 4) // One of each kind of project.
	}
	for i, code := range rules.Codes() {
		for _, method := range []pb.Method{
			pb.Method_METHOD_STRENGTH, pb.Method_METHOD_ASD, pb.Method_METHOD_ALTERNATIVE_ASD,
		} {
			t.Run(fmt.Sprint(code, "/", method), func(t *testing.T) {
				t.Parallel()
				random := rand.New(rand.NewPCG(uint64(i), uint64(method)))
				for i := range each {
					var p *pb.Project
					for p == nil || patternsOf(p) > mostPatterns {
						p = randomProject(random, code, method, i%2 == 1)
						if i%4 >= 2 {
							addShapes(random, p)
						}
					}
					check(t, random, p)
					if t.Failed() {
						t.Fatal("with the project ", p)
					}
				}
			})
		}
	}
}

func TestListMatchesBruteForce(t *testing.T) {
	eachRandomProject(t, 18, func(t *testing.T, _ *rand.Rand, p *pb.Project) {
		want, got := map[string]string{}, map[string]string{}
		for _, set := range setsOf(p) {
			for _, c := range slices.Backward(bruteForce(p, set)) {
				want[fmt.Sprintln(set.GetName(), key(c.factors), c.duration)] = c.equation
			}
		}
		listed := must(list(t, &pb.ListCombinationsRequest{Project: p}))(t)
		for _, c := range listed.GetCombinations() {
			got[fmt.Sprintln(c.GetSet(), key(c.GetFactors()), c.GetDuration())] = c.GetEquation()
		}
		if len(listed.GetCombinations()) != len(want) || listed.GetCount() != fmt.Sprint(len(want)) {
			t.Errorf("listed %d and counted %s, want %d", len(listed.GetCombinations()), listed.GetCount(), len(want))
		}
		for factors, equation := range want {
			if got[factors] != equation {
				t.Errorf("%s is under %q, want %q", factors, got[factors], equation)
				return
			}
		}
	})
}

// A trial is one set's results, with all the combinations that they were chosen from.
type trial struct {
	*pb.BatchResult
	all  []oracleCombination
	span func(factors []float64, at int) (low, high float64)
}

// trials envelopes a batch of random effects on P and M.
func trials(t *testing.T, random *rand.Rand, job *pb.Job, members, stations int, edits ...func(*pb.Member)) []trial {
	batch := randomBatch(random, job, members, stations, pick(random, true, false))
	for _, member := range batch.GetMembers() {
		member.Floor = &pb.Floor{Element: pb.Element_ELEMENT_INTERIOR_BEAM, Area: new(450.0)}
		for _, edit := range edits {
			edit(member)
		}
	}
	first := evaluate(t, job, batch)
	results := first.AllSets()

	var list []trial
	for _, set := range setsOf(job.GetProject()) {
		byName := map[string][]oracleCombination{}
		for _, c := range bruteForce(job.GetProject(), set) {
			name := set.GetName()
			if set.GetDuration() == pb.Duration_DURATION_NDS_EACH {
				name += fmt.Sprint("/", c.duration)
			}
			byName[name] = append(byName[name], c)
		}
		for name, all := range byName {
			i := slices.IndexFunc(results, func(r *pb.BatchResult) bool { return r.GetSet() == name })
			if i < 0 {
				t.Fatalf("there are no results for the set %q of %v", name, job.GetProject())
			}
			list = append(list, trial{results[i], all, func(factors []float64, at int) (low, high float64) {
				return span(job.GetProject(), set, factors, batch, at)
			}})
		}
	}
	if len(list) != len(results) {
		t.Errorf("there are results for %d sets, want %d", len(results), len(list))
	}
	return list
}

// firstEquation returns where a combination first stands, or "" if it is none of the set's.
func (tr trial) firstEquation(c *pb.Combination) string {
	for _, known := range tr.all {
		if known.duration == c.GetDuration() && slices.EqualFunc(known.factors, c.GetFactors(), isClose) {
			return known.equation
		}
	}
	return ""
}

func isClose(a, b float64) bool { return math.Abs(a-b) <= tolerance }

func TestEnvelopeMatchesBruteForce(t *testing.T) {
	eachRandomProject(t, 18, func(t *testing.T, random *rand.Rand, p *pb.Project) {
		job := &pb.Job{Project: p, Components: []string{"P", "M"}, Concurrent: true}
		for _, tr := range trials(t, random, job, 2, 3) {
			for at := range tr.GetMax().GetValues() {
				least, greatest := math.Inf(1), math.Inf(-1)
				leastForce, greatestForce := least, greatest
				for _, c := range tr.all {
					low, high := tr.span(c.factors, at)
					leastForce, greatestForce = min(leastForce, low), max(greatestForce, high)
					least, greatest = min(least, low/cmp.Or(c.duration, 1)), max(greatest, high/cmp.Or(c.duration, 1))
				}
				tr.checkExtreme(t, tr.GetMax(), at, greatest, true)
				tr.checkExtreme(t, tr.GetMin(), at, least, true)
				tr.checkExtreme(t, cmp.Or(tr.GetForceMax(), tr.GetMax()), at, greatestForce, false)
				tr.checkExtreme(t, cmp.Or(tr.GetForceMin(), tr.GetMin()), at, leastForce, false)
			}
		}
	})
}

func (tr trial) checkExtreme(t *testing.T, side *pb.Extremes, at int, want float64, overDuration bool) {
	governing := tr.GetCombinations()[side.GetCombinations()[at]]
	got := side.GetValues()[at]
	if overDuration {
		got /= cmp.Or(governing.GetDuration(), 1)
	}
	if !isClose(got, want) {
		t.Errorf("%s: value %d is %v by %s, want %v", tr.GetSet(), at, got, governing.GetFormula(), want)
	}
	// In a whole job, two equations can add one combination's loads in different orders, and so not tie.
	if first := tr.firstEquation(governing); first == "" || first != governing.GetEquation() && tr.GetSet() == "" {
		t.Errorf("%s: %s is put under %q, and first stands under %q",
			tr.GetSet(), governing.GetFormula(), governing.GetEquation(), first)
	}
	other := 1 - at%2
	low, high := tr.span(governing.GetFactors(), at-at%2+other)
	gotLow := side.GetConcurrent()[2*at+other]
	gotHigh := gotLow
	if len(side.ConcurrentHigh) > 0 {
		gotHigh = side.GetConcurrentHigh()[2*at+other]
	}
	if !isClose(gotLow, low) || !isClose(gotHigh, high) || side.GetConcurrent()[2*at+at%2] != side.GetValues()[at] {
		t.Errorf("%s: value %d goes with %v to %v, want %v to %v", tr.GetSet(), at, gotLow, gotHigh, low, high)
	}
}

// A convex polygon is the hull if its corners are among the points and no point lies outside it.
func TestHullMatchesBruteForce(t *testing.T) {
	eachRandomProject(t, 8, func(t *testing.T, random *rand.Rand, p *pb.Project) {
		const stations = 2
		job := &pb.Job{
			Project: p, Components: []string{"P", "M"},
			Hulls: []*pb.HullAxes{{X: "P", Y: "M"}}, By: pb.Grouping_GROUPING_MEMBER,
		}
		for _, tr := range trials(t, random, job, 1, stations) {
			var corners, points []point
			for _, vertex := range tr.GetMembers()[0].GetHulls()[0].GetVertices() {
				c := tr.GetCombinations()[vertex.GetCombination()]
				corner := point{vertex.GetX() / cmp.Or(c.GetDuration(), 1), vertex.GetY() / cmp.Or(c.GetDuration(), 1)}
				isCorner := func(p point) bool { return isClose(p.x, corner.x) && isClose(p.y, corner.y) }
				if tr.firstEquation(c) == "" ||
					!slices.ContainsFunc(tr.points(c.GetFactors(), c.GetDuration(), int(vertex.GetStation())),
						isCorner) {
					t.Errorf("%s: corner %v is not what its combination gives", tr.GetSet(), vertex)
				}
				corners = append(corners, corner)
			}
			for _, c := range tr.all {
				for station := range stations {
					points = append(points, tr.points(c.factors, c.duration, station)...)
				}
			}
			checkEncloses(t, corners, points)
		}
	})
}

type point struct{ x, y float64 }

// points returns the corners of the box that a combination can reach.
func (tr trial) points(factors []float64, duration float64, station int) []point {
	d := cmp.Or(duration, 1)
	left, right := tr.span(factors, 2*station)
	bottom, top := tr.span(factors, 2*station+1)
	return slices.Compact([]point{
		{left / d, bottom / d}, {right / d, bottom / d}, {right / d, top / d}, {left / d, top / d},
	})
}

func checkEncloses(t *testing.T, corners, points []point) {
	for i, a := range corners {
		b, next := corners[(i+1)%len(corners)], corners[(i+2)%len(corners)]
		outside := func(p point) float64 { return (b.y-a.y)*(p.x-a.x) - (b.x-a.x)*(p.y-a.y) }
		if len(corners) > 2 && outside(next) > -tolerance {
			t.Errorf("%v is not a corner", b)
		}
		for _, p := range points {
			beyondEnds := len(corners) <= 2 && math.Hypot(p.x-a.x, p.y-a.y) > math.Hypot(b.x-a.x, b.y-a.y)+tolerance
			if outside(p) > 1e-6 || beyondEnds {
				t.Errorf("%v lies outside %v", p, corners)
				return
			}
		}
	}
}

// Small members take the portable path on their own, and the vector path together.
func TestResultsDoNotDependOnBatching(t *testing.T) {
	type extreme struct {
		Bits    uint64
		Formula string
	}
	flatten := func(result *pb.BatchResult, into *[2][]extreme) {
		if more := result.GetMoreSets(); len(more) > 0 {
			result = more[len(more)-1]
		}
		for side, extremes := range []*pb.Extremes{result.GetMax(), result.GetMin()} {
			for at, value := range extremes.GetValues() {
				c := result.GetCombinations()[extremes.GetCombinations()[at]]
				into[side] = append(into[side],
					extreme{math.Float64bits(value), c.GetEquation() + ": " + c.GetFormula()})
			}
		}
	}
	eachRandomProject(t, 6, func(t *testing.T, random *rand.Rand, p *pb.Project) {
		const values = 3
		job := &pb.Job{Project: p, Components: []string{"P", "V", "M"}}
		batch := randomBatch(random, job, 37, 1, pick(random, true, false))
		for _, member := range batch.GetMembers() {
			member.Floor = &pb.Floor{
				Element: pb.Element_ELEMENT_INTERIOR_BEAM, Area: new(pick(random, 100, 450, 777.7)),
			}
		}
		evaluator := compile(t, job)
		var together, apart [2][]extreme
		whole := must(evaluator.Evaluate(t.Context(), batch))(t)
		flatten(whole, &together)
		for i, member := range batch.GetMembers() {
			one := &pb.Batch{Members: []*pb.Member{member}}
			for _, effects := range batch.GetEffects() {
				own := effects.GetValues()[i*values:][:values]
				one.Effects = append(one.Effects,
					&pb.CaseEffects{LoadCase: effects.GetLoadCase(), Step: effects.GetStep(), Values: own})
			}
			flatten(must(evaluator.Evaluate(t.Context(), one))(t), &apart)
		}
		if !slices.Equal(together[0], apart[0]) || !slices.Equal(together[1], apart[1]) {
			t.Error(gocmp.Diff(together, apart))
		}
		if !proto.Equal(whole, must(evaluator.Evaluate(t.Context(), batch))(t)) {
			t.Error("the same batch gave another result the second time")
		}
	})
}
