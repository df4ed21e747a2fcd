package domain

import "time"

// SigningLinkKind is how a link reached its signer.
type SigningLinkKind string

// Only a mailed link is known to nobody but its signer.
const (
	Mailed    SigningLinkKind = "MAILED"
	HandedOut SigningLinkKind = "HANDED_OUT"
	InPerson  SigningLinkKind = "IN_PERSON"
)

// How long a link works.
const (
	inPersonLifetime        = 30 * time.Minute
	lifetimeWithoutDeadline = 30 * 24 * time.Hour
	daysAfterDeadline       = 7
)

// SigningLink is a URL at which one signer reads and signs one version.
type SigningLink struct {
	OrganizationID ID
	ID             ID
	DocumentID     ID
	VersionID      ID
	UserID         ID
	CodeHash       []byte
	Kind           SigningLinkKind
	// Mailbox is where it was mailed to, and SharesMailbox says that other users had that address then.
	Mailbox       *string
	SharesMailbox bool
	// CreatedVia is like a token's IssuedVia.
	CreatedBy  *ID
	CreatedVia []ID
	CreatedAt  time.Time
	ReturnURL  *string
	RevokedAt  *time.Time

	// ExpiresAt is not stored, since it follows the deadline.
	ExpiresAt time.Time
}

// Expiry is when the link ends under a deadline, which is a day in the named zone. A link that is made after the
// deadline, so that a signer can fetch their copy, has a week of its own.
func (l *SigningLink) Expiry(deadline *Date, zone string) time.Time {
	switch {
	case l.Kind == InPerson:
		return l.CreatedAt.Add(inPersonLifetime)
	case deadline == nil:
		return l.CreatedAt.Add(lifetimeWithoutDeadline)
	default:
		countsFrom := max(*deadline, DateOf(l.CreatedAt, zone))
		return countsFrom.AddDays(daysAfterDeadline).End(zone)
	}
}

// CreateSigningLinkInput is the argument of createSigningLink.
type CreateSigningLinkInput struct {
	VersionID ID
	SignerID  ID
	InPerson  bool
	ReturnURL *string
}

// SigningLinkPayload is a new link with its code, which is never seen again.
type SigningLinkPayload struct {
	SigningLink *SigningLink
	URL         string
	Code        string
}

// OutsiderInput names a signer who needs no account.
type OutsiderInput struct {
	Name   string
	Email  *string
	Locale *string
}

// Invitation is how a request's signers are asked, and who else gets the signed copy.
type Invitation struct {
	OrganizationID ID
	VersionID      ID
	DocumentID     ID
	Message        *string
	CopyTo         []string
	Notify         bool
}

// DefaultInvitation is that of a request which says nothing of it.
func DefaultInvitation() *Invitation { return &Invitation{Notify: true} }

// HasCopyRecipients says whether the signed copy goes to anyone who does not sign.
func (i *Invitation) HasCopyRecipients() bool { return len(i.CopyTo) > 0 }

// SignerTrail is what happened before a signer answered.
type SignerTrail struct {
	OrganizationID ID
	VersionID      ID
	UserID         ID
	SentAt         *time.Time
	OpenedAt       *time.Time
}
