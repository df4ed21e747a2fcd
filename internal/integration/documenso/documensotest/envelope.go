package documensotest

import (
	"slices"
	"time"
)

const (
	statusDraft     = "DRAFT"
	statusPending   = "PENDING"
	statusCompleted = "COMPLETED"
	statusRejected  = "REJECTED"
	statusCancelled = "CANCELLED"

	statusNotSigned = "NOT_SIGNED"
	statusSigned    = "SIGNED"

	roleCC = "CC"
)

// Envelope is what the server holds.
type Envelope struct {
	ID         string
	ExternalID string
	Title      string
	Status     string
	FileName   string
	Message    string
	Sequential bool
	Recipients []Recipient
	// File is the upload, rewritten.
	File []byte
	// SealedFile is nil until the envelope is sealed or rejected.
	SealedFile []byte
	// Distributions counts how often the recipients were e-mailed.
	Distributions int

	linksLast   bool
	completedAt *time.Time
	deletedAt   *time.Time
}

// Recipient is one signer of an Envelope.
type Recipient struct {
	ID              int64      `json:"id"`
	Name            string     `json:"name"`
	Email           string     `json:"email"`
	Role            string     `json:"role"`
	Token           string     `json:"token"`
	SigningOrder    *int       `json:"signingOrder"`
	SigningStatus   string     `json:"signingStatus"`
	SignedAt        *time.Time `json:"signedAt"`
	ExpiresAt       *time.Time `json:"expiresAt"`
	RejectionReason *string    `json:"rejectionReason"`
	Fields          []Field    `json:"fields,omitempty"`
}

// Field is a box on a page, in percent from its top left.
type Field struct {
	Type      string
	Page      int
	PositionX float64
	PositionY float64
	Width     float64
	Height    float64
}

// Envelopes returns copies of the envelopes that are not deleted, oldest first.
func (s *Server) Envelopes() []Envelope {
	s.mu.Lock()
	defer s.mu.Unlock()
	var copies []Envelope
	for _, e := range s.envelopes {
		if e.deletedAt == nil {
			copied := *e
			copied.Recipients = slices.Clone(e.Recipients)
			copies = append(copies, copied)
		}
	}
	return copies
}

func (s *Server) find(id string) *Envelope {
	if i := slices.IndexFunc(s.envelopes, func(e *Envelope) bool { return e.ID == id }); i >= 0 {
		return s.envelopes[i]
	}
	return nil
}

func (e *Envelope) itemID() string { return "item_" + e.ID }

func (e *Envelope) end(status string) {
	e.Status = status
	e.completedAt = now()
	if status != statusCancelled {
		e.SealedFile = slices.Concat(e.File, []byte("% sealed as "+status+"\n"))
	}
}

func (e *Envelope) summary() object {
	return object{
		"id":          e.ID,
		"status":      e.Status,
		"externalId":  e.ExternalID,
		"title":       e.Title,
		"completedAt": e.completedAt,
		"deletedAt":   e.deletedAt,
	}
}

func now() *time.Time { return new(time.Now().UTC().Truncate(time.Millisecond)) }
