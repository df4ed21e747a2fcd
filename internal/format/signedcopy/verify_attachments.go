package signedcopy

import (
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	// maxAttachmentHeader is more than an attachment's object has before its data.
	maxAttachmentHeader = 256
	attachmentEnd       = "\nendstream\nendobj\n"
)

var (
	attachmentPattern = regexp.MustCompile(`^\d+ 0 obj\n<<` + attachmentStart +
		`(\w+)/Subtype/application#2Fjson/Params<</Size \d+>>(` + deflated + `)?/Length (\d{1,10})>>\nstream\n`)

	errDamagedAttachment = errors.New("an attachment of the signed copy is damaged")
)

// addAttachments reads the objects that fill the section, checks each against v.Checksum, and adds what it proves.
func (v *Verified) addAttachments(section *io.SectionReader, verifierKey string) error {
	file := pdf.NewReader(section, section.Size())
	for offset := int64(0); offset < section.Size(); {
		header, err := file.ReadRange(offset, maxAttachmentHeader)
		if err != nil {
			return explainReadError(err)
		}
		match := attachmentPattern.FindSubmatch(header)
		if match == nil {
			return errDamagedAttachment
		}
		start := offset + int64(len(match[0]))
		length, _ := strconv.ParseInt(string(match[3]), 10, 64)
		offset = start + length + int64(len(attachmentEnd))

		content, err := readAttachment(io.NewSectionReader(section, start, length), len(match[2]) > 0)
		if err != nil {
			return err
		}
		switch string(match[1]) {
		case roleSummary:
			v.Summary = content
		case roleOutcome:
			v.Outcome = content
		case roleReceipt:
			if err := v.addReceipt(content, verifierKey); err != nil {
				return fmt.Errorf("the attached %s is not valid: %w", receiptName(len(v.Records)+1), err)
			}
		}
	}
	return nil
}

func readAttachment(data io.Reader, isCompressed bool) ([]byte, error) {
	if isCompressed {
		var err error
		data, err = zlib.NewReader(data)
		if err != nil {
			return nil, errDamagedAttachment
		}
	}
	content, err := io.ReadAll(io.LimitReader(data, MaxOutcomeSize+1))
	if err != nil || len(content) > MaxOutcomeSize {
		return nil, errDamagedAttachment
	}
	return content, nil
}

// addReceipt leaves it to its caller to say which receipt an error is about.
func (v *Verified) addReceipt(content []byte, verifierKey string) error {
	receipt, err := proof.ParseReceipt(content)
	if err != nil {
		return err
	}
	record, err := receipt.Verify(verifierKey)
	if err != nil {
		return err
	}
	if record.Checksum != v.Checksum {
		return errors.New("it is for another file")
	}
	v.Records = append(v.Records, record)
	v.Receipts = append(v.Receipts, receipt)
	return nil
}
