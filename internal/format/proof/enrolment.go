package proof

import (
	"errors"
	"fmt"
	"strings"
)

// EnrolmentFormat names this version of EnrolmentRecord.
const EnrolmentFormat = "countersign.passkey.v1"

// EnrolmentRecord is what the log commits to when a user enrols a passkey. The order of the fields is part of the
// format.
type EnrolmentRecord struct {
	Format         string `json:"format"`
	PasskeyID      string `json:"passkeyId"`
	EventID        string `json:"eventId"`
	OrganizationID string `json:"organizationId"`
	UserID         string `json:"userId"`
	UserName       string `json:"userName"`
	// RPID is the host name that the passkey is bound to.
	RPID      string    `json:"rpId"`
	Algorithm Algorithm `json:"algorithm"`
	// PublicKey is a DER SubjectPublicKeyInfo, in base64.
	PublicKey  string `json:"publicKey"`
	EnrolledAt string `json:"enrolledAt"`
	// The rest says how the user had signed in, as in a SignatureRecord.
	Authentication       string `json:"authentication"`
	VerifiedEmail        string `json:"verifiedEmail,omitempty"`
	AddressChangedAt     string `json:"addressChangedAt,omitempty"`
	AddressChangedBy     string `json:"addressChangedBy,omitempty"`
	AddressChangedByName string `json:"addressChangedByName,omitempty"`
	AddressConfirmed     bool   `json:"addressConfirmed,omitempty"`
	Salt                 string `json:"salt"`
}

// Marshal returns the text to log, with Format set.
func (r EnrolmentRecord) Marshal() string {
	r.Format = EnrolmentFormat
	return strings.TrimSuffix(string(encodeJSON(r, "")), "\n")
}

// ParseEnrolmentRecord reads a record's text strictly. It proves nothing: see Receipt.Verify.
func ParseEnrolmentRecord(text string) (EnrolmentRecord, error) {
	record, err := decodeStrictly[EnrolmentRecord]([]byte(text), EnrolmentFormat)
	if err != nil {
		return EnrolmentRecord{}, fmt.Errorf("the enrolment is not a passkey's record: %w", err)
	}
	return record, nil
}

// EnrolmentProof shows that an enrolment is in the log of its receipt's checkpoint.
type EnrolmentProof struct {
	Record string   `json:"record"`
	Index  int64    `json:"index"`
	Hashes []string `json:"hashes"`
}

// Enrolment is an enrolment record, and its entry in the log.
type Enrolment struct {
	EnrolmentRecord

	Index int64
}

// checkPasskey holds a receipt's record to its enrolment, and notes that in the record. The record is in the log.
func (r Receipt) checkPasskey(record *SignatureRecord, verifierKey string) error {
	if r.Enrolment == nil {
		_, err := record.CheckPasskey(r.Index, "", 0)
		return err
	}
	if record.Passkey == nil {
		return errors.New("the receipt has an enrolment, and its signature was made without a passkey")
	}

	checkpoint, err := OpenCheckpoint(r.Checkpoint, verifierKey)
	if err != nil {
		return err
	}
	if err := CheckInclusion(r.Enrolment.Record, r.Enrolment.Index, r.Enrolment.Hashes, checkpoint); err != nil {
		return fmt.Errorf("the passkey's enrolment is not proved: %w", err)
	}
	record.Passkey.Enrolment, err = record.CheckPasskey(r.Index, r.Enrolment.Record, r.Enrolment.Index)
	return err
}
