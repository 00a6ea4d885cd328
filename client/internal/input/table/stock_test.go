package table

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/loadstone-eng/loadstone/client/internal/input/number"
	"github.com/loadstone-eng/loadstone/server/bench/paired"
)

// BenchmarkRowsAgainstStock reads the rows of a force table, here and with encoding/csv and strconv.
func BenchmarkRowsAgainstStock(b *testing.B) {
	const rows, labels, components = 4000, 3, 6
	random := rand.New(rand.NewPCG(1, 1))
	var text []byte
	for row := range rows {
		text = fmt.Appendf(text, "C%d,%d,Dead", row/10, row%10)
		for range components {
			text = fmt.Appendf(text, ",%.4f", 100*random.NormFloat64())
		}
		text = append(text, '\n')
	}
	text = slices.Grow(text, number.Padding)
	slots, chunk := []int{AnyText, AnyText, AnyText, 0, 1, 2, 3, 4, 5}, &Chunk{delimiter: ','}
	ours, stock := make([]float64, rows*components), make([]float64, rows*components)
	paired.Compare(b, rows,
		func() {
			chunk.reset(text, 1)
			for values := range slices.Chunk(ours, components) {
				chunk.NextPlain(slots, '.', values)
			}
		},
		func() {
			reader := csv.NewReader(bytes.NewReader(text))
			reader.ReuseRecord = true
			for values := range slices.Chunk(stock, components) {
				cells, _ := reader.Read()
				for i := range values {
					values[i], _ = strconv.ParseFloat(cells[labels+i], 64)
				}
			}
		})
	if !slices.Equal(ours, stock) {
		b.Fatal("the values differ")
	}
}
