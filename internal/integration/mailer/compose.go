package mailer

import (
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	netmail "net/mail"
	"regexp"
	"strings"

	gomail "github.com/wneessen/go-mail"
)

const (
	productName    = "Countersign"
	maxHeaderRunes = 200
)

var plainID = regexp.MustCompile(`^[A-Za-z0-9_-]{1,64}$`)

// compose builds the MIME message.
func compose(from *netmail.Address, m Message) (*gomail.Msg, error) {
	to, err := netmail.ParseAddress("<" + strings.TrimSpace(m.ToAddress) + ">")
	if err != nil {
		return nil, errors.New("the recipient's address is not an e-mail address")
	}
	// net/mail writes a backslash in a name that is not ASCII in a form that parsers refuse.
	to.Name = headerText(strings.ReplaceAll(m.ToName, `\`, " "))

	c, err := localize(m)
	if err != nil {
		return nil, err
	}
	page, err := c.html()
	if err != nil {
		return nil, err
	}

	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.FromMailAddress(from)
	msg.ToMailAddress(to)
	if m.ReplyTo != "" && m.Kind.takesReplies() {
		msg.ReplyToMailAddress(&netmail.Address{Address: m.ReplyTo})
	}
	msg.Subject(headerText(c.Subject))
	msg.SetMessageIDWithValue(messageID(m.ID, from))
	msg.SetGenHeader("Auto-Submitted", "auto-generated") // keeps out-of-office replies, which quote links, away
	msg.SetGenHeader(gomail.HeaderContentLang, c.Language)
	msg.SetBodyString(gomail.TypeTextPlain, c.text())
	msg.AddAlternativeString(gomail.TypeTextHTML, page)
	if len(m.Receipt) > 0 {
		msg.AttachReadSeeker("receipt.json", bytes.NewReader(m.Receipt), gomail.WithFileContentType("application/json"))
	}
	if len(m.SignedCopy) > 0 {
		msg.AttachReadSeeker("signed.pdf", bytes.NewReader(m.SignedCopy), gomail.WithFileContentType("application/pdf"))
	}
	return msg, nil
}

// headerText keeps a header within SMTP's line limit, and breaks up "=?" with an invisible joiner so that
// mail programs do not decode text that merely looks like an encoded word.
func headerText(text string) string {
	text = oneLine(text)
	if runes := []rune(text); len(runes) > maxHeaderRunes {
		text = string(runes[:maxHeaderRunes-1]) + "…"
	}
	return strings.ReplaceAll(text, "=?", "=\u2060?")
}

// messageID is the same for the same id. An id that a header cannot hold is hashed, and none gives a random one.
func messageID(id string, from *netmail.Address) string {
	atDomain := from.Address[strings.LastIndexByte(from.Address, '@'):]
	switch {
	case id == "":
		return rand.Text() + atDomain
	case plainID.MatchString(id):
		return id + atDomain
	default:
		sum := sha256.Sum256([]byte(id))
		return hex.EncodeToString(sum[:16]) + atDomain
	}
}
