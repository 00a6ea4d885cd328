package rules

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
	"github.com/loadstone-eng/loadstone/server/editions"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
)

const headerFile = "edition.yaml"

// header is an edition's edition.yaml.
type header struct {
	Title    string `yaml:"title"`
	Standard string `yaml:"standard"`
	Base     string `yaml:"base"`
	// Source is the copy of the edition that was read. It is the source of each
	// confirmed rule that names none of its own.
	Source string `yaml:"source"`
	// Drop lists the base's provisions and occupancies that this edition lacks.
	Drop []string `yaml:"drop"`
}

// loaded holds, for each edition's code, a function that reads it once.
var loaded sync.Map

// Codes returns the editions' names, oldest first.
func Codes() []string { return editions.Codes() }

// Editions describes the editions, oldest first.
func Editions() ([]*pb.Edition, error) {
	var list []*pb.Edition
	for _, code := range Codes() {
		head, err := readHeader(code)
		if err != nil {
			return nil, err
		}
		list = append(list, &pb.Edition{Code: code, Title: head.Title, Standard: head.Standard, Base: head.Base})
	}
	return list, nil
}

// spelling matches the ways in which people write an edition: "ibc-2021", "IBC 2021", "2021 IBC" or "2021".
var spelling = regexp.MustCompile(`^(?:ibc[-_ ]*)?(\d{4})(?:[-_ ]*ibc)?$`)

// Code returns an edition's name as results give it, given any usual spelling.
func Code(typed string) string {
	return spelling.ReplaceAllString(strings.ToLower(strings.TrimSpace(typed)), "ibc-$1")
}

// Edition returns the unamended rules of an edition such as "ibc-2021".
func Edition(code string) (*Set, error) {
	name := Code(code)
	read, ok := loaded.Load(name)
	if !ok {
		var problems fault.List
		switch known := Codes(); {
		case name == "":
			problems.Add(fault.Required, "code", "is required: one of %s", strings.Join(known, ", "))
		case !slices.Contains(known, name):
			// A near miss is no help here: the next edition has other rules.
			problems.Add(fault.UnknownName, "code", "unknown edition %q; expected one of: %s",
				code, strings.Join(known, ", "))
		}
		if err := problems.Err(); err != nil {
			return nil, err
		}
		read, _ = loaded.LoadOrStore(name, sync.OnceValues(func() (*Set, error) { return readEdition(name) }))
	}
	return read.(func() (*Set, error))()
}

func readHeader(code string) (header, error) {
	var head header
	text, err := editions.Files.ReadFile(path.Join(code, headerFile))
	if err == nil {
		decoder := yaml.NewDecoder(bytes.NewReader(text))
		decoder.KnownFields(true)
		err = decoder.Decode(&head)
	}
	if err != nil {
		return head, fmt.Errorf("edition %s: %w", code, err)
	}
	return head, nil
}

func readEdition(code string) (*Set, error) {
	rules, isCurrent := readSnapshot(code)
	if !isCurrent {
		var err error
		if rules, err = readYAML(code); err != nil {
			return nil, err
		}
	}
	set, err := NewSet(code, rules, nil, nil)
	if err != nil {
		// Not wrapped: this is a defect of ours, and must not pass for bad input.
		return nil, fmt.Errorf("edition %s: %s", code, err.Error())
	}
	return set, nil
}

// readYAML reads an edition from the files that people write.
func readYAML(code string) (*pb.Rules, error) {
	rules, head, err := resolve(code)
	if err != nil {
		return nil, err
	}
	fillSources(rules, head.Source)
	fillTraits(rules)
	return rules, nil
}

// resolve lays an edition's files over the editions before it.
func resolve(code string) (*pb.Rules, header, error) {
	head, err := readHeader(code)
	if err != nil {
		return nil, head, err
	}
	rules := &pb.Rules{}
	if head.Base != "" {
		rules, _, err = resolve(head.Base)
		if err != nil {
			return nil, head, err
		}
	}
	if err := drop(rules, head.Drop); err != nil {
		return nil, head, fmt.Errorf("edition %s: %w", code, err)
	}
	topics, _ := fs.Glob(editions.Files, path.Join(code, "*.yaml")) // The pattern is well formed.
	for _, file := range topics {
		if path.Base(file) == headerFile {
			continue
		}
		changes, err := readRules(file)
		if err == nil {
			err = checkUnitsKept(rules, changes)
		}
		if err != nil {
			return nil, head, fmt.Errorf("%s: %w", file, err)
		}
		overlay(rules, changes)
	}
	return rules, head, nil
}

// fillSources gives a source to each rule whose grade implies one.
func fillSources(rules *pb.Rules, copyRead string) {
	implied := map[pb.Grade]string{
		pb.Grade_GRADE_CONFIRMED: copyRead,
		pb.Grade_GRADE_RECALLED:  "Recalled by an AI language model; no copy was read",
	}
	for _, provision := range rules.GetProvisions() {
		provision.Source = cmp.Or(provision.GetSource(), implied[provision.GetGrade()])
	}
	for _, occupancy := range rules.GetOccupancies() {
		occupancy.Source = cmp.Or(occupancy.GetSource(), implied[occupancy.GetGrade()])
	}
}

func readRules(file string) (*pb.Rules, error) {
	text, err := editions.Files.ReadFile(file)
	if err != nil {
		return nil, err
	}
	rules := &pb.Rules{}
	_, err = yamlpb.Unmarshal(text, rules)
	return rules, err
}
