package job

import (
	"slices"

	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/proto/glob"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// warnOfSetMembers checks each set's `members` against the whole job. The server sees one batch at a time, so it cannot
// tell that an entry matches nothing, or name all the members that are in no set.
func (j *Job) warnOfSetMembers() {
	sets := j.Job.GetProject().GetSets()
	if !slices.ContainsFunc(sets, func(set *pb.CombinationSet) bool { return len(set.GetMembers()) > 0 }) {
		return
	}
	var members []*pb.Member
	for i := range j.Len() {
		member := &pb.Member{Id: j.Name(i)}
		_, member.Label, member.Group = j.Identify(i)
		members = append(members, member)
	}
	inNoSet := slices.Clone(members)
	for _, name := range j.LeftOut { // These could not be read, but an entry may rightly name one.
		members = append(members, &pb.Member{Id: name})
	}

	for _, set := range sets {
		inNoSet = slices.DeleteFunc(inNoSet, glob.NewMembers(set.GetMembers()...).Has)
		if chosen := j.Job.GetSets(); len(chosen) > 0 && !slices.Contains(chosen, set.GetName()) {
			continue
		}
		for _, entry := range set.GetMembers() {
			if !slices.ContainsFunc(members, glob.NewMembers(entry).Has) {
				j.Summary.Note(notes.NoSuchMembers.About(set.GetName()+"/"+entry).Warning("",
					"Set %q is for the members %q, and no member has such a name, label or group.",
					set.GetName(), entry))
			}
		}
	}
	if len(inNoSet) == 0 {
		return
	}
	names := make([]string, len(inNoSet))
	for i, member := range inNoSet {
		names[i] = member.GetId()
	}
	j.Summary.Notes = j.Summary.Notes.Without(notes.MemberInNoSet.Is)
	j.Summary.Note(notes.MemberInNoSet.Warning("", `There are no results for %s among the "members" of no set: %s.`,
		phrase.Count(len(names), "member"), problem.Names(names)))
}
