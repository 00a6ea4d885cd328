package output

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"

	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/ratios"
)

// A placedRatio is a ratio, with where it is and the combination that gives it.
type placedRatio struct {
	*pb.Ratio
	owner       Identity
	station     string
	combination *pb.Combination
}

// ratios yields a member's ratios by station, and then in the job's order.
func (b Batch) ratios(member int) iter.Seq[placedRatio] {
	return func(yield func(placedRatio) bool) {
		for _, r := range b.GetMembers()[member].GetRatios() {
			at, combination := int(r.GetStation()), b.GetCombinations()[r.GetCombination()]
			if !yield(placedRatio{r, b.Owner(member, at), b.Station(member, at), combination}) {
				return
			}
		}
	}
}

func (l Layout) hasRatios() bool { return slices.ContainsFunc(l.Job.GetChecks(), ratios.Is) }

// concurrent returns the ends of one component's range under a ratio's combination, and false if the set lacks it.
func (b Batch) concurrent(r *pb.Ratio, component string) (low, high float64, found bool) {
	at := slices.Index(b.GetComponents(), component)
	if at < 0 || at >= len(r.GetConcurrent()) {
		return 0, 0, false
	}
	if len(r.GetConcurrentHigh()) == 0 {
		return r.GetConcurrent()[at], r.GetConcurrent()[at], true
	}
	return r.GetConcurrent()[at], r.GetConcurrentHigh()[at], true
}

// A ratio with no driving force has no value. These are shown instead, the first if it passes and the second if not.
const (
	NothingDrives = "nothing drives"
	LiftsOff      = "lifts off"
)

// RatioText writes a ratio for people. One that fails gets enough decimals that it cannot
// round up to the required value.
func RatioText(r *pb.Ratio) string {
	const usual, most, vast = 3, 12, 1e6
	switch value := r.GetValue(); {
	case r.Value == nil && r.GetPasses():
		return NothingDrives
	case r.Value == nil:
		return LiftsOff
	case math.Abs(value) >= vast:
		return strconv.FormatFloat(value, 'e', 1, 64)
	}
	decimals := usual
	for !r.GetPasses() && decimals < most && r.GetLeast()-r.GetValue() <= math.Pow10(-decimals)/2 {
		decimals++
	}
	return rounded{r.GetValue(), decimals}.String()
}

// A ratioCell is written by [RatioText].
type ratioCell struct{ *pb.Ratio }

func (r ratioCell) String() string { return RatioText(r.Ratio) }

// Verdict says for people whether a ratio passes.
func Verdict(r *pb.Ratio) string {
	if r.GetPasses() {
		return "passes"
	}
	return "FAILS"
}

// UpliftCounted says in a few words how a ratio counted uplift.
func UpliftCounted(r *pb.Ratio) string {
	if r.GetNet() {
		return "off resisting"
	}
	return "in driving"
}

// RatioWork returns the steps of a ratio, each a name and a line, or nil if it has no work.
func RatioWork(r *pb.Ratio) [][2]string {
	work := r.GetWork()
	if work == nil {
		return nil
	}
	gains := "gains"
	for _, term := range work.GetGains().GetTerms() {
		if term.GetWeight() {
			gains = "gains, with own weight " + Number(math.Abs(term.GetEffect()))
		}
	}
	var steps [][2]string
	for i, sum := range []*pb.Work{work.GetGains(), work.GetLosses(), work.GetDriving()} {
		if len(sum.GetTerms()) > 0 {
			steps = append(steps, [2]string{[]string{gains, "uplift", "driving sum"}[i], sum.GetLine()})
		}
	}
	return append(steps, [2]string{"ratio", work.GetLine()})
}

// A FailedRatio is a check that fails under some set.
type FailedRatio struct {
	// Worst is the result that governs, and Member the one that has it.
	Worst  *pb.Ratio
	Member string
	// Members names all that fail, each once.
	Members []string
}

func (f FailedRatio) String() string {
	return fmt.Sprintf("Ratio %q needs %s, and FAILS in %s: %s. The worst is %q (%s).",
		f.Worst.GetCheck(), Number(f.Worst.GetLeast()), phrase.Count(len(f.Members), "member"),
		problem.Names(f.Members),
		f.Member, RatioText(f.Worst))
}

// addFailedRatios takes in the ratios that fail in a batch, under any set.
func (s *Summary) addFailedRatios(result *pb.BatchResult) {
	sets := Batch{BatchResult: result}.Sets()
	for i, member := range result.GetMembers() {
		for _, set := range sets {
			for _, r := range set.GetMembers()[i].GetRatios() {
				if !r.GetPasses() {
					s.addFailedRatio(member.GetId(), r)
				}
			}
		}
	}
}

// nameFailingMembers replaces the server's warnings of failed ratios, which each cover one batch, with warnings that
// name the failing members of the whole job.
func (s *Summary) nameFailingMembers() {
	if len(s.FailedRatios) == 0 {
		return
	}
	s.Notes = s.Notes.Without(notes.RatioFails.Is)
	for _, failed := range s.FailedRatios {
		s.Note(notes.RatioFails.About(failed.Worst.GetCheck()).Warning("", "%s", failed))
	}
}

func (s *Summary) addFailedRatio(member string, r *pb.Ratio) {
	at := slices.IndexFunc(s.FailedRatios, func(f FailedRatio) bool { return f.Worst.GetCheck() == r.GetCheck() })
	if at < 0 {
		s.FailedRatios = append(s.FailedRatios, FailedRatio{r, member, []string{member}})
		return
	}
	failed := &s.FailedRatios[at]
	if ratios.Compare(r, failed.Worst) < 0 {
		failed.Worst, failed.Member = r, member
	}
	if failed.Members[len(failed.Members)-1] != member {
		failed.Members = append(failed.Members, member)
	}
}
