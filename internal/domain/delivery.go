package domain

import "time"

// Webhook is an endpoint that receives events.
type Webhook struct {
	OrganizationID ID
	ID             ID
	URL            string
	EventTypes     []string
	IsEnabled      bool
	WrappedSecret  []byte
	FirstPosition  int64
	FailingSince   *time.Time
	// CreatedVia is like a token's IssuedVia.
	CreatedBy  *ID
	CreatedVia []ID
	// EndedAt is set when it was disabled for good, with its maker's other credentials.
	EndedAt *time.Time
}

// CreateWebhookPayload is a new webhook with its secret, which is never shown again.
type CreateWebhookPayload struct {
	Webhook *Webhook
	Secret  string
}

// DeliveryState is how an e-mail or a call went.
type DeliveryState string

// A delivery is pending while attempts are left.
const (
	DeliveryPending   DeliveryState = "PENDING"
	DeliveryDelivered DeliveryState = "DELIVERED"
	DeliveryFailed    DeliveryState = "FAILED"
)

// Delivery is one e-mail or webhook call.
type Delivery struct {
	OrganizationID ID
	ID             ID
	// QueueID is the webhook's id, or a fixed id for each queue of e-mail.
	QueueID         ID
	Recipient       string
	EventType       string
	EventPosition   *int64
	MailKind        *string
	UserID          *ID
	DocumentID      *ID
	VersionID       *ID
	State           DeliveryState
	Attempts        int
	EarlierAttempts int
	LastError       *string
	CreatedAt       time.Time
	NextAttemptAt   time.Time
	// AddressChangeID is set on a mail to a user's old address.
	AddressChangeID *ID
}

// MailPause is the time for which an organization's mail waits, because the mail server refuses the sender.
type MailPause struct {
	Since  time.Time
	Reason string
	// Refusals counts those in a row.
	Refusals      int
	NextAttemptAt time.Time
	Waiting       int
}
