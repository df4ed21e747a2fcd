package domain

// The types of event. docs/webhooks.md says what each one's data holds.
const (
	DocumentCreated            = "document.created"
	DocumentUpdated            = "document.updated"
	DocumentArchived           = "document.archived"
	DocumentUnarchived         = "document.unarchived"
	DocumentSuperseded         = "document.superseded"
	DocumentRegistered         = "document.registered"
	DocumentTransferred        = "document.transferred"
	DocumentErasing            = "document.erasing"
	DocumentErased             = "document.erased"
	VersionDrafted             = "version.drafted"
	VersionUpdated             = "version.updated"
	VersionDiscarded           = "version.discarded"
	VersionIssued              = "version.issued"
	VersionSuperseded          = "version.superseded"
	AttachmentAdded            = "attachment.added"
	AttachmentUpdated          = "attachment.updated"
	AttachmentDeleted          = "attachment.deleted"
	AttachmentRestored         = "attachment.restored"
	GrantGiven                 = "grant.given"
	GrantRevoked               = "grant.revoked"
	SigningRequested           = "signing.requested"
	SigningStatusChanged       = "signing.status_changed"
	SigningSignersChanged      = "signing.signers_changed"
	SigningStepOpened          = "signing.step_opened"
	SigningDeadlineChanged     = "signing.deadline_changed"
	SigningDeadlineNear        = "signing.deadline_near"
	SigningReminded            = "signing.reminded"
	SigningSealed              = "signing.sealed"
	SigningProviderProblem     = "signing.provider_problem"
	SigningDecided             = "signing.decided"
	SigningSent                = "signing.sent"
	SigningOpened              = "signing.opened"
	SigningLinkCreated         = "signing_link.created"
	SigningLinkRevoked         = "signing_link.revoked"
	VoteClosed                 = "vote.closed"
	ProxyAppointed             = "proxy.appointed"
	ProxyRevoked               = "proxy.revoked"
	SignatureCaptured          = "signature.captured"
	SignatureDeclined          = "signature.declined"
	SignatureDisputed          = "signature.disputed"
	ExpiryReminder             = "expiry.reminder"
	ExpiryExpired              = "expiry.expired"
	LegalHoldPlaced            = "legal_hold.placed"
	LegalHoldReleased          = "legal_hold.released"
	TemplateCreated            = "template.created"
	TemplateUpdated            = "template.updated"
	TemplateDeleted            = "template.deleted"
	TemplatePublished          = "template.published"
	TemplateUnpublished        = "template.unpublished"
	TemplateVisited            = "template.visited"
	BatchSent                  = "batch.sent"
	BatchFinished              = "batch.finished"
	UserCreated                = "user.created"
	OutsiderCreated            = "outsider.created"
	UserUpdated                = "user.updated"
	UserErased                 = "user.erased"
	UserLinked                 = "user.linked"
	UserUnlinked               = "user.unlinked"
	UserAddressConfirmed       = "user.address_confirmed"
	AdministratorRemoved       = "administrator.removed"
	UnitCreated                = "unit.created"
	UnitUpdated                = "unit.updated"
	MembershipChanged          = "membership.changed"
	ResourceSet                = "resource.set"
	RoleSet                    = "role.set"
	PermissionsSet             = "permissions.set"
	PermissionsDefaultsApplied = "permissions.defaults_applied"
	RosterImported             = "roster.imported"
	TokenCreated               = "token.created"
	TokenRevoked               = "token.revoked"
	PasskeyEnrolled            = "passkey.enrolled"
	PasskeyRemoved             = "passkey.removed"
	OrganizationCreated        = "organization.created"
	OrganizationUpdated        = "organization.updated"
	RulesUpdated               = "rules.updated"
	WebhookCreated             = "webhook.created"
	WebhookUpdated             = "webhook.updated"
	WebhookSecretRotated       = "webhook.secret_rotated"
	WebhookTested              = "webhook.tested"
	WebhookDeleted             = "webhook.deleted"
	WebhookDisabled            = "webhook.disabled"
	WitnessRefused             = "witness.refused"
	WitnessResumed             = "witness.resumed"
	DeliveryBounced            = "delivery.bounced"
	DeliveryRetried            = "delivery.retried"
	MailPaused                 = "mail.paused"
	MailResumed                = "mail.resumed"
	MailRetried                = "mail.retried"
)

// EventKind is what follows from an event's type.
type EventKind struct {
	Audience Audience
	Resource string
	// ChangesUsers says that the rights of the user concerned, or if there is none of every user, may have changed.
	ChangesUsers bool
	// KeepsRights says that nobody loses sight of the document by it. It marks the events that come in thousands.
	KeepsRights bool
}

// EventKinds has every type of event.
var EventKinds = map[string]EventKind{
	DocumentCreated:            {Audience: Viewers},
	DocumentUpdated:            {Audience: Viewers},
	DocumentArchived:           {Audience: Viewers},
	DocumentUnarchived:         {Audience: Viewers},
	DocumentSuperseded:         {Audience: Viewers},
	DocumentRegistered:         {Audience: Viewers},
	DocumentTransferred:        {Audience: Managers},
	DocumentErasing:            {Audience: FormerViewers},
	DocumentErased:             {Audience: FormerViewers},
	VersionDrafted:             {Audience: Editors},
	VersionUpdated:             {Audience: Editors},
	VersionDiscarded:           {Audience: Editors},
	VersionIssued:              {Audience: Viewers},
	VersionSuperseded:          {Audience: Viewers},
	AttachmentAdded:            {Audience: Editors, Resource: ResourceEvidence},
	AttachmentUpdated:          {Audience: Editors, Resource: ResourceEvidence},
	AttachmentDeleted:          {Audience: Editors, Resource: ResourceEvidence},
	AttachmentRestored:         {Audience: Editors, Resource: ResourceEvidence},
	GrantGiven:                 {Audience: Managers},
	GrantRevoked:               {Audience: Managers},
	SigningRequested:           {Audience: Viewers, Resource: ResourceSignatures},
	SigningStatusChanged:       {Audience: Viewers},
	SigningSignersChanged:      {Audience: Viewers, Resource: ResourceSignatures},
	SigningStepOpened:          {Audience: Viewers, Resource: ResourceSignatures},
	SigningDeadlineChanged:     {Audience: Viewers, Resource: ResourceSignatures},
	SigningDeadlineNear:        {Audience: Viewers, Resource: ResourceSignatures},
	SigningReminded:            {Audience: Managers, Resource: ResourceSignatures},
	SigningSealed:              {Audience: Viewers, Resource: ResourceSignatures},
	SigningProviderProblem:     {Audience: Managers, Resource: ResourceSignatures},
	SigningDecided:             {Audience: Managers, Resource: ResourceSignatures},
	SigningSent:                {Audience: Managers, Resource: ResourceSignatures, KeepsRights: true},
	SigningOpened:              {Audience: Managers, Resource: ResourceSignatures, KeepsRights: true},
	SigningLinkCreated:         {Audience: Managers, Resource: ResourceSignatures, KeepsRights: true},
	SigningLinkRevoked:         {Audience: Managers, Resource: ResourceSignatures, ChangesUsers: true},
	VoteClosed:                 {Audience: Viewers},
	ProxyAppointed:             {Audience: Managers, Resource: ResourceSignatures, KeepsRights: true},
	ProxyRevoked:               {Audience: Managers, Resource: ResourceSignatures},
	SignatureCaptured:          {Audience: Managers, Resource: ResourceSignatures, KeepsRights: true},
	SignatureDeclined:          {Audience: Managers, Resource: ResourceSignatures},
	SignatureDisputed:          {Audience: Managers, Resource: ResourceSignatures},
	ExpiryReminder:             {Audience: Viewers},
	ExpiryExpired:              {Audience: Viewers},
	LegalHoldPlaced:            {Audience: Auditors},
	LegalHoldReleased:          {Audience: Auditors},
	TemplateCreated:            {Audience: Auditors},
	TemplateUpdated:            {Audience: Auditors},
	TemplateDeleted:            {Audience: Auditors},
	TemplatePublished:          {Audience: Auditors},
	TemplateUnpublished:        {Audience: Auditors},
	TemplateVisited:            {Audience: Managers, Resource: ResourceSignatures},
	BatchSent:                  {Audience: Auditors},
	BatchFinished:              {Audience: Auditors},
	UserCreated:                {Audience: Auditors},
	OutsiderCreated:            {Audience: Auditors},
	UserUpdated:                {Audience: Auditors, ChangesUsers: true},
	UserErased:                 {Audience: Auditors, ChangesUsers: true},
	UserLinked:                 {Audience: Auditors},
	UserUnlinked:               {Audience: Auditors, ChangesUsers: true},
	UserAddressConfirmed:       {Audience: Auditors},
	AdministratorRemoved:       {Audience: Auditors},
	UnitCreated:                {Audience: Auditors},
	UnitUpdated:                {Audience: Auditors},
	MembershipChanged:          {Audience: Auditors, ChangesUsers: true},
	ResourceSet:                {Audience: Auditors},
	RoleSet:                    {Audience: Auditors, ChangesUsers: true},
	PermissionsSet:             {Audience: Auditors, ChangesUsers: true},
	PermissionsDefaultsApplied: {Audience: Auditors, ChangesUsers: true},
	RosterImported:             {Audience: Auditors, ChangesUsers: true},
	TokenCreated:               {Audience: Auditors},
	TokenRevoked:               {Audience: Auditors, ChangesUsers: true},
	PasskeyEnrolled:            {Audience: Auditors},
	PasskeyRemoved:             {Audience: Auditors, ChangesUsers: true},
	OrganizationCreated:        {Audience: Auditors},
	OrganizationUpdated:        {Audience: Auditors, ChangesUsers: true},
	RulesUpdated:               {Audience: Auditors},
	WebhookCreated:             {Audience: Auditors},
	WebhookUpdated:             {Audience: Auditors},
	WebhookSecretRotated:       {Audience: Auditors},
	WebhookTested:              {Audience: Auditors},
	WebhookDeleted:             {Audience: Auditors},
	WebhookDisabled:            {Audience: Auditors},
	WitnessRefused:             {Audience: Auditors},
	WitnessResumed:             {Audience: Auditors},
	DeliveryBounced:            {Audience: Auditors},
	DeliveryRetried:            {Audience: Auditors},
	MailPaused:                 {Audience: Auditors},
	MailResumed:                {Audience: Auditors},
	MailRetried:                {Audience: Auditors},
}
