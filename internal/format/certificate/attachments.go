package certificate

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"mime"
	"path"
	"strings"
	"unicode"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	roleOriginal = "Original"
	roleReceipt  = "Receipt"
	roleOutcome  = "Outcome"
	roleSummary  = "Summary"

	outcomeName = "outcome.json"
	summaryName = "summary.json"

	receiptPrefix = "receipt-"
	receiptSuffix = ".json"

	maxMediaTypeSize = 100
	maxNameSize      = 200
	maxExtensionSize = 20
)

// The attachments' keys must be sorted, so they come in this order: the original, the outcome, receipts, the summary.

func (w *writer) attachOriginal(ctx context.Context) error {
	digest := sha256.New()
	w.document.Attach(pdf.Attachment{
		Key:       "original",
		Role:      roleOriginal,
		Name:      OriginalName(w.subject.FileName),
		MediaType: mediaTypeOf(w.subject.ContentType),
		Content:   io.TeeReader(contextReader{ctx: ctx, reader: w.subject.Original}, digest),
	})
	if err := w.file.Err(); err != nil {
		return fmt.Errorf("attach the signed file: %w", err)
	}

	if hex.EncodeToString(digest.Sum(nil)) != w.subject.Checksum {
		return errors.New("the stored file no longer has the checksum that was signed")
	}
	return nil
}

// attachReceipt must be called in the order of the numbers.
func (w *writer) attachReceipt(number int, receipt proof.Receipt) error {
	content := receipt.Marshal()
	if len(content) > proof.MaxReceiptSize {
		return fmt.Errorf("the receipt of signature %d is too large to be checked", number)
	}
	w.document.Attach(pdf.Attachment{
		Key:       fmt.Sprintf("receipt%010d", number),
		Role:      roleReceipt,
		Name:      receiptName(number),
		MediaType: "application/json",
		Content:   bytes.NewReader(content),
	})
	return nil
}

// attachReport attaches the outcome or the summary.
func (w *writer) attachReport(role, name string, content []byte) error {
	if len(content) > proof.MaxOutcomeSize {
		return fmt.Errorf("%s is too large to be checked", name)
	}
	w.document.Attach(pdf.Attachment{
		Key:       strings.ToLower(role),
		Role:      role,
		Name:      name,
		MediaType: "application/json",
		Content:   bytes.NewReader(content),
	})
	return nil
}

func mediaTypeOf(contentType string) string {
	mediaType, _, err := mime.ParseMediaType(contentType)
	isUsable := err == nil && len(mediaType) <= maxMediaTypeSize
	if !isUsable {
		return "application/octet-stream"
	}
	return mediaType
}

func receiptName(number int) string {
	return fmt.Sprintf("%s%d%s", receiptPrefix, number, receiptSuffix)
}

// OriginalName is safe to save under: no path, not hidden, short enough for any file system, and no other's name.
func OriginalName(name string) string {
	name = strings.Map(replaceUnsafe, name)
	name = strings.Trim(name, ". ")
	name = shortenName(name)

	if name == "" {
		return "original"
	}
	lower := strings.ToLower(name)
	isLikeReceipt := strings.HasPrefix(lower, receiptPrefix) && strings.HasSuffix(lower, receiptSuffix)
	if isLikeReceipt || lower == outcomeName || lower == summaryName {
		return "original-" + name
	}
	return name
}

func replaceUnsafe(r rune) rune {
	if strings.ContainsRune(`/\:*?"<>|`, r) || unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
		return '_'
	}
	return r
}

// shortenName keeps the extension, unless that is too long to be one.
func shortenName(name string) string {
	if len(name) <= maxNameSize {
		return name
	}
	extension := path.Ext(name)
	if len(extension) > maxExtensionSize {
		extension = ""
	}
	return strings.ToValidUTF8(name[:maxNameSize-len(extension)], "") + extension
}

// contextReader fails once its context is done.
type contextReader struct {
	ctx    context.Context
	reader io.Reader
}

func (c contextReader) Read(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.reader.Read(data)
}
