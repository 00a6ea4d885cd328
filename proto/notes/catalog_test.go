package notes

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	update     = flag.Bool("update", false, "rewrite README.md")
	recordFlag = flag.String("record", "",
		"the record of a run of all the tests, which `make test-long` makes")
)

func TestEveryTopicIsExplained(t *testing.T) {
	id, sentence := regexp.MustCompile(`^[A-Z][A-Z0-9_]+$`), regexp.MustCompile(`^[^|]+\.$`)
	for _, topic := range All() {
		if !id.MatchString(topic.ID) || !sentence.MatchString(topic.Meaning) || !sentence.MatchString(topic.Cure) {
			t.Errorf("%+v needs an id in capitals, and sentences for its meaning and its cure", topic)
		}
	}
}

func TestEveryTopicIsRaisedByATest(t *testing.T) {
	if *recordFlag == "" {
		t.Skip("make check-notes runs this after all the other tests")
	}
	text, err := os.ReadFile(*recordFlag)
	if err != nil {
		t.Fatal(err)
	}
	lines := slices.Collect(strings.Lines(string(text)))
	for _, topic := range All() {
		if !slices.Contains(lines, fmt.Sprintln(topic.ID, wasRaised)) {
			t.Errorf("no test raises %s", topic.ID)
		}
		if slices.Contains(lines, fmt.Sprintln(topic.ID, wrongSubject)) {
			t.Errorf("%s must be raised with About if it declares a Subject, and otherwise without", topic.ID)
		}
	}
}

func TestPageFollowsTheCatalog(t *testing.T) {
	const path = "README.md"
	if *update {
		if err := os.WriteFile(path, []byte(page()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(path)
	if err != nil || strings.ReplaceAll(string(got), "\r\n", "\n") != page() {
		t.Errorf("%s is stale (error: %v); run go test ./proto/notes -update", path, err)
	}
}

func page() string {
	var text strings.Builder
	text.WriteString("<!-- Generated from this package by `go test ./proto/notes -update`. -->\n# Notes\n\n" +
		"To learn what a note means and what to do about it, look up its id here, " +
		"or run `loadstone notes RECALLED_SOURCE`.\n" +
		"To keep one that is right for a job, [accept it](../../docs/reference/cli.md#notes-and-accept). " +
		"A jurisdiction of your own can raise other ids.\n")
	sections := []struct {
		title string
		holds func(Topic) bool
	}{
		{"Warnings", func(t Topic) bool { return t.Kind == KindWarning }},
		{"Assumptions that err light", func(t Topic) bool { return t.Kind == KindAssumption && t.ErrsLight }},
		{"Rows of the review", func(t Topic) bool { return t.Kind == KindReview }},
		{"Other assumptions", func(t Topic) bool { return t.Kind == KindAssumption && !t.ErrsLight }},
		{"Remarks", func(t Topic) bool { return t.Kind == KindInfo }},
	}
	for _, section := range sections {
		fmt.Fprintf(&text, "\n## %s\n\nId (subject) | Meaning | Cure\n---|---|---\n", section.title)
		for _, topic := range All() {
			if !section.holds(topic) {
				continue
			}
			name := "`" + topic.ID + "`"
			if topic.Subject != "" {
				name += " (" + topic.Subject + ")"
			}
			fmt.Fprintf(&text, "%s | %s | %s\n", name, topic.Meaning, topic.Cure)
		}
	}
	return text.String()
}
