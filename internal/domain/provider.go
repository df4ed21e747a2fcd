package domain

import "time"

// ProviderProblemKind says what differs at the external provider.
type ProviderProblemKind string

// The kinds are described in graph/services.graphqls.
const (
	ProviderAddressChanged   ProviderProblemKind = "ADDRESS_CHANGED"
	ProviderRoleChanged      ProviderProblemKind = "ROLE_CHANGED"
	ProviderNameChanged      ProviderProblemKind = "NAME_CHANGED"
	ProviderNoSigningTime    ProviderProblemKind = "NO_SIGNING_TIME"
	ProviderLinkExpired      ProviderProblemKind = "LINK_EXPIRED"
	ProviderRecipientRemoved ProviderProblemKind = "RECIPIENT_REMOVED"
	ProviderRecipientAdded   ProviderProblemKind = "RECIPIENT_ADDED"
	ProviderEnvelopeEnded    ProviderProblemKind = "ENVELOPE_ENDED"
)

// PreventsSigning says that no signature comes of the provider's link while the problem lasts.
func (k ProviderProblemKind) PreventsSigning() bool {
	return k != ProviderNameChanged && k != ProviderRecipientAdded
}

// ProviderProblem is something at the external provider that differs from what was sent there.
type ProviderProblem struct {
	OrganizationID ID
	VersionID      ID
	Kind           ProviderProblemKind
	// RecipientID is the provider's, and 0 for the envelope as a whole.
	RecipientID int64
	DocumentID  ID
	UserID      *ID
	Found       *string
	SeenAt      time.Time
	ResolvedAt  *time.Time
}
