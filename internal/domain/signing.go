package domain

import "time"

// SigningStatus is a state of the signing state machine.
type SigningStatus string

// The statuses are described in graph/signing.graphqls.
const (
	Unsigned       SigningStatus = "UNSIGNED"
	PendingSigning SigningStatus = "PENDING_SIGNING"
	Signed         SigningStatus = "SIGNED"
	Revoked        SigningStatus = "REVOKED"
	Expired        SigningStatus = "EXPIRED"
)

// MayBecome is the state machine. The trigger guard_version repeats it.
func (s SigningStatus) MayBecome(next SigningStatus) bool {
	switch next {
	case PendingSigning:
		return s == Unsigned
	case Signed:
		return s == Unsigned || s == PendingSigning
	case Expired:
		return s == Signed
	case Revoked:
		return s != Revoked
	default:
		return false
	}
}

// IsClosed says whether no further signature can be given.
func (s SigningStatus) IsClosed() bool { return s == Revoked || s == Expired }

// SigningMethod is how signatures are collected.
type SigningMethod string

// Paper counts beside either of the other methods.
const (
	InApp            SigningMethod = "IN_APP"
	ExternalProvider SigningMethod = "EXTERNAL_PROVIDER"
	ManualPaper      SigningMethod = "MANUAL_PAPER"
)

// CountBy is what a quorum is a fraction of.
type CountBy string

// Units are weighted by their shares.
const (
	ByUser CountBy = "USER"
	ByUnit CountBy = "UNIT"
)

// SigningRequest says who is asked to sign a version, and on what terms.
type SigningRequest struct {
	OrganizationID          ID
	VersionID               ID
	ID                      ID
	DocumentID              ID
	Method                  SigningMethod
	ConsentText             string
	Deadline                *Date
	NudgeOn                 *Date
	CountBy                 CountBy
	QuorumNumerator         int
	QuorumDenominator       int
	QuorumMustExceed        bool
	RequireVerifiedIdentity bool
	IsOpen                  bool
	ClosedAt                *time.Time
	SessionID               *string
	SignedFileID            *ID
	RequestedBy             ID
	RequestedAt             time.Time
	HasFields               bool
	HasParties              bool
	// SharesSignedCopy holds while every signer has been named one by one, from the start.
	SharesSignedCopy bool
	AreasWereDropped bool
	IsVote           bool
	// VoteClosedAt is apart from ClosedAt, since a vote that has closed can still be read by all who were asked.
	VoteClosedAt  *time.Time
	AllowsProxies bool
	// PasskeysBefore, unless 0, demands a passkey whose enrolment is before this entry of the log.
	PasskeysBefore int64
	// Completion is nil until the version is SIGNED, and for a vote. It is not read with the version's lock.
	Completion *Completion
}

// Completion is a request's progress at the moment when its version became SIGNED.
type Completion struct {
	Required int     `json:"required"`
	Signed   int     `json:"signed"`
	Declined int     `json:"declined"`
	Percent  float64 `json:"percent"`
}

// SigningUnit is a unit in a request that counts by unit.
type SigningUnit struct {
	VersionID   ID
	UnitID      ID
	Name        string
	SortName    string
	Weight      int64
	Share       float64
	Percent     float64
	State       SignerState
	SignerNames []string
}

// TakesSignaturesOn says whether the request is open on a day, leaving aside its version's expiry.
func (r *SigningRequest) TakesSignaturesOn(day Date) bool {
	return r.IsOpen && r.VoteClosedAt == nil && r.CheckDeadline(day) == nil
}

// Quorum is the fraction that must sign.
func (r *SigningRequest) Quorum() Quorum {
	return Quorum{Numerator: r.QuorumNumerator, Denominator: r.QuorumDenominator, MustExceed: r.QuorumMustExceed}
}

// CheckDeadline refuses a day after the deadline.
func (r *SigningRequest) CheckDeadline(day Date) error {
	if r.Deadline != nil && *r.Deadline < day {
		return DeadlinePassed.Errorf(
			"The last day to sign was %s. Whoever manages the document can extend the deadline.", *r.Deadline)
	}
	return nil
}

// SignerGroup is one entry of a request: exactly one of a user, a unit, a role and everyone.
type SignerGroup struct {
	OrganizationID ID
	VersionID      ID
	PrincipalID    ID
	UserID         *ID
	UnitID         *ID
	RoleKey        *string
	Everyone       bool
	Step           int
	Party          *string
	OwnersOnly     bool
}

// SignerState is where one signer, or one unit, stands.
type SignerState string

// WAITING is never stored: it is PENDING in a step that is not open.
const (
	SignerWaiting  SignerState = "WAITING"
	SignerPending  SignerState = "PENDING"
	SignerSigned   SignerState = "SIGNED"
	SignerDeclined SignerState = "DECLINED"
)

// Signer is a user who is asked to sign a version, or has signed it.
type Signer struct {
	OrganizationID      ID
	VersionID           ID
	UserID              ID
	DocumentID          ID
	IsPersonal          bool
	Step                int
	State               SignerState
	IsReader            bool
	DeclineReason       *string
	ProviderRecipientID *int64
	WrappedSigningURL   []byte
	Party               *string
	DeclinedAt          *time.Time
	// DeclinedTokenIssuedBy is who had handed out the token that they declined with.
	DeclinedTokenIssuedBy *ID
	// ProviderEmail and ProviderName are as the external provider had them when the envelope was sent.
	ProviderEmail *string
	ProviderName  *string

	// The rest is set only on a signer who was read for a viewer.
	SortName          string
	IsBlocked         bool
	IsManagedByViewer bool
	SigningURL        *string
}

// SignerChangeKind is ADDED or REMOVED.
type SignerChangeKind string

// Someone who has answered is never removed.
const (
	SignerAdded   SignerChangeKind = "ADDED"
	SignerRemoved SignerChangeKind = "REMOVED"
)

// SignerChange is a change to who counts in a request, made after its first answer. It is of a user or of a unit.
type SignerChange struct {
	OrganizationID ID
	VersionID      ID
	Position       int64
	UserID         *ID
	UnitID         *ID
	Kind           SignerChangeKind
	ChangedAt      time.Time
	// ChangedBy is nil when the server itself acted.
	ChangedBy *ID
}

// Outcome is the logged record of how a request was decided.
type Outcome struct {
	OrganizationID ID
	VersionID      ID
	EventID        ID
	// Record is the exact text whose SHA-256 is in the log.
	Record string
}

// SignersInput names one group of signers.
type SignersInput struct {
	UserID     *ID
	UnitID     *ID
	Role       *string
	Everyone   *bool
	Outsider   *OutsiderInput
	OwnersOnly bool
	Step       int
	Party      *string
}

// RequestSignaturesInput is the argument of requestSignatures.
type RequestSignaturesInput struct {
	VersionID               ID
	Signers                 []SignersInput
	ConsentText             string
	Method                  SigningMethod
	Deadline                *Date
	CountBy                 CountBy
	Quorum                  Quorum
	RequireVerifiedIdentity bool
	Fields                  []FieldInput
	Message                 *string
	CopyTo                  []string
	Notify                  bool
	Questions               []Question
	Excluded                []Exclusion
	AllowProxies            bool
	RequirePasskey          bool
}

// ID lets a client's cache tell signers apart.
func (s *Signer) ID() ID { return derivedID("signer", s.VersionID, s.UserID) }
