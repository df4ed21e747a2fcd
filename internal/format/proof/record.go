package proof

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strings"
)

// SignatureFormat names this version of SignatureRecord.
const SignatureFormat = "countersign.signature.v1"

// SignatureRecord is what the log commits to for one signature. Values are spelled as the API prints them.
// The order of the fields is the order of the JSON keys, and is part of the format.
type SignatureRecord struct {
	Format         string   `json:"format"`
	SignatureID    string   `json:"signatureId"`
	EventID        string   `json:"eventId"`
	OrganizationID string   `json:"organizationId"`
	DocumentID     string   `json:"documentId"`
	VersionID      string   `json:"versionId"`
	VersionNumber  int      `json:"versionNumber"`
	Checksum       string   `json:"checksum"`
	SignerID       string   `json:"signerId"`
	SignerName     string   `json:"signerName"`
	UnitIDs        []string `json:"unitIds,omitempty"`
	Method         string   `json:"method"`
	Type           string   `json:"type,omitempty"`
	// DataSHA256 is the DataHash of the typed name or the base64 drawing.
	DataSHA256 string `json:"dataSha256,omitempty"`
	// ValuesSHA256 is the DataHash of a ValuesRecord, where the request has fields.
	ValuesSHA256 string `json:"valuesSha256,omitempty"`
	// The next two are set on a ballot. VoteTerms is the vote's Standing.TermsHash.
	Votes     []CastVote `json:"votes,omitempty"`
	VoteTerms string     `json:"voteTerms,omitempty"`
	// The next three are set where the holder of a proxy signed. All that says how it was signed is then the holder's.
	ProxyID        string `json:"proxyId,omitempty"`
	HolderID       string `json:"holderId,omitempty"`
	HolderName     string `json:"holderName,omitempty"`
	SignedAt       string `json:"signedAt"`
	SignedOn       string `json:"signedOn,omitempty"`
	RecordedBy     string `json:"recordedBy,omitempty"`
	RecordedByName string `json:"recordedByName,omitempty"`
	ScanChecksum   string `json:"scanChecksum,omitempty"`
	Authentication string `json:"authentication,omitempty"`
	VerifiedEmail  string `json:"verifiedEmail,omitempty"`
	// The next four tell of the last change to the signer's address, if there was one.
	AddressChangedAt     string          `json:"addressChangedAt,omitempty"`
	AddressChangedBy     string          `json:"addressChangedBy,omitempty"`
	AddressChangedByName string          `json:"addressChangedByName,omitempty"`
	AddressConfirmed     bool            `json:"addressConfirmed,omitempty"`
	TokenID              string          `json:"tokenId,omitempty"`
	TokenIssuedBy        string          `json:"tokenIssuedBy,omitempty"`
	IPAddress            string          `json:"ipAddress,omitempty"`
	UserAgent            string          `json:"userAgent,omitempty"`
	Device               json.RawMessage `json:"device,omitempty"`
	Location             json.RawMessage `json:"location,omitempty"`
	ConsentText          string          `json:"consentText"`
	ConsentCheckboxID    string          `json:"consentCheckboxId,omitempty"`
	Passkey              *PasskeyUse     `json:"passkey,omitempty"`
	// PasskeysBefore is the Rule's.
	PasskeysBefore int64  `json:"passkeysBefore,omitempty"`
	Hash           string `json:"hash"`
	// Salt keeps anyone who sees the record's hash in a proof from guessing the record.
	Salt string `json:"salt"`
}

// Marshal returns the text to log, with Format set. Equal values give equal text, however Device and
// Location are spaced or ordered, so a record rebuilt from jsonb columns can be compared with the logged one.
func (r SignatureRecord) Marshal() string {
	r.Format = SignatureFormat
	r.Device = canonicalJSON(r.Device)
	r.Location = canonicalJSON(r.Location)
	text := encodeJSON(r, "")

	// The encoder escapes the U+FFFD that it puts for an invalid byte, and no other. Reading back leaves one spelling.
	if bytes.Contains(text, []byte(`\ufffd`)) {
		var valid SignatureRecord
		if err := json.Unmarshal(text, &valid); err == nil {
			text = encodeJSON(valid, "")
		}
	}
	return strings.TrimSuffix(string(text), "\n")
}

// canonicalJSON sorts keys, respells numbers and strings, and drops a null. What is not JSON is kept as a string.
func canonicalJSON(raw json.RawMessage) json.RawMessage {
	if len(raw) == 0 {
		return nil
	}
	var value any
	if err := json.Unmarshal(raw, &value); err != nil {
		value = strings.ToValidUTF8(string(raw), "\uFFFD")
	}
	if value == nil {
		return nil
	}
	return encodeJSON(value, "")
}

// ParseSignatureRecord reads a record's text strictly. It proves nothing: see Receipt.Verify.
func ParseSignatureRecord(text string) (SignatureRecord, error) {
	record, err := decodeStrictly[SignatureRecord]([]byte(text), SignatureFormat)
	if err != nil {
		return SignatureRecord{}, fmt.Errorf("the record is not a signature record: %w", err)
	}
	return record, nil
}

// SignatureHash is the API's Signature.hash. A missing address is the empty string.
func SignatureHash(checksum, signerID, signedAt, ip string) string {
	return hexSHA256(checksum + signerID + signedAt + ip)
}

// DataHash is SignatureRecord.DataSHA256 for the API's Signature.data. It is empty when there is no data.
func DataHash(data string) string {
	if data == "" {
		return ""
	}
	return hexSHA256(data)
}

func hexSHA256(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:])
}
