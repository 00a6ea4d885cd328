package envelope_test

import (
	"cmp"
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/envelope"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

var factorAndBracket = regexp.MustCompile(`(\d)\(`)

// workThrough does a printed sum in the exact arithmetic of Go's constants, and returns it with the printed total.
func workThrough(t *testing.T, line string) (sum float64, total string) {
	t.Helper()
	left, total, _ := strings.Cut(line, " = ")
	expression := factorAndBracket.ReplaceAllString(strings.ReplaceAll(left, " x ", " * "), "$1*(")
	result := must(types.Eval(token.NewFileSet(), nil, token.NoPos, expression))(t)
	sum, _ = constant.Float64Val(constant.ToFloat(result.Value))
	return sum, total
}

// halfLastPlace returns how far a value can be from the number that it is printed as.
func halfLastPlace(printed string) float64 {
	mantissa, exponent, _ := strings.Cut(printed, "e")
	_, decimals, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(cmp.Or(exponent, "0"))
	return math.Pow10(power-len(decimals)) / 2
}

// checkWork holds one value to its terms and to its line. given is the effects at its station, by case and component.
func checkWork(t *testing.T, work *pb.Work, value float64, given func(loadCase, component uint32) float64) {
	t.Helper()
	ofTerms, noise := 0.0, 0.0
	for _, term := range work.GetTerms() {
		if want := given(term.GetLoadCase(), term.GetComponent()); term.GetEffect() != want {
			t.Errorf("%s: the term %v was given as %v", work.GetLine(), term, want)
		}
		part := term.GetFactor() * term.GetReduction() * term.GetOverturning() *
			term.GetCoefficient() * term.GetEffect()
		ofTerms, noise = ofTerms+part, noise+1e-13*math.Abs(part)
	}
	if math.Abs(ofTerms-value) > noise {
		t.Errorf("%s: the terms add up to %v, and the value is %v", work.GetLine(), ofTerms, value)
	}
	sum, printed := workThrough(t, work.GetLine())
	total := must(strconv.ParseFloat(printed, 64))(t)
	// Whatever its last place, a total is good to four digits.
	within := min(halfLastPlace(printed), 5e-4*math.Abs(total)) + noise
	if math.Abs(sum-total) > within || math.Abs(value-total) > within {
		t.Errorf("%s: it works out at %v, and the value is %v", work.GetLine(), sum, value)
	}
}

// randomWorkJob asks for everything that can stand between a given force and a result.
func randomWorkJob(random *rand.Rand, p *pb.Project) (*pb.Job, *pb.Batch) {
	first, last := p.GetCases()[0].GetName(), p.GetCases()[len(p.GetCases())-1].GetName()
	factors := map[string]float64{first: 1.0 / 3, last: -2.5}
	p.Combinations = append(p.Combinations, &pb.CustomCombination{Name: "mine", Factors: factors})
	hasEarthquake := slices.ContainsFunc(p.GetCases(), typed("E"))
	if hasEarthquake {
		p.Seismic.Omega0 = new(2.5)
	}
	job := &pb.Job{
		Project: p, Components: []string{"P", "M"}, Work: true,
		By:     pick(random, pb.Grouping_GROUPING_STATION, pb.Grouping_GROUPING_MEMBER),
		Checks: []*pb.Check{{Name: "stress", Coefficients: map[string]float64{"P": 1 / 14.7, "M": -12 / 54.6}}},
	}
	batch := randomBatch(random, job, 2, 2, random.IntN(4) == 0)
	size, cancels := pick(random, 1, 1, 1e-7, 1e7), random.IntN(3) == 0
	for _, effects := range batch.GetEffects() {
		for i, value := range effects.GetValues() {
			if cancels { // Large forces that are nearly equal leave little of a sum such as 0.6D - 0.6W.
				value = math.Copysign(1000, value) + value/1e5
			}
			effects.Values[i] = size * value
		}
	}
	for _, member := range batch.GetMembers() {
		member.Floor = &pb.Floor{Element: pb.Element_ELEMENT_INTERIOR_BEAM, Area: new(300 + 900*random.Float64())}
		member.Roof = &pb.Roof{Area: new(200 + 400*random.Float64())}
	}
	special := batch.GetMembers()[1]
	special.Overstrength = hasEarthquake
	special.Checks = []*pb.Check{{Name: "stress", Coefficients: map[string]float64{"P": -random.Float64(), "M": 1}}}
	return job, batch
}

func TestEveryValueFollowsFromItsPrintedLine(t *testing.T) {
	eachRandomProject(t, 8, func(t *testing.T, random *rand.Rand, p *pb.Project) {
		job, batch := randomWorkJob(random, p)
		first := evaluate(t, job, batch)
		for _, result := range first.AllSets() {
			if problems := result.GetMembers()[0].GetProblems(); problems != nil {
				t.Fatal(problems)
			}
			sides := []*pb.Extremes{result.GetMax(), result.GetMin(), result.GetForceMax(), result.GetForceMin()}
			for _, side := range sides {
				for at, value := range side.GetValues() {
					station := at / len(result.GetQuantities())
					if job.GetBy() == pb.Grouping_GROUPING_MEMBER {
						station = 2*station + int(side.GetStations()[at])
					}
					checkWork(t, side.GetWork()[at], value, func(loadCase, component uint32) float64 {
						return batch.GetEffects()[loadCase].GetValues()[2*station+int(component)]
					})
				}
			}
		}
	})
}

// oneStation returns a batch of one member, with each case's components in turn.
func oneStation(job *pb.Job, member *pb.Member, effects ...[]float64) *pb.Batch {
	member.Id, member.Stations = "M", 1
	batch := &pb.Batch{Members: []*pb.Member{member}}
	for i, c := range job.GetProject().GetCases() {
		batch.Effects = append(batch.Effects, &pb.CaseEffects{LoadCase: c.GetName(), Values: effects[i]})
	}
	return batch
}

// The lines are model-worked.
func TestLinesReadAsAnEngineerWritesThem(t *testing.T) {
	const start = "{code: ibc-2021, method: strength, cases: [{name: D, type: D}, "
	tests := []struct {
		name, project string
		member        *pb.Member
		effects       [][]float64
		// quantity is 0 for P, and 2 for the check.
		quantity int
		least    string
	}{
		{
			// 0.25 + 15 / sqrt(4 x 1800) = 0.4268, and a roof of 600 ft2 takes 0.6.
			"reductions", start + "{name: L, type: L, occupancy: office.offices}, {name: Lr, type: Lr, load: 20}]}",
			&pb.Member{
				Floor: &pb.Floor{
					Element: pb.Element_ELEMENT_INTERIOR_COLUMN, Area: new(1800.0), Floors: new(uint32(2)),
				},
				Roof: &pb.Roof{Area: new(600.0)},
			},
			[][]float64{{-162, 0}, {-90, 0}, {-18, 0}},
			0, "1.2(-162) + 1.6(0.427 x -90) + 0.5(0.6 x -18) = -261.3",
		},
		{
			"terms that cancel", start + "{name: W, type: W}]}", &pb.Member{},
			[][]float64{{1000.0004, 0}, {900, 0}},
			0, "0.9(1000.0004) - 1.0(900) = 0.00036",
		},
		{
			"a total that rounds to a zero", start + "{name: W, type: W}]}", &pb.Member{},
			[][]float64{{100, 0}, {222.98765, 0}},
			0, "0.9(100) - 1.0(222.988) = -133.0",
		},
		{
			"a check under a spectrum", start + "{name: E, type: E, spectrum: true}], seismic: {sds: 0, rho: 1}}",
			&pb.Member{},
			[][]float64{{100, 10}, {20, 30}},
			2, "0.9(0.5 x 100 - 2 x 10) - 1.0(0.5 x 20) + 1.0(-2 x 30) = -43",
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			job := &pb.Job{
				Project: project(t, test.project), Components: []string{"P", "M"}, Work: true,
				Checks: []*pb.Check{{Name: "f", Coefficients: map[string]float64{"P": 0.5, "M": -2}}},
			}
			result := evaluate(t, job, oneStation(job, test.member, test.effects...))
			if got := result.GetMin().GetWork()[test.quantity].GetLine(); got != test.least {
				t.Errorf("got  %s\nwant %s", got, test.least)
			}
		})
	}
}

func TestWorkCountsAgainstTheLimit(t *testing.T) {
	p := project(t, "{code: ibc-2021, method: strength, cases: [{name: D, type: D}, {name: L, type: L}]}")
	for _, work := range []bool{false, true} {
		t.Run(fmt.Sprint(work), func(t *testing.T) {
			job := &pb.Job{Project: p, Components: []string{"P"}, Work: work}
			limits := envelope.Limits{ResultBytes: 100_000}
			evaluator := must(envelope.New(must(rules.Edition(p.GetCode()))(t), job, limits))(t)
			batch := randomBatch(rand.New(rand.NewPCG(1, 2)), job, 1, 1000, false)
			result, err := evaluator.Evaluate(t.Context(), batch)
			if isRefused := err != nil && strings.Contains(err.Error(), "over the limit"); isRefused != work {
				t.Errorf("the error is %v", err)
			}
			if len(result.GetMax().GetWork()) > 0 {
				t.Error("there is work that was not asked for")
			}
		})
	}
}
