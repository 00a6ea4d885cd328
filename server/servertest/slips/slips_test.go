package slips_test

import (
	"slices"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/envelope"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
	"github.com/loadstone-eng/loadstone/server/servertest/slips"
)

func evaluate(t *testing.T, request *pb.EnvelopeRequest) (*pb.BatchResult, error) {
	t.Helper()
	set, err := rules.Edition(request.GetJob().GetProject().GetCode())
	if err != nil {
		return nil, err
	}
	set = set.WithAccepted(request.GetJob().GetProject().GetAccept())
	evaluator, err := envelope.New(set, request.GetJob(), envelope.Limits{})
	if err != nil {
		return nil, err
	}
	return evaluator.Evaluate(t.Context(), request.GetBatch())
}

func warnings(result *pb.BatchResult) (texts []string) {
	for _, set := range result.AllSets() {
		for _, note := range set.GetNotes() {
			if notes.Open(note) {
				texts = append(texts, note.GetId()+": "+note.GetText())
			}
		}
	}
	return texts
}

// A refused slip has no numbers, so it is not known to be light. Only the slips that run are counted,
// which is the harder test.
func TestSlipsThatLightenAJobAreWarnedOf(t *testing.T) {
	var total, refused, light, warned int
	for _, job := range slips.Jobs(t) {
		correct, err := evaluate(t, job.Request(job.Correct))
		if err != nil || warnings(correct) != nil {
			t.Errorf("%s is correct, but has the error %v and the warnings %q", job.Name, err, warnings(correct))
			continue
		}
		var silent []string
		for _, slip := range job.Slips(t) {
			total++
			switch result, err := evaluate(t, job.Request(slip)); {
			case err != nil:
				refused++
			case !slips.IsLighter(result, correct):
			case warnings(result) == nil:
				light, silent = light+1, append(silent, slip.Slip)
			default:
				light, warned = light+1, warned+1
			}
		}
		if !slices.Equal(silent, job.Silent) {
			t.Errorf("%s: the light slips with no warning are\n%q, and not\n%q", job.Name, silent, job.Silent)
		}
	}
	t.Logf("of %d slips, %d are refused; %d run and are light, and %d of those are warned of", total, refused,
		light, warned)
	if warned*10 < light*9 || light == 0 {
		t.Errorf("only %d of %d light slips are warned of", warned, light)
	}
}
