package blob

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/minio/minio-go/v7/pkg/credentials"
)

// The sources of S3 credentials. None is ever tried in place of another.
const (
	FromKeys        = "keys"
	FromWebIdentity = "web-identity"
	FromContainer   = "container"
	FromInstance    = "instance"
)

const (
	// refreshMargin is how long before their end keys are replaced. AWS has the next ones ready by then, and a presigned
	// URL does not outlive it.
	refreshMargin = 5 * time.Minute
	// refreshInterval keeps a source that fails, or still gives the old keys, from being asked for every request.
	refreshInterval = 10 * time.Second
	// refreshTimeout is below the idle timeout, so that a silent source leaves time to use keys that still work.
	refreshTimeout = 4 * time.Second
)

// newCredentials makes no request.
func newCredentials(cfg S3Config) (*credentials.Credentials, error) {
	if cfg.Credentials == "" || cfg.Credentials == FromKeys {
		if cfg.AccessKey == "" || cfg.SecretKey == "" {
			return nil, errors.New("S3 needs an access key and a secret key, or a role as its source of credentials")
		}
		return credentials.NewStaticV4(cfg.AccessKey, cfg.SecretKey, cfg.SessionToken), nil
	}

	if cfg.AccessKey != "" || cfg.SecretKey != "" || cfg.SessionToken != "" {
		return nil, fmt.Errorf("S3 takes either keys or the credentials %q, and has been given both", cfg.Credentials)
	}
	fetch, err := newRoleSource(cfg)
	if err != nil {
		return nil, err
	}
	return credentials.New(&roleKeys{source: cfg.Credentials, fetch: fetch, now: cfg.Now}), nil
}

// roleKeys is a credentials.Provider of keys that expire. credentials.Credentials calls it under a lock.
type roleKeys struct {
	source string
	fetch  roleSource
	now    func() time.Time

	keys      credentials.Value
	refreshAt time.Time
}

func (r *roleKeys) IsExpired() bool { return !r.now().Before(r.refreshAt) }

func (r *roleKeys) Retrieve() (credentials.Value, error) { return r.RetrieveWithCredContext(nil) }

// RetrieveWithCredContext has its own context: one caller who leaves must not fail the others.
func (r *roleKeys) RetrieveWithCredContext(*credentials.CredContext) (credentials.Value, error) {
	ctx, cancel := context.WithTimeout(context.Background(), refreshTimeout)
	defer cancel()
	fresh, err := r.fetch(ctx)
	if err == nil && !r.areUsable(fresh) {
		err = errors.New("the answer has no keys, or ones that have expired")
	}
	if err == nil {
		r.keys = fresh
	} else if !r.areUsable(r.keys) {
		return credentials.Value{}, fmt.Errorf("get the %s role's credentials: %w", r.source, err)
	}

	left := r.keys.Expiration.Sub(r.now())
	r.refreshAt = r.now().Add(max(left-refreshMargin, min(left, refreshInterval)))
	return r.keys, nil
}

func (r *roleKeys) areUsable(keys credentials.Value) bool {
	return keys.AccessKeyID != "" && keys.SecretAccessKey != "" && keys.Expiration.After(r.now())
}

// newRoleClient follows no redirect, which could carry a token elsewhere.
func newRoleClient(transport http.RoundTripper) *http.Client {
	return &http.Client{
		Transport:     transport,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}
