package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"runtime"
	"time"

	"github.com/spf13/cobra"

	"github.com/loadstone-eng/loadstone/client/internal/output"
	"github.com/loadstone-eng/loadstone/client/internal/report"
	"github.com/loadstone-eng/loadstone/client/internal/verify"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/server/editions"
)

func verifyCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify",
		Short: "Rerun the known answers, and write a verification manual",
		Long: `Rerun every known answer on this machine, or on the server that --server names.
The manual gives each one's source, its input, the expected value, ours and the
difference. Published answers stand apart from those that an AI language model
worked out. The exit status is 0 only if every one is reproduced.`,
		Example: `  loadstone verify -o verification.html
  loadstone verify --server loads.example.com:50051 --tls --format json`,
	}
	out := a.outputFlags(cmd, formatTable, formatJSON, formatHTML)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := out.checkSafeToWrite(); err != nil {
			return err
		}
		answers, err := verify.Answers(editions.Codes())
		if err != nil {
			return err
		}
		conn, err := a.connect()
		if err != nil {
			return err
		}
		manual := &verify.Manual{
			Version: a.version, Platform: runtime.GOOS + "/" + runtime.GOARCH,
			Server: a.address, Time: time.Now().Format(time.RFC3339),
		}
		if err := manual.Run(cmd.Context(), conn, answers); err != nil {
			return err
		}
		write := func(w io.Writer) error { return writeManual(w, out.format(), manual) }
		if err := out.write(cmd.Context(), write); err != nil {
			return err
		}
		if failed := len(manual.Failures()); failed > 0 {
			return fmt.Errorf("not reproduced: %d of %s", failed, phrase.Count(len(answers), "known answer"))
		}
		fmt.Fprintf(a.stderr, "All %d known answers are reproduced.\n", len(answers))
		return nil
	}
	return cmd
}

func writeManual(w io.Writer, format string, manual *verify.Manual) error {
	switch format {
	case formatHTML:
		return report.WriteVerification(w, manual)
	case formatJSON:
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(manual)
	}
	var page output.Page
	for _, part := range manual.Parts() {
		page.Line("# %s answers", part.Title)
		page.Line("%s", part.Meaning)
		for _, source := range part.Sources {
			page.Gap()
			page.Line("## %s", source.Source)
			if err := showCases(&page, source.Cases); err != nil {
				return err
			}
		}
	}
	// The outcome comes last, so that it is what stays on the screen.
	if failures := manual.Failures(); len(failures) > 0 {
		page.Line("# Not reproduced")
		if err := showCases(&page, failures); err != nil {
			return err
		}
	}
	showOutcome(&page, manual)
	_, err := page.WriteTo(w)
	return err
}

func showCases(page *output.Page, cases []verify.Case) error {
	for _, c := range cases {
		input, err := c.InputText()
		if err != nil {
			return err
		}
		page.Gap()
		page.Line("%s: %s", c.Code, c.Name)
		page.Line("%s %s", c.Call, input)
		table := output.NewTable("Quantity", "Expected", "Ours", "Difference", "Allowed", "Agrees")
		for _, value := range c.Values {
			cells := value.Cells()
			table.Row(value.Quantity, value.Expected, cells[0], cells[1], cells[2], value.Agrees)
		}
		page.Table(table)
	}
	return nil
}

func showOutcome(page *output.Page, manual *verify.Manual) {
	page.Line("# Outcome")
	run := output.NewTable()
	run.Row("Program", fmt.Sprintf("loadstone %s, on %s", manual.Version, manual.Platform))
	run.Row("Server", cmp.Or(manual.Server, "the program's own"))
	run.Row("Time", manual.Time)
	for _, rules := range manual.Rules {
		run.Row(rules.Code, rules.Digest)
	}
	page.Table(run)
	counts := output.NewTable("Answers", "Cases", "Reproduced")
	for _, part := range manual.Parts() {
		counts.Row(part.Title, part.Cases, part.Reproduced)
	}
	page.Table(counts)
}
