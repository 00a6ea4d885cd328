package report

import (
	"slices"

	"github.com/loadstone-eng/loadstone/client/internal/output"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// A Peak is the greatest or the least value of a quantity in the whole job, under one set.
type Peak struct {
	// Label is such as "P max", or "P max force" for the greatest force whatever its duration.
	Label, Set string
	// Value is rounded as the page shows it.
	Value float64
	// Place is the member's story and label, unless its name is made of them.
	Unit, Member, Place, Station string
	Combination                  *pb.Combination

	// severity grows as the value gets worse. holder is the row that has it, at this index of its extremes.
	severity float64
	holder   *member
	index    int
}

// setPeaks has an entry for each of a member's extremes.
type setPeaks []struct{ worst, force Peak }

// Peaks returns each set's max and min of each quantity, less those of a quantity that is 0 throughout.
// Where wood's duration factor chose one that is not the greatest force, that force follows it.
func (m *Members) Peaks() []Peak {
	var peaks []Peak
	for pair := range slices.Chunk(slices.Concat(m.peaks...), 2) {
		if pair[0].worst.severity == 0 && pair[1].worst.severity == 0 {
			continue
		}
		for _, side := range pair {
			if side.worst.holder != nil {
				peaks = append(peaks, side.worst)
			}
			if side.force.holder != nil && side.force.Value != side.worst.Value {
				peaks = append(peaks, side.force)
			}
		}
	}
	return peaks
}

// updatePeaks replaces each peak that one of a member's extremes exceeds. The first member wins a tie.
func (m *Members) updatePeaks(peaks setPeaks, set output.Batch, i int, row *member) {
	for e := range m.extremes(set, i, 0) {
		// Wood's strength grows with the duration factor, so the worst force need not be the largest.
		peak, severity := &peaks[e.index].worst, e.value()/output.DurationOf(e.combination(set))
		side := " max"
		if e.isForce {
			peak, severity = &peaks[e.index].force, e.value()
		}
		if e.index%2 == 1 {
			severity, side = -severity, " min"
		}
		if peak.holder != nil && severity <= peak.severity {
			continue
		}
		if e.isForce {
			side += " force"
		}
		quantity := m.Quantities[e.index/2]
		*peak = Peak{
			Set: row.Set, Label: quantity + side, Unit: m.units[quantity], Value: roundForDisplay(e.value()),
			Member: row.Name, Place: row.place, Station: set.Station(i, e.station()), Combination: e.combination(set),
			severity: severity, holder: row, index: e.index,
		}
	}
}
