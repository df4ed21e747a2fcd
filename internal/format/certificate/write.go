package certificate

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"time"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// Options says how a certificate is sealed. Only TimestampURL may be left out.
type Options struct {
	Seal *Seal
	// TimestampURL is an RFC 3161 server. If it fails, so does Write.
	TimestampURL string
	Now          time.Time
	// Vouch is proof.Signer.Vouch of the organization's log. Its statement differs for each certificate.
	Vouch func(statement string) (string, error)
}

// Subject is the document version that a certificate is about.
type Subject struct {
	Organization  string
	VerifierKey   string
	Title         string
	DocumentID    string
	VersionID     string
	VersionNumber int
	FileName      string
	ContentType   string
	Checksum      string
	SigningStatus string
	// IsComplete means that the entries are all signatures so far, rather than one alone.
	IsComplete bool
	// Original is nil when the file was erased or is not to be attached.
	Original io.Reader
}

// Entry is one signature.
type Entry struct {
	Receipt proof.Receipt
	// Data is the typed name or the base64 PNG.
	Data           string
	UnitNames      []string
	RecordedByName string
}

// Write streams a sealed certificate to w. It seals nothing that Verify would refuse: a receipt, a drawing
// or an original that does not match is an error. After an error, discard what was written.
func Write(ctx context.Context, w io.Writer, options Options, subject Subject, entries iter.Seq2[Entry, error]) error {
	if options.Seal == nil || options.Vouch == nil || options.Now.IsZero() {
		return errors.New("a certificate needs a seal, the log's key and the time")
	}
	if !checksumPattern.MatchString(subject.Checksum) {
		return errors.New("the document's checksum is not a SHA-256 in lower-case hex")
	}
	if err := options.Seal.CheckValidAt(options.Now); err != nil {
		return err
	}
	pdf := newPDFWriter(w)
	files := attachments{pdf: pdf}
	if subject.Original != nil {
		if err := files.addOriginal(ctx, subject); err != nil {
			return err
		}
	}
	book := &book{pdf: pdf}
	body := signatureList{flow: book.newFlow(), consents: map[[32]byte]int{}}
	for entry, err := range entries {
		if err = errors.Join(err, ctx.Err(), pdf.err); err != nil {
			return err
		}
		record, err := checkEntry(entry, subject)
		if err != nil {
			return fmt.Errorf("signature %d cannot be certified: %w", body.count+1, err)
		}
		body.add(record, entry)
		files.addReceipt(body.count, entry.Receipt)
	}
	writeInstructions(body.flow, subject)
	cover := book.newFlow()
	writeCover(cover, options, subject, body.count)

	signature := pdf.reserve()
	pages, field := book.finish(append(cover.close(), body.flow.close()...), signature, "Version "+subject.VersionID)
	catalog := pdf.add("<</Type/Catalog/Lang(en)/Pages %s/Names<</EmbeddedFiles %s>>/AcroForm<</Fields[%s]/SigFlags 3>>>>",
		pages, files.finish(), field)
	info := pdf.add("<</Title%s/Producer(Countersign)/CreationDate%s>>", pdfText(heading(subject)+": "+subject.Title), pdfDate(options.Now))
	if err := errors.Join(ctx.Err(), pdf.err); err != nil {
		return err
	}
	return writeEnding(ctx, pdf, options, subject, signature, fmt.Sprintf("/Root %s/Info %s", catalog, info))
}

func checkEntry(entry Entry, subject Subject) (proof.SignatureRecord, error) {
	record, err := entry.Receipt.Verify(subject.VerifierKey)
	switch {
	case err != nil:
		return record, err
	case record.Checksum != subject.Checksum || record.VersionID != subject.VersionID || record.DocumentID != subject.DocumentID:
		return record, errors.New("it is for another file or version")
	case record.DataSHA256 != proof.DataHash(entry.Data):
		return record, errors.New("its typed name or drawing is not the one that was logged")
	}
	return record, nil
}
