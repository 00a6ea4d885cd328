package pluginhost

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	pluginpb "github.com/loadstone-eng/loadstone/proto/loadstone/plugin/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/suggest"
	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
	"github.com/loadstone-eng/loadstone/server/internal/engine/loads/snow"
)

// exampleTolerance lets an author round the expected answer.
const exampleTolerance = 0.001

// ifServed takes a call that the plugin leaves out as one with an empty answer.
func ifServed[Request, Reply any](rpc unaryCall[Request, *Reply]) unaryCall[Request, *Reply] {
	return func(ctx context.Context, request Request, options ...grpc.CallOption) (*Reply, error) {
		reply, err := rpc(ctx, request, options...)
		if status.Code(err) == codes.Unimplemented {
			return new(Reply), nil
		}
		return reply, err
	}
}

// checkAnswers runs a jurisdiction's examples, and then its sweep, which counts what they reached.
func (c *catalog) checkAnswers(ctx context.Context, p *process, j *pb.Jurisdiction, report Reporter) {
	name, service := j.GetName(), pluginpb.NewExampleServiceClient(p.conn)
	ctx, cancel := withTimeout(ctx, Config{Timeout: 30 * c.config.Timeout}) // No request waits for a check.
	defer cancel()
	listed, err := call(ctx, p, ifServed(service.ListExamples), &pluginpb.ListExamplesRequest{Jurisdiction: name})
	if len(listed.GetExamples()) == 0 {
		report(name+": it has no examples, so nothing shows that its answers are right", err)
	}
	for _, example := range listed.GetExamples() {
		report(fmt.Sprintf("%s: example %q", name, example.GetName()), c.runExample(ctx, j, example))
	}

	swept, err := call(ctx, p, ifServed(service.Sweep), &pluginpb.SweepRequest{Jurisdiction: name})
	failures := []error{err}
	for _, text := range swept.GetFaults() {
		failures = append(failures, errors.New(text))
	}
	for _, site := range swept.GetSites() {
		if _, err := c.siteOf(ctx, j, site); err != nil && !isRefusal(err) {
			failures = append(failures, fmt.Errorf("at the site %v: %w", site.GetSite(), err))
			break
		}
	}
	if err := errors.Join(failures...); err != nil || swept.GetRows()+swept.GetConditions() > 0 {
		report(fmt.Sprintf("%s: it answers for every row (%d), and on both sides of every condition (%d)",
			name, swept.GetRows(), swept.GetConditions()), err)
	}
}

// siteOf resolves an example's site. A fact that a wider jurisdiction needs defaults to that one's example.
func (c *catalog) siteOf(ctx context.Context, j *pb.Jurisdiction, example *pluginpb.Example) (*Site, error) {
	p := &probe{catalog: c, name: j.GetName(), code: example.GetCode(), examples: map[string]string{}}
	if err := p.push(ctx, p.name, 0); err != nil {
		return nil, err
	}
	facts := map[string]string{}
	for _, fact := range p.widerFacts {
		facts[fold(fact)] = p.examples[fact]
	}
	for fact, value := range example.GetSite() {
		facts[fold(fact)] = value
	}
	return p.resolve(ctx, facts)
}

func (c *catalog) runExample(ctx context.Context, j *pb.Jurisdiction, example *pluginpb.Example) error {
	refused, expects := example.GetRefused(), len(example.GetExpect())+len(example.GetNotes()) > 0
	if example.GetName() == "" || expects == (refused != "") {
		return errors.New("an example needs a name, and either expect and notes, or else refused")
	}
	numbers, notes, err := c.answer(ctx, j, example)
	switch {
	case refused == "" && err != nil:
		return err
	case refused != "" && err == nil:
		return errors.New("it is answered, and not refused")
	case refused != "" && (fault.Is(err, fault.PluginFailed) || !strings.Contains(err.Error(), refused)):
		return fmt.Errorf("expected a refusal with %q, but got: %s", refused, err.Error())
	}
	var failures []error
	for _, key := range slices.Sorted(maps.Keys(example.GetExpect())) {
		want := example.GetExpect()[key]
		if got, ok := numbers[key]; !ok {
			failures = append(failures,
				fmt.Errorf("the answer has no %q%s", key, suggest.Hint(key, slices.Sorted(maps.Keys(numbers)))))
		} else if math.Abs(got-want) > exampleTolerance*math.Abs(want) {
			failures = append(failures, fmt.Errorf("%s is %s, and %v is expected", key, calc.Number(got), want))
		}
	}
	for _, words := range example.GetNotes() {
		if !slices.ContainsFunc(notes, func(note *pb.Note) bool { return strings.Contains(note.GetText(), words) }) {
			failures = append(failures, fmt.Errorf("no note says %q", words))
		}
	}
	return errors.Join(failures...)
}

// answer returns the numbers that an example can expect, by name.
func (c *catalog) answer(
	ctx context.Context, j *pb.Jurisdiction, example *pluginpb.Example,
) (map[string]float64, []*pb.Note, error) {
	site, err := c.siteOf(ctx, j, example)
	if err != nil {
		return nil, nil, err
	}
	t := calc.New(site.Rules(), pb.Units_UNITS_US)
	numbers := map[string]float64{}
	switch {
	case example.GetOccupancy() != "":
		gatherNumbers(numbers, "", t.Occupancy("occupancy", example.GetOccupancy()).ProtoReflect())
	case example.GetProvision() != "":
		for name, figure := range t.Require("provision", example.GetProvision()).GetFigures() {
			numbers[name] = figure.GetValue()
		}
	default:
		if example.GetSnow().GetScope() != nil {
			return nil, nil, errors.New("snow.scope has no effect; give the example its own code and site")
		}
		response, err := snow.Calculate(ctx, t, site, ordinaryRoof(example.GetSnow()))
		if err != nil {
			return nil, nil, err
		}
		gatherNumbers(numbers, "", response.ProtoReflect())
	}
	return numbers, t.Notes(), t.Err()
}

// ordinaryRoof fills in what an example's request leaves out.
func ordinaryRoof(given *pb.CalculateSnowLoadRequest) *pb.CalculateSnowLoadRequest {
	request := proto.CloneOf(cmp.Or(given, &pb.CalculateSnowLoadRequest{}))
	request.RiskCategory = cmp.Or(request.GetRiskCategory(), pb.RiskCategory_RISK_CATEGORY_II)
	if request.GetTerrain() == pb.SnowTerrain_SNOW_TERRAIN_UNSPECIFIED {
		request.Ce = cmp.Or(request.Ce, new(1.0))
	}
	if request.GetThermal() == pb.ThermalCondition_THERMAL_CONDITION_UNSPECIFIED {
		request.Ct = cmp.Or(request.Ct, new(1.0))
	}
	return request
}

// gatherNumbers names a message's numbers by their paths. A figure goes by its own name, as it does in YAML.
func gatherNumbers(numbers map[string]float64, prefix string, message protoreflect.Message) {
	fields := message.Descriptor().Fields()
	for i := range fields.Len() {
		field := fields.Get(i)
		switch path := prefix + string(field.Name()); {
		case field.Cardinality() == protoreflect.Repeated, field.HasPresence() && !message.Has(field):
		case field.Message() != nil:
			gatherNumbers(numbers, path+".", message.Get(field).Message())
		case field.Kind() == protoreflect.DoubleKind:
			numbers[strings.TrimSuffix(path, ".value")] = message.Get(field).Float()
		}
	}
}
