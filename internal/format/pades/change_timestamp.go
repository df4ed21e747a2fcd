package pades

import (
	"bytes"
	"crypto"
	_ "crypto/sha512" // Others' time-stamps can use it.
	"errors"
	"fmt"
	"hash"
	"io"
	"slices"
	"time"

	"github.com/digitorus/pkcs7"
	"github.com/digitorus/timestamp"
	"golang.org/x/crypto/cryptobyte"
	tag "golang.org/x/crypto/cryptobyte/asn1"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/pdfobject"
)

var stampHashes = []crypto.Hash{crypto.SHA256, crypto.SHA384, crypto.SHA512}

// ArchiveTimestamp is a time-stamp of the whole file up to it. It is signed with the certificate in it, and whether to
// trust that is for the reader to say.
type ArchiveTimestamp struct {
	Time time.Time
	// Authority starts with the certificate that signed.
	Authority Chain
}

func (c *change) checkTimestamp(dict pdfobject.Dict) error {
	isTimestamp := dict.Has("Type", "DocTimeStamp") && dict.Has("SubFilter", "ETSI.RFC3161")
	hasKnownKeys := dict.HasOnly("Type", "Filter", "SubFilter", "Contents", "ByteRange", "V", "Prop_Build")
	if !isTimestamp || !hasKnownKeys || pdfobject.HasRef(dict) {
		return errors.New("a signature was added that is not a time-stamp")
	}

	contents, isString := dict["Contents"].(pdfobject.String)
	byteRange, _ := pdfobject.Integers(dict["ByteRange"])
	if !isString || !slices.Equal(byteRange, []int64{0, contents.Start, contents.End, c.revision.End - contents.End}) {
		return errors.New("a time-stamp does not cover the whole file")
	}

	stamp, authority, err := openPaddedToken(contents.Bytes)
	if err != nil {
		return fmt.Errorf("a time-stamp was altered: %w", err)
	}
	digest, err := c.digests.around(c.file, stamp.HashAlgorithm, contents, c.revision.End)
	if err != nil {
		return fmt.Errorf("read the file: %w", err)
	}
	if !bytes.Equal(digest, stamp.HashedMessage) {
		return errors.New("a time-stamp is for other data")
	}

	c.Timestamps = append(c.Timestamps, ArchiveTimestamp{Time: stamp.Time, Authority: authority})
	c.coversValidationData = c.HasValidationData
	return nil
}

// openPaddedToken checks the signature of a token that zeros may follow.
func openPaddedToken(padded cryptobyte.String) (*timestamp.Timestamp, Chain, error) {
	var token cryptobyte.String
	if !padded.ReadASN1Element(&token, tag.SEQUENCE) || !isAllZeros(padded) {
		return nil, nil, errors.New("it is not a valid time-stamp")
	}
	stamp, err := parseTimestamp(timestamp.Parse, token)
	if err != nil {
		return nil, nil, err
	}
	if !slices.Contains(stampHashes, stamp.HashAlgorithm) {
		return nil, nil, errors.New("its hash is not SHA-256, SHA-384 or SHA-512")
	}

	signed, err := pkcs7.Parse(token)
	if err != nil {
		return nil, nil, fmt.Errorf("read its signer: %w", err)
	}
	signer := signed.GetOnlySigner()
	if signer == nil {
		return nil, nil, errors.New("it lacks the certificate that signed it")
	}
	others := slices.DeleteFunc(slices.Clone(stamp.Certificates), signer.Equal)
	return stamp, append(Chain{signer}, others...), nil
}

// prefixDigests have each hashed a file up to its last time-stamp, so that many time-stamps cost one reading.
type prefixDigests map[crypto.Hash]*prefixDigest

type prefixDigest struct {
	state hash.Hash
	size  int64
}

// around hashes the file up to end, without the gap. Each gap must come after the one before.
func (p prefixDigests) around(file *pdf.Reader, kind crypto.Hash, gap pdfobject.String, end int64) ([]byte, error) {
	if p[kind] == nil {
		p[kind] = &prefixDigest{state: kind.New()}
	}
	prefix := p[kind]
	if _, err := io.Copy(prefix.state, file.Section(prefix.size, gap.Start)); err != nil {
		return nil, err
	}
	prefix.size = gap.Start

	digest, err := pdf.CloneHash(prefix.state)
	if err != nil {
		return nil, err
	}
	if _, err := io.Copy(digest, file.Section(gap.End, end)); err != nil {
		return nil, err
	}
	return digest.Sum(nil), nil
}
