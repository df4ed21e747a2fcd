package proofcases

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"strings"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

const (
	certificateFormat = "countersign.certificate.v1"
	// pageText stands uncompressed on the one page of each sealed file.
	pageText = "(Ana and Ben pay 950)"
)

var ownSeal = newSeal()

func newSeal() *pades.Seal { return must(pades.LoadSeal(must(pades.GenerateSeal(padestest.Now)))) }

// sealing is a file's parts. Unlike the product, its methods seal them whatever they are.
type sealing struct {
	options  certificate.Options
	key      string
	original string
	receipts [][]byte
	outcome  []byte
	summary  []byte
	// isRevision makes a signed copy follow the original, which is otherwise attached.
	isRevision bool
}

// kind is one of the two sealed formats.
type kind struct {
	name string
	seal func(sealing) []byte
}

var (
	asCertificate = kind{name: "certificate", seal: sealing.certificate}
	asSignedCopy  = kind{name: "signed copy", seal: sealing.signedCopy}
	sealedKinds   = []kind{asCertificate, asSignedCopy}

	// asRevision has cross-reference streams, where the others have tables.
	asRevision = kind{name: "signed copy as a revision", seal: func(s sealing) []byte {
		s.isRevision = true
		return s.signedCopy()
	}}
	allKinds = []kind{asCertificate, asSignedCopy, asRevision}
)

func (k kind) of(r *request, changes ...func(*sealing)) []byte {
	s := sealing{
		options:  certificate.Options{Seal: ownSeal, Now: padestest.Now, SignStatement: r.key.SignStatement},
		key:      r.key.VerifierKey(),
		original: original,
	}
	receipts, outcome := r.proofs()
	for _, receipt := range receipts {
		s.receipts = append(s.receipts, receipt.Marshal())
	}
	if outcome != nil {
		s.outcome = outcome.Marshal()
	}
	if r.summary != nil {
		s.summary = r.summary.Marshal()
	}

	for _, change := range changes {
		change(&s)
	}
	return k.seal(s)
}

// writePage comes first in a file. It reserves the signature's dictionary and the tree of attachments.
func writePage(file *pdf.Writer, signature, attachments *pdf.Ref) pdf.Trailer {
	pageContent := file.Reserve()
	file.PutRawStream(pageContent, "", []byte("BT/F 12 Tf 50 700 Td"+pageText+"Tj ET"))
	*signature = file.Reserve()
	*attachments = file.Reserve()
	pages := file.Reserve()
	page := file.Reserve()
	field := file.Add("<</Type/Annot/Subtype/Widget/FT/Sig/T(Seal)/Rect[0 0 0 0]/F 132/V %s/P %s>>", *signature, page)
	file.Put(page, "<</Type/Page/Parent %s/MediaBox[0 0 595 842]/Contents %s/Annots[%s]"+
		"/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>", pages, pageContent, field)
	file.Put(pages, "<</Type/Pages/Count 1/Kids[%s]>>", page)
	return pdf.Trailer{
		Catalog: file.Add("<</Type/Catalog/Pages %s/Names<</EmbeddedFiles %s>>/AcroForm<</Fields[%s]/SigFlags 3>>>>",
			pages, *attachments, field),
		Info: file.Add("<</Producer(Countersign)>>"),
	}
}

func (s sealing) signedCopy() []byte {
	var body bytes.Buffer
	var draft signedcopy.Draft
	file := pdf.NewWriter(&body, signedcopy.FormatName)
	if s.isRevision {
		previous := pdf.Previous{TableOffset: originalSection, IsStream: true}
		progress := pdf.Progress{Size: int64(len(original)), Offsets: []int64{0}, Previous: previous}
		file = pdf.Resume(&body, progress, sha256.New())
	}
	draft.Trailer = writePage(file, &draft.Signature, &draft.AttachmentTree)
	check(file.Flush())
	draft.Body = [][]byte{body.Bytes()}
	draft.Progress = file.Progress()

	evidence := signedcopy.Evidence{
		VerifierKey: s.key,
		Receipts:    s.receipts,
		Summary:     s.summary,
		Outcome:     s.outcome,
		Original: &signedcopy.Original{
			Name:     "lease.txt",
			Size:     int64(len(s.original)),
			Checksum: proof.DataHash(s.original),
			Open:     func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(s.original)), nil },
		},
	}
	var out bytes.Buffer
	check(signedcopy.Seal(context.Background(), &out, s.options, draft, evidence))
	return out.Bytes()
}

func (s sealing) certificate() []byte {
	var out bytes.Buffer
	var signature, tree pdf.Ref
	file := pdf.NewWriter(&out, certificateFormat)
	trailer := writePage(file, &signature, &tree)

	var names []byte
	attach := func(role, name string, content []byte) {
		if len(content) == 0 {
			return
		}
		entries := "/Type/EmbeddedFile/CountersignRole/" + role + "/Subtype/text#2Fplain"
		stream := file.AddStream(entries, bytes.NewReader(content))
		names = fmt.Appendf(names, "(%s)%s", name, file.Add("<</Type/Filespec/F(%s)/EF<</F %s>>>>", name, stream))
	}
	attach("Original", "lease.txt", []byte(s.original))
	attach("Outcome", "outcome.json", s.outcome)
	for i, receipt := range s.receipts {
		attach("Receipt", fmt.Sprintf("receipt-%d.json", i+1), receipt)
	}
	attach("Summary", "summary.json", s.summary)
	file.Put(tree, "<</Names[%s]>>", names)

	check(pades.WriteEnding(context.Background(), file, signature, trailer, pades.Options{
		Seal:      s.options.Seal,
		Now:       s.options.Now,
		Timestamp: s.options.Timestamp,
		Extra:     pades.ExtraEntry{Key: "CountersignVoucher", Size: voucherSize, Value: s.certificateVoucher},
	}))
	return out.Bytes()
}

func (s sealing) certificateVoucher(contentDigest []byte) ([]byte, error) {
	signed, err := s.options.SignStatement(fmt.Sprintf("%s\ncontent %x\nseal %x\nchecksum %s\ntimestamp %t",
		certificateFormat, contentDigest, s.options.Seal.Chain().Digest(), checksum, s.options.Timestamp != nil))
	return []byte(signed), err
}

// printedCertificate is one as the product writes it, with all of its pages.
func printedCertificate(r *request) []byte {
	receipts, outcome := r.proofs()
	entries := func(yield func(certificate.Entry, error) bool) {
		for _, receipt := range receipts {
			if !yield(certificate.Entry{Receipt: receipt}, nil) {
				return
			}
		}
	}
	subject := certificate.Subject{
		Organization:  "Harbour View",
		VerifierKey:   r.key.VerifierKey(),
		Title:         "Lease",
		DocumentID:    documentID,
		VersionID:     versionID,
		Checksum:      checksum,
		SigningStatus: r.summary.SigningStatus,
		Request:       r.summary.Request,
		Outcome:       outcome,
		Original:      strings.NewReader(original),
	}

	var out bytes.Buffer
	options := certificate.Options{Seal: ownSeal, Now: padestest.Now, SignStatement: r.key.SignStatement}
	check(certificate.Write(context.Background(), &out, options, subject, entries))
	return out.Bytes()
}
