package certificate

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// longConsent is the length in bytes above which a wording is printed only once.
const longConsent = 600

var (
	methodWords = map[string]string{
		"IN_APP":            "Signed in the application",
		"EXTERNAL_PROVIDER": "Signed at an external provider, which reported it",
		"MANUAL_PAPER":      "Signed on paper, and entered afterwards. “Signed at” is the time of entry",
	}
	typeWords = map[string]string{
		"CLICK": "by clicking to agree",
		"TYPE":  "by typing a name",
		"DRAW":  "by drawing a signature",
	}
	authenticationWords = map[string]string{
		"IDENTITY_PROVIDER": "Sign-in at the organization's identity provider",
		"EMAIL_LINK":        "A link sent to the signer's e-mail address",
		"SHARED_EMAIL_LINK": "A link sent to an e-mail address that several users share. The identity was not verified",
		"ISSUED_TOKEN":      "A token handed out by an administrator or an integration. The identity was not verified",
	}
)

// signatureList prints a section for each signature.
type signatureList struct {
	flow  *flow
	count int
	// consents has the signature with which each long wording was printed.
	consents map[[32]byte]int
}

func (l *signatureList) add(record proof.SignatureRecord, entry Entry) {
	l.count++
	f := l.flow
	f.section(fmt.Sprintf("%d. %s", l.count, orElse(record.SignerName, "(no name was recorded)")), 260)
	f.continued = fmt.Sprintf("Signature %d, continued", l.count)
	if record.Type == "DRAW" {
		f.drawingRow("Drawn signature", entry.Data)
	} else if entry.Data != "" {
		f.styledRow("Typed signature", typedStyle, orElse(entry.Data, "(only spaces)"))
	}
	f.row("Method", strings.TrimSuffix(inWords(methodWords, record.Method)+", "+inWords(typeWords, record.Type), ", "))
	f.row("Signed for", strings.Join(entry.UnitNames, "; "))
	f.row("Date on the paper", record.SignedOn)
	f.row("Entered by", entry.RecordedByName)
	f.codeRow("Entered by (ID)", record.RecordedBy)
	f.codeRow("Scan (SHA-256)", record.ScanChecksum)
	f.proseRow("Consent", l.consent(record.ConsentText))
	f.row("Consent checkbox", record.ConsentCheckboxID)
	f.row("Identified by", inWords(authenticationWords, record.Authentication))
	f.row("Verified e-mail", record.VerifiedEmail)
	f.codeRow("Token issued by", record.TokenIssuedBy)
	f.row("User agent", record.UserAgent)
	f.row("Reported device", describe(record.Device))
	f.row("Reported location", describe(record.Location))
	f.need(7 * (codeStyle.leading() + 2))
	f.codeRow("Checksum", record.Checksum)
	f.codeRow("Signer ID", record.SignerID)
	f.codeRow("Signed at", record.SignedAt)
	f.codeRow("IP address", cmp.Or(record.IPAddress, "(none recorded)"))
	f.codeRow("Hash", record.Hash)
	f.codeRow("Signature ID", record.SignatureID)
	f.row("Receipt", fmt.Sprintf("Attached as %s. It proves entry %d of the log.", receiptName(l.count), entry.Receipt.Index))
}

func (l *signatureList) consent(text string) string {
	if len(text) > longConsent {
		digest := sha256.Sum256([]byte(text))
		if first, found := l.consents[digest]; found {
			return fmt.Sprintf("(the same wording as signature %d)", first)
		}
		l.consents[digest] = l.count
	}
	if strings.TrimSpace(text) == "" {
		return "(no wording was recorded)"
	}
	return "“" + text + "”"
}

func orElse(text, whenBlank string) string {
	if strings.TrimSpace(text) == "" {
		return whenBlank
	}
	return text
}

// describe lists an object's members. Anything else is shown as it was logged.
func describe(raw json.RawMessage) string {
	var members map[string]json.RawMessage
	if json.Unmarshal(raw, &members) != nil {
		return string(raw)
	}
	var parts []string
	for _, key := range slices.Sorted(maps.Keys(members)) {
		var value string
		if json.Unmarshal(members[key], &value) != nil {
			value = string(members[key])
		}
		if value != "" {
			parts = append(parts, key+": "+value)
		}
	}
	return strings.Join(parts, "; ")
}
