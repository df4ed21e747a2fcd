package mailer

import (
	"encoding/base64"
	"errors"
	"strings"

	gomail "github.com/wneessen/go-mail"
)

const (
	maxErrorRunes   = 500
	codeSignInFirst = 530
)

// failure keeps the text of its cause only, so that unwrapping cannot reveal what was hidden.
type failure struct {
	text      string
	permanent bool
}

func (f *failure) Error() string { return f.text }

// IsPermanent reports whether sending the same message again is pointless: it is malformed, or the server refused its
// recipient or content for good. A wrong password, certificate or sender is not permanent, because the message will
// go through once the operator has put that right.
func IsPermanent(err error) bool {
	f, ok := errors.AsType[*failure](err)
	return ok && f.permanent
}

// smtpFailure hides secrets because servers quote what they dislike.
func smtpFailure(err error, secrets []string) error {
	text := err.Error()
	for _, secret := range secrets {
		text = strings.ReplaceAll(text, secret, "[hidden]")
	}
	runes := []rune(oneLine(text))
	refusal, ok := errors.AsType[*gomail.SendError](err)
	return &failure{
		text: "mail server: " + string(runes[:min(len(runes), maxErrorRunes)]),
		permanent: ok && refusal.Reason != gomail.ErrSMTPMailFrom &&
			refusal.ErrorCode() >= 500 && refusal.ErrorCode() != codeSignInFirst,
	}
}

// passwordForms lists the password as AUTH PLAIN and AUTH LOGIN send it, and as it is.
func (r relay) passwordForms() []string {
	if r.password == "" {
		return nil
	}
	encode := base64.StdEncoding.EncodeToString
	return []string{encode([]byte("\x00" + r.user + "\x00" + r.password)), encode([]byte(r.password)), r.password}
}
