package domain

import "time"

// Webhook is an endpoint that receives events.
type Webhook struct {
	OrganizationID, ID ID
	URL                string
	EventTypes         []string
	IsEnabled          bool
	WrappedSecret      []byte
	FirstPosition      int64
	FailingSince       *time.Time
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
	// Lane is the webhook's id, or zero for e-mail.
	OrganizationID, ID, QueueID   ID
	Recipient, EventType          string
	EventPosition                 *int64
	MailKind                      *string
	UserID, DocumentID, VersionID *ID
	State                         DeliveryState
	Attempts, EarlierAttempts     int
	LastError                     *string
	CreatedAt, NextAttemptAt      time.Time
}
