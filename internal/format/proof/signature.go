package proof

import (
	"encoding/json"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// RecordOf describes a stored signature. The caller adds the version's number, the scan's checksum, a vote's terms,
// what a passkey signed, and the salt.
func RecordOf(s *domain.Signature) SignatureRecord {
	return SignatureRecord{
		SignatureID:          s.ID.String(),
		EventID:              s.EventID.String(),
		OrganizationID:       s.OrganizationID.String(),
		DocumentID:           s.DocumentID.String(),
		VersionID:            s.VersionID.String(),
		Checksum:             s.Checksum,
		SignerID:             s.SignerID.String(),
		SignerName:           s.SignerName,
		UnitIDs:              collect.Map(s.UnitIDs, domain.ID.String),
		Method:               string(s.Method),
		Type:                 string(optional.OrZero(s.Type)),
		DataSHA256:           DataHash(optional.OrZero(s.Data)),
		ValuesSHA256:         optional.OrZero(s.ValuesHash),
		Votes:                collect.Map(s.Votes(), castVoteOf),
		ProxyID:              idText(s.ProxyID),
		HolderID:             idText(s.HolderID),
		HolderName:           optional.OrZero(s.HolderName),
		SignedAt:             domain.FormatTime(s.SignedAt),
		SignedOn:             string(optional.OrZero(s.SignedOn)),
		RecordedBy:           idText(s.RecordedBy),
		RecordedByName:       optional.OrZero(s.RecordedByName),
		AddressChangedAt:     TimeText(s.AddressChangedAt),
		AddressChangedBy:     idText(s.AddressChangedBy),
		AddressChangedByName: optional.OrZero(s.AddressChangedByName),
		AddressConfirmed:     s.AddressConfirmed,
		Authentication:       string(optional.OrZero(s.Authentication)),
		VerifiedEmail:        optional.OrZero(s.VerifiedEmail),
		TokenID:              idText(s.TokenID),
		TokenIssuedBy:        idText(s.TokenIssuedBy),
		IPAddress:            optional.OrZero(s.IPAddress),
		UserAgent:            optional.OrZero(s.UserAgent),
		Device:               jsonOf(s.Device),
		Location:             jsonOf(s.Location),
		ConsentText:          s.ConsentText,
		ConsentCheckboxID:    optional.OrZero(s.ConsentCheckboxID),
		PasskeysBefore:       s.PasskeysBefore,
		Hash:                 s.Hash,
	}
}

func castVoteOf(vote domain.Vote) CastVote {
	return CastVote{Question: vote.Question, Choice: string(vote.Choice)}
}

// SetVoteTerms adds to a ballot's record the texts of the questions that it answers, and the hash of its vote's terms.
func (r *SignatureRecord) SetVoteTerms(questions []string, termsHash string) {
	r.VoteTerms = termsHash
	for i := range min(len(r.Votes), len(questions)) {
		r.Votes[i].Text = questions[i]
	}
}

// HashOf is what a signature's hash must be.
func HashOf(s *domain.Signature) string {
	return SignatureHash(s.Checksum, s.SignerID.String(), domain.FormatTime(s.SignedAt), optional.OrZero(s.IPAddress))
}

func idText(id *domain.ID) string {
	if id == nil {
		return ""
	}
	return id.String()
}

// TimeText spells a time as records do. It is empty for nil.
func TimeText(t *time.Time) string {
	if t == nil {
		return ""
	}
	return domain.FormatTime(*t)
}

func jsonOf[T domain.Device | domain.Location](value *T) json.RawMessage {
	if value == nil {
		return nil
	}
	text, _ := json.Marshal(value) // Both hold only text and finite numbers.
	return text
}
