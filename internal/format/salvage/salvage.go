// Package salvage finds what still holds in a certificate or a signed copy whose seal is broken, as it is once a PDF
// reader has saved the file again. It looks for embedded files by their bytes, so the PDF need not be whole.
package salvage

import (
	"bytes"
	"compress/zlib"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	// maxDictionarySize is how far before its data an embedded file's dictionary is looked for.
	maxDictionarySize = 2 << 10
	// maxInflatedSize bounds the work that a small file can cause.
	maxInflatedSize = 2 << 30
)

var (
	streamStartPattern = regexp.MustCompile(`^stream\r?\n`)
	embeddedPattern    = regexp.MustCompile(`/EmbeddedFile\b|/CountersignRole\b`)
)

// Receipt is an attachment that claims to be one.
type Receipt struct {
	proof.Receipt

	// Signature is set if Err is nil.
	Signature proof.SignatureRecord
	Err       error
}

// Found says nothing of the pages. Anybody can attach a genuine receipt to any PDF.
type Found struct {
	// Receipts are in the order of the file, each once.
	Receipts []Receipt
	// Checksums has the SHA-256 of each attachment, in hex.
	Checksums map[string]bool
}

// Search verifies each receipt that is attached to a PDF. Its errors are those of reading the file.
func Search(r io.ReaderAt, size int64, verifierKey string) (Found, error) {
	s := search{
		Found:       Found{Checksums: map[string]bool{}},
		file:        pdf.NewReader(r, size),
		verifierKey: verifierKey,
		room:        maxInflatedSize,
	}
	for offset := int64(0); offset < size && s.room > 0; {
		var err error
		offset, err = s.readNextStream(offset)
		if err != nil {
			return Found{}, fmt.Errorf("look for attachments: %w", err)
		}
	}
	return s.Found, nil
}

type search struct {
	Found

	file        *pdf.Reader
	verifierKey string
	// room is how much more may be read of attachments.
	room int64
}

// readNextStream returns where to go on.
func (s *search) readNextStream(from int64) (int64, error) {
	keyword, err := s.file.Index("stream", from)
	if err != nil || keyword < 0 {
		return s.file.Size(), err
	}
	windowStart := max(from, keyword-maxDictionarySize)
	window, err := s.file.ReadRange(windowStart, keyword-windowStart+int64(len("stream\r\n")))
	if err != nil {
		return 0, err
	}
	dictionary := window[:keyword-windowStart]
	dictionary = dictionary[max(0, bytes.LastIndex(dictionary, []byte(" obj"))):]
	opening := streamStartPattern.Find(window[keyword-windowStart:])
	if opening == nil || !embeddedPattern.Match(dictionary) {
		return keyword + int64(len("stream")), nil
	}

	start := keyword + int64(len(opening))
	if bytes.Contains(dictionary, []byte("/FlateDecode")) {
		// Deflated data says itself where it ends.
		if content, err := zlib.NewReader(s.file.Section(start, s.file.Size())); err == nil {
			s.add(content)
		}
		return start, nil
	}
	end, err := s.endOfPlainData(dictionary, start)
	if err != nil {
		return 0, err
	}
	s.add(s.file.Section(start, end))
	return start, nil
}

var lengthPattern = regexp.MustCompile(`/Length\s+(\d{1,10})\s*[/>]`)

func (s *search) endOfPlainData(dictionary []byte, start int64) (int64, error) {
	if match := lengthPattern.FindSubmatch(dictionary); match != nil {
		length, _ := strconv.ParseInt(string(match[1]), 10, 64) // The pattern allows no other.
		return start + length, nil
	}
	end, err := s.file.Index("endstream", start)
	if end < 0 {
		end = s.file.Size()
	}
	return end, err
}

// add passes over an attachment that is damaged.
func (s *search) add(content io.Reader) {
	limited := &io.LimitedReader{R: content, N: s.room}
	defer func() { s.room = limited.N }()

	digest := sha256.New()
	head, err := io.ReadAll(io.LimitReader(io.TeeReader(limited, digest), proof.MaxReceiptSize+1))
	if err != nil {
		return
	}
	if _, err := io.Copy(digest, limited); err != nil {
		return
	}
	checksum := hex.EncodeToString(digest.Sum(nil))
	isKnown := s.Checksums[checksum]
	s.Checksums[checksum] = true

	isJSON := bytes.HasPrefix(head, []byte("{"))
	if isKnown || !isJSON || !bytes.Contains(head, []byte(`"`+proof.ReceiptFormat+`"`)) {
		return
	}
	var receipt Receipt
	receipt.Receipt, receipt.Err = proof.ParseReceipt(head)
	if receipt.Err == nil {
		receipt.Signature, receipt.Err = receipt.Verify(s.verifierKey)
	}
	s.Receipts = append(s.Receipts, receipt)
}
