package yamlpb_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"google.golang.org/protobuf/proto"

	filepb "github.com/loadstone-eng/loadstone/proto/loadstone/file/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

func TestSpellingsAndShorthand(t *testing.T) {
	got := &pb.Project{}
	const file = "Method: Alternative ASD\njurisdiction: oregon\nHalf-Live: yes\ncases:\n  - {name: 1, load: 0}\n"
	positions, err := yamlpb.Unmarshal([]byte(file), got)
	want := &pb.Project{
		Method: pb.Method_METHOD_ALTERNATIVE_ASD, Jurisdictions: []string{"oregon"}, HalfLive: true,
		Cases: []*pb.LoadCase{{Name: "1", Load: new(0.0)}},
	}
	if err != nil || !proto.Equal(got, want) {
		t.Errorf("got %v, and %v", got, err)
	}
	if position, _ := positions.Find("cases[0].type"); position != (yamlpb.Position{Line: 5, Column: 5}) {
		t.Errorf("a field that was left out is placed at %v, not at its case", position)
	}
}

func TestSynonyms(t *testing.T) {
	got := &pb.Project{}
	_, err := yamlpb.Unmarshal([]byte("{method: LRFD, units: Metric}"), got)
	want := &pb.Project{Method: pb.Method_METHOD_STRENGTH, Units: pb.Units_UNITS_SI}
	if err != nil || !proto.Equal(got, want) {
		t.Errorf("got %v, and %v", got, err)
	}
}

func TestADottedKeyIsToldHowToNest(t *testing.T) {
	_, err := yamlpb.Unmarshal([]byte("wind.directional: true"), &pb.Project{})
	const want = `1:1: unknown key "wind.directional"; put "directional" inside "wind", as in wind: {directional: ...}`
	if err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}

func TestEveryFaultIsReportedWithItsPlace(t *testing.T) {
	text := "metod: asd\nunits: lrfd\nseismic: {sds: , rho: .nan}\ncode: a\ncode: b\n"
	_, err := yamlpb.Unmarshal([]byte(text), &pb.Project{})
	want := `1:1: unknown key "metod"; did you mean "method"?
2:8: units: unknown value "lrfd"; expected one of: us, si
3:16: seismic.sds: the value is blank; fill it in or remove it
3:23: seismic.rho: ".nan" is not a finite number
5:1: code: given twice`
	if err == nil {
		t.Fatal("no error")
	}
	if diff := cmp.Diff(want, err.Error()); diff != "" {
		t.Error(diff)
	}
}

func TestKeysAndValuesKeepTheirOrderInAListOfPairs(t *testing.T) {
	for text, want := range map[string][]*filepb.Component{
		"components: {V: Shear, N: Axial}": {{Key: "V", Value: "Shear"}, {Key: "N", Value: "Axial"}},
		"components: [Shear, N: Axial]":    {{Value: "Shear"}, {Key: "N", Value: "Axial"}},
	} {
		got := &filepb.Columns{}
		if _, err := yamlpb.Unmarshal([]byte(text), got); err != nil ||
			!proto.Equal(got, &filepb.Columns{Components: want}) {
			t.Errorf("%s: got %v, and %v", text, got, err)
		}
	}
	_, err := yamlpb.Unmarshal([]byte("components: {N: }"), &filepb.Columns{})
	if err == nil || err.Error() != "1:17: components[N]: the value is blank; fill it in or remove it" {
		t.Errorf("a blank heading gave %v", err)
	}
}
