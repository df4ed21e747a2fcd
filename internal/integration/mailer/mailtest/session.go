package mailtest

import (
	"fmt"
	"io"
	"strings"
	"unicode"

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

func (s *session) AuthMechanisms() []string {
	if s.server.options.Authority != nil {
		return []string{sasl.Plain, "XOAUTH2"}
	}
	return []string{sasl.Plain}
}

func (s *session) Auth(mechanism string) (sasl.Server, error) {
	if s.server.options.Authority != nil {
		if mechanism == "XOAUTH2" {
			return &xoauth2{session: s}, nil
		}
		const message = "Authentication unsuccessful, basic authentication is disabled."
		return nil, &smtp.SMTPError{Code: 535, EnhancedCode: smtp.EnhancedCode{5, 7, 139}, Message: message}
	}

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

func (s *session) Mail(from string, _ *smtp.MailOptions) error {
	if s.server.options.User != "" && !s.signedIn {
		return &smtp.SMTPError{Code: 530, Message: "sign in first"}
	}
	return s.check(AtSender, from)
}

// check gives the refusal at a step, if there is one. text is the address, or the header.
func (s *session) check(step Step, text string) error {
	if s.server.options.NoUTF8 && strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return &smtp.SMTPError{Code: 501, Message: "syntax error"}
	}
	return s.server.refusalAt(step)
}

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	if err := s.check(AtRecipient, to); err != nil {
		return err
	}
	if s.recipient != "" {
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
	header, _, _ := strings.Cut(string(raw), "\r\n\r\n")
	if err := s.check(AtContent, header); err != nil {
		return err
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
