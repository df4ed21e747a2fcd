package proof

import (
	"encoding/json"

	"github.com/countersign-io/countersign/internal/domain"
)

// RecordOf describes a stored signature. The caller adds the version's number, the scan's checksum and the salt.
func RecordOf(s *domain.Signature) SignatureRecord {
	return SignatureRecord{
		SignatureID: s.ID.String(), EventID: s.EventID.String(), OrganizationID: s.OrganizationID.String(),
		DocumentID: s.DocumentID.String(), VersionID: s.VersionID.String(), Checksum: s.Checksum,
		SignerID: s.SignerID.String(), SignerName: s.SignerName, UnitIDs: domain.Map(s.UnitIDs, domain.ID.String),
		Method: string(s.Method), Type: string(domain.OrZero(s.Type)), DataSHA256: DataHash(domain.OrZero(s.Data)),
		SignedAt: domain.FormatTime(s.SignedAt), SignedOn: string(domain.OrZero(s.SignedOn)), RecordedBy: idText(s.RecordedBy),
		Authentication: string(domain.OrZero(s.Authentication)), VerifiedEmail: domain.OrZero(s.VerifiedEmail),
		TokenID: idText(s.TokenID), TokenIssuedBy: idText(s.TokenIssuedBy),
		IPAddress: domain.OrZero(s.IPAddress), UserAgent: domain.OrZero(s.UserAgent),
		Device: jsonOf(s.Device), Location: jsonOf(s.Location),
		ConsentText: s.ConsentText, ConsentCheckboxID: domain.OrZero(s.ConsentCheckboxID), Hash: s.Hash,
	}
}

// HashOf is what a signature's hash must be.
func HashOf(s *domain.Signature) string {
	return SignatureHash(s.Checksum, s.SignerID.String(), domain.FormatTime(s.SignedAt), domain.OrZero(s.IPAddress))
}

func idText(id *domain.ID) string {
	if id == nil {
		return ""
	}
	return id.String()
}

func jsonOf[T domain.Device | domain.Location](value *T) json.RawMessage {
	if value == nil {
		return nil
	}
	text, _ := json.Marshal(value) // Both hold only text and finite numbers.
	return text
}
