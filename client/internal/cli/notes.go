package cli

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/client/internal/output"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// A basis is the notes and rules behind a command's results. It is printed once, after the results, so that
// no warning scrolls out of sight.
type basis struct {
	notes notes.List
	// accepted is the `accept` of the command's project, if it has one.
	accepted notes.Accepted
	allNotes bool
	rules    *pb.RuleSet
}

// note keeps notes for the end of the command.
func (b *basis) note(said ...*pb.Note) { b.notes.Add(said...) }

// warn keeps a warning of the command's own.
func (b *basis) warn(topic notes.Topic, format string, args ...any) {
	b.note(topic.Warning("", format, args...))
}

// noteResponse keeps a response's notes and rule set, if it has any.
func (b *basis) noteResponse(response any) {
	if noted, ok := response.(interface{ GetNotes() []*pb.Note }); ok {
		b.note(noted.GetNotes()...)
	}
	if ruled, ok := response.(interface{ GetRuleSet() *pb.RuleSet }); ok {
		b.rules = ruled.GetRuleSet()
	}
}

// printBasis writes the notes that need reading to standard error, with the open warnings
// last, and counts the rest. Under --strict, an open warning is an error.
func (a *app) printBasis() error {
	var open, shown, counted []*pb.Note
	for _, note := range a.accepted.Mark(withoutRepeats(a.notes)...) {
		switch {
		case notes.Open(note):
			open = append(open, note)
		case a.allNotes || output.NeedsReading(note):
			shown = append(shown, note)
		default:
			counted = append(counted, note)
		}
	}
	output.Notes(a.stderr, shown)
	if len(counted) > 0 {
		fmt.Fprintf(a.stderr, "not shown: %s; --all-notes shows them\n", countByKind(counted))
	}
	if a.rules != nil {
		fmt.Fprintln(a.stderr, "rules:", output.RuleSet(a.rules))
	}
	output.Notes(a.stderr, open)
	if a.strict && len(open) > 0 {
		return fmt.Errorf("%s, under --strict", phrase.Count(len(open), "warning"))
	}
	return nil
}

// withoutRepeats drops a note that differs from an earlier one only in its clause. That happens when
// several sets raise the same note.
func withoutRepeats(list notes.List) notes.List {
	seen := map[[2]string]bool{}
	return list.Without(func(note *pb.Note) bool {
		key := [2]string{notes.Label(note), note.GetText()}
		isRepeat := seen[key]
		seen[key] = true
		return isRepeat
	})
}

// countByKind writes, for example, "3 assumptions, 1 amendment".
func countByKind(list []*pb.Note) string {
	counts := map[string]int{}
	for _, note := range list {
		counts[cmp.Or(countedAs[note.GetKind()], "remark")]++
	}
	var parts []string
	for _, kind := range slices.Sorted(maps.Keys(counts)) {
		parts = append(parts, phrase.Count(counts[kind], kind))
	}
	return strings.Join(parts, ", ")
}

var countedAs = map[pb.NoteKind]string{
	pb.NoteKind_NOTE_KIND_ASSUMPTION: "assumption",
	pb.NoteKind_NOTE_KIND_AMENDMENT:  "amendment",
}
