package certificate

import (
	"bytes"
	"os"
	"slices"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// releasedCertificate is one that release 1 wrote, with its key.
func releasedCertificate() (file []byte, verifierKey string) {
	const folder = "../../../e2e/testdata/releases/1/"
	answers := must(os.ReadFile(folder + "answers.json"))
	file = must(os.ReadFile(folder + "certificate.pdf"))
	return file, gjson.GetBytes(answers, "records.organization.verifierKey").Str
}

func TestACertificateOfRelease1Verifies(t *testing.T) {
	file, verifierKey := releasedCertificate()
	got, err := Verify(bytes.NewReader(file), int64(len(file)), verifierKey)
	if err != nil {
		t.Fatal(err)
	}
	if len(got.Records) != 1 || !got.HasOriginal {
		t.Errorf("got %+v", got)
	}
}

func TestVerifyReturnsWhatWasSigned(t *testing.T) {
	f := newFixture()
	f.setOriginal(must(newFixture().sign("In the attached certificate").write()))
	f.sign("佐藤花子").sign("B", onPaper)

	got := must(f.verify(must(f.write())))
	if len(got.Records) != 2 || got.Checksum != f.subject.Checksum || !got.HasOriginal {
		t.Fatalf("got %+v", got)
	}
	for i, record := range got.Records {
		if record.Marshal() != f.entries[i].Receipt.Record {
			t.Errorf("record %d is %+v", i, record)
		}
	}

	f.original = nil
	f.entries = nil
	f.subject.SigningStatus = proof.StatusUnsigned
	got = must(f.verify(must(f.write())))
	if len(got.Records) != 0 || got.Checksum != f.subject.Checksum || got.HasOriginal {
		t.Errorf("got %+v", got)
	}
}

func TestVerifyNamesTheReason(t *testing.T) {
	f := newFixture().sign("A")
	file := must(f.write())
	edited := bytes.Replace(file, []byte("/Lang(en)"), []byte("/Lang(de)"), 1)
	reseal := func(file []byte, seal *pades.Seal) []byte {
		return withSeal(file, must(seal.Sign(t.Context(), sealedDigest(file), nil)))
	}

	for _, test := range []struct {
		message string
		file    []byte
	}{
		{"does not start like a PDF", nil},
		{"does not start like a PDF", f.entries[0].Receipt.Marshal()},
		{"not a Countersign certificate", f.original},
		{"not a Countersign certificate", bytes.ReplaceAll(file, []byte("\n"), []byte("\r\n"))},
		{"cut short", file[:len(file)/2]},
		{"added to", slices.Concat(file, []byte("\n"))},
		{"added to", slices.Concat(file, file[len(file)-40:])},
		{"added to", slices.Concat(file, file)},
		{"altered after it was sealed", edited},
		{"another log", must(newFixture().sign("A").write())},
		// The sealing key alone cannot pass off other pages, and no other key can stand in for it.
		{"altered after it was sealed", reseal(edited, f.options.Seal)},
		{"not the one that the key vouches for", reseal(file, newSeal())},
	} {
		_, err := f.verify(test.file)
		wantError(t, err, test.message)
	}

	_, err := Verify(bytes.NewReader(file), int64(len(file)), "key")
	wantError(t, err, "verifier key is malformed")
	_, err = Verify(bytes.NewReader(file), int64(len(file))+100, f.subject.VerifierKey)
	wantError(t, err, "reading the certificate")
}

func TestNoByteCanChange(t *testing.T) {
	f := newFixture().sign("A")
	file := must(f.write())
	sealStart := int(endingOf(file).SignatureStart)

	for i := range file {
		// The seal's own bytes are the ones that no digest covers.
		isNearSeal := i > sealStart-20 && i < sealStart+1800
		isNearEnd := i >= len(file)-40
		isSampled := i%41 == 0
		if !isNearSeal && !isNearEnd && !isSampled {
			continue
		}

		for _, bit := range []byte{0x01, 0x20} {
			file[i] ^= bit
			if _, err := f.verify(file); err == nil {
				t.Fatalf("a change of byte %d of %d went unnoticed", i, len(file))
			}
			file[i] ^= bit
		}
		if _, err := f.verify(file[:i]); err == nil {
			t.Fatalf("the first %d bytes of %d were accepted", i, len(file))
		}
	}
}

func TestVerifyDoesNotTakeAttachmentsOnTrust(t *testing.T) {
	for message, corrupt := range map[string]func(*fixture){
		"not the one that was signed": func(f *fixture) { f.original[0]++ },
		"for another file":            func(f *fixture) { f.setOriginal([]byte("other")) },
		"receipt-1.json is not valid": func(f *fixture) { f.entries[0].Receipt.Record += " " },
	} {
		f := newFixture().sign("A")
		corrupt(f)
		file, tableOffset := f.attachmentsOnly()

		verified := Verified{Checksum: f.subject.Checksum}
		err := verified.addAttachments(readerOf(file), tableOffset, f.subject.VerifierKey)
		wantError(t, err, message)
	}
}
