package certificate

import (
	"bytes"
	"slices"
	"testing"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

// FuzzVerify replaces a range of a genuine certificate, and holds that only the unchanged file is accepted.
// The file is a stored one, so that every fuzzing process edits the same bytes.
func FuzzVerify(f *testing.F) {
	file, verifierKey := releasedCertificate()
	ending := endingOf(file)
	f.Add(uint32(0), uint32(0), []byte{})
	f.Add(uint32(0), uint32(len(file)), []byte(pdf.Header(formatName)+"\nstartxref\n0\n%%EOF\n"))
	f.Add(uint32(len(file)-12), uint32(5), []byte("9999999999"))
	f.Add(uint32(ending.SignatureEnd+13), uint32(10), []byte("0000000001")) // the byte range
	f.Add(uint32(ending.SignatureEnd-3), uint32(2), []byte("01"))           // the seal's padding
	f.Add(uint32(ending.SignatureStart+1), uint32(4), []byte("3080"))       // the seal
	f.Add(uint32(ending.SignatureStart-12), uint32(2), []byte("0A"))        // the voucher's padding

	f.Fuzz(func(t *testing.T, start, length uint32, patch []byte) {
		from := int(start % uint32(len(file)))
		to := min(from+int(length), len(file))
		edited := slices.Concat(file[:from], patch, file[to:])

		_, err := Verify(bytes.NewReader(edited), int64(len(edited)), verifierKey)
		isAccepted := err == nil
		if isAccepted != bytes.Equal(edited, file) {
			t.Errorf("got %v", err)
		}
	})
}

// FuzzAttachments reaches the code that a valid voucher and seal guard in Verify, and holds that it accepts no record
// but the logged one.
func FuzzAttachments(f *testing.F) {
	// The key is fixed, so that the seeds are valid in every fuzzing process.
	signed := newFixtureFrom(bytes.NewReader(make([]byte, 32))).sign("A")
	loggedRecord := signed.entries[0].Receipt.Record
	file, tableOffset := signed.attachmentsOnly()
	f.Add(file, tableOffset)
	f.Add(file, int64(-1))
	f.Add(bytes.Replace(file, []byte("/"+roleOriginal+"/"), []byte("/"+roleReceipt+"//"), 1), tableOffset)

	f.Fuzz(func(t *testing.T, file []byte, tableOffset int64) {
		verified := Verified{Checksum: signed.subject.Checksum}
		// What was accepted before an error must be genuine too.
		_ = verified.addAttachments(readerOf(file), tableOffset, signed.subject.VerifierKey)
		for _, record := range verified.Records {
			if record.Marshal() != loggedRecord {
				t.Errorf("a record that was never logged was accepted: %+v", record)
			}
		}
	})
}
