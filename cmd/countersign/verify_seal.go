package main

import (
	"bufio"
	"io"
	"os"
	"slices"

	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/salvage"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// printAdditions says what was appended after the seal.
func (r *report) printAdditions() {
	if r.Additions.HasValidationData {
		r.linef("Appended: validation data for the certificates.")
	}
	for _, stamp := range r.Additions.Timestamps {
		r.linef("Appended: an archive time-stamp %s.", describeTimestamp(stamp))
	}
	if r.Additions.HasValidationData || len(r.Additions.Timestamps) > 0 {
		r.linef("Not checked: whether to trust the issuers of what was appended. A PAdES validator can say.")
	}
}

// printSalvage says which of the receipts in a PDF that is not valid still hold, and nothing if it has none.
// document is the path of a file to compare with what they are for, or is empty.
func printSalvage(out io.Writer, file *os.File, key string, witnesses []proof.Witness, document string) {
	// A file that cannot be read is already being reported.
	size, _ := file.Seek(0, io.SeekEnd)
	found, _ := salvage.Search(file, size, key)
	// With the wrong key nothing holds, and nothing is known of the seal.
	if !slices.ContainsFunc(found.Receipts, func(r salvage.Receipt) bool { return r.Err == nil }) {
		return
	}

	r := &report{out: bufio.NewWriter(out)}
	r.linef("The seal is BROKEN, so the pages prove nothing. A program may have saved the file again.")
	var checksums []string
	for i, receipt := range found.Receipts {
		if r.printSalvaged(i+1, receipt, witnesses) {
			checksums = append(checksums, receipt.Signature.Checksum)
		}
	}
	for _, checksum := range collect.Distinct(checksums) {
		if found.Checksums[checksum] {
			r.linef("Attached: the signed file, unchanged, with the SHA-256 %s.", checksum)
		}
		if document != "" && checkDocument(document, checksum) == nil {
			r.linef("%s is the file with the SHA-256 %s.", document, checksum)
		} else if document != "" {
			r.linef("%s is NOT the file with the SHA-256 %s.", document, checksum)
		}
	}
	r.linef("Not checked: the status, disputes, and whether receipts are missing; ask the organization for a new file.")
	_ = r.out.Flush()
}

func (r *report) printSalvaged(number int, receipt salvage.Receipt, witnesses []proof.Witness) (holds bool) {
	record := receipt.Signature
	err := receipt.Err
	if err == nil {
		_, err = logged{what: "it", checkpoints: receipt.Checkpoints()}.firstSighting(witnesses)
	}
	if err != nil {
		r.linef("Receipt %d does NOT hold: %v.", number, err)
		return false
	}
	r.linef("Receipt %d still holds: %q signed the file with the SHA-256 %s at %s (%s, signature %s).",
		number, record.SignerName, record.Checksum, record.SignedAt, record.Method, record.SignatureID)
	return true
}
