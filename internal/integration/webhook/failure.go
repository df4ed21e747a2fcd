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
	// Status is the receiver's HTTP status, or 0 if it gave none.
	Status int
	// Message is for administrators. It holds no URL, secret or response body.
	Message string
	// RetryAfter is how long the receiver asked us to wait, or 0.
	RetryAfter time.Duration
	// Gone means that the receiver answered 410: disable the endpoint.
	Gone bool
	// Refused means that nothing was sent, and that a retry will not help: the guard said no, or the call is malformed.
	Refused bool
}

func (f *Failure) Error() string { return f.Message }

func refusedFailure(reason error) *Failure {
	return &Failure{Message: reason.Error(), Refused: true}
}

func responseFailure(resp *http.Response, now time.Time) *Failure {
	status := resp.StatusCode
	message := strings.TrimSpace(fmt.Sprintf("the receiver answered %d %s", status, http.StatusText(status)))
	if status/100 == 3 {
		message += "; redirects are not followed"
	}
	return &Failure{
		Status:     status,
		Message:    message,
		RetryAfter: parseRetryAfter(resp.Header.Get("Retry-After"), now),
		Gone:       status == http.StatusGone,
	}
}

// parseRetryAfter reads a number of seconds or a date. Anything else gives 0.
func parseRetryAfter(header string, now time.Time) time.Duration {
	// For a number that is too large, ParseUint gives the largest that it can.
	seconds, err := strconv.ParseUint(header, 10, 32)
	if err == nil || errors.Is(err, strconv.ErrRange) {
		return min(time.Duration(seconds)*time.Second, maxRetryAfter)
	}

	at, err := http.ParseTime(header)
	if err != nil {
		return 0
	}
	return min(max(at.Sub(now), 0), maxRetryAfter)
}

// transportFailure uses fixed words, because the errors of net/http quote the URL and bytes of the answer.
func transportFailure(err error) *Failure {
	if errors.Is(err, errNotPermitted) {
		return refusedFailure(errNotPermitted)
	}

	var (
		dnsErr  *net.DNSError
		certErr *tls.CertificateVerificationError
		netErr  net.Error
	)
	message := "the receiver could not be reached, or did not answer in HTTP"
	switch {
	case errors.As(err, &dnsErr):
		message = "the receiver's host name could not be resolved"
	case errors.As(err, &certErr):
		message = "the receiver's TLS certificate is expired, untrusted or for another name"
	case errors.Is(err, http.ErrSchemeMismatch):
		message = "the receiver does not speak TLS on that port"
	case errors.As(err, &netErr) && netErr.Timeout():
		message = "the receiver did not answer in time"
	case errors.Is(err, syscall.ECONNREFUSED):
		message = "the receiver refused the connection"
	case errors.Is(err, io.EOF), errors.Is(err, syscall.ECONNRESET):
		message = "the receiver closed the connection without answering"
	}
	return &Failure{Message: message}
}
