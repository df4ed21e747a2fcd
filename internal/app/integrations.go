package app

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/app/backup"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/integration/witness"
	"github.com/countersign-io/countersign/internal/media/ocr"
	"github.com/countersign-io/countersign/internal/media/office"
	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

// integrations are all that the product talks to but the database. Those that are not configured are nil.
type integrations struct {
	blobs blob.Store
	// redirects is the bucket that downloads are redirected to.
	redirects *blob.S3
	mail      *mailer.Sender
	guard     webhook.Guard
	identity  *idp.Provider
	documenso *documenso.Client
	office    *office.Converter
	ocr       *ocr.Reader
	witnesses []*witness.Client
}

// openIntegrations names the settings at fault in each error.
func openIntegrations(ctx context.Context, s Settings, clock *domain.Clock) (*integrations, error) {
	guard, err := newWebhookGuard(s.WebhookAllow)
	if err != nil {
		return nil, err
	}
	external := &integrations{guard: guard}

	if s.SMTPURL != "" {
		external.mail, err = s.newMailSender()
		if err != nil {
			return nil, err
		}
	}
	if s.DocumensoURL != "" {
		external.documenso, err = s.newDocumensoClient()
		if err != nil {
			return nil, err
		}
	}
	external.witnesses, err = s.newWitnesses()
	if err != nil {
		return nil, err
	}
	external.identity, err = s.newIdentityProvider(clock)
	if err != nil {
		return nil, err
	}

	if err := external.openFileStore(ctx, s); err != nil {
		return nil, err
	}
	return external, nil
}

func (s Settings) newMailSender() (*mailer.Sender, error) {
	sender, err := mailer.NewSender(s.SMTPURL, s.MailFrom, mailer.OAuth{
		TokenURL:     s.SMTPOAuthTokenURL,
		ClientID:     s.SMTPOAuthClientID,
		ClientSecret: s.SMTPOAuthClientSecret,
		RefreshToken: s.SMTPOAuthRefreshToken,
		Scope:        s.SMTPOAuthScope,
	})
	if err != nil {
		return nil, fmt.Errorf("check COUNTERSIGN_SMTP_URL and COUNTERSIGN_MAIL_FROM, and any OAuth settings: %w", err)
	}
	return sender, nil
}

func (s Settings) newDocumensoClient() (*documenso.Client, error) {
	client, err := documenso.New(s.DocumensoURL, s.DocumensoToken, s.DocumensoWebhookSecret)
	if err != nil {
		return nil, fmt.Errorf("check the COUNTERSIGN_DOCUMENSO_ settings: %w", err)
	}
	return client, nil
}

func (s Settings) newWitnesses() ([]*witness.Client, error) {
	var witnesses []*witness.Client
	for _, setting := range s.Witnesses {
		if strings.TrimSpace(setting) == "" {
			continue
		}
		client, err := witness.New(setting)
		if err != nil {
			return nil, fmt.Errorf("check COUNTERSIGN_WITNESSES: %w", err)
		}
		if slices.ContainsFunc(witnesses, func(other *witness.Client) bool { return other.Name() == client.Name() }) {
			return nil, fmt.Errorf("COUNTERSIGN_WITNESSES names %s twice", client.Name())
		}
		witnesses = append(witnesses, client)
	}
	if len(witnesses) > proof.MaxWitnesses {
		return nil, fmt.Errorf("COUNTERSIGN_WITNESSES names more than %d witnesses", proof.MaxWitnesses)
	}
	return witnesses, nil
}

// newIdentityProvider gives nil if none is configured.
func (s Settings) newIdentityProvider(clock *domain.Clock) (*idp.Provider, error) {
	provider, err := idp.New(idp.Config{
		Issuer:       s.OIDCIssuer,
		Audience:     s.OIDCAudience,
		JWKSURL:      s.OIDCJWKSURL,
		ClientID:     s.OIDCClientID,
		ClientSecret: s.OIDCClientSecret,
		Secret:       s.JWTSecret,
		TrustEmails:  s.OIDCTrustEmails,
		Now:          clock.Now,
	})
	if err != nil {
		return nil, fmt.Errorf("check the COUNTERSIGN_OIDC_ settings and COUNTERSIGN_JWT_SECRET: %w", err)
	}
	return provider, nil
}

func newWebhookGuard(allowed []string) (webhook.Guard, error) {
	if slices.Contains(allowed, "*") {
		return webhook.Guard{AllowAll: true}, nil
	}
	ranges, err := parseRanges("COUNTERSIGN_WEBHOOK_ALLOW", allowed)
	if err != nil {
		return webhook.Guard{}, err
	}
	return webhook.Guard{Allowed: ranges}, nil
}

func (i *integrations) openFileStore(ctx context.Context, s Settings) error {
	if !s.UsesS3() {
		disk, err := blob.NewDisk(s.FilesDir())
		if err != nil {
			return fsutil.Unwritable(err)
		}
		i.blobs = backup.GuardDeletes(disk, s.FilesDir())
		return nil
	}

	bucket, err := blob.NewS3(ctx, blob.S3Config{
		Endpoint:       s.S3Endpoint,
		PublicEndpoint: s.S3PublicEndpoint,
		Bucket:         s.S3Bucket,
		Region:         s.S3Region,
		AccessKey:      s.S3AccessKey,
		SecretKey:      s.S3SecretKey,
		SessionToken:   s.S3SessionToken,

		Credentials:         s.S3Credentials,
		CredentialsEndpoint: s.S3CredentialsEndpoint,
		Getenv:              os.Getenv,
	})
	if err != nil {
		return fmt.Errorf("check the COUNTERSIGN_S3_ settings: %w", err)
	}
	i.blobs = bucket
	if s.S3Redirect {
		i.redirects = bucket
	}
	return nil
}
