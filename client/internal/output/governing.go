package output

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"google.golang.org/protobuf/proto"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// Governing is a combination, and how many extremes, ratios and hull corners it gives.
type Governing struct {
	*pb.Combination
	Times int
}

// A tally holds the combinations that govern somewhere, by equation.
type tally map[setEquation]*combinationCounts

type setEquation struct{ set, equation string }

// KeepGoverning makes later batches count towards [Summary.Governing]. That takes
// memory for each distinct combination, which patterned loads make many.
func (s *Summary) KeepGoverning() { s.governing = tally{} }

func (t tally) count(result *pb.BatchResult) {
	times := make([]int, len(result.GetCombinations()))
	for _, side := range []*pb.Extremes{result.GetMax(), result.GetMin()} {
		for _, at := range side.GetCombinations() {
			times[at]++
		}
	}
	for _, member := range result.GetMembers() {
		for _, ratio := range member.GetRatios() {
			times[ratio.GetCombination()]++
		}
		for _, hull := range member.GetHulls() {
			for _, vertex := range hull.GetVertices() {
				times[vertex.GetCombination()]++
			}
		}
	}

	for i, combination := range result.GetCombinations() {
		if times[i] == 0 {
			continue
		}
		equation := setEquation{result.GetSet(), combination.GetEquation()}
		if t[equation] == nil {
			t[equation] = newCombinationCounts()
		}
		t[equation].add(combination, times[i])
	}
}

// Governing returns the combinations that govern somewhere, each with its set: by set, by
// equation, and then with those that govern most often first. Call it only after the last batch.
func (s *Summary) Governing() []Governing {
	var all []Governing
	for governing := range s.eachGoverning() {
		all = append(all, Governing{proto.CloneOf(governing.Combination), governing.Times})
	}
	return all
}

// eachGoverning yields what [Summary.Governing] returns. Each combination is overwritten by the next.
func (s *Summary) eachGoverning() iter.Seq[Governing] {
	numbers := collate.New(language.Und, collate.Numeric) // 16-2 comes before 16-10.
	equations := slices.SortedFunc(maps.Keys(s.governing), func(a, b setEquation) int {
		return cmp.Or(slices.Index(s.Sets, a.set)-slices.Index(s.Sets, b.set),
			numbers.CompareString(a.equation, b.equation), cmp.Compare(a.equation, b.equation))
	})
	var ranking sync.WaitGroup
	for _, counts := range s.governing {
		ranking.Go(counts.rank)
	}
	ranking.Wait()
	return func(yield func(Governing) bool) {
		for _, e := range equations {
			counts, combination := s.governing[e], &pb.Combination{Set: e.set, Equation: e.equation}
			for _, counted := range counts.counted {
				counts.unpack(counted, combination)
				if !yield(Governing{combination, counted.times}) {
					return
				}
			}
		}
	}
}
