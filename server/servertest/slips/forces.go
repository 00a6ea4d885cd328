package slips

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// Components names the forces of every job: an axial force in kips, and a moment in kip-ft.
var Components = []string{"P", "M"}

const memberCount = 48

// forces makes up columns with one station each. On each, about half of the cases are small, so that every
// case governs somewhere. A gravity case's axial force is at most its load times the column's area.
func forces(project *pb.Project, loads map[string]float64) *pb.Batch {
	random := rand.New(rand.NewPCG(1605, 1607)) //nolint:gosec // The jobs must be the same on every run.
	batch := &pb.Batch{}
	for i := range memberCount {
		floors := uint32(1 + i%4)
		area := 600 * float64(floors)
		batch.Members = append(batch.Members, &pb.Member{
			Id: fmt.Sprint("C", i+1), Stations: 1, Roof: &pb.Roof{Area: new(600.0)},
			Floor: &pb.Floor{Element: pb.Element_ELEMENT_INTERIOR_COLUMN, Area: &area, Floors: &floors},
		})
	}
	for _, c := range project.GetCases() {
		effects := &pb.CaseEffects{LoadCase: c.GetName()}
		batch.Effects = append(batch.Effects, effects)
		if c.GetType() == "N" {
			effects.Values = notionalOf(batch, c.GetWith())
			continue
		}
		if c.GetType() == "L" {
			for _, member := range batch.GetMembers() {
				floor := member.GetFloor()
				own := &pb.CaseArea{LoadCase: c.GetName(), Area: floor.Area, Floors: floor.Floors}
				member.CaseAreas = append(member.CaseAreas, own)
			}
		}
		isGravity := slices.Contains([]string{"D", "L", "Lr", "S", "R"}, c.GetType())
		for _, member := range batch.GetMembers() {
			area := member.GetFloor().GetArea()
			if c.GetType() == "Lr" {
				area = member.GetRoof().GetArea()
			}
			size := loads[c.GetName()] * area / 1000
			if random.IntN(2) == 0 {
				size /= 20
			}
			axial, moment := size*(2*random.Float64()-1), size*(2*random.Float64()-1)
			if isGravity || c.GetSpectrum() {
				axial = math.Abs(axial)
			}
			if c.GetSpectrum() {
				moment = math.Abs(moment)
			}
			effects.Values = append(effects.Values, math.Round(1000*axial)/1000, math.Round(1000*moment)/1000)
		}
	}
	return batch
}

// notionalOf returns a small share of a gravity case's effects.
func notionalOf(batch *pb.Batch, gravity string) (values []float64) {
	at := slices.IndexFunc(batch.GetEffects(), func(e *pb.CaseEffects) bool { return e.GetLoadCase() == gravity })
	for i, value := range batch.GetEffects()[at].GetValues() {
		// The moment takes a greater share than the axial force, so the case is not a multiple of the other.
		values = append(values, math.Round(value*float64(2+28*(i%2)))/1000)
	}
	return values
}

// Request asks for the envelope of the job's forces under a project.
func (j Job) Request(project Project) *pb.EnvelopeRequest {
	return &pb.EnvelopeRequest{Job: &pb.Job{Project: project.Message, Components: Components}, Batch: j.Batch}
}

// ForcesFile returns the job's forces as a table in Loadstone's own layout.
func (j Job) ForcesFile() []byte {
	var file bytes.Buffer
	fmt.Fprintf(&file, "member,case,%s\n", strings.Join(Components, ","))
	for i, member := range j.Batch.GetMembers() {
		for _, effects := range j.Batch.GetEffects() {
			fmt.Fprintf(&file, "%s,%s,%v,%v\n", member.GetId(), effects.GetLoadCase(),
				effects.GetValues()[2*i], effects.GetValues()[2*i+1])
		}
	}
	return file.Bytes()
}

// MembersFile returns the job's members as a members file.
func (j Job) MembersFile() []byte {
	file := bytes.NewBufferString("member,element,area,floors,roof_area")
	for _, own := range j.Batch.GetMembers()[0].GetCaseAreas() {
		fmt.Fprintf(file, ",area:%s,floors:%[1]s", own.GetLoadCase())
	}
	for _, member := range j.Batch.GetMembers() {
		fmt.Fprintf(file, "\n%s,interior-column,%v,%v,%v", member.GetId(), member.GetFloor().GetArea(),
			member.GetFloor().GetFloors(), member.GetRoof().GetArea())
		for _, own := range member.GetCaseAreas() {
			fmt.Fprintf(file, ",%v,%v", own.GetArea(), own.GetFloors())
		}
	}
	return append(file.Bytes(), '\n')
}

// IsLighter reports whether any extreme of a result falls short of the correct project's, in any set.
// Where the duration of load counts, an extreme is compared after it is divided by its factor.
func IsLighter(result, correct *pb.BatchResult) bool {
	const roundoff = 1e-6
	got := result.AllSets()
	want := correct.AllSets()
	for set := range want {
		for i := range want[set].GetMax().GetValues() {
			if demand(got[set], got[set].GetMax(), i) < demand(want[set], want[set].GetMax(), i)-roundoff ||
				demand(got[set], got[set].GetMin(), i) > demand(want[set], want[set].GetMin(), i)+roundoff {
				return true
			}
		}
	}
	return false
}

func demand(result *pb.BatchResult, extremes *pb.Extremes, i int) float64 {
	if duration := result.GetCombinations()[extremes.GetCombinations()[i]].GetDuration(); duration != 0 {
		return extremes.GetValues()[i] / duration
	}
	return extremes.GetValues()[i]
}
