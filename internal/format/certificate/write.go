package certificate

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// formatName names this version of the certificate, in the file's header and in the voucher.
const formatName = "countersign.certificate.v1"

var checksumPattern = regexp.MustCompile(`^[0-9a-f]{64}$`)

// Options says how a certificate is sealed. Timestamp, Validation and OnNotArchived may be left out.
type Options struct {
	Seal *pades.Seal
	// Timestamp reaches a time-stamp authority. If it fails, so does Write.
	Timestamp pades.TimestampFunc
	// Validation and Timestamp together make the seal B-LTA. If that fails, it stays B-T, and OnNotArchived is told why.
	Validation    pades.ValidationFunc
	OnNotArchived func(error)
	Now           time.Time
	// SignStatement is proof.Signer.SignStatement of the organization's log. It signs the voucher.
	SignStatement func(statement string) (string, error)
}

// Subject is the document version that a certificate is about.
type Subject struct {
	Organization string
	VerifierKey  string
	Title        string
	// VerifyURL is the page that checks a certificate, or empty.
	VerifyURL string
	// FirstTitle is the title at the first signature, if that was another.
	FirstTitle    string
	DocumentID    string
	VersionID     string
	VersionNumber int
	FileName      string
	ContentType   string
	Checksum      string
	SigningStatus string
	// Request is set when the entries are all signatures so far, and empty when the certificate is about one alone.
	Request proof.RequestState
	// Outcome is set if the request is decided, and SoFar if it is open.
	Outcome *proof.OutcomeProof
	SoFar   *proof.Standing
	// Original is nil when the file was erased or is not to be attached.
	Original io.Reader
}

func (s Subject) isComplete() bool { return s.Request != "" }

// Entry is one signature.
type Entry struct {
	Receipt proof.Receipt
	// Data is the typed name or the base64 PNG.
	Data      string
	UnitNames []string
	// RecordedByName is used if the record has no such name, as release 1's do not.
	RecordedByName string
	// The next three are empty where they do not apply. The seal covers them, and the receipt does not.
	TokenIssuedByName string
	SentAt            string
	OpenedAt          string
	// DisputedAt is empty unless the signer has disputed the signature.
	DisputedAt string
}

// Write streams a sealed certificate to out. It seals nothing that Verify would refuse: a receipt, a drawing,
// a count or an original that does not match is an error. After an error, discard what was written.
func Write(
	ctx context.Context, out io.Writer, options Options, subject Subject, entries iter.Seq2[Entry, error],
) error {
	if err := checkInputs(options, subject); err != nil {
		return err
	}

	w := newWriter(out, subject)
	if err := w.startResult(options.Now); err != nil {
		return err
	}
	if subject.Original != nil {
		if err := w.attachOriginal(ctx); err != nil {
			return err
		}
	}
	if subject.Outcome != nil {
		if err := w.attachReport(roleOutcome, outcomeName, subject.Outcome.Marshal()); err != nil {
			return err
		}
	}

	body := w.newLayout()
	signatureCount, err := w.writeSignatures(ctx, body, entries)
	if err != nil {
		return err
	}
	writeInstructions(body, subject)

	if err := w.result.check(subject.Checksum); err != nil {
		return fmt.Errorf("the result cannot be certified: %w", err)
	}
	if err := w.attachReport(roleSummary, summaryName, w.result.Summary.Marshal()); err != nil {
		return err
	}

	cover := w.newLayout()
	writeCover(cover, options, subject, &w.result, signatureCount)
	writeAnswers(cover, &w.result)

	return w.finish(ctx, options, cover, body)
}

func checkInputs(options Options, subject Subject) error {
	if options.Seal == nil || options.SignStatement == nil || options.Now.IsZero() {
		return errors.New("a certificate needs a seal, the log's key and the time")
	}
	if !checksumPattern.MatchString(subject.Checksum) {
		return errors.New("the document's checksum is not a SHA-256 in lower-case hex")
	}
	if err := options.Seal.CheckValidAt(options.Now); err != nil {
		return fmt.Errorf("check the seal: %w", err)
	}
	return nil
}

// writer is a certificate that is being written.
type writer struct {
	out      *tailKeeper
	file     *pdf.Writer
	document *pdf.Document
	subject  Subject
	result   Result
}

func newWriter(out io.Writer, subject Subject) *writer {
	keeper := &tailKeeper{out: out}
	file := pdf.NewWriter(keeper, formatName)
	return &writer{out: keeper, file: file, document: pdf.NewDocument(file, pageSize), subject: subject}
}

// summaryOf has no disputes yet.
func summaryOf(subject Subject, now time.Time) *proof.Summary {
	return &proof.Summary{
		IssuedAt:      now.UTC().Format(time.RFC3339),
		DocumentID:    subject.DocumentID,
		VersionID:     subject.VersionID,
		SigningStatus: subject.SigningStatus,
		Request:       subject.Request,
		SoFar:         subject.SoFar,
	}
}

// startResult notes all of the result but the signatures and their disputes.
func (w *writer) startResult(now time.Time) error {
	subject := w.subject
	w.result.Summary = summaryOf(subject, now)
	if subject.Outcome == nil {
		return nil
	}
	outcome, err := subject.Outcome.Verify(subject.VerifierKey)
	if err != nil {
		return fmt.Errorf("the outcome cannot be certified: %w", err)
	}
	w.result.Outcome = &outcome
	return nil
}

// checkProgress says whether there is a reason to stop: nobody waits for the certificate, or it cannot be written.
func (w *writer) checkProgress(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return fmt.Errorf("write the certificate: %w", err)
	}
	if err := w.file.Err(); err != nil {
		return fmt.Errorf("write the certificate: %w", err)
	}
	return nil
}

// writeSignatures prints each signature and attaches its receipt. It returns how many there were.
func (w *writer) writeSignatures(ctx context.Context, body *layout, entries iter.Seq2[Entry, error]) (int, error) {
	list := newSignatureList(body)
	count := 0
	for entry, err := range entries {
		if err != nil {
			return 0, fmt.Errorf("read the signatures: %w", err)
		}
		if err := w.checkProgress(ctx); err != nil {
			return 0, err
		}

		count++
		record, err := verifyEntry(entry, w.subject)
		if err != nil {
			return 0, fmt.Errorf("signature %d cannot be certified: %w", count, err)
		}
		w.result.addSignature(record, entry.Receipt.Index)
		if entry.DisputedAt != "" {
			dispute := proof.Dispute{SignatureID: record.SignatureID, DisputedAt: entry.DisputedAt}
			w.result.Summary.Disputes = append(w.result.Summary.Disputes, dispute)
		}
		list.add(count, record, entry)
		if err := w.attachReceipt(count, entry.Receipt); err != nil {
			return 0, err
		}
	}
	return count, nil
}

func verifyEntry(entry Entry, subject Subject) (proof.SignatureRecord, error) {
	record, err := entry.Receipt.Verify(subject.VerifierKey)
	if err != nil {
		return proof.SignatureRecord{}, err
	}

	isOfSubject := record.Checksum == subject.Checksum &&
		record.VersionID == subject.VersionID &&
		record.DocumentID == subject.DocumentID
	if !isOfSubject {
		return proof.SignatureRecord{}, errors.New("it is for another file or version")
	}
	if record.DataSHA256 != proof.DataHash(entry.Data) {
		return proof.SignatureRecord{}, errors.New("its typed name or drawing is not the one that was logged")
	}
	return record, nil
}

// finish puts the cover before the body, and seals the file.
func (w *writer) finish(ctx context.Context, options Options, cover, body *layout) error {
	signatureDictionary := w.file.Reserve()
	coverPages := cover.Close()
	bodyPages := body.Close()
	w.out.isKeeping = options.Validation != nil
	trailer := w.document.Finish(pdf.Contents{
		Title:     heading(w.subject, &w.result) + ": " + w.subject.Title,
		CreatedAt: options.Now,
		Pages:     slices.Concat(coverPages, bodyPages),
		Footer:    newFooter(w.document, "Version "+w.subject.VersionID),
		Signature: signatureDictionary,
	})
	if err := w.checkProgress(ctx); err != nil {
		return err
	}

	err := pades.WriteEnding(ctx, w.file, signatureDictionary, trailer, pades.Options{
		Seal:      options.Seal,
		Now:       options.Now,
		Timestamp: options.Timestamp,
		Extra:     voucherEntry(options, w.subject),
	})
	if err != nil {
		return fmt.Errorf("seal the certificate: %w", err)
	}
	if extension := options.Extension(ctx, w.out.file.Reader(), w.file.Digest()); len(extension) > 0 {
		if _, err := w.out.Write(extension); err != nil {
			return fmt.Errorf("write the certificate: %w", err)
		}
	}
	return nil
}
