package amend_test

import (
	"fmt"
	"strings"
	"testing"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
)

func TestFigureOnAnotherScaleIsWarnedOf(t *testing.T) {
	for change, want := range map[string]bool{
		"change_occupancy: {id: office.offices, uniform: 2.4}":                              true,
		"add_occupancy: {id: mill, name: X, uniform: 80, concentrated: 2, reduction: none}": true,
		"change_provision: {provision: live.crane.impact, figures: {cab: 0.3}}":             true,
		"change_provision: {provision: floor.basic, figures: {least-one-floor: 60}}":        true,
		"change_provision: {provision: live.crane.impact, figures: {cab: 30, pendant: 0}}":  false,
		"change_occupancy: {id: storage.heavy, uniform: 11.97}":                             true,
		"change_occupancy: {id: office.offices, concentrated: 20000}":                       true,
		"change_occupancy: {id: office.offices, uniform: 6}":                                false,
	} {
		notes := fmt.Sprint(calc.New(apply(t, layer(t, "city", change)).Set, pb.Units_UNITS_US).Notes())
		if strings.Contains(notes, "DOUBTFUL_FIGURE") != want {
			t.Errorf("%s: got the notes %s", change, notes)
		}
	}
}
