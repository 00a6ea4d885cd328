package cli

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/loadstone-eng/loadstone/client/internal/input/programs"
	"github.com/loadstone-eng/loadstone/client/internal/input/table"
	"github.com/loadstone-eng/loadstone/client/internal/job"
	"github.com/loadstone-eng/loadstone/client/internal/output"
	"github.com/loadstone-eng/loadstone/client/internal/report"
	"github.com/loadstone-eng/loadstone/proto/phrase"
)

func reportCommands(a *app) []*cobra.Command {
	cmd := &cobra.Command{
		Use:   "report PROJECT FORCES",
		Short: "Write a calculation report, as one HTML page",
		Long: `Write a calculation package as one page that works offline. Print it from a
browser, and every sheet has the project's title_block, its number and room for
a seal. It has the governing members, the warnings, the review, the assumptions
and each member's envelope. A member's sheet has its unfactored forces, its live
load reductions, and the sum behind each extreme. Without --member-sheet, the
governing members get sheets, or all members of a small job.
With -o, the governing members also go to standard error.`,
		Example: `  loadstone report project.yaml forces.csv --members members.csv --hull P:M3 -o report.html
  loadstone report project.yaml forces.csv --member-sheet 'Story1/C*' --member-sheet B12 -o report.html`,
	}
	flags, out := addJobFlags(cmd), a.outputFlags(cmd, formatHTML)
	flags.options.Hash = true
	modelPath := cmd.Flags().String("model", "", "also audit the load combinations of the model in this `file`")
	options := report.Options{Version: a.version, SheetsForAll: report.SheetsForAll}
	cmd.Flags().StringArrayVar(&options.Sheets, "member-sheet", nil,
		"give sheets to the members whose name, story, label or group fits this `pattern` (* and ?); can be repeated")
	cmd.Flags().BoolVar(&options.DesignLoads, "design-loads", false,
		"list the design loads for the drawings, even if the project has no design_data")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if out.isStdout() && isTerminal(a.stdout) {
			return usageErrorf("a report cannot be shown on a terminal; give -o FILE.html")
		}
		if err := out.checkSafeToWrite(*modelPath); err != nil {
			return err
		}
		j, err := a.loadJob(flags, args, out)
		if err != nil {
			return err
		}
		page, err := j.Report(cmd.Context(), options)
		if err == nil && *modelPath != "" {
			err = a.addAudit(cmd.Context(), j, page, *modelPath)
		}
		if err == nil {
			err = out.write(cmd.Context(), page.Write)
		}
		if err == nil && !out.isStdout() {
			err = summarize(a.stderr, page)
		}
		return a.finish(j, err)
	}
	return []*cobra.Command{cmd}
}

// summarize gives the results that the report opens with.
func summarize(w io.Writer, r *report.Report) error {
	peaks := output.NewTable("Set", "Extreme", "Value", "Unit", "Member", "Station", "Eq.", "Duration", "Combination")
	for _, peak := range r.Members.Peaks() {
		var duration any // A column that is blank throughout is left out.
		if factor := peak.Combination.GetDuration(); factor != 0 {
			duration = factor
		}
		peaks.Row(peak.Set, peak.Label, peak.Value, peak.Unit, peak.Member, peak.Station,
			peak.Combination.GetEquation(), duration, peak.Combination.GetFormula())
	}
	var page output.Page
	page.Line("The worst of %s:", phrase.Count(r.Summary.Answered, "member"))
	ratios := output.NewTable("Set", "Check", "Least ratio", "Needs", "Verdict", "Member", "Eq.", "Combination")
	for _, least := range r.Members.LeastRatios() {
		ratios.Row(least.Set, least.GetCheck(), output.RatioText(least.Ratio), least.GetLeast(),
			output.Verdict(least.Ratio), least.Member, least.Combination.GetEquation(), least.Combination.GetFormula())
	}
	page.Table(ratios)
	page.Table(peaks)
	page.Gap()
	_, err := page.WriteTo(w)
	return err
}

// addAudit adds the audit of the model at path to a report on the job.
func (a *app) addAudit(ctx context.Context, j *job.Job, r *report.Report, path string) error {
	file := &table.File{Path: path, Stdin: a.stdin, Hash: true}
	m, err := programs.ReadModel(ctx, file)
	if err != nil {
		return err
	}
	return j.AddAudit(ctx, r, m, file)
}
