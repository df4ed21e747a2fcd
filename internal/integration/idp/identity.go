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
	Issuer, Subject string
	// Email is in lower case. It may be empty, and so may Name.
	Email, Name string
	// EmailVerified is the only ground for linking an account by Email.
	EmailVerified bool
	ExpiresAt     time.Time
}

type claims struct {
	jwt.Claims
	Nonce           text `json:"nonce"`
	AuthorizedParty text `json:"azp"`
	IsAnonymous     flag `json:"is_anonymous"`

	Email         text     `json:"email"`
	EmailVerified flag     `json:"email_verified"`
	Name          text     `json:"name"`
	GivenName     text     `json:"given_name"`
	FamilyName    text     `json:"family_name"`
	Username      text     `json:"preferred_username"`
	Metadata      metadata `json:"user_metadata"`
}

func (c claims) identity(trustEmails bool) Identity {
	email := strings.TrimSpace(string(c.Email))
	if len(email) > maxIdentifierBytes || !strings.Contains(email, "@") || strings.ContainsFunc(email, isUnsafeInEmail) {
		email = ""
	}
	return Identity{
		Issuer:        cmp.Or(c.Issuer, unnamedIssuer),
		Subject:       c.Subject,
		Email:         strings.ToLower(email),
		EmailVerified: email != "" && (bool(c.EmailVerified) || trustEmails),
		Name: cmp.Or(c.Name.asName(), (c.GivenName + " " + c.FamilyName).asName(),
			c.Metadata.name.asName(), c.Username.asName()),
		ExpiresAt: c.Expiry.Time().UTC(),
	}
}

// isUnsafeInEmail also holds for letters such as the Kelvin sign, whose lower
// case would turn one person's verified address into another's.
func isUnsafeInEmail(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxASCII && unicode.ToLower(r) <= unicode.MaxASCII
}

// text is an optional claim, which is empty when it is not a string.
type text string

func (t *text) UnmarshalJSON(data []byte) error {
	_ = json.Unmarshal(data, (*string)(t))
	return nil
}

func (t text) asName() string {
	words := strings.FieldsFunc(string(t), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	name := []rune(strings.Join(words, " "))
	return string(name[:min(len(name), maxNameRunes)])
}

// flag is a boolean claim, which some providers send as a string.
type flag bool

func (f *flag) UnmarshalJSON(data []byte) error {
	*f = string(data) == "true" || string(data) == `"true"`
	return nil
}

// metadata is written by Supabase's users themselves, so only a name is taken from it.
type metadata struct{ name text }

func (m *metadata) UnmarshalJSON(data []byte) error {
	var fields map[string]text
	if json.Unmarshal(data, &fields) == nil {
		m.name = cmp.Or(fields["full_name"], fields["name"])
	}
	return nil
}
