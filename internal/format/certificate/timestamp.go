package certificate

import (
	"bytes"
	"context"
	"crypto"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"net/url"
	"time"

	"github.com/digitorus/timestamp"
)

const maxTimestampBytes = 16 << 10

var timestampClient = &http.Client{
	Timeout:       30 * time.Second,
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// fetchTimestamp returns an RFC 3161 token for the seal's signature value.
func fetchTimestamp(ctx context.Context, address string, signature []byte) ([]byte, error) {
	nonce := new(big.Int).SetBytes([]byte(rand.Text()[:16]))
	query, err := timestamp.CreateRequest(bytes.NewReader(signature),
		&timestamp.RequestOptions{Hash: crypto.SHA256, Certificates: true, Nonce: nonce})
	if err != nil {
		return nil, err
	}
	reply, err := post(ctx, address, query)
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return nil, failure.Err // The address may hold a password.
	} else if err != nil {
		return nil, err
	}
	stamp, err := openTimestamp(timestamp.ParseResponse, reply, signature)
	if err != nil {
		return nil, err
	}
	if stamp.Nonce == nil || stamp.Nonce.Cmp(nonce) != 0 {
		return nil, errors.New("it answers another request")
	}
	return stamp.RawToken, nil
}

func post(ctx context.Context, address string, query []byte) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, address, bytes.NewReader(query))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/timestamp-query")
	response, err := timestampClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered with status %d", response.StatusCode)
	}
	reply, err := io.ReadAll(io.LimitReader(response.Body, maxTimestampBytes+1))
	if len(reply) > maxTimestampBytes {
		return nil, fmt.Errorf("the answer is larger than %d KiB", maxTimestampBytes>>10)
	}
	return reply, err
}

// openTimestamp checks that a token is signed with the certificate in it and is for this signature value.
// Whether to trust that certificate is for the reader's software to say.
func openTimestamp(parse func([]byte) (*timestamp.Timestamp, error), data, signature []byte) (stamp *timestamp.Timestamp, err error) {
	// The library's BER reader can index past the end of damaged input.
	defer func() {
		if recover() != nil {
			stamp, err = nil, errors.New("it is not a valid time-stamp")
		}
	}()
	if stamp, err = parse(data); err != nil {
		return nil, fmt.Errorf("it is not a valid time-stamp: %.200q", err.Error())
	}
	if !stamp.AddTSACertificate {
		return nil, errors.New("it lacks the certificate that signed it")
	}
	if digest := sha256.Sum256(signature); stamp.HashAlgorithm != crypto.SHA256 || !bytes.Equal(stamp.HashedMessage, digest[:]) {
		return nil, errors.New("it is for other data")
	}
	return stamp, nil
}
