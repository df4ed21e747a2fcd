package store

import (
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// The generated queries read whole rows under these names, straight into the domain's types.
type (
	AccessToken        = domain.AccessToken
	AddressChange      = domain.AddressChange
	Attachment         = domain.Attachment
	Batch              = domain.Batch
	Delivery           = domain.Delivery
	Dispute            = domain.Dispute
	Document           = domain.Document
	DocumentPermission = domain.Grant
	DocumentTypeRule   = domain.DocumentTypeRules
	DocumentVersion    = domain.Version
	Event              = domain.Event
	Exclusion          = domain.Exclusion
	File               = domain.File
	Invitation         = domain.Invitation
	Organization       = domain.Organization
	Passkey            = domain.Passkey
	ProviderProblem    = domain.ProviderProblem
	Proxy              = domain.Proxy
	Resource           = domain.Resource
	Role               = domain.Role
	Signature          = domain.Signature
	Signer             = domain.Signer
	SignerChange       = domain.SignerChange
	SignerGroup        = domain.SignerGroup
	SignerTrail        = domain.SignerTrail
	SigningLink        = domain.SigningLink
	SigningOutcome     = domain.Outcome
	SigningRequest     = domain.SigningRequest
	Template           = domain.Template
	Unit               = domain.Unit
	UnitMembership     = domain.UnitMembership
	User               = domain.User
	Vote               = domain.VoteTerms
	Webhook            = domain.Webhook
)

// ProviderEnvelope is an envelope that the external provider has, or may have.
type ProviderEnvelope struct {
	OrganizationID domain.ID
	ExternalID     string
	VersionID      domain.ID
	DocumentID     domain.ID
	// EnvelopeID is nil until a request has taken the envelope.
	EnvelopeID *string
	CheckAt    *time.Time
	// ActiveAt is when something last happened to it, and nil if only release 1 has seen it.
	ActiveAt *time.Time
	// Failures counts the polls that have failed in a row.
	Failures int
}
