package certificate

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
)

// A certificate ends with its signature dictionary and the cross-reference table:
//
//	.../CountersignVoucher<voucher>/Contents<seal>/ByteRange[0 a b c]>> endobj xref ... startxref n %%EOF
const (
	voucherBytes    = 2048
	afterVoucher    = ">/Contents"
	voucherSpan     = 2*voucherBytes + int64(len(afterVoucher))
	byteRangeLayout = "/ByteRange[0 %010d %010d %010d]>>\nendobj\n"
	byteRangeSize   = int64(len("/ByteRange[0 0123456789 0123456789 0123456789]>>\nendobj\n"))
	// cmsOverhead is room for all of a seal but its certificates, its issuer's name and its time-stamp.
	cmsOverhead = 3 << 10
	// maxFileSize is the most that the table's ten digits can address.
	maxFileSize = 9_999_999_999
)

// writeEnding seals the file. The seal comes before bytes that it covers, so those are made first.
func writeEnding(ctx context.Context, pdf *pdfWriter, options Options, subject Subject, signature ref, trailer string) error {
	chain, isTimestamped := options.Seal.chain, options.TimestampURL != ""
	sealBytes := cmsOverhead + len(rawChain(chain)) + len(chain[0].RawIssuer)
	if isTimestamped {
		sealBytes += maxTimestampBytes
	}
	pdf.begin(signature)
	pdf.printf("<</Type/Sig/Filter/Adobe.PPKLite/SubFilter/ETSI.CAdES.detached/M%s/CountersignVoucher<", pdfDate(options.Now))
	sealStart := pdf.size + voucherSpan
	sealEnd := sealStart + int64(2*sealBytes+len("<>"))
	table := crossReferences(pdf, trailer, sealEnd+byteRangeSize)
	tailSize := byteRangeSize + int64(len(table))
	if sealEnd+tailSize > maxFileSize {
		return errors.New("the certificate would be larger than a PDF can be")
	}
	tail := append(fmt.Appendf(nil, byteRangeLayout, sealStart, sealEnd, tailSize), table...)

	content, err := fork(pdf.digest)
	if err != nil {
		return err
	}
	content.Write(tail)
	signed, err := options.Vouch(voucher{hex.EncodeToString(content.Sum(nil)), chainDigest(chain), subject.Checksum, isTimestamped}.statement())
	if err == nil {
		_, err = openVoucher(signed, subject.VerifierKey)
	}
	if err != nil {
		return fmt.Errorf("vouching for the certificate: %w", err)
	}
	pdf.printf("%X%s", pad(pdf, "voucher", []byte(signed), voucherBytes), afterVoucher)

	pdf.digest.Write(tail)
	seal, err := options.Seal.sign(pdf.digest.Sum(nil))
	if err != nil {
		return fmt.Errorf("sealing the certificate: %w", err)
	}
	if isTimestamped {
		if seal.timestamp, err = fetchTimestamp(ctx, options.TimestampURL, seal.signature); err != nil {
			return fmt.Errorf("getting the certificate's time-stamp: %w", err)
		}
	}
	pdf.printf("<%X>%s", pad(pdf, "seal", seal.marshal(), sealBytes), tail)
	pdf.fail(pdf.out.Flush())
	return pdf.err
}

func crossReferences(pdf *pdfWriter, trailer string, start int64) []byte {
	count := len(pdf.offsets) + 1
	table := fmt.Appendf(make([]byte, 0, count*tableEntrySize+512), "xref\n0 %d\n0000000000 65535 f \n", count)
	for _, offset := range pdf.offsets {
		table = fmt.Appendf(table, "%010d 00000 n \n", offset)
	}
	return fmt.Appendf(table, "trailer\n<</Size %d%s/ID[<%X><%[3]X>]>>\nstartxref\n%d\n%%%%EOF\n", count, trailer, pdf.digest.Sum(nil)[:16], start)
}

func pad(pdf *pdfWriter, what string, data []byte, size int) []byte {
	if len(data) > size {
		pdf.fail(fmt.Errorf("the certificate's %s has %d bytes, and there is room for %d", what, len(data), size))
	}
	padded := make([]byte, size)
	copy(padded, data)
	return padded
}
