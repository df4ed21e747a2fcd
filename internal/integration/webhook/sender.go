package webhook

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const (
	callTimeout      = 20 * time.Second
	connectTimeout   = 10 * time.Second
	maxResponseBytes = 64 << 10
)

// A dot in the id would make the signed bytes ambiguous.
var validID = regexp.MustCompile(`^[^.[:^graph:]]+$`)

// Call is one attempt to deliver an event.
type Call struct {
	URL     string
	Secrets []string  // each gives a signature
	ID      string    // the same on every attempt; printable ASCII without dots or spaces
	Body    []byte    // JSON
	At      time.Time // the time of this attempt, not of the event; zero means now
}

// Sender makes calls. It is safe for concurrent use.
type Sender struct {
	guard  Guard
	client *http.Client
}

// NewSender returns a Sender that connects only to addresses that guard permits.
func NewSender(guard Guard) *Sender {
	dialer := &net.Dialer{Timeout: connectTimeout, Control: guard.dialControl}
	client := &http.Client{
		Timeout:       callTimeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext:            dialer.DialContext,
			TLSHandshakeTimeout:    connectTimeout,
			MaxResponseHeaderBytes: maxResponseBytes,
			DisableCompression:     true,
			MaxIdleConns:           64,
			IdleConnTimeout:        30 * time.Second,
		},
	}
	return &Sender{guard: guard, client: client}
}

// Send posts the signed call. Only a 2xx answer succeeds; every error is a *Failure.
func (s *Sender) Send(ctx context.Context, call Call) error {
	if call.At.IsZero() {
		call.At = time.Now()
	}
	req, err := s.signedRequest(ctx, call)
	if err != nil {
		return refusedFailure(err)
	}

	resp, err := s.client.Do(req)
	if errors.Is(err, context.Canceled) {
		return &Failure{Message: "the call was interrupted"}
	}
	if err != nil {
		return transportFailure(err)
	}
	defer func() { _ = resp.Body.Close() }()

	// Reading a short response to its end lets the connection be used again.
	_, _ = io.CopyN(io.Discard, resp.Body, maxResponseBytes)
	if resp.StatusCode/100 != 2 {
		return responseFailure(resp, call.At)
	}
	return nil
}

// signedRequest's errors are shown to administrators as they are, and never quote the URL.
func (s *Sender) signedRequest(ctx context.Context, call Call) (*http.Request, error) {
	if err := s.guard.CheckURL(call.URL); err != nil {
		return nil, err
	}
	if !validID.MatchString(call.ID) {
		return nil, errors.New("the call's id must be printable ASCII without dots or spaces")
	}

	timestamp := strconv.FormatInt(call.At.Unix(), 10)
	var signatures []string
	for _, secret := range call.Secrets {
		signature, err := sign(secret, call.ID, timestamp, call.Body)
		if err != nil {
			return nil, err
		}
		signatures = append(signatures, signature)
	}

	req, err := http.NewRequestWithContext(ctx, http.MethodPost, call.URL, bytes.NewReader(call.Body))
	if err != nil {
		return nil, errors.New("the URL is malformed")
	}
	req.Header.Set("Content-Type", "application/json")
	req.Header.Set("User-Agent", "Countersign")
	req.Header.Set("Webhook-Id", call.ID)
	req.Header.Set("Webhook-Timestamp", timestamp)
	req.Header.Set("Webhook-Signature", strings.Join(signatures, " "))
	return req, nil
}
