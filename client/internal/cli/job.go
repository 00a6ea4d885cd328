package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loadstone-eng/loadstone/client/internal/input"
	"github.com/loadstone-eng/loadstone/client/internal/input/problem"
	"github.com/loadstone-eng/loadstone/client/internal/job"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

// jobFlags is the command line of a command that envelopes a force table.
type jobFlags struct {
	*overrides
	options   input.Options
	equations []string
	hulls     []*pb.HullAxes
}

func addJobFlags(cmd *cobra.Command) *jobFlags {
	f := &jobFlags{overrides: addOverrides(cmd)}
	cmd.Args = arguments("PROJECT", "FORCES")
	membersUsage := "reduce live loads by the elements and areas in this file"
	parsedFlag(cmd, "members", "file", membersUsage, func(path string) error {
		if path == "" {
			return errors.New("the file's name is empty")
		}
		f.options.Members = path
		return nil
	})
	cmd.Flags().StringArrayVar(&f.options.Sheets, "sheet", nil,
		"read the sheet or table of FORCES with this `name`; can be repeated")
	cmd.Flags().StringArrayVar(&f.equations, "equation", nil,
		"search only the equation or custom combination with this `name`; can be repeated")
	hullUsage := "also find the convex hull of two components, such as P:M3; can be repeated"
	parsedFlag(cmd, "hull", "X:Y", hullUsage, func(text string) error {
		x, y, ok := strings.Cut(text, ":")
		x, y = strings.TrimSpace(x), strings.TrimSpace(y)
		if !ok || x == y {
			return fmt.Errorf("%q is not two components, such as P:M3", text)
		}
		f.hulls = append(f.hulls, &pb.HullAxes{X: x, Y: y})
		return nil
	})
	return f
}

// loadJob reads the files, once it has checked that out will not spoil them.
func (a *app) loadJob(f *jobFlags, args []string, out *destination) (*job.Job, error) {
	f.options.Project, f.options.Forces, f.options.Stdin = args[0], args[1], a.stdin
	if err := out.checkSafeToWrite(args[0], args[1], f.options.Members); err != nil {
		return nil, err
	}
	paths := []string{args[0], args[1], f.options.Members}
	if len(slices.DeleteFunc(paths, func(path string) bool { return path != "-" })) > 1 {
		return nil, usageErrorf("only one file can come from standard input")
	}
	if _, err := a.connect(); err != nil {
		return nil, err
	}
	bar := a.startProgress("reading")
	f.options.Progress = bar.update
	in, err := input.Load(f.cmd.Context(), f.options)
	bar.end()
	if err != nil {
		return nil, err
	}
	if err := f.apply(in.Job.GetProject()); err != nil {
		return nil, err
	}
	in.Job.Equations, in.Job.Sets = f.equations, f.sets
	for _, axes := range f.hulls {
		same := func(h *pb.HullAxes) bool { return h.GetX() == axes.GetX() && h.GetY() == axes.GetY() }
		if !slices.ContainsFunc(in.Job.GetHulls(), same) {
			in.Job.Hulls = append(in.Job.Hulls, axes)
		}
	}

	j := job.New(a.client, in)
	j.Locate, j.Overridden = f.locate(in.Project), f.changesProject() || len(f.options.Sheets) > 0
	a.accepted = j.Summary.Accepted
	if !out.isStdout() || !isTerminal(a.stdout) { // A progress bar would garble results on the terminal.
		j.Track = func() (func(done, total int64), func()) {
			bar := a.startProgress("enveloping")
			return bar.update, bar.end
		}
	}
	return j, nil
}

// finish keeps a job's notes, and returns err with whatever was wrong with the input.
func (a *app) finish(j *job.Job, err error) error {
	if err == nil {
		a.note(j.Summary.Notes...)
		a.rules, a.finished = j.Summary.RuleSet, &j.Summary
	}
	failures := []error{a.explain(err, nil)}
	for _, fault := range j.Summary.Problems {
		failures = append(failures, errors.New(fault.Message))
	}
	if failed := j.Summary.Failed; err == nil && len(failed) > 0 {
		all := phrase.Count(len(failed)+j.Summary.Answered, "member")
		failures = append(failures, fmt.Errorf("there are no results for %d of %s: %s",
			len(failed), all, problem.Names(failed)))
	}
	for _, failed := range j.Summary.FailedRatios {
		if a.strict { // Accepting the warning must not let another member fail unseen.
			failures = append(failures, fmt.Errorf("the check %q failed, under --strict", failed.Worst.GetCheck()))
		}
	}
	return errors.Join(failures...)
}
