package certificate

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"slices"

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
	if !slices.Contains([]string{roleOriginal, roleReceipt, roleOutcome, roleSummary}, attachment.Role) {
		return nil
	}
	content, err := attachment.Open()
	if err != nil {
		return fmt.Errorf("an attachment of the certificate is damaged: %w", err)
	}

	var name string
	switch attachment.Role {
	case roleOriginal:
		return v.addOriginal(content)
	case roleOutcome:
		name = outcomeName
		err = v.addOutcome(content, verifierKey)
	case roleSummary:
		name = summaryName
		err = v.addSummary(content)
	default:
		name = receiptName(len(v.Records) + 1)
		err = v.addReceipt(content, verifierKey)
	}
	if err != nil {
		return fmt.Errorf("the attached %s is not valid: %w", name, err)
	}
	return nil
}

var errRepeated = errors.New("there are two of it")

func (v *Verified) addOutcome(content io.Reader, verifierKey string) error {
	if v.Outcome != nil {
		return errRepeated
	}
	data, err := io.ReadAll(io.LimitReader(content, proof.MaxOutcomeSize+1))
	if err != nil {
		return err
	}
	outcome, err := proof.VerifyOutcome(data, verifierKey)
	if err != nil {
		return err
	}
	v.Outcome = &outcome
	return nil
}

func (v *Verified) addSummary(content io.Reader) error {
	if v.Summary != nil {
		return errRepeated
	}
	data, err := io.ReadAll(io.LimitReader(content, proof.MaxOutcomeSize+1))
	if err != nil {
		return err
	}
	summary, err := proof.ParseSummary(data)
	if err != nil {
		return err
	}
	v.Summary = &summary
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
	v.Checkpoints = append(v.Checkpoints, receipt.Checkpoints())
	v.addSignature(record, receipt.Index)
	return nil
}
