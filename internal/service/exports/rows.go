package exports

import (
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// The rows that both kinds of export have.

func documentRow(d *domain.Document) row {
	return row{
		{"Title", d.Title},
		{"Type", string(d.Type)},
		{"Category", string(d.Category)},
		{"Status", string(d.Status)},
		{"Description", text(d.Description)},
		{"Tags", strings.Join(d.Tags, ", ")},
		{"Created at", timeText(&d.CreatedAt)},
		{"Erases on", text(d.ErasesOn)},
		{"Erased at", timeText(d.DeletedAt)},
		{"Registered at", timeText(d.RegisteredAt)},
		{"Consent text hash", text(d.ConsentTextHash)},
		{"Document id", d.ID.String()},
	}
}

func versionRow(version *domain.Version, path string) row {
	return row{
		{"Title", version.Document.Title},
		{"Version", strconv.Itoa(version.Number)},
		{"Status", string(version.Status)},
		{"Signing status", string(version.SigningStatus)},
		{"Issued at", timeText(version.IssuedAt)},
		{"Signed at", timeText(version.SignedAt)},
		{"Expires on", text(version.ExpiresOn)},
		{"Summary", text(version.ChangeSummary)},
		{"File name", version.File.Name},
		{"SHA-256", version.File.Checksum},
		{"File", path},
		{"Document id", version.DocumentID.String()},
		{"Version id", version.ID.String()},
	}
}

func signatureRow(s *domain.Signature, title string, dispute *domain.Dispute, receiptPath string) row {
	var typedName, disputedAt string
	if optional.OrZero(s.Type) == domain.Typed {
		typedName = text(s.Data)
	}
	if dispute != nil {
		disputedAt = timeText(&dispute.DisputedAt)
	}
	return row{
		{"Title", title},
		{"Signer", s.SignerName},
		{"Signed at", timeText(&s.SignedAt)},
		{"Method", string(s.Method)},
		{"Signed on", text(s.SignedOn)},
		{"Typed name", typedName},
		{"Votes", strings.Join(s.Choices, " ")},
		{"Proxy holder", text(s.HolderName)},
		{"Signed in by", text(s.Authentication)},
		{"Verified address", text(s.VerifiedEmail)},
		{"IP address", text(s.IPAddress)},
		{"Browser", text(s.UserAgent)},
		{"Consent", s.ConsentText},
		{"Disputed at", disputedAt},
		{"Dispute reason", text(optional.OrZero(dispute).Reason)},
		{"Receipt", receiptPath},
		{"Document id", s.DocumentID.String()},
		{"Version id", s.VersionID.String()},
		{"Signer id", s.SignerID.String()},
		{"Signature id", s.ID.String()},
	}
}

func proxyRow(p *domain.Proxy) row {
	return row{
		{"Appointed at", timeText(&p.AppointedAt)},
		{"Valid until", string(p.ValidUntil)},
		{"Revoked at", timeText(p.RevokedAt)},
		{"Grantor id", p.GrantorID.String()},
		{"Holder id", p.HolderID.String()},
		{"Version id", idText(p.VersionID)},
		{"Proxy id", p.ID.String()},
	}
}
