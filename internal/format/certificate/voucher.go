package certificate

import (
	"crypto/sha256"
	"crypto/x509"
	"errors"
	"fmt"
	"hash"
	"regexp"

	"github.com/countersign-io/countersign/internal/format/proof"
)

var (
	checksumPattern = regexp.MustCompile(`^[0-9a-f]{64}$`)
	voucherPattern  = regexp.MustCompile(`^` + regexp.QuoteMeta(format) +
		`\ncontent ([0-9a-f]{64})\nseal ([0-9a-f]{64})\nchecksum ([0-9a-f]{64})\ntimestamp (true|false)$`)
)

// voucher is what the log's key says about one certificate. The digests are in hex.
type voucher struct {
	content, seal, checksum string
	isTimestamped           bool
}

func (v voucher) statement() string {
	return fmt.Sprintf("%s\ncontent %s\nseal %s\nchecksum %s\ntimestamp %t", format, v.content, v.seal, v.checksum, v.isTimestamped)
}

func openVoucher(signed, verifierKey string) (voucher, error) {
	statement, err := proof.OpenStatement(signed, verifierKey)
	if err != nil {
		return voucher{}, fmt.Errorf("this key does not vouch for the certificate: %w", err)
	}
	match := voucherPattern.FindStringSubmatch(statement)
	if match == nil {
		return voucher{}, errors.New("this key does not vouch for the certificate: the statement in it is about something else")
	}
	return voucher{content: match[1], seal: match[2], checksum: match[3], isTimestamped: match[4] == "true"}, nil
}

func chainDigest(chain []*x509.Certificate) string {
	return fmt.Sprintf("%x", sha256.Sum256(rawChain(chain)))
}

// fork copies a digest, because the voucher and the seal cover the same bytes up to the voucher.
func fork(digest hash.Hash) (hash.Hash, error) {
	cloner, ok := digest.(hash.Cloner)
	if !ok {
		return nil, errors.New("this build's SHA-256 cannot be copied")
	}
	return cloner.Clone()
}
