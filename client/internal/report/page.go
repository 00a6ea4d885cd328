package report

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"github.com/loadstone-eng/loadstone/client/internal/output"
	"github.com/loadstone-eng/loadstone/proto/phrase"
	"github.com/loadstone-eng/loadstone/proto/yamlpb"
)

// The modules in draw turn data into elements, and know nothing of the pages in page.
//
//go:embed draw page
var files embed.FS

// Drawing returns the files under "draw/", for another page that shows a job's [Members].
func Drawing() fs.FS { return files }

var pages = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"enum":     yamlpb.EnumName,
		"count":    phrase.Count,
		"figure":   figure,
		"percent":  output.Percent,
		"symbols":  symbols,
		"prose":    prose,
		"equation": formula,
		"lines":    nameLines,
		"base":     filepath.Base,
		"describe": describeCase,
		"formula":  describeCombination,
		"uplift":   output.UpliftCounted,
		"check":    describeCheck,
	}).ParseFS(files, "page/*.html"))
})

// A frame is the style, script and security policy that a page embeds, so that it needs no other file.
type frame struct {
	// Policy lets only the page's own style and script run, and lets it fetch nothing.
	Policy string
	Style  template.CSS
	Script template.JS
}

func newFrame(script string) frame {
	style := joinFiles("draw/draw.css", "page/report.css", "page/paper.css")
	return frame{
		Policy: fmt.Sprintf("default-src 'none'; style-src %s; script-src %s", hashSource(style), hashSource(script)),
		Style:  template.CSS(style),
		Script: template.JS(script),
	}
}

// joinModules makes one script of JavaScript modules, given each after those that it imports.
func joinModules(names ...string) string {
	return regexp.MustCompile(`(?m)^import [^;]*;\n`).ReplaceAllString(joinFiles(names...), "")
}

func joinFiles(names ...string) string {
	var joined []byte
	for _, name := range names {
		text, err := files.ReadFile(name)
		if err != nil {
			panic(err) // The files are built in.
		}
		joined = append(joined, text...)
	}
	// A browser normalizes line ends before it checks a hash, so do the same.
	return strings.ReplaceAll(string(joined), "\r\n", "\n")
}

func hashSource(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
