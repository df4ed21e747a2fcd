package blob

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
)

const (
	// maxAttempts is low because callers retry the whole call, and are waiting.
	maxAttempts        = 3
	defaultIdleTimeout = 8 * time.Second
)

// S3Config names a bucket that exists already.
type S3Config struct {
	// Endpoint is a URL without a path, such as https://s3.eu-west-1.amazonaws.com.
	Endpoint string
	// PublicEndpoint is the same service as browsers reach it. It defaults to Endpoint.
	PublicEndpoint string
	Bucket         string
	// Region is asked of the service if empty.
	Region    string
	AccessKey string
	SecretKey string
	// SessionToken goes with temporary keys.
	SessionToken string

	// Credentials is FromKeys if empty. Every other source takes the place of the keys, and is asked at
	// CredentialsEndpoint.
	Credentials         string
	CredentialsEndpoint string
	// Getenv reads the AWS_ variables that a platform sets for its roles. If it is nil, there are none.
	Getenv func(name string) string
	// Now defaults to time.Now.
	Now func() time.Time
}

// S3 is a Store in a bucket.
type S3 struct {
	client *minio.Core
	// signer makes no requests. It exists because a signature covers the host.
	signer      *minio.Core
	bucket      string
	region      string
	credentials *credentials.Credentials
	transport   http.RoundTripper
	// idleTimeout is how long the service may be silent before a call fails.
	idleTimeout time.Duration
}

// NewS3 checks that the bucket can be reached with these keys.
func NewS3(ctx context.Context, cfg S3Config) (*S3, error) {
	if cfg.Bucket == "" {
		return nil, errors.New("S3 needs a bucket")
	}
	if cfg.Getenv == nil {
		cfg.Getenv = func(string) string { return "" }
	}
	if cfg.Now == nil {
		cfg.Now = time.Now
	}

	keys, err := newCredentials(cfg)
	if err != nil {
		return nil, err
	}
	transport, err := minio.DefaultTransport(true)
	if err != nil {
		return nil, fmt.Errorf("set up TLS for S3: %w", err)
	}
	s := &S3{
		bucket:      cfg.Bucket,
		region:      cfg.Region,
		credentials: keys,
		transport:   transport,
		idleTimeout: defaultIdleTimeout,
	}
	s.client, err = s.newClient("endpoint", cfg.Endpoint)
	if err != nil {
		return nil, err
	}

	// The signer needs the region, or it would ask for it.
	err = s.call(ctx, func(ctx context.Context) (err error) {
		s.region, err = s.client.GetBucketLocation(ctx, cfg.Bucket)
		return err
	})
	if err != nil {
		return nil, s.explainFailure(err)
	}
	s.signer, err = s.newClient("public endpoint", cmp.Or(cfg.PublicEndpoint, cfg.Endpoint))
	if err != nil {
		return nil, err
	}

	if err := s.Ping(ctx); err != nil {
		return nil, err
	}
	return s, nil
}

func (s *S3) newClient(setting, endpoint string) (*minio.Core, error) {
	u, err := url.Parse(strings.TrimSuffix(strings.TrimSpace(endpoint), "/"))
	if err != nil || !isOrigin(u) {
		// The value is not quoted, as it may hold a password.
		return nil, fmt.Errorf(
			"the S3 %s must be a URL with only a host and a port, such as https://s3.example.com", setting)
	}

	client, err := minio.NewCore(u.Host, &minio.Options{
		Creds:      s.credentials,
		Transport:  s.transport,
		Secure:     u.Scheme == "https",
		Region:     s.region,
		MaxRetries: maxAttempts,
	})
	if err != nil {
		return nil, fmt.Errorf("the S3 %s: %w", setting, err)
	}
	return client, nil
}

// isOrigin says whether u is an HTTP or HTTPS URL with only a host and a port.
func isOrigin(u *url.URL) bool {
	hasMore := u.Path != "" || u.RawQuery != "" || u.User != nil
	return isHTTP(u) && !hasMore
}

func isHTTP(u *url.URL) bool { return u.Host != "" && (u.Scheme == "http" || u.Scheme == "https") }

// Ping implements Store.
func (s *S3) Ping(ctx context.Context) error {
	err := s.call(ctx, func(ctx context.Context) error {
		exists, err := s.client.BucketExists(ctx, s.bucket)
		if err != nil {
			return err
		}
		if !exists {
			return minio.ErrorResponse{Code: minio.NoSuchBucket}
		}
		return nil
	})
	if err != nil {
		return s.explainFailure(err)
	}
	return nil
}

// explainFailure tells the operator which settings to check.
func (s *S3) explainFailure(err error) error {
	host := s.client.EndpointURL().Host
	if hasCode(err, minio.NoSuchBucket) {
		return fmt.Errorf("there is no S3 bucket %q at %s: create it, or correct its name", s.bucket, host)
	}
	return fmt.Errorf("cannot use the S3 bucket %q at %s (check the endpoint, the region and the keys): %w",
		s.bucket, host, err)
}

// Presign returns a URL at the public endpoint that serves key for ttl, with
// these Content-Type and Content-Disposition headers. It asks the bucket nothing.
func (s *S3) Presign(
	ctx context.Context, key string, ttl time.Duration, contentType, disposition string,
) (string, error) {
	if err := checkKey(key); err != nil {
		return "", err
	}
	u, err := s.signer.PresignedGetObject(ctx, s.bucket, key, ttl, url.Values{
		"response-content-type":        {contentType},
		"response-content-disposition": {disposition},
		"response-cache-control":       {"private, no-store"},
	})
	if err != nil {
		return "", fmt.Errorf("sign a link to %s: %w", key, err)
	}
	return u.String(), nil
}

func hasCode(err error, code string) bool {
	response, ok := errors.AsType[minio.ErrorResponse](err)
	return ok && response.Code == code
}
