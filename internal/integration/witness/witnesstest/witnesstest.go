// Package witnesstest runs a real witness, litewitness, for a test.
package witnesstest

import (
	"bufio"
	"crypto/ed25519"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/crypto/ssh"
	"golang.org/x/crypto/ssh/agent"

	"github.com/countersign-io/countersign/internal/platform/testtool"
)

const startTimeout = time.Minute

var keyPattern = regexp.MustCompile(`vkey="?([^\s"]+)`)

// Server is stopped after the test.
type Server struct {
	// Key is what the witness says that its verifier key is.
	Key string
	URL string
	// IsDown makes it answer as a proxy does whose server is gone. IsStuck makes it not answer.
	IsDown  atomic.Bool
	IsStuck atomic.Bool

	t           testing.TB
	name        string
	socket      string
	fingerprint string
	database    string
	address     atomic.Pointer[url.URL]
	stop        func()
}

// Start returns a witness with a new key, which knows no log.
func Start(t testing.TB, name string) *Server {
	t.Helper()
	s := &Server{t: t, name: name, stop: func() {}}
	s.startAgent()
	s.Forget()
	t.Cleanup(func() { s.stop() })

	proxy := &httputil.ReverseProxy{
		Rewrite:      func(r *httputil.ProxyRequest) { r.SetURL(s.address.Load()) },
		ErrorHandler: func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) },
	}
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case s.IsStuck.Load():
			_, _ = io.Copy(io.Discard, r.Body)
			<-r.Context().Done()
		case s.IsDown.Load():
			w.WriteHeader(http.StatusBadGateway)
		default:
			proxy.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(func() {
		front.CloseClientConnections()
		front.Close()
	})
	s.URL = front.URL
	return s
}

// Setting is the witness's entry in COUNTERSIGN_WITNESSES.
func (s *Server) Setting() string { return s.Key + " " + s.URL }

// Register makes the witness accept the log with this verifier key.
func (s *Server) Register(verifierKey string) {
	s.t.Helper()
	origin, _, _ := strings.Cut(verifierKey, "+")
	for _, args := range [][]string{{"add-log"}, {"add-key", "-key", verifierKey}} {
		command := exec.Command(testtool.Find(s.t, "witnessctl"), append(args, "-db", s.database, "-origin", origin)...)
		if out, err := command.CombinedOutput(); err != nil {
			s.t.Fatalf("witnessctl: %v: %s", err, out)
		}
	}
}

// Forget starts the witness again with the same key, and an empty database.
func (s *Server) Forget() {
	s.t.Helper()
	s.stop()
	s.database = filepath.Join(s.t.TempDir(), "witness.db")
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	s.check(err)
	address := listener.Addr().String()
	s.check(listener.Close())

	command := testtool.Tied(testtool.Find(s.t, "litewitness"),
		"-name", s.name, "-db", s.database, "-ssh-agent", s.socket, "-key", s.fingerprint, "-listen", address)
	stdin, err := command.StdinPipe()
	s.check(err)
	log, err := command.StderrPipe()
	s.check(err)
	s.check(command.Start())
	s.stop = func() {
		_ = stdin.Close()
		_ = command.Wait()
	}

	s.readKey(log)
	s.check(testtool.WaitUntilListening(address, startTimeout))
	s.address.Store(&url.URL{Scheme: "http", Host: address})
}

func (s *Server) readKey(log io.Reader) {
	s.t.Helper()
	for lines := bufio.NewScanner(log); lines.Scan(); {
		if match := keyPattern.FindStringSubmatch(lines.Text()); match != nil {
			s.Key = match[1]
			go func() { _, _ = io.Copy(io.Discard, log) }()
			return
		}
		if strings.Contains(lines.Text(), "level=ERROR") {
			s.t.Fatalf("litewitness: %s", lines.Text())
		}
	}
	s.t.Fatal("litewitness did not tell its key")
}

// startAgent serves an SSH agent, which is where litewitness wants its key.
func (s *Server) startAgent() {
	s.t.Helper()
	public, private, err := ed25519.GenerateKey(nil)
	s.check(err)
	sshPublic, err := ssh.NewPublicKey(public)
	s.check(err)
	s.fingerprint = ssh.FingerprintSHA256(sshPublic)
	keyring := agent.NewKeyring()
	s.check(keyring.Add(agent.AddedKey{PrivateKey: private}))

	// A test's own folder can be too long for a socket's path.
	dir, err := os.MkdirTemp("", "agent")
	s.check(err)
	s.socket = filepath.Join(dir, "socket")
	listener, err := net.Listen("unix", s.socket)
	s.check(err)
	s.t.Cleanup(func() {
		_ = listener.Close()
		_ = os.RemoveAll(dir)
	})

	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			_ = agent.ServeAgent(keyring, conn) // It ends with the witness.
			_ = conn.Close()
		}
	}()
}

func (s *Server) check(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatalf("witnesstest: %v", err)
	}
}
