package idp

import (
	"cmp"
	"encoding/json"
	"strings"
	"time"
	"unicode"

	"github.com/go-jose/go-jose/v4/jwt"
)

const (
	maxIdentifierBytes = 255 // OpenID Connect Core, section 2
	maxNameRunes       = 500
	// unnamedIssuer stands for the holder of the shared secret, if it signs without "iss".
	unnamedIssuer = "urn:countersign:shared-secret"
)

// Identity is who the provider says that someone is.
type Identity struct {
	// Issuer and Subject name the person for good, and are never empty.
	Issuer  string
	Subject string
	// Email is in lower case. It may be empty, and so may Name.
	Email string
	Name  string
	// EmailVerified is the only ground for linking an account by Email.
	EmailVerified bool
	ExpiresAt     time.Time
	// LacksUserInfo says that the rest may be incomplete, and is no ground for a new link or account.
	LacksUserInfo bool
}

type claims struct {
	jwt.Claims
	Nonce           stringClaim `json:"nonce"`
	AuthorizedParty stringClaim `json:"azp"`
	IsAnonymous     boolClaim   `json:"is_anonymous"`

	Email         stringClaim `json:"email"`
	EmailVerified verdict     `json:"email_verified"`
	// DomainVerified is Entra's: the address is in a domain that the user's directory owns.
	DomainVerified verdict      `json:"xms_edov"`
	Name           stringClaim  `json:"name"`
	GivenName      stringClaim  `json:"given_name"`
	FamilyName     stringClaim  `json:"family_name"`
	Username       stringClaim  `json:"preferred_username"`
	Metadata       userMetadata `json:"user_metadata"`
}

func (c claims) verdict() verdict { return c.EmailVerified.and(c.DomainVerified) }

func (c claims) identity(trustEmails bool) Identity {
	email := c.email()
	return Identity{
		Issuer:        cmp.Or(c.Issuer, unnamedIssuer),
		Subject:       c.Subject,
		Email:         email,
		Name:          c.displayName(),
		EmailVerified: email != "" && c.verdict().counts(trustEmails),
		ExpiresAt:     c.Expiry.Time().UTC(),
	}
}

// email is the address in lower case, or empty if it is not safe to use.
func (c claims) email() string {
	email := strings.TrimSpace(string(c.Email))
	if len(email) > maxIdentifierBytes || !strings.Contains(email, "@") || strings.ContainsFunc(email, isUnsafeInEmail) {
		return ""
	}
	return strings.ToLower(email)
}

func (c claims) displayName() string {
	fullName := c.GivenName + " " + c.FamilyName
	return cmp.Or(c.Name.asName(), fullName.asName(), c.Metadata.name.asName(), c.Username.asName())
}

// isUnsafeInEmail also holds for letters such as the Kelvin sign, whose lower
// case would turn one person's verified address into another's.
func isUnsafeInEmail(r rune) bool {
	lowersToASCII := r > unicode.MaxASCII && unicode.ToLower(r) <= unicode.MaxASCII
	return unicode.IsControl(r) || lowersToASCII
}

// stringClaim is an optional claim, which is empty when it is not a string.
type stringClaim string

func (t *stringClaim) UnmarshalJSON(data []byte) error {
	_ = json.Unmarshal(data, (*string)(t))
	return nil
}

// asName makes the claim one line of at most maxNameRunes.
func (t stringClaim) asName() string {
	words := strings.FieldsFunc(string(t), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	name := []rune(strings.Join(words, " "))
	return string(name[:min(len(name), maxNameRunes)])
}

// boolClaim is a boolean claim, which some providers send as a string.
type boolClaim bool

func (f *boolClaim) UnmarshalJSON(data []byte) error {
	*f = string(data) == "true" || string(data) == `"true"`
	return nil
}

// userMetadata is written by Supabase's users themselves, so only a name is taken from it.
type userMetadata struct{ name stringClaim }

func (m *userMetadata) UnmarshalJSON(data []byte) error {
	var fields map[string]stringClaim
	if err := json.Unmarshal(data, &fields); err == nil {
		m.name = cmp.Or(fields["full_name"], fields["name"])
	}
	return nil
}
