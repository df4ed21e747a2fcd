package webhook

import (
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// maxRetryAfter keeps a receiver from parking a delivery for good.
const maxRetryAfter = 24 * time.Hour

// Failure says why a call was not delivered.
type Failure struct {
	Status     int           // the receiver's HTTP status; 0 if it gave none
	Message    string        // for administrators; holds no URL, secret or response body
	RetryAfter time.Duration // how long the receiver asked us to wait; 0 if it did not
	Gone       bool          // the receiver answered 410: disable the endpoint
	Refused    bool          // nothing was sent, and repeating will not help: the guard said no, or the call is malformed
}

func (f *Failure) Error() string { return f.Message }

func refusal(reason error) *Failure {
	return &Failure{Message: reason.Error(), Refused: true}
}

func answerFailure(resp *http.Response, now time.Time) *Failure {
	status := resp.StatusCode
	message := strings.TrimSpace(fmt.Sprintf("the receiver answered %d %s", status, http.StatusText(status)))
	if status/100 == 3 {
		message += "; redirects are not followed"
	}
	return &Failure{
		Status:     status,
		Message:    message,
		RetryAfter: retryAfter(resp.Header.Get("Retry-After"), now),
		Gone:       status == http.StatusGone,
	}
}

func retryAfter(header string, now time.Time) time.Duration {
	var wait time.Duration
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		wait = time.Duration(seconds) * time.Second
	} else if at, err := http.ParseTime(header); err == nil {
		wait = at.Sub(now)
	}
	return min(max(wait, 0), maxRetryAfter)
}

// transportFailure uses fixed words, because the errors of net/http quote the URL and bytes of the answer.
func transportFailure(err error) *Failure {
	if errors.Is(err, errNotPermitted) {
		return refusal(errNotPermitted)
	}
	var (
		lookup      *net.DNSError
		certificate *tls.CertificateVerificationError
		network     net.Error
	)
	message := "the receiver could not be reached, or did not answer in HTTP"
	switch {
	case errors.As(err, &lookup):
		message = "the receiver's host name could not be resolved"
	case errors.As(err, &certificate):
		message = "the receiver's TLS certificate is expired, untrusted or for another name"
	case errors.Is(err, http.ErrSchemeMismatch):
		message = "the receiver does not speak TLS on that port"
	case errors.As(err, &network) && network.Timeout():
		message = "the receiver did not answer in time"
	case errors.Is(err, syscall.ECONNREFUSED):
		message = "the receiver refused the connection"
	case errors.Is(err, io.EOF), errors.Is(err, syscall.ECONNRESET):
		message = "the receiver closed the connection without answering"
	}
	return &Failure{Message: message}
}
