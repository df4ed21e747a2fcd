package proof

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// PasskeyStatementFormat is the first line of what a passkey signs.
const PasskeyStatementFormat = "countersign.passkey-statement.v1"

// PasskeyUse is the part of a signature record that only the signer's device can make.
type PasskeyUse struct {
	// EnrolmentSHA256 is the DataHash of the passkey's EnrolmentRecord.
	EnrolmentSHA256 string `json:"enrolmentSha256"`
	Nonce           string `json:"nonce"`
	// The next three are an Assertion's, in base64.
	AuthenticatorData string `json:"authenticatorData"`
	ClientDataJSON    string `json:"clientDataJSON"`
	Signature         string `json:"signature"`

	// Enrolment is no part of the record. Receipt.Verify sets it.
	Enrolment Enrolment `json:"-"`
}

// NewPasskeyUse spells an assertion for a record. enrolment is the text of the passkey's record.
func NewPasskeyUse(enrolment, nonce string, a Assertion) *PasskeyUse {
	return &PasskeyUse{
		EnrolmentSHA256:   DataHash(enrolment),
		Nonce:             nonce,
		AuthenticatorData: encodeBase64(a.AuthenticatorData),
		ClientDataJSON:    encodeBase64(a.ClientDataJSON),
		Signature:         encodeBase64(a.Signature),
	}
}

func (p *PasskeyUse) assertion() (Assertion, error) {
	authenticatorData, isAuthenticatorData := decodeBase64(p.AuthenticatorData)
	clientData, isClientData := decodeBase64(p.ClientDataJSON)
	signature, isSignature := decodeBase64(p.Signature)
	if !isAuthenticatorData || !isClientData || !isSignature {
		return Assertion{}, errors.New("the passkey's assertion is not in base64")
	}
	return Assertion{AuthenticatorData: authenticatorData, ClientDataJSON: clientData, Signature: signature}, nil
}

// statementWord has no space or newline, so that no two records can give one statement.
var statementWord = regexp.MustCompile(`^[0-9A-Za-z_-]+$`)

// PasskeyStatement is the text that says what the record's signer agrees to.
func (r SignatureRecord) PasskeyStatement(nonce string) (string, error) {
	lines := [][]string{
		{"organization", r.OrganizationID},
		{"document", r.DocumentID},
		{"version", r.VersionID},
		{"checksum", r.Checksum},
		{"signer", r.SignerID, hexSHA256(r.SignerName)},
	}
	addIfSet := func(name, value string) {
		if value != "" {
			lines = append(lines, []string{name, value})
		}
	}
	addIfSet("holder", r.HolderID)
	lines = append(lines, []string{"consent", hexSHA256(r.ConsentText)})
	addIfSet("data", r.DataSHA256)
	addIfSet("values", r.ValuesSHA256)
	addIfSet("terms", r.VoteTerms)
	for _, vote := range r.Votes {
		lines = append(lines, []string{"vote", strconv.Itoa(vote.Question), hexSHA256(vote.Text), vote.Choice})
	}
	if r.PasskeysBefore != 0 {
		lines = append(lines, []string{"before", strconv.FormatInt(r.PasskeysBefore, 10)})
	}
	lines = append(lines, []string{"nonce", nonce})

	var text strings.Builder
	text.WriteString(PasskeyStatementFormat + "\n")
	for _, words := range lines {
		for _, word := range words {
			if !statementWord.MatchString(word) {
				return "", fmt.Errorf("the line %q of the passkey's statement cannot hold %.40q", words[0], word)
			}
		}
		text.WriteString(strings.Join(words, " ") + "\n")
	}
	return text.String(), nil
}

// PasskeyChallenge is the WebAuthn challenge for a statement.
func PasskeyChallenge(statement string) []byte {
	digest := sha256.Sum256([]byte(statement))
	return digest[:]
}

// CheckPasskey checks all that the record, which is entry index of the log, says of a passkey. enrolment is the text
// that is entry enrolmentIndex, and is empty if there is none. The result is zero for a record without a passkey.
// Errors hold no names, since the audit prints them.
func (r SignatureRecord) CheckPasskey(index int64, enrolment string, enrolmentIndex int64) (Enrolment, error) {
	switch {
	case r.Passkey == nil && r.PasskeysBefore != 0:
		return Enrolment{}, errors.New("the request demanded a passkey, and the signature was made without one")
	case r.Passkey == nil:
		return Enrolment{}, nil
	case enrolment == "":
		return Enrolment{}, errors.New("the signature was made with a passkey, whose enrolment is missing")
	case DataHash(enrolment) != r.Passkey.EnrolmentSHA256:
		return Enrolment{}, errors.New("the enrolment is not that of the passkey which signed")
	}

	record, err := ParseEnrolmentRecord(enrolment)
	if err != nil {
		return Enrolment{}, err
	}
	enrolled := Enrolment{EnrolmentRecord: record, Index: enrolmentIndex}
	if err := r.checkEnrolment(index, enrolled); err != nil {
		return Enrolment{}, err
	}
	if err := r.checkAssertion(record); err != nil {
		return Enrolment{}, err
	}
	return enrolled, nil
}

func (r SignatureRecord) checkEnrolment(index int64, e Enrolment) error {
	switch {
	case r.Method != "IN_APP":
		return errors.New("the signature names a passkey, and was not given in the app")
	case e.OrganizationID != r.OrganizationID || e.UserID != cmp.Or(r.HolderID, r.SignerID):
		return errors.New("the passkey is someone else's")
	case e.Index >= index:
		return errors.New("the passkey was enrolled after the signature")
	case r.PasskeysBefore == 0:
		return nil
	case r.HolderID != "":
		return errors.New("the request demanded the signer's own passkey, and the signature was given by proxy")
	case e.Index >= r.PasskeysBefore:
		return errors.New("the passkey was enrolled after the request, which demanded an earlier one")
	case r.PasskeysBefore > index:
		return errors.New("the signature is earlier in the log than its request")
	default:
		return nil
	}
}

func (r SignatureRecord) checkAssertion(enrolment EnrolmentRecord) error {
	statement, err := r.PasskeyStatement(r.Passkey.Nonce)
	if err != nil {
		return err
	}
	assertion, err := r.Passkey.assertion()
	if err != nil {
		return err
	}
	_, err = assertion.Verify(enrolment, PasskeyChallenge(statement))
	return err
}

// checkDemand holds each signature to what the rule says of passkeys. Its own receipt shows that it met that.
func (r Rule) checkDemand(signatures LoggedSignatures) error {
	var first string
	for id, signature := range signatures {
		isFirst := first == "" || id < first
		if signature.PasskeysBefore != r.PasskeysBefore && isFirst {
			first = id
		}
	}
	if first != "" {
		return fmt.Errorf("signature %.40q and the rule differ on the passkey that was demanded", first)
	}
	return nil
}
