package rules

import (
	"fmt"
	"slices"
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// overlay lays changes over rules. An entry that describes its rule (with a
// summary or a name) states it whole. Any other entry replaces only the fields
// that it sets, with figures and settings going by name.
func overlay(rules, changes *pb.Rules) {
	rules.Provisions = upsert(rules.GetProvisions(), changes.GetProvisions(),
		(*pb.Provision).GetId, (*pb.Provision).GetSummary)
	rules.Occupancies = upsert(rules.GetOccupancies(), changes.GetOccupancies(),
		(*pb.Occupancy).GetId, (*pb.Occupancy).GetName)
	rules.LoadTypes = upsert(rules.GetLoadTypes(), changes.GetLoadTypes(),
		(*pb.LoadType).GetSymbol, (*pb.LoadType).GetName)
	for _, provision := range rules.GetProvisions() {
		if provision.GetStanding() == pb.Standing_STANDING_NOT_HELD {
			provision.Grade, provision.Source = pb.Grade_GRADE_UNSPECIFIED, ""
		}
	}
}

// checkUnitsKept refuses a bare number in place of a figure that has a unit. It would not be converted to SI.
func checkUnitsKept(rules, changes *pb.Rules) error {
	inherited := map[string]map[string]*pb.Figure{}
	for _, provision := range rules.GetProvisions() {
		inherited[provision.GetId()] = provision.GetFigures()
	}
	for _, change := range changes.GetProvisions() {
		for name, figure := range change.GetFigures() {
			if unit := inherited[change.GetId()][name].GetUnit(); unit != "" && figure.GetUnit() == "" {
				return fmt.Errorf("%s: the figure %q has lost its unit; write {value: %v, unit: %q}, and any SI value",
					change.GetId(), name, figure.GetValue(), unit)
			}
		}
	}
	return nil
}

func upsert[M proto.Message](items, changes []M, id, description func(M) string) []M {
	inherited := len(items)
	for _, change := range changes {
		// Twins within one file are both added, for validation to find.
		switch i := slices.IndexFunc(items[:inherited], func(item M) bool { return id(item) == id(change) }); {
		case i < 0:
			items = append(items, change)
		case description(change) != "":
			items[i] = change
		default:
			replaceFields(items[i], change)
		}
	}
	return items
}

// replaceFields differs from proto.Merge in that lists and messages are
// replaced whole: a new figure must not keep the old one's SI value. Nor does a
// new grade keep the old one's source.
func replaceFields(item, change proto.Message) {
	fields := item.ProtoReflect().Descriptor().Fields()
	if grade := fields.ByName("grade"); grade != nil && change.ProtoReflect().Has(grade) {
		item.ProtoReflect().Clear(fields.ByName("source"))
	}
	change.ProtoReflect().Range(func(field protoreflect.FieldDescriptor, _ protoreflect.Value) bool {
		if !field.IsMap() {
			item.ProtoReflect().Clear(field)
		}
		return true
	})
	proto.Merge(item, change)
}

func drop(rules *pb.Rules, ids []string) error {
	for _, id := range ids {
		before := len(rules.GetProvisions()) + len(rules.GetOccupancies())
		rules.Provisions = slices.DeleteFunc(rules.Provisions, func(p *pb.Provision) bool { return p.GetId() == id })
		rules.Occupancies = slices.DeleteFunc(rules.Occupancies, func(o *pb.Occupancy) bool { return o.GetId() == id })
		if len(rules.GetProvisions())+len(rules.GetOccupancies()) == before {
			return fmt.Errorf("cannot drop %q: the base has no such rule", id)
		}
	}
	return nil
}

// Covers reports whether clause is section or lies within it: "1607.12" covers
// "1607.12.1" and "1607.12 item 2", and "1607.1" covers neither.
func Covers(section, clause string) bool {
	rest, ok := strings.CutPrefix(clause, section)
	return ok && (rest == "" || strings.ContainsAny(rest[:1], ". ,"))
}
