package output

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/bench/paired"
)

const longFormula = "1.2 Dead + 1.2 SDL + 1.2 Cladding + 1.6 Floor1 + 1.6 Floor4 + 1.6 Floor5 + 1.6 Floor7 + " +
	"1.6 Floor8 + 1.6 Floor11 + 1.6 Partitions + 1.6 Storage + 1.6 Lobby + 0.5 Snow + 0.5 Drift"

// BenchmarkWorkbookAgainstStock writes rows like an envelope's, here and with the stream writer of excelize.
func BenchmarkWorkbookAgainstStock(b *testing.B) {
	must := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	rows := make([][]any, 2000)
	for i := range rows {
		force := float64(i) / 7
		rows[i] = []any{fmt.Sprint("C", i/60), longFormula, force, -force, force / 3, 3 * force}
	}
	paired.Compare(b, len(rows),
		func() {
			book := newWorkbook()
			s := book.addSheet("Envelopes", []string{"Member", "Combination", "P", "V", "T", "M"})
			for _, row := range rows {
				s.row(row...)
			}
			must(book.write(io.Discard))
		},
		func() {
			library := excelize.NewFile()
			s, err := library.NewStreamWriter("Sheet1")
			must(err)
			for i, row := range rows {
				must(s.SetRow(fmt.Sprint("A", i+1), row))
			}
			must(s.Flush())
			must(library.Write(io.Discard))
		})
}

// BenchmarkRecentNumbersAgainstStock writes the factors of patterned combinations, here and by formatting each.
func BenchmarkRecentNumbersAgainstStock(b *testing.B) {
	random, factors := rand.New(rand.NewPCG(1, 1)), make([]float64, 10_000)
	for i := range factors {
		factors[i] = []float64{0, 0, 1.2, 1.6}[random.IntN(4)]
	}
	var recent recentNumbers
	var ours, stock []byte
	paired.Compare(b, len(factors),
		func() {
			ours = ours[:0]
			for _, factor := range factors {
				ours = append(ours, recent.cellEnd(factor)...)
			}
		},
		func() {
			stock = stock[:0]
			for _, factor := range factors {
				stock = append(appendFloat(append(stock, "><v>"...), factor), "</v></c>"...)
			}
		})
	if !bytes.Equal(ours, stock) {
		b.Fatal("the cells differ")
	}
}

func BenchmarkNeedsQuotesAgainstStock(b *testing.B) {
	const count = 1000
	timesOver := func(needs func(string) bool) func() {
		return func() {
			for range count {
				if needs(longFormula) {
					b.Fatal("a formula needs no quotes")
				}
			}
		}
	}
	paired.Compare(b, count, timesOver(needsQuotes), timesOver(func(text string) bool {
		return strings.ContainsAny(text, ",\"\r\n") || strings.TrimSpace(text) != text
	}))
}

// BenchmarkCountsAgainstStock counts the patterns of 16 floors, here and in a map of pointers. Each
// way includes its collections, of which the command makes one for every few thousand combinations.
func BenchmarkCountsAgainstStock(b *testing.B) {
	const floors, betweenCollections = 16, 4096
	countAll := func(add func(*pb.Combination)) {
		combination := &pb.Combination{Formula: longFormula, Factors: make([]float64, floors)}
		for pattern := range 1 << floors {
			for floor := range floors {
				combination.Factors[floor] = 1.6 * float64(pattern>>floor&1)
			}
			add(combination)
			if pattern%betweenCollections == 0 {
				runtime.GC()
			}
		}
	}
	paired.Compare(b, 1<<floors,
		func() {
			counts := newCombinationCounts()
			countAll(func(combination *pb.Combination) { counts.add(combination, 1) })
		},
		func() {
			type counted struct {
				formula string
				times   int
			}
			counts := map[string]*counted{}
			var packed []byte
			countAll(func(combination *pb.Combination) {
				packed = packFactors(packed[:0], combination.GetFactors())
				counts[string(packed)] = &counted{strings.Clone(combination.GetFormula()), 1}
			})
		})
}
