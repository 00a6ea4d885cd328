package search

// Scale sets each of scaled to factor times the same element of effects.
func Scale(scaled, effects []float64, factor float64) {
	for i, effect := range effects[:len(scaled)] {
		scaled[i] = factor * effect
	}
}

// Combine sets each totals[i] to the loads' sum over columns[...][at+i].
func Combine(totals []float64, loads []Load, columns [][]float64, at int) {
	// Six at a time, as many as a frame element has, keeps the sums in registers.
	for ; len(totals) >= 6; totals, at = totals[6:], at+6 {
		var t0, t1, t2, t3, t4, t5 float64
		for _, load := range loads {
			effects := (*[6]float64)(columns[load.Column][at:])
			t0 += float64(load.Factor * effects[0])
			t1 += float64(load.Factor * effects[1])
			t2 += float64(load.Factor * effects[2])
			t3 += float64(load.Factor * effects[3])
			t4 += float64(load.Factor * effects[4])
			t5 += float64(load.Factor * effects[5])
		}
		totals[0], totals[1], totals[2], totals[3], totals[4], totals[5] = t0, t1, t2, t3, t4, t5
	}
	for i := range totals {
		total := 0.0
		for _, load := range loads {
			total += float64(load.Factor * columns[load.Column][at+i])
		}
		totals[i] = total
	}
}
