package passkeys_test

import (
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/passkeys"
)

func TestEachKindOfPasskeySignsInAndSigns(t *testing.T) {
	f := newFixture(t)
	for _, algorithm := range []proof.Algorithm{proof.ES256, proof.EdDSA, proof.RS256} {
		passkey := f.NewPasskey(algorithm)
		f.SignedIn(f.ana).Enrol(passkey)
		session := f.signIn(passkey)
		Equal(t, session.Must(`{ authentication viewer { name } }`, nil),
			`{"authentication": "PASSKEY", "viewer": {"name": "Ana"}}`)

		d := f.ask(Vars{"requireVerifiedIdentity": true})
		record := f.verifyReceipt(session.Sign(d, session.Touch(passkey, d)))
		if e := record.Passkey.Enrolment; e.Algorithm != algorithm || e.PasskeyID != passkey.ID {
			t.Errorf("the enrolment is %+v", e)
		}
	}
	f.wantCleanAudit()
}

func TestABadAnswerSignsNobodyIn(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ana)
	anyone := f.Anonymous()
	refuse := func(p *Passkey) { anyone.Fails(domain.InvalidInput, SignInWithPasskey, anyone.SignInAnswer(p)) }

	for _, change := range misbehaviours {
		refuse(misbehaving(passkey, change))
	}
	refuse(misbehaving(passkey, func(p *Passkey) { p.IsFramed = true }))
	refuse(misbehaving(passkey, func(p *Passkey) { p.Key = f.NewPasskey(proof.ES256).Key }))
	refuse(f.NewPasskey(proof.ES256))

	// Neither a signature's answer nor an old answer with a new ticket will do.
	signing := f.ana.Touch(passkey, f.ask())["passkey"].(Vars)
	anyone.Fails(domain.InvalidInput, SignInWithPasskey, Vars{"answer": signing})
	signing["ticket"] = anyone.Must(BeginSignIn, nil).Get("result.ticket").String()
	anyone.Fails(domain.Conflict, SignInWithPasskey, Vars{"answer": signing})

	late := anyone.SignInAnswer(passkey)
	f.Advance(passkeys.ChallengeLifetime)
	anyone.Fails(domain.InvalidInput, SignInWithPasskey, late)

	// A copy of a passkey that counts falls behind it.
	passkey.Counter = 1
	copied := misbehaving(passkey, func(*Passkey) {})
	f.signIn(passkey)
	refuse(copied)
}

func TestAChallengeWorksOnceAcrossNodes(t *testing.T) {
	f := newFixture(t)
	nodes := []*Node{f.Node, f.StartAnother()}
	answer := f.Anonymous().SignInAnswer(f.Enrol(f.ana))

	var successes atomic.Int32
	var group sync.WaitGroup
	for i := range 8 {
		group.Go(func() {
			switch response := nodes[i%2].Anonymous().Do(SignInWithPasskey, answer); response.Code() {
			case "":
				successes.Add(1)
			case domain.InvalidInput:
			default:
				t.Errorf("got %s", response.Body)
			}
		})
	}
	group.Wait()
	if successes.Load() != 1 {
		t.Errorf("one answer signed in %d times", successes.Load())
	}

	// It is forgotten only once it has expired.
	for _, wait := range []time.Duration{0, 2 * time.Hour} {
		f.Advance(wait)
		if err := f.App.Delivery.Sweep(t.Context()); err != nil {
			t.Fatal(err)
		}
		nodes[1].Anonymous().Fails(domain.InvalidInput, SignInWithPasskey, answer)
	}
	var left int
	err := f.Superuser().QueryRow(t.Context(), `select count(*) from spent_passkey_challenges`).Scan(&left)
	if err != nil || left != 0 {
		t.Errorf("%d challenges are left: %v", left, err)
	}
}

func TestSiteOf(t *testing.T) {
	for publicURL, want := range map[string]passkeys.Site{
		"https://Sign.Example.org":          {Host: "sign.example.org", Origin: "https://sign.example.org"},
		"https://sign.example.org:443/docs": {Host: "sign.example.org", Origin: "https://sign.example.org"},
		"https://españa.example:8443":       {Host: "xn--espaa-rta.example", Origin: "https://xn--espaa-rta.example:8443"},
		"http://localhost:8080":             {Host: "localhost", Origin: "http://localhost:8080"},
		"http://sign.example.org":           {},
		"https://192.0.2.1":                 {},
		"http://127.0.0.1:8080":             {},
		"https://[2001:db8::1]":             {},
		"":                                  {},
	} {
		if got := passkeys.SiteOf(publicURL); got != want {
			t.Errorf("%q gives %+v", publicURL, got)
		}
	}
}

func TestThereAreNoPasskeysAtAnIPAddress(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Roof")
	Equal(t, n.Anonymous().Must(`{ server { passkeyHost } }`, nil), `{"server": {"passkeyHost": null}}`)
	n.SignedIn(n.Admin).Fails(domain.InvalidTransition, BeginEnrolment, nil)
	n.Anonymous().Fails(domain.InvalidTransition, BeginSignIn, nil)
	n.Admin.Fails(domain.InvalidTransition, RequestSignatures,
		Input(Vars{"versionId": d.VersionID, "signers": []Vars{{"userId": n.Admin.ID}}, "consentText": Consent}, demanding))
}

func TestANewHostNameStrandsPasskeysAndKeepsTheirReceipts(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ana)
	signed := f.ask()
	signatureID := f.ana.Sign(signed, f.ana.Touch(passkey, signed))
	d := f.ask(demanding)

	f.Config.PublicURL = "https://sign.example.org"
	moved := f.StartAnother()
	ana := f.ana.On(moved)
	Equal(t, ana.Must(`{ server { passkeyHost } passkeys { host } }`, nil),
		`{"server": {"passkeyHost": "sign.example.org"}, "passkeys": [{"host": "localhost"}]}`)
	Equal(t, ana.Version(d, `viewerHasPasskey`), `{"viewerHasPasskey": false}`)
	Equal(t, moved.Admin.Version(d, lacking).Get(lackingNames), `["Ana", "Ben"]`)
	ana.Fails(domain.Forbidden, BeginSignature, d.Signing())
	ana.Fails(domain.Forbidden, SignDocument, d.Signing())
	ana.Fails(domain.InvalidInput, SignInWithPasskey, ana.SignInAnswer(passkey))
	Equal(t, ana.Version(signed, `viewerSignature { id verification { isValid } }`).Get("viewerSignature"),
		`{"id": "`+signatureID+`", "verification": {"isValid": true}}`)
}

func TestTheDoctorSaysWhetherPasskeysWork(t *testing.T) {
	f := newFixture(t)
	examine := func(publicURL string) string {
		doctor := &app.Doctor{Settings: f.Config.Settings, HTTP: f.Config.HTTPSettings, Logger: f.Config.Options.Logger}
		doctor.Settings.PublicURL = publicURL
		findings := map[string]app.Finding{}
		// Its error only says that some check failed, and the others are not the subject here.
		_ = doctor.Run(t.Context(), func(subject string, found app.Finding) { findings[subject] = found })
		return fmt.Sprint(findings["passkeys"])
	}

	wantContains(t, examine(f.URL), "off", "COUNTERSIGN_PUBLIC_URL")
	f.Enrol(f.ana)
	wantContains(t, examine(f.Config.PublicURL), "ok they are bound to localhost")
	wantContains(t, examine(f.URL), "warn", "1 at localhost")
}
