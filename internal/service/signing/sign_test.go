package signing_test

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

const iPhone = "Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) " +
	"Version/17.4 Mobile/15E148 Safari/604.1"

func TestASignatureKeepsItsWholeRecord(t *testing.T) {
	t.Parallel()
	n := Start(t)
	hanako := n.Admin.NewUser("佐藤花子", "guest")
	drawer := members(n, 1)[0]
	unit := n.Admin.NewUnit("1A")
	n.Admin.SetMembership(unit, hanako, "OCCUPANT")
	d := newRequest(n, named(hanako, drawer))
	hanako.Header = http.Header{"User-Agent": {iPhone}, "X-Forwarded-For": {"203.0.113.9"}}
	hanako.Version(d, `file { checksum }`)
	n.Advance(day)
	id := hanako.Sign(d, Vars{
		"type": "TYPE", "data": "佐藤花子", "consentCheckboxId": "agree", "unitId": unit,
		"device":   Vars{"screenResolution": "390x844", "os": "Mine"},
		"location": Vars{"latitude": 35.6762, "longitude": -0.0000001, "accuracyMeters": 12},
	})
	n.Admin.Must(updateUser, Input(Vars{"id": hanako.ID, "name": "Renamed"}))

	Equal(t, signature(hanako, id, `checksum signerName signer { name } units { name } method type data signedOn recordedBy { id } scan { id }
		authentication verifiedEmail tokenIssuedBy { name } ipAddress userAgent
		device { type browser os screenResolution id model }
		location { latitude longitude accuracyMeters } consentText consentCheckboxId verification { problems }`), `{
		"checksum": "`+d.Checksum+`", "signerName": "佐藤花子", "signer": {"name": "Renamed"}, "units": [{"name": "1A"}], "method": "IN_APP",
		"type": "TYPE", "data": "佐藤花子", "signedOn": null, "recordedBy": null, "scan": null,
		"authentication": "ISSUED_TOKEN",
		"verifiedEmail": null, "tokenIssuedBy": {"name": "Admin"}, "ipAddress": "127.0.0.1", "userAgent": "`+iPhone+`",
		"device": {"type": "MOBILE", "browser": "Safari", "os": "Mine", "screenResolution": "390x844",
			"id": null, "model": null},
		"location": {"latitude": 35.6762, "longitude": -0.0000001, "accuracyMeters": 12},
		"consentText": "I agree.", "consentCheckboxId": "agree", "verification": {"problems": []}}`)
	printed := signature(hanako, id, `signedAt hash`)
	signedAt := printed.Get("signedAt").String()
	if signedAt[:10] != n.Day(0) {
		t.Errorf("signed on %s, and dated %s", n.Day(0), signedAt)
	}
	Equal(t, printed.Get("hash"), fmt.Sprintf(`"%x"`, sha256.Sum256([]byte(d.Checksum+hanako.ID+signedAt+"127.0.0.1"))))

	drawing := base64.StdEncoding.EncodeToString(samplefiles.PNG(200, 80))
	id = drawer.Sign(d, Vars{"type": "DRAW", "data": "data:image/png;base64," + drawing})
	Equal(t, signature(drawer, id, `type data units { id } location { latitude }`), `{"type": "DRAW", "data": "`+drawing+`", "units": [], "location": null}`)
}

func TestForwardedForIsBelievedOnlyFromTrustedProxies(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.TrustedProxies = []string{"127.0.0.1", "10.0.0.0/8"} })
	for forwardedFor, want := range map[string]string{
		"203.0.113.9, 10.1.2.3":               "203.0.113.9",
		"198.51.100.1, 203.0.113.9, 10.1.2.3": "203.0.113.9",
		"[2001:db8::1]:4711":                  "2001:db8::1",
		"nonsense":                            "127.0.0.1",
	} {
		n.Admin.Header = http.Header{"X-Forwarded-For": {forwardedFor}}
		Equal(t, signature(n.Admin, n.Admin.Sign(newRequest(n, named(n.Admin))), `ipAddress`), `{"ipAddress": "`+want+`"}`)
	}
}

func TestADoubleClickGivesOneSignatureAndOneEvent(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := members(n, 1)[0]
	d := newRequest(n, named(ana))
	clients := []*Client{ana, ana.On(n.StartAnother())}
	answers := make([]Response, 8)
	var clicks sync.WaitGroup
	for i := range answers {
		clicks.Go(func() { answers[i] = clients[i%2].Do(SignDocument, d.Signing()) })
	}
	clicks.Wait()
	first := ana.Must(SignDocument, d.Signing())
	for _, answer := range answers {
		Equal(t, answer.Get("data"), first.Raw)
	}
	expectProgress(n, d, "SIGNED", 1, 0, 1)
	Equal(t, events(n.Admin, d, "signature.captured").Get("#"), `1`)
	Equal(t, events(n.Admin, d, "signing.status_changed").Get("#.data.status"), `["PENDING_SIGNING", "SIGNED"]`)
}

func TestADeadlineEndsAtTheOrganizationsMidnight(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin = n.Admin.NewToken(n.Admin.ID)
	m := members(n, 3)
	setZone := func(zone string) {
		n.Admin.Must(`mutation($zone: String) { updateOrganization(input: {timeZone: $zone}) { organization { id } } }`, Vars{"zone": zone})
	}
	setZone("America/Los_Angeles")
	d := newRequest(n, named(m...), Vars{"deadline": "2090-01-10"})
	n.App.Clock.Set(time.Date(2090, 1, 11, 7, 50, 0, 0, time.UTC))
	id := m[0].Sign(d)
	before := signature(m[0], id, `signedAt hash verification { isValid }`)
	Equal(t, before.Get("verification"), `{"isValid": true}`)

	n.Advance(10 * time.Minute)
	m[1].Fails(domain.DeadlinePassed, SignDocument, d.Signing())
	Equal(t, m[1].Must(`{ pendingSignatures { totalCount } }`, nil), `{"pendingSignatures": {"totalCount": 0}}`)
	n.Admin.Must(setDeadline, versionVars(d, Vars{"day": "2090-01-11"}))
	m[1].Sign(d)

	// Neither the organization's zone nor the database's moves what has been recorded.
	setZone("Asia/Tokyo")
	_, err := n.Superuser().Exec(t.Context(), `do $$ begin execute format('alter database %I set timezone = ''Pacific/Chatham''', current_database()); end $$`)
	if err != nil {
		t.Fatal(err)
	}
	elsewhere := m[0].On(n.StartAnother())
	Equal(t, signature(elsewhere, id, `signedAt hash verification { isValid }`), before.Raw)
	Equal(t, elsewhere.Document(d, `signatureDeadline`), `{"signatureDeadline": "2090-01-11"}`)

	n.Advance(30 * day)
	n.Admin.Must(setDeadline, versionVars(d))
	m[2].Sign(d)
	expectProgress(n, d, "SIGNED", 3, 0, 3)
}

func TestARequestCanNeedAVerifiedIdentity(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	n.Admin.NewUser("Partner", "member", Vars{"email": address(1)})
	d := newRequest(n, named(m...), Vars{"requireVerifiedIdentity": true})
	expectRefusals(t, n, SignDocument, []refusal{
		{"an issued token", m[0], domain.Forbidden, d.Signing()},
		{"a shared address", byLink(n, m[1], address(1)), domain.Forbidden, d.Signing()},
	})
	verified := byLink(n, m[0], address(0))
	for session, count := range map[*Client]string{m[0]: "0", verified: "1"} {
		Equal(t, session.Must(`{ pendingSignatures { totalCount } }`, nil).Get("pendingSignatures.totalCount"), count)
	}
	Equal(t, signature(m[0], verified.Sign(d), `authentication verifiedEmail tokenIssuedBy { id }`),
		`{"authentication": "EMAIL_LINK", "verifiedEmail": "member0@example.com", "tokenIssuedBy": null}`)
}

func TestAPDFWithAPasswordCanBeSigned(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Payslip", Vars{"uploadId": n.Admin.Upload("payslip.pdf", samplefiles.PasswordPDF())})
	n.Admin.Ask(d, named(n.Admin))
	Equal(t, signature(n.Admin, n.Admin.Sign(d), `checksum verification { isValid }`),
		`{"checksum": "`+d.Checksum+`", "verification": {"isValid": true}}`)
	expectProgress(n, d, "SIGNED", 1, 0, 1)
}

func TestPaperOnAnUnsignedVersion(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	d := n.Admin.Publish("Lease")
	scan := samplefiles.PNG(300, 400)
	entry := paperInput(n, d, m[0], Vars{"uploadId": n.Admin.Upload("scan.png", scan), "signedOn": n.Day(-3)})
	first := n.Admin.Must(recordPaper, entry)
	Equal(t, n.Admin.Must(recordPaper, entry), first.Raw)
	id := first.Get("recordPaperSignature.signature.id").String()

	Equal(t, events(n.Admin, d, "signing.status_changed").Get("#.data.status"), `["PENDING_SIGNING", "SIGNED"]`)
	Equal(t, m[0].Version(d, `signingMethod signingRequest { id }`), `{"signingMethod": "MANUAL_PAPER", "signingRequest": null}`)
	Equal(t, signature(m[0], id, `method type signedOn recordedBy { name } scan { id } authentication ipAddress userAgent consentText verification { isValid }`),
		`{"method": "MANUAL_PAPER", "type": null, "signedOn": "`+n.Day(-3)+`", "recordedBy": {"name": "Admin"}, "scan": null,
		"authentication": null,
		"ipAddress": null, "userAgent": null, "consentText": "", "verification": {"isValid": true}}`)
	managed := signature(n.Admin, id, `signedAt hash scan { id download { url } }`)
	expectNode(n.Admin, managed.Get("scan.id").String(), true)
	expectNode(m[0], managed.Get("scan.id").String(), false)
	Equal(t, managed.Get("hash"), fmt.Sprintf(`"%x"`, sha256.Sum256([]byte(d.Checksum+m[0].ID+managed.Get("signedAt").String()))))
	if string(download(t, managed.Get("scan.download.url"))) != string(scan) {
		t.Error("the scan came back changed")
	}
	n.Admin.Must(recordPaper, paperInput(n, d, m[1]))
	expectProgress(n, d, "SIGNED", 2, 0, 2)
}

func TestPaperCountsInARequestByTheDayOnIt(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	d := newRequest(n, named(m...), Vars{"deadline": n.Day(0)})
	inApp := m[0].Sign(d)
	n.Advance(3 * day)
	Equal(t, n.Admin.Must(recordPaper, paperInput(n, d, m[0])).Get("recordPaperSignature.signature.id"), `"`+inApp+`"`)
	n.Admin.Must(recordPaper, paperInput(n, d, m[1], Vars{"signedOn": n.Day(-3)}))
	expectProgress(n, d, "SIGNED", 2, 0, 2)
	Equal(t, m[1].Version(d, `signingMethod viewerSignature { method consentText }`),
		`{"signingMethod": "IN_APP", "viewerSignature": {"method": "MANUAL_PAPER", "consentText": "I agree."}}`)
}
