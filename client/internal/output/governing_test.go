package output

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

func TestPackedFactorsSortAndComeBackAsTheyWere(t *testing.T) {
	values := []float64{-1.6, -1, -1e-300, 0, 1e-300, 0.525, 1, 1.2}
	var lists [][]float64
	for _, first := range values {
		for _, second := range values {
			for _, third := range values {
				lists = append(lists, []float64{first, second, third})
			}
		}
	}
	for _, a := range lists {
		if got := unpackFactors(nil, string(packFactors(nil, a))); !slices.Equal(got, a) {
			t.Errorf("%v came back as %v", a, got)
		}
		for _, b := range lists {
			if bytes.Compare(packFactors(nil, a), packFactors(nil, b)) != slices.Compare(a, b) {
				t.Errorf("%v and %v sort otherwise when packed", a, b)
			}
		}
	}
}

func TestCountsAddUpAndComeOftenFirst(t *testing.T) {
	const distinct = 300 // Their formulas fill several blocks, and the longest is larger than one.
	formula := func(i int) string { return strings.Repeat(fmt.Sprint(i, " D "), 10*i) }
	counts := newCombinationCounts()
	add := func(i, times int) {
		counts.add(&pb.Combination{Formula: formula(i), Factors: []float64{0, float64(i)}, Duration: 1.6}, times)
	}
	for i := range distinct {
		add(i, 1)
	}
	add(7, 4)
	want, wantTimes := []int{7}, 5
	for i := distinct - 1; i >= 0; i-- {
		if i != 7 {
			want = append(want, i)
		}
	}
	counts.rank()
	for _, counted := range counts.counted {
		got, times := &pb.Combination{}, counted.times
		counts.unpack(counted, got)
		if times != wantTimes || got.GetFormula() != formula(want[0]) || got.GetDuration() != 1.6 ||
			!slices.Equal(got.GetFactors(), []float64{0, float64(want[0])}) {
			t.Fatalf("got %v %d times, want number %d %d times", got.GetFactors(), times, want[0], wantTimes)
		}
		want, wantTimes = want[1:], 1
	}
	if len(want) > 0 {
		t.Errorf("%v are missing", want)
	}
}
