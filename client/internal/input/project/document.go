package project

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/loadstone-eng/loadstone/client/internal/input/layout"
	"github.com/loadstone-eng/loadstone/client/internal/input/text"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// maxExpanded and maxDepth stop aliases that expand without end.
const (
	maxExpanded = 2_000_000
	maxDepth    = 32
)

// A Document is a project file as it was written, for a form to show and to change.
// Unlike a [File] it can have blanks and faults, and it keeps unknown keys and comments.
type Document struct {
	// Legacy is as in a [File]. Edits save the text as it was read, in UTF-8.
	Legacy bool

	text string
	root *yaml.Node
}

// An Edit sets the value at a path of keys and indexes, such as ["cases", 2, "type"].
// Both are as encoding/json decodes them. A nil value removes what is there, and the
// index after a list's last adds an item.
type Edit struct {
	Path  []any `json:"path"`
	Value any   `json:"value"`
}

// Text returns a file's content as UTF-8, whatever it was saved as.
func Text(content []byte) (string, error) {
	reader, err := text.NewReader(bytes.NewReader(content))
	if err != nil {
		return "", err
	}
	content, err = io.ReadAll(reader)
	return text.Decode(content), err
}

// OpenDocument needs only that the content is YAML of keys and values.
func OpenDocument(content []byte) (*Document, error) {
	root, err := parseYAML(content)
	if err != nil {
		return nil, err
	}
	if expandedSize(root, 0) > maxExpanded {
		return nil, errors.New("the file is nested too deeply, or its aliases expand to too many values")
	}
	decoded, err := Text(content)
	legacy := !utf8.Valid(content) && !bytes.Contains(content, []byte{0})
	return &Document{Legacy: legacy, text: decoded, root: root}, err
}

func expandedSize(node *yaml.Node, depth int) int {
	if depth > maxDepth {
		return maxExpanded + 1
	}
	size := 1
	for _, child := range resolve(node).Content {
		size += expandedSize(child, depth+1)
		if size > maxExpanded {
			break
		}
	}
	return size
}

// Edited returns the file's content after some edits. It changes the document, so call it only once.
func (d *Document) Edited(edits ...Edit) ([]byte, error) {
	remarks := findRemarks(lineEnds.Replace(d.text), d.root)
	for _, edit := range edits {
		if len(edit.Path) == 0 || len(edit.Path) > maxDepth {
			return nil, fmt.Errorf("%v is not a place in a project", edit.Path)
		}
		// A value that is shared through an anchor must not change anywhere else.
		if at := findKey(d.root, fmt.Sprint(edit.Path[0])); at >= 0 && isShared(d.root.Content[at+1]) {
			expand(d.root)
		}
		if err := d.set(d.root, edit.Path, edit.Value, remarks); err != nil {
			return nil, fmt.Errorf("cannot change %v: %w", edit.Path, err)
		}
	}
	written, err := remarks.write(d.root)
	if strings.Contains(d.text, "\r\n") {
		written = strings.ReplaceAll(written, "\n", "\r\n")
	}
	return []byte(written), err
}

func (d *Document) set(node *yaml.Node, path []any, value any, remarks *remarks) error {
	at, width, err := find(node, path[0])
	switch {
	case err != nil:
		return err
	case at < 0 && value == nil:
		return nil
	case at < 0:
		at = d.add(node, path[0])
	}
	child := node.Content[at+width-1]
	switch {
	case len(path) > 1:
		return d.set(child, path[1:], value, remarks)
	case value == nil:
		node.Content = slices.Delete(node.Content, at, at+width)
	default:
		node.Content[at+width-1] = newNode(value)
		node.Content[at+width-1].Line = child.Line
	}
	if isBlank(child) {
		remarks.dropPrompt(child.Line)
	}
	return nil
}

// find makes node the kind that a step needs. It returns where the step's entry starts,
// or -1, and how many nodes an entry has.
func find(node *yaml.Node, step any) (at, width int, err error) {
	if key, ok := step.(string); ok {
		if isBlank(node) {
			*node = yaml.Node{Kind: yaml.MappingNode}
		}
		if node.Kind != yaml.MappingNode {
			return 0, 0, fmt.Errorf("line %d does not hold keys and values", node.Line)
		}
		return findKey(node, key), 2, nil
	}
	if isBlank(node) {
		*node = yaml.Node{Kind: yaml.SequenceNode}
	} else if node.Kind != yaml.SequenceNode { // A list of one may drop its brackets.
		*node = yaml.Node{Kind: yaml.SequenceNode, Content: []*yaml.Node{new(*node)}}
	}
	index, ok := step.(float64)
	switch {
	case !ok || index < 0 || index > float64(len(node.Content)):
		return 0, 0, fmt.Errorf("the list has no item %v", step)
	case int(index) == len(node.Content):
		return -1, 1, nil
	}
	return int(index), 1, nil
}

// findKey returns the index of a key that is spelled in any way that the reader takes, or -1.
func findKey(mapping *yaml.Node, name string) int {
	found := -1
	for i := 0; i < len(mapping.Content); i += 2 {
		key := mapping.Content[i].Value
		if key == name {
			return i
		}
		if found < 0 && spells(key, name) {
			found = i
		}
	}
	return found
}

func spells(key, name string) bool {
	key, name = text.Keyword(key), text.Keyword(name)
	return key == name || key+"s" == name
}

// add makes a blank entry, and returns where it starts. The project's own keys go above its cases.
func (d *Document) add(node *yaml.Node, step any) int {
	at, entry := len(node.Content), []*yaml.Node{{Kind: yaml.ScalarNode, Tag: "!!null"}}
	if key, ok := step.(string); ok {
		entry = slices.Insert(entry, 0, newNode(key))
	}
	if node == d.root && findKey(node, "cases") >= 0 {
		at = findKey(node, "cases")
	}
	node.Content = slices.Insert(node.Content, at, entry...)
	return at
}

func newNode(value any) *yaml.Node {
	switch value := value.(type) {
	case nil:
		return &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!null"}
	case []any:
		list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
		for _, item := range value {
			list.Content = append(list.Content, newNode(item))
			if _, ok := item.(map[string]any); ok {
				list.Style = 0
			}
		}
		return list
	case map[string]any:
		mapping := &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle}
		keys := slices.Sorted(maps.Keys(value))
		if at := slices.Index(keys, "name"); at > 0 {
			keys = slices.Insert(slices.Delete(keys, at, at+1), 0, "name")
		}
		for _, key := range keys {
			mapping.Content = append(mapping.Content, newNode(key), newNode(value[key]))
		}
		return mapping
	}
	scalar := &yaml.Node{Kind: yaml.ScalarNode, Value: fmt.Sprint(value)}
	if scalar.ShortTag() == "!!null" || curlyQuoted.MatchString(scalar.Value) {
		scalar.Style = yaml.DoubleQuotedStyle
	}
	return scalar
}

func resolve(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func isBlank(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Tag == "!!null" }

func isShared(node *yaml.Node) bool {
	return node.Anchor != "" || node.Kind == yaml.AliasNode || slices.ContainsFunc(node.Content, isShared)
}

// expand puts a copy in the place of each alias.
func expand(node *yaml.Node) {
	if node.Kind == yaml.AliasNode {
		*node = *copyTo(node.Line, node)
	}
	node.Anchor = ""
	for _, child := range node.Content {
		expand(child)
	}
}

func copyTo(line int, node *yaml.Node) *yaml.Node {
	copied := *resolve(node)
	copied.Line, copied.Content = line, nil
	for _, child := range resolve(node).Content {
		copied.Content = append(copied.Content, copyTo(line, child))
	}
	return &copied
}

// Tables returns a project's choice of sheets and of columns, whatever else is wrong with it.
func Tables(content []byte) ([]string, *layout.Mapping) {
	f := parseLeniently(content)
	return f.Sheets, f.Columns
}

// DecimalMark returns a project's [File.DecimalMark], whatever else is wrong with it.
func DecimalMark(content []byte) rune { return parseLeniently(content).DecimalMark }

func parseLeniently(content []byte) *File {
	f := &File{Project: &pb.Project{}, positions: yamlpb.Positions{}}
	if root, err := parseYAML(content); err == nil {
		_ = f.decode(root) // Its faults are for Parse to report.
	}
	return f
}
