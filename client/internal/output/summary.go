package output

import (
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/stakes"
)

// Disclaimer goes with results that leave the terminal as a document.
const Disclaimer = "Results are for a licensed engineer to check."

// A Summary is what holds for a whole job. The zero Summary is ready to use.
type Summary struct {
	// Notes holds each assumption, warning and amendment once.
	Notes notes.List
	// Accepted is the project's `accept`, with which notes are marked as they are added.
	Accepted notes.Accepted
	RuleSet  *pb.RuleSet
	// Stakes holds the rows of the review, if the job asks for one.
	Stakes []*pb.Stake
	// Cases is what the factors of combinations refer to.
	Cases []string
	// Sets names the job's sets in order. A project with none has one, with no name.
	Sets []string
	// Problems says what is wrong with the input, and so which results are missing.
	Problems []Problem
	// Answered counts the members that have results, and Failed names those that have none.
	Answered int
	Failed   []string
	// FailedRatios holds each check whose ratio fails in some member.
	FailedRatios []FailedRatio

	governing tally
}

// A Problem is a fault in the input that the job went on past.
type Problem struct {
	// Member is the one that has no results because of it, if any.
	Member string `json:"member"`
	// Reason is the API's stable name for it. It is empty for a fault in reading a file.
	Reason string `json:"reason"`
	// Message gives the place and the cause.
	Message string `json:"message"`
}

// Note adds the notes that the summary does not have yet.
func (s *Summary) Note(said ...*pb.Note) { s.Notes.Add(s.Accepted.Mark(said...)...) }

// Add takes in a batch's notes, members and combinations, but not its problems,
// whose places only the caller knows.
func (s *Summary) Add(result *pb.BatchResult) {
	s.Note(result.GetNotes()...)
	s.Stakes = stakes.Merge(s.Stakes, result.GetStakes())
	s.RuleSet, s.Cases = result.GetRuleSet(), result.GetCases()
	for _, member := range result.GetMembers() {
		if len(member.GetProblems()) > 0 {
			s.Failed = append(s.Failed, member.GetId())
		}
	}
	sets := Batch{BatchResult: result}.Sets()
	for range withResults(sets) {
		s.Answered++
	}
	s.addFailedRatios(result)
	s.nameFailingMembers()
	s.Sets = s.Sets[:0]
	for _, set := range sets {
		s.Sets = append(s.Sets, set.GetSet())
		if s.governing != nil {
			s.governing.count(set.BatchResult)
		}
	}
}
