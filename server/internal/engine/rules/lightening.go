package rules

import (
	"cmp"
	"fmt"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// A Lightening is the ways in which one amendment makes one rule ask less than it does beneath it.
type Lightening struct {
	By *pb.Origin
	// ID is the provision's or the occupancy's. It is empty for a snow rule that a plugin computes.
	ID string
	// Beneath names the edition or the jurisdictions that it is compared with.
	Beneath string
	Ways    []string
}

// String says how the rule is lighter, in a few words for each of the first ways.
func (l Lightening) String() string {
	const shown = 3
	ways := strings.Join(l.Ways[:min(len(l.Ways), shown)], "; ")
	if len(l.Ways) > shown {
		ways = phrase.AndMore(ways+";", len(l.Ways)-shown)
	}
	return fmt.Sprintf("%s (%s) is lighter than %s in %s: %s",
		l.By.GetJurisdiction(), l.By.GetCitation(), l.Beneath, cmp.Or(l.ID, "snow"), ways)
}

// Warning returns the note for an amendment that does not say that it means to be lighter.
func (l Lightening) Warning() *pb.Note {
	subject := l.By.GetJurisdiction() + " " + l.By.GetCitation() + " " + cmp.Or(l.ID, "snow")
	return notes.LighterAmendment.About(subject).Warning(l.By.GetCitation(),
		`%v. If the law means that, the amendment should say "lighter: true".`, l)
}
