package mailer

import (
	"context"
	"crypto/tls"
	"fmt"
	"net"
	netmail "net/mail"
	"strconv"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"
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
}

// NewSender checks its settings and connects to nothing.
//
// smtpURL is smtp://[user:password@]host[:port], which uses STARTTLS when it is offered and demands it before sending a
// password to another machine, or smtps://, which starts with TLS. The port defaults to 465 for smtps, 587 with a
// password, and 25. An empty from means the user name if that is an address, and otherwise countersign@localhost.
func NewSender(smtpURL, from string) (*Sender, error) {
	r, err := parseRelay(smtpURL)
	if err != nil {
		return nil, err
	}
	fromAddress, err := parseFrom(from, r.user)
	if err != nil {
		return nil, err
	}
	return &Sender{
		relay:   r,
		address: net.JoinHostPort(r.host, strconv.Itoa(r.port)),
		tls:     r.tlsConfig(),
		from:    fromAddress,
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
	msg, err := compose(s.from, m)
	if err != nil {
		return &sendError{text: err.Error(), permanent: true}
	}

	ctx, cancel := context.WithTimeout(ctx, sendTimeout)
	defer cancel()
	err = s.deliver(ctx, msg)
	switch {
	case err == nil, msg.IsDelivered(): // a failed goodbye must not cause a second copy
		return nil
	case ctx.Err() != nil:
		return fmt.Errorf("gave up waiting for the mail server: %w", ctx.Err())
	}
	secrets := append(m.links(), s.relay.passwordForms()...)
	return smtpError(err, secrets)
}

// deliver ties the connection to ctx: go-mail heeds a context only while dialling, and leaves the connection open
// when the greeting or signing in fails. Its errors are not wrapped: go-mail names the step, and administrators
// read them.
func (s *Sender) deliver(ctx context.Context, msg *gomail.Msg) error {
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

	options := append(s.relay.options(),
		gomail.WithDialContextFunc(dial),
		gomail.WithTLSConfig(s.tls),
		gomail.WithTimeout(stepTimeout),
		gomail.WithoutNoop(),
		gomail.WithoutRset(),
	)
	client, err := gomail.NewClient(s.relay.host, options...)
	if err != nil {
		return err
	}
	return client.DialAndSendWithContext(ctx, msg)
}
