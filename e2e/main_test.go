// Package e2e_test drives the real binary: its commands, its faults, and the set-ups that it must run on.
package e2e_test

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// binary is TEST_BINARY, which `make test` sets. Without that it is built here, so that it is never stale.
var binary = os.Getenv("TEST_BINARY")

func TestMain(m *testing.M) {
	if binary == "" {
		dir, err := os.MkdirTemp("", "countersign-binary-")
		if err != nil {
			panic(err)
		}
		defer func() { _ = os.RemoveAll(dir) }()
		binary = filepath.Join(dir, "countersign")
		if output, err := exec.Command("go", "build", "-o", binary, "../cmd/countersign").CombinedOutput(); err != nil {
			panic(fmt.Sprintf("cannot build the binary: %v\n%s", err, output))
		}
	}
	m.Run()
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	check(t, err)
	return content
}

// sharedTempDir is t.TempDir for what another account must be able to reach.
func sharedTempDir(t testing.TB) string {
	t.Helper()
	dir, err := os.MkdirTemp("", "countersign-e2e-")
	check(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	check(t, os.Chmod(dir, 0o755))
	return dir
}

// freeAddress is for what must be known before a node has started.
func freeAddress(t testing.TB) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	defer listener.Close()
	return listener.Addr().String()
}
