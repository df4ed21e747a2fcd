// Package tsa reaches an RFC 3161 time-stamp authority over HTTP. Package pades makes the queries and checks the
// replies.
package tsa

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/countersign-io/countersign/internal/format/pades"
)

const requestTimeout = 30 * time.Second

// client follows no redirect.
var client = &http.Client{
	Timeout:       requestTimeout,
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// New returns the function that asks the authority at address. For an empty address it returns nil, which pades takes
// to mean no time-stamp. Errors never hold the address, which may have a password in it.
func New(address string) pades.TimestampFunc {
	if address == "" {
		return nil
	}
	return func(ctx context.Context, query []byte) ([]byte, error) {
		return post(ctx, address, query)
	}
}

func post(ctx context.Context, address string, query []byte) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, address, bytes.NewReader(query))
	if err != nil {
		return nil, fmt.Errorf("make the request: %w", withoutAddress(err))
	}
	request.Header.Set("Content-Type", "application/timestamp-query")

	response, err := client.Do(request)
	if err != nil {
		return nil, fmt.Errorf("send the request: %w", withoutAddress(err))
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered with status %d", response.StatusCode)
	}

	reply, err := io.ReadAll(io.LimitReader(response.Body, pades.MaxTimestampSize+1))
	if len(reply) > pades.MaxTimestampSize {
		return nil, fmt.Errorf("the answer is larger than %d KiB", pades.MaxTimestampSize>>10)
	}
	if err != nil {
		return nil, fmt.Errorf("read the answer: %w", withoutAddress(err))
	}
	return reply, nil
}

func withoutAddress(err error) error {
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return failure.Err
	}
	return err
}
