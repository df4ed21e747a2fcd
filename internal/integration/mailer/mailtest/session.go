package mailtest

import (
	"fmt"
	"io"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
)

// session is one client's conversation with the server.
type session struct {
	server    *Server
	conn      *smtp.Conn
	signedIn  bool
	recipient string
}

func (s *session) AuthMechanisms() []string { return []string{sasl.Plain} }

func (s *session) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, password string) error {
		s.server.mu.Lock()
		s.server.signIns++
		s.server.mu.Unlock()

		if user != s.server.options.User || password != s.server.options.Password {
			// Quoting the password, as a careless server might, lets tests see that a client hides it.
			return &smtp.SMTPError{Code: 535, Message: "wrong password " + password}
		}
		s.signedIn = true
		return nil
	}), nil
}

func (s *session) Mail(string, *smtp.MailOptions) error {
	if s.server.options.User != "" && !s.signedIn {
		return &smtp.SMTPError{Code: 530, Message: "sign in first"}
	}
	return nil
}

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	s.server.mu.Lock()
	defer s.server.mu.Unlock()
	switch {
	case s.server.refusalCode != 0:
		return &smtp.SMTPError{Code: s.server.refusalCode, Message: "recipient refused"}
	case s.recipient != "":
		return &smtp.SMTPError{Code: 452, Message: "one recipient for each message"}
	}
	s.recipient = to
	return nil
}

func (s *session) Data(r io.Reader) error {
	raw, err := io.ReadAll(r)
	if err != nil {
		return fmt.Errorf("read message: %w", err)
	}
	m, err := decode(raw)
	if err != nil {
		return fmt.Errorf("malformed message: %w", err)
	}

	m.To = s.recipient
	_, m.Encrypted = s.conn.TLSConnectionState()
	s.server.addMessage(m)
	return nil
}

func (s *session) Reset() { s.recipient = "" }

func (s *session) Logout() error { return nil }
