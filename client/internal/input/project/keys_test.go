package project

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
)

func TestTheFilesOwnKeysTakeAnySpelling(t *testing.T) {
	f, err := Parse("p.yaml", []byte(`
Version: 1.0
IGNORE: " Modal "
Sheet: [Beams]
Decimal: ","
Columns: {Member: [Level, Mark], "Case.": Load, components: {V: Shear, N: Axial}}
`))
	if err != nil {
		t.Fatal(err)
	}
	want := []any{[]string{"Modal"}, []string{"Beams"}, ',', &layout.Mapping{
		Member: []string{"Level", "Mark"}, Case: "Load",
		Components: []layout.Renamed{{Name: "V", Heading: "Shear"}, {Name: "N", Heading: "Axial"}},
	}}
	if diff := cmp.Diff(want, []any{f.Ignore, f.Sheets, f.DecimalMark, f.Columns}); diff != "" {
		t.Error(diff)
	}
}
