package fold

import "testing"

func TestEachFoldDropsOnlyWhatItSays(t *testing.T) {
	const typed = " Wind\u00a0+X_(2) -\tÉst "
	for _, test := range []struct{ got, want string }{
		{Name(typed), "wind+x_(2)-ést"},
		{Keyword(typed), "wind+x(2)ést"},
		{Slug(typed), "wind-+x-(2)-ést"},
		{Letters(typed, "_"), "wind_x_2_ést"},
	} {
		if test.got != test.want {
			t.Errorf("got %q, want %q", test.got, test.want)
		}
	}
}
