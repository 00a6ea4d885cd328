// Package phrase words the counts and lists in messages, so that the server's and the clients' read alike.
package phrase

import (
	"fmt"
	"strconv"
	"strings"
)

// Count returns a phrase such as "1 row" or "3 rows".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// First joins the first n items and counts the rest, as in "a, b and 3 more".
func First(n int, items []string, separator string) string {
	return AndMore(strings.Join(items[:min(n, len(items))], separator), len(items)-n)
}

// FirstNames is [First] for names, which it quotes and separates with commas.
func FirstNames(n int, names []string) string {
	var quoted []string
	for _, name := range names[:min(n, len(names))] {
		quoted = append(quoted, strconv.Quote(name))
	}
	return AndMore(strings.Join(quoted, ", "), len(names)-n)
}

// AndMore adds to a list the count of the items that it leaves out, if there are any.
func AndMore(listed string, more int) string {
	if more <= 0 {
		return listed
	}
	return fmt.Sprintf("%s and %d more", listed, more)
}

// IfAny returns a value after some words, or "" if there is no value.
func IfAny(words, value string) string {
	if value == "" {
		return ""
	}
	return words + value
}
