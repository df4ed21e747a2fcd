// Command messages prints, as JSON, the wording that the Go files below a folder translate. `npm run messages`, in web,
// holds the catalogues to it.
package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "messages:", err)
		os.Exit(2)
	}
}

func run(args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("give one folder, not %d", len(args))
	}
	var all []message
	err := fs.WalkDir(os.DirFS(args[0]), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && path != "." && isSkipped(entry.Name()) {
			return fs.SkipDir
		}
		if !isSource(path) && path != rulesPath {
			return nil
		}
		source, err := os.ReadFile(filepath.Join(args[0], path))
		if err != nil {
			return err
		}
		found, err := extractSource(path, source)
		all = append(all, found...)
		return err
	})
	if err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(all)
}

func isSkipped(folder string) bool {
	return strings.HasPrefix(folder, ".") || folder == "node_modules" || folder == "testdata" || folder == "tools"
}

func isSource(path string) bool {
	return strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") && !strings.HasSuffix(path, ".gen.go")
}

func extractSource(path string, source []byte) ([]message, error) {
	if path == rulesPath {
		return extractReasons(source)
	}
	file, err := parser.ParseFile(token.NewFileSet(), path, source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	e := &extractor{path: path}
	ast.Inspect(file, e.visit)
	return e.messages, nil
}
