// Command stylecheck enforces "one step a line", for which golangci-lint has no linter. CONTRIBUTING.md has the rules.
//
// It reads the Go files below the folders that it is given, and exits with 1 if it finds anything.
package main

import (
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
	count := 0
	for _, root := range os.Args[1:] {
		findings, err := checkTree(root)
		if err != nil {
			fmt.Fprintln(os.Stderr, "stylecheck:", err)
			os.Exit(2)
		}
		for _, f := range findings {
			fmt.Printf("%s: %s\n", f.position, f.message)
		}
		count += len(findings)
	}
	if count > 0 {
		os.Exit(1)
	}
}

func checkTree(root string) ([]finding, error) {
	var findings []finding
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && path != root && isSkipped(entry.Name()) {
			return filepath.SkipDir
		}
		if entry.IsDir() || !strings.HasSuffix(path, ".go") {
			return nil
		}
		source, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		found, err := checkSource(path, source)
		findings = append(findings, found...)
		return err
	})
	return findings, err
}

func isSkipped(folder string) bool {
	return strings.HasPrefix(folder, ".") || folder == "node_modules" || folder == "testdata"
}

func checkSource(path string, source []byte) ([]finding, error) {
	fileSet := token.NewFileSet()
	file, err := parser.ParseFile(fileSet, path, source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	if ast.IsGenerated(file) {
		return nil, nil
	}
	c := &checker{fileSet: fileSet, loopHeaders: map[ast.Stmt]bool{}}
	ast.Inspect(file, c.visit)
	return c.findings, nil
}
