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

	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	roleOriginal = "Original"
	roleReceipt  = "Receipt"
	// attachmentStart opens an attachment's dictionary. Its role follows.
	attachmentStart = "/Type/EmbeddedFile/CountersignRole/"
	receiptPrefix   = "receipt-"
)

// attachments must be given the original first and then the receipts in order, which keeps its keys sorted.
type attachments struct {
	pdf   *pdfWriter
	names bytes.Buffer
}

func (a *attachments) addOriginal(ctx context.Context, subject Subject) error {
	mediaType, _, err := mime.ParseMediaType(subject.ContentType)
	if err != nil || len(mediaType) > 100 {
		mediaType = "application/octet-stream"
	}
	digest := sha256.New()
	a.add("original", roleOriginal, originalName(subject.FileName), mediaType, io.TeeReader(cancellable{ctx, subject.Original}, digest))
	if a.pdf.err != nil {
		return fmt.Errorf("attaching the signed file: %w", a.pdf.err)
	}
	if hex.EncodeToString(digest.Sum(nil)) != subject.Checksum {
		return errors.New("the stored file no longer has the checksum that was signed")
	}
	return nil
}

func (a *attachments) addReceipt(number int, receipt proof.Receipt) {
	file := receipt.Marshal()
	if len(file) > proof.MaxReceiptSize {
		a.pdf.fail(fmt.Errorf("the receipt of signature %d is too large to be checked", number))
	}
	a.add(fmt.Sprintf("receipt%010d", number), roleReceipt, receiptName(number), "application/json", bytes.NewReader(file))
}

func (a *attachments) add(key, role, name, mediaType string, content io.Reader) {
	stream, size := a.pdf.reserve(), a.pdf.reserve()
	entries := fmt.Sprintf("%s%s/Subtype%s/Params<</Size %s>>", attachmentStart, role, pdfName(mediaType), size)
	a.pdf.put(size, "%d", a.pdf.putStream(stream, entries, content))
	ascii := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return '_'
		}
		return r
	}, name)
	spec := a.pdf.add("<</Type/Filespec/F<%X>/UF%s/EF<</F %s/UF %[3]s>>>>", ascii, pdfText(name), stream)
	fmt.Fprintf(&a.names, "(%s)%s\n", key, spec)
}

func (a *attachments) finish() ref { return a.pdf.add("<</Names[%s]>>", a.names.Bytes()) }

func receiptName(number int) string { return fmt.Sprintf("%s%d.json", receiptPrefix, number) }

// originalName is safe to save under: no path, not hidden, short enough for any file system, and no receipt's name.
func originalName(name string) string {
	const maxBytes, maxExtension = 200, 20
	name = strings.Trim(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`/\:*?"<>|`, r) || unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return '_'
		}
		return r
	}, name), ". ")
	if len(name) > maxBytes {
		extension := path.Ext(name)
		if len(extension) > maxExtension {
			extension = ""
		}
		name = strings.ToValidUTF8(name[:maxBytes-len(extension)], "") + extension
	}
	switch lower := strings.ToLower(name); {
	case name == "":
		return "original"
	case strings.HasPrefix(lower, receiptPrefix) && strings.HasSuffix(lower, ".json"):
		return "original-" + name
	}
	return name
}

type cancellable struct {
	ctx    context.Context
	reader io.Reader
}

func (c cancellable) Read(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.reader.Read(data)
}
