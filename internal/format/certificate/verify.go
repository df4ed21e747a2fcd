package certificate

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

var (
	errBadEnding = errors.New("the certificate does not end with its seal: it was cut short, added to or altered, " +
		"perhaps by a program that saved it again")
	errAltered = errors.New("the certificate was altered after it was sealed")
)

// Verified is what a genuine certificate proves.
type Verified struct {
	Result

	Records []proof.SignatureRecord
	// Checkpoints are those of each record's receipt, in their order.
	Checkpoints [][]string
	// Checksum is that of the signed file, and of the attached original if there is one.
	Checksum    string
	HasOriginal bool
	// SealedBy is the name in the sealing certificate.
	SealedBy  string
	Additions pades.Additions
}

// Verify checks that the key vouches for the sealed file, that the seal holds, that only validation data and
// time-stamps follow it, that every attachment belongs to it, and that the count agrees with the status and the
// receipts. It uses no network and no clock. Errors are written for people.
func Verify(r io.ReaderAt, size int64, verifierKey string) (Verified, error) {
	file := pdf.NewReader(r, size)
	if err := checkHeader(file); err != nil {
		return Verified{}, err
	}
	ending, err := FindEnding(file)
	if err != nil {
		return Verified{}, explainReadError(err)
	}

	voucher, err := readVoucher(ending, verifierKey)
	if err != nil {
		return Verified{}, err
	}
	seal, err := verifySeal(ending, voucher)
	if err != nil {
		return Verified{}, err
	}

	verified := Verified{Checksum: voucher.checksum, SealedBy: seal.Chain.Holder()}
	verified.Additions, err = ending.ReadAdditions(file, "certificate")
	if err != nil {
		return Verified{}, err
	}
	if err := verified.addAttachments(file.Prefix(ending.Size()), ending.TableOffset, verifierKey); err != nil {
		return Verified{}, err
	}
	if err := verified.checkResult(); err != nil {
		return Verified{}, err
	}
	return verified, nil
}

func (v *Verified) checkResult() error {
	if v.Summary == nil {
		if v.Outcome != nil {
			return errors.New("the certificate has an outcome and no summary")
		}
		return nil
	}
	return v.checkWith(v.Records, v.Checksum)
}

func checkHeader(file *pdf.Reader) error {
	header := pdf.Header(formatName)
	start, err := file.ReadRange(0, int64(len(header)))
	if err != nil {
		return explainReadError(err)
	}
	if !bytes.HasPrefix(start, []byte("%PDF-")) {
		return errors.New("the file is not a certificate: it does not start like a PDF")
	}
	if string(start) != header {
		return errors.New("the PDF is not a Countersign certificate, or a program has rewritten it")
	}
	return nil
}

// readVoucher returns the file's voucher, if the key signed it.
func readVoucher(ending *pades.Ending, verifierKey string) (voucher, error) {
	padded, err := ending.Extra()
	if err != nil {
		return voucher{}, errAltered
	}
	return openVoucher(strings.TrimRight(string(padded), "\x00"), verifierKey)
}

// verifySeal checks that the file and its seal are those that the voucher names, and that the seal holds.
func verifySeal(ending *pades.Ending, v voucher) (pades.Signature, error) {
	digests, err := ending.Digests()
	if err != nil {
		return pades.Signature{}, explainReadError(err)
	}
	return ending.Verify(digests, pades.Expected{
		Kind:          "certificate",
		ContentDigest: v.contentDigest,
		ChainDigest:   v.chainDigest,
		IsTimestamped: v.isTimestamped,
	})
}

// explainReadError puts an error of pdf.Reader in words for people.
func explainReadError(err error) error {
	if errors.Is(err, pdf.ErrLayout) {
		return errBadEnding
	}
	return fmt.Errorf("reading the certificate: %w", err)
}
