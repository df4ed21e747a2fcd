package domain

import "time"

// IdentityKey names an account at an identity provider.
type IdentityKey struct {
	Issuer  string
	Subject string
}

// Identity is a user's link to such an account.
type Identity struct {
	UserID ID
	IdentityKey
	LinkedAt *time.Time
}
