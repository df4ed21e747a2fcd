package app

import (
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/platform/keyring"
)

// Settings are the flags and variables that every command which opens the database takes. docs/operations.md
// describes each.
//
//nolint:lll // A struct tag cannot be broken.
type Settings struct {
	DataDir           string `env:"COUNTERSIGN_DATA_DIR" default:"countersign-data" placeholder:"DIR" help:"Folder for the private PostgreSQL, the files and generated keys (default: countersign-data)."`
	DatabaseURL       string `env:"COUNTERSIGN_DATABASE_URL" placeholder:"URL" help:"An outside PostgreSQL, 15 or later."`
	DatabaseDirectURL string `env:"COUNTERSIGN_DATABASE_DIRECT_URL" placeholder:"URL" help:"The same database without PgBouncer, for LISTEN and migrations."`
	DatabasePoolSize  int    `env:"COUNTERSIGN_DATABASE_POOL_SIZE" default:"8" help:"Most connections for requests."`
	PostgresBinDir    string `env:"COUNTERSIGN_POSTGRES_BIN_DIR" placeholder:"DIR" help:"The only place to look for the private PostgreSQL's programs. Nothing is then downloaded."`
	MasterKey         string `env:"COUNTERSIGN_MASTER_KEY" placeholder:"KEY" help:"32 bytes in base64, the same on every node. Generated into the data folder if unset."`

	S3Endpoint       string `name:"s3-endpoint" env:"COUNTERSIGN_S3_ENDPOINT" placeholder:"URL" group:"Files" help:"Keep files in an S3 bucket instead of the data folder."`
	S3Bucket         string `name:"s3-bucket" env:"COUNTERSIGN_S3_BUCKET" group:"Files" help:"A bucket that exists."`
	S3Region         string `name:"s3-region" env:"COUNTERSIGN_S3_REGION" group:"Files" help:"The bucket's region."`
	S3AccessKey      string `name:"s3-access-key" env:"COUNTERSIGN_S3_ACCESS_KEY" group:"Files" help:"The access key."`
	S3SecretKey      string `name:"s3-secret-key" env:"COUNTERSIGN_S3_SECRET_KEY" group:"Files" help:"The secret key."`
	S3Redirect       bool   `name:"s3-redirect" env:"COUNTERSIGN_S3_REDIRECT" group:"Files" help:"Redirect downloads of unencrypted files to a presigned URL."`
	S3PublicEndpoint string `name:"s3-public-endpoint" env:"COUNTERSIGN_S3_PUBLIC_ENDPOINT" placeholder:"URL" group:"Files" help:"The S3 service as browsers reach it."`

	S3SessionToken        string `name:"s3-session-token" env:"COUNTERSIGN_S3_SESSION_TOKEN" group:"Files" help:"The session token of temporary keys."`
	S3Credentials         string `name:"s3-credentials" env:"COUNTERSIGN_S3_CREDENTIALS" default:"keys" enum:"keys,web-identity,container,instance" group:"Files" help:"keys, or the kind of role to use instead: web-identity, container or instance."`
	S3CredentialsEndpoint string `name:"s3-credentials-endpoint" env:"COUNTERSIGN_S3_CREDENTIALS_ENDPOINT" placeholder:"URL" group:"Files" help:"Where that role's keys are handed out. There is no default."`

	DownloadLinkLifetime time.Duration `env:"COUNTERSIGN_DOWNLOAD_LINK_LIFETIME" default:"5m" group:"Files" help:"How long a download link works."`
	ExtractText          bool          `env:"COUNTERSIGN_EXTRACT_TEXT" default:"true" negatable:"" group:"Files" help:"Make the text of GENERAL documents searchable. The index is not encrypted."`

	Tesseract    string `env:"COUNTERSIGN_TESSERACT" placeholder:"PROGRAM" group:"Files" help:"Reads scans for search, or 'off' (default: tesseract, if it is installed)."`
	LibreOffice  string `name:"libreoffice" env:"COUNTERSIGN_LIBREOFFICE" placeholder:"PROGRAM" group:"Files" help:"Makes readable copies of Office files, or 'off' (default: soffice, if it is installed)."`
	GotenbergURL string `env:"COUNTERSIGN_GOTENBERG_URL" placeholder:"URL" group:"Files" help:"A Gotenberg service to do that instead."`

	PublicURL string `env:"COUNTERSIGN_PUBLIC_URL" placeholder:"URL" help:"The base of every URL handed out (default: the listening address)."`

	SMTPURL           string   `name:"smtp-url" env:"COUNTERSIGN_SMTP_URL" placeholder:"URL" group:"Mail and webhooks" help:"smtp://USER:PASSWORD@HOST:PORT, or smtps://. Without it no mail is sent."`
	MailFrom          string   `env:"COUNTERSIGN_MAIL_FROM" placeholder:"ADDRESS" group:"Mail and webhooks" help:"The sender of mail."`
	OutsiderMailLimit int      `env:"COUNTERSIGN_OUTSIDER_MAIL_LIMIT" default:"5000" group:"Mail and webhooks" help:"Mails that each organization may send to outsiders in a day. The rest wait for the next. 0 turns the limit off."`
	WebhookAllow      []string `env:"COUNTERSIGN_WEBHOOK_ALLOW" placeholder:"RANGE" group:"Mail and webhooks" help:"Addresses or ranges that webhooks may reach although they are not public, or '*'."`

	SMTPOAuthTokenURL     string `name:"smtp-oauth-token-url" env:"COUNTERSIGN_SMTP_OAUTH_TOKEN_URL" placeholder:"URL" group:"Mail and webhooks" help:"Sign in to the mail server by OAuth (XOAUTH2), with tokens from here."`
	SMTPOAuthClientID     string `name:"smtp-oauth-client-id" env:"COUNTERSIGN_SMTP_OAUTH_CLIENT_ID" group:"Mail and webhooks" help:"The client that asks for them."`
	SMTPOAuthClientSecret string `name:"smtp-oauth-client-secret" env:"COUNTERSIGN_SMTP_OAUTH_CLIENT_SECRET" group:"Mail and webhooks" help:"Its secret."`
	SMTPOAuthRefreshToken string `name:"smtp-oauth-refresh-token" env:"COUNTERSIGN_SMTP_OAUTH_REFRESH_TOKEN" group:"Mail and webhooks" help:"Sign in as the user who granted this, not as the client."`
	SMTPOAuthScope        string `name:"smtp-oauth-scope" env:"COUNTERSIGN_SMTP_OAUTH_SCOPE" group:"Mail and webhooks" help:"What the client asks for without a refresh token (default: that of Microsoft 365)."`

	OIDCIssuer       string `name:"oidc-issuer" env:"COUNTERSIGN_OIDC_ISSUER" placeholder:"URL" group:"Identity provider" help:"The issuer whose JWTs are accepted."`
	OIDCAudience     string `name:"oidc-audience" env:"COUNTERSIGN_OIDC_AUDIENCE" group:"Identity provider" help:"The audience that they must name (default: the client id)."`
	OIDCJWKSURL      string `name:"oidc-jwks-url" env:"COUNTERSIGN_OIDC_JWKS_URL" placeholder:"URL" group:"Identity provider" help:"The issuer's keys, if it has no discovery."`
	OIDCClientID     string `name:"oidc-client-id" env:"COUNTERSIGN_OIDC_CLIENT_ID" group:"Identity provider" help:"Lets browsers sign in to the console."`
	OIDCClientSecret string `name:"oidc-client-secret" env:"COUNTERSIGN_OIDC_CLIENT_SECRET" group:"Identity provider" help:"The client's secret, if it has one."`
	OIDCTrustEmails  bool   `name:"oidc-trust-emails" env:"COUNTERSIGN_OIDC_TRUST_EMAILS" group:"Identity provider" help:"Your word that the issuer verifies every address of which it says nothing."`
	JWTSecret        string `name:"jwt-secret" env:"COUNTERSIGN_JWT_SECRET" group:"Identity provider" help:"The shared secret of HS256 tokens, as Supabase makes them."`

	DocumensoURL           string `env:"COUNTERSIGN_DOCUMENSO_URL" placeholder:"URL" group:"Signing" help:"The external signing provider."`
	DocumensoToken         string `env:"COUNTERSIGN_DOCUMENSO_TOKEN" group:"Signing" help:"Its API token."`
	DocumensoWebhookSecret string `env:"COUNTERSIGN_DOCUMENSO_WEBHOOK_SECRET" group:"Signing" help:"The secret of its webhook to /hooks/documenso."`
	SealFile               string `env:"COUNTERSIGN_SEAL_FILE" placeholder:"FILE" group:"Signing" help:"A PKCS#12 file to seal certificates with, instead of a generated key."`
	SealPassword           string `env:"COUNTERSIGN_SEAL_PASSWORD" group:"Signing" help:"Its password."`
	TimestampURL           string `env:"COUNTERSIGN_TIMESTAMP_URL" placeholder:"URL" group:"Signing" help:"An RFC 3161 server to time-stamp certificates."`
	SealArchive            bool   `env:"COUNTERSIGN_SEAL_ARCHIVE" default:"true" negatable:"" group:"Signing" help:"With both of those, add validation data and an archive time-stamp (PAdES B-LTA)."`

	Witnesses []string `env:"COUNTERSIGN_WITNESSES" placeholder:"'KEY URL'" group:"Signing" help:"Outside witnesses to cosign each log, separated by commas."`

	LifecycleInterval time.Duration `env:"COUNTERSIGN_LIFECYCLE_INTERVAL" default:"15m" help:"How often reminders, expiry and retention are looked at. 0 leaves that to 'countersign lifecycle'."`
}

func (s Settings) check() error {
	if s.PublicURL != "" && !isValidPublicURL(s.PublicURL) {
		return errors.New("COUNTERSIGN_PUBLIC_URL must be a URL such as https://sign.example.com")
	}
	if s.DatabaseDirectURL != "" && s.DatabaseURL == "" {
		return errors.New("COUNTERSIGN_DATABASE_DIRECT_URL needs COUNTERSIGN_DATABASE_URL beside it")
	}
	if s.MasterKey != "" {
		if _, err := keyring.Parse(s.MasterKey); err != nil {
			return fmt.Errorf("check COUNTERSIGN_MASTER_KEY: %w", err)
		}
	}
	if s.DatabasePoolSize < 2 || s.DatabasePoolSize > 10_000 {
		return errors.New("COUNTERSIGN_DATABASE_POOL_SIZE must be from 2 to 10000")
	}
	if s.OutsiderMailLimit < 0 {
		return errors.New("COUNTERSIGN_OUTSIDER_MAIL_LIMIT must be 0 or more")
	}
	if s.DownloadLinkLifetime < time.Second {
		return errors.New("COUNTERSIGN_DOWNLOAD_LINK_LIFETIME must be a second or more, such as 5m")
	}
	if s.LifecycleInterval != 0 && s.LifecycleInterval < time.Second {
		return errors.New("COUNTERSIGN_LIFECYCLE_INTERVAL must be 0, or a second or more, such as 15m")
	}
	return nil
}

// isValidPublicURL says whether a path can be appended to the text to make a link.
func isValidPublicURL(text string) bool {
	public, err := url.Parse(text)
	if err != nil {
		return false
	}
	isHTTP := public.Scheme == "http" || public.Scheme == "https"
	return isHTTP && public.Host != "" && public.RawQuery == "" && public.Fragment == ""
}

// FilesDir is where files are kept without S3.
func (s Settings) FilesDir() string { return filepath.Join(s.DataDir, "files") }

// archivesSeals is false for the generated seal, which has no issuer to vouch for it.
func (s Settings) archivesSeals() bool {
	return s.SealArchive && s.SealFile != "" && s.TimestampURL != ""
}

// UsesS3 says whether files are kept in a bucket.
func (s Settings) UsesS3() bool { return s.S3Endpoint != "" || s.S3Bucket != "" }

// parseRanges reads a setting that lists addresses and ranges.
func parseRanges(setting string, items []string) ([]netip.Prefix, error) {
	var ranges []netip.Prefix
	for _, item := range items {
		item = strings.TrimSpace(item)
		if item == "" {
			continue
		}
		prefix, err := parseRange(item)
		if err != nil {
			return nil, fmt.Errorf("%s takes addresses and ranges such as 10.0.0.0/8, and %q is neither", setting, item)
		}
		ranges = append(ranges, prefix)
	}
	return ranges, nil
}

// parseRange reads an address as the range that holds only it.
func parseRange(text string) (netip.Prefix, error) {
	address, err := netip.ParseAddr(text)
	if err != nil {
		return netip.ParsePrefix(text)
	}
	address = address.Unmap()
	return address.Prefix(address.BitLen())
}
