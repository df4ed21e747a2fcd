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
	wire, err := c.read(ctx, id)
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
	const magic = "%PDF-"
	content := bufio.NewReader(body)
	if start, err := content.Peek(len(magic)); string(start) != magic {
		_ = body.Close()
		return nil, errors.Join(errors.New("the sealed file from Documenso is not a PDF"), err)
	}
	return struct {
		io.Reader
		io.Closer
	}{content, body}, nil
}

// Cancel makes sure that nobody can sign any more. An envelope that has ended
// or is gone is left as it is. A draft is deleted, as is a pending envelope
// before Documenso 2.13, since neither can be cancelled.
func (c *Client) Cancel(ctx context.Context, id string) error {
	_, refused := c.command(ctx, "cancel", id)
	status := statusOf(refused)
	if status != http.StatusBadRequest && status != http.StatusNotFound {
		return refused
	}
	wire, err := c.read(ctx, id)
	switch {
	case errors.Is(err, ErrGone):
		return nil
	case err != nil:
		return err
	case wire.Status == StatusDraft, wire.Status == StatusPending && isNotFound(refused):
		return c.Delete(ctx, id)
	case wire.Status == StatusPending:
		return refused
	default:
		return nil
	}
}

// Delete removes the envelope, and any draft of the same file that a slow
// create left behind. Documenso only hides a completed envelope; it keeps the file.
func (c *Client) Delete(ctx context.Context, id string) error {
	wire, err := c.read(ctx, id)
	if errors.Is(err, ErrGone) {
		return nil
	} else if err != nil {
		return err
	}
	matches, err := c.search(ctx, wire.ExternalID)
	if err != nil {
		return err
	}
	if err := c.deleteDrafts(ctx, matches); err != nil {
		return err
	}
	return c.delete(ctx, id)
}

func (c *Client) deleteDrafts(ctx context.Context, envelopes []wireEnvelope) error {
	for _, wire := range envelopes {
		if wire.Status != StatusDraft {
			continue
		}
		if err := c.delete(ctx, wire.ID); err != nil {
			return err
		}
	}
	return nil
}

func (c *Client) delete(ctx context.Context, id string) error {
	if _, err := c.command(ctx, "delete", id); !isNotFound(err) {
		return err
	}
	return nil
}
