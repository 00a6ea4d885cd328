package input

import (
	"cmp"
	"slices"

	"github.com/loadstone-eng/loadstone/client/internal/input/areas"
	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
	"github.com/loadstone-eng/loadstone/client/internal/input/members"
	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/input/programs"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

func (in *Input) source() pb.AreaSource { return in.Job.GetProject().GetAreas().GetSource() }

// findAreas gathers what the server needs for the project's source of areas, and to check the
// areas that it has. inMembers is what the members file has of a model, or nil.
func (in *Input) findAreas(inMembers *programs.Model) error {
	t, project := in.table, in.Job.GetProject()
	model := t.Model
	if inMembers != nil && inMembers.Areas != nil {
		model = &programs.Model{Areas: inMembers.Areas, Stories: slices.Concat(inMembers.Stories, t.Model.Stories)}
		// A table of areas that is given as the members file becomes the source of areas, unless there is another.
		if in.source() == pb.AreaSource_AREA_SOURCE_UNSPECIFIED && !in.hasTypedAreas {
			project.Areas = cmp.Or(project.Areas, &pb.Areas{})
			project.Areas.Source = pb.AreaSource_AREA_SOURCE_TABLE
		}
	}
	in.Job.ComponentEvidence = in.componentEvidence()
	in.stacks = areas.New(t)
	switch in.source() {
	case pb.AreaSource_AREA_SOURCE_TABLE:
		return in.takeAreas(model)
	case pb.AreaSource_AREA_SOURCE_FORCES:
		// The results depend on the unit, so record it in the project's settings.
		project.Areas.ForceUnit = cmp.Or(project.GetAreas().GetForceUnit(),
			in.Job.GetComponentEvidence().GetForceUnit())
		in.stacks.Find()
	default:
		if !in.hasTypedAreas {
			return nil
		}
	}
	if model.Areas == nil {
		return nil
	}
	if _, err := in.stacks.ReadTable(model); err != nil {
		in.Notes.Inform("The areas were not checked against the program's own: %v", err)
	}
	return nil
}

// takeAreas reads the table that the members' areas come from.
func (in *Input) takeAreas(model *programs.Model) error {
	if model.Areas == nil {
		return in.Project.Place("areas.source").Errorf(
			`the force file has no table of areas; %s, or put "source: forces"`, programs.ExportAreas)
	}
	doubts, err := in.stacks.ReadTable(model)
	if err != nil {
		return err
	}
	in.Notes.Add(doubts...)
	in.Notes.Inform("Areas come from %s.", model.Areas.Place)
	var lacking []string
	for i, m := range in.table.Members {
		if in.stacks.Role(i) == layout.UnknownRole && !members.HasArea(in.member(i)) {
			lacking = append(lacking, m.Name)
		}
	}
	if lacking != nil {
		in.Notes.Inform("%s gives no area that can be used for %s: %s.", model.Areas.Place,
			phrase.Count(len(lacking), "member"), problem.Names(lacking))
	}
	return nil
}

// componentEvidence says what the table shows of its axial force, its shear and their unit.
func (in *Input) componentEvidence() *pb.ComponentEvidence {
	t, evidence := in.table, &pb.ComponentEvidence{}
	if t.Axial >= 0 {
		evidence.Axial, evidence.ForceUnit = t.Components[t.Axial].Name, layout.ForceUnit(t.Components[t.Axial].Unit)
	}
	if t.Shear >= 0 {
		evidence.Shear = t.Components[t.Shear].Name
	}
	for _, c := range t.Components {
		unit := layout.ForceUnit(c.Unit)
		evidence.ForceUnit = cmp.Or(evidence.GetForceUnit(), unit)
		if unit == "" || unit == evidence.GetForceUnit() {
			continue
		}
		// The table has two units of force. Warn if the areas come from forces. Otherwise clear the unit, so that the
		// server does not check the areas against the forces.
		if in.source() == pb.AreaSource_AREA_SOURCE_FORCES {
			in.Notes.Warn(notes.UnitsDiffer.About("areas.force_unit"),
				"The areas are worked out from forces in one unit, but the table has %s, and gives %s in %s.",
				evidence.GetForceUnit(), c.Name, unit)
		} else {
			evidence.ForceUnit = ""
		}
		break
	}
	return evidence
}
