package main

import (
	"bufio"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
)

type fileKind int

const (
	receiptFile fileKind = iota
	outcomeFile
	certificateFile
	signedCopyFile
)

// verifiedFile is what a file proves. A receipt and an outcome's proof fill in only a part of it.
type verifiedFile struct {
	certificate.Verified

	kind fileKind
	// values are those of the records, in their order. A certificate has none.
	values []proof.ValuesRecord
	// isPDF is also set for a file that is not valid.
	isPDF bool
	// witnesses are those that were demanded.
	witnesses []proof.Witness
	sightings []sighting
}

// report prints what a file proves. Names are quoted, so none can pass for a line of the report.
type report struct {
	verifiedFile

	out *bufio.Writer
	// disputeTimes is by signature id.
	disputeTimes map[string]string
}

// printReport starts with the lines that release 1 printed, which scripts read. document is the path of a file that
// has the signed checksum, or is empty.
func printReport(out io.Writer, verified verifiedFile, document string) error {
	r := &report{verifiedFile: verified, out: bufio.NewWriter(out)}
	if r.Summary != nil {
		r.disputeTimes = r.Summary.DisputeTimes()
	}

	r.linef("%s. The file's SHA-256 is %s.", r.verdict(), r.Checksum)
	if document != "" {
		r.linef("%s is that file.", document)
	}
	if r.kind == certificateFile && len(r.Records) == 0 {
		r.linef("The certificate lists no signatures.")
	}
	for _, record := range r.Records {
		r.printSignature(record)
	}

	for _, record := range r.Records {
		r.printCircumstances(record)
		r.printBallot(record)
		r.printPasskey(record)
	}
	for i, values := range r.values {
		r.printValues(r.Records[i].SignerName, values)
	}
	r.printResult()
	r.printScope()
	r.printWitnesses()
	r.printAdditions()

	if err := r.out.Flush(); err != nil {
		return fmt.Errorf("print the report: %w", err)
	}
	return nil
}

func (r *report) linef(format string, args ...any) {
	_, _ = fmt.Fprintf(r.out, format+"\n", args...) // Flush reports a failure.
}

// verdict is "Valid" unless the file itself records a reason not to rely on it.
func (r *report) verdict() string {
	var status string
	if r.Summary != nil {
		status = r.Summary.SigningStatus
	}
	hasClosedPending := status == proof.StatusPending && r.Summary.Request == proof.RequestUnrecorded
	hasLost := r.Outcome != nil && !r.Outcome.Count.HasQuorum

	switch {
	case status == proof.StatusRevoked || status == proof.StatusExpired:
		return "Genuine, but " + status
	case r.Outcome != nil && r.Outcome.Vote != nil && !r.Outcome.Cause.ClosesVote():
		return "Genuine, but CALLED OFF"
	case hasLost || hasClosedPending:
		return "Genuine, but closed WITHOUT A QUORUM"
	case len(r.disputeTimes) > 0:
		return "Genuine, but DISPUTED"
	default:
		return "Valid"
	}
}

func (r *report) printSignature(record proof.SignatureRecord) {
	if disputedAt, isDisputed := r.disputeTimes[record.SignatureID]; isDisputed {
		r.linef("%q DISPUTED at %s the signature recorded in their name at %s (%s, signature %s).",
			record.SignerName, disputedAt, record.SignedAt, record.Method, record.SignatureID)
		return
	}
	r.linef("%q signed at %s (%s, signature %s).", record.SignerName, record.SignedAt, record.Method, record.SignatureID)
}

// printCircumstances says who else had a hand in a signature.
func (r *report) printCircumstances(record proof.SignatureRecord) {
	if record.Method == "MANUAL_PAPER" {
		scan := "with no scan"
		if record.ScanChecksum != "" {
			scan = "with a scan whose SHA-256 is " + record.ScanChecksum
		}
		r.linef("Paper: for %q, dated %s, entered by %s at %s, %s.",
			record.SignerName, record.SignedOn, describeUser(record.RecordedByName, record.RecordedBy), record.SignedAt, scan)
	}
	if record.AddressChangedAt != "" {
		confirmation := "did not confirm"
		if record.AddressConfirmed {
			confirmation = "confirmed"
		}
		r.linef("Address: that of %q was last changed at %s by %s, and the previous one %s it.", record.SignerName,
			record.AddressChangedAt, describeUser(record.AddressChangedByName, record.AddressChangedBy), confirmation)
	}
	if r.Outcome != nil && r.Signatures[record.SignatureID].Index > r.Outcome.Index {
		r.linef("Later: the signature of %q came after the decision, and is not in the count.", record.SignerName)
	}
}

func (r *report) printValues(signer string, record proof.ValuesRecord) {
	for _, value := range record.Values {
		r.linef("Value: %q filled in %q for %q.", signer, value.Value, value.Name)
	}
	for _, value := range record.Presets {
		r.linef("Preset: %q signed with %q set by the sender for %q.", signer, value.Value, value.Name)
	}
}

// describeUser takes an empty name, since release 1 logged only the id of who entered paper.
func describeUser(name, id string) string {
	if name == "" {
		return "user " + id
	}
	return fmt.Sprintf("%q (user %s)", name, id)
}

// printScope says what was checked, as of when, and what the file cannot tell.
func (r *report) printScope() {
	const askForToday = "ask the organization for a new certificate."
	switch {
	case r.kind == receiptFile:
		r.linef("Checked: the signature is in the log that this key signed.")
		r.linef("Not checked: a receipt cannot tell today's status, such as REVOKED, or a later dispute; %s", askForToday)
	case r.kind == outcomeFile:
		r.linef("Checked: the outcome is in the log that this key signed, and its count gives its status.")
		r.linef("Not checked: an outcome alone cannot show the signatures, today's status or disputes; %s", askForToday)
	case r.Summary == nil:
		r.linef("Checked: the certificate is unaltered, and its signatures are in the log that this key signed.")
		r.linef("Not checked: the status. Release 1 made this certificate, with no record of the count, " +
			"and its status and date only on its first page: read them there.")
	default:
		r.printStatus()
		r.linef("Checked: the %s is unaltered, and its signatures are in the log that this key signed.", r.sealedName())
		if r.kind == signedCopyFile {
			r.linef("Checked: its pages are the ones that were sealed, and it holds the signed file unchanged.")
		}
		if r.Standing != nil {
			r.linef("Checked: the count agrees with the status and with the receipts.")
		}
		r.linef("Not checked: anything after %s, such as a revocation or a dispute.", r.Summary.IssuedAt)
	}
}

func (r *report) printStatus() {
	if r.Summary.SigningStatus == "" {
		r.linef("Status: not recorded, since the certificate was made for someone who may not see the version.")
		return
	}
	r.linef("Status: %s as of %s, when the %s was made.", r.Summary.SigningStatus, r.Summary.IssuedAt, r.sealedName())
}

func (r *report) sealedName() string {
	if r.kind == signedCopyFile {
		return "signed copy"
	}
	return "certificate"
}
