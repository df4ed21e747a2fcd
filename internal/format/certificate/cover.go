package certificate

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"strconv"
	"time"
)

var statusWords = map[string]string{
	"UNSIGNED":        "No signatures have been requested",
	"PENDING_SIGNING": "Pending: not all required signatures have been given",
	"SIGNED":          "Signed: the required signatures have been given",
	"REVOKED":         "Revoked: the signing was withdrawn or superseded. The signatures remain on record",
	"EXPIRED":         "Expired: it was signed, and its expiry date has passed",
}

// inWords falls back on the API's own word.
func inWords(words map[string]string, value string) string { return cmp.Or(words[value], value) }

func heading(subject Subject) string {
	if subject.IsComplete {
		return "Certificate of signatures"
	}
	return "Certificate of signature"
}

func writeCover(f *flow, options Options, subject Subject, signatures int) {
	f.text(titleStyle, left, heading(subject))
	f.y -= 4
	f.text(subjectStyle, left, subject.Title)
	f.y -= 8
	f.paragraph(scope(subject, signatures))

	f.section("Document", 120)
	f.row("Organization", subject.Organization)
	f.row("Version", strconv.Itoa(subject.VersionNumber))
	f.row("File name", subject.FileName)
	f.row("File type", subject.ContentType)
	f.codeRow("Checksum (SHA-256)", subject.Checksum)
	f.codeRow("Document ID", subject.DocumentID)
	f.codeRow("Version ID", subject.VersionID)
	f.row("Status when issued", inWords(statusWords, subject.SigningStatus))
	if subject.Original != nil {
		f.row("Signed file", "Attached to this PDF unchanged, as "+originalName(subject.FileName))
	} else {
		f.row("Signed file", "Not attached: it has been erased, or is not given out with this certificate. The checksum identifies it.")
	}

	f.section("This certificate", 120)
	f.row("Issued at", options.Now.UTC().Format(time.RFC3339))
	f.row("Signatures listed", strconv.Itoa(signatures))
	own := options.Seal.chain[0]
	f.row("Sealed by", holder(own))
	f.codeRow("Seal fingerprint", fmt.Sprintf("%x", sha256.Sum256(own.Raw)))
	if options.TimestampURL != "" {
		f.row("Time-stamp", "The seal carries an RFC 3161 time-stamp.")
	} else {
		f.row("Time-stamp", "None. The time of issue is by the server's clock.")
	}
	f.codeRow("Verifier key", subject.VerifierKey)

	f.section("What this record is", 120)
	f.paragraph("The signatures are simple electronic signatures with a platform seal, or signatures made on paper or at an " +
		"external provider and then recorded. Each was entered in the organization's append-only log, together with the " +
		"checksum of the file and the wording agreed to. A receipt that proves each entry is attached to this PDF.")
	f.paragraph("The seal is the platform's, not the signers'. It shows that this PDF has not changed since it was issued. " +
		"How each signer was identified is stated with their signature. Times are by the server's clock, and Z means UTC. " +
		"The title, the status, and the names of the file, the organization, units and those who entered paper signatures are " +
		"as they stood at issue. The last section says how to check all this.")
}

func scope(subject Subject, signatures int) string {
	switch {
	case signatures == 0:
		return "This certificate lists no signatures."
	case !subject.IsComplete:
		return "This certificate is about the signature listed in it alone. It does not say whether others have signed the document."
	case signatures == 1:
		return "This certificate lists the only signature that this version of the document had when the certificate was issued."
	}
	return fmt.Sprintf("This certificate lists all %d signatures that this version of the document had when the certificate was issued.", signatures)
}

func writeInstructions(f *flow, subject Subject) {
	f.section("How to check this certificate", 280)
	f.paragraph("1. The seal. Open this PDF in a reader that checks signatures, or run pdfsig on it. The signature must be valid " +
		"and cover the whole document. The reader may not know the seal's issuer; step 4 does not depend on that.")
	source := "Take your own copy of the signed file."
	if subject.Original != nil {
		source = "Save the signed file from the reader's list of attachments, or with pdfdetach -saveall."
	}
	f.paragraph("2. The file. " + source + " Its SHA-256 must be the checksum on the first page.")
	f.codeRow("Command", "sha256sum FILE")
	f.y -= 5
	f.paragraph("3. A signature's hash. Join its Checksum, Signer ID, Signed at and IP address, in that order, exactly as printed " +
		"and with nothing between or after them. Leave the address out if none was recorded. The SHA-256 of that text must " +
		"be its Hash. This shows that the four values belong together; step 4 shows that they are genuine.")
	f.codeRow("Command", "printf '%s' 'CHECKSUM' 'SIGNER ID' 'SIGNED AT' 'IP ADDRESS' | sha256sum")
	f.y -= 5
	f.paragraph("4. The log. Get the verifier key from the organization, or from a copy saved earlier: a forged certificate would " +
		"print a forged key. This command checks the seal, every receipt and the attached file, with no server or network. " +
		"It checks a single receipt in the same way.")
	f.codeRow("Command", "countersign verify CERTIFICATE.pdf --key 'VERIFIER KEY'")
}
