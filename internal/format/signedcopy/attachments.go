package signedcopy

import (
	"bytes"
	"compress/zlib"
	"context"
	"fmt"
	"maps"
	"mime"
	"slices"
	"strings"
	"unicode"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	roleOriginal = "Original"
	roleOutcome  = "Outcome"
	roleReceipt  = "Receipt"
	roleSummary  = "Summary"

	attachmentStart = "/Type/EmbeddedFile/CountersignRole/"
	deflated        = "/Filter/FlateDecode"

	// maxPlainSize is the largest attachment that is not compressed. Thousands of small ones would take seconds.
	maxPlainSize = 4 << 10
	// MaxOutcomeSize is the most that Seal attaches and Verify reads.
	MaxOutcomeSize = 64 << 20

	outcomeName = "outcome.json"
	summaryName = "summary.json"
)

// TreeEntry is one embedded file.
type TreeEntry struct {
	Key string
	// Spec is its file specification, as PDF syntax.
	Spec string
}

// attacher writes attachments, and keeps the entries of their name tree.
type attacher struct {
	file       *pdf.Writer
	specs      map[string]string
	compressor *zlib.Writer // Nil until needed.
}

// attachEvidence returns where the original is, and where the other attachments are.
func attachEvidence(
	ctx context.Context, file *pdf.Writer, draft Draft, evidence Evidence,
) (original, attachments span, err error) {
	a := attacher{file: file, specs: map[string]string{}}
	for _, entry := range draft.OwnAttachments {
		a.specs[entry.Key] = entry.Spec
	}

	original = span{end: evidence.Original.Size}
	if !draft.isRevision() {
		original, err = a.attachOriginal(ctx, evidence.Original)
		if err != nil {
			return span{}, span{}, err
		}
	}

	attachments.start = file.Offset()
	if len(evidence.Outcome) > MaxOutcomeSize {
		return span{}, span{}, fmt.Errorf("%s is too large to be checked", outcomeName)
	}
	if len(evidence.Summary) > 0 {
		a.attachJSON("countersign-summary", roleSummary, summaryName, evidence.Summary)
	}
	if len(evidence.Outcome) > 0 {
		a.attachJSON("countersign-outcome", roleOutcome, outcomeName, evidence.Outcome)
	}
	for i, receipt := range evidence.Receipts {
		if len(receipt) > proof.MaxReceiptSize {
			return span{}, span{}, fmt.Errorf("%s is too large to be checked", receiptName(i+1))
		}
		a.attachJSON(fmt.Sprintf("countersign-receipt-%010d", i+1), roleReceipt, receiptName(i+1), receipt)
	}
	attachments.end = file.Offset()

	a.putTree(draft.AttachmentTree)
	return original, attachments, nil
}

// attachOriginal leaves the file's bytes as they are, and to assemble.
func (a *attacher) attachOriginal(ctx context.Context, original *Original) (span, error) {
	mediaType, _, err := mime.ParseMediaType(original.ContentType)
	if err != nil {
		mediaType = "application/octet-stream"
	}

	id := a.file.Reserve()
	a.file.Begin(id)
	a.file.Printf("<<%s%s/Subtype%s/Params<</Size %d>>/Length %d>>\nstream\n",
		attachmentStart, roleOriginal, pdf.Name(mediaType), original.Size, original.Size)
	start := a.file.Offset()
	if err := original.copyTo(ctx, a.file.Elsewhere()); err != nil {
		return span{}, err
	}
	a.file.Printf("\nendstream\nendobj\n")

	a.addSpec("countersign-original", certificate.OriginalName(original.Name), id)
	return span{start: start, end: start + original.Size}, nil
}

func (a *attacher) attachJSON(key, role, name string, content []byte) {
	entries := fmt.Sprintf("%s%s/Subtype/application#2Fjson/Params<</Size %d>>", attachmentStart, role, len(content))
	if len(content) > maxPlainSize {
		entries += deflated
		content = a.compress(content)
	}
	id := a.file.Reserve()
	a.file.PutRawStream(id, entries, content)
	a.addSpec(key, name, id)
}

// compress writes to memory, which cannot fail.
func (a *attacher) compress(content []byte) []byte {
	var compressed bytes.Buffer
	if a.compressor == nil {
		a.compressor, _ = zlib.NewWriterLevel(nil, zlib.BestSpeed)
	}
	a.compressor.Reset(&compressed)
	_, _ = a.compressor.Write(content)
	_ = a.compressor.Close()
	return compressed.Bytes()
}

// addSpec leaves an attachment of the original's that has the same key in the tree too.
func (a *attacher) addSpec(key, name string, stream pdf.Ref) {
	for a.specs[key] != "" {
		key += "+"
	}
	ascii := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return '_'
		}
		return r
	}, name)
	a.specs[key] = fmt.Sprintf("<</Type/Filespec/F<%X>/UF%s/EF<</F %s>>>>", ascii, pdf.Text(name), stream)
}

func (a *attacher) putTree(id pdf.Ref) {
	var entries []byte
	for _, key := range slices.Sorted(maps.Keys(a.specs)) {
		entries = fmt.Appendf(entries, "<%X>%s\n", key, a.specs[key])
	}
	a.file.Put(id, "<</Names[%s]>>", entries)
}

func receiptName(number int) string { return fmt.Sprintf("receipt-%d.json", number) }
