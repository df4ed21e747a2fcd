package domain

import (
	"maps"
	"time"
)

// AuthenticationMethod is how a user proved who they are.
type AuthenticationMethod string

// The methods are described in graph/auth.graphqls and graph/links.graphqls.
const (
	IdentityProvider AuthenticationMethod = "IDENTITY_PROVIDER"
	EmailLink        AuthenticationMethod = "EMAIL_LINK"
	SharedEmailLink  AuthenticationMethod = "SHARED_EMAIL_LINK"
	IssuedToken      AuthenticationMethod = "ISSUED_TOKEN"
	BySigningLink    AuthenticationMethod = "SIGNING_LINK"
	EmailCode        AuthenticationMethod = "EMAIL_CODE"
	ByPresence       AuthenticationMethod = "IN_PERSON"
	ByPasskey        AuthenticationMethod = "PASSKEY"
)

// IsVerified says whether only the user could have signed in this way.
func (m AuthenticationMethod) IsVerified() bool {
	return m == IdentityProvider || m == EmailLink || m == EmailCode || m == ByPasskey
}

// AccessTier limits a token.
type AccessTier string

// A BROWSE token reads only the viewer and the organization, and a SIGN token one version besides. A READ token reads
// all that its user may.
const (
	TierBrowse AccessTier = "BROWSE"
	TierFull   AccessTier = "FULL"
	TierSign   AccessTier = "SIGN"
	TierRead   AccessTier = "READ"
)

// AccessToken is a credential for one user.
type AccessToken struct {
	OrganizationID ID
	ID             ID
	UserID         ID
	SecretHash     []byte
	Label          string
	Tier           AccessTier
	Method         AuthenticationMethod
	VerifiedEmail  *string
	IssuedBy       *ID
	CreatedAt      time.Time
	ExpiresAt      *time.Time
	RevokedAt      *time.Time
	// IssuedVia names those who had handed out the token that the issuer acted with, and so on back.
	IssuedVia  []ID
	LastUsedAt *time.Time
	// PasskeyID is what the user signed in with, if a passkey.
	PasskeyID *ID
	// The rest is set only on a SIGN token.
	LinkID         *ID
	VersionID      *ID
	NeedsEmailCode bool
}

// CreateAccessTokenInput is the argument of createAccessToken.
type CreateAccessTokenInput struct {
	UserID    ID
	Label     string
	Tier      AccessTier
	ExpiresAt *time.Time
}

// AccessTokenPayload is a new token with its secret, which is never seen again.
type AccessTokenPayload struct {
	AccessToken *AccessToken
	Secret      string
}

// Credential is what a request was authenticated with.
type Credential struct {
	// TokenID is nil for a JWT.
	TokenID       *ID
	Tier          AccessTier
	Method        AuthenticationMethod
	VerifiedEmail *string
	IssuedBy      *ID
	ExpiresAt     *time.Time
	// LastUsedAt is zero for a token's first use, and for a JWT.
	LastUsedAt time.Time
	// Identity is set for a JWT, which ends when that is unlinked from the user.
	Identity *IdentityKey
	// Link is set exactly for a SIGN token.
	Link *LinkScope
}

// LinkScope is what the signing link behind a SIGN token limits it to.
type LinkScope struct {
	ID        ID
	VersionID ID
	// NeedsEmailCode keeps even that version hidden.
	NeedsEmailCode bool
}

// SignerLevels are the most that a SIGN token has. The SQL function outsider_levels repeats them.
var SignerLevels = Levels{
	ResourceDocuments:  LevelView,
	ResourcePersonal:   LevelView,
	ResourceEvidence:   LevelView,
	ResourceSignatures: LevelEdit,
}

// Viewer is an active user as of one request. It is never changed, only loaded again.
type Viewer struct {
	OrganizationID ID
	UserID         ID
	Name           string
	TimeZone       string
	Levels
	// Principals are the user, their units, their role and each rank that they reach.
	Principals        []ID
	HasChangedAddress bool
	Credential
	// Locale is the language of what is made for the viewer, if they ask for another than their own.
	Locale string
}

// ReadingIn is the same viewer, asking for a language.
func (v *Viewer) ReadingIn(locale string) *Viewer {
	reader := *v
	reader.Locale = locale
	return &reader
}

// With returns the viewer as limited by a credential.
func (v Viewer) With(credential Credential) *Viewer {
	v.Credential = credential
	// Levels are dropped, not just checked, so that row security sees the same limit.
	switch {
	case credential.Link != nil:
		v.Principals = nil
		v.Levels = v.linkLevels()
	case credential.Tier != TierFull && credential.Tier != TierRead:
		v.Levels = nil
	case v.SharesMailbox() && v.IsAdministrator():
		levels := maps.Clone(v.Levels) // Viewers share the map.
		levels.Set(ResourceAdmin, LevelBlock)
		v.Levels = levels
	}
	return &v
}

// linkLevels are the lower of the user's own and SignerLevels.
func (v *Viewer) linkLevels() Levels {
	levels := Levels{}
	if v.Link.NeedsEmailCode {
		return levels
	}
	for resource, limit := range SignerLevels {
		if v.Edits(resource) {
			levels.Set(resource, limit)
		} else {
			levels.Set(resource, v.Of(resource))
		}
	}
	return levels
}

// ReachesVersion is false for every version but one under a SIGN token, and true under any other.
func (v *Viewer) ReachesVersion(id ID) bool { return v.Link == nil || v.Link.VersionID == id }

// RequireSigningLink is FORBIDDEN without a SIGN token.
func (v *Viewer) RequireSigningLink() error {
	if v.Link == nil {
		return Forbidden.Errorf("A code confirms the token of a signing link, and this is another kind of token.")
	}
	return nil
}

// IsAdministrator says whether the viewer has EDIT on admin.
func (v *Viewer) IsAdministrator() bool { return v.Edits(ResourceAdmin) }

// SharesMailbox says whether someone else may have signed in as the viewer.
func (v *Viewer) SharesMailbox() bool { return v.Method == SharedEmailLink }

// SeesDetailsOf says whether the viewer may read a user's address, external id, role and units.
func (v *Viewer) SeesDetailsOf(user ID) bool { return user == v.UserID || v.Views(ResourcePeople) }

// Today is the day in the organization's time zone.
func (v *Viewer) Today(now time.Time) Date { return DateOf(now, v.TimeZone) }

// RequireView is FORBIDDEN below VIEW.
func (v *Viewer) RequireView(resource string) error {
	if !v.Views(resource) {
		return Forbidden.Errorf("This needs VIEW on `%s`. Ask an administrator for it.", resource)
	}
	return nil
}

// RequireEdit is FORBIDDEN below EDIT.
func (v *Viewer) RequireEdit(resource string) error {
	if !v.Edits(resource) {
		return Forbidden.Errorf("This needs EDIT on `%s`. Ask an administrator for it.", resource)
	}
	return nil
}

// SignedOut is the one answer to a credential that does not work, whatever the reason.
func SignedOut() *Error {
	return Unauthenticated.Errorf("The token is wrong, expired or revoked. Sign in again.")
}

// Client is where a request came from. What is unknown is empty.
type Client struct {
	IPAddress string
	UserAgent string
}
