package proof

import "fmt"

// SummaryFormat names this version of Summary.
const SummaryFormat = "countersign.summary.v1"

// RequestState is what a version's certificate says of its signing request.
type RequestState string

// A request is unrecorded if release 1 decided it.
const (
	RequestNone       RequestState = "NONE"
	RequestOpen       RequestState = "OPEN"
	RequestDecided    RequestState = "DECIDED"
	RequestUnrecorded RequestState = "UNRECORDED"
)

// Summary is what a certificate says, for programs, of the moment at which it was made. It is not in the log, and only
// the certificate's voucher covers it.
type Summary struct {
	Format     string `json:"format"`
	IssuedAt   string `json:"issuedAt"`
	DocumentID string `json:"documentId"`
	VersionID  string `json:"versionId"`
	// SigningStatus is empty if the certificate's reader may not see the version.
	SigningStatus string `json:"signingStatus,omitempty"`
	// Request is empty in a certificate of one signature.
	Request RequestState `json:"request,omitempty"`
	// SoFar is set exactly when the request is open.
	SoFar    *Standing `json:"soFar,omitempty"`
	Disputes []Dispute `json:"disputes"`
}

// Dispute says when a signature was disputed, and never why.
type Dispute struct {
	SignatureID string `json:"signatureId"`
	DisputedAt  string `json:"disputedAt"`
}

// Marshal returns the summary as a file, with Format set.
func (s Summary) Marshal() []byte {
	s.Format = SummaryFormat
	if s.Disputes == nil {
		s.Disputes = []Dispute{}
	}
	return encodeJSON(s, "")
}

// ParseSummary reads a summary strictly. It may be as large as an outcome's proof.
func ParseSummary(data []byte) (Summary, error) {
	if len(data) > MaxOutcomeSize {
		return Summary{}, fmt.Errorf("the file is not a summary: it is larger than %d MiB", MaxOutcomeSize>>20)
	}
	summary, err := decodeStrictly[Summary](data, SummaryFormat)
	if err != nil {
		return Summary{}, fmt.Errorf("the file is not a summary: %w", err)
	}
	return summary, nil
}

// DisputeTimes gives the time of each dispute, by signature id.
func (s Summary) DisputeTimes() map[string]string {
	times := make(map[string]string, len(s.Disputes))
	for _, dispute := range s.Disputes {
		times[dispute.SignatureID] = dispute.DisputedAt
	}
	return times
}
