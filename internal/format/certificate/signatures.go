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

const (
	// maxRepeatedConsent is the length in bytes above which a wording is printed only once.
	maxRepeatedConsent = 600
	// signatureRoom is the least room in which a signature's section starts.
	signatureRoom = 260
)

var (
	methodLabels = map[string]string{
		"IN_APP":            "Signed in the application",
		"EXTERNAL_PROVIDER": "Signed at an external provider, which reported it",
		"MANUAL_PAPER":      "Signed on paper, and entered afterwards. “Signed at” is the time of entry",
	}
	typeLabels = map[string]string{
		"CLICK": "by clicking to agree",
		"TYPE":  "by typing a name",
		"DRAW":  "by drawing a signature",
	}
	authenticationLabels = map[string]string{
		"IDENTITY_PROVIDER": "Sign-in at the organization's identity provider",
		"EMAIL_LINK":        "A link sent to the signer's e-mail address",
		"SHARED_EMAIL_LINK": "A link sent to an e-mail address that several users share. The identity was not verified",
		"SIGNING_LINK":      "A link that the sender handed out, and could have used too. The identity was not verified",
		"EMAIL_CODE":        "A link, and then a code sent to the signer's e-mail address",
		"IN_PERSON":         "On the device of a user who was present. The identity was not verified",
		"PASSKEY":           "Sign-in with a passkey",
		"ISSUED_TOKEN":      "A token handed out by an administrator or an integration. The identity was not verified",
	}
)

// signatureList prints a section for each signature.
type signatureList struct {
	layout *layout
	// printedConsents has the number of the signature with which each long wording was printed, by its SHA-256.
	printedConsents map[[sha256.Size]byte]int
}

func newSignatureList(l *layout) *signatureList {
	return &signatureList{layout: l, printedConsents: map[[sha256.Size]byte]int{}}
}

func (s *signatureList) add(number int, record proof.SignatureRecord, entry Entry) {
	l := s.layout
	l.section(fmt.Sprintf("%d. %s", number, ifBlank(record.SignerName, "(no name was recorded)")), signatureRoom)
	l.continuedHeading = fmt.Sprintf("Signature %d, continued", number)

	if entry.DisputedAt != "" {
		dispute := "The signer declared at " + entry.DisputedAt + " that this is not their signature."
		l.styledRow("Disputed", warningStyle, dispute)
	}
	if record.Type == "DRAW" {
		l.drawingRow("Drawn signature", entry.Data)
	} else if entry.Data != "" {
		l.styledRow("Typed signature", typedStyle, ifBlank(entry.Data, "(only spaces)"))
	}
	l.row("Method", describeMethod(record))
	l.row("Signed for", strings.Join(entry.UnitNames, "; "))
	writeBallot(l, record)
	if record.Method == "MANUAL_PAPER" {
		writePaper(l, record, entry)
	}

	s.writeConsent(number, record.ConsentText)
	l.row("Consent checkbox", record.ConsentCheckboxID)

	l.row("Identified by", labelFor(authenticationLabels, record.Authentication))
	l.row("Verified e-mail", record.VerifiedEmail)
	if record.AddressChangedAt != "" {
		writeAddressChange(l, record)
	}
	writeIssuer(l, record, entry)
	writePasskey(l, record)
	l.row("Invitation sent", entry.SentAt)
	l.row("First opened", entry.OpenedAt)
	l.row("User agent", record.UserAgent)
	l.row("Reported device", describeJSON(record.Device))
	l.row("Reported location", describeJSON(record.Location))

	// The values that a reader checks stay on one page.
	const checkedRows = 7
	l.EnsureRoom(checkedRows * (codeStyle.LineHeight() + 2))
	l.codeRow("Checksum", record.Checksum)
	l.codeRow("Signer ID", record.SignerID)
	l.codeRow("Signed at", record.SignedAt)
	l.codeRow("IP address", cmp.Or(record.IPAddress, "(none recorded)"))
	l.codeRow("Hash", record.Hash)
	l.codeRow("Signature ID", record.SignatureID)
	l.row("Receipt",
		fmt.Sprintf("Attached as %s. It proves entry %d of the log.", receiptName(number), entry.Receipt.Index))
}

func writeIssuer(l *layout, record proof.SignatureRecord, entry Entry) {
	switch record.Authentication {
	case "IN_PERSON":
		l.row("In the presence of", entry.TokenIssuedByName)
	case "SIGNING_LINK", "EMAIL_CODE", "SHARED_EMAIL_LINK":
		l.row("Link made by", entry.TokenIssuedByName)
	}
	l.codeRow("Token issued by", record.TokenIssuedBy)
}

func writePasskey(l *layout, record proof.SignatureRecord) {
	if record.Passkey == nil {
		return
	}
	e := record.Passkey.Enrolment
	l.row("Signed with a passkey", fmt.Sprintf("Enrolled for %s at %s, as entry %d of the log.",
		e.RPID, e.EnrolledAt, e.Index))
	l.row("Passkey enrolled by", e.UserName)
	l.row("Enrolled after", labelFor(authenticationLabels, e.Authentication))
	if record.PasskeysBefore != 0 {
		l.row("Passkey demanded", fmt.Sprintf("One enrolled before the request (entry %d).", record.PasskeysBefore))
	}
}

func writePaper(l *layout, record proof.SignatureRecord, entry Entry) {
	l.row("Date on the paper", record.SignedOn)
	l.row("Entered by", cmp.Or(record.RecordedByName, entry.RecordedByName))
	l.codeRow("Entered by (ID)", record.RecordedBy)
	l.codeRow("Entered at", record.SignedAt)
	if record.ScanChecksum == "" {
		l.row("Scan", "None. No scan of the paper was entered.")
	}
	l.codeRow("Scan (SHA-256)", record.ScanChecksum)
}

func writeAddressChange(l *layout, record proof.SignatureRecord) {
	confirmation := "The previous address did not confirm it."
	if record.AddressConfirmed {
		confirmation = "The previous address confirmed it."
	}
	l.row("E-mail last changed", fmt.Sprintf("At %s. %s", record.AddressChangedAt, confirmation))
	l.row("Changed by", record.AddressChangedByName)
	l.codeRow("Changed by (ID)", record.AddressChangedBy)
}

func (s *signatureList) writeConsent(number int, text string) {
	const label = "Consent"
	if len(text) > maxRepeatedConsent {
		digest := sha256.Sum256([]byte(text))
		if first, found := s.printedConsents[digest]; found {
			s.layout.row(label, fmt.Sprintf("(the same wording as signature %d)", first))
			return
		}
		s.printedConsents[digest] = number
	}

	if isBlank(text) {
		s.layout.row(label, "(no wording was recorded)")
		return
	}
	s.layout.multilineRow(label, "“"+text+"”")
}

func describeMethod(record proof.SignatureRecord) string {
	method := labelFor(methodLabels, record.Method)
	if record.Type == "" {
		return method
	}
	return method + ", " + labelFor(typeLabels, record.Type)
}

// describeJSON lists an object's members. Anything else is shown as it was logged.
func describeJSON(raw json.RawMessage) string {
	var members map[string]json.RawMessage
	if err := json.Unmarshal(raw, &members); err != nil {
		return string(raw)
	}

	var parts []string
	for _, key := range slices.Sorted(maps.Keys(members)) {
		var value string
		if err := json.Unmarshal(members[key], &value); err != nil {
			value = string(members[key])
		}
		if value != "" {
			parts = append(parts, key+": "+value)
		}
	}
	return strings.Join(parts, "; ")
}

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

func ifBlank(text, fallback string) string {
	if isBlank(text) {
		return fallback
	}
	return text
}
