package certificate

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"slices"
	"testing"

	"github.com/digitorus/timestamp"
)

func section(file []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file)))
}

func sealOf(file []byte) []byte {
	at := must(locate(section(file)))
	return must(hex.DecodeString(string(file[at.sealStart+1 : at.sealEnd-1])))
}

func sealedDigest(file []byte) []byte {
	at := must(locate(section(file)))
	digest := sha256.Sum256(slices.Concat(file[:at.sealStart], file[at.sealEnd:]))
	return digest[:]
}

func withSeal(file []byte, seal cms) []byte {
	at, file := must(locate(section(file))), slices.Clone(file)
	digits := file[at.sealStart+1 : at.sealEnd-1]
	copy(digits, fmt.Sprintf("%X%s", seal.marshal(), bytes.Repeat([]byte("0"), len(digits))))
	return file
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
	f.original, f.entries = nil, nil
	if got := must(f.verify(must(f.write()))); len(got.Records) != 0 || got.Checksum != f.subject.Checksum || got.HasOriginal {
		t.Errorf("got %+v", got)
	}
}

func TestVerifyNamesTheReason(t *testing.T) {
	f := newFixture().sign("A")
	file := must(f.write())
	edited := bytes.Replace(file, []byte("/Lang(en)"), []byte("/Lang(de)"), 1)
	for _, test := range []struct {
		words string
		file  []byte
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
		{"altered after it was sealed", withSeal(edited, must(f.options.Seal.sign(sealedDigest(edited))))},
		{"not the one that the key vouches for", withSeal(file, must(newFixture().options.Seal.sign(sealedDigest(file))))},
	} {
		_, err := f.verify(test.file)
		wantError(t, err, test.words)
	}
	_, err := Verify(bytes.NewReader(file), int64(len(file)), "key")
	wantError(t, err, "verifier key is malformed")
	_, err = Verify(bytes.NewReader(file), int64(len(file))+100, f.subject.VerifierKey)
	wantError(t, err, "reading the certificate")
}

func TestNoByteCanChange(t *testing.T) {
	f := newFixture().sign("A")
	file := must(f.write())
	at := must(locate(section(file)))
	for i := range file {
		// The seal's own bytes are the ones that no digest covers.
		if isNearSeal := int64(i) > at.sealStart-20 && int64(i) < at.sealStart+1800; !isNearSeal && i%41 != 0 && i < len(file)-40 {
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

// attachmentsOnly is the part of a certificate that checkAttachments reads, and the offset of its table.
func (f *fixture) attachmentsOnly() ([]byte, int64) {
	var out bytes.Buffer
	files := attachments{pdf: newPDFWriter(&out)}
	files.add("original", roleOriginal, "a", "text/plain", bytes.NewReader(f.original))
	files.addReceipt(1, f.entries[0].Receipt)
	table := files.pdf.size
	files.pdf.printf("%s", crossReferences(files.pdf, "", table))
	files.pdf.fail(files.pdf.out.Flush())
	return must(out.Bytes(), files.pdf.err), table
}

func TestVerifyDoesNotTakeAttachmentsOnTrust(t *testing.T) {
	for words, spoil := range map[string]func(*fixture){
		"not the one that was signed": func(f *fixture) { f.original[0]++ },
		"for another file":            func(f *fixture) { f.setOriginal([]byte("other")) },
		"receipt-1.json is not valid": func(f *fixture) { f.entries[0].Receipt.Record += " " },
	} {
		f := newFixture().sign("A")
		spoil(f)
		file, table := f.attachmentsOnly()
		verified := Verified{Checksum: f.subject.Checksum}
		wantError(t, verified.checkAttachments(section(file), table, f.subject.VerifierKey), words)
	}
}

func FuzzVerify(fuzz *testing.F) {
	f := newFixture()
	file := must(f.write())
	fuzz.Add(uint32(0), uint32(len(file)), []byte(header+"\nstartxref\n0\n%%EOF\n"))
	fuzz.Add(uint32(len(file)-12), uint32(5), []byte("9999999999"))
	fuzz.Add(uint32(must(locate(section(file))).sealEnd+13), uint32(10), []byte("0000000001"))
	fuzz.Fuzz(func(t *testing.T, start, length uint32, patch []byte) {
		from := int(start % uint32(len(file)))
		edited := slices.Concat(file[:from], patch, file[min(from+int(length), len(file)):])
		if _, err := f.verify(edited); (err == nil) != bytes.Equal(edited, file) {
			t.Errorf("got %v", err)
		}
	})
}

// FuzzParts reaches the readers that a valid voucher guards in Verify.
func FuzzParts(fuzz *testing.F) {
	f := newFixture().sign("A").stampAt(fuzz, authority(func(*timestamp.Timestamp) {}))
	file := must(f.write())
	digest := sealedDigest(file)
	seal := must(openCMS(sealOf(file), digest))
	attached, table := f.attachmentsOnly()
	fuzz.Add(attached, table)
	fuzz.Add(seal.marshal(), int64(0))
	fuzz.Add(seal.timestamp, int64(0))
	fuzz.Fuzz(func(t *testing.T, data []byte, table int64) {
		if opened, err := openCMS(data, digest); err == nil && !bytes.HasPrefix(data, opened.marshal()) {
			t.Error("a seal has two spellings")
		}
		if _, err := openTimestamp(timestamp.Parse, data, []byte("never stamped")); err == nil {
			t.Error("a time-stamp for other data was accepted")
		}
		verified := Verified{Checksum: f.subject.Checksum}
		_ = verified.checkAttachments(section(data), table, f.subject.VerifierKey)
		for _, record := range verified.Records {
			if record.Marshal() != f.entries[0].Receipt.Record {
				t.Errorf("a record that was never logged was accepted: %+v", record)
			}
		}
	})
}
