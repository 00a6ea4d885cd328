package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loadstone-eng/loadstone/client"
	"github.com/loadstone-eng/loadstone/client/internal/input/forces"
	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
	"github.com/loadstone-eng/loadstone/client/internal/input/members"
	"github.com/loadstone-eng/loadstone/client/internal/input/programs"
	"github.com/loadstone-eng/loadstone/client/internal/input/project"
	"github.com/loadstone-eng/loadstone/client/internal/input/starter"
	"github.com/loadstone-eng/loadstone/client/internal/input/table"
	"github.com/loadstone-eng/loadstone/client/internal/output"
	"github.com/loadstone-eng/loadstone/proto/casename"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

func initCommands(a *app) []*cobra.Command {
	return []*cobra.Command{initCommand(a), schemaCommand(a)}
}

// An initRun is one run of the init command.
type initRun struct {
	*app
	starter.Settings
	forces, project, members string
	overwrite                bool
	// export says how to get results from the model that was read, or is empty.
	export string
}

func initCommand(a *app) *cobra.Command {
	in := &initRun{app: a, Settings: starter.Settings{Types: map[string]string{}, Occupancies: map[string]string{}}}
	method, units, areas := pb.Method_METHOD_STRENGTH, pb.Units_UNITS_UNSPECIFIED, pb.AreaSource_AREA_SOURCE_UNSPECIFIED
	cmd := &cobra.Command{
		Use:   "init FORCES",
		Short: "Draft a project and a members file from a force table",
		Long: `Init writes a commented project file with the load cases of a force table, and a
members file with a row for each member.

It proposes each case's type from the model in the file, or from its name. What it
cannot tell is left blank, and the project does not run until you fill it in.
FORCES is an export of ` + programs.WithResults() + `,
any other table with --column, or - for standard input. For a model with no
results, it writes just the project, for 'loadstone audit'.`,
		Example: `  loadstone init forces.xlsx --occupancy office.offices
  loadstone init forces.xlsx --code ibc-2018 --sds 0.8 --rho 1.3 --type MISC=D --type Mass=ignore
  loadstone init bars.csv --column member=Bar --column case=Load --column N=Axial --column M=Moment`,
		Args: arguments("FORCES"),
		RunE: func(cmd *cobra.Command, args []string) error {
			in.forces, in.Method, in.Units = args[0], yamlpb.EnumName(method), yamlpb.EnumName(units)
			in.Areas = yamlpb.EnumName(areas)
			if in.Jurisdictions != nil && !cmd.Flags().Changed("code") {
				in.Code = "" // The jurisdiction settles it.
			}
			return in.run(cmd.Context())
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&in.project, "output", "o", "project.yaml",
		"write the project to this `file`, or - for standard output")
	flags.StringVar(&in.members, "members", "",
		"write the members to this `file` (default: members.csv, beside the project)")
	flags.BoolVar(&in.overwrite, "force", false, "replace those files if they exist")
	flags.StringArrayVar(&in.Sheets, "sheet", nil, "read the sheet or table of this `name`; can be repeated")
	parsedFlag(cmd, "column", "ROLE=HEADING",
		"name a column: ROLE is member, station, element, case, combination, step, a component or CASE:COMPONENT; "+
			"can be repeated", in.addColumn)
	flags.StringVar(&in.Code, "code", starter.DefaultCode, "the `edition`")
	flags.StringSliceVar(&in.Jurisdictions, "jurisdiction", nil,
		"apply the amendments of this `name`; repeat it for a state, then a town")
	enumFlag(cmd, &method, "method", "the combinations (default strength)")
	enumFlag(cmd, &units, "units", "of areas and loads (default: as the table's forces)")
	parsedFlag(cmd, "occupancy", "[CASE=]NAME",
		"the occupancy of one case, or of all ordinary floor live loads; can be repeated", in.addOccupancy)
	enumFlag(cmd, &areas, "areas", "the source of tributary areas (default: the file's own table, if it has one)")
	numberFlag(cmd, &in.SDS, "sds", "SDS, in g, for earthquake cases")
	numberFlag(cmd, &in.Rho, "rho", "the redundancy factor, for earthquake cases")
	typeUsage := "a case's type, or ignore; CASE can be its number; can be repeated"
	parsedFlag(cmd, "type", "CASE=TYPE", typeUsage, func(text string) error {
		return addPair(in.Types, text)
	})
	return cmd
}

func (in *initRun) addOccupancy(text string) error {
	if strings.Contains(text, "=") {
		return addPair(in.Occupancies, text)
	}
	in.Occupancy = text
	return nil
}

func (in *initRun) addColumn(text string) error {
	pair := map[string]string{}
	if err := addPair(pair, text); err != nil {
		return err
	}
	m := cmp.Or(in.Columns, &layout.Mapping{})
	for role, heading := range pair {
		switch strings.ToLower(role) {
		case "member":
			m.Member = append(m.Member, heading)
		case "station":
			m.Station = heading
		case "case":
			m.Case = heading
		case "element":
			m.Element = heading
		case "combination":
			m.Combination = heading
		case "step":
			m.Step = heading
		default:
			m.Components = append(m.Components, layout.Renamed{Name: role, Heading: heading})
		}
	}
	in.Columns = m
	return nil
}

func (in *initRun) run(ctx context.Context) error {
	if in.members == "" && in.project != "-" {
		in.members = filepath.Join(filepath.Dir(in.project), "members.csv")
	}
	projectFile, membersFile := in.file(in.project), in.file(in.members)
	if err := cmp.Or(projectFile.checkSafeToWrite(in.forces), membersFile.checkSafeToWrite(in.forces)); err != nil {
		return err
	}
	if filepath.Clean(in.members) == filepath.Clean(in.project) {
		return usageErrorf("-o and --members name the same file")
	}
	if in.mustKeep(in.project) {
		return fmt.Errorf("%s exists; give --force to replace it, or -o for another name", in.project)
	}
	conn, err := in.connect()
	if err != nil {
		return err
	}
	in.warnOfUnknownTypes()
	bar := in.startProgress("reading")
	forcesFile := &table.File{Path: in.forces, Stdin: in.stdin, Progress: bar.update}
	survey, err := forces.TakeSurvey(ctx, forcesFile, in.Sheets, in.Columns)
	bar.end()
	if err != nil {
		survey, err = in.surveyModel(ctx, err)
	}
	if err != nil {
		return err
	}
	draft, err := starter.New(ctx, pb.NewLoadstoneServiceClient(conn), survey, in.Settings)
	if len(client.Problems(err)) > 0 {
		return usageErrorf("%w", in.explain(err, func(field string) string { return initFlags[field] }))
	} else if err != nil {
		return err
	}
	in.note(slices.Concat(survey.Notes, draft.Notes)...)
	if err := projectFile.write(ctx, draft.Write); err != nil {
		return err
	}
	if in.project != "-" {
		rules := cmp.Or(in.Code, strings.Join(in.Jurisdictions, ", "))
		in.say("Wrote %s, with %s under %s, %s. Check them.",
			in.project, phrase.Count(len(draft.Cases), "case"), rules, in.Method)
	}
	if err := in.writeMembers(ctx, membersFile, survey, draft); err != nil {
		return err
	}
	in.sayWhatIsNext(draft)
	return nil
}

// surveyModel reads the load cases that a model file defines, if the file failed only because it has no results by load
// case. Otherwise it returns fault.
func (in *initRun) surveyModel(ctx context.Context, fault error) (*forces.Survey, error) {
	if in.forces == "-" || !forces.LacksResults(fault) {
		return nil, fault
	}
	m, err := programs.ReadModel(ctx, &table.File{Path: in.forces})
	if errors.Is(err, programs.ErrNoLoading) {
		return nil, fault
	} else if err != nil {
		return nil, err
	}
	in.say("Read the load cases that %s defines, to draft a project for its audit.", in.forces)
	in.members, in.export = "", m.Export()
	return forces.SurveyModel(m)
}

// initFlags gives the flag behind each field of the request for a proposal.
var initFlags = map[string]string{"scope.code": "--code", "code": "--code", "occupancy": "--occupancy"}

func (in *initRun) warnOfUnknownTypes() {
	for _, name := range slices.Sorted(maps.Keys(in.Types)) {
		if symbol := in.Types[name]; !casename.IsType(symbol) && !strings.EqualFold(symbol, "ignore") {
			in.warn(notes.UnknownType.About(name), "--type %s=%s is none of the code's types. "+
				"The project runs only if a jurisdiction or your own equations name it.",
				name, symbol)
		}
	}
}

// file returns a destination for YAML or CSV.
func (in *initRun) file(path string) *destination {
	return &destination{stdout: in.stdout, path: path, formats: []string{"yaml", formatCSV}}
}

// mustKeep reports whether a file exists and may not be overwritten.
func (in *initRun) mustKeep(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && !in.overwrite
}

func (in *initRun) writeMembers(
	ctx context.Context, file *destination, survey *forces.Survey, draft *starter.Draft,
) error {
	if in.members == "" {
		return nil
	}
	if in.mustKeep(in.members) {
		in.say("Left %s as it is; --force replaces it.", in.members)
		return nil
	}
	if err := file.write(ctx, func(w io.Writer) error { return members.WriteTemplate(w, survey.Members) }); err != nil {
		return err
	}
	advice := "Give their areas to reduce live loads, or leave them blank."
	if draft.Areas != "" {
		advice = "What you give there overrides the areas from the " + draft.Areas + "."
	}
	in.say("Wrote %s, with %s. %s", in.members, phrase.Count(len(survey.Members), "member"), advice)
	return nil
}

func (in *initRun) sayWhatIsNext(draft *starter.Draft) {
	if gaps := draft.Gaps(); gaps != nil {
		in.say("\nStill to fill in:")
		for _, gap := range gaps {
			in.say("  - %s", gap)
		}
	}
	if in.project == "-" {
		return
	}
	next := []string{
		"loadstone envelope", shellWord(in.project), shellWord(in.forces), "--members", shellWord(in.members),
	}
	if in.members == "" { // The project was drafted from a model with no results.
		next = []string{"loadstone audit", shellWord(in.project), shellWord(in.forces)}
	}
	in.say("\nThen run: %s", strings.Join(next, " "))
	if in.export != "" {
		in.say("For an envelope, run the analysis, and %s.", in.export)
	}
}

func (in *initRun) say(format string, args ...any) {
	format, startsParagraph := strings.CutPrefix(format, "\n")
	if startsParagraph {
		fmt.Fprintln(in.stderr)
	}
	fmt.Fprintln(in.stderr, output.Printable(fmt.Sprintf(format, args...)))
}

// shellWord quotes in the one way that Windows and Unix shells share.
func shellWord(word string) string {
	if strings.ContainsAny(word, " ()&;'") {
		return `"` + word + `"`
	}
	return word
}

func schemaCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "schema",
		Short: "Print the JSON Schema of project files, for editors",
		Long: `Schema prints the JSON Schema that lets an editor complete and check a project
file. Save it beside the project, and start the project with this line:

  # yaml-language-server: $schema=project.schema.json`,
		Example: "  loadstone schema > project.schema.json",
		RunE: func(*cobra.Command, []string) error {
			_, err := io.WriteString(a.stdout, project.Schema)
			return err
		},
	}
}
