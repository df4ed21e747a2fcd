package stamp

import (
	"cmp"
	"encoding/base64"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/i18n"
)

const (
	// maxCards is the most signers who each get a card with their signature. More are listed in a table.
	maxCards = 60

	timeLayout = "2006-01-02 15:04:05 MST"
)

//i18n:messages
var (
	typeLabels = map[string]string{
		"CLICK": "Clicked to agree",
		"TYPE":  "Typed a name",
		"DRAW":  "Drew a signature",
	}
	authenticationLabels = map[string]string{
		"IDENTITY_PROVIDER": "single sign-on",
		"EMAIL_LINK":        "e-mail link",
		"SHARED_EMAIL_LINK": "shared e-mail, identity not verified",
		"SIGNING_LINK":      "link from the sender, identity not verified",
		"EMAIL_CODE":        "e-mail code",
		"IN_PERSON":         "in person, identity not verified",
		"PASSKEY":           "passkey sign-in",
		"ISSUED_TOKEN":      "issued token, identity not verified",
	}
)

// order is all that the worker is told about a copy. It holds no key, and its times are already text, since the
// worker knows no zones.
type order struct {
	Organization  string
	VerifierKey   string
	Title         string
	DocumentID    string
	VersionID     string
	VersionNumber int
	SigningStatus string
	IsComplete    bool
	Result        []string
	HasOutcome    bool
	VerifyURL     string
	Presets       []Value
	Marks         []Mark
	Signers       []signerEntry

	FileName string
	Checksum string
	// Problem says why the file's pages are not shown, if they are not.
	Problem string

	Now           time.Time
	SealedAt      string
	SealedBy      string
	IsTimestamped bool
	Zone          string
	Locale        string
}

func (o *order) language() *i18n.Language { return i18n.For(o.Locale) }

// signerEntry is one signature as the sheets state it.
type signerEntry struct {
	Name  string
	Email string
	// Capacity is the party and the units.
	Capacity   string
	When       string
	How        string
	Values     []Value
	IsDisputed bool
	// These are set only for a card.
	TypedName string
	PNG       []byte
}

func newOrder(options certificate.Options, source Source, c Copy) *order {
	zone := cmp.Or(c.TimeZone, time.UTC)
	return &order{
		Organization:  c.Organization,
		VerifierKey:   c.VerifierKey,
		Title:         c.Title,
		DocumentID:    c.DocumentID,
		VersionID:     c.VersionID,
		VersionNumber: c.VersionNumber,
		SigningStatus: c.SigningStatus,
		IsComplete:    c.IsComplete,
		Result:        c.Result,
		HasOutcome:    len(c.Outcome) > 0,
		VerifyURL:     c.VerifyURL,
		Presets:       c.Presets,
		Marks:         c.Marks,
		FileName:      source.Name,
		Checksum:      source.Checksum,
		Problem:       checkPrintable(source),
		Now:           options.Now.UTC(),
		SealedAt:      options.Now.In(zone).Format(timeLayout),
		SealedBy:      options.Seal.Chain().Holder(),
		IsTimestamped: options.Timestamp != nil,
		Zone:          zone.String(),
		Locale:        c.Locale,
	}
}

func (o *order) addSigner(signer Signer, record proof.SignatureRecord, zone *time.Location) {
	lang := o.language()
	entry := signerEntry{
		Name:       cmp.Or(strings.TrimSpace(record.SignerName), lang.T("(no name was recorded)")),
		Email:      record.VerifiedEmail,
		Capacity:   joinGiven(" · ", signer.Party, strings.Join(signer.UnitNames, ", ")),
		When:       record.SignedAt,
		How:        describeMethod(lang, record),
		Values:     signer.Values,
		IsDisputed: signer.IsDisputed,
	}
	if record.ProxyID != "" {
		entry.Email = ""
		entry.How = lang.T("By the proxy {name}.", i18n.Values{"name": record.HolderName}) + " " + entry.How
	}
	if signedAt, err := time.Parse(time.RFC3339, record.SignedAt); err == nil {
		entry.When = signedAt.In(cmp.Or(zone, time.UTC)).Format(timeLayout)
	}

	switch {
	case len(o.Signers) >= maxCards:
		// The table shows neither.
	case record.Type == "DRAW":
		// What is no base64 is no PNG either, and the card says so.
		entry.PNG, _ = base64.StdEncoding.DecodeString(signer.Data)
	default:
		entry.TypedName = signer.Data
	}
	o.Signers = append(o.Signers, entry)
}

func describeMethod(lang *i18n.Language, record proof.SignatureRecord) string {
	switch record.Method {
	case "MANUAL_PAPER":
		if record.SignedOn == "" {
			return lang.T("On paper; the time is that of its entry")
		}
		return lang.T("On paper, dated {date}; the time is that of its entry", i18n.Values{"date": record.SignedOn})
	case "EXTERNAL_PROVIDER":
		return lang.T("At an external provider")
	default:
		how := lang.T(labelFor(typeLabels, cmp.Or(record.Type, record.Method)))
		if record.Passkey != nil {
			how = lang.T("{how}, and signed with a passkey", i18n.Values{"how": how})
		}
		return joinGiven("; ", how, lang.T(labelFor(authenticationLabels, record.Authentication)))
	}
}

// labelFor falls back on the API's own word.
func labelFor(labels map[string]string, value string) string {
	return cmp.Or(labels[value], strings.ToLower(strings.ReplaceAll(value, "_", " ")))
}

// joinGiven leaves out what is empty.
func joinGiven(separator string, parts ...string) string {
	var given []string
	for _, part := range parts {
		if part != "" {
			given = append(given, part)
		}
	}
	return strings.Join(given, separator)
}
