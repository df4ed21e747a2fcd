package e2e_test

import (
	"context"
	"net/http"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// node is a running `countersign serve`.
type node struct {
	t      *testing.T
	url    string
	cmd    *exec.Cmd
	exited chan struct{}

	mu     sync.Mutex
	output strings.Builder
}

func (s installation) serve(args ...string) *node {
	s.t.Helper()
	n := s.launch(args...)
	n.awaitStart()
	return n
}

func (s installation) launch(args ...string) *node {
	s.t.Helper()
	cmd := s.command(context.Background(), append([]string{"serve"}, args...)...)
	n := &node{t: s.t, cmd: cmd, exited: make(chan struct{})}
	n.cmd.Stdout = n
	n.cmd.Stderr = n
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
	case <-time.After(waitTimeout):
		n.signal(syscall.SIGKILL)
		n.t.Fatal("the node did not exit")
	}
	return n.cmd.ProcessState.ExitCode()
}

// stop requires a clean exit.
func (n *node) stop() {
	n.t.Helper()
	n.signal(syscall.SIGTERM)
	if code := n.exitCode(); code != 0 {
		n.t.Fatalf("the node exited with %d", code)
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
	return &Client{
		T:              n.t,
		URL:            n.url,
		Token:          printed.Get("token").Str,
		ID:             printed.Get("userId").Str,
		OrganizationID: printed.Get("organizationId").Str,
	}
}

// as is a user of another node, at this one.
func (n *node) as(user *Client) *Client {
	moved := *user
	moved.URL = n.url
	return &moved
}

// link leads to this node, as a load balancer would, whichever node made it.
func (n *node) link(url string) string {
	_, token, _ := strings.Cut(url, "/files/")
	return n.url + "/files/" + token
}
