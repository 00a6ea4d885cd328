package envelope

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/loadstone-eng/loadstone/server/bench/paired"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/search"
)

// BenchmarkPositionsAgainstStock finds the places of combinations in a result, in one loop and with a call for each.
func BenchmarkPositionsAgainstStock(b *testing.B) {
	const combinations, lookups = 643, 10_000
	random, w, c := rand.New(rand.NewPCG(1, 1)), &worker{}, &catalog{}
	for _, place := range random.Perm(combinations) {
		c.positions = append(c.positions, uint32(place+1))
	}
	ids, ours, stock := make([]search.ID, lookups), make([]uint32, lookups), make([]uint32, lookups)
	for i := range ids {
		ids[i] = random.Uint32N(combinations)
	}
	paired.Compare(b, lookups,
		func() { w.positions(c, ids, ours) },
		func() {
			for i, id := range ids {
				stock[i] = w.position(c, id)
			}
		})
	if !slices.Equal(ours, stock) {
		b.Fatal("the places differ")
	}
}
