package envelope_test

import (
	"math/rand/v2"
	"testing"

	"google.golang.org/protobuf/proto"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

func TestOmittingFormulasOrFactorsChangesNothingElse(t *testing.T) {
	check := func(t *testing.T, job *pb.Job, batch *pb.Batch) {
		whole := evaluate(t, job, batch)
		for _, omits := range []*pb.Job{
			{OmitFormulas: true}, {OmitFactors: true}, {OmitFormulas: true, OmitFactors: true},
		} {
			want := proto.CloneOf(whole)
			for _, set := range want.AllSets() {
				for _, combination := range set.GetCombinations() {
					if omits.GetOmitFormulas() {
						combination.Formula = ""
					}
					if omits.GetOmitFactors() {
						combination.Factors = nil
					}
				}
			}
			asked := proto.CloneOf(job)
			proto.Merge(asked, omits)
			if got := evaluate(t, asked, batch); proto.Equal(got, whole) || !proto.Equal(got, want) {
				t.Errorf("with %v: got %v, want %v", omits, got, want)
			}
		}
	}
	eachRandomProject(t, 2, func(t *testing.T, random *rand.Rand, p *pb.Project) {
		job := &pb.Job{Project: p, Components: []string{"P", "M"}, Concurrent: random.IntN(2) == 0}
		check(t, job, randomBatch(random, job, 2, 3, false))
	})
	t.Run("too many patterns for a tag", func(t *testing.T) {
		job, _ := patterned(t, 100)
		check(t, job, randomBatch(rand.New(rand.NewPCG(1, 1)), job, 2, 9, false))
	})
}
