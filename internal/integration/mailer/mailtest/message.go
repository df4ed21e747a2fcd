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
	Text        string            // with \n line ends
	HTML        string            // with \n line ends
	Attachments map[string][]byte // by file name
	Header      mail.Header
	Encrypted   bool // it arrived over TLS
}

// Links returns the URLs that stand on a line of their own in the text part.
func (m Message) Links() []string {
	var links []string
	for line := range strings.SplitSeq(m.Text, "\n") {
		isURL := strings.HasPrefix(line, "https://") || strings.HasPrefix(line, "http://")
		if isURL && !strings.Contains(line, " ") {
			links = append(links, line)
		}
	}
	return links
}

func decode(raw []byte) (Message, error) {
	reader, err := mail.CreateReader(bytes.NewReader(raw))
	if err != nil {
		return Message{}, fmt.Errorf("read header: %w", err)
	}
	subject, err := reader.Header.Subject()
	if err != nil {
		return Message{}, fmt.Errorf("decode Subject: %w", err)
	}
	to, err := reader.Header.AddressList("To")
	if err != nil {
		return Message{}, fmt.Errorf("decode To: %w", err)
	}
	if len(to) != 1 {
		return Message{}, fmt.Errorf("the To header names %d recipients", len(to))
	}

	m := Message{ToName: to[0].Name, Subject: subject, Header: reader.Header, Attachments: map[string][]byte{}}
	for {
		part, err := reader.NextPart()
		if errors.Is(err, io.EOF) {
			return m, nil
		}
		if err != nil {
			return Message{}, fmt.Errorf("find next part: %w", err)
		}
		if err := m.addPart(part); err != nil {
			return Message{}, err
		}
	}
}

func (m *Message) addPart(part *mail.Part) error {
	body, err := io.ReadAll(part.Body)
	if err != nil {
		return fmt.Errorf("read part: %w", err)
	}

	if attachment, ok := part.Header.(*mail.AttachmentHeader); ok {
		name, err := attachment.Filename()
		if err != nil {
			return fmt.Errorf("decode attachment's name: %w", err)
		}
		m.Attachments[name] = body
		return nil
	}

	text := strings.ReplaceAll(string(body), "\r\n", "\n")
	if strings.HasPrefix(part.Header.Get("Content-Type"), "text/html") {
		m.HTML = text
	} else {
		m.Text = text
	}
	return nil
}
