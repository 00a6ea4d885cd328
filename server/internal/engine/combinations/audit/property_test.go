package audit_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

// The brute force takes the code's whole list, which has its own property test, and the
// model's as plain vectors. It measures distances to their hull by another method than the audit's.

func pick[T any](random *rand.Rand, items ...T) T { return items[random.IntN(len(items))] }

func randomProject(t *testing.T, random *rand.Rand, extras ...string) *pb.AuditCombinationsRequest {
	text := fmt.Sprintf("code: %s\nmethod: %s\nseismic: {sds: %v, rho: %v}\n%s\ncases:\n  - {name: D, type: D}\n",
		pick(random, rules.Codes()...), pick(random, "strength", "asd", "alternative-asd"),
		pick(random, 0.1, 0.833, 1.5), pick(random, 1, 1.3), pick(random, append(extras, "")...))
	kinds := []string{
		"L1, type: L", "L2, type: L, occupancy: office.offices", "S, type: S", "Lr, type: Lr",
		"W, type: W", "H, type: H, permanent: true",
		"C, type: D, removable: true", "N, type: N, with: D",
		"E, type: E" + pick(random, "", ", steps: 2", ", spectrum: true"),
		"Q, type: E, group: other, spectrum: true", "M, type: L, bounds: true",
	}
	for _, i := range random.Perm(len(kinds))[:2+random.IntN(3)] {
		text += "  - {name: " + kinds[i] + "}\n"
	}
	return request(t, text)
}

// codeList returns the names of the columns, which of them are spectra, and every combination.
func codeList(t *testing.T, project *pb.Project) (names []string, spectra []int, list [][]float64) {
	tr := trace(t, project)
	plan := combine.New(tr, project, 100)
	if plan == nil {
		t.Fatal(tr.Err())
	}
	listed, err := plan.List(tr, &pb.ListCombinationsRequest{}, 1<<26)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range listed.GetCombinations() {
		list = append(list, c.GetFactors())
	}
	for i, column := range plan.Columns {
		if column.Case.GetSpectrum() {
			spectra = append(spectra, i)
		}
	}
	return listed.GetCases(), spectra, list
}

func asModel(names []string, list [][]float64) (model []*pb.ModelCombination) {
	for i, factors := range list {
		c := &pb.ModelCombination{Name: fmt.Sprint("combo", i)}
		for column, factor := range factors {
			c.Terms = append(c.Terms, &pb.ModelTerm{Name: names[column], Factor: factor})
		}
		model = append(model, c)
	}
	return model
}

func TestWholeListsPass(t *testing.T) {
	for seed := range uint64(scaled(60)) {
		random := rand.New(rand.NewPCG(seed, 0))
		r := randomProject(t, random, "duration: nds", "duration: nds-each", "foundation: {}",
			`equations: ["D + 0.5L + 0.42W"]`)
		names, _, list := codeList(t, r.GetProject())
		r.SignedSpectra = pick(random, true, false)
		for _, digits := range []float64{1e15, 100} {
			for _, factors := range list {
				for i := range factors {
					factors[i] = math.Round(factors[i]*digits) / digits
				}
			}
			r.Model = asModel(names, list)
			response := run(t, r)
			if len(response.GetMissing()) > 0 {
				t.Fatalf("seed %d, to 1/%v: missing %q in %v", seed, digits, causes(response), r.GetProject())
			}
			for _, listed := range response.GetListed() {
				if listed.GetKind() != pb.ListedKind_LISTED_KIND_MATCHES {
					t.Fatalf("seed %d, to 1/%v: %v", seed, digits, listed)
				}
			}
		}
	}
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

// distance brackets the Euclidean distance from a target to the hull of some points,
// by the method of Mitchell, Demyanov and Malozemov.
func distance(target []float64, points [][]float64) (least, most float64) {
	weights, gap := make([]float64, len(points)), make([]float64, len(target))
	weights[0] = 1
	for i := range gap {
		gap[i] = points[0][i] - target[i]
	}
	for range 20_000 {
		most = math.Sqrt(dot(gap, gap))
		toward, away, low, high := 0, 0, math.Inf(1), math.Inf(-1)
		for i, point := range points {
			along := dot(point, gap)
			if along < low {
				toward, low = i, along
			}
			if weights[i] > 0 && along > high {
				away, high = i, along
			}
		}
		if most < 1e-4 {
			return 0, most
		}
		least = max(least, (low-dot(target, gap))/most)
		if most-least < 1e-4 {
			break
		}
		step := slices.Clone(points[toward])
		for i := range step {
			step[i] -= points[away][i]
		}
		share := min(weights[away], (high-low)/dot(step, step))
		weights[toward], weights[away] = weights[toward]+share, weights[away]-share
		for i := range gap {
			gap[i] += share * step[i]
		}
	}
	return least, most
}

// damage drops some combinations, and changes factors in others.
func damage(random *rand.Rand, list [][]float64) (damaged [][]float64) {
	dropped, changed := pick(random, 0.02, 0.2, 0.6), pick(random, 0, 0.05, 0.3)
	for _, factors := range list {
		factors = slices.Clone(factors)
		if random.Float64() < changed {
			factors[random.IntN(len(factors))] += pick(random, -0.3, -0.04, 0.04, 0.3, 1)
		}
		if random.Float64() > dropped {
			damaged = append(damaged, factors)
		}
	}
	return damaged
}

// counted returns the combinations that count, with both signs of each spectrum if the program tries both.
func counted(
	r *pb.AuditCombinationsRequest, response *pb.AuditCombinationsResponse, model [][]float64, spectra []int,
) (points [][]float64) {
	for i, listed := range response.GetListed() {
		if len(listed.GetCountsToward()) > 0 {
			points = append(points, model[i])
		}
	}
	for _, column := range spectra {
		for _, point := range slices.Clone(points) {
			if !r.GetSignedSpectra() && point[column] != 0 {
				point = slices.Clone(point)
				point[column] *= -1
				points = append(points, point)
			}
		}
	}
	return points
}

func TestMissingIsWhatLiesOutsideTheHull(t *testing.T) {
	inside, outside := 0, 0
	for seed := range uint64(scaled(100)) {
		random := rand.New(rand.NewPCG(seed, 1))
		r := randomProject(t, random)
		names, spectra, code := codeList(t, r.GetProject())
		model := damage(random, code)
		r.Model, r.AllMissing = asModel(names, model), true
		response := run(t, r)
		points, missing := counted(r, response, model, spectra), map[string]bool{}
		for _, group := range response.GetMissing() {
			for _, c := range group.GetCombinations() {
				missing[fmt.Sprint(c.GetFactors())] = true
			}
		}
		for _, required := range code {
			isRequired := func(p []float64) bool { return slices.Equal(p, required) }
			if len(points) == 0 || slices.ContainsFunc(points, isRequired) {
				if missing[fmt.Sprint(required)] != (len(points) == 0) {
					t.Fatalf("seed %d: %v is judged wrongly", seed, required)
				}
				continue
			}
			switch least, most := distance(required, points); {
			case missing[fmt.Sprint(required)] && most < 0.001:
				t.Fatalf("seed %d: %v is called missing, and is only %v from the hull", seed, required, most)
			case missing[fmt.Sprint(required)]:
				outside++
			case least > 0.0051*math.Sqrt(float64(len(names))):
				t.Fatalf("seed %d: %v is passed, and is %v from the hull", seed, required, least)
			default:
				inside++
			}
		}
	}
	t.Logf("%d bounded and %d missing", inside, outside)
	if inside < scaled(100) || outside < scaled(100) {
		t.Errorf("too few to mean much: %d bounded and %d missing", inside, outside)
	}
}

func TestLighterMembersAreThoseOfTheBruteForce(t *testing.T) {
	const members = 40
	lighter := 0
	for seed := range uint64(scaled(60)) {
		random := rand.New(rand.NewPCG(seed, 2))
		r := randomProject(t, random)
		names, spectra, code := codeList(t, r.GetProject())
		model := damage(random, code)
		r.Model, r.SignedSpectra = asModel(names, model), pick(random, true, false)
		r.Components, r.Batch = []string{"M"}, &pb.Batch{}
		effects := randomEffects(random, r, members)
		response := run(t, r)
		points := counted(r, response, model, spectra)
		if len(points) == 0 {
			continue
		}
		found := map[string]float64{}
		for _, l := range response.GetLighter() {
			found[fmt.Sprint(l.GetIndex(), l.GetMinimum())] = l.GetShortfall()
		}
		for member, e := range effects {
			for _, sign := range []float64{1, -1} {
				greatest := func(list [][]float64) float64 {
					most := math.Inf(-1)
					for _, factors := range list {
						most = max(most, sign*dot(factors, e))
					}
					return most
				}
				want, rounding := greatest(code)-greatest(points), 0.0
				for _, effect := range e {
					rounding += 0.0051 * math.Abs(effect)
				}
				got, isFound := found[fmt.Sprint(member, sign < 0)]
				if isFound && math.Abs(got-want) > 1e-9 ||
					want > rounding && (!isFound || len(response.GetMissing()) == 0) {
					t.Fatalf("seed %d, member %d: short by %v, want %v; missing %q",
						seed, member, got, want, causes(response))
				}
			}
		}
		lighter += len(found)
	}
	if lighter < scaled(200) {
		t.Errorf("only %d were lighter", lighter)
	}
}

// randomEffects fills in the batch, and returns each member's effects by column. Spectra
// are positive and bounds in order, as a program gives them.
func randomEffects(random *rand.Rand, r *pb.AuditCombinationsRequest, members int) [][]float64 {
	effects := make([][]float64, members)
	for member := range effects {
		r.Batch.Members = append(r.Batch.Members, &pb.Member{Id: fmt.Sprint(member), Stations: 1})
	}
	for _, c := range r.GetProject().GetCases() {
		for step := range combine.ColumnCount(c) {
			column := &pb.CaseEffects{LoadCase: c.GetName()}
			if combine.ColumnCount(c) > 1 {
				column.Step = uint32(step + 1)
			}
			for member, known := range effects {
				effect := random.NormFloat64() * pick(random, 1.0, 10)
				if c.GetSpectrum() {
					effect = math.Abs(effect)
				} else if c.GetBounds() && step == 1 {
					effect = known[len(known)-1] - math.Abs(effect)
				}
				effects[member], column.Values = append(known, effect), append(column.Values, effect)
			}
			r.Batch.Effects = append(r.Batch.Effects, column)
		}
	}
	return effects
}

// scaled cuts a number of random projects, or of what they must show, to a quarter in a short run.
func scaled(count int) int {
	if testing.Short() {
		return count / 4
	}
	return count
}
