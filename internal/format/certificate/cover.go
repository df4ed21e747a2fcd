package certificate

import (
	"cmp"
	"fmt"
	"strconv"
	"time"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// coverSectionRoom is the least room in which a section of the cover starts.
const coverSectionRoom = 120

var statusLabels = map[string]string{
	"UNSIGNED":        "No signatures have been requested",
	"PENDING_SIGNING": "Pending: not all required signatures have been given",
	"SIGNED":          "Signed: the required signatures have been given",
	"REVOKED":         "Revoked: the signing was withdrawn or superseded. The signatures remain on record",
	"EXPIRED":         "Expired: it was signed, and its expiry date has passed",
}

// labelFor falls back on the API's own word.
func labelFor(labels map[string]string, value string) string { return cmp.Or(labels[value], value) }

func heading(subject Subject, result *Result) string {
	if result.hasMinutes() {
		return "Minutes of a vote"
	}
	if subject.isComplete() {
		return "Certificate of signatures"
	}
	return "Certificate of signature"
}

func writeCover(l *layout, options Options, subject Subject, result *Result, signatureCount int) {
	l.text(titleStyle, leftMargin, heading(subject, result))
	l.MoveDown(4)
	l.text(subjectStyle, leftMargin, subject.Title)
	l.MoveDown(8)
	l.paragraph(describeScope(subject, signatureCount))
	if subject.SigningStatus == proof.StatusRevoked || subject.SigningStatus == proof.StatusExpired {
		l.text(warningStyle, leftMargin, "This version no longer stands: its status is "+subject.SigningStatus+".")
	}
	if disputes := len(result.Summary.Disputes); disputes > 0 {
		l.text(warningStyle, leftMargin, describeDisputes(disputes))
	}

	writeDocumentSection(l, subject, result)
	if result.hasMinutes() {
		writeMinutes(l, result)
	} else if subject.isComplete() {
		writeResultSection(l, result)
	}
	writeIssueSection(l, options, subject, signatureCount)
	writeExplanation(l)
}

func describeScope(subject Subject, signatureCount int) string {
	const whenIssued = "that this version of the document had when the certificate was issued."
	switch {
	case signatureCount == 0:
		return "This certificate lists no signatures."
	case !subject.isComplete():
		return "This certificate is about the signature listed in it alone. " +
			"It does not say whether others have signed the document."
	case signatureCount == 1:
		return "This certificate lists the only signature " + whenIssued
	default:
		return fmt.Sprintf("This certificate lists all %d signatures %s", signatureCount, whenIssued)
	}
}

func describeDisputes(count int) string {
	if count == 1 {
		return "A signature in this certificate is disputed by its signer."
	}
	return fmt.Sprintf("%d signatures in this certificate are disputed by their signers.", count)
}

func writeDocumentSection(l *layout, subject Subject, result *Result) {
	l.section("Document", coverSectionRoom)
	l.row("Organization", subject.Organization)
	l.row("Title at first signature", subject.FirstTitle)
	l.row("Version", strconv.Itoa(subject.VersionNumber))
	l.row("File name", subject.FileName)
	l.row("File type", subject.ContentType)
	l.codeRow("Checksum (SHA-256)", subject.Checksum)
	l.codeRow("Document ID", subject.DocumentID)
	l.codeRow("Version ID", subject.VersionID)
	l.row("Status when issued", describeStatus(subject.SigningStatus, result))
	if subject.Original != nil {
		l.row("Signed file", "Attached to this PDF unchanged, as "+OriginalName(subject.FileName))
	} else {
		l.row("Signed file", "Not attached: it has been erased, or is not given out with this certificate. "+
			"The checksum identifies it.")
	}
}

func writeIssueSection(l *layout, options Options, subject Subject, signatureCount int) {
	chain := options.Seal.Chain()

	l.section("This certificate", coverSectionRoom)
	l.row("Issued at", options.Now.UTC().Format(time.RFC3339))
	l.row("Signatures listed", strconv.Itoa(signatureCount))
	l.row("Sealed by", chain.Holder())
	l.codeRow("Seal fingerprint", fmt.Sprintf("%x", chain.Fingerprint()))
	if options.Timestamp != nil {
		l.row("Time-stamp", "The seal carries an RFC 3161 time-stamp.")
	} else {
		l.row("Time-stamp", "None. The time of issue is by the server's clock.")
	}
	l.codeRow("Verifier key", subject.VerifierKey)
}

func writeExplanation(l *layout) {
	l.section("What this record is", coverSectionRoom)
	l.paragraph("The signatures are simple electronic signatures with a platform seal, or signatures made on paper " +
		"or at an external provider and then recorded. Each was entered in the organization's append-only log, " +
		"together with the checksum of the file and the wording agreed to. A receipt that proves each entry is " +
		"attached to this PDF.")
	l.paragraph("The seal is the platform's, not the signers'. It shows that this PDF has not changed since it was " +
		"issued. How each signer was identified is stated with their signature. Times are by the server's clock, " +
		"and Z means UTC. The title, the status, the disputes, and the names of the file, the organization and the " +
		"units signed for are as they stood at issue. The last section says how to check all this.")
}
