package phrase

import "testing"

func TestPhrases(t *testing.T) {
	names := []string{"D", "Roof Live", "W"}
	for _, test := range []struct{ got, want string }{
		{Count(0, "row"), "0 rows"},
		{Count(1, "row"), "1 row"},
		{First(3, names, "; "), "D; Roof Live; W"},
		{First(1, names, "; "), "D and 2 more"},
		{FirstNames(2, names), `"D", "Roof Live" and 1 more`},
		{FirstNames(2, nil), ""},
		{IfAny(", group ", "F1"), ", group F1"},
		{IfAny(", group ", ""), ""},
	} {
		if test.got != test.want {
			t.Errorf("got %q, want %q", test.got, test.want)
		}
	}
}
