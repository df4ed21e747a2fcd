package documenso

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/textproto"
	"strings"
	"unicode"
)

// Send creates and distributes the envelope, and returns its recipients in the
// order of d.Signers. Called again with the same ExternalID, it takes up where
// an earlier call stopped, so nobody is asked to sign twice. Calls for one
// ExternalID must not overlap.
func (c *Client) Send(ctx context.Context, d Draft) (Envelope, error) {
	if err := d.check(); err != nil {
		return Envelope{}, err
	}
	id, err := c.findOrCreate(ctx, d)
	if err != nil {
		return Envelope{}, err
	}
	wire, err := c.read(ctx, id)
	if err != nil {
		return Envelope{}, err
	}
	if wire.Recipients, err = d.arrange(wire.Recipients); err != nil {
		return Envelope{}, err
	}
	if wire.Status == StatusDraft {
		distributed, err := c.command(ctx, "distribute", id)
		if err != nil {
			return Envelope{}, err
		}
		if wire.Recipients, err = d.arrange(distributed.Recipients); err != nil {
			return Envelope{}, err
		}
		wire.Status = StatusPending
	}
	return c.envelope(wire), nil
}

func (c *Client) findOrCreate(ctx context.Context, d Draft) (string, error) {
	matches, err := c.search(ctx, d.ExternalID)
	if err != nil {
		return "", err
	}
	if len(matches) == 0 {
		return c.create(ctx, d)
	}
	return matches[0].ID, c.deleteDrafts(ctx, matches[1:])
}

func (c *Client) create(ctx context.Context, d Draft) (string, error) {
	head, tail, contentType, err := d.form()
	if err != nil {
		return "", err
	}
	file, err := d.Open()
	if err != nil {
		return "", fmt.Errorf("open the file for Documenso: %w", err)
	}
	defer func() { _ = file.Close() }()
	body := io.MultiReader(bytes.NewReader(head), file, bytes.NewReader(tail))
	created, err := call[wireEnvelope](ctx, c, "/envelope/create", contentType, body)
	if err == nil && created.ID == "" {
		err = errors.New("read Documenso's answer: it names no envelope")
	}
	return created.ID, err
}

// form returns what goes before and after the file, which is streamed between them.
func (d Draft) form() (head, tail []byte, contentType string, err error) {
	described, err := json.Marshal(d.payload())
	if err != nil {
		return nil, nil, "", err
	}
	var buffer bytes.Buffer
	form := multipart.NewWriter(&buffer)
	if err := form.WriteField("payload", string(described)); err != nil {
		return nil, nil, "", err
	}
	name := strings.Join(strings.FieldsFunc(d.FileName, unicode.IsControl), " ")
	// Documenso refuses the type that CreateFormFile would give.
	if _, err := form.CreatePart(textproto.MIMEHeader{
		"Content-Disposition": {multipart.FileContentDisposition("files", cmp.Or(name, "document.pdf"))},
		"Content-Type":        {"application/pdf"},
	}); err != nil {
		return nil, nil, "", err
	}
	split := buffer.Len()
	err = form.Close()
	return buffer.Bytes()[:split], buffer.Bytes()[split:], form.FormDataContentType(), err
}
