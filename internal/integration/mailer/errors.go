package mailer

import (
	"encoding/base64"
	"errors"
	"io"
	"net"
	"net/textproto"
	"regexp"
	"strings"

	gomail "github.com/wneessen/go-mail"
)

const (
	maxErrorRunes    = 500
	codeAuthRequired = 530
	codeTooLarge     = 552
)

// fault says whose doing a failure is, and so what would cure it.
type fault int

const (
	// passingFault needs only another try.
	passingFault fault = iota
	// messageFault is about this message or its recipient, for good.
	messageFault
	// senderFault would meet any message, until time passes or the operator acts.
	senderFault
)

// sendError keeps the text of its cause only, so that unwrapping cannot reveal what was hidden.
type sendError struct {
	text  string
	fault fault
}

func (e *sendError) Error() string { return e.text }

// IsPermanent reports whether sending the same message again is pointless: it is malformed, or the server refused its
// recipient or content for good.
func IsPermanent(err error) bool { return faultOf(err) == messageFault }

// IsAboutSender reports whether every other message would fail too: for a wrong password, certificate or sender, or a
// limit of the account. The message will go through once that is put right, or has passed.
func IsAboutSender(err error) bool { return faultOf(err) == senderFault }

func faultOf(err error) fault {
	if sendErr, ok := errors.AsType[*sendError](err); ok {
		return sendErr.fault
	}
	return passingFault
}

// smtpError hides secrets because servers quote what they dislike.
func smtpError(err error, f fault, secrets []string) error {
	text := replyOf(err)
	for _, secret := range secrets {
		text = strings.ReplaceAll(text, secret, "[hidden]")
	}
	runes := []rune(oneLine(text))
	return &sendError{text: "mail server: " + string(runes[:min(len(runes), maxErrorRunes)]), fault: f}
}

// replyOf leaves out the recipient and the message's id, which go-mail appends to what the server said.
func replyOf(err error) string {
	reply, _, _ := strings.Cut(err.Error(), ", affected ")
	return reply
}

// connectingFault is for a failure before the message was named. Unless the network failed, it is about us.
func connectingFault(err error) fault {
	if _, isReply := errors.AsType[*textproto.Error](err); isReply {
		return senderFault
	}
	_, isNetworkError := errors.AsType[net.Error](err)
	if isNetworkError || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return passingFault
	}
	return senderFault
}

var (
	// aboutSender finds the refusals of the sender that come only after the recipient or the content, and so look like
	// theirs. One that might be about a single recipient must not be here, since it would hold up all mail.
	aboutSender = regexp.MustCompile(`(?i)` + strings.Join([]string{
		// Gmail's daily limit.
		`\b5\.4\.5\b`,
		// A bad sender's address, which Microsoft also says of an account that it has blocked.
		`\b5\.1\.[78]\b`,
		// Microsoft: no right to send as that address, the account's limit, and the tenant's limits and blocks.
		`SendAsDenied|SubmissionQuotaExceeded|OutboundSpamException`,
		`\b5\.2\.252\b|\b5\.7\.(60|232|233|705|708|750)\b`,
		// Postfix, SendGrid, and the limits of Gmail's relay, Amazon SES and others.
		`sender address rejected|verified sender identity`,
		`\b(sending|relay) (limit|quota|rate) exceeded|daily message quota exceeded`,
	}, "|"))
	// quoted finds addresses and links, which are other people's text.
	quoted = regexp.MustCompile(`\S*(@|://)\S*`)
)

// sendingFault is for a failure of the message itself.
func sendingFault(err error) fault {
	refusal, ok := errors.AsType[*gomail.SendError](err)
	if !ok || refusal.ErrorCode() == 0 {
		return passingFault
	}

	code := refusal.ErrorCode()
	isFromRefused := refusal.Reason == gomail.ErrSMTPMailFrom && code != codeTooLarge
	switch {
	case isFromRefused || code == codeAuthRequired || aboutSender.MatchString(quoted.ReplaceAllString(replyOf(err), "")):
		return senderFault
	case code >= 500:
		return messageFault
	default:
		return passingFault
	}
}

// secretForms lists a password or token as AUTH PLAIN, LOGIN and XOAUTH2 send it, and as it is.
func secretForms(user, secret string) []string {
	if secret == "" {
		return nil
	}
	encode := base64.StdEncoding.EncodeToString
	return []string{
		encode([]byte("\x00" + user + "\x00" + secret)),
		encode([]byte(secret)),
		encode([]byte("user=" + user + "\x01auth=Bearer " + secret + "\x01\x01")),
		secret,
	}
}
