package certificate

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/digitorus/timestamp"

	"github.com/countersign-io/countersign/internal/format/proof"
)

const maxSealDigits = 1 << 20

var (
	endPattern       = regexp.MustCompile(`\nstartxref\n(\d{1,10})\n%%EOF\n$`)
	byteRangePattern = regexp.MustCompile(`^/ByteRange\[0 (\d{10}) (\d{10}) (\d{10})\]>>\nendobj\n$`)

	errEnding = errors.New("the certificate does not end with its seal: it was cut short, added to or altered, " +
		"perhaps by a program that saved it again")
	errAltered = errors.New("the certificate was altered after it was sealed")
)

// Verified is what a genuine certificate proves.
type Verified struct {
	Records []proof.SignatureRecord
	// Checksum is that of the signed file, and of the attached original if there is one.
	Checksum    string
	HasOriginal bool
	// SealedBy is the name in the sealing certificate.
	SealedBy string
}

// Verify checks that the key vouches for the whole file, that the seal holds, and that every attached receipt
// and the attached original belong to it. It uses no network and no clock. Errors are written for people.
func Verify(r io.ReaderAt, size int64, verifierKey string) (Verified, error) {
	file := io.NewSectionReader(r, 0, max(size, 0))
	at, err := locate(file)
	if err != nil {
		return Verified{}, err
	}
	verified, err := checkSeal(file, at, verifierKey)
	if err != nil {
		return Verified{}, err
	}
	if err := verified.checkAttachments(file, at.table, verifierKey); err != nil {
		return Verified{}, err
	}
	return verified, nil
}

// landmarks are offsets in the file. The seal's include its angle brackets.
type landmarks struct{ sealStart, sealEnd, table int64 }

func locate(file *io.SectionReader) (landmarks, error) {
	start, err := readAt(file, 0, int64(len(header)))
	switch {
	case err != nil:
		return landmarks{}, err
	case !bytes.HasPrefix(start, []byte("%PDF-")):
		return landmarks{}, errors.New("the file is not a certificate: it does not start like a PDF")
	case string(start) != header:
		return landmarks{}, errors.New("the PDF is not a Countersign certificate, or a program has rewritten it")
	}
	end, err := numbersAt(file, file.Size()-32, 32, endPattern)
	if err != nil {
		return landmarks{}, err
	}
	ranges, err := numbersAt(file, end[0]-byteRangeSize, byteRangeSize, byteRangePattern)
	if err != nil {
		return landmarks{}, err
	}
	at := landmarks{sealStart: ranges[0], sealEnd: ranges[1], table: end[0]}
	if digits := at.sealEnd - at.sealStart - 2; digits < 0 || digits > maxSealDigits || at.sealStart < voucherSpan ||
		at.sealEnd != at.table-byteRangeSize || at.sealEnd+ranges[2] != file.Size() {
		return landmarks{}, errEnding
	}
	return at, nil
}

func checkSeal(file *io.SectionReader, at landmarks, verifierKey string) (Verified, error) {
	voucherStart := at.sealStart - voucherSpan
	gap, err := readAt(file, voucherStart, at.sealEnd-voucherStart)
	if err != nil {
		return Verified{}, err
	}
	signed, err := hex.DecodeString(string(gap[:2*voucherBytes]))
	if err != nil {
		return Verified{}, errAltered
	}
	vouched, err := openVoucher(strings.TrimRight(string(signed), "\x00"), verifierKey)
	if err != nil {
		return Verified{}, err
	}
	content, sealed, err := digests(file, voucherStart, gap[:voucherSpan], at.sealEnd)
	if err != nil {
		return Verified{}, readFailure(err)
	}
	if hex.EncodeToString(content) != vouched.content {
		return Verified{}, errAltered
	}
	padded, err := hex.DecodeString(string(gap[voucherSpan+1 : len(gap)-1]))
	if err != nil || fmt.Sprintf("<%X>", padded) != string(gap[voucherSpan:]) {
		return Verified{}, errSealAltered
	}
	seal, err := openCMS(padded, sealed)
	switch {
	case err != nil:
		return Verified{}, err
	case chainDigest(seal.chain) != vouched.seal:
		return Verified{}, errors.New("the certificate's seal was altered or replaced: it is not the one that the key vouches for")
	case vouched.isTimestamped != (seal.timestamp != nil):
		return Verified{}, errors.New("the certificate's time-stamp was removed, or added later")
	case vouched.isTimestamped:
		if _, err := openTimestamp(timestamp.Parse, seal.timestamp, seal.signature); err != nil {
			return Verified{}, fmt.Errorf("the certificate's time-stamp was altered: %w", err)
		}
	}
	return Verified{Checksum: vouched.checksum, SealedBy: holder(seal.chain[0])}, nil
}

// digests hashes what the voucher covers and what the seal covers, in one reading of the file.
func digests(file *io.SectionReader, voucherStart int64, voucherText []byte, sealEnd int64) (content, sealed []byte, _ error) {
	withVoucher := sha256.New()
	if _, err := io.Copy(withVoucher, io.NewSectionReader(file, 0, voucherStart)); err != nil {
		return nil, nil, err
	}
	without, err := fork(withVoucher)
	if err != nil {
		return nil, nil, err
	}
	withVoucher.Write(voucherText)
	_, err = io.Copy(io.MultiWriter(withVoucher, without), io.NewSectionReader(file, sealEnd, file.Size()-sealEnd))
	return without.Sum(nil), withVoucher.Sum(nil), err
}

// readAt returns the part of a range that is inside the file.
func readAt(file *io.SectionReader, offset, length int64) ([]byte, error) {
	if offset < 0 || offset >= file.Size() {
		return nil, nil
	}
	data := make([]byte, min(length, file.Size()-offset))
	if n, err := file.ReadAt(data, offset); n < len(data) {
		return nil, readFailure(err)
	}
	return data, nil
}

func readFailure(err error) error { return fmt.Errorf("reading the certificate: %w", err) }

// numbersAt returns the numbers that the pattern captures in a range of the file.
func numbersAt(file *io.SectionReader, offset, length int64, pattern *regexp.Regexp) ([]int64, error) {
	text, err := readAt(file, offset, length)
	if err != nil {
		return nil, err
	}
	match := pattern.FindSubmatch(text)
	if match == nil {
		return nil, errEnding
	}
	numbers := make([]int64, len(match)-1)
	for i := range numbers {
		if numbers[i], err = strconv.ParseInt(string(match[i+1]), 10, 64); err != nil {
			return nil, errEnding
		}
	}
	return numbers, nil
}
