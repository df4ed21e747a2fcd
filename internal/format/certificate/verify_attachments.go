package certificate

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// addAttachments checks each attachment against v.Checksum, and adds what it proves.
func (v *Verified) addAttachments(file *pdf.Reader, tableOffset int64, verifierKey string) error {
	for attachment, err := range file.Attachments(tableOffset) {
		if err != nil {
			return explainReadError(err)
		}
		if err := v.addAttachment(attachment, verifierKey); err != nil {
			return err
		}
	}
	return nil
}

func (v *Verified) addAttachment(attachment pdf.StoredAttachment, verifierKey string) error {
	if attachment.Role != roleOriginal && attachment.Role != roleReceipt {
		return nil
	}
	content, err := attachment.Open()
	if err != nil {
		return fmt.Errorf("an attachment of the certificate is damaged: %w", err)
	}

	if attachment.Role == roleOriginal {
		return v.addOriginal(content)
	}
	if err := v.addReceipt(content, verifierKey); err != nil {
		return fmt.Errorf("the attached %s is not valid: %w", receiptName(len(v.Records)+1), err)
	}
	return nil
}

func (v *Verified) addOriginal(content io.Reader) error {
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

// addReceipt leaves it to its caller to say which receipt an error is about.
func (v *Verified) addReceipt(content io.Reader, verifierKey string) error {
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

	// Thousands of signers can agree to one long text, which is then kept in memory once.
	if len(v.Records) > 0 {
		previousText := v.Records[len(v.Records)-1].ConsentText
		if record.ConsentText == previousText {
			record.ConsentText = previousText
		}
	}
	v.Records = append(v.Records, record)
	return nil
}
