package review

import (
	"fmt"
	"slices"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/server/internal/engine/combinations/combine"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

// A choice is one thing that a project says or assumes, and that may lighten its results.
type choice struct {
	topic notes.Topic
	// These are as in a [pb.Stake].
	subject, key, text, set string
	// edits holds the heavier alternatives to the choice. Each is tried on its own, and the
	// worst counts. A choice with none is listed with no figure.
	edits []edit

	// cases, if not empty, limits the trials to the members that some of them load.
	cases []*combine.Case
	// needsReduction limits the trials further, to the members on which some of those cases is reduced.
	needsReduction bool
	// movesHulls is for a choice that can shrink a hull and leave its extremes alone.
	movesHulls bool
}

// caseChoice returns the choice that one key of a case makes. text has a %q for the case's name.
func caseChoice(c *combine.Case, key, text string, change func(*pb.LoadCase)) choice {
	return choice{
		subject: c.GetName(), key: c.Field(key), text: fmt.Sprintf(text, c.GetName()),
		edits: []edit{func(v *variant) { change(v.of(c)) }},
	}
}

// A project is what the readings look at.
type project struct {
	*pb.Project
	job   *pb.Job
	rules *rules.Set
	plan  *combine.Plan
	// sets holds those that the job asks for.
	sets []*combine.Set
}

func newProject(set *rules.Set, job *pb.Job, plan *combine.Plan) *project {
	p := &project{Project: job.GetProject(), job: job, rules: set, plan: plan}
	for _, s := range plan.Sets {
		if len(job.GetSets()) == 0 || slices.Contains(job.GetSets(), s.GetName()) {
			p.sets = append(p.sets, s)
		}
	}
	return p
}

// ofType returns the cases that are combined as any of some load types.
func (p *project) ofType(symbols ...string) []*combine.Case {
	return slices.DeleteFunc(slices.Clone(p.plan.Cases), func(c *combine.Case) bool {
		return !slices.Contains(symbols, c.Symbol)
	})
}

// A trial's time and memory grow with the size of the project, so a larger one gets fewer trials.
const (
	trialsTimesSize = 8192
	leastTrials     = 32
)

// allowedTrials returns how many trials the review may make.
func (p *project) allowedTrials() int {
	size := len(p.plan.Columns)
	for _, custom := range p.GetCombinations() {
		size += len(custom.GetFactors()) / 16 // A factor is far cheaper than a column of effects.
	}
	return max(leastTrials, trialsTimesSize/(size*len(p.sets)))
}

// choicesOf returns the project's choices. If they need more trials than are allowed, those
// of the most numerous kinds are tried all at once. Any that still do not fit have no figure.
func choicesOf(p *project) []choice {
	kinds := make([][]choice, len(readings))
	for i, reading := range readings {
		kinds[i] = reading.choices(p)
		for j := range kinds[i] {
			kinds[i][j].topic = reading.topic
		}
	}

	allowed := p.allowedTrials()
	for countTrials(slices.Concat(kinds...)) > allowed {
		most := -1
		for i, kind := range kinds {
			if len(kind) > 1 && countTrials(kind) > 1 && (most < 0 || len(kind) > len(kinds[most])) {
				most = i
			}
		}
		if most < 0 {
			break
		}
		kinds[most] = []choice{together(kinds[most])}
	}

	all := slices.Concat(kinds...)
	for i := range all {
		if c := &all[i]; len(c.edits) > allowed {
			c.edits, c.text = nil, c.text+" (not tried: the project has too many cases)"
		} else {
			allowed -= len(c.edits)
		}
	}
	return all
}

func countTrials(choices []choice) int {
	count := 0
	for _, c := range choices {
		count += len(c.edits)
	}
	return count
}

// together makes one choice of several of one kind.
func together(choices []choice) choice {
	first := choices[0]
	all := choice{
		topic: first.topic, subject: "all", key: first.key,
		needsReduction: first.needsReduction, movesHulls: first.movesHulls,
		text: fmt.Sprintf("%s, and %d more like it, all tried at once", first.text, len(choices)-1),
	}
	var edits []edit
	for _, c := range choices {
		edits, all.cases = append(edits, c.edits...), append(all.cases, c.cases...)
	}
	all.edits = []edit{func(v *variant) {
		for _, change := range edits {
			change(v)
		}
	}}
	return all
}

// listed writes names as in "WX, WY and WZ", and counts those past the first few.
func listed(names []string) string {
	const shown = 4
	if len(names) > shown {
		return phrase.First(shown-1, names, ", ")
	}
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

func namesOf(cases []*combine.Case) []string {
	names := make([]string, len(cases))
	for i, c := range cases {
		names[i] = c.GetName()
	}
	return names
}
