package mailtest

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/emersion/go-message/mail"
)

// Message is a received e-mail, decoded as a mail program would.
type Message struct {
	To          string // the bare address that it was delivered to
	ToName      string
	Subject     string
	Text, HTML  string            // with \n line ends
	Attachments map[string][]byte // by file name
	Header      mail.Header
	Encrypted   bool // it arrived over TLS
}

// Links returns the URLs that stand on a line of their own in the text part.
func (m Message) Links() []string {
	var links []string
	for line := range strings.SplitSeq(m.Text, "\n") {
		if (strings.HasPrefix(line, "https://") || strings.HasPrefix(line, "http://")) && !strings.Contains(line, " ") {
			links = append(links, line)
		}
	}
	return links
}

func decode(raw []byte) (Message, error) {
	reader, err := mail.CreateReader(bytes.NewReader(raw))
	if err != nil {
		return Message{}, err
	}
	m := Message{Header: reader.Header, Attachments: map[string][]byte{}}
	if m.Subject, err = reader.Header.Subject(); err != nil {
		return Message{}, err
	}
	to, err := reader.Header.AddressList("To")
	if err != nil {
		return Message{}, err
	}
	if len(to) != 1 {
		return Message{}, fmt.Errorf("the To header names %d readers", len(to))
	}
	m.ToName = to[0].Name
	for {
		part, err := reader.NextPart()
		if errors.Is(err, io.EOF) {
			return m, nil
		} else if err != nil {
			return Message{}, err
		}
		if err := m.add(part); err != nil {
			return Message{}, err
		}
	}
}

func (m *Message) add(part *mail.Part) error {
	body, err := io.ReadAll(part.Body)
	if err != nil {
		return err
	}
	if attachment, ok := part.Header.(*mail.AttachmentHeader); ok {
		name, err := attachment.Filename()
		m.Attachments[name] = body
		return err
	}
	text := strings.ReplaceAll(string(body), "\r\n", "\n")
	if strings.HasPrefix(part.Header.Get("Content-Type"), "text/html") {
		m.HTML = text
	} else {
		m.Text = text
	}
	return nil
}
