package app

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/integration/revocation"
	"github.com/countersign-io/countersign/internal/integration/tsa"
)

// sealNotice is how long before its end a seal gets a warning.
const sealNotice = 30 * 24 * time.Hour

func (d *Doctor) checkMail(ctx context.Context) Finding {
	if d.Settings.SMTPURL == "" {
		return off("no sign-in link, request or reminder is mailed", "Set COUNTERSIGN_SMTP_URL and COUNTERSIGN_MAIL_FROM.")
	}
	sender, err := d.Settings.newMailSender()
	if err != nil {
		return failed(err, "")
	}

	to, err := sender.SendTest(ctx, d.MailTo)
	switch {
	case err == nil:
		return works("the mail server took a mail for %s; see that it arrives", to)
	case mailer.IsAboutSender(err):
		return failed(err, "Check the account in COUNTERSIGN_SMTP_URL, its limits, any OAuth settings, "+
			"and that it may send as COUNTERSIGN_MAIL_FROM. docs/mail.md has recipes.")
	case mailer.IsPermanent(err):
		return failed(err, "Try another recipient with --mail-to.")
	default:
		return failed(err, "Check the host and port in COUNTERSIGN_SMTP_URL: smtps:// for 465, smtp:// for 587 or 25.")
	}
}

func (d *Doctor) checkIdentityProvider(ctx context.Context) Finding {
	provider, err := d.Settings.newIdentityProvider(&domain.Clock{})
	if err != nil {
		return failed(err, "docs/identity.md has recipes.")
	}
	if provider == nil {
		return off("there is no identity provider", "Set COUNTERSIGN_OIDC_ISSUER, as in docs/identity.md.")
	}

	keys, err := provider.CheckKeys(ctx)
	if err != nil {
		return failed(err, "COUNTERSIGN_OIDC_ISSUER must be exactly the `iss` of its tokens. "+
			"If it has no discovery, set COUNTERSIGN_OIDC_JWKS_URL.")
	}
	switch {
	case provider.CanSignInBrowsers():
		return d.checkBrowserSignIn(ctx, provider)
	case keys == 0:
		return works("tokens are checked with the shared secret, so there is nothing to reach")
	default:
		return works("the issuer gives its signing keys")
	}
}

func (d *Doctor) checkBrowserSignIn(ctx context.Context, provider *idp.Provider) Finding {
	callback := d.baseURL() + "/auth/callback"
	err := provider.CheckClient(ctx, callback)
	if errors.Is(err, idp.ErrClientRefused) {
		return failed(err, "Check COUNTERSIGN_OIDC_CLIENT_ID and COUNTERSIGN_OIDC_CLIENT_SECRET. Secrets can expire.")
	}
	if err != nil {
		return failed(err, "Check COUNTERSIGN_OIDC_ISSUER.")
	}
	return works("the issuer gives its signing keys, and does not refuse the client; its redirect must be %s", callback)
}

func (d *Doctor) checkDocumenso(ctx context.Context) Finding {
	if d.Settings.DocumensoURL == "" {
		return off("there is no external signing provider", "")
	}
	client, err := d.Settings.newDocumensoClient()
	if err != nil {
		return failed(err, "")
	}
	if d.store != nil {
		if endsAt, err := d.store.AcrossOrganizations().ProviderPause(ctx, time.Now()); err == nil {
			return warned("not tried, since it has asked not to be called before "+endsAt.UTC().Format(time.RFC3339), "")
		}
	}

	if err := client.Check(ctx); err != nil {
		return failed(err, "Check COUNTERSIGN_DOCUMENSO_URL and COUNTERSIGN_DOCUMENSO_TOKEN.")
	}
	if d.Settings.DocumensoWebhookSecret == "" {
		return warned("it takes the token, but without its webhook a signature may show only after two hours",
			"Add one there for "+d.baseURL()+"/hooks/documenso, and set COUNTERSIGN_DOCUMENSO_WEBHOOK_SECRET.")
	}
	return works("it takes the token; its webhook must lead to %s/hooks/documenso", d.baseURL())
}

func (d *Doctor) checkSeal(context.Context) Finding {
	if d.Settings.SealFile == "" {
		return off("PDFs are sealed with a generated key, which readers do not know", "")
	}
	seal, err := readSealFile(d.Settings.SealFile, d.Settings.SealPassword)
	if err != nil {
		return failed(err, "Check COUNTERSIGN_SEAL_FILE and COUNTERSIGN_SEAL_PASSWORD.")
	}
	if err := seal.CheckValidAt(time.Now()); err != nil {
		return failed(err, "Renew COUNTERSIGN_SEAL_FILE.")
	}
	if seal.CheckValidAt(time.Now().Add(sealNotice)) != nil {
		return warned("it expires within 30 days", "Renew COUNTERSIGN_SEAL_FILE.")
	}
	return works("it is valid, and belongs to %s", seal.Chain().Holder())
}

func (d *Doctor) checkTimestamps(ctx context.Context) Finding {
	if d.Settings.TimestampURL == "" {
		return off("seals are not time-stamped", "")
	}
	generated, err := pades.GenerateSeal(time.Now())
	if err != nil {
		return failed(fmt.Errorf("make a seal to try it with: %w", err), "")
	}
	seal, err := pades.LoadSeal(generated)
	if err != nil {
		return failed(fmt.Errorf("load a seal to try it with: %w", err), "")
	}
	if _, err := seal.Sign(ctx, make([]byte, sha256.Size), tsa.New(d.Settings.TimestampURL)); err != nil {
		return failed(err, "Check COUNTERSIGN_TIMESTAMP_URL, which must be an RFC 3161 server.")
	}
	return works("the authority gave a valid one")
}

// checkArchive gathers what a B-LTA seal needs. Without that, files are still sealed.
func (d *Doctor) checkArchive(ctx context.Context) Finding {
	if !d.Settings.archivesSeals() {
		return off("seals get no validation data and no archive time-stamp", "")
	}
	const staysAsItIs = "Seals stay B-T. The server must reach the addresses that the certificates name."
	seal, err := readSealFile(d.Settings.SealFile, d.Settings.SealPassword)
	if err != nil {
		return warned("it cannot be tried without the seal", "")
	}
	signature, err := seal.Sign(ctx, make([]byte, sha256.Size), tsa.New(d.Settings.TimestampURL))
	if err != nil {
		return warned("it cannot be tried without a time-stamp", "")
	}
	chains, err := signature.Chains()
	if err != nil {
		return warned(err.Error(), "")
	}

	data, err := revocation.New(time.Now).Gather(ctx, chains)
	if errors.Is(err, revocation.ErrRevoked) {
		return failed(err, "Replace COUNTERSIGN_SEAL_FILE or COUNTERSIGN_TIMESTAMP_URL, whichever it belongs to.")
	}
	if err != nil {
		return warned(err.Error(), staysAsItIs)
	}
	return works("seals are B-LTA, with certificates: %d, CRLs: %d, OCSP responses: %d",
		len(data.Certificates), len(data.CRLs), len(data.OCSPs))
}
