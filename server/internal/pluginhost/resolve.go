package pluginhost

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"google.golang.org/protobuf/proto"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pluginpb "github.com/loadstone-eng/loadstone/proto/loadstone/plugin/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server/internal/engine/amend"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
	"github.com/loadstone-eng/loadstone/server/internal/engine/lighter"
	"github.com/loadstone-eng/loadstone/server/internal/engine/rules"
)

const (
	maxJurisdictions = 8
	maxNameBytes     = 100
)

// A jurisdiction is one that a request names, with the process that serves it and the site facts that it takes.
type jurisdiction struct {
	*pb.Jurisdiction
	process                *process
	forAmendments, forSnow *pluginpb.Site
	// code is the edition that it is asked about, which for a state can differ from its town's.
	code string
	// missingForSnow is demanded when snow is calculated, and missingOnDemand if the plugin asks.
	missingForSnow, missingOnDemand fault.List
	// unread names the rules that the request will not read, if it lacks a fact that is on demand.
	unread    []string
	exchanges []exchange
}

// A Site is a request's rules, with the plugins that compute some of them.
type Site struct {
	config        Config
	set           *rules.Set
	amended       *amend.Result
	jurisdictions []*jurisdiction
}

// Rules returns the amended rules.
func (s *Site) Rules() *rules.Set { return s.set }

// Amended returns the rules in the form that [amend.Diff] compares.
func (s *Site) Amended() *amend.Result { return s.amended }

// Jurisdictions describes the request's jurisdictions, widest first.
func (s *Site) Jurisdictions() []*pb.Jurisdiction {
	described := make([]*pb.Jurisdiction, len(s.jurisdictions))
	for i, j := range s.jurisdictions {
		described[i] = j.Jurisdiction
	}
	return described
}

func unamended(base *rules.Set, scope *pb.Scope) *Site {
	return newResolved(Config{}, &amend.Result{Set: base}, nil, scope)
}

func newResolved(config Config, amended *amend.Result, jurisdictions []*jurisdiction, scope *pb.Scope) *Site {
	site := &Site{config: config, set: amended.Set, amended: amended, jurisdictions: jurisdictions}
	if len(scope.GetSite()) > 0 &&
		!slices.ContainsFunc(jurisdictions, func(j *jurisdiction) bool { return len(j.GetFacts()) > 0 }) {
		site.set = site.set.WithNote(unaskedNote(scope))
	}
	return site
}

func (c *catalog) resolve(ctx context.Context, scope *pb.Scope, unread ...string) (*Site, error) {
	ctx, cancel := withTimeout(ctx, c.config)
	defer cancel()
	jurisdictions, err := c.findAll(ctx, scope.GetJurisdictions())
	if err != nil {
		return nil, err
	}
	base, err := editionOf(jurisdictions, scope.GetCode())
	if err != nil {
		return nil, err
	}
	code := base.Identity().GetCode()
	if err := checkStack(jurisdictions, code); err != nil {
		return nil, err
	}
	if err := readFacts(jurisdictions, scope, unread); err != nil {
		return nil, err
	}
	key, err := cacheKey(jurisdictions)
	if err != nil {
		return nil, err
	}
	amended, cached := c.resolved.Get(key)
	if !cached {
		amended, err = askAndApply(ctx, base, jurisdictions)
		if err != nil && slices.ContainsFunc(jurisdictions, func(j *jurisdiction) bool { return j.unread != nil }) &&
			fault.Is(err, fault.PluginFailed) {
			// An amendment can rest on one that was left out. Asking for them all names the missing fact.
			return c.resolve(ctx, scope)
		}
		if err != nil {
			return nil, err
		}
		c.resolved.Add(key, amended)
	}
	site := newResolved(c.config, amended, jurisdictions, scope)
	for _, j := range jurisdictions {
		if program, ok := c.shadowed[j.GetName()]; ok {
			site.set = site.set.WithNote(shadowNote(j.GetName(), program))
		}
	}
	return site, nil
}

// findAll starts the plugins side by side, since they share one time limit.
func (c *catalog) findAll(ctx context.Context, names []string) ([]*jurisdiction, error) {
	if len(names) > maxJurisdictions {
		return nil, fault.New(fault.LimitExceeded, "jurisdictions",
			"there are %d, and the limit is %d", len(names), maxJurisdictions)
	}
	jurisdictions, errs := make([]*jurisdiction, len(names)), make([]error, len(names))
	var starts sync.WaitGroup
	for i, name := range names {
		starts.Go(func() {
			jurisdictions[i], errs[i] = c.find(ctx, jurisdictionField(i),
				fold.Slug(strings.ToValidUTF8(name[:min(len(name), maxNameBytes)], "")))
		})
	}
	starts.Wait()
	var problems fault.List
	for _, err := range errs {
		if _, ok := errors.AsType[*fault.Error](err); err != nil && !ok {
			return nil, err
		}
		problems.Merge("", err)
	}
	return jurisdictions, problems.Err()
}

func jurisdictionField(i int) string { return fmt.Sprintf("jurisdictions[%d]", i) }

// checkStack checks the order of the jurisdictions, and settles the edition of each.
func checkStack(jurisdictions []*jurisdiction, code string) error {
	var problems fault.List
	var before []string
	for i, j := range jurisdictions {
		if slices.Contains(before, j.GetName()) {
			problems.Add(fault.Duplicate, jurisdictionField(i), "%s is listed twice", j.GetName())
		}
		if j.code = j.editionUnder(code, jurisdictions[i+1:]); j.code == "" {
			problems.Add(fault.NotApplicable, jurisdictionField(i), "%s amends %s, not %s",
				j.GetName(), strings.Join(j.GetEditions(), " and "), code)
		}
		for _, wider := range j.GetWithin() {
			if !slices.Contains(before, wider) {
				problems.Add(fault.Required, jurisdictionField(i), "%s lies within %s, which must be listed before it",
					j.GetName(), wider)
			}
		}
		before = append(before, j.GetName())
	}
	return problems.Err()
}

// cacheKey includes each process's serial number, since a restarted plugin may be a new build.
func cacheKey(jurisdictions []*jurisdiction) (string, error) {
	var key []byte
	for _, j := range jurisdictions {
		question, err := proto.MarshalOptions{Deterministic: true}.Marshal(j.question())
		if err != nil {
			return "", err
		}
		key = fmt.Appendf(key, "%d %q", j.process.serial, question)
	}
	return string(key), nil
}

func askAndApply(ctx context.Context, base *rules.Set, jurisdictions []*jurisdiction) (*amend.Result, error) {
	layers := make([]amend.Layer, len(jurisdictions))
	for i, j := range jurisdictions {
		reply, err := j.amendments(ctx)
		if err != nil {
			return nil, err
		}
		layers[i] = amend.Layer{
			Jurisdiction: j.Jurisdiction, Amendments: reply.GetAmendments(),
			Warnings: reply.GetWarnings(), Code: j.code,
		}
	}
	return lighter.Apply(base, layers)
}

func (j *jurisdiction) question() *pluginpb.AmendRequest {
	return &pluginpb.AmendRequest{Site: j.forAmendments, Unread: j.unread}
}

func (j *jurisdiction) amendments(ctx context.Context) (*pluginpb.AmendResponse, error) {
	reply, err := call(ctx, j.process, j.process.service.Amend, j.question())
	if err != nil {
		return nil, pluginFailed(ctx, j.GetName(), err)
	}
	return reply, j.refusal(reply.GetProblems())
}
