package pades

import (
	"encoding/hex"
	"fmt"
	"regexp"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

// maxSignatureDigits bounds what a file can make ReadEnding hold in memory.
const maxSignatureDigits = 1 << 20

var byteRangePattern = regexp.MustCompile(`^/ByteRange\[0 (\d{10}) (\d{10}) (\d{10})\]>>\nendobj\n$`)

// Ending is what WriteEnding wrote, as read back. To check the seal, call Digests and then OpenSignature.
// Errors of the file itself come back as pdf.Reader gives them.
type Ending struct {
	// SignatureStart and SignatureEnd are the offsets of the signature's hex string, with its angle brackets.
	SignatureStart int64
	SignatureEnd   int64
	// TableOffset is that of the cross-reference table.
	TableOffset int64

	file      *pdf.Reader
	extraSize int
	// These are read once, so the bytes that are hashed are the ones that are decoded.
	extraText     []byte
	signatureText []byte
}

// Digests are SHA-256 of parts of a sealed file.
type Digests struct {
	// Sealed is of all but the signature.
	Sealed []byte
	// Content also leaves out the bytes from the extra entry's first digit to the signature.
	Content []byte
}

// ReadEnding finds a file's seal. extraSize is the ExtraEntry.Size with which it was written. The error is
// pdf.ErrLayout unless the seal's byte range covers the whole file but the signature.
func ReadEnding(file *pdf.Reader, extraSize int) (*Ending, error) {
	tableOffset, err := file.TableOffset()
	if err != nil {
		return nil, err
	}
	byteRange, err := file.ReadNumbers(tableOffset-byteRangeSize, byteRangeSize, byteRangePattern)
	if err != nil {
		return nil, err
	}
	start := byteRange[0]
	end := byteRange[1]
	tailSize := byteRange[2]

	span := extraSpan(extraSize)
	digits := end - start - int64(len("<>"))
	hasUsableSize := digits >= 0 && digits <= maxSignatureDigits
	hasRoomForExtra := start >= span
	endsAtByteRange := end == tableOffset-byteRangeSize
	coversTheRest := end+tailSize == file.Size()
	if !hasUsableSize || !hasRoomForExtra || !endsAtByteRange || !coversTheRest {
		return nil, pdf.ErrLayout
	}

	text, err := file.ReadRange(start-span, span+end-start)
	if err != nil {
		return nil, err
	}
	return &Ending{
		SignatureStart: start,
		SignatureEnd:   end,
		TableOffset:    tableOffset,
		file:           file,
		extraSize:      extraSize,
		extraText:      text[:span],
		signatureText:  text[span:],
	}, nil
}

// FindEnding is ReadEnding for a file that may have been added to. The seal is the one with the last extra entry of
// this key. Call ReadAdditions for what follows it.
func FindEnding(file *pdf.Reader, extraKey string, extraSize int) (*Ending, error) {
	entry, err := file.LastIndex(pdf.Name(extraKey) + "<")
	if err != nil {
		return nil, err
	}
	if entry < 0 {
		return nil, pdf.ErrLayout
	}
	offset, err := file.Index("/ByteRange[", entry)
	if err != nil {
		return nil, err
	}
	byteRange, err := file.ReadNumbers(offset, byteRangeSize, byteRangePattern)
	if err != nil {
		return nil, err
	}
	return ReadEnding(file.Prefix(byteRange[1]+byteRange[2]), extraSize)
}

// Size is that of the file when it was sealed.
func (e *Ending) Size() int64 { return e.file.Size() }

// Extra returns the extra entry's value with its padding, or ErrAltered. Nothing is verified.
func (e *Ending) Extra() ([]byte, error) {
	value, err := hex.DecodeString(string(e.extraText[:2*e.extraSize]))
	// The content's digest leaves out what follows the value, so someone with the sealing key alone could change it.
	if err != nil || string(e.extraText[2*e.extraSize:]) != ">"+contentsKey {
		return nil, ErrAltered
	}
	return value, nil
}

// Digests reads the whole file, once.
func (e *Ending) Digests() (Digests, error) {
	extraStart := e.SignatureStart - extraSpan(e.extraSize)
	content, sealed, err := e.file.DigestsAround(extraStart, e.SignatureEnd, e.extraText)
	if err != nil {
		return Digests{}, err
	}
	return Digests{Sealed: sealed, Content: content}, nil
}

// OpenSignature checks the file's signature as the function OpenSignature does. Its only error is ErrAltered.
func (e *Ending) OpenSignature(digests Digests) (Signature, error) {
	padded, err := e.paddedSignature()
	if err != nil {
		return Signature{}, err
	}
	return OpenSignature(padded, digests.Sealed)
}

func (e *Ending) paddedSignature() ([]byte, error) {
	digits := e.signatureText[1 : len(e.signatureText)-1]
	padded, err := hex.DecodeString(string(digits))
	if err != nil {
		return nil, ErrAltered
	}
	// No digest covers these bytes, so they have only one spelling.
	if fmt.Sprintf("<%X>", padded) != string(e.signatureText) {
		return nil, ErrAltered
	}
	return padded, nil
}
