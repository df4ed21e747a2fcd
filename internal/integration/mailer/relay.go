package mailer

import (
	"cmp"
	"crypto/tls"
	"errors"
	"net/netip"
	"net/url"
	"strconv"
	"strings"

	gomail "github.com/wneessen/go-mail"
)

// relay is the SMTP server that takes our mail.
type relay struct {
	host        string
	port        int
	implicitTLS bool
	loopback    bool
	user        string
	password    string
	usesOAuth   bool
}

// parseRelay never quotes the URL, nor the error of url.Parse, since both show the password.
func parseRelay(smtpURL string, usesOAuth bool) (relay, error) {
	const hint = "; percent-encode special characters in the user name and password"
	u, err := url.Parse(strings.TrimSpace(smtpURL))
	switch {
	case err != nil:
		return relay{}, errors.New("the SMTP URL is malformed" + hint)
	case u.Scheme != "smtp" && u.Scheme != "smtps":
		return relay{}, errors.New("the SMTP URL must start with smtp:// or smtps://")
	case u.Hostname() == "":
		return relay{}, errors.New("the SMTP URL has no host")
	case strings.Trim(u.Path, "/") != "" || u.RawQuery != "" || u.Fragment != "":
		return relay{}, errors.New("the SMTP URL must end after its host and port" + hint)
	}

	password, _ := u.User.Password()
	r := relay{
		host:        u.Hostname(),
		implicitTLS: u.Scheme == "smtps",
		loopback:    isLoopback(u.Hostname()),
		user:        u.User.Username(),
		password:    password,
		usesOAuth:   usesOAuth,
	}
	if usesOAuth && (r.user == "" || r.password != "") {
		return relay{}, errors.New("with OAuth, the SMTP URL needs the mailbox as its user name, and no password")
	}
	if !usesOAuth && (r.user == "") != (r.password == "") {
		return relay{}, errors.New("the SMTP URL needs both a user name and a password, or neither")
	}

	port, err := strconv.ParseUint(cmp.Or(u.Port(), r.defaultPort()), 10, 16)
	if err != nil || port == 0 {
		return relay{}, errors.New("the SMTP URL's port must be from 1 to 65535")
	}
	r.port = int(port)
	return r, nil
}

func isLoopback(host string) bool {
	if strings.EqualFold(host, "localhost") {
		return true
	}
	addr, err := netip.ParseAddr(host)
	return err == nil && addr.IsLoopback()
}

func (r relay) defaultPort() string {
	switch {
	case r.implicitTLS:
		return "465"
	case r.user != "":
		return "587"
	}
	return "25"
}

func (r relay) tlsConfig() *tls.Config {
	return &tls.Config{
		ServerName: r.host,
		MinVersion: tls.VersionTLS12,
		// A mail server on this machine usually offers STARTTLS with a self-signed certificate.
		// Plain text would be accepted there, so checking it would protect nothing.
		InsecureSkipVerify: r.loopback && !r.implicitTLS, //nolint:gosec // See above.
	}
}

// options takes the password, or with OAuth the access token.
func (r relay) options(password string) []gomail.Option {
	options := []gomail.Option{gomail.WithPort(r.port)}
	switch {
	case r.implicitTLS:
		options = append(options, gomail.WithSSL())
	case r.user != "" && !r.loopback:
		options = append(options, gomail.WithTLSPolicy(gomail.TLSMandatory))
	default:
		options = append(options, gomail.WithTLSPolicy(gomail.TLSOpportunistic))
	}

	if r.user == "" {
		return options
	}

	// The policy above is what protects the password, so the mechanisms need not insist on TLS themselves.
	mechanism := gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlainNoEnc, gomail.SMTPAuthLoginNoEnc)
	if r.usesOAuth {
		mechanism = gomail.WithSMTPAuth(gomail.SMTPAuthXOAUTH2)
	}
	return append(options, gomail.WithUsername(r.user), gomail.WithPassword(password), mechanism)
}
