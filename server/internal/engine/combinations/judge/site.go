package judge

import (
	"slices"
	"strconv"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/casename"
	"github.com/loadstone-eng/loadstone/proto/fold"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

// greatestSDS, in g, is not the code's. It lies above the mapped values, where a number is more likely to be a slip.
const greatestSDS = 3

// compareSite checks the project's keys for snow, wind and earthquake against its other data on them.
func (ch *checker) compareSite() {
	project := ch.project
	if ch.ofType[snow] != nil {
		ch.compareBasis("snow", ch.ofType[snow], project.GetSnow().GetBasis() != 0, rules.Method.SnowBasis)
		if project.GetSnow() != nil {
			ch.compareWithData("snow.pf", "pf", project.GetSnow().Pf)
		}
	}
	if ch.ofType[wind] != nil {
		ch.compareBasis("wind", ch.ofType[wind], project.GetWind().GetBasis() != 0, rules.Method.WindBasis)
	}
	if ch.ofType[earthquake] != nil && project.GetSeismic() != nil {
		ch.compareSeismic()
	}
}

// compareBasis finds service-level loads that are taken to be at strength level, and so lose their factor of 1.6.
func (ch *checker) compareBasis(load string, cases []*checkedCase, isStated bool, level rules.Setting) {
	if level.Of(ch.t.Rules.Provision(strengthDesign)) != "strength" {
		return
	}
	const rest = "at service level, but %[2]s takes them to be at strength level. " +
		`Find the loads anew at strength level, and say so with "%[1]s.basis: strength".`
	inUse := ch.t.Rules.Identity().GetCode()
	topic := notes.LoadLevel.About(load + ".basis")
	if code := ch.project.GetLoadsCode(); code != "" && !isStated {
		// This server may lack the project's edition, and there is then nothing to compare.
		if own, err := rules.Edition(code); err == nil && level.Of(own.Provision(strengthDesign)) == "service" {
			ch.t.Warn(topic, "", "The %[1]s loads are those of %[3]s, "+rest, load, inUse, own.Identity().GetCode())
		}
	}
	if !slices.ContainsFunc(cases, func(c *checkedCase) bool { return !c.has(casename.Service) }) {
		ch.t.Warn(topic, "", "Going by their names, the %[1]s loads are "+rest, load, inUse)
	}
}

func (ch *checker) compareSeismic() {
	seismic := ch.project.GetSeismic()
	ch.compareWithData("seismic.sds", "sds", seismic.Sds)
	if seismic.GetSds() > greatestSDS {
		ch.t.Warn(notes.SeismicDoubtful.About("seismic.sds"), "",
			"An SDS of %v g is above any on the maps. Check it: it is in g, and not a percentage or R.",
			seismic.GetSds())
	}
	// Where the permission goes by the design category, the rule has the SDS from which no building is in category B.
	rule := ch.t.Rules.Provision(rules.LowSeismicity.ID)
	category := strings.ToUpper(ch.datum("design-category"))
	isAboveB := slices.Contains([]string{"C", "D", "E", "F"}, category)
	if seismic.GetOmitEv() && rules.LowSeismicity.UnderSDS.In(rule) && isAboveB {
		ch.t.Warn(notes.SeismicDoubtful.About("seismic.omit_ev"), rule.GetClause(),
			"Ev can be left out only in seismic design category B, and the design data give category %s. "+
				`Remove "seismic.omit_ev".`, category)
	}
}

// compareWithData finds a key that is less than the same figure in the design data.
func (ch *checker) compareWithData(key, item string, given *float64) {
	if stated, err := strconv.ParseFloat(ch.datum(item), 64); err == nil && given != nil && *given < stated {
		ch.t.Warn(notes.DataHeavier.About(key), "", "%s is %v, but the design data give %v. Correct one of them.",
			key, *given, stated)
	}
}

// datum returns an item of the design data, however its name is spelled, or "".
func (ch *checker) datum(item string) (value string) {
	for name, text := range ch.project.GetDesignData() {
		if fold.Letters(name, "") == fold.Letters(item, "") {
			value = max(value, strings.TrimSpace(text)) // Two spellings must give one answer on every run.
		}
	}
	return value
}
