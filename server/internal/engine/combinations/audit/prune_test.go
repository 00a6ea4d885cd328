package audit_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/audit"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/envelope"
)

func pruned(t *testing.T, project *pb.Project) *pb.ListCombinationsResponse {
	t.Helper()
	tr := trace(t, project)
	plan := combine.New(tr, project, 100)
	if plan == nil {
		t.Fatal(tr.Err())
	}
	list, err := audit.ListPruned(t.Context(), tr, plan, &pb.ListCombinationsRequest{Prune: true}, 1<<26)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func TestPruningLeavesTheCorners(t *testing.T) {
	// These are those of windyList. In wood, dead load alone stays, since it lasts longer than those around it.
	for project, want := range map[string]string{
		windy: "(1) 1.4D; (2) 1.2D+1.6L; (4) 1.2D+W; (4) 1.2D-W; (4) 1.2D+L+W; (4) 1.2D+L-W; (5) 0.9D+W; (5) 0.9D-W",
		"code: ibc-2021\nmethod: asd\nduration: nds\ncases: [{name: D, type: D}, {name: W, type: W}]": "(1) D; " +
			"(5) D+0.6W; (5) D-0.6W; (7) 0.6D; (7) 0.6D+0.6W; (7) 0.6D-0.6W",
	} {
		got, wanted := pruned(t, request(t, project).GetProject()).GetReadableNames(), strings.Split(want, "; ")
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(wanted))) {
			t.Errorf("got %q, want %q", got, wanted)
		}
	}
}

// The envelope comes from the search of the whole equations, and is compared with plain sums over the pruned list.
func TestPrunedListsGiveTheSameEnvelope(t *testing.T) {
	const members, reduction = 30, 0.75 // 0.25 + 15 / sqrt(2 x 450), for the office load of every other member.
	omitted := 0
	for seed := range uint64(scaled(40)) {
		random := rand.New(rand.NewPCG(seed, 4))
		r := randomProject(t, random, "duration: nds", "duration: nds", "foundation: {}")
		r.Batch = &pb.Batch{}
		effects, list := randomEffects(random, r, members), pruned(t, r.GetProject())
		omitted += int(list.GetOmitted())
		if office := slices.Index(list.GetCases(), "L2"); office >= 0 {
			for i := 0; i < members; i += 2 {
				r.Batch.Members[i].Floor = &pb.Floor{Element: pb.Element_ELEMENT_INTERIOR_BEAM, Area: new(450.0)}
				effects[i][office] *= reduction
			}
		}
		job := &pb.Job{Project: r.GetProject(), Components: []string{"M"}}
		evaluator, err := envelope.New(trace(t, r.GetProject()).Rules, job, envelope.Limits{}.OrDefaults())
		if err != nil {
			t.Fatal(err)
		}
		result, err := evaluator.Evaluate(t.Context(), r.GetBatch())
		if err != nil {
			t.Fatal(err)
		}
		for sign, side := range map[float64]*pb.Extremes{1: result.GetMax(), -1: result.GetMin()} {
			for i, own := range effects {
				governing := result.GetCombinations()[side.GetCombinations()[i]]
				want := sign * side.GetValues()[i] / cmp.Or(governing.GetDuration(), 1)
				got := math.Inf(-1)
				for _, c := range list.GetCombinations() {
					got = max(got, sign*dot(c.GetFactors(), own)/cmp.Or(c.GetDuration(), 1))
				}
				if math.Abs(got-want) > 1e-9 {
					t.Fatalf("seed %d, member %d: got %v, want %v", seed, i, got, want)
				}
			}
		}
	}
	if omitted < scaled(200) {
		t.Errorf("only %d were left out", omitted)
	}
}

func TestReadableNamesFitEveryProgram(t *testing.T) {
	project := "code: ibc-2021\n" +
		"sets: [{name: superstructure, method: strength}, {name: Superstructure 2, method: strength}]\n" +
		`cases: [{name: "(superstr 1) 1.4D", type: D}, {name: 'Wind "é"; a', type: W}, ` +
		`{name: Wind a, type: W}, {name: 風, type: W}`
	for i := range 4 {
		project += fmt.Sprintf(", {name: Live load on the long span number %d, type: L}", i)
	}
	list := pruned(t, request(t, project+"]").GetProject())
	fits, seen := regexp.MustCompile(`^\([\w .-]+\) [\w.+()~-]*[\w)]$`), map[string]bool{"(superstr 1) 1.4d": true}
	for _, name := range list.GetReadableNames() {
		if len(name) > 40 || !fits.MatchString(name) || seen[strings.ToLower(name)] {
			t.Errorf("%q is too long, odd or taken", name)
		}
		seen[strings.ToLower(name)] = true
	}
	if len(seen) != len(list.GetCombinations())+1 || len(seen) < 100 {
		t.Errorf("%d names for %d combinations", len(seen)-1, len(list.GetCombinations()))
	}
}
