package e2e_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
	"github.com/countersign-io/countersign/internal/integration/idp/idptest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/blob/s3test"
	"github.com/countersign-io/countersign/internal/platform/keyring"
)

// expectFindings runs the doctor. Each finding is a status, a subject and a part of its text or advice, with | between.
// No other may be a failure.
func (s installation) expectFindings(findings ...string) string {
	s.t.Helper()
	report, problems, err := s.try("doctor")
	var failures int
	for _, finding := range findings {
		parts := strings.Split(finding, "|")
		pattern := `(?m)^` + parts[0] + ` +` + parts[1] + ` .*(\n .*)?` + regexp.QuoteMeta(parts[2])
		if !regexp.MustCompile(pattern).MatchString(report) {
			s.t.Errorf("the doctor does not say %s:\n%s", finding, report)
		}
		if parts[0] == "FAIL" {
			failures++
		}
	}
	if strings.Count("\n"+report, "\nFAIL") != failures || exitedWith(err, 1) != (failures > 0) {
		s.t.Errorf("the doctor must find %d failures, and gave %v:\n%s%s", failures, err, report, problems)
	}
	return report
}

func startServer(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func startTimestampAuthority(t *testing.T) string {
	authority := padestest.Authority()
	return startServer(t, func(w http.ResponseWriter, r *http.Request) {
		query, _ := io.ReadAll(r.Body) // The doctor tells of a reply that is wrong.
		reply, _ := authority(r.Context(), query)
		_, _ = w.Write(reply)
	})
}

func TestTheDoctorTriesEveryService(t *testing.T) {
	t.Parallel()
	bucket := s3test.Start(t, true)
	role := bucket.StartRole()
	authority := mailtest.StartAuthority(t)
	smtp := mailtest.StartWith(t, mailtest.Options{User: "sign@example.com", Authority: authority})
	issuer := idptest.Start(t, idptest.Keycloak, "/realms/home")
	provider := documensotest.Start(t)
	seal := filepath.Join(t.TempDir(), "seal.p12")
	check(t, os.WriteFile(seal, padestest.PKCS12(padestest.NewKey(), 0), 0o600))

	s := newInstallation(t,
		"LISTEN="+freeAddress(t),
		"S3_ENDPOINT="+role.BucketURL, "S3_BUCKET="+bucket.Config.Bucket, "S3_REDIRECT=true",
		"S3_CREDENTIALS=instance", "S3_CREDENTIALS_ENDPOINT="+role.URL,
		"SMTP_URL="+strings.Replace(smtp.URL, "//", "//sign%40example.com@", 1),
		"SMTP_OAUTH_TOKEN_URL="+authority.TokenURL,
		"SMTP_OAUTH_CLIENT_ID="+authority.ClientID, "SMTP_OAUTH_CLIENT_SECRET="+authority.ClientSecret,
		"OIDC_ISSUER="+issuer.Issuer, "OIDC_CLIENT_ID="+issuer.ClientID, "OIDC_CLIENT_SECRET="+issuer.ClientSecret,
		"DOCUMENSO_URL="+provider.URL, "DOCUMENSO_TOKEN="+provider.Token, "DOCUMENSO_WEBHOOK_SECRET=secret",
		"SEAL_FILE="+seal, "SEAL_PASSWORD="+padestest.Password, "TIMESTAMP_URL="+startTimestampAuthority(t),
	)
	s.serve()
	s.expectFindings("ok|settings|", "ok|database|", "ok|LISTEN|", "ok|master key|", "ok|files|erased",
		"ok|public URL|this installation", "ok|mail|sign@example.com", "ok|identity|/auth/callback", "ok|Documenso|",
		"ok|seal|", "ok|time-stamps|")
	s.run("doctor", "--mail-to", "ana@example.com")
	if mails := smtp.Messages(); len(mails) != 2 || mails[1].To != "ana@example.com" {
		t.Errorf("the mails are %+v", mails)
	}
	if left, _ := filepath.Glob(filepath.Join(bucket.Dir, "buckets", "*", "doctor-*")); len(left) > 0 {
		t.Errorf("it left %v", left)
	}

	const wrong = "hunter2"
	nothing := startServer(t, http.NotFound)
	cannotErase := bucket.Front(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Query().Has("versions") {
			s3test.Refuse(w, http.StatusForbidden, "AccessDenied")
			return
		}
		next.ServeHTTP(w, r)
	})
	report := s.with(
		"CORS_ORIGINS=example.com", "MASTER_KEY="+keyring.Generate(),
		"S3_ENDPOINT="+cannotErase.URL, "S3_CREDENTIALS=keys",
		"S3_ACCESS_KEY="+bucket.Config.AccessKey, "S3_SECRET_KEY="+bucket.Config.SecretKey,
		"PUBLIC_URL="+nothing, "SMTP_OAUTH_CLIENT_SECRET="+wrong, "OIDC_CLIENT_SECRET="+wrong, "DOCUMENSO_TOKEN="+wrong,
		"SEAL_PASSWORD="+wrong, "TIMESTAMP_URL="+nothing+"/?key="+wrong,
	).expectFindings("FAIL|settings|COUNTERSIGN_CORS_ORIGINS", "FAIL|master key|COUNTERSIGN_MASTER_KEY",
		"FAIL|files|erasing would never finish", "FAIL|public URL|COUNTERSIGN_PUBLIC_URL", "FAIL|mail|invalid_client",
		"FAIL|identity|COUNTERSIGN_OIDC_CLIENT_SECRET", "FAIL|Documenso|COUNTERSIGN_DOCUMENSO_TOKEN",
		"FAIL|seal|COUNTERSIGN_SEAL_PASSWORD", "FAIL|time-stamps|COUNTERSIGN_TIMESTAMP_URL")
	if strings.Contains(report, wrong) {
		t.Errorf("the report shows a secret:\n%s", report)
	}

	smtp.RefuseWith(mailtest.MicrosoftSendAs)
	s.with("S3_PUBLIC_ENDPOINT="+nothing, "OIDC_ISSUER="+issuer.Issuer+"/", "DOCUMENSO_WEBHOOK_SECRET=").expectFindings(
		"FAIL|files|COUNTERSIGN_S3_PUBLIC_ENDPOINT", "FAIL|mail|COUNTERSIGN_MAIL_FROM",
		"FAIL|identity|COUNTERSIGN_OIDC_ISSUER", "warn|Documenso|COUNTERSIGN_DOCUMENSO_WEBHOOK_SECRET")
}

func TestTheDoctorLooksAtTheProxy(t *testing.T) {
	t.Parallel()
	var target atomic.Pointer[node]
	var dropsUpgrades atomic.Bool
	public := startServer(t, (&httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
		r.SetURL(&url.URL{Scheme: "http", Host: strings.TrimPrefix(target.Load().url, "http://")})
		r.SetXForwarded()
		if dropsUpgrades.Load() {
			r.Out.Header.Del("Upgrade")
		}
	}}).ServeHTTP)

	s := newInstallation(t, "DATABASE_URL="+startPostgres(t).url(), "PUBLIC_URL="+public)
	target.Store(s.serve())
	s.expectFindings("FAIL|public URL|COUNTERSIGN_TRUSTED_PROXIES")
	target.Store(s.with("TRUSTED_PROXIES=127.0.0.1").serve())
	s.expectFindings("ok|public URL|", "ok|files|erased")
	dropsUpgrades.Store(true)
	s.expectFindings("FAIL|public URL|upgrades")
	target.Store(newInstallation(t).serve())
	s.expectFindings("FAIL|public URL|another installation")
}

func TestTheDoctorChangesNothingAndFindsAPooler(t *testing.T) {
	t.Parallel()
	s := newInstallation(t, "LISTEN="+freeAddress(t))
	s.expectFindings("warn|database|there is none", "ok|files|can be made", "warn|public URL|", "off|mail|")

	database := startPostgres(t)
	pooler := database.startPooler()
	s.with("DATABASE_URL="+database.url()).expectFindings("warn|database|the database is empty", "ok|LISTEN|")
	s.with("DATABASE_URL=" + pooler).expectFindings("FAIL|database|COUNTERSIGN_DATABASE_DIRECT_URL")
	// Without named statements, as with a newer PgBouncer, only LISTEN shows it.
	deaf := s.with("DATABASE_URL=" + pooler + "&default_query_exec_mode=simple_protocol")
	deaf.expectFindings("FAIL|LISTEN|COUNTERSIGN_DATABASE_DIRECT_URL")

	s.with("DATABASE_URL="+database.url()).expectRefusal("the database is empty", "audit")
	if _, err := os.Stat(s.path("master.key")); err == nil {
		t.Error("a master key was made")
	}
}

func TestTheDoctorTriesTheOptionalPrograms(t *testing.T) {
	t.Parallel()
	s := newInstallation(t, "LISTEN="+freeAddress(t))
	s.expectFindings("off|Tesseract|", "off|Office|")
	s = s.with("TESSERACT=", "LIBREOFFICE=")
	s.expectFindings("ok|Tesseract|", "ok|Office|LibreOffice converted")

	missing := filepath.Join(t.TempDir(), "missing")
	s.with("TESSERACT="+missing, "LIBREOFFICE="+missing).
		expectFindings("FAIL|Tesseract|COUNTERSIGN_TESSERACT", "FAIL|Office|COUNTERSIGN_LIBREOFFICE")
	s.with("TESSERACT=false", "LIBREOFFICE=false").expectFindings("FAIL|Tesseract|", "FAIL|Office|did not convert")

	s.env = append(s.env, "PATH="+t.TempDir())
	s.expectFindings("off|Tesseract|not installed", "off|Office|not installed")
	gotenberg := startServer(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/forms/libreoffice/convert" {
			http.NotFound(w, r)
			return
		}
		_, _ = w.Write(samplefiles.PDF("Converted", "Text"))
	})
	s.with("GOTENBERG_URL=" + gotenberg).expectFindings("ok|Office|Gotenberg converted")
	s.with("GOTENBERG_URL=" + gotenberg + "/elsewhere").expectFindings("FAIL|Office|COUNTERSIGN_GOTENBERG_URL")
}
