package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/loadstone-eng/loadstone/server/bench/paired"
)

func randomEffects(random *rand.Rand, count int) []float64 {
	effects := make([]float64, count)
	for i := range effects {
		effects[i] = random.NormFloat64()
	}
	return effects
}

// BenchmarkCombineAgainstStock adds up a station's six concurrent values, together and one at a time.
func BenchmarkCombineAgainstStock(b *testing.B) {
	const stations, components, cases = 170, 6, 8
	random := rand.New(rand.NewPCG(1, 1))
	var columns [][]float64
	var loads []Load
	for column := range cases {
		columns, loads = append(columns, randomEffects(random, stations*components)), append(loads, Load{column, 1.6})
	}
	ours, stock := make([]float64, stations*components), make([]float64, stations*components)
	paired.Compare(b, stations,
		func() {
			for at := 0; at < len(ours); at += components {
				Combine(ours[at:at+components], loads, columns, at)
			}
		},
		func() {
			for at := range stock {
				total := 0.0
				for _, load := range loads {
					total += float64(load.Factor * columns[load.Column][at])
				}
				stock[at] = total
			}
		})
	if !slices.Equal(ours, stock) {
		b.Fatal("the sums differ")
	}
}

// BenchmarkPatternsAgainstStock finds which of 200 patterned loads act, a word at a time and one at a time.
func BenchmarkPatternsAgainstStock(b *testing.B) {
	const spans, effects = 200, 256
	random := rand.New(rand.NewPCG(1, 1))
	builder := NewBuilder()
	var columns [][]float64
	var terms []Term
	for span := range spans {
		columns = append(columns, randomEffects(random, effects))
		terms = append(terms, builder.OneOf(Nothing, builder.Column(span)))
	}
	compile := func() *Tree { return builder.Compile(spans, []Term{builder.Sum(terms...)}) }
	byWord, byLoad := compile(), compile()
	for i := range byLoad.nodes {
		if n := &byLoad.nodes[i]; n.kind == sum {
			n.stretches = slices.Collect(slices.Chunk(n.edges, 1))
		}
	}
	search := func(tree *Tree, loads *[]Load) func() {
		s := tree.NewSearcher()
		greatest := Extremes{make([]float64, effects), make([]ID, effects)}
		least := Extremes{make([]float64, effects), make([]ID, effects)}
		return func() {
			s.Forget()
			s.Envelope(columns, greatest, least)
			*loads = (*loads)[:0]
			for _, id := range slices.Concat(greatest.IDs, least.IDs) {
				*loads = append(*loads, s.Combination(id).Loads...)
			}
		}
	}
	var ours, stock []Load
	paired.Compare(b, effects, search(byWord, &ours), search(byLoad, &stock))
	if len(ours) == 0 || !slices.Equal(ours, stock) {
		b.Fatal("the loads differ")
	}
}
