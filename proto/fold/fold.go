// Package fold removes the ways in which people's spellings of one name differ, so that the names can be compared.
// The server, the clients and the plugins share it. Every function ignores letter case.
package fold

import (
	"strings"
	"unicode"
)

// Name ignores spacing. It is for names that users make up, in which punctuation can be all that tells "WX+" from
// "WX-".
func Name(name string) string { return join(name, unicode.IsSpace, "") }

// Keyword ignores spacing, dashes and underscores, so that "Half-Live" and "half_live" are both "halflive".
func Keyword(keyword string) string { return join(keyword, separatesWords, "") }

// Slug puts one dash between words, so that "New York" and "new_york" are both "new-york".
func Slug(name string) string { return join(name, separatesWords, "-") }

// Letters keeps only the runs of letters and digits, and puts separator between them.
func Letters(name, separator string) string {
	return join(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }, separator)
}

func separatesWords(r rune) bool { return unicode.IsSpace(r) || r == '-' || r == '_' }

func join(name string, isDropped func(rune) bool, separator string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), isDropped), separator)
}
