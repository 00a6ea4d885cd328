package output

import (
	"slices"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// labels says which of a combination's set and duration factor an output shows.
type labels struct{ set, duration bool }

// labelsOf returns those of a job: the set if the project has sets, and the duration if a chosen one asks for it.
func labelsOf(job *pb.Job) labels {
	project := job.GetProject()
	l := labels{set: len(project.GetSets()) > 0, duration: project.GetDuration() != pb.Duration_DURATION_UNSPECIFIED}
	for _, set := range project.GetSets() {
		isChosen := len(job.GetSets()) == 0 || slices.Contains(job.GetSets(), set.GetName())
		l.duration = l.duration || isChosen && set.GetDuration() != pb.Duration_DURATION_UNSPECIFIED
	}
	return l
}

func labelsIn(combinations []*pb.Combination) labels {
	var l labels
	for _, combination := range combinations {
		l = labels{l.set || combination.GetSet() != "", l.duration || combination.GetDuration() != 0}
	}
	return l
}

// pick returns those of two values, for the set and for the duration, that are shown.
func pick[T any](l labels, set, duration T) []T {
	var picked []T
	if l.set {
		picked = append(picked, set)
	}
	if l.duration {
		picked = append(picked, duration)
	}
	return picked
}

func (l labels) headings() []string { return pick(l, "Set", "Duration") }

// cells returns the values under the headings. A set with no duration has an empty cell.
func (l labels) cells(set string, combination *pb.Combination) []any {
	var duration any
	if combination.GetDuration() != 0 {
		duration = combination.GetDuration()
	}
	return pick[any](l, set, duration)
}

// Sets returns a batch under each of its job's sets.
func (b Batch) Sets() []Batch {
	var sets []Batch
	for _, set := range b.AllSets() {
		sets = append(sets, Batch{set, b.Source})
	}
	return sets
}
