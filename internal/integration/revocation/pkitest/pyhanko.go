package pkitest

import (
	"os/exec"
	"testing"

	"github.com/countersign-io/countersign/internal/platform/testtool"
)

// PyHanko runs `pyhanko sign COMMAND`, trusting only the authority's root, and fails the test if that fails.
func (a *Authority) PyHanko(t testing.TB, command string, args ...string) string {
	t.Helper()
	out, err := a.TryPyHanko(t, command, args...)
	if err != nil {
		t.Fatalf("pyhanko sign %s: %v\n%s", command, err, out)
	}
	return out
}

// TryPyHanko is PyHanko for a command that may fail.
func (a *Authority) TryPyHanko(t testing.TB, command string, args ...string) (string, error) {
	t.Helper()
	args = append([]string{"sign", command, "--trust-replace", "--trust", a.RootFile}, args...)
	out, err := exec.CommandContext(t.Context(), testtool.Find(t, "pyhanko/bin/pyhanko"), args...).CombinedOutput()
	return string(out), err
}

// ValidateLTA asks pyHanko whether a file is PAdES B-LTA.
func (a *Authority) ValidateLTA(t testing.TB, path string) (string, error) {
	t.Helper()
	return a.TryPyHanko(t, "validate", "--force-revinfo", "--ltv-profile", "pades-lta", path)
}
