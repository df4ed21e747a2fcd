package e2e_test

import (
	"encoding/base64"
	"encoding/hex"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/localpg"
)

func TestSettingsComeFromTheEnvironment(t *testing.T) {
	t.Parallel()
	// These addresses are only compared, and never called.
	const public, first, second = "https://sign.example.com", "https://a.example.com", "https://b.example.com"
	smtp := mailtest.Start(t)
	issuer := httptest.NewServer(http.NotFoundHandler())
	t.Cleanup(issuer.Close)
	s := newInstallation(t,
		"PUBLIC_URL="+public+"/",
		"CORS_ORIGINS="+first+", "+second,
		"TRUSTED_PROXIES=192.0.2.0/24,127.0.0.1",
		"SMTP_URL="+smtp.URL,
		"MAIL_FROM=board@example.com",
		"OIDC_ISSUER="+issuer.URL,
		"OIDC_CLIENT_ID=console",
	)

	n := s.serve()
	admin := s.newOrganization(n)
	admin.Header = http.Header{"X-Forwarded-For": {"198.51.100.7, 192.0.2.1"}}
	id, upload := admin.StartUpload("minutes.txt")
	Fetch(http.MethodPut, n.link(upload), []byte("Minutes"), nil)
	d := admin.Publish("Minutes", Vars{"uploadId": id})
	admin.Ask(d, []Vars{{"userId": admin.ID}})
	admin.Sign(d)
	admin.Must(`mutation { requestSignInLink(email: "ana@example.com") { __typename } }`, nil)
	mail := smtp.Wait(t, func(m mailtest.Message) bool { return len(m.Links()) > 0 })

	answer := admin.Must(`{ server { identityProviderUrl }
		signatures { nodes { ipAddress receipt { url } certificate { url } } } }`, nil)
	signature := answer.Get("signatures.nodes.0")
	urls := append(mail.Links(),
		upload,
		admin.Version(d, `file { download { url } }`).Get("file.download.url").Str,
		signature.Get("receipt.url").Str,
		signature.Get("certificate.url").Str,
		answer.Get("server.identityProviderUrl").Str,
	)
	for _, url := range urls {
		if !strings.HasPrefix(url, public+"/") || strings.HasPrefix(url, public+"//") {
			t.Errorf("this is not under the public URL: %q", url)
		}
	}
	Equal(t, signature.Get("ipAddress"), `"198.51.100.7"`)
	if from := mail.Header.Get("From"); !strings.Contains(from, "<board@example.com>") {
		t.Errorf("the mail is from %s", from)
	}
	for origin, want := range map[string]string{first: first, second: second, "https://c.example.com": ""} {
		preflight := Fetch(http.MethodOptions, n.url+"/graphql", nil, http.Header{"Origin": {origin}})
		if got := preflight.Header.Get("Access-Control-Allow-Origin"); got != want {
			t.Errorf("%s is answered with %q", origin, got)
		}
	}
	if log := n.log(); strings.Contains(log, "metrics are on") || strings.Contains(log, "COUNTERSIGN_PUBLIC_URL") {
		t.Errorf("the log says: %s", log)
	}
}

func TestSuspiciousSettingsAreLogged(t *testing.T) {
	t.Parallel()
	newInstallation(t, "PUBLIC_URL=https://example.com/sign").serve().awaitLine(`(COUNTERSIGN_PUBLIC_URL has a path)`)
}

func TestTheMasterKeyIsNotInTheDatabase(t *testing.T) {
	t.Parallel()
	database := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+database.url())
	admin := s.newOrganization(s.serve())
	publishText(admin, "Bylaws")

	programs, err := localpg.FindBinaries(t.Context())
	check(t, err)
	dump, err := exec.Command(filepath.Join(programs, "pg_dump"), database.url()).Output()
	check(t, err)
	text := strings.TrimSpace(string(readFile(t, s.path("master.key"))))
	key, err := base64.StdEncoding.DecodeString(text)
	check(t, err)
	for form, isThere := range map[string]bool{
		admin.ID:                         true,
		text:                             false,
		hex.EncodeToString(key):          false,
		hex.EncodeToString([]byte(text)): false,
	} {
		if strings.Contains(string(dump), form) != isThere {
			t.Errorf("whether the dump holds %s must be %v", form, isThere)
		}
	}
}

func TestTheServersTimeZoneChangesNothing(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	west := s.inZone("Pacific/Pago_Pago")
	east := s.inZone("Pacific/Chatham")
	n := west.serve()
	admin := west.newOrganization(n)
	d := admin.Publish("Lease", Vars{"uploadId": admin.Upload("lease.txt", []byte("Lease")), "expiresOn": "2199-12-31"})
	admin.Ask(d, []Vars{{"userId": admin.ID}}, Vars{"deadline": "2199-01-01"})
	admin.Sign(d)
	const query = `{ documents { nodes { createdAt currentVersion { expiresOn signedAt signingRequest { deadline } } } }
		signatures { nodes { signedAt hash verification { isValid } } } }`
	before := admin.Must(query, nil)
	Equal(t, before.Get("documents.nodes.0.currentVersion.[expiresOn,signingRequest.deadline]"),
		`["2199-12-31", "2199-01-01"]`)
	Equal(t, before.Get("signatures.nodes.#.verification.isValid"), `[true]`)
	n.stop()

	Equal(t, east.serve().as(admin).Must(query, nil), before.Raw)
	east.run("audit")
}
