package review

import (
	"errors"
	"math"
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// leastShare is the least move that is more than round-off.
const leastShare = 1e-9

// An outcome is what a choice's trials show on one batch.
type outcome struct {
	greatest move
	// changesDuration says that some extreme moves inward where wood's duration factor chooses it.
	// The heavier reading then has a lesser force govern, with a lesser factor.
	changesDuration bool
	// failure is why some trial, or some member in it, has no result.
	failure error
}

// A move is how far one extreme goes outward under a heavier reading.
type move struct {
	set, member, quantity, extreme string
	// value and heavier are nil only for a ratio in which nothing drives.
	value, heavier *float64
	share          float64
}

func (m move) describe(stake *pb.Stake) {
	stake.Set, stake.Member, stake.Quantity, stake.Extreme = m.set, m.member, m.quantity, m.extreme
	stake.Value, stake.Heavier, stake.Share = m.value, m.heavier, &m.share
}

// compare adds a part's heavier result to what was found.
func (b *baseline) compare(p part, result *pb.BatchResult, found *outcome) {
	for _, heavier := range result.AllSets() {
		at := slices.IndexFunc(b.sets, func(set *pb.BatchResult) bool { return set.GetSet() == heavier.GetSet() })
		if at < 0 { // It is for a duration factor that only the heavier reading has.
			continue
		}
		for _, m := range p.members {
			after := heavier.GetMembers()[m.inPart]
			if problems := after.GetProblems(); len(problems) > 0 {
				found.failure = errors.New(problems[0].GetMessage())
			} else if before := b.sets[at].GetMembers()[m.inWhole]; before.GetRows() > 0 && after.GetRows() > 0 {
				b.compareMember(at, heavier, before, after, found)
				compareRatios(heavier.GetSet(), before, after, found)
			}
		}
	}
}

func (b *baseline) compareMember(set int, heavier *pb.BatchResult, before, after *pb.MemberResult, found *outcome) {
	standing := b.sets[set]
	quantities := standing.GetQuantities()
	from, heavierFrom := int(before.GetFirstRow())*len(quantities), int(after.GetFirstRow())*len(quantities)
	highs, lows := standing.GetMax().GetValues()[from:], standing.GetMin().GetValues()[from:]
	newHighs, newLows := heavier.GetMax().GetValues()[heavierFrom:], heavier.GetMin().GetValues()[heavierFrom:]
	for q, quantity := range quantities {
		rise, fall := newHighs[q]-highs[q], lows[q]-newLows[q]
		size, negligible := max(highs[q], -lows[q]), b.negligible[set][from+q]
		if standing.GetForceMax() != nil && min(rise, fall) < -negligible {
			found.changesDuration = true
		}
		if rise <= 0 && fall <= 0 {
			continue
		}
		extreme, value, newValue := "max", highs[q], newHighs[q]
		if fall > rise {
			extreme, value, newValue = "min", lows[q], newLows[q]
		}
		if size <= negligible {
			// The quantity counts only if the heavier reading makes something of it.
			if size = math.Abs(newValue); size <= 10*negligible {
				continue
			}
		}
		if share := max(rise, fall) / size; share > found.greatest.share+leastShare {
			found.greatest = move{
				standing.GetSet(), before.GetId(), quantity, extreme, new(value), new(newValue), share,
			}
		}
	}
}
