package documenso

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"strconv"
	"time"
)

// Status is where an envelope stands.
type Status string

// An envelope stays pending after the last signature, until Documenso has sealed it.
const (
	StatusDraft     Status = "DRAFT"
	StatusPending   Status = "PENDING"
	StatusCompleted Status = "COMPLETED"
	StatusRejected  Status = "REJECTED"
	StatusCancelled Status = "CANCELLED"
)

// Envelope is one file that is out for signing.
type Envelope struct {
	ID         string
	Status     Status
	Recipients []Recipient
}

// RoleSigner is the role of everyone whom Send asks.
const RoleSigner = "SIGNER"

// Recipient is someone who gets an Envelope. Whoever has the SigningURL can sign.
//
// The team at Documenso can change the Name, Email and Role under one ID, and a recipient in copy is Signed with no act
// of theirs.
type Recipient struct {
	ID              int64
	Name            string
	Email           string
	Role            string
	SigningURL      string
	RejectionReason string
	Signed          bool
	Rejected        bool
	SignedAt        time.Time // Zero unless Signed.
	ExpiresAt       time.Time // Zero if the link lasts.
}

// HasExpiredAt says whether the link no longer works.
func (r Recipient) HasExpiredAt(now time.Time) bool {
	return !r.ExpiresAt.IsZero() && !r.ExpiresAt.After(now)
}

// wireEnvelope is an envelope in Documenso's JSON.
type wireEnvelope struct {
	ID         string          `json:"id"`
	Status     Status          `json:"status"`
	ExternalID string          `json:"externalId"`
	DeletedAt  time.Time       `json:"deletedAt"`
	Recipients []wireRecipient `json:"recipients"`
	Items      []struct {
		ID string `json:"id"`
	} `json:"envelopeItems"`
}

func (w wireEnvelope) isDeleted() bool { return !w.DeletedAt.IsZero() }

type wireRecipient struct {
	ID              int64     `json:"id"`
	Name            string    `json:"name"`
	Email           string    `json:"email"`
	Role            string    `json:"role"`
	ExpiresAt       time.Time `json:"expiresAt"`
	Token           string    `json:"token"`
	SigningURL      string    `json:"signingUrl"`
	SigningOrder    int       `json:"signingOrder"`
	SigningStatus   string    `json:"signingStatus"`
	SignedAt        time.Time `json:"signedAt"`
	RejectionReason string    `json:"rejectionReason"`
}

type searchPage struct {
	Data       []wireEnvelope `json:"data"`
	TotalPages int            `json:"totalPages"`
}

// Get reads an envelope, or gives ErrGone. Know its recipients by their IDs:
// only Send has them in the Draft's order.
func (c *Client) Get(ctx context.Context, id string) (Envelope, error) {
	wire, err := c.fetch(ctx, id)
	if err != nil {
		return Envelope{}, err
	}
	return c.toEnvelope(wire), nil
}

// Find returns the envelope that Send made for externalID, if there is one.
func (c *Client) Find(ctx context.Context, externalID string) (Envelope, bool, error) {
	matches, err := c.search(ctx, externalID)
	if err != nil {
		return Envelope{}, false, err
	}
	if len(matches) == 0 {
		return Envelope{}, false, nil
	}

	envelope, err := c.Get(ctx, matches[0].ID)
	if errors.Is(err, ErrGone) {
		return Envelope{}, false, nil
	}
	if err != nil {
		return Envelope{}, false, err
	}
	return envelope, true, nil
}

// Check makes one call that needs the token, and changes nothing.
func (c *Client) Check(ctx context.Context) error {
	page, err := doJSON[searchPage](ctx, c, "/envelope?perPage=1", "", nil)
	if err == nil && page.Data == nil {
		return errors.New("read Documenso's answer: it is not a list of envelopes")
	}
	return err
}

// fetch reads an envelope, or gives ErrGone.
func (c *Client) fetch(ctx context.Context, id string) (wireEnvelope, error) {
	if id == "" {
		return wireEnvelope{}, ErrGone
	}
	wire, err := doJSON[wireEnvelope](ctx, c, "/envelope/"+url.PathEscape(id), "", nil)
	if isNotFound(err) {
		return wireEnvelope{}, ErrGone
	}
	if err != nil {
		return wireEnvelope{}, err
	}

	if wire.isDeleted() {
		return wireEnvelope{}, ErrGone
	}
	if wire.ID != id || wire.Status == "" {
		return wireEnvelope{}, errors.New("read Documenso's answer: it is not the envelope that was asked for")
	}
	return wire, nil
}

// search lists the envelopes of exactly that external id, drafts last.
// Documenso matches substrings, of titles too, and lets an external id repeat.
func (c *Client) search(ctx context.Context, externalID string) ([]wireEnvelope, error) {
	if externalID == "" {
		return nil, nil
	}

	var sent, drafts []wireEnvelope
	totalPages := 1
	for page := 1; page <= totalPages; page++ {
		query := url.Values{"query": {externalID}, "type": {"DOCUMENT"}, "perPage": {"100"}, "page": {strconv.Itoa(page)}}
		found, err := doJSON[searchPage](ctx, c, "/envelope?"+query.Encode(), "", nil)
		if err != nil {
			return nil, err
		}
		totalPages = found.TotalPages

		for _, wire := range found.Data {
			if wire.ExternalID != externalID || wire.isDeleted() {
				continue
			}
			if wire.Status == StatusDraft {
				drafts = append(drafts, wire)
			} else {
				sent = append(sent, wire)
			}
		}
	}

	// Two callers who see the same drafts must choose the same one.
	slices.SortFunc(drafts, func(a, b wireEnvelope) int { return cmp.Compare(a.ID, b.ID) })
	return append(sent, drafts...), nil
}

func (c *Client) toEnvelope(wire wireEnvelope) Envelope {
	envelope := Envelope{ID: wire.ID, Status: wire.Status}
	for _, r := range wire.Recipients {
		recipient := Recipient{
			ID:              r.ID,
			Name:            r.Name,
			Email:           r.Email,
			Role:            r.Role,
			ExpiresAt:       r.ExpiresAt,
			SigningURL:      c.signingURL(r),
			RejectionReason: r.RejectionReason,
			Signed:          r.SigningStatus == "SIGNED",
			Rejected:        r.SigningStatus == "REJECTED",
		}
		if recipient.Signed {
			recipient.SignedAt = r.SignedAt
		}
		envelope.Recipients = append(envelope.Recipients, recipient)
	}
	return envelope
}

// signingURL rebuilds the link from the token, except in the answer to
// distribute: only that has the link, and it can be lost on its way.
func (c *Client) signingURL(r wireRecipient) string {
	link, err := url.Parse(r.SigningURL)
	hasLink := err == nil && (link.Scheme == "https" || link.Scheme == "http")
	if hasLink {
		return r.SigningURL
	}
	if r.Token == "" {
		return ""
	}
	return c.site + "/sign/" + url.PathEscape(r.Token)
}
