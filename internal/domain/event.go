package domain

import (
	"bytes"
	"encoding/json"
	"slices"
	"time"
)

// Event is one committed change.
type Event struct {
	OrganizationID ID
	// Position is the event's index in its organization's log.
	Position   int64
	ID         ID
	Type       string
	OccurredAt time.Time
	ActorID    *ID
	DocumentID *ID
	VersionID  *ID
	Data       JSON

	Audience Audience
	// Concerns is the user whose signature, grant, account or token this is about.
	Concerns *ID
	// Resource is one that the audience must also have VIEW on.
	Resource   *string
	IsPersonal bool
	// HidesActor is set where the actor would name a signer to those who may not know.
	HidesActor bool

	// Progress is the version's after this event, if the event changed it.
	Progress *SigningProgress
	Salt     []byte
	Hashes   []byte
}

// Audience says whom an event reaches, besides those with VIEW on audit.
type Audience string

// Managers includes the user concerned. FormerViewers could see the document just before it was erased.
const (
	Viewers       Audience = "VIEWERS"
	Editors       Audience = "EDITORS"
	Managers      Audience = "MANAGERS"
	FormerViewers Audience = "WITNESSES"
	Auditors      Audience = "AUDITORS"
)

// EventData is every field that an event's data can have. It holds ids and states, never names, reasons or other
// content, because the log cannot be erased.
type EventData struct {
	DocumentType   DocumentType  `json:"documentType,omitempty"`
	Number         int           `json:"number,omitempty"`
	Checksum       string        `json:"checksum,omitempty"`
	Changed        []string      `json:"changed,omitempty"`
	IsRegistered   *bool         `json:"isRegistered,omitempty"`
	Cause          string        `json:"cause,omitempty"`
	AttachmentID   *ID           `json:"attachmentId,omitempty"`
	FileID         *ID           `json:"fileId,omitempty"`
	GrantID        *ID           `json:"grantId,omitempty"`
	UserID         *ID           `json:"userId,omitempty"`
	UnitID         *ID           `json:"unitId,omitempty"`
	Role           *string       `json:"role,omitempty"`
	Relation       *UnitRelation `json:"relation,omitempty"`
	SignsForUnit   *bool         `json:"signsForUnit,omitempty"`
	IsActive       *bool         `json:"isActive,omitempty"`
	CanView        *bool         `json:"canView,omitempty"`
	CanDownload    *bool         `json:"canDownload,omitempty"`
	CanEdit        *bool         `json:"canEdit,omitempty"`
	ExpiresAt      string        `json:"expiresAt,omitempty"`
	Resource       string        `json:"resource,omitempty"`
	Levels         Levels        `json:"levels,omitempty"`
	Count          *int          `json:"count,omitempty"`
	TokenID        *ID           `json:"tokenId,omitempty"`
	Method         string        `json:"method,omitempty"`
	RequestID      *ID           `json:"requestId,omitempty"`
	PreviousStatus SigningStatus `json:"previousStatus,omitempty"`
	Status         SigningStatus `json:"status,omitempty"`
	Step           int           `json:"step,omitempty"`
	Deadline       *Date         `json:"deadline,omitempty"`
	AreasDropped   bool          `json:"areasDropped,omitempty"`
	SignatureID    *ID           `json:"signatureId,omitempty"`
	RecordHash     string        `json:"recordHash,omitempty"`
	ExpiresOn      *Date         `json:"expiresOn,omitempty"`
	DaysLeft       *int          `json:"daysLeft,omitempty"`
	WebhookID      *ID           `json:"webhookId,omitempty"`
	DeliveryID     *ID           `json:"deliveryId,omitempty"`
	TemplateID     *ID           `json:"templateId,omitempty"`
	BatchID        *ID           `json:"batchId,omitempty"`

	Problems        []ProviderProblemKind `json:"problems,omitempty"`
	HasProviderCopy bool                  `json:"hasProviderCopy,omitempty"`
	LinkID          *ID                   `json:"linkId,omitempty"`
	ProxyID         *ID                   `json:"proxyId,omitempty"`
	HolderID        *ID                   `json:"holderId,omitempty"`
	PasskeyID       *ID                   `json:"passkeyId,omitempty"`
	PasskeysBefore  int64                 `json:"passkeysBefore,omitempty"`
	Witness         string                `json:"witness,omitempty"`
}

// The stored data ends with the issuer of the actor's token, if it has one. So the log's hash covers that, and the
// record's format stays as it is. The API shows it apart, and only with the actor.
const (
	issuerPrefix = `"tokenIssuedBy":"`
	issuerLength = len(issuerPrefix) + len(`00000000-0000-0000-0000-000000000000"}`)
)

// SetTokenIssuer adds to the data who handed out the actor's token.
func (e *Event) SetTokenIssuer(issuer ID) {
	data := e.Data[:len(e.Data)-1]
	if len(data) > 1 {
		data = append(data, ',')
	}
	data = append(data, issuerPrefix...)
	data = issuer.Append(data)
	e.Data = append(data, `"}`...) //nolint:gocritic // data is e.Data without its end.
}

// issuerOffset is where the issuer's member begins in the data, or -1.
func (e *Event) issuerOffset() int {
	offset := len(e.Data) - issuerLength
	if offset < 1 || !bytes.HasPrefix(e.Data[offset:], []byte(issuerPrefix)) {
		return -1
	}
	return offset
}

// TokenIssuerID is who handed out the actor's token, or nil.
func (e *Event) TokenIssuerID() *ID {
	offset := e.issuerOffset()
	if offset < 0 {
		return nil
	}
	id, err := ParseID(string(e.Data[offset+len(issuerPrefix) : len(e.Data)-len(`"}`)]))
	if err != nil {
		return nil
	}
	return &id
}

// PublicData is the data as the API shows it: without the token's issuer.
func (e *Event) PublicData() JSON {
	offset := e.issuerOffset()
	if offset < 0 {
		return e.Data
	}
	members := bytes.TrimSuffix(e.Data[:offset], []byte(","))
	return append(slices.Clip(members), '}')
}

// Details reads the event's data.
func (e *Event) Details() EventData {
	var data EventData
	_ = json.Unmarshal(e.Data, &data) // The column's type guarantees JSON.
	return data
}

// EventFilter narrows a list or a stream of events. No types means all.
type EventFilter struct {
	DocumentID *ID
	Types      []string
}

// Matches says whether the event passes the filter.
func (f *EventFilter) Matches(e *Event) bool {
	if f.DocumentID != nil && !f.DocumentID.Is(e.DocumentID) {
		return false
	}
	return len(f.Types) == 0 || slices.Contains(f.Types, e.Type)
}

// SigningStatusEvent is a signing.status_changed event as its subscription shows it.
type SigningStatusEvent struct {
	Cursor         string
	OccurredAt     time.Time
	DocumentID     ID
	VersionID      ID
	PreviousStatus SigningStatus
	Status         SigningStatus
}

// ExpiryEventKind is REMINDER, EXPIRED or ERASED.
type ExpiryEventKind string

// ExpiryEventKinds maps the types of event that expiryEvents carries.
var ExpiryEventKinds = map[string]ExpiryEventKind{
	ExpiryReminder: "REMINDER",
	ExpiryExpired:  "EXPIRED",
	DocumentErased: "ERASED",
}

// ExpiryEvent is an event of ExpiryEventKinds as its subscription shows it.
type ExpiryEvent struct {
	Cursor     string
	OccurredAt time.Time
	Kind       ExpiryEventKind
	DocumentID ID
	VersionID  ID
	ExpiresOn  *Date
	DaysLeft   *int
	// DocumentType finds the reminder's note, which the log does not hold.
	DocumentType DocumentType
}
