package forces

import (
	"fmt"
	"slices"
	"testing"

	"github.com/loadstone-eng/loadstone/server/bench/paired"
)

// BenchmarkKeysAgainstStock numbers the cases of one chunk's rows, here and in a map.
func BenchmarkKeysAgainstStock(b *testing.B) {
	const rows, cases = 4000, 20
	keys := make([][]byte, rows)
	for row := range keys {
		keys[row] = fmt.Appendf(make([]byte, 0, 16), "Floor%d", row%cases)
	}
	ours, stock := make([]uint32, rows), make([]uint32, rows)
	list, ids := &keyList{}, map[string]uint32{}
	paired.Compare(b, rows,
		func() {
			list.reset()
			for row, key := range keys {
				ours[row] = list.id(key)
			}
		},
		func() {
			clear(ids)
			for row, key := range keys {
				id, isKnown := ids[string(key)]
				if !isKnown {
					id = uint32(len(ids))
					ids[string(key)] = id
				}
				stock[row] = id
			}
		})
	if !slices.EqualFunc(ours, stock, func(our, their uint32) bool {
		return string(list.key(our)) == string(keys[their])
	}) {
		b.Fatal("the keys differ")
	}
}
