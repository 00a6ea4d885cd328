package rules

import (
	"strings"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

func TestAChangedFigureMustKeepItsUnit(t *testing.T) {
	with := func(figure *pb.Figure) *pb.Rules {
		figures := map[string]*pb.Figure{"numerator": figure}
		return &pb.Rules{Provisions: []*pb.Provision{{Id: "floor.basic", Figures: figures}}}
	}
	base := with(&pb.Figure{Value: 15, Unit: "ft"})
	if err := checkUnitsKept(base, with(&pb.Figure{Value: 16, Unit: "ft"})); err != nil {
		t.Error(err)
	}
	err := checkUnitsKept(base, with(&pb.Figure{Value: 16}))
	if err == nil || !strings.Contains(err.Error(), `floor.basic: the figure "numerator" has lost its unit`) {
		t.Errorf("a bare number gave %v", err)
	}
}
