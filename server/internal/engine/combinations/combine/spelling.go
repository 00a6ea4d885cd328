package combine

import (
	"github.com/loadstone-eng/loadstone/proto/fold"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
)

// spellGroups takes groups of one type for the same group if their names differ
// only in letter case and spacing.
func (p *Plan) spellGroups(t *calc.Trace) {
	spelling := map[[2]string]string{}
	for _, c := range p.Cases {
		key := [2]string{c.typed + " " + c.GetWith(), fold.Name(c.GetGroup())}
		if _, seen := spelling[key]; !seen {
			spelling[key] = c.GetGroup()
		}
		c.group = spelling[key]
		if c.group != c.GetGroup() {
			t.Warn(notes.GroupSpelling.About(c.GetGroup()), "",
				"The groups %q and %q are taken as one, so their cases are alternatives. "+
					"If they act together, give them clearly different names.", c.group, c.GetGroup())
		}
	}
}
