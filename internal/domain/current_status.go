package domain

import "time"

// MaxHeldRecords is how many records one question about a version's status can name.
const MaxHeldRecords = 500

// LogKey is an organization's verifier key.
type LogKey struct {
	VerifierKey      string
	OrganizationName string
}

// HeldRecordInput shows that the caller has a signature's or an outcome's record.
type HeldRecordInput struct {
	ID     ID
	Digest string
}

// CurrentStatus is all that the holder of a proof may learn without an account.
type CurrentStatus struct {
	AsOf          time.Time
	SigningStatus SigningStatus
	IsSuperseded  bool
	Disputes      []*DisputeNotice
}

// DisputeNotice says when a signature was disputed, and never why.
type DisputeNotice struct {
	SignatureID ID
	DisputedAt  time.Time
}
