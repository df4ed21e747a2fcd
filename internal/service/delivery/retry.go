package delivery

import (
	"errors"
	"math/rand/v2"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// maxRetryAfter caps the wait that a receiver can ask for.
const maxRetryAfter = 24 * time.Hour

// A backoff lists the delay before each retry.
var (
	// longBackoff, about three days in all, is for a receiver that may come back.
	longBackoff = []time.Duration{
		2 * time.Second, 10 * time.Second, time.Minute, 5 * time.Minute, 30 * time.Minute,
		2 * time.Hour, 5 * time.Hour, 10 * time.Hour, 14 * time.Hour, 20 * time.Hour, 24 * time.Hour,
	}
	// shortBackoff is for one that answers, and says that the call is wrong.
	shortBackoff = []time.Duration{time.Second, 2 * time.Second}
	// signInBackoff ends within minutes, because nobody waits for a link for hours.
	signInBackoff = longBackoff[:4]
)

// errObsolete means that there is nothing left to say, as when the recipient has signed meanwhile.
var errObsolete = errors.New("the delivery is obsolete")

// attemptError is an attempt that failed.
type attemptError struct {
	// message is for administrators.
	message string
	// backoff is empty if the delivery has failed for good.
	backoff []time.Duration
	// retryAfter is how long the receiver asked us to wait, or 0.
	retryAfter time.Duration
	// waitsForPause says that the whole queue has been paused, and the delivery needs no backoff of its own.
	waitsForPause bool
}

func (e *attemptError) Error() string { return e.message }

// canRetry says whether the delivery has another attempt left after the one that failed.
func (e *attemptError) canRetry(d *domain.Delivery) bool {
	return retriesMade(d) < len(e.backoff)
}

// retryDelay is the wait before that attempt, with up to a fifth of jitter.
func (e *attemptError) retryDelay(d *domain.Delivery) time.Duration {
	delay := e.backoff[retriesMade(d)]
	jitter := rand.N(delay / 5)
	return max(delay+jitter, min(e.retryAfter, maxRetryAfter))
}

// retriesMade counts from when the delivery was queued, or an administrator last retried it.
func retriesMade(d *domain.Delivery) int { return d.Attempts - d.EarlierAttempts }
