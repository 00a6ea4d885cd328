package input

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"strings"

	"github.com/loadstone-eng/loadstone/client"
	"github.com/loadstone-eng/loadstone/client/internal/input/forces"
	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
	"github.com/loadstone-eng/loadstone/client/internal/input/members"
	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/input/programs"
	"github.com/loadstone-eng/loadstone/client/internal/input/table"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// readMembers gives each member its rows of the members file, and leaves out those
// whose rows have problems. It returns what the file has of a program's own tables.
func (in *Input) readMembers(ctx context.Context, source *table.File) (*programs.Model, error) {
	t := in.table
	in.Job.ComponentEvidence = in.componentEvidence() // Needed to check the unit of a weight column.
	file, err := members.Read(ctx, source, in.Job, in.Project.DecimalMark, t.Problems)
	if err != nil {
		return nil, err
	}
	in.Files = append(in.Files, File{"members", source.Path, source.SHA256})
	t.UsesMark = t.UsesMark || file.UsesMark

	identities := make([]forces.Identity, 0, len(t.Members)+len(t.LeftOut))
	for _, m := range t.Members {
		identities = append(identities, m.Identity)
	}
	identities = append(identities, t.LeftOut...)
	own, rows := file.Match(identities, t.Problems)
	in.roster = newRoster(identities, own, rows, file.Refused)
	in.Notes.Add(file.Notes...)
	if err := in.checkLabels(own, source.Place()); err != nil {
		return nil, err
	}

	kept, unlisted := t.Members[:0], []string{}
	for i, m := range t.Members {
		switch row := rows[i]; {
		case row == nil:
			unlisted = append(unlisted, m.Name)
		case row.Bad:
			in.LeftOut = append(in.LeftOut, m.Name)
			continue
		default:
			in.hasTypedAreas = in.hasTypedAreas || row.HasArea
		}
		kept, in.rows = append(kept, m), append(in.rows, rows[i])
	}
	t.Members = kept
	if len(unlisted) > 0 && in.source() == pb.AreaSource_AREA_SOURCE_UNSPECIFIED && file.Model.Areas == nil {
		in.Notes.Inform("%s has no row for %s: %s.",
			source.Place(), phrase.Count(len(unlisted), "member"), problem.Names(unlisted))
	}
	return file.Model, nil
}

// Members yields the members in order. Each one's effects are overwritten by the next.
func (in *Input) Members() iter.Seq[client.Member] {
	return func(yield func(client.Member) bool) {
		effects := make([]client.Effects, len(in.table.Columns))
		for i, column := range in.table.Columns {
			effects[i].Case, effects[i].Step = column.Case, column.Step
		}
		for i, m := range in.table.Members {
			for column := range effects {
				effects[column].Values = in.table.Effects(effects[column].Values[:0], m, column)
			}
			if !yield(client.Member{Member: in.member(i), Effects: effects}) {
				return
			}
		}
	}
}

var kinds = map[layout.Role]pb.MemberKind{
	layout.Column: pb.MemberKind_MEMBER_KIND_COLUMN, layout.Support: pb.MemberKind_MEMBER_KIND_COLUMN,
	layout.Girder: pb.MemberKind_MEMBER_KIND_BEAM,
	layout.Brace:  pb.MemberKind_MEMBER_KIND_OTHER, layout.Wall: pb.MemberKind_MEMBER_KIND_OTHER,
}

// member puts together what the members file, the force table and the source of areas say of one member.
func (in *Input) member(index int) *pb.Member {
	m, row, found := &pb.Member{}, in.row(index), in.table.Members[index]
	if row != nil {
		m = row.Member()
	}
	m.Id, m.Stations, m.Kind = found.Name, found.Stations, kinds[found.Role]
	m.Story, m.Label, m.Group = in.Identify(index)
	m.ProgramArea = in.stacks.ProgramArea(index)
	if in.source() != pb.AreaSource_AREA_SOURCE_UNSPECIFIED {
		m.Kind, m.Above = cmp.Or(kinds[in.stacks.Role(index)], m.GetKind()), in.stacks.Above(index)
		return m
	}
	// A pattern can give an element or a pitch to many members. Drop it from a member that has no floor or roof area,
	// so that the server does not report the area as missing.
	if row != nil && row.Shared && m.GetFloor().GetFloors() == 0 {
		if floor := m.GetFloor(); floor != nil && floor.Area == nil && floor.Factor == nil && m.CaseAreas == nil {
			m.Floor = nil
		}
		if roof := m.GetRoof(); roof != nil && roof.Area == nil && m.CaseAreas == nil {
			m.Roof = nil
		}
	}
	return m
}

func (in *Input) row(member int) *members.Row {
	if in.rows == nil {
		return nil
	}
	return in.rows[member]
}

// LocateMember turns the field of a member's problem, such as "floor.area", into
// its place in the members file. It returns "" if the field is not from there.
func (in *Input) LocateMember(member int, field string) string {
	row := in.row(member)
	if row == nil || strings.HasPrefix(field, "effects") {
		return ""
	}
	place := row.Place(field)
	if place.Column == "" && field != "" {
		return fmt.Sprintf("%s: %s", place, strings.ReplaceAll(strings.TrimPrefix(field, "floor."), "roof.", "roof_"))
	}
	return place.String()
}
