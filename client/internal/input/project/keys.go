package project

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
	"github.com/loadstone-eng/loadstone/client/internal/input/number"
	filepb "github.com/loadstone-eng/loadstone/proto/loadstone/file/v1"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// version is the only format so far.
const version = "1"

// A project file has the fields of a project and of a [filepb.ProjectFile], and two of a job's.
var (
	jobFields  = (*pb.Job)(nil).ProtoReflect().Descriptor().Fields()
	fileFields = fieldsOf((*filepb.ProjectFile)(nil).ProtoReflect().Descriptor())
	// otherFields are those that are not a project's.
	otherFields = append(fileFields, jobFields.ByName("checks"), jobFields.ByName("hulls"))
)

func fieldsOf(message protoreflect.MessageDescriptor) (all []protoreflect.FieldDescriptor) {
	fields := message.Fields()
	for i := range fields.Len() {
		all = append(all, fields.Get(i))
	}
	return all
}

// findField returns the field that a key spells, or nil.
func findField(fields []protoreflect.FieldDescriptor, key string) protoreflect.FieldDescriptor {
	for _, field := range fields {
		if spells(key, field.TextName()) {
			return field
		}
	}
	return nil
}

// A decoder fills a File, and gathers its faults.
type decoder struct {
	*File
	root   *yaml.Node
	faults yamlpb.Faults
}

func (f *File) decode(root *yaml.Node) yamlpb.Faults {
	d, file, job := &decoder{File: f, root: root}, &filepb.ProjectFile{}, &pb.Job{}
	respell(root, otherFields)
	if at := findKey(root, "columns"); at >= 0 {
		respell(resolve(root.Content[at+1]), fieldsOf(file.GetColumns().ProtoReflect().Descriptor()))
	}
	d.read(file, yamlpb.Options{ParseText: trimmed})
	if given := file.GetVersion(); given != "" && strings.TrimSuffix(given, ".0") != version {
		d.faults = nil // The rest of a later format is not ours to fault.
		d.fail("version", "this file is in format %s, and this Loadstone reads format %s; upgrade it", given, version)
		return d.faults
	}
	options := yamlpb.Options{ParseNumber: parseNumber}
	for _, field := range otherFields {
		options.OtherKeys = append(options.OtherKeys, field.TextName())
	}
	d.read(f.Project, options)
	d.read(job, options)

	f.Checks, f.Hulls = job.GetChecks(), job.GetHulls()
	f.Ignore, f.Unfactored, f.Sheets = file.GetIgnore(), file.GetUnfactored(), file.GetSheets()
	f.Columns, f.DecimalMark = mappingOf(file.GetColumns()), decimalMarks[file.GetDecimal()]
	d.checkNames()
	return d.faults
}

// read decodes the keys that belong to one of the messages. Unknown keys go to the project.
func (d *decoder) read(into proto.Message, options yamlpb.Options) {
	own := &yaml.Node{Kind: yaml.MappingNode}
	for entry := range slices.Chunk(d.root.Content, 2) {
		owner := d.Project.ProtoReflect().Descriptor()
		if field := findField(otherFields, entry[0].Value); field != nil {
			owner = field.ContainingMessage()
		}
		if owner == into.ProtoReflect().Descriptor() {
			own.Content = append(own.Content, entry...)
		}
	}
	positions, err := options.Decode(own, into)
	maps.Copy(d.positions, positions)
	if faults, ok := errors.AsType[yamlpb.Faults](err); ok {
		d.faults = append(d.faults, faults...)
	}
}

// respell gives keys their usual spelling. Unlike a project's own keys, these can have any punctuation.
func respell(mapping *yaml.Node, fields []protoreflect.FieldDescriptor) {
	for entry := range slices.Chunk(mapping.Content, 2) {
		if field := findField(fields, entry[0].Value); field != nil {
			entry[0].Value = field.TextName()
		}
	}
}

func (d *decoder) fail(path, format string, args ...any) {
	position, _ := d.positions.Find(path)
	d.faults = append(d.faults, yamlpb.Fault{Position: position, Path: path, Message: fmt.Sprintf(format, args...)})
}

func trimmed(typed string) (string, error) {
	if typed = strings.TrimSpace(typed); typed == "" {
		return "", yamlpb.ErrBlank
	}
	return typed, nil
}

func parseNumber(typed string) (float64, error) {
	value, err := number.Typed.Parse([]byte(typed))
	if errors.Is(err, number.ErrAmbiguous) { // "decimal" applies only to tables, so do not suggest it.
		err = fmt.Errorf("%q is ambiguous; write %s or %s",
			typed, strings.Replace(typed, ",", "", 1), strings.Replace(typed, ",", ".", 1))
	}
	return value, err
}

// checkNames finds the faults in names that would otherwise be blamed on the table.
func (d *decoder) checkNames() {
	if d.faults != nil {
		return
	}
	listed := map[string]bool{}
	for i, c := range d.Project.GetCases() {
		c.Name = strings.TrimSpace(c.GetName())
		if path := fmt.Sprintf("cases[%d].name", i); c.GetName() == "" {
			d.fail(path, "is required")
		} else if listed[c.GetName()] {
			d.fail(path, "case %q is given twice", c.GetName())
		}
		listed[c.GetName()] = true
		for j, part := range c.GetParts() {
			c.Parts[j] = strings.TrimSpace(part)
		}
	}
	// A case with parts has no rows, so a table's case of that name can be ignored.
	isLoad := map[string]bool{}
	for _, load := range SuppliedBy(d.Project) {
		if load.IsPart() && (listed[load.Name] || isLoad[load.Name]) {
			d.fail(load.Field, "%q is given twice; a part is listed only in its case's parts", load.Name)
		}
		isLoad[load.Name] = true
	}
	for i, name := range d.Ignore {
		if isLoad[name] {
			d.fail(fmt.Sprintf("ignore[%d]", i), "%q is also among the cases; take it out of one list", name)
		}
	}
}

var decimalMarks = map[filepb.Decimal]rune{filepb.Decimal_DECIMAL_POINT: '.', filepb.Decimal_DECIMAL_COMMA: ','}

func mappingOf(columns *filepb.Columns) *layout.Mapping {
	if columns == nil {
		return nil
	}
	m := &layout.Mapping{
		Member: columns.GetMember(), Station: columns.GetStation(), Element: columns.GetElement(),
		Case: columns.GetCase(), Combination: columns.GetCombination(), Step: columns.GetStep(),
	}
	for _, component := range columns.GetComponents() {
		m.Components = append(m.Components, layout.Renamed{Name: component.GetKey(), Heading: component.GetValue()})
	}
	return m
}
