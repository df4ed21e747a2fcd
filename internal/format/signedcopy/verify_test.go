package signedcopy

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// Package stamp tests whole copies with other people's readers. These drafts have no real pages.

const originalText = "The signed file.\nendstream\n"

type fixture struct {
	log      *proof.Signer
	options  certificate.Options
	evidence Evidence
}

// newFixture makes the log's key from a seed, so that a fuzzer's processes agree on it.
func newFixture(seed string) fixture {
	logKey, _, err := note.GenerateKey(strings.NewReader(strings.Repeat(seed, 32)), "example.org/log")
	if err != nil {
		panic(err)
	}
	log := must(proof.NewSigner(logKey))
	checksum := fmt.Sprintf("%x", sha256.Sum256([]byte(originalText)))
	seal := must(pades.LoadSeal(must(pades.GenerateSeal(padestest.Now))))

	return fixture{
		log:     log,
		options: certificate.Options{Seal: seal, Now: padestest.Now, SignStatement: log.SignStatement},
		evidence: Evidence{
			VerifierKey: log.VerifierKey(),
			Original: &Original{
				Size:     int64(len(originalText)),
				Checksum: checksum,
				Open:     func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(originalText)), nil },
			},
			Receipts: [][]byte{receiptFor(log, checksum)},
			Outcome:  []byte(`{"result":"carried"}`),
		},
	}
}

func receiptFor(log *proof.Signer, checksum string) []byte {
	record := proof.SignatureRecord{Checksum: checksum, SignerName: "Ana Ruiz"}
	record.Hash = proof.SignatureHash(checksum, "", "", "")
	var tree proof.Tree
	tree.Append(sha256.Sum256([]byte(record.Marshal())))
	return proof.Receipt{Record: record.Marshal(), Checkpoint: must(log.Sign(&tree))}.Marshal()
}

func newDraft() Draft {
	var body bytes.Buffer
	file := pdf.NewWriter(&body, FormatName)
	draft := Draft{Signature: file.Reserve(), AttachmentTree: file.Reserve()}
	draft.Trailer.Catalog = file.Add("(The rent is 950.)")
	if err := file.Flush(); err != nil {
		panic(err)
	}
	draft.Body = [][]byte{body.Bytes()}
	draft.Progress = file.Progress()
	return draft
}

func (f fixture) seal() []byte {
	var out bytes.Buffer
	if err := Seal(context.Background(), &out, f.options, newDraft(), f.evidence); err != nil {
		panic(err)
	}
	return out.Bytes()
}

func (f fixture) verify(file []byte) (Verified, error) {
	return Verify(bytes.NewReader(file), int64(len(file)), f.evidence.VerifierKey)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestVerifyGivesWhatWasSealed(t *testing.T) {
	f := newFixture("a")
	file := f.seal()
	verified := must(f.verify(file))

	got := fmt.Sprintf("%s|%s|%s|%s|%s", verified.Records[0].SignerName, verified.Checksum, verified.Outcome,
		verified.SealedBy, must(io.ReadAll(verified.Original)))
	want := "Ana Ruiz|" + f.evidence.Original.Checksum + `|{"result":"carried"}|Countersign platform seal|` + originalText
	if got != want {
		t.Errorf("got %q", got)
	}
	if !Is(bytes.NewReader(file), int64(len(file))) || Is(strings.NewReader("%PDF-1.7\n"), 9) {
		t.Error("Is mistakes a file")
	}
}

func TestVerifyRefuses(t *testing.T) {
	f := newFixture("a")
	file := f.seal()
	misfiled := newFixture("a")
	misfiled.evidence.Receipts = [][]byte{receiptFor(f.log, strings.Repeat("0", 64))}
	// Whoever has only the sealing key can reuse a voucher, but not make one.
	resealed := newFixture("a")
	voucher := must(must(pades.ReadEnding(pdf.NewReader(bytes.NewReader(file), int64(len(file))), voucherSize)).Extra())
	voucher = bytes.TrimRight(voucher, "\x00")
	resealed.options.SignStatement = func(string) (string, error) { return string(voucher), nil }
	resealed.evidence.Outcome = []byte(`{"result":"refused"}`)

	for _, test := range []struct {
		name string
		file []byte
		want string
	}{
		{"an empty file", nil, "does not end with its seal"},
		{"a byte more", append(slices.Clone(file), '\n'), "does not end with its seal"},
		{"a byte less", file[:len(file)-1], "does not end with its seal"},
		{"another page", bytes.Replace(file, []byte("950"), []byte("590"), 1), "altered after it was sealed"},
		{"another key", newFixture("b").seal(), "does not vouch"},
		{"a reused voucher", resealed.seal(), "altered after it was sealed"},
		{"another file's receipt", misfiled.seal(), "receipt-1.json is not valid: it is for another file"},
	} {
		if _, err := f.verify(test.file); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q", test.name, err, test.want)
		}
	}
}

func TestEveryPartOfTheFileCounts(t *testing.T) {
	f := newFixture("a")
	file := f.seal()
	for offset := 0; offset < len(file); offset += 37 {
		file[offset] ^= 1
		if _, err := f.verify(file); err == nil {
			t.Errorf("byte %d of %d can be changed", offset, len(file))
		}
		file[offset] ^= 1
	}
}

func TestSealRefusesADraftThatIsNotWhole(t *testing.T) {
	f := newFixture("a")
	for name, spoil := range map[string]func(*Draft){
		"no body":       func(d *Draft) { d.Body = nil },
		"no signature":  func(d *Draft) { d.Signature = 0 },
		"no such tree":  func(d *Draft) { d.AttachmentTree = 99 },
		"another route": func(d *Draft) { d.Progress.Previous.TableOffset = 9 },
	} {
		draft := newDraft()
		spoil(&draft)
		if err := Seal(t.Context(), io.Discard, f.options, draft, f.evidence); err == nil {
			t.Errorf("%s: it was sealed", name)
		}
	}
}

func TestOriginalNameIsSafeToSave(t *testing.T) {
	for name, want := range map[string]string{
		"..":                              "original",
		"../a\u202e.pdf":                  "_a_.pdf",
		"Outcome.json":                    "original-Outcome.json",
		"receipt-1.json":                  "original-receipt-1.json",
		strings.Repeat("ż", 200) + ".pdf": strings.Repeat("ż", 98) + ".pdf",
	} {
		if got := certificate.OriginalName(name); got != want {
			t.Errorf("%q: got %q", name, got)
		}
	}
}

func FuzzVerify(f *testing.F) {
	fixture := newFixture("a")
	f.Add(fixture.seal())
	f.Fuzz(func(t *testing.T, file []byte) {
		if _, err := fixture.verify(file); err == nil && !bytes.Contains(file, []byte("(The rent is 950.)")) {
			t.Error("a file with other pages verifies")
		}
	})
}
