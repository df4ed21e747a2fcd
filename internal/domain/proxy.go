package domain

import "time"

// Proxy is one user's authority to sign and vote for another.
type Proxy struct {
	OrganizationID ID
	ID             ID
	GrantorID      ID
	HolderID       ID
	// VersionID is nil for any GENERAL document.
	VersionID *ID
	// ExpiresAt is the end of the day ValidUntil.
	ValidUntil  Date
	ExpiresAt   time.Time
	AppointedAt time.Time
	// The next two say how the grantor had signed in. Paper has the two after them instead.
	Authentication *AuthenticationMethod
	VerifiedEmail  *string
	EnteredBy      *ID
	ScanFileID     *ID
	RevokedAt      *time.Time
}

// AppointProxyInput is the argument of appointProxy.
type AppointProxyInput struct {
	HolderID   ID
	VersionID  *ID
	ValidUntil *Date
	GrantorID  *ID
	UploadID   *ID
}

// Voice is someone for whom a viewer signs a version: themselves, or the grantor of a proxy.
type Voice struct {
	VersionID ID
	UserID    ID
	ProxyID   *ID
	IsOpen    bool
	UnitNames []string
	Party     *string
}
