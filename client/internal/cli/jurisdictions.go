package cli

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"google.golang.org/grpc"

	"github.com/loadstone-eng/loadstone/client/internal/output"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/suggest"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

func jurisdictionsCommands(a *app) []*cobra.Command {
	return []*cobra.Command{rulesCommand(a), jurisdictionsCommand(a), diffCommand(a), pluginCommand(a)}
}

func jurisdictionsCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "jurisdictions [NAME]",
		Short: "List the jurisdictions, or describe one",
		Long: `List the jurisdictions that the installed plugins serve. With NAME, say what that
one covers, what it leaves out, and which facts about the site it asks for.`,
		Example: `  loadstone jurisdictions
  loadstone jurisdictions massachusetts`,
		Args: cobra.MaximumNArgs(1),
	}
	var broken error
	calculate(a, cmd, calculation[*pb.ListJurisdictionsResponse]{
		call: func(
			ctx context.Context, conn grpc.ClientConnInterface, args []string,
		) (*pb.ListJurisdictionsResponse, error) {
			service := pb.NewJurisdictionServiceClient(conn)
			response, err := service.ListJurisdictions(ctx, &pb.ListJurisdictionsRequest{})
			if err != nil || len(args) == 0 {
				broken = brokenPlugins(response)
				return response, err
			}
			named, err := jurisdictionNamed(response, args[0])
			return &pb.ListJurisdictionsResponse{Jurisdictions: []*pb.Jurisdiction{named}}, err
		},
		show: func(page *output.Page, r *pb.ListJurisdictionsResponse) {
			switch {
			case cmd.Flags().NArg() > 0:
				showJurisdiction(page, r.GetJurisdictions()[0])
			case len(r.GetJurisdictions())+len(r.GetProblems()) == 0:
				page.Line("There are no plugins. Put loadstone-plugin-* programs beside Loadstone, " +
					"or name their folder with --plugin-dir.")
			default:
				showJurisdictions(page, r.GetJurisdictions())
			}
		},
		rows: func(r *pb.ListJurisdictionsResponse) *output.Table {
			table := output.NewTable("name", "editions", "version", "facts", "title")
			for _, j := range r.GetJurisdictions() {
				table.Row(j.GetName(), strings.Join(j.GetEditions(), ", "), j.GetVersion(),
					strings.Join(factNames(j), ", "), j.GetTitle())
			}
			return table
		},
	})
	// The sound plugins are listed first, and the broken ones then fail the command.
	list := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := list(cmd, args); err != nil {
			return err
		}
		return broken
	}
	return cmd
}

func brokenPlugins(response *pb.ListJurisdictionsResponse) error {
	var failures []error
	for _, problem := range response.GetProblems() {
		failures = append(failures, fmt.Errorf("%s %s", problem.GetField(), problem.GetMessage()))
	}
	return errors.Join(failures...)
}

func jurisdictionNamed(response *pb.ListJurisdictionsResponse, name string) (*pb.Jurisdiction, error) {
	var names []string
	for _, jurisdiction := range response.GetJurisdictions() {
		if strings.EqualFold(jurisdiction.GetName(), strings.Join(strings.Fields(name), "-")) {
			return jurisdiction, nil
		}
		names = append(names, jurisdiction.GetName())
	}
	if len(response.GetProblems()) > 0 {
		return nil, errors.Join(fmt.Errorf("no working plugin serves %q%s", name, suggest.Hint(name, names)),
			brokenPlugins(response))
	}
	return nil, fmt.Errorf("unknown jurisdiction %q%s", name, suggest.Hint(name, names))
}

func factNames(j *pb.Jurisdiction) []string {
	var names []string
	for _, fact := range j.GetFacts() {
		names = append(names, fact.GetName())
	}
	return names
}

// showJurisdictions fits one screen by giving no row to those that change no figure.
func showJurisdictions(page *output.Page, jurisdictions []*pb.Jurisdiction) {
	const factsShown, namesPerLine = 2, 7
	table := output.NewTable("Name", "Amends", "Version", "Site facts", "Title")
	unchanged := map[string][]string{}
	for _, j := range jurisdictions {
		editions := strings.Join(j.GetEditions(), ", ")
		if j.GetUnchanged() {
			unchanged[editions] = append(unchanged[editions], j.GetName())
			continue
		}
		facts := factNames(j)
		if len(facts) > factsShown {
			facts = []string{phrase.AndMore(facts[0], len(facts)-1)}
		}
		table.Row(j.GetName(), editions, j.GetVersion(), strings.Join(facts, ", "), j.GetTitle())
	}
	page.Table(table)
	if len(unchanged) > 0 {
		page.Gap()
		page.Line("These adopt an edition with no change to its figures:")
	}
	for _, editions := range slices.Sorted(maps.Keys(unchanged)) {
		for names := range slices.Chunk(unchanged[editions], namesPerLine) {
			page.Line("%s  %s", editions, strings.Join(names, ", "))
		}
	}
}

func showJurisdiction(page *output.Page, j *pb.Jurisdiction) {
	page.Line("%s %s: %s", j.GetName(), j.GetVersion(), j.GetTitle())
	page.Line("Amends %s.", strings.Join(j.GetEditions(), " and "))
	if len(j.GetEffective()) > 0 {
		page.Line("In effect from %s.", strings.Join(j.GetEffective(), " and "))
	} else {
		page.Line("Its effective date is not known.")
	}
	if j.GetChecked() != "" {
		page.Line("This copy is from %s.", j.GetChecked())
	} else {
		page.Line("The date of this copy is not known.")
	}
	if j.GetDigest() != "" {
		page.Line("Its folder's SHA-256 is %s.", j.GetDigest())
	}
	if len(j.GetWithin()) > 0 {
		page.Line("List it after %s.", strings.Join(j.GetWithin(), " and "))
	}
	showSentences(page, "Covers:", j.GetCovers())
	showSentences(page, "Leaves out:", j.GetOmits())
	table := output.NewTable("Site fact", "Is", "Value", "Needed")
	for _, fact := range j.GetFacts() {
		needed := "always"
		if fact.GetUse() == pb.FactUse_FACT_USE_SNOW {
			needed = "for snow"
		}
		if fact.GetOnDemand() {
			needed = "for the rules that read it"
		}
		if fact.GetOptional() {
			needed = "optional"
		}
		table.Row(fact.GetName(), fact.GetDescription(), factValues(fact), needed)
	}
	page.Table(table)
}

func showSentences(page *output.Page, heading string, sentences []string) {
	page.Gap()
	page.Line("%s", heading)
	for _, sentence := range sentences {
		page.Line("  * %s", sentence)
	}
}

func factValues(fact *pb.SiteFact) string {
	const shown = 4
	switch choices := fact.GetChoices(); {
	case len(choices) > shown:
		return phrase.First(shown-1, choices, ", ")
	case len(choices) > 0:
		return strings.Join(choices, ", ")
	case fact.GetType() == pb.FactType_FACT_TYPE_FLAG:
		return "true, false"
	}
	return strings.TrimSuffix(yamlpb.EnumName(fact.GetType())+", "+fact.GetUnit(), ", ")
}
