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
	"net/http"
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

	wire, err := c.fetch(ctx, id)
	if err != nil {
		return Envelope{}, err
	}
	everyone := wire.Recipients
	wire.Recipients, err = d.matchRecipients(everyone)
	if err != nil {
		return Envelope{}, err
	}
	if wire.Status != StatusDraft {
		return c.toEnvelope(wire), nil
	}

	if err := c.removeDefaultRecipients(ctx, everyone); err != nil {
		return Envelope{}, err
	}
	distributed, err := c.command(ctx, "distribute", id)
	if err != nil {
		return Envelope{}, err
	}
	wire.Recipients, err = d.matchRecipients(distributed.Recipients)
	if err != nil {
		return Envelope{}, err
	}
	wire.Status = StatusPending
	return c.toEnvelope(wire), nil
}

// removeDefaultRecipients keeps a draft from reaching, or waiting for, anyone who was not asked.
func (c *Client) removeDefaultRecipients(ctx context.Context, recipients []wireRecipient) error {
	for _, r := range recipients {
		if !r.isDefault() {
			continue
		}
		_, err := post(ctx, c, "recipient/delete", map[string]int64{"recipientId": r.ID})
		if statusOf(err) == http.StatusBadRequest || statusOf(err) == http.StatusNotFound {
			return invalidDraft("its team adds default recipients that cannot be taken out: clear that setting there")
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// findOrCreate gives the id of the draft's one envelope, and deletes any further drafts of it.
func (c *Client) findOrCreate(ctx context.Context, d Draft) (string, error) {
	matches, err := c.search(ctx, d.ExternalID)
	if err != nil {
		return "", err
	}
	if len(matches) == 0 {
		return c.create(ctx, d)
	}

	if err := c.deleteDrafts(ctx, matches[1:]); err != nil {
		return "", err
	}
	return matches[0].ID, nil
}

func (c *Client) create(ctx context.Context, d Draft) (string, error) {
	form, err := newUploadForm(d)
	if err != nil {
		return "", err
	}
	file, err := d.Open()
	if err != nil {
		return "", fmt.Errorf("open the file for Documenso: %w", err)
	}
	defer func() { _ = file.Close() }()

	body := io.MultiReader(bytes.NewReader(form.head), file, bytes.NewReader(form.tail))
	created, err := doJSON[wireEnvelope](ctx, c, "/envelope/create", form.contentType, body)
	if err != nil {
		return "", err
	}
	if created.ID == "" {
		return "", errors.New("read Documenso's answer: it names no envelope")
	}
	return created.ID, nil
}

// uploadForm is a multipart form without its file, which is streamed between head and tail.
type uploadForm struct {
	head        []byte
	tail        []byte
	contentType string
}

func newUploadForm(d Draft) (uploadForm, error) {
	payload, err := json.Marshal(d.payload())
	if err != nil {
		return uploadForm{}, fmt.Errorf("encode the envelope: %w", err)
	}
	var buffer bytes.Buffer
	writer := multipart.NewWriter(&buffer)
	if err := writer.WriteField("payload", string(payload)); err != nil {
		return uploadForm{}, fmt.Errorf("write the form's payload: %w", err)
	}

	name := strings.Join(strings.FieldsFunc(d.FileName, unicode.IsControl), " ")
	// Documenso refuses the type that CreateFormFile would give.
	fileHeader := textproto.MIMEHeader{
		"Content-Disposition": {multipart.FileContentDisposition("files", cmp.Or(name, "document.pdf"))},
		"Content-Type":        {"application/pdf"},
	}
	if _, err := writer.CreatePart(fileHeader); err != nil {
		return uploadForm{}, fmt.Errorf("write the form's file header: %w", err)
	}

	fileOffset := buffer.Len()
	if err := writer.Close(); err != nil {
		return uploadForm{}, fmt.Errorf("close the form: %w", err)
	}
	return uploadForm{
		head:        buffer.Bytes()[:fileOffset],
		tail:        buffer.Bytes()[fileOffset:],
		contentType: writer.FormDataContentType(),
	}, nil
}
