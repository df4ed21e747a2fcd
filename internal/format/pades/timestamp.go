package pades

import (
	"bytes"
	"context"
	"crypto"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"math/big"

	"github.com/digitorus/timestamp"
)

// MaxTimestampSize is the largest reply of a time-stamp authority for which a seal has room.
const MaxTimestampSize = 16 << 10

// TimestampFunc sends an RFC 3161 query to a time-stamp authority and returns its reply, both in DER.
// It need not look into either: this package checks the reply.
type TimestampFunc func(ctx context.Context, query []byte) (reply []byte, err error)

// fetchTimestamp returns an RFC 3161 token for a SHA-256.
func fetchTimestamp(ctx context.Context, send TimestampFunc, digest []byte) ([]byte, error) {
	nonce := new(big.Int).SetBytes([]byte(rand.Text()[:16]))
	request := timestamp.Request{HashAlgorithm: crypto.SHA256, HashedMessage: digest, Certificates: true, Nonce: nonce}
	query, err := request.Marshal()
	if err != nil {
		return nil, fmt.Errorf("make the query: %w", err)
	}

	reply, err := send(ctx, query)
	if err != nil {
		return nil, fmt.Errorf("ask the authority: %w", err)
	}

	stamp, err := openTimestamp(timestamp.ParseResponse, reply, digest)
	if err != nil {
		return nil, err
	}
	if stamp.Nonce == nil || stamp.Nonce.Cmp(nonce) != 0 {
		return nil, errors.New("it answers another request")
	}
	return stamp.RawToken, nil
}

// CheckTimestamp checks that the time-stamp is signed with the certificate in it and is for this signature.
// Whether to trust that certificate is for the reader's software to say. Errors call the time-stamp "it".
func (s Signature) CheckTimestamp() error {
	digest := sha256.Sum256(s.value)
	_, err := openTimestamp(timestamp.Parse, s.Timestamp, digest[:])
	return err
}

// timestampParser reads a token, or a reply that holds one, and checks the token's signature.
type timestampParser func(der []byte) (*timestamp.Timestamp, error)

func openTimestamp(parse timestampParser, der, digest []byte) (*timestamp.Timestamp, error) {
	stamp, err := parseTimestamp(parse, der)
	if err != nil {
		return nil, err
	}
	if !stamp.AddTSACertificate {
		return nil, errors.New("it lacks the certificate that signed it")
	}

	if stamp.HashAlgorithm != crypto.SHA256 || !bytes.Equal(stamp.HashedMessage, digest) {
		return nil, errors.New("it is for other data")
	}
	return stamp, nil
}

// parseTimestamp turns a panic into an error, because the library's BER reader can index past the end of damaged input.
func parseTimestamp(parse timestampParser, der []byte) (stamp *timestamp.Timestamp, err error) {
	defer func() {
		if recover() != nil {
			stamp = nil
			err = errors.New("it is not a valid time-stamp")
		}
	}()

	stamp, err = parse(der)
	if err != nil {
		return nil, fmt.Errorf("it is not a valid time-stamp: %.200q", err.Error())
	}
	return stamp, nil
}
