// Package mailtest runs a real SMTP server on loopback and keeps what it receives.
package mailtest

import (
	"crypto/tls"
	"io"
	"log"
	"net"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/emersion/go-smtp"
)

const waitTimeout = 30 * time.Second

// Options make the server stricter than the default, which takes mail from anyone in plain text.
type Options struct {
	User        string // demanded when set, with Password
	Password    string
	TLS         *tls.Config // offered through STARTTLS when set
	ImplicitTLS bool        // speak TLS from the first byte instead
	NoUTF8      bool        // lack SMTPUTF8, and refuse an envelope or a header that is not ASCII
	Authority   *Authority  // take its tokens for User by XOAUTH2, and as Microsoft 365 does, no password
	Discards    bool        // keep no message, so that a benchmark's memory is the product's
}

// Server is a running SMTP server. It stops when its test ends.
type Server struct {
	URL string // such as smtp://127.0.0.1:2525, without credentials

	options Options

	mu       sync.Mutex
	messages []Message
	arrived  chan struct{} // closed and replaced for each message
	refusal  Refusal
	refused  int
	signIns  int
}

// Start starts a server that accepts everything.
func Start(t testing.TB) *Server {
	t.Helper()
	return StartWith(t, Options{})
}

// StartWith starts a server with TLS or a password.
func StartWith(t testing.TB, options Options) *Server {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatalf("mailtest: %v", err)
	}
	s := &Server{URL: "smtp://" + listener.Addr().String(), options: options, arrived: make(chan struct{})}

	server := smtp.NewServer(smtp.BackendFunc(func(conn *smtp.Conn) (smtp.Session, error) {
		return &session{server: s, conn: conn}, nil
	}))
	server.Domain = "localhost"
	server.AllowInsecureAuth = true
	server.EnableSMTPUTF8 = !options.NoUTF8
	server.MaxLineLength = 1000
	if options.Authority != nil {
		server.MaxLineLength = 12288 // RFC 4954, section 4
	}
	server.ErrorLog = log.New(io.Discard, "", 0)
	server.TLSConfig = options.TLS
	if options.ImplicitTLS {
		s.URL = "smtps://" + listener.Addr().String()
		listener = tls.NewListener(listener, options.TLS)
	}

	var serving sync.WaitGroup
	serving.Go(func() { _ = server.Serve(listener) })
	t.Cleanup(func() {
		_ = listener.Close() // Close below misses a listener that Serve has not registered yet
		serving.Wait()
		_ = server.Close()
	})
	return s
}

// Messages returns what has been accepted, oldest first.
func (s *Server) Messages() []Message {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.messages)
}

// Wait returns the oldest message that matches, waiting for one if need be. It fails the test after 30 seconds.
func (s *Server) Wait(t testing.TB, matches func(Message) bool) Message {
	t.Helper()
	timeout := time.After(waitTimeout)
	for {
		s.mu.Lock()
		messages := s.messages
		arrived := s.arrived
		s.mu.Unlock()

		if i := slices.IndexFunc(messages, matches); i >= 0 {
			return messages[i]
		}
		select {
		case <-arrived:
		case <-timeout:
			for _, m := range messages {
				t.Logf("mailtest: received %q for %s", m.Subject, m.To)
			}
			t.Fatalf("mailtest: no matching message within %v", waitTimeout)
		}
	}
}

// Refuse answers every recipient with an SMTP code from now on, such as 451 or 550. Zero accepts again.
func (s *Server) Refuse(code int) {
	if code == 0 {
		s.RefuseWith(Refusal{})
		return
	}
	s.RefuseWith(Refusal{Step: AtRecipient, Code: code, Text: "recipient refused"})
}

// SignIns counts the passwords that the server was sent, right or wrong.
func (s *Server) SignIns() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.signIns
}

func (s *Server) addMessage(m Message) {
	if s.options.Discards {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.messages = append(s.messages, m)
	close(s.arrived)
	s.arrived = make(chan struct{})
}
