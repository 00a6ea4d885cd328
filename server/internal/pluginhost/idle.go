package pluginhost

import (
	"context"

	"google.golang.org/protobuf/proto"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pluginpb "github.com/loadstone-eng/loadstone/proto/loadstone/plugin/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
)

// An exchange is a question that a jurisdiction's snow rules answered.
type exchange struct {
	ask   func(context.Context, *pluginpb.Site) (proto.Message, error)
	reply proto.Message
}

// askAndKeep puts a question about the site to a jurisdiction, and keeps it for [Site.IdleFacts].
func askAndKeep[Reply proto.Message](
	ctx context.Context, j *jurisdiction, ask func(context.Context, *pluginpb.Site) (Reply, error),
) (Reply, error) {
	reply, err := ask(ctx, j.forSnow)
	if err != nil {
		return reply, pluginFailed(ctx, j.GetName(), err)
	}
	j.exchanges = append(j.exchanges, exchange{
		ask:   func(ctx context.Context, site *pluginpb.Site) (proto.Message, error) { return ask(ctx, site) },
		reply: proto.Clone(reply),
	})
	return reply, nil
}

// IdleFacts warns of each snow fact of the request without which every answer
// so far would have been the same. It asks again to find out, so that it works
// for a plugin in any language.
func (s *Site) IdleFacts(ctx context.Context) []*pb.Note {
	ctx, cancel := withTimeout(ctx, s.config)
	defer cancel()
	var given []string
	needed := map[string]bool{}
	for _, j := range s.jurisdictions {
		for _, fact := range j.GetFacts() {
			if rest := without(j.forSnow, fact.GetName()); !proto.Equal(rest, j.forSnow) {
				name := fold.Slug(fact.GetName())
				given = append(given, name)
				needed[name] = needed[name] || j.needs(ctx, fact, rest)
			}
		}
	}
	var idle []*pb.Note
	for _, name := range given {
		if !needed[name] {
			text := "The site fact " + name + " has no effect on this roof's snow loads."
			idle = append(idle, notes.SiteUnused.About(name).Warning("", "%s", text))
		}
	}
	return idle
}

// needs reports whether the jurisdiction would answer otherwise with only the rest of the facts.
func (j *jurisdiction) needs(ctx context.Context, fact *pb.SiteFact, rest *pluginpb.Site) bool {
	if fact.GetUse() != pb.FactUse_FACT_USE_SNOW {
		return true
	}
	for _, earlier := range j.exchanges {
		if !fact.GetOptional() {
			return true
		}
		if reply, err := earlier.ask(ctx, rest); err != nil || !proto.Equal(reply, earlier.reply) {
			return true
		}
	}
	return false
}

func without(site *pluginpb.Site, fact string) *pluginpb.Site {
	rest := proto.CloneOf(site)
	delete(rest.Texts, fact)
	delete(rest.Numbers, fact)
	delete(rest.Flags, fact)
	return rest
}
