package server

import (
	"maps"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/resolvers"
)

// burstSeconds is how many seconds' worth of requests may come at once.
const burstSeconds = 10

// rateLimiter counts requests on this node: by user, and only for those without a token by address.
type rateLimiter struct {
	perSecond int
	burst     int

	mu      sync.Mutex
	buckets map[bucketKey]*rate.Limiter
	sweptAt time.Time
}

// bucketKey has either a user or an address.
type bucketKey struct {
	user    domain.ID
	address string
}

func bucketKeyOf(caller resolvers.Caller) bucketKey {
	if caller.Viewer != nil {
		return bucketKey{user: caller.Viewer.UserID}
	}
	return bucketKey{address: caller.Client.IPAddress}
}

func newRateLimiter(perSecond int) *rateLimiter {
	return &rateLimiter{perSecond: perSecond, burst: perSecond * burstSeconds, buckets: map[bucketKey]*rate.Limiter{}}
}

// take counts one request, or refuses it with RATE_LIMITED.
func (l *rateLimiter) take(caller resolvers.Caller) error {
	if l.perSecond <= 0 {
		return nil
	}
	// In an outage nobody can be told from anybody, and a whole assembly may share one address.
	if domain.CodeOf(caller.Refusal) == domain.Unavailable {
		return nil
	}
	key := bucketKeyOf(caller)
	now := time.Now()

	l.mu.Lock()
	defer l.mu.Unlock()
	l.sweepLocked(now)

	bucket := l.buckets[key]
	if bucket == nil {
		bucket = rate.NewLimiter(rate.Limit(l.perSecond), l.burst)
		l.buckets[key] = bucket
	}
	if !bucket.AllowN(now, 1) {
		return domain.RateLimited.Errorf(
			"Too many requests: the limit is %d a second, in bursts of %d. Wait a moment.", l.perSecond, l.burst)
	}
	return nil
}

// sweepLocked now and then forgets the buckets that are full, which are the same as new ones.
func (l *rateLimiter) sweepLocked(now time.Time) {
	if now.Sub(l.sweptAt) <= burstSeconds*time.Second {
		return
	}
	l.sweptAt = now
	maps.DeleteFunc(l.buckets, func(_ bucketKey, bucket *rate.Limiter) bool {
		return bucket.TokensAt(now) >= float64(l.burst)
	})
}
