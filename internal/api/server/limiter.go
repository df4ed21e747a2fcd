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

// limiter counts requests on this node: by user, and only for those without a token by address.
type limiter struct {
	perSecond int
	mu        sync.Mutex
	buckets   map[bucketKey]*rate.Limiter
	sweptAt   time.Time
}

type bucketKey struct {
	user    domain.ID
	address string
}

func newLimiter(perSecond int) *limiter {
	return &limiter{perSecond: perSecond, buckets: map[bucketKey]*rate.Limiter{}}
}

func (l *limiter) admit(caller resolvers.Caller) error {
	// In an outage nobody can be told from anybody, and a whole assembly may share one address.
	if l.perSecond <= 0 || domain.CodeOf(caller.Refusal) == domain.Unavailable {
		return nil
	}
	key, now, burst := bucketKey{address: caller.Client.IPAddress}, time.Now(), l.perSecond*burstSeconds
	if caller.Viewer != nil {
		key = bucketKey{user: caller.Viewer.UserID}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if now.Sub(l.sweptAt) > burstSeconds*time.Second {
		l.sweptAt = now
		maps.DeleteFunc(l.buckets, func(_ bucketKey, bucket *rate.Limiter) bool { return bucket.TokensAt(now) >= float64(burst) })
	}
	bucket := l.buckets[key]
	if bucket == nil {
		bucket = rate.NewLimiter(rate.Limit(l.perSecond), burst)
		l.buckets[key] = bucket
	}
	if !bucket.AllowN(now, 1) {
		return domain.RateLimited.Errorf("Too many requests: the limit is %d a second, in bursts of %d. Wait a moment.", l.perSecond, burst)
	}
	return nil
}
