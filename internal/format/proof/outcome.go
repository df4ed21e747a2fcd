package proof

import (
	"fmt"
	"strings"
)

// OutcomeFormat names this version of OutcomeRecord.
const OutcomeFormat = "countersign.outcome.v1"

// Cause is why a request was decided.
type Cause string

// Only a quorum makes a version SIGNED.
const (
	CauseQuorum     Cause = "QUORUM"
	CauseRevoked    Cause = "REVOKED"
	CauseSuperseded Cause = "SUPERSEDED"
	CauseExpired    Cause = "EXPIRED"
	CauseErased     Cause = "ERASED"
)

// These close a vote. Any other cause calls it off.
const (
	CauseDeadline Cause = "DEADLINE"
	CauseClosed   Cause = "CLOSED"
	CauseAllVoted Cause = "ALL_VOTED"
)

// ClosesVote says whether a vote that ends by this cause has a result.
func (c Cause) ClosesVote() bool { return c == CauseDeadline || c == CauseClosed || c == CauseAllVoted }

// OutcomeRecord is what the log commits to when a request is decided: all that is needed to count it again.
// Values are spelled as the API prints them. The order of the fields is part of the format.
type OutcomeRecord struct {
	Format         string `json:"format"`
	EventID        string `json:"eventId"`
	OrganizationID string `json:"organizationId"`
	DocumentID     string `json:"documentId"`
	VersionID      string `json:"versionId"`
	VersionNumber  int    `json:"versionNumber"`
	Checksum       string `json:"checksum"`
	RequestID      string `json:"requestId"`
	RequestedAt    string `json:"requestedAt"`
	RequestedBy    Person `json:"requestedBy"`
	DecidedAt      string `json:"decidedAt"`
	Cause          Cause  `json:"cause"`
	// Status is the version's signing status once decided. It stays PENDING_SIGNING if it expired or was erased.
	Status  string        `json:"status"`
	Rule    Rule          `json:"rule"`
	Signers []SignerCount `json:"signers"`
	// Units is empty unless the rule counts by unit.
	Units   []UnitCount    `json:"units"`
	Changes []SignerChange `json:"changes"`
	Vote    *VoteRecord    `json:"vote,omitempty"`
	Salt    string         `json:"salt"`
}

// Person is a user, with their name at the time of the record.
type Person struct {
	UserID string `json:"userId"`
	Name   string `json:"name"`
}

// Rule is what it takes to be SIGNED.
type Rule struct {
	CountBy                 string `json:"countBy"`
	Numerator               int    `json:"numerator"`
	Denominator             int    `json:"denominator"`
	MustExceed              bool   `json:"mustExceed"`
	RequireVerifiedIdentity bool   `json:"requireVerifiedIdentity"`
	Deadline                string `json:"deadline,omitempty"`
	// PasskeysBefore, unless 0, demands of each signer a passkey whose enrolment is before this entry of the log.
	PasskeysBefore int64 `json:"passkeysBefore,omitempty"`
}

// SignerCount is one user's answer.
type SignerCount struct {
	UserID string `json:"userId"`
	Name   string `json:"name"`
	Step   int    `json:"step"`
	// Weight is 1, or 0 where their units count instead.
	Weight int64 `json:"weight"`
	// Answer is SIGNED, DECLINED or PENDING.
	Answer string `json:"answer"`
	// SignatureID is their last signature. With the answer DECLINED, they have disputed it.
	SignatureID string `json:"signatureId,omitempty"`
	DeclinedAt  string `json:"declinedAt,omitempty"`
	// TokenIssuedBy is who had handed out the token that they declined with.
	TokenIssuedBy *Person `json:"tokenIssuedBy,omitempty"`
}

// UnitCount is one unit's answer, with the ids of the signers who gave it.
type UnitCount struct {
	UnitID string `json:"unitId"`
	Name   string `json:"name"`
	// Weight is its share in millionths, as it was when the unit was first asked.
	Weight     int64    `json:"weight"`
	Answer     string   `json:"answer"`
	SignedBy   []string `json:"signedBy"`
	DeclinedBy []string `json:"declinedBy"`
	// Head is set in a vote. It is the same for units that had the same voters when that opened.
	Head string `json:"head,omitempty"`
}

// SignerChange is a user or a unit that was added or removed after the first answer.
type SignerChange struct {
	Kind      string `json:"kind"`
	UserID    string `json:"userId,omitempty"`
	UnitID    string `json:"unitId,omitempty"`
	Name      string `json:"name"`
	ChangedAt string `json:"changedAt"`
	// ChangedBy is nil when the server itself acted.
	ChangedBy *Person `json:"changedBy,omitempty"`
}

// Marshal returns the text to log, with Format set. Its lists must not be nil.
func (r OutcomeRecord) Marshal() string {
	r.Format = OutcomeFormat
	return strings.TrimSuffix(string(encodeJSON(r, "")), "\n")
}

// ParseOutcomeRecord reads a record's text strictly. It proves nothing: see OutcomeProof.Verify.
func ParseOutcomeRecord(text string) (OutcomeRecord, error) {
	record, err := decodeStrictly[OutcomeRecord]([]byte(text), OutcomeFormat)
	if err != nil {
		return OutcomeRecord{}, fmt.Errorf("the record is not an outcome record: %w", err)
	}
	return record, nil
}

// Standing is the part of the record that is counted.
func (r OutcomeRecord) Standing() Standing {
	return Standing{Rule: r.Rule, Signers: r.Signers, Units: r.Units, Changes: r.Changes, Vote: r.Vote}
}
