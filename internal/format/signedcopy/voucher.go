package signedcopy

import (
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// FormatName names this version of the signed copy, at the end of the file and in the voucher.
const FormatName = "countersign.signed-copy.v1"

const (
	// The voucher's entry in the signature dictionary.
	voucherKey  = "CountersignVoucher"
	voucherSize = 2048

	voucherFormat = FormatName + "\ncontent %s\nseal %s\nchecksum %s\ntimestamp %t\noriginal %d %d\nattachments %d %d"
)

// span is a range of the file, without its end.
type span struct {
	start int64
	end   int64
}

// voucher is what the log's key says about one signed copy. The digests are in hex.
type voucher struct {
	contentDigest string
	chainDigest   string
	checksum      string
	isTimestamped bool
	original      span
	attachments   span
}

func (v voucher) statement() string {
	return fmt.Sprintf(voucherFormat, v.contentDigest, v.chainDigest, v.checksum, v.isTimestamped,
		v.original.start, v.original.end, v.attachments.start, v.attachments.end)
}

func openVoucher(signed, verifierKey string) (voucher, error) {
	statement, err := proof.OpenStatement(signed, verifierKey)
	if err != nil {
		return voucher{}, fmt.Errorf("this key does not vouch for the signed copy: %w", err)
	}

	var v voucher
	_, err = fmt.Sscanf(statement, voucherFormat, &v.contentDigest, &v.chainDigest, &v.checksum, &v.isTimestamped,
		&v.original.start, &v.original.end, &v.attachments.start, &v.attachments.end)
	if err != nil || v.statement() != statement {
		return voucher{}, errors.New("this key does not vouch for the signed copy: " +
			"the statement in it is about something else")
	}
	return v, nil
}

func chainDigest(chain pades.Chain) string { return fmt.Sprintf("%x", chain.Digest()) }
