package domain

import "time"

// Passkey is a WebAuthn credential of one user.
type Passkey struct {
	OrganizationID ID
	ID             ID
	UserID         ID
	CredentialID   []byte
	Label          string
	Host           string
	// Method is how the user had signed in when they enrolled it, and Email the address that they had.
	Method  AuthenticationMethod
	Email   *string
	EventID ID
	// Record is the exact text whose SHA-256 is in the log.
	Record     string
	Counter    int64
	CreatedAt  time.Time
	LastUsedAt *time.Time
	RemovedAt  *time.Time
}

// PasskeyChallenge is what a passkey is to answer.
type PasskeyChallenge struct {
	Ticket  string
	Options JSON
}

// PasskeyAnswerInput is a passkey's answer to a PasskeyChallenge.
type PasskeyAnswerInput struct {
	Ticket     string
	Credential JSON
}

// UsersWithoutPasskey counts some users, and names the first of them.
type UsersWithoutPasskey struct {
	TotalCount int
	UserIDs    []ID
}

// RequirePasskey says whether only signatures with a passkey count.
func (r *SigningRequest) RequirePasskey() bool { return r.PasskeysBefore != 0 }

// TakesPasskey says whether a passkey counts whose enrolment is this entry of the log. The request may be nil.
func (r *SigningRequest) TakesPasskey(entry int64) bool {
	return r == nil || !r.RequirePasskey() || entry < r.PasskeysBefore
}
