package output

import (
	"strconv"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// ratioHeadings end the CSV of a job that has ratios. Other rows leave them blank.
var ratioHeadings = []string{
	"ratio_least", "ratio_verdict", "ratio_resisting", "ratio_driving", "ratio_uplift", "ratio_net", "ratio_weight",
}

// addRatio adds a row whose value is blank if nothing drives.
func (c *envelopeCSV) addRatio(batch Batch, r placedRatio) {
	line := append(c.appendField(c.startRow(r.owner, r.station), r.GetCheck()), ",min,"...)
	if r.Value != nil {
		line = appendFloat(line, r.GetValue())
	}
	line = append(line, c.combinations[r.GetCombination()]...)
	var highs []byte
	for _, component := range c.components {
		line, highs = append(line, ','), append(highs, ',')
		if low, high, found := batch.concurrent(r.Ratio, component); found {
			line, highs = appendFloat(line, low), appendFloat(highs, high)
		}
	}
	if c.ranges {
		line = append(line, highs...)
	}
	line = append(appendFloat(append(line, ','), r.GetLeast()), ',')
	if r.GetPasses() {
		line = append(line, "pass"...)
	} else {
		line = append(line, "fail"...)
	}
	for _, sum := range [...]float64{r.GetResisting(), r.GetDriving(), r.GetUplift()} {
		line = appendFloat(append(line, ','), sum)
	}
	line = strconv.AppendBool(append(line, ','), r.GetNet())
	c.text = append(appendFloat(append(line, ','), r.GetWeight()), '\n')
}

// addRatios adds a list of a member's ratios under every set. A value is null if nothing drives.
func (j *envelopeJSON) addRatios(sets []Batch, member int) {
	text := append(j.text, `, "ratios": [`...)
	for s, set := range sets {
		for r := range set.ratios(member) {
			text = j.appendStation(append(text, "\n      {"...), r.owner, r.station)
			text = append(appendString(append(text, `, "check": `...), r.GetCheck()), `, "value": `...)
			if r.Value == nil {
				text = append(text, "null"...)
			} else {
				text = appendFloat(text, r.GetValue())
			}
			text = appendFloat(append(text, `, "least": `...), r.GetLeast())
			text = strconv.AppendBool(append(text, `, "passes": `...), r.GetPasses())
			text = appendFloat(append(text, `, "resisting": `...), r.GetResisting())
			text = appendFloat(append(text, `, "driving": `...), r.GetDriving())
			text = appendFloat(append(text, `, "uplift": `...), r.GetUplift())
			text = strconv.AppendBool(append(text, `, "net": `...), r.GetNet())
			text = appendFloat(append(text, `, "weight": `...), r.GetWeight())
			text = append(text, j.combinations[s][r.GetCombination()]...)
			text = appendNumbers(append(text, `, "concurrent": `...), j.quantities[s], r.GetConcurrent())
			if high := r.GetConcurrentHigh(); len(high) > 0 {
				text = appendNumbers(append(text, `, "concurrent_high": `...), j.quantities[s], high)
			}
			if r.GetWork() != nil {
				text = j.appendRatioWork(text, s, r.GetWork())
			}
			text = append(text, "},"...)
		}
	}
	j.text = closeList(text)
}

func (j *envelopeJSON) appendRatioWork(text []byte, set int, work *pb.RatioWork) []byte {
	text = appendString(append(text, `, "work": {"line": `...), work.GetLine())
	text = j.appendWork(append(text, `, "gains": `...), set, work.GetGains())
	text = j.appendWork(append(text, `, "losses": `...), set, work.GetLosses())
	return append(j.appendWork(append(text, `, "driving": `...), set, work.GetDriving()), '}')
}
