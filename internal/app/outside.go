package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/netip"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/backup"
	"github.com/countersign-io/countersign/internal/blob"
	"github.com/countersign-io/countersign/internal/documenso"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/idp"
	"github.com/countersign-io/countersign/internal/keyring"
	"github.com/countersign-io/countersign/internal/mail"
	"github.com/countersign-io/countersign/internal/webhook"
)

// outside is every service but the database. Those that are not configured are nil.
type outside struct {
	blobs     blob.Store
	redirects *blob.S3
	mail      *mail.Sender
	guard     webhook.Guard
	identity  *idp.Provider
	documenso *documenso.Client
}

// connect checks the settings before the database is started, so that a mistake in them costs no wait.
func connect(ctx context.Context, s Settings, clock *domain.Clock) (o *outside, err error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	o = &outside{guard: webhook.Guard{AllowAll: slices.Contains(s.WebhookAllow, "all")}}
	if !o.guard.AllowAll {
		if o.guard.Allowed, err = ParseRanges("COUNTERSIGN_WEBHOOK_ALLOW", s.WebhookAllow); err != nil {
			return nil, err
		}
	}
	if s.SMTPURL != "" {
		if o.mail, err = mail.NewSender(s.SMTPURL, s.MailFrom); err != nil {
			return nil, fmt.Errorf("check COUNTERSIGN_SMTP_URL and COUNTERSIGN_MAIL_FROM: %w", err)
		}
	}
	if s.DocumensoURL != "" {
		if o.documenso, err = documenso.New(s.DocumensoURL, s.DocumensoToken, s.DocumensoWebhookSecret); err != nil {
			return nil, fmt.Errorf("check the COUNTERSIGN_DOCUMENSO_ settings: %w", err)
		}
	}
	o.identity, err = idp.New(idp.Config{
		Issuer: s.OIDCIssuer, Audience: s.OIDCAudience, JWKSURL: s.OIDCJWKSURL, ClientID: s.OIDCClientID, ClientSecret: s.OIDCClientSecret,
		Secret: s.JWTSecret, TrustEmails: s.OIDCTrustEmails, Now: clock.Now,
	})
	if err != nil {
		return nil, fmt.Errorf("check the COUNTERSIGN_OIDC_ settings and COUNTERSIGN_JWT_SECRET: %w", err)
	}
	return o, o.openFiles(ctx, s)
}

func (s Settings) check() error {
	_, badKey := keyring.Parse(s.MasterKey)
	public, err := url.Parse(s.PublicURL)
	switch {
	case s.PublicURL != "" && (err != nil || public.Host == "" || public.Scheme != "http" && public.Scheme != "https" || public.RawQuery+public.Fragment != ""):
		return errors.New("COUNTERSIGN_PUBLIC_URL must be a URL such as https://sign.example.com")
	case s.DatabaseDirectURL != "" && s.DatabaseURL == "":
		return errors.New("COUNTERSIGN_DATABASE_DIRECT_URL needs COUNTERSIGN_DATABASE_URL beside it")
	case s.MasterKey != "" && badKey != nil:
		return fmt.Errorf("check COUNTERSIGN_MASTER_KEY: %w", badKey)
	case s.DatabasePoolSize < 2 || s.DatabasePoolSize > 10_000:
		return errors.New("COUNTERSIGN_DATABASE_POOL_SIZE must be from 2 to 10000")
	case s.LinkLifetime < time.Second:
		return errors.New("COUNTERSIGN_LINK_LIFETIME must be a second or more, such as 5m")
	case s.LifecycleInterval != 0 && s.LifecycleInterval < time.Second:
		return errors.New("COUNTERSIGN_LIFECYCLE_INTERVAL must be 0, or a second or more, such as 15m")
	default:
		return nil
	}
}

// FilesDir is where files are kept without S3.
func (s Settings) FilesDir() string { return filepath.Join(s.DataDir, "files") }

// UsesS3 says whether files are kept in a bucket.
func (s Settings) UsesS3() bool { return s.S3Endpoint != "" || s.S3Bucket != "" }

func (o *outside) openFiles(ctx context.Context, s Settings) error {
	if !s.UsesS3() {
		disk, err := blob.NewDisk(s.FilesDir())
		if err != nil {
			return unwritable(s.DataDir, err)
		}
		o.blobs = backup.Share(disk, s.FilesDir())
		return nil
	}
	bucket, err := blob.NewS3(ctx, blob.S3Config{
		Endpoint: s.S3Endpoint, PublicEndpoint: s.S3PublicEndpoint, Bucket: s.S3Bucket, Region: s.S3Region, AccessKey: s.S3AccessKey, SecretKey: s.S3SecretKey,
	})
	if err != nil {
		return fmt.Errorf("check the COUNTERSIGN_S3_ settings: %w", err)
	}
	if o.blobs = bucket; s.S3Redirect {
		o.redirects = bucket
	}
	return nil
}

func unwritable(dir string, cause error) error {
	if plain, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = plain
	}
	return fmt.Errorf("cannot write to the data folder %s; make it writable, or choose another with COUNTERSIGN_DATA_DIR: %w", dir, cause)
}

// ParseRanges reads a setting that lists addresses and ranges.
func ParseRanges(setting string, items []string) (ranges []netip.Prefix, err error) {
	for _, item := range items {
		if item = strings.TrimSpace(item); item == "" {
			continue
		}
		prefix, err := netip.ParsePrefix(item)
		if address, bad := netip.ParseAddr(item); bad == nil {
			prefix, err = address.Unmap().Prefix(address.Unmap().BitLen())
		}
		if err != nil {
			return nil, fmt.Errorf("%s takes addresses and ranges such as 10.0.0.0/8, and %q is neither", setting, item)
		}
		ranges = append(ranges, prefix)
	}
	return ranges, nil
}
