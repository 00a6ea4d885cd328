package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/loadstone-eng/loadstone/server"
	"github.com/loadstone-eng/loadstone/server/editions"
	"github.com/loadstone-eng/loadstone/server/servertest"
)

const module = "github.com/loadstone-eng/loadstone"

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"loadstone": func() { os.Exit(Main("v1.2.3")) }})
}

// TestScripts runs testdata/*.txtar. $REPO is the repository's root, and $EDITIONS the number of editions. Besides
// testscript's own commands, a script has:
//
//	status N PROGRAM ARGS...          exec, and expect exit status N
//	json FILE PATH WANT [TOLERANCE]   check a value such as steps.0.clause; FILE can be stdout
//	plugin NAME...                    build the program that serves NAME, as $PROGRAM_NAME, for later commands to find
//	serve                             start a server with those plugins at $SERVER
func TestScripts(t *testing.T) {
	repo, err := filepath.Abs("../../..")
	if err != nil {
		t.Fatal(err)
	}
	built := &builtPrograms{dir: t.TempDir()}
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		UpdateScripts:       os.Getenv("UPDATE_SCRIPTS") != "",
		Setup: func(env *testscript.Env) error {
			env.Setenv("REPO", repo)
			env.Setenv("EDITIONS", strconv.Itoa(len(editions.Codes())))
			env.Setenv("LOADSTONE_ALL_NOTES", "true")
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": checkStatus,
			"json":   checkJSON,
			"plugin": built.addPlugins,
			"serve": func(ts *testscript.TestScript, _ bool, _ []string) {
				dirs := filepath.SplitList(ts.Getenv("LOADSTONE_PLUGIN_DIR"))
				ts.Setenv("SERVER", servertest.Start(t, server.Config{PluginDirs: dirs}))
			},
		},
	})
}

func checkStatus(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

func checkJSON(ts *testscript.TestScript, _ bool, args []string) {
	var value any
	ts.Check(json.Unmarshal([]byte(ts.ReadFile(args[0])), &value))
	for key := range strings.SplitSeq(args[1], ".") {
		list, _ := value.([]any)
		if object, ok := value.(map[string]any); ok {
			value = object[key]
		} else if i, err := strconv.Atoi(key); err == nil && i < len(list) {
			value = list[i]
		} else if key == "length" && list != nil {
			value = float64(len(list))
		} else {
			ts.Fatalf("%s: there is no %q in %v", args[1], key, value)
		}
	}
	matches := fmt.Sprint(value) == args[2]
	if got, ok := value.(float64); ok {
		want, err := strconv.ParseFloat(args[2], 64)
		ts.Check(err)
		tolerance := 1e-9
		if len(args) > 3 {
			tolerance, err = strconv.ParseFloat(args[3], 64)
			ts.Check(err)
		}
		matches = math.Abs(got-want) <= tolerance
	}
	if !matches {
		ts.Fatalf("%s = %v, want %s", args[1], value, args[2])
	}
}

// builtPrograms builds each of the module's programs once, in a folder of its own.
type builtPrograms struct {
	dir string
	mu  sync.Mutex
}

func (p *builtPrograms) build(name, pkg string) (string, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	path := filepath.Join(p.dir, name, name)
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	if out, err := exec.Command("go", "build", "-o", path, module+"/"+pkg).CombinedOutput(); err != nil {
		return "", fmt.Errorf("building %s: %w\n%s", pkg, err, out)
	}
	return path, nil
}

func (p *builtPrograms) addPlugins(ts *testscript.TestScript, _ bool, names []string) {
	for _, name := range names {
		if _, err := os.Stat(filepath.Join(ts.Getenv("REPO"), "plugins", name, "main.go")); err != nil {
			name = "folders"
		}
		path, err := p.build("loadstone-plugin-"+name, "plugins/"+name)
		ts.Check(err)
		ts.Setenv("PROGRAM_"+name, path)
		dirs := append(filepath.SplitList(ts.Getenv("LOADSTONE_PLUGIN_DIR")), filepath.Dir(path))
		ts.Setenv("LOADSTONE_PLUGIN_DIR", strings.Join(dirs, string(filepath.ListSeparator)))
	}
}
