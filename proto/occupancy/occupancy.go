// Package occupancy matches what people type against the rows of Table 1607.1.
package occupancy

import (
	"slices"
	"strings"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// Fits reports whether typed is a row's id or one of its words, in any letter case, singular or plural.
func Fits(row *pb.Occupancy, typed string) bool {
	wanted := singular(typed)
	isWanted := func(word string) bool { return singular(word) == wanted }
	return isWanted(row.GetId()) || slices.ContainsFunc(row.GetWords(), isWanted)
}

// singular makes "Parking Garages" and "parking-garage" the same.
func singular(word string) string {
	word = fold.Keyword(word)
	if stem, isPlural := strings.CutSuffix(word, "ies"); isPlural {
		return stem + "y"
	}
	return strings.TrimSuffix(word, "s")
}
