package app

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/app/backup"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

// services are all that the product talks to but the database. Those that are not configured are nil.
type services struct {
	blobs     blob.Store
	redirects *blob.S3
	mail      *mailer.Sender
	guard     webhook.Guard
	identity  *idp.Provider
	documenso *documenso.Client
}

// connect checks the settings before the database is started, so that a mistake in them costs no wait.
func connect(ctx context.Context, s Settings, clock *domain.Clock) (o *services, err error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	o = &services{guard: webhook.Guard{AllowAll: slices.Contains(s.WebhookAllow, "*")}}
	if !o.guard.AllowAll {
		if o.guard.Allowed, err = parseRanges("COUNTERSIGN_WEBHOOK_ALLOW", s.WebhookAllow); err != nil {
			return nil, err
		}
	}
	if s.SMTPURL != "" {
		if o.mail, err = mailer.NewSender(s.SMTPURL, s.MailFrom); err != nil {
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

func (o *services) openFiles(ctx context.Context, s Settings) error {
	if !s.UsesS3() {
		disk, err := blob.NewDisk(s.FilesDir())
		if err != nil {
			return fsutil.Unwritable(err)
		}
		o.blobs = backup.GuardDeletes(disk, s.FilesDir())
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
