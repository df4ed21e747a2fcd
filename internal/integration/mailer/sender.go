package mailer

import (
	"cmp"
	"context"
	"crypto/tls"
	"fmt"
	"net"
	netmail "net/mail"
	"slices"
	"strconv"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"
)

const (
	stepTimeout = 20 * time.Second // to connect and sign in, and again to hand over the message
	sendTimeout = 45 * time.Second
)

// Sender sends mail through one SMTP server. It is safe for concurrent use.
type Sender struct {
	relay   relay
	address string
	tls     *tls.Config
	from    *netmail.Address
	// tokens is nil without OAuth.
	tokens *tokenSource
}

// NewSender checks its settings and connects to nothing.
//
// smtpURL is smtp://[user:password@]host[:port], which uses STARTTLS when it is offered and demands it before sending a
// password to another machine, or smtps://, which starts with TLS. The port defaults to 465 for smtps, 587 with a
// password, and 25. An empty from means the user name if that is an address, and otherwise countersign@localhost.
// With OAuth, the URL has the mailbox as its user, and no password.
func NewSender(smtpURL, from string, oauth OAuth) (*Sender, error) {
	var tokens *tokenSource
	if oauth != (OAuth{}) {
		if err := oauth.check(); err != nil {
			return nil, err
		}
		tokens = &tokenSource{settings: oauth}
	}
	r, err := parseRelay(smtpURL, tokens != nil)
	if err != nil {
		return nil, err
	}
	fromAddress, err := parseFrom(from, r.user)
	if err != nil {
		return nil, err
	}
	fromAddress.Address, err = withASCIIDomain(fromAddress.Address)
	if err != nil {
		return nil, fmt.Errorf("the sender: %w", err)
	}
	return &Sender{
		relay:   r,
		address: net.JoinHostPort(r.host, strconv.Itoa(r.port)),
		tls:     r.tlsConfig(),
		from:    fromAddress,
		tokens:  tokens,
	}, nil
}

func parseFrom(from, user string) (*netmail.Address, error) {
	if strings.TrimSpace(from) == "" {
		return defaultFrom(user), nil
	}
	address, err := netmail.ParseAddress(from)
	if err != nil {
		return nil, fmt.Errorf("the sender %q is not like `Name <name@example.org>`: %w", from, err)
	}
	return address, nil
}

func defaultFrom(user string) *netmail.Address {
	from := &netmail.Address{Name: productName, Address: "countersign@localhost"}
	if own, err := netmail.ParseAddress(user); err == nil {
		from.Address = own.Address
	}
	return from
}

// Send returns nil once the server has accepted the message. It gives up when ctx ends, or after 45 seconds.
// Its errors show neither the password nor the message's links.
func (s *Sender) Send(ctx context.Context, m Message) error {
	var err error
	m.ToAddress, err = withASCIIDomain(m.ToAddress)
	if err != nil {
		return &sendError{text: "the recipient's address: " + err.Error(), fault: messageFault}
	}
	m.ReplyTo, _ = withASCIIDomain(m.ReplyTo) // One that leads nowhere is left out.

	return s.deliver(ctx, m.ToAddress, m.links(), func(takesUTF8 bool) (*gomail.Msg, error) {
		if !takesUTF8 && !isASCII(m.ReplyTo) {
			m.ReplyTo = ""
		}
		return compose(s.from, m)
	})
}

// SendTest sends a mail that shows the operator that the settings work, and gives its recipient. Without one, it goes
// to the sender.
func (s *Sender) SendTest(ctx context.Context, to string) (string, error) {
	to, err := withASCIIDomain(cmp.Or(to, s.from.Address))
	if err != nil {
		return "", err
	}
	return to, s.deliver(ctx, to, nil, func(bool) (*gomail.Msg, error) {
		msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
		msg.FromMailAddress(s.from)
		msg.Subject(productName + " can send mail")
		msg.SetMessageIDWithValue(messageID("", s.from))
		msg.SetBodyString(gomail.TypeTextPlain, "This is a test by `countersign doctor`. There is nothing to do.\n")
		return msg, msg.To(to)
	})
}

// deliver has the message written once it is known what the server takes. The errors of go-mail are not wrapped: they
// name the step, and administrators read them.
func (s *Sender) deliver(
	ctx context.Context, to string, secrets []string, write func(takesUTF8 bool) (*gomail.Msg, error),
) error {
	ctx, cancel := context.WithTimeout(ctx, sendTimeout)
	defer cancel()

	password, err := s.password(ctx)
	if err != nil {
		return err
	}
	failure := func(err error, f fault) error {
		if ctx.Err() != nil {
			return fmt.Errorf("gave up waiting for the mail server: %w", ctx.Err())
		}
		return smtpError(err, f, slices.Concat(secrets, secretForms(s.relay.user, password)))
	}

	client, session, err := s.connect(ctx, password)
	if err != nil {
		return failure(err, connectingFault(err))
	}
	// A failed goodbye must not cause a second copy.
	defer func() { _ = client.CloseWithSMTPClient(session) }()

	takesUTF8, _ := session.Extension("SMTPUTF8")
	msg, err := write(takesUTF8)
	if err != nil {
		return &sendError{text: err.Error(), fault: messageFault}
	}
	if err := checkWithoutUTF8(s.from.Address, to); err != nil && !takesUTF8 {
		return err
	}
	if err := client.SendWithSMTPClient(session, msg); err != nil && !msg.IsDelivered() {
		return failure(err, sendingFault(err))
	}
	return nil
}

// password is the access token, with OAuth.
func (s *Sender) password(ctx context.Context) (string, error) {
	if s.tokens == nil {
		return s.relay.password, nil
	}
	return s.tokens.get(ctx)
}

// connect signs in, and ties the connection to ctx: go-mail heeds a context only while dialling, and leaves the
// connection open when the greeting or signing in fails.
func (s *Sender) connect(ctx context.Context, password string) (*gomail.Client, *smtp.Client, error) {
	dial := func(dialCtx context.Context, network, _ string) (net.Conn, error) {
		conn, err := new(net.Dialer).DialContext(dialCtx, network, s.address)
		if err != nil {
			return nil, err
		}
		context.AfterFunc(ctx, func() { _ = conn.Close() })
		if s.relay.implicitTLS {
			return tls.Client(conn, s.tls), nil
		}
		return conn, nil
	}

	options := append(s.relay.options(password),
		gomail.WithDialContextFunc(dial),
		gomail.WithTLSConfig(s.tls),
		gomail.WithTimeout(stepTimeout),
		gomail.WithoutNoop(),
		gomail.WithoutRset(),
	)
	client, err := gomail.NewClient(s.relay.host, options...)
	if err != nil {
		return nil, nil, err
	}
	session, err := client.DialToSMTPClientWithContext(ctx)
	if err != nil {
		if s.tokens != nil && connectingFault(err) == senderFault {
			s.tokens.forget()
		}
		return nil, nil, err
	}
	return client, session, nil
}
