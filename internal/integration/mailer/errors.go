package mailer

import (
	"encoding/base64"
	"errors"
	"strings"

	gomail "github.com/wneessen/go-mail"
)

const (
	maxErrorRunes    = 500
	codeAuthRequired = 530
)

// sendError keeps the text of its cause only, so that unwrapping cannot reveal what was hidden.
type sendError struct {
	text      string
	permanent bool
}

func (e *sendError) Error() string { return e.text }

// IsPermanent reports whether sending the same message again is pointless: it is malformed, or the server refused its
// recipient or content for good. A wrong password, certificate or sender is not permanent, because the message will
// go through once the operator has put that right.
func IsPermanent(err error) bool {
	sendErr, ok := errors.AsType[*sendError](err)
	return ok && sendErr.permanent
}

// smtpError hides secrets because servers quote what they dislike.
func smtpError(err error, secrets []string) error {
	text := err.Error()
	for _, secret := range secrets {
		text = strings.ReplaceAll(text, secret, "[hidden]")
	}
	runes := []rune(oneLine(text))
	return &sendError{
		text:      "mail server: " + string(runes[:min(len(runes), maxErrorRunes)]),
		permanent: isPermanentRefusal(err),
	}
}

func isPermanentRefusal(err error) bool {
	refusal, ok := errors.AsType[*gomail.SendError](err)
	if !ok {
		return false
	}
	isAboutSettings := refusal.Reason == gomail.ErrSMTPMailFrom || refusal.ErrorCode() == codeAuthRequired
	return refusal.ErrorCode() >= 500 && !isAboutSettings
}

// passwordForms lists the password as AUTH PLAIN and AUTH LOGIN send it, and as it is.
func (r relay) passwordForms() []string {
	if r.password == "" {
		return nil
	}
	encode := base64.StdEncoding.EncodeToString
	authPlain := encode([]byte("\x00" + r.user + "\x00" + r.password))
	authLogin := encode([]byte(r.password))
	return []string{authPlain, authLogin, r.password}
}
