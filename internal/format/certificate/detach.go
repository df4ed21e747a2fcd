package certificate

import (
	"compress/zlib"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"regexp"

	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	tableEntrySize = 20
	// maxDictionary is more than an attachment's object can have before its data.
	maxDictionary = 1024
)

var (
	tablePattern      = regexp.MustCompile(`^xref\n0 (\d{1,9})\n`)
	tableEntryPattern = regexp.MustCompile(`^(\d{10}) 00000 n \n$`)
	attachmentPattern = regexp.MustCompile(`^\d+ 0 obj\n<<` + attachmentStart + `(` + roleOriginal + `|` + roleReceipt + `)/.*\nstream\n`)
)

// checkAttachments visits every object in the cross-reference table, and adds what the attachments prove.
func (v *Verified) checkAttachments(file *io.SectionReader, table int64, verifierKey string) error {
	count, err := numbersAt(file, table, 32, tablePattern)
	if err != nil {
		return err
	}
	entries := table + int64(len(fmt.Sprintf("xref\n0 %d\n", count[0])))
	for object := int64(1); object < count[0]; object++ {
		offset, err := numbersAt(file, entries+object*tableEntrySize, tableEntrySize, tableEntryPattern)
		if err != nil {
			return err
		}
		start, err := readAt(file, offset[0], maxDictionary)
		if err != nil {
			return err
		}
		match := attachmentPattern.FindSubmatch(start)
		if match == nil {
			continue
		}
		data := offset[0] + int64(len(match[0]))
		content, err := zlib.NewReader(io.NewSectionReader(file, data, file.Size()-data))
		if err != nil {
			return fmt.Errorf("an attachment of the certificate is damaged: %w", err)
		}
		if string(match[1]) == roleOriginal {
			if err := v.checkOriginal(content); err != nil {
				return err
			}
		} else if err := v.checkReceipt(content, verifierKey); err != nil {
			return fmt.Errorf("the attached %s is not valid: %w", receiptName(len(v.Records)+1), err)
		}
	}
	return nil
}

func (v *Verified) checkOriginal(content io.Reader) error {
	digest := sha256.New()
	if _, err := io.Copy(digest, content); err != nil {
		return fmt.Errorf("the attached file is damaged: %w", err)
	}
	if hex.EncodeToString(digest.Sum(nil)) != v.Checksum {
		return errors.New("the attached file is not the one that was signed")
	}
	v.HasOriginal = true
	return nil
}

func (v *Verified) checkReceipt(content io.Reader, verifierKey string) error {
	data, err := io.ReadAll(io.LimitReader(content, proof.MaxReceiptSize+1))
	if err != nil {
		return err
	}
	receipt, err := proof.ParseReceipt(data)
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
	// Thousands of signers can agree to one long text, which is then kept once.
	if n := len(v.Records); n > 0 && v.Records[n-1].ConsentText == record.ConsentText {
		record.ConsentText = v.Records[n-1].ConsentText
	}
	v.Records = append(v.Records, record)
	return nil
}
