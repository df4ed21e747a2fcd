package signedcopy

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

var (
	errBadEnding = errors.New("the signed copy does not end with its seal: it was cut short, added to or altered, " +
		"perhaps by a program that saved it again")
	errAltered = errors.New("the signed copy was altered after it was sealed")
)

// Verified is what a genuine signed copy proves.
type Verified struct {
	Records []proof.SignatureRecord
	// Receipts are those of the records, in their order.
	Receipts []proof.Receipt
	// Checksum is that of the signed file, which the copy holds unchanged.
	Checksum string
	// Original reads that file from the copy.
	Original *io.SectionReader
	// Summary and Outcome are the attached files, or nil. The key vouches for their bytes, and Result reads them.
	Summary []byte
	Outcome []byte
	// SealedBy is the name in the sealing certificate.
	SealedBy  string
	Additions pades.Additions
}

// Is says whether a file claims to be a signed copy, even one that was added to. It proves nothing: see Verify.
func Is(r io.ReaderAt, size int64) bool {
	file := pdf.NewReader(r, size)
	mark, err := file.LastIndex("\n%" + FormatName + "\nstartxref\n")
	if err != nil || mark < 0 {
		return false
	}
	// A certificate can have a signed copy as its original.
	ending, err := certificate.FindEnding(file)
	return err != nil || mark > ending.TableOffset
}

// Verify checks that the key vouches for every sealed byte, and so for every page; that the seal holds; that only
// validation data and time-stamps follow it; and that the original and every receipt belong to it. It uses no network
// and no clock. Errors are written for people.
func Verify(r io.ReaderAt, size int64, verifierKey string) (Verified, error) {
	file := pdf.NewReader(r, size)
	ending, err := certificate.FindEnding(file)
	if err != nil {
		return Verified{}, explainReadError(err)
	}
	padded, err := ending.Extra()
	if err != nil {
		return Verified{}, errAltered
	}
	v, err := openVoucher(strings.TrimRight(string(padded), "\x00"), verifierKey)
	if err != nil {
		return Verified{}, err
	}
	seal, err := verifySeal(ending, v)
	if err != nil {
		return Verified{}, err
	}

	verified := Verified{Checksum: v.checksum, Original: v.original.of(r), SealedBy: seal.Chain.Holder()}
	verified.Additions, err = ending.ReadAdditions(file, "signed copy")
	if err != nil {
		return Verified{}, err
	}
	if err := checkOriginal(v.original.of(r), v.checksum); err != nil {
		return Verified{}, err
	}
	if err := verified.addAttachments(v.attachments.of(r), verifierKey); err != nil {
		return Verified{}, err
	}
	return verified, nil
}

func (s span) of(file io.ReaderAt) *io.SectionReader {
	return io.NewSectionReader(file, s.start, s.end-s.start)
}

// verifySeal checks that the file and its seal are those that the voucher names, and that the seal holds.
func verifySeal(ending *pades.Ending, v voucher) (pades.Signature, error) {
	digests, err := ending.Digests()
	if err != nil {
		return pades.Signature{}, explainReadError(err)
	}
	return ending.Verify(digests, pades.Expected{
		Kind:          "signed copy",
		ContentDigest: v.contentDigest,
		ChainDigest:   v.chainDigest,
		IsTimestamped: v.isTimestamped,
	})
}

func checkOriginal(content io.Reader, checksum string) error {
	digest := sha256.New()
	if _, err := io.Copy(digest, content); err != nil {
		return explainReadError(err)
	}
	if hex.EncodeToString(digest.Sum(nil)) != checksum {
		return errors.New("the original in the signed copy is not the file that was signed")
	}
	return nil
}

// explainReadError puts an error of pdf.Reader in words for people.
func explainReadError(err error) error {
	if errors.Is(err, pdf.ErrLayout) {
		return errBadEnding
	}
	return fmt.Errorf("reading the signed copy: %w", err)
}
