// Package glob matches members' names with the patterns that users write, for the server and its clients alike.
package glob

import (
	"path"
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// A Pattern is a name in which * stands for any text, and ? for any one character.
type Pattern struct{ plain string }

// New reads a pattern. Every other character stands for itself.
func New(pattern string) Pattern {
	// path.Match has the two wildcards; the rest of its syntax, and its "/", must be plain here.
	return Pattern{strings.NewReplacer(`\`, `\\`, "[", `\[`, "/", "\x00").Replace(pattern)}
}

// Matches reports whether the pattern stands for the whole of a text.
func (p Pattern) Matches(text string) bool {
	matches, _ := path.Match(p.plain, strings.ReplaceAll(text, "/", "\x00")) // The syntax has been made plain.
	return matches
}

// Members is the `members` of a set of combinations.
type Members []Pattern

// NewMembers reads a set's `members`.
func NewMembers(patterns ...string) Members {
	var members Members
	for _, pattern := range patterns {
		members = append(members, New(fold.Name(pattern)))
	}
	return members
}

// Has reports whether a pattern matches the member's id, label or group, whatever
// their letter case and spacing. A set with no patterns has every member.
func (m Members) Has(member *pb.Member) bool {
	if len(m) == 0 {
		return true
	}
	for _, name := range [...]string{member.GetId(), member.GetLabel(), member.GetGroup()} {
		name = fold.Name(name)
		if name != "" && slices.ContainsFunc(m, func(p Pattern) bool { return p.Matches(name) }) {
			return true
		}
	}
	return false
}
