package domain

import "time"

// SignatureType is how a signer showed their intent in the app.
type SignatureType string

// TYPE and DRAW carry data.
const (
	Click SignatureType = "CLICK"
	Draw  SignatureType = "DRAW"
	Typed SignatureType = "TYPE"
)

// Signature is the permanent record that a user signed exactly these bytes.
type Signature struct {
	OrganizationID    ID
	ID                ID
	DocumentID        ID
	VersionID         ID
	IsPersonal        bool
	Checksum          string
	SignerID          ID
	SignerName        string
	UnitIDs           []ID
	Method            SigningMethod
	Type              *SignatureType
	Data              *string
	SignedAt          time.Time
	SignedOn          *Date
	RecordedBy        *ID
	ScanFileID        *ID
	Authentication    *AuthenticationMethod
	VerifiedEmail     *string
	TokenID           *ID
	TokenIssuedBy     *ID
	IPAddress         *string
	UserAgent         *string
	Device            *Device
	Location          *Location
	ConsentText       string
	ConsentCheckboxID *string
	Hash              string
	EventID           ID
	// Record is the exact text whose SHA-256 is in the log.
	Record string
	// Ordinal counts the signer's signatures on the version. There is a second only after the first was disputed.
	Ordinal        int
	RecordedByName *string
	// The next four tell of the last change to the signer's address before they signed, if there was one.
	AddressChangedAt     *time.Time
	AddressChangedBy     *ID
	AddressChangedByName *string
	AddressConfirmed     bool
	// ValuesHash is set where the request has fields.
	ValuesHash *string
	// The next two are set on a ballot. Its number orders the ballots of one vote.
	Choices      []string
	BallotNumber *int64
	PasskeyID    *ID
	// PasskeysBefore is the request's.
	PasskeysBefore int64
	// The rest is set when the holder of a proxy signed. The signer is then its grantor.
	ProxyID    *ID
	HolderID   *ID
	HolderName *string
}

// IsOwnOf says whether the signature is in a user's name, or was given by them for another.
func (s *Signature) IsOwnOf(userID ID) bool { return s.SignerID == userID || userID.Is(s.HolderID) }

// Votes is empty unless the signature is a ballot.
func (s *Signature) Votes() []Vote {
	votes := make([]Vote, len(s.Choices))
	for i, choice := range s.Choices {
		votes[i] = Vote{Question: i + 1, Choice: VoteChoice(choice)}
	}
	return votes
}

// Dispute is a signer's word that a signature in their name is not theirs.
type Dispute struct {
	OrganizationID ID
	SignatureID    ID
	DocumentID     ID
	VersionID      ID
	SignerID       ID
	DisputedAt     time.Time
	// Reason is nil once the document is erased.
	Reason  *string
	EventID ID
	// WithdrawsBallot says that it was made while a vote was open.
	WithdrawsBallot bool
}

// DeviceType is MOBILE, TABLET or DESKTOP.
type DeviceType string

// Device is what a signature was given on.
type Device struct {
	Type             *DeviceType `json:"type,omitempty"`
	Browser          *string     `json:"browser,omitempty"`
	OS               *string     `json:"os,omitempty"`
	ScreenResolution *string     `json:"screenResolution,omitempty"`
	ID               *string     `json:"id,omitempty"`
	Model            *string     `json:"model,omitempty"`
}

// Location is where a signature was given, if the signer chose to say.
type Location struct {
	Latitude       float64 `json:"latitude"`
	Longitude      float64 `json:"longitude"`
	AccuracyMeters *int    `json:"accuracyMeters,omitempty"`
}

// SignDocumentInput is the argument of signDocument.
type SignDocumentInput struct {
	VersionID         ID
	Checksum          string
	ConsentText       string
	ConsentCheckboxID *string
	Type              SignatureType
	Data              *string
	UnitID            *ID
	Device            *Device
	Location          *Location
	Values            []FieldValue
	Votes             []Vote
	ProxyID           *ID
	Passkey           *PasskeyAnswerInput
}

// RecordPaperSignatureInput is the argument of recordPaperSignature.
type RecordPaperSignatureInput struct {
	VersionID   ID
	SignerID    ID
	SignedOn    Date
	ConsentText *string
	UploadID    *ID
	UnitID      *ID
	Values      []FieldValue
	Votes       []Vote
}

// RecordPaperSheetInput is the argument of recordPaperSheet.
type RecordPaperSheetInput struct {
	VersionID ID
	SignedOn  Date
	UploadID  *ID
	Entries   []PaperEntryInput
}

// PaperEntryInput is one line of a paper sheet.
type PaperEntryInput struct {
	SignerID ID
	Values   []FieldValue
	Votes    []Vote
}

// SignatureFilter narrows a list of signatures.
type SignatureFilter struct {
	DocumentID   *ID
	VersionID    *ID
	SignerID     *ID
	SignedAfter  *time.Time
	SignedBefore *time.Time
}

// Proof shows that a record is in the organization's log.
type Proof struct {
	Record     string
	Index      int64
	Hashes     []string
	Checkpoint string
	// Enrolment is set for a signature with a passkey.
	Enrolment        *Proof
	LaterCheckpoints []*LaterCheckpoint
}

// VerificationProblem is one way in which a signature fails its check.
type VerificationProblem string

// The problems are described in graph/proof.graphqls.
const (
	HashMismatch    VerificationProblem = "HASH_MISMATCH"
	RecordMismatch  VerificationProblem = "RECORD_MISMATCH"
	NotInLog        VerificationProblem = "NOT_IN_LOG"
	FileMismatch    VerificationProblem = "FILE_MISMATCH"
	Disputed        VerificationProblem = "DISPUTED"
	PasskeyMismatch VerificationProblem = "PASSKEY_MISMATCH"
)

// Verification is the outcome of checking a signature.
type Verification struct {
	Problems []VerificationProblem
}

// IsValid says whether no problem was found.
func (v *Verification) IsValid() bool { return len(v.Problems) == 0 }
