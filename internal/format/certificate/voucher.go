package certificate

import (
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// The voucher's entry in the signature dictionary.
const (
	voucherKey  = "CountersignVoucher"
	voucherSize = 2048
)

var voucherPattern = regexp.MustCompile(`^` + regexp.QuoteMeta(formatName) +
	`\ncontent ([0-9a-f]{64})\nseal ([0-9a-f]{64})\nchecksum ([0-9a-f]{64})\ntimestamp (true|false)$`)

// voucher is what the log's key says about one certificate. The digests are in hex.
type voucher struct {
	contentDigest string
	chainDigest   string
	checksum      string
	isTimestamped bool
}

func (v voucher) statement() string {
	return fmt.Sprintf("%s\ncontent %s\nseal %s\nchecksum %s\ntimestamp %t",
		formatName, v.contentDigest, v.chainDigest, v.checksum, v.isTimestamped)
}

// voucherEntry signs the voucher once the rest of the file is known.
func voucherEntry(options Options, subject Subject) pades.ExtraEntry {
	sign := func(contentDigest []byte) ([]byte, error) {
		v := voucher{
			contentDigest: hex.EncodeToString(contentDigest),
			chainDigest:   chainDigest(options.Seal.Chain()),
			checksum:      subject.Checksum,
			isTimestamped: options.Timestamp != nil,
		}
		signed, err := options.SignStatement(v.statement())
		if err != nil {
			return nil, fmt.Errorf("sign with the log's key: %w", err)
		}
		// The key that the certificate prints must be the one that signed.
		if _, err := openVoucher(signed, subject.VerifierKey); err != nil {
			return nil, err
		}
		return []byte(signed), nil
	}
	return pades.ExtraEntry{Key: voucherKey, Size: voucherSize, Value: sign}
}

func openVoucher(signed, verifierKey string) (voucher, error) {
	statement, err := proof.OpenStatement(signed, verifierKey)
	if err != nil {
		return voucher{}, fmt.Errorf("this key does not vouch for the certificate: %w", err)
	}
	match := voucherPattern.FindStringSubmatch(statement)
	if match == nil {
		return voucher{}, errors.New("this key does not vouch for the certificate: " +
			"the statement in it is about something else")
	}
	return voucher{
		contentDigest: match[1],
		chainDigest:   match[2],
		checksum:      match[3],
		isTimestamped: match[4] == "true",
	}, nil
}

func chainDigest(chain pades.Chain) string { return fmt.Sprintf("%x", chain.Digest()) }
