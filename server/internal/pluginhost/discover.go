package pluginhost

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/loadstone-eng/loadstone/proto/fold"
	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/proto/notes"
)

// foldersName is that of the shipped program, loadstone-plugin-folders. Given a
// folder, it serves that; given none, the jurisdictions that ship with Loadstone.
const foldersName = "folders"

func checkDirs(dirs []string) error {
	for _, dir := range dirs {
		if info, err := os.Stat(dir); err != nil {
			return fmt.Errorf("plugin folder: %w", err)
		} else if !info.IsDir() {
			return fmt.Errorf("plugin folder: %s is not a folder", dir)
		}
	}
	return nil
}

// scan searches the plugin folders, and then the running program's own. The first of a name is kept.
func scan(config Config) (*catalog, error) {
	c := newCatalog(config)
	for _, dir := range config.Dirs {
		if err := c.addDir(dir); err != nil {
			return nil, fmt.Errorf("plugin folder: %w", err)
		}
	}
	if own := ownDir(); own != "" {
		if err := c.addDir(own); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("the program's own folder: %w", err)
		}
	}
	if server := c.programs[foldersName]; server != nil && server.folder == "" {
		delete(c.programs, foldersName)
		c.foldersPath = server.path
		// A server that pins only other programs has chosen to do without the shipped jurisdictions.
		if len(config.Pins) == 0 || len(thisPlatform.pinsOf(server.path, config.Pins)) > 0 {
			c.shipped = server
		}
	}
	for _, found := range c.programs {
		if found.folder != "" {
			found.path = c.foldersPath
		}
	}
	return c, nil
}

// ownDir returns the running program's folder, or "" where the system cannot say.
func ownDir() string {
	self, err := os.Executable()
	if err != nil {
		return ""
	}
	if target, err := filepath.EvalSymlinks(self); err == nil {
		self = target
	}
	return filepath.Dir(self)
}

// addDir takes a folder's programs before its folders. One that has neither can be a jurisdiction itself.
func (c *catalog) addDir(dir string) error {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	entries, err := os.ReadDir(dir)
	var programs, folders []source
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if name := thisPlatform.pluginName(entry.Name()); name != "" && !entry.IsDir() {
			programs = append(programs, source{name: name, path: path})
		} else if !entry.Type().IsRegular() && isJurisdiction(path) {
			folders = append(folders, folderSource(path))
		}
	}
	found := slices.Concat(programs, folders)
	if len(found) == 0 && isJurisdiction(dir) {
		found = append(found, folderSource(dir))
	}
	for _, p := range found {
		switch first := c.programs[p.name]; {
		case first == nil:
			c.programs[p.name] = newProgram(p, c.config)
		case p.folder != "" && first.folder == "" && filepath.Dir(first.path) == dir:
			c.shadowed[p.name] = first.label()
		}
	}
	return err
}

// shadowNote warns that a folder was passed over. The program is preferred, since the folder may be its source code.
func shadowNote(name, program string) *pb.Note {
	return notes.FolderNotUsed.About(name).Warning("",
		"The folder %s is not used, because the program %s beside it serves that name. "+
			"To use the folder, move it to a plugin folder of its own.", name, program)
}

func folderSource(dir string) source { return source{name: fold.Slug(filepath.Base(dir)), folder: dir} }

// isJurisdiction tells a folder with no code from the source of a plugin in Go.
func isJurisdiction(dir string) bool {
	has := func(file string) bool {
		_, err := os.Stat(filepath.Join(dir, file))
		return err == nil
	}
	return has("amendments.yaml") && !has("go.mod") && !has("main.go")
}
