package e2e_test

import (
	"context"
	"errors"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// patience bounds a failure, and measures nothing.
const patience = 3 * time.Minute

// site is a data folder with its settings, on which commands run.
type site struct {
	t       *testing.T
	binary  string
	dir     string
	env     []string
	account *syscall.Credential
}

// newSite takes settings as NAME=value, without the prefix.
func newSite(t *testing.T, settings ...string) site {
	s := site{t: t, binary: binary, dir: filepath.Join(openTempDir(t), "data"), env: []string{"PATH=" + os.Getenv("PATH"), "HOME=" + os.Getenv("HOME")}}
	return s.with("DATA_DIR="+s.dir, "LISTEN=127.0.0.1:0", "RATE_LIMIT=0", "DATABASE_POOL_SIZE=8").with(settings...)
}

func (s site) with(settings ...string) site {
	s.env = slices.Clone(s.env)
	for _, setting := range settings {
		s.env = append(s.env, "COUNTERSIGN_"+setting)
	}
	return s
}

func (s site) inZone(zone string) site {
	s.env = append(slices.Clone(s.env), "TZ="+zone)
	return s
}

func (s site) path(name string) string { return filepath.Join(s.dir, name) }

func (s site) command(ctx context.Context, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, s.binary, args...)
	cmd.Dir, cmd.Env, cmd.SysProcAttr = filepath.Dir(s.dir), s.env, &syscall.SysProcAttr{Credential: s.account}
	return cmd
}

// try is safe on any goroutine.
func (s site) try(args ...string) (stdout, stderr string, err error) {
	ctx, cancel := context.WithTimeout(s.t.Context(), patience)
	defer cancel()
	var out, problems strings.Builder
	cmd := s.command(ctx, args...)
	cmd.Stdout, cmd.Stderr = &out, &problems
	err = cmd.Run()
	return out.String(), problems.String(), err
}

func (s site) run(args ...string) string {
	s.t.Helper()
	stdout, stderr, err := s.try(args...)
	if err != nil {
		s.t.Fatalf("countersign %s: %v\n%s%s", strings.Join(args, " "), err, stdout, stderr)
	}
	return stdout
}

// refuses demands exit code 1, and one line that holds the advice.
func (s site) refuses(advice string, args ...string) string {
	s.t.Helper()
	stdout, stderr, err := s.try(args...)
	exit, _ := errors.AsType[*exec.ExitError](err)
	if exit == nil || exit.ExitCode() != 1 || stdout != "" || strings.Count(stderr, "\n") != 1 || !strings.Contains(stderr, advice) {
		s.t.Fatalf("countersign %s must fail with one line that says %q, and gave %v:\n%s%s", strings.Join(args, " "), advice, err, stdout, stderr)
	}
	return stderr
}

// finds demands an audit that exits with 1, and begins with this finding.
func (s site) finds(finding string, args ...string) {
	s.t.Helper()
	report, _, err := s.try(append([]string{"audit"}, args...)...)
	if exit, _ := errors.AsType[*exec.ExitError](err); exit == nil || exit.ExitCode() != 1 || !strings.HasPrefix(report, "ALTERED "+finding) {
		s.t.Errorf("the audit must find %s, and gave %v: %s", finding, err, report)
	}
}

// newOrganization gives its administrator, at a node.
func (s site) newOrganization(n *node) *Client {
	s.t.Helper()
	return n.client(s.run("org", "create", "--name", "Harbour View", "--admin-email", "ana@example.com"))
}

// node is a running `countersign serve`.
type node struct {
	t      *testing.T
	url    string
	cmd    *exec.Cmd
	exited chan struct{}

	mu     sync.Mutex
	output strings.Builder
}

func (s site) serve(args ...string) *node {
	s.t.Helper()
	n := s.launch(args...)
	n.awaitStart()
	return n
}

func (s site) launch(args ...string) *node {
	s.t.Helper()
	n := &node{t: s.t, cmd: s.command(context.Background(), append([]string{"serve"}, args...)...), exited: make(chan struct{})}
	n.cmd.Stdout, n.cmd.Stderr = n, n
	check(s.t, n.cmd.Start())
	go func() {
		_ = n.cmd.Wait()
		close(n.exited)
	}()
	s.t.Cleanup(func() {
		n.signal(syscall.SIGTERM)
		n.exitCode()
		if log := n.log(); s.t.Failed() {
			s.t.Logf("the end of a node's log:\n%s", log[max(0, len(log)-4000):])
		}
	})
	return n
}

func (n *node) awaitStart() {
	n.t.Helper()
	n.url = "http://" + n.awaitLine(`msg=serving address=(\S+)`)
}

// awaitLine gives the pattern's first group, once the node has printed it.
func (n *node) awaitLine(pattern string) string {
	n.t.Helper()
	line := regexp.MustCompile(pattern)
	Eventually(n.t, "the node prints "+pattern, func() bool { return n.hasExited() || line.MatchString(n.log()) })
	match := line.FindStringSubmatch(n.log())
	if match == nil {
		n.t.Fatalf("the node exited without printing %s", pattern)
	}
	return match[1]
}

func (n *node) Write(p []byte) (int, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.output.Write(p)
}

func (n *node) log() string {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.output.String()
}

func (n *node) signal(signal syscall.Signal) { _ = n.cmd.Process.Signal(signal) }

func (n *node) hasExited() bool {
	select {
	case <-n.exited:
		return true
	default:
		return false
	}
}

func (n *node) exitCode() int {
	n.t.Helper()
	select {
	case <-n.exited:
	case <-time.After(patience):
		n.signal(syscall.SIGKILL)
		n.t.Fatal("the node did not exit")
	}
	return n.cmd.ProcessState.ExitCode()
}

// stop demands a clean exit.
func (n *node) stop() {
	n.t.Helper()
	if n.signal(syscall.SIGTERM); n.exitCode() != 0 {
		n.t.Fatalf("the node exited with %d", n.exitCode())
	}
}

func (n *node) get(path string) Response { return Fetch(http.MethodGet, n.url+path, nil, nil) }

func (n *node) awaitReadiness(status int, text string) {
	n.t.Helper()
	Eventually(n.t, "/readyz says "+text, func() bool {
		response := n.get("/readyz")
		return response.Status == status && strings.Contains(string(response.Body), text)
	})
	if status := n.get("/healthz").Status; status != http.StatusOK {
		n.t.Fatalf("/healthz gave %d", status)
	}
}

// client reads what `org create` and `token create` print.
func (n *node) client(credentials string) *Client {
	printed := gjson.Parse(credentials)
	return &Client{T: n.t, URL: n.url, Token: printed.Get("token").Str, ID: printed.Get("userId").Str, OrganizationID: printed.Get("organizationId").Str}
}

// as is a user of another node, at this one.
func (n *node) as(user *Client) *Client {
	moved := *user
	moved.URL = n.url
	return &moved
}

// link leads to this node, as a load balancer would, whichever node made it.
func (n *node) link(url string) string { return n.url + url[strings.Index(url, "/files/"):] }
