// Package testtool finds the programs that make gets for tests.
package testtool

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Find gives the program at a path in the module's folder .tools, or else one of that name on PATH.
func Find(t testing.TB, path string) string {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for dir != filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
		dir = filepath.Dir(dir)
	}

	for _, candidate := range []string{filepath.Join(dir, ".tools", path), filepath.Base(path)} {
		if program, err := exec.LookPath(candidate); err == nil {
			return program
		}
	}
	t.Fatalf("%s is missing: `make test` gets it", filepath.Base(path))
	return ""
}
