package mailer

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

func newSender(t *testing.T, smtpURL string) *Sender {
	t.Helper()
	sender, err := NewSender(smtpURL, "Casa Azul <sign@example.org>", OAuth{})
	if err != nil {
		t.Fatal(err)
	}
	return sender
}

// certificate borrows httptest's, which is for example.com.
func certificate() (*tls.Config, *x509.CertPool) {
	server := httptest.NewTLSServer(nil)
	defer server.Close()
	roots := x509.NewCertPool()
	roots.AddCert(server.Certificate())
	return &tls.Config{Certificates: server.TLS.Certificates}, roots
}

func TestSettings(t *testing.T) {
	for smtpURL, want := range map[string]string{
		"smtp://example.org":                          "example.org:25 countersign@localhost",
		"smtp://me%40example.org:hunter2@example.org": "example.org:587 me@example.org",
		"smtps://me:hunter2@example.org/":             "example.org:465 countersign@localhost",
		"smtp://[::1]:2525":                           "[::1]:2525 countersign@localhost",
	} {
		s, err := NewSender(smtpURL, "", OAuth{})
		if err != nil || s.address+" "+s.from.Address != want {
			t.Errorf("%s gave %+v, %v", smtpURL, s, err)
		}
	}
	for smtpURL, cause := range map[string]string{
		"":                                    "smtp://",
		"https://me:hunter2@example.org":      "smtp://",
		"smtp://me:hunter2@":                  "no host",
		"smtp://me:hunter2%@example.org":      "percent-encode",
		"smtp://me:hunter2/x@example.org":     "percent-encode",
		"smtp://me:25#hunter2@example.org":    "percent-encode",
		"smtp://hunter2@example.org":          "both",
		"smtp://me:hunter2@example.org:99999": "port",
	} {
		_, err := NewSender(smtpURL, "", OAuth{})
		if err == nil || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s gave %v", smtpURL, err)
		}
	}
	if _, err := NewSender("smtp://example.org", "nobody", OAuth{}); err == nil {
		t.Error("a sender without an address was accepted")
	}
}

func TestTLSAndPasswords(t *testing.T) {
	config, roots := certificate()
	open := mailtest.Options{TLS: config}
	plain := mailtest.Options{User: "me", Password: "p@ss/word"}
	startTLS := plain
	implicit := plain
	startTLS.TLS = config
	implicit.TLS = config
	implicit.ImplicitTLS = true
	const login = "me:p%40ss%2Fword@"

	for name, tc := range map[string]struct {
		server  mailtest.Options
		url     string
		fails   string
		signIns int
	}{
		"STARTTLS when offered":        {open, "smtp://example.com", "", 0},
		"no TLS, no password":          {mailtest.Options{}, "smtp://example.com", "", 0},
		"password after STARTTLS":      {startTLS, "smtp://" + login + "example.com", "", 1},
		"password over smtps":          {implicit, "smtps://" + login + "example.com", "", 1},
		"plain password on loopback":   {plain, "smtp://" + login + "127.0.0.1", "", 1},
		"any certificate on loopback":  {startTLS, "smtp://" + login + "localhost", "", 1},
		"no plain password elsewhere":  {plain, "smtp://" + login + "example.com", "STARTTLS", 0},
		"wrong certificate":            {startTLS, "smtp://" + login + "other.test", "certificate", 0},
		"wrong certificate over smtps": {implicit, "smtps://" + login + "other.test", "certificate", 0},
		"wrong password":               {startTLS, "smtp://me:hunter2@example.com", "535", 1},
		"missing password":             {startTLS, "smtp://example.com", "530", 0},
	} {
		t.Run(name, func(t *testing.T) {
			server := mailtest.StartWith(t, tc.server)
			sender := newSender(t, tc.url)
			// Whatever host the URL names, the connection goes to the test's own server.
			_, sender.address, _ = strings.Cut(server.URL, "://")
			sender.tls.RootCAs = roots
			err := sender.Send(t.Context(), sampleMessage(Completed))
			if server.SignIns() != tc.signIns {
				t.Errorf("the password was sent %d times", server.SignIns())
			}
			if tc.fails == "" {
				if err != nil || server.Messages()[0].Encrypted != (tc.server.TLS != nil) {
					t.Errorf("got %v, or TLS was not used when offered", err)
				}
				return
			}
			if err == nil || !strings.Contains(err.Error(), tc.fails) {
				t.Fatalf("got %v, want %q", err, tc.fails)
			}
			if strings.Contains(err.Error(), "hunter2") || IsPermanent(err) {
				t.Errorf("%v shows the password, or is permanent", err)
			}
		})
	}
}

func TestRefusals(t *testing.T) {
	server := mailtest.Start(t)
	sender := newSender(t, server.URL)
	for code, permanent := range map[int]bool{421: false, 451: false, 530: false, 550: true, 553: true} {
		server.Refuse(code)
		err := sender.Send(t.Context(), sampleMessage(Completed))
		wrapped := fmt.Errorf("wrapped: %w", err)
		if err == nil || !strings.Contains(err.Error(), fmt.Sprint(code)) || IsPermanent(wrapped) != permanent {
			t.Errorf("%d gave %v", code, err)
		}
	}
	server.Refuse(0)
	if err := sender.Send(t.Context(), sampleMessage(Completed)); err != nil || len(server.Messages()) != 1 {
		t.Errorf("got %v and %d messages", err, len(server.Messages()))
	}
}

func TestMalformedMessagesFailForGood(t *testing.T) {
	server := mailtest.Start(t)
	for i, corrupt := range []func(*Message){
		func(m *Message) { m.Kind = "postcard" },
		func(m *Message) { m.ToAddress = "" },
		func(m *Message) { m.ToAddress = "a@example.org>, <b@example.org" },
		func(m *Message) { m.ToAddress = "a@example.org\r\nRCPT TO:<b@example.org>" },
		func(m *Message) { m.Deadline = "2030-02-30" },
		func(m *Message) { m.URL = "javascript:alert(1)" },
		func(m *Message) { m.Accounts = nil },
		func(m *Message) { m.Accounts[0].URL = "" },
	} {
		m := sampleMessage(SignInLink)
		corrupt(&m)
		if err := newSender(t, server.URL).Send(t.Context(), m); !IsPermanent(err) {
			t.Errorf("case %d gave %v", i, err)
		}
	}
	if len(server.Messages()) != 0 {
		t.Error("a malformed message was sent")
	}
}

// scriptedServer serves one connection with a function, and returns the URL to reach it.
func scriptedServer(t *testing.T, serve func(net.Conn)) string {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		if conn, err := listener.Accept(); err == nil {
			serve(conn)
			_, _ = io.Copy(io.Discard, conn) // ends only if the client hangs up
			_ = conn.Close()
		}
	}()
	t.Cleanup(func() {
		_ = listener.Close()
		<-done
	})
	return "smtp://" + listener.Addr().String()
}

func replyWith(replies ...string) func(net.Conn) {
	return func(conn net.Conn) { _, _ = io.WriteString(conn, strings.Join(replies, "\r\n")+"\r\n") }
}

func TestASilentServerIsLeftWhenTheContextEnds(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := newSender(t, scriptedServer(t, func(net.Conn) { cancel() })).Send(ctx, sampleMessage(Completed))
	if !errors.Is(err, context.Canceled) || IsPermanent(err) {
		t.Errorf("got %v", err)
	}
}

func TestAFailedGoodbyeIsStillADelivery(t *testing.T) {
	replies := replyWith("220 hi", "250 hi", "250 from", "250 to", "354 go on", "250 queued", "421 going down")
	url := scriptedServer(t, replies)
	if err := newSender(t, url).Send(t.Context(), sampleMessage(Completed)); err != nil {
		t.Error(err)
	}
}

func TestAQuotedLinkIsHidden(t *testing.T) {
	replies := replyWith("220 hi", "250 hi", "250 from", "250 to", "354 go on", "554 spam: "+longURL, "221 bye")
	url := scriptedServer(t, replies)
	err := newSender(t, url).Send(t.Context(), sampleMessage(SignInLink))
	if !IsPermanent(err) || !strings.Contains(err.Error(), "spam: [hidden]") {
		t.Errorf("got %v", err)
	}
}
