package project

import (
	"encoding/json"
	"flag"
	"maps"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"
	"google.golang.org/protobuf/reflect/protoreflect"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

var update = flag.Bool("update", false, "rewrite project.schema.json")

type object = map[string]any

func TestSchemaFollowsTheProtos(t *testing.T) {
	schema := messageSchema(t, (&pb.Project{}).ProtoReflect().Descriptor())
	schema["$schema"], schema["title"] = "http://json-schema.org/draft-07/schema#", "Loadstone project"
	properties := schema["properties"].(object)
	for _, field := range otherFields {
		properties[field.TextName()] = fieldSchema(t, field)
	}
	properties["version"] = described(object{"const": 1}, comment(t, findField(otherFields, "version")))
	properties["jurisdiction"] = properties["jurisdictions"]
	schema["required"] = []string{"cases"}
	schema["anyOf"] = []object{{"required": []string{"method"}}, {"required": []string{"sets"}}}

	want, err := json.MarshalIndent(schema, "", "  ")
	if err != nil {
		t.Fatal(err)
	}
	if want = append(want, '\n'); *update {
		if err := os.WriteFile("project.schema.json", want, 0o666); err != nil {
			t.Fatal(err)
		}
	} else if strings.ReplaceAll(Schema, "\r", "") != string(want) {
		t.Error("project.schema.json is stale; run go test ./client/internal/input/project -run SchemaFollows -update")
	}
}

func described(schema object, description string) object {
	schema = maps.Clone(schema)
	schema["description"] = description
	return schema
}

func oneOrMany(item object) object {
	return object{"anyOf": []any{object{"type": "array", "items": item}, item}}
}

func messageSchema(t *testing.T, message protoreflect.MessageDescriptor) object {
	properties := object{}
	for i := range message.Fields().Len() {
		properties[string(message.Fields().Get(i).Name())] = fieldSchema(t, message.Fields().Get(i))
	}
	schema := object{"type": "object", "additionalProperties": false, "properties": properties}
	if message.Name() == "LoadCase" {
		schema["required"] = []string{"name", "type"}
	}
	return schema
}

func fieldSchema(t *testing.T, field protoreflect.FieldDescriptor) object {
	switch {
	case field.IsMap():
		return described(object{"type": "object", "additionalProperties": valueSchema(t, field.MapValue())},
			comment(t, field))
	case field.IsList() && field.Message() != nil && field.Message().Fields().ByName("key") != nil:
		value := valueSchema(t, field.Message().Fields().ByName("value"))
		pairs := object{"type": "object", "additionalProperties": value}
		return described(object{"anyOf": []any{oneOrMany(value), pairs}}, comment(t, field))
	case field.IsList():
		return described(oneOrMany(valueSchema(t, field)), comment(t, field))
	}
	return described(valueSchema(t, field), comment(t, field))
}

func valueSchema(t *testing.T, field protoreflect.FieldDescriptor) object {
	switch field.Kind() {
	case protoreflect.MessageKind:
		return messageSchema(t, field.Message())
	case protoreflect.EnumKind:
		return object{"enum": yamlpb.EnumNames(field.Enum())}
	case protoreflect.StringKind:
		return object{"type": []string{"string", "number", "boolean"}}
	case protoreflect.BoolKind:
		return object{"type": "boolean"}
	case protoreflect.Uint32Kind:
		return object{"type": "integer", "minimum": 0}
	}
	return object{"type": "number"}
}

// comment reads a field's comment from its .proto file, since generated code drops it.
func comment(t *testing.T, field protoreflect.FieldDescriptor) string {
	source, err := os.ReadFile("../../../../proto/" + field.ParentFile().Path())
	if err != nil {
		t.Fatal(err)
	}
	_, body, _ := strings.Cut(string(source), "message "+string(field.Parent().Name())+" {")
	match := regexp.MustCompile(`((?: *//.*\n)+)[^/\n]* ` + string(field.Name()) + ` = `).FindStringSubmatch(body)
	if match == nil {
		t.Fatalf("%s has no comment", field.FullName())
	}
	return strings.Join(strings.Fields(strings.ReplaceAll(match[1], "//", "")), " ")
}

func TestSchemaAgreesWithTheReader(t *testing.T) {
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(Schema))
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("project.json", document); err != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("project.json")
	example, err := os.ReadFile("../../../examples/office/project.yaml")
	if err != nil {
		t.Fatal(err)
	}
	const start = "code: ibc-2021\nmethod: asd\ncases: [{name: 1, type: D}]\n"
	for content, valid := range map[string]bool{
		string(example): true,
		start + "version: 1\njurisdiction: oregon\nsite: {elevation: 1800}\nignore: [Modal]\ndecimal: comma":  true,
		start + "columns: {member: [Level, Mark], case: Load, components: {N: Axial}}\nhulls: [{x: P, y: M}]": true,
		"code: ibc-2021\ncases: [{name: D, type: D, removable: true}]\n" +
			"sets: [{name: wood, method: asd, duration: nds}]": true,
		start + "areas: {source: table, columns: interior-column}\nsheets: [Beams]\nunfactored: [1]": true,
		start + "seismic: {sds: }": false,
		start + "units: cubits":    false,
		start + "ignor: [Modal]":   false,
		start + "version: 2":       false,
	} {
		var value any
		if err := yaml.Unmarshal([]byte(content), &value); err != nil {
			t.Fatal(err)
		}
		_, readErr := Parse("p.yaml", []byte(content))
		if schemaErr := schema.Validate(value); (schemaErr == nil) != valid || (readErr == nil) != valid {
			t.Errorf("%s\nvalid is %v; the schema says %v, and the reader %v", content, valid, schemaErr, readErr)
		}
	}
}
