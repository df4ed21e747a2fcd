package documenso

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
)

// Sealed streams the PDF with everyone's signature. Until the envelope is
// completed it gives ErrNotSealed, where Documenso would hand out the unsigned
// file. Documenso rewrites what it is given, so no hash of the upload fits this file.
func (c *Client) Sealed(ctx context.Context, id string) (io.ReadCloser, error) {
	wire, err := c.fetch(ctx, id)
	if err != nil {
		return nil, err
	}
	if wire.Status != StatusCompleted {
		return nil, ErrNotSealed
	}
	if len(wire.Items) != 1 {
		return nil, fmt.Errorf("the envelope holds %d files, not the one that was sent", len(wire.Items))
	}

	body, err := c.do(ctx, "/envelope/item/"+url.PathEscape(wire.Items[0].ID)+"/download?version=signed", "", nil)
	if err != nil {
		return nil, err
	}

	content := bufio.NewReader(body)
	if err := checkPDFHeader(content); err != nil {
		_ = body.Close()
		return nil, err
	}
	return struct {
		io.Reader
		io.Closer
	}{content, body}, nil
}

// checkPDFHeader looks at the first bytes without consuming them.
func checkPDFHeader(content *bufio.Reader) error {
	const (
		header = "%PDF-"
		notPDF = "the sealed file from Documenso is not a PDF"
	)
	start, err := content.Peek(len(header))
	if err != nil {
		return fmt.Errorf("%s: %w", notPDF, err)
	}
	if string(start) != header {
		return errors.New(notPDF)
	}
	return nil
}

// Cancel makes sure that nobody can sign any more. An envelope that has ended
// or is gone is left as it is. A draft is deleted, as is a pending envelope
// before Documenso 2.13, since neither can be cancelled.
func (c *Client) Cancel(ctx context.Context, id string) error {
	_, cancelErr := c.command(ctx, "cancel", id)
	if cancelErr == nil {
		return nil
	}
	if status := statusOf(cancelErr); status != http.StatusBadRequest && status != http.StatusNotFound {
		return cancelErr
	}

	// The envelope's state tells why Documenso refused.
	wire, err := c.fetch(ctx, id)
	if errors.Is(err, ErrGone) {
		return nil
	}
	if err != nil {
		return err
	}

	switch wire.Status {
	case StatusDraft:
		return c.Delete(ctx, id)
	case StatusPending:
		if isNotFound(cancelErr) { // The envelope exists, so it is the route that does not.
			return c.Delete(ctx, id)
		}
		return cancelErr
	default:
		return nil
	}
}

// Delete removes the envelope, and any draft of the same file that a slow
// create left behind. Documenso only hides an envelope that has ended, and keeps
// the file of any other.
func (c *Client) Delete(ctx context.Context, id string) error {
	wire, err := c.fetch(ctx, id)
	if errors.Is(err, ErrGone) {
		return nil
	}
	if err != nil {
		return err
	}

	matches, err := c.search(ctx, wire.ExternalID)
	if err != nil {
		return err
	}
	if err := c.deleteDrafts(ctx, matches); err != nil {
		return err
	}
	return c.deleteIfExists(ctx, id)
}

func (c *Client) deleteDrafts(ctx context.Context, envelopes []wireEnvelope) error {
	for _, wire := range envelopes {
		if wire.Status != StatusDraft {
			continue
		}
		if err := c.deleteIfExists(ctx, wire.ID); err != nil {
			return err
		}
	}
	return nil
}

func (c *Client) deleteIfExists(ctx context.Context, id string) error {
	_, err := c.command(ctx, "delete", id)
	if isNotFound(err) {
		return nil
	}
	return err
}
