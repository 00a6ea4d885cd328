package output

import (
	"cmp"
	"encoding/binary"
	"hash/maphash"
	"math"
	"slices"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// combinationCounts counts how often each combination of one equation governs. With patterned loads,
// nearly every extreme has a combination of its own. So they are stored compactly, and without pointers
// for the garbage collector to follow.
type combinationCounts struct {
	seed maphash.Seed
	// byHash maps the hash of the packed factors to an index in counted. After a collision, the next hash is tried.
	byHash  map[uint64]int
	counted []countedCombination
	// The packed factors are kept apart from the formulas, so that ranking reads less memory.
	factors, formulas textStore
	packed            []byte
}

type countedCombination struct {
	factors, formula storedText
	duration         float64
	times            int
}

func newCombinationCounts() *combinationCounts {
	return &combinationCounts{seed: maphash.MakeSeed(), byHash: map[uint64]int{}}
}

func (c *combinationCounts) add(combination *pb.Combination, times int) {
	c.packed = packFactors(c.packed[:0], combination.GetFactors())
	for hash := maphash.Bytes(c.seed, c.packed); ; hash++ {
		at, isTaken := c.byHash[hash]
		if !isTaken {
			c.byHash[hash] = len(c.counted)
			c.counted = append(c.counted, countedCombination{
				factors: c.factors.add(string(c.packed)), formula: c.formulas.add(combination.GetFormula()),
				duration: combination.GetDuration(), times: times,
			})
			return
		}
		if c.factors.text(c.counted[at].factors) == string(c.packed) {
			c.counted[at].times += times
			return
		}
	}
}

// rank puts the combinations that govern most often first. In a tie, the one with greater factors comes first.
// None can be added afterward.
func (c *combinationCounts) rank() {
	c.byHash = nil
	slices.SortFunc(c.counted, func(a, b countedCombination) int {
		if a.times != b.times {
			return b.times - a.times
		}
		return strings.Compare(c.factors.text(b.factors), c.factors.text(a.factors))
	})
}

// unpack sets a combination's formula, factors and duration. It reuses the memory of its factors.
func (c *combinationCounts) unpack(counted countedCombination, into *pb.Combination) {
	into.Formula = c.formulas.text(counted.formula)
	into.Factors = unpackFactors(into.Factors[:0], c.factors.text(counted.factors))
	into.Duration = counted.duration
}

// A textStore keeps texts end to end, in blocks. One buffer would need twice the room as it grew.
type textStore []*strings.Builder

type storedText struct{ block, from, to int32 }

func (s *textStore) add(text string) storedText {
	const blockBytes = 16 << 10
	last := len(*s) - 1
	if last < 0 || (*s)[last].Len()+len(text) > (*s)[last].Cap() {
		*s, last = append(*s, &strings.Builder{}), last+1
		(*s)[last].Grow(max(len(text), blockBytes))
	}
	block := (*s)[last]
	block.WriteString(text)
	return storedText{int32(last), int32(block.Len() - len(text)), int32(block.Len())}
}

func (s textStore) text(at storedText) string { return s[at.block].String()[at.from:at.to] }

// Most factors are zero, or equal to the last nonzero factor. So each is packed as one of these bytes, which says how
// it compares with those two numbers. Its own 8 bytes follow only if it equals neither.
const (
	belowBoth = iota
	theLesser
	betweenThem
	theGreater
	aboveBoth
)

const signBit = 1 << 63

// packFactors writes factors so that their bytes sort as the numbers do.
func packFactors(packed []byte, factors []float64) []byte {
	last := 1.0
	for _, factor := range factors {
		packed = append(packed, byte(betweenThem+cmp.Compare(factor, 0)+cmp.Compare(factor, last)))
		if factor == 0 || factor == last {
			continue
		}
		bits := math.Float64bits(factor) | signBit
		if factor < 0 {
			bits = ^bits
		}
		packed, last = binary.BigEndian.AppendUint64(packed, bits), factor
	}
	return packed
}

func unpackFactors(factors []float64, packed string) []float64 {
	last := 1.0
	for len(packed) > 0 {
		place := packed[0]
		packed = packed[1:]
		switch place {
		case theLesser:
			factors = append(factors, min(0, last))
		case theGreater:
			factors = append(factors, max(0, last))
		case belowBoth, betweenThem, aboveBoth:
			bits := binary.BigEndian.Uint64([]byte(packed[:8]))
			last = math.Float64frombits(bits &^ signBit)
			if bits&signBit == 0 {
				last = math.Float64frombits(^bits)
			}
			factors, packed = append(factors, last), packed[8:]
		}
	}
	return factors
}
