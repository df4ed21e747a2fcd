package e2e_test

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// waitTimeout bounds a failure, and measures nothing.
const waitTimeout = 3 * time.Minute

// installation is a data folder with its settings, on which commands run.
type installation struct {
	t       *testing.T
	binary  string
	dir     string
	env     []string
	account *syscall.Credential
}

// newInstallation takes settings as NAME=value, without the prefix.
func newInstallation(t *testing.T, settings ...string) installation {
	s := installation{
		t:      t,
		binary: binary,
		dir:    filepath.Join(sharedTempDir(t), "data"),
		env:    []string{"PATH=" + os.Getenv("PATH"), "HOME=" + os.Getenv("HOME")},
	}
	s = s.with("DATA_DIR="+s.dir, "LISTEN=127.0.0.1:0", "RATE_LIMIT=0", "DATABASE_POOL_SIZE=8")
	s = s.with("TESSERACT=off", "LIBREOFFICE=off")
	return s.with(settings...)
}

func (s installation) with(settings ...string) installation {
	s.env = slices.Clone(s.env)
	for _, setting := range settings {
		s.env = append(s.env, "COUNTERSIGN_"+setting)
	}
	return s
}

func (s installation) inZone(zone string) installation {
	s.env = append(slices.Clone(s.env), "TZ="+zone)
	return s
}

func (s installation) path(name string) string { return filepath.Join(s.dir, name) }

func (s installation) command(ctx context.Context, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, s.binary, args...)
	cmd.Dir = filepath.Dir(s.dir)
	cmd.Env = s.env
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: s.account}
	return cmd
}

// try is safe on any goroutine.
func (s installation) try(args ...string) (stdout, stderr string, err error) {
	ctx, cancel := context.WithTimeout(s.t.Context(), waitTimeout)
	defer cancel()
	var out, problems strings.Builder
	cmd := s.command(ctx, args...)
	cmd.Stdout = &out
	cmd.Stderr = &problems
	err = cmd.Run()
	return out.String(), problems.String(), err
}

func (s installation) run(args ...string) string {
	s.t.Helper()
	stdout, stderr, err := s.try(args...)
	if err != nil {
		s.t.Fatalf("countersign %s: %v\n%s%s", strings.Join(args, " "), err, stdout, stderr)
	}
	return stdout
}

// expectRefusal requires exit code 1, and one line that holds the advice.
func (s installation) expectRefusal(advice string, args ...string) string {
	s.t.Helper()
	stdout, stderr, err := s.try(args...)
	isOneLine := stdout == "" && strings.Count(stderr, "\n") == 1
	if !exitedWith(err, 1) || !isOneLine || !strings.Contains(stderr, advice) {
		s.t.Fatalf("countersign %s must fail with one line that says %q, and gave %v:\n%s%s",
			strings.Join(args, " "), advice, err, stdout, stderr)
	}
	return stderr
}

// expectBrokenSeal requires that verify refuses a PDF, and returns what it says of the receipts in it.
func (s installation) expectBrokenSeal(path, key string, args ...string) string {
	s.t.Helper()
	stdout, stderr, err := s.try(append([]string{"verify", path, "--key", key}, args...)...)
	if !exitedWith(err, 1) || stdout != "" {
		s.t.Fatalf("verify must fail without a report, and gave %v:\n%s%s", err, stdout, stderr)
	}
	wantLines(s.t, stderr, "The seal is BROKEN", "countersign: … is not valid")
	return stderr
}

// expectAuditFinding requires an audit that exits with 1, and begins with this finding.
func (s installation) expectAuditFinding(finding string, args ...string) {
	s.t.Helper()
	report, _, err := s.try(append([]string{"audit"}, args...)...)
	if !exitedWith(err, 1) || !strings.HasPrefix(report, "ALTERED "+finding) {
		s.t.Errorf("the audit must find %s, and gave %v: %s", finding, err, report)
	}
}

func exitedWith(err error, code int) bool {
	exit, ok := errors.AsType[*exec.ExitError](err)
	return ok && exit.ExitCode() == code
}

// newOrganization gives its administrator, at a node.
func (s installation) newOrganization(n *node) *Client {
	s.t.Helper()
	credentials := s.run("org", "create", "--name", "Harbour View", "--admin-email", "ana@example.com")
	return n.client(credentials)
}
