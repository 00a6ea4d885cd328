package project

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/types/dynamicpb"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// Values returns the document as maps, lists and strings, with nil for a blank. Keys,
// enums and truth values have their usual spelling. All else is as it was typed.
func (d *Document) Values() any { return d.ValuesAs(&pb.Project{}) }

// ValuesAs is [Document.Values] for a file that holds another message, such as a takedown.
func (d *Document) ValuesAs(message proto.Message) any {
	return values(d.root, message.ProtoReflect().Descriptor())
}

// values converts a node that holds a message, or anything at all if message is nil.
func values(node *yaml.Node, message protoreflect.MessageDescriptor) any {
	node = resolve(node)
	switch {
	case isBlank(node):
		return nil
	case node.Kind == yaml.ScalarNode:
		return node.Value
	case node.Kind == yaml.SequenceNode:
		list := []any{}
		for _, item := range node.Content {
			list = append(list, values(item, message))
		}
		return list
	}
	entries := map[string]any{}
	for entry := range slices.Chunk(node.Content, 2) {
		name, field := lookUp(entry[0].Value, message)
		entries[name] = fieldValue(entry, field)
	}
	return entries
}

// lookUp returns a key's usual spelling, and its field if it has one.
func lookUp(key string, message protoreflect.MessageDescriptor) (string, protoreflect.FieldDescriptor) {
	if message == nil {
		return key, nil
	}
	fields := fieldsOf(message)
	if message.Name() == "Project" {
		fields = append(fields, otherFields...)
	}
	if field := findField(fields, key); field != nil {
		return field.TextName(), field
	}
	return key, nil
}

func fieldValue(entry []*yaml.Node, field protoreflect.FieldDescriptor) any {
	// The keys under `components` are the user's own names.
	if field == nil || field.IsMap() || field.FullName() == "loadstone.file.v1.Columns.components" {
		return values(entry[1], nil)
	}
	typed := values(entry[1], field.Message())
	if field.IsList() || (field.Enum() == nil && field.Kind() != protoreflect.BoolKind) {
		return typed
	}
	alone := dynamicpb.NewMessage(field.ContainingMessage())
	if _, err := (yamlpb.Options{}).Decode(&yaml.Node{Kind: yaml.MappingNode, Content: entry}, alone); err != nil {
		return typed
	}
	if field.Enum() != nil {
		return yamlpb.EnumName(dynamicpb.NewEnumType(field.Enum()).New(alone.Get(field).Enum()))
	}
	return fmt.Sprint(alone.Get(field).Bool())
}
