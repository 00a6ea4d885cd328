// Package yamlpb reads YAML that people write into protobuf messages, and
// reports every fault with its line and column. Project files, editions and
// amendment files all go through it, so none needs types of its own.
//
// Keys are field names and enums go by [EnumName], both in any letter case and
// spacing. A list of one may drop its brackets, and its key the final "s". A
// message whose first field is called "value" may be written as that value.
// If its second is called "key", a list of them may be written as keys and values.
// A blank is a fault, never a zero.
package yamlpb

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/loadstone-eng/loadstone/proto/fold"
	"github.com/loadstone-eng/loadstone/proto/suggest"
)

const (
	// maxValues stops aliases that expand without end.
	maxValues = 1_000_000
	maxFaults = 100
)

// ErrBlank is what a fault says of a key with no value.
var ErrBlank = errors.New("the value is blank; fill it in or remove it")

// A Position is a place in a YAML text, counted from 1.
type Position struct{ Line, Column int }

// Positions holds where each field was written, by a path such as "cases[2].type".
type Positions map[string]Position

// Find returns the position of the field at path or, if it was left out, of
// the nearest thing around it.
func (p Positions) Find(path string) (Position, bool) {
	for path != "" {
		if position, ok := p[path]; ok {
			return position, true
		}
		path = path[:max(strings.LastIndexAny(path, ".["), 0)]
	}
	return Position{}, false
}

// A Fault is one thing wrong with a YAML text.
type Fault struct {
	Position
	Path    string
	Message string
}

func (f Fault) Error() string {
	if f.Path == "" {
		return fmt.Sprintf("%d:%d: %s", f.Line, f.Column, f.Message)
	}
	return fmt.Sprintf("%d:%d: %s: %s", f.Line, f.Column, f.Path, f.Message)
}

// Faults is the error for well-formed YAML that does not fit its message.
type Faults []Fault

func (f Faults) Error() string {
	lines := make([]string, len(f))
	for i, fault := range f {
		lines[i] = fault.Error()
	}
	return strings.Join(lines, "\n")
}

// Options adjusts how a text is read.
type Options struct {
	// ParseNumber reads a decimal number. Nil means Go's syntax.
	ParseNumber func(text string) (float64, error)
	// ParseText reads a string. Nil keeps it as it was typed.
	ParseText func(text string) (string, error)
	// OtherKeys lists top-level keys that the caller has taken out and read for
	// itself. They are offered as corrections of an unknown key.
	OtherKeys []string
}

// Unmarshal reads one YAML document into message with the default options.
func Unmarshal(text []byte, message proto.Message) (Positions, error) {
	return Options{}.Unmarshal(text, message)
}

// Unmarshal reads one YAML document into message.
func (o Options) Unmarshal(text []byte, message proto.Message) (Positions, error) {
	root, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return o.Decode(root, message)
}

// Parse returns the root of a text's only YAML document.
func Parse(text []byte) (*yaml.Node, error) {
	documents := yaml.NewDecoder(bytes.NewReader(text))
	var first, second yaml.Node
	if err := documents.Decode(&first); errors.Is(err, io.EOF) {
		return nil, errors.New("the file is empty")
	} else if err != nil {
		return nil, err
	}
	err := documents.Decode(&second)
	switch {
	case errors.Is(err, io.EOF), err == nil && isBlank(second.Content[0]):
		return first.Content[0], nil
	case err != nil:
		return nil, err
	}
	return nil, Faults{{
		Position: Position{second.Line, second.Column}, Message: "a second YAML document starts here; keep to one",
	}}
}

// Decode reads a parsed node into message.
func (o Options) Decode(root *yaml.Node, message proto.Message) (Positions, error) {
	d := decoder{Options: o, positions: Positions{}}
	if d.ParseNumber == nil {
		d.ParseNumber = parseNumber
	}
	if d.ParseText == nil {
		d.ParseText = func(text string) (string, error) { return text, nil }
	}
	if node, ok := d.visit(root, ""); ok {
		d.message(node, "", message.ProtoReflect())
	}
	if len(d.faults) > 0 {
		return d.positions, d.faults
	}
	return d.positions, nil
}

type decoder struct {
	Options
	positions Positions
	faults    Faults
	visited   int
}

func (d *decoder) fail(node *yaml.Node, path, format string, args ...any) {
	if len(d.faults) < maxFaults {
		d.faults = append(d.faults, Fault{Position{node.Line, node.Column}, path, fmt.Sprintf(format, args...)})
	}
}

// visit records where a value stands, and follows it if it is an alias.
func (d *decoder) visit(node *yaml.Node, path string) (*yaml.Node, bool) {
	d.visited++
	if d.visited > maxValues {
		if d.visited == maxValues+1 {
			d.fail(node, "", "the file expands to more than %d values", maxValues)
		}
		return nil, false
	}
	d.positions[path] = Position{node.Line, node.Column}
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	if isBlank(node) {
		d.fail(node, path, "%v", ErrBlank)
		return nil, false
	}
	return node, true
}

func isBlank(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Tag == "!!null"
}

func (d *decoder) message(node *yaml.Node, path string, message protoreflect.Message) {
	fields := message.Descriptor().Fields()
	if node.Kind == yaml.ScalarNode && fields.Len() > 0 && fields.Get(0).Name() == "value" {
		d.field(node, path, message, fields.Get(0))
		return
	}
	seen := map[protoreflect.FieldNumber]bool{}
	d.eachEntry(node, path, func(key, value *yaml.Node) {
		field := findField(fields, key.Value)
		// Notes name a key by its path, as in "wind.directional", and people type it so.
		outer, inner, _ := strings.Cut(key.Value, ".")
		if field == nil && findField(fields, outer) != nil {
			d.fail(key, path, "unknown key %q; put %q inside %q, as in %[3]s: {%[2]s: ...}", key.Value, inner, outer)
			return
		}
		if field == nil {
			known := fieldNames(fields)
			if path == "" {
				known = append(known, d.OtherKeys...)
			}
			d.fail(key, path, "unknown key %q%s", key.Value, suggest.Hint(key.Value, known))
			return
		}
		fieldPath := strings.TrimPrefix(path+"."+string(field.Name()), ".")
		if seen[field.Number()] {
			d.fail(key, fieldPath, "given twice")
			return
		}
		seen[field.Number()] = true
		if oneof := field.ContainingOneof(); oneof != nil && message.WhichOneof(oneof) != nil {
			d.fail(key, fieldPath, "cannot be given together with %s", message.WhichOneof(oneof).Name())
			return
		}
		if value, ok := d.visit(value, fieldPath); ok {
			d.field(value, fieldPath, message, field)
		}
	})
}

func (d *decoder) eachEntry(node *yaml.Node, path string, do func(key, value *yaml.Node)) {
	if node.Kind != yaml.MappingNode {
		d.fail(node, path, "expected keys and values, written as \"key: value\"")
		return
	}
	for i := 0; i+1 < len(node.Content) && d.visited <= maxValues; i += 2 {
		do(node.Content[i], node.Content[i+1])
	}
}

func (d *decoder) field(
	node *yaml.Node, path string, message protoreflect.Message, field protoreflect.FieldDescriptor,
) {
	switch {
	case field.IsMap():
		d.entries(node, path, message.Mutable(field).Map(), field.MapValue())
	case field.IsList():
		d.items(node, path, message.Mutable(field).List(), field)
	default:
		if value, ok := d.value(node, path, field, message.NewField(field)); ok {
			message.Set(field, value)
		}
	}
}

func (d *decoder) entries(node *yaml.Node, path string, entries protoreflect.Map, field protoreflect.FieldDescriptor) {
	d.eachEntry(node, path, func(key, entry *yaml.Node) {
		entryPath := path + "[" + key.Value + "]"
		mapKey := protoreflect.ValueOfString(key.Value).MapKey()
		if entries.Has(mapKey) {
			d.fail(key, entryPath, "given twice")
		} else if entry, ok := d.visit(entry, entryPath); ok {
			if value, ok := d.value(entry, entryPath, field, entries.NewValue()); ok {
				entries.Set(mapKey, value)
			}
		}
	})
}

func isPair(message protoreflect.MessageDescriptor) bool {
	return message != nil && message.Fields().Len() == 2 &&
		message.Fields().Get(0).Name() == "value" && message.Fields().Get(1).Name() == "key"
}

// pairs reads keys and values into a list, which unlike a map keeps their order.
func (d *decoder) pairs(node *yaml.Node, path string, list protoreflect.List) {
	d.eachEntry(node, path, func(key, value *yaml.Node) {
		pair, pairPath := list.AppendMutable().Message(), path+"["+key.Value+"]"
		fields := pair.Descriptor().Fields()
		if key, ok := d.visit(key, pairPath); ok {
			d.field(key, pairPath, pair, fields.ByName("key"))
		}
		if value, ok := d.visit(value, pairPath); ok {
			d.field(value, pairPath, pair, fields.ByName("value"))
		}
	})
}

func (d *decoder) items(node *yaml.Node, path string, list protoreflect.List, field protoreflect.FieldDescriptor) {
	items := node.Content
	if node.Kind != yaml.SequenceNode {
		items = []*yaml.Node{node}
	}
	for i := 0; i < len(items) && d.visited <= maxValues; i++ {
		itemPath := fmt.Sprintf("%s[%d]", path, i)
		item, ok := d.visit(items[i], itemPath)
		if !ok {
			continue
		}
		if item.Kind == yaml.MappingNode && isPair(field.Message()) {
			d.pairs(item, path, list)
		} else if value, ok := d.value(item, itemPath, field, list.NewElement()); ok {
			list.Append(value)
		}
	}
}

// value reads one value of field's type. A message is read into empty.
func (d *decoder) value(
	node *yaml.Node, path string, field protoreflect.FieldDescriptor, empty protoreflect.Value,
) (protoreflect.Value, bool) {
	if field.Message() != nil {
		d.message(node, path, empty.Message())
		return empty, true
	}
	if node.Kind != yaml.ScalarNode {
		d.fail(node, path, "expected a single value")
		return empty, false
	}
	value, err := d.scalar(node.Value, field)
	if err != nil {
		d.fail(node, path, "%v", err)
	}
	return value, err == nil
}

func (d *decoder) scalar(text string, field protoreflect.FieldDescriptor) (protoreflect.Value, error) {
	switch field.Kind() {
	case protoreflect.StringKind:
		text, err := d.ParseText(text)
		return protoreflect.ValueOfString(text), err
	case protoreflect.BoolKind:
		truth, err := parseBool(text)
		return protoreflect.ValueOfBool(truth), err
	case protoreflect.EnumKind:
		number, err := parseEnum(field.Enum(), text)
		return protoreflect.ValueOfEnum(number), err
	case protoreflect.DoubleKind:
		number, err := d.ParseNumber(text)
		return protoreflect.ValueOfFloat64(number), err
	case protoreflect.Uint32Kind:
		number, err := d.ParseNumber(text)
		if err == nil && (number < 0 || number > math.MaxUint32 || number != math.Trunc(number)) {
			err = fmt.Errorf("%q is not a whole number from 0 up", text)
		}
		return protoreflect.ValueOfUint32(uint32(number)), err
	default:
		return protoreflect.Value{}, fmt.Errorf("a %s cannot be written in YAML", field.Kind())
	}
}

func parseBool(text string) (bool, error) {
	switch fold.Keyword(text) {
	case "true", "yes":
		return true, nil
	case "false", "no":
		return false, nil
	}
	return false, fmt.Errorf("%q is neither true nor false", text)
}

func parseNumber(text string) (float64, error) {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
		return 0, fmt.Errorf("%q is not a finite number", text)
	}
	return number, nil
}

func findField(fields protoreflect.FieldDescriptors, key string) protoreflect.FieldDescriptor {
	key = fold.Keyword(key)
	var plural protoreflect.FieldDescriptor
	for i := range fields.Len() {
		field := fields.Get(i)
		switch name := fold.Keyword(string(field.Name())); {
		case name == key:
			return field
		case name == key+"s" && field.IsList():
			plural = field
		}
	}
	return plural
}

func fieldNames(fields protoreflect.FieldDescriptors) []string {
	names := make([]string, fields.Len())
	for i := range names {
		names[i] = string(fields.Get(i).Name())
	}
	return names
}
