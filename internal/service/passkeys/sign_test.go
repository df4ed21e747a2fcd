package passkeys_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/passkeys"
)

var (
	withFields = Vars{"fields": []Vars{
		{"name": "iban", "type": "TEXT"},
		{"name": "rent", "type": "TEXT", "presetValue": "900"},
	}}
	withQuestion = Vars{"questions": []Vars{Question("Mend the roof?", Majority("HEADS", "ALL", 1, 2))}}
)

func iban(value string) Vars { return Vars{"values": []Vars{{"name": "iban", "value": value}}} }

func TestAPasskeySignsTheValuesAndTheVotes(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ana)
	d := f.ask(withFields, withQuestion)
	typed := Vars{"type": "TYPE", "data": "Ana"}
	f.ana.Fails(domain.InvalidInput, BeginSignature, d.Signing(iban("ES12")))
	touch := f.ana.Touch(passkey, d, iban("ES12"), Votes("FOR"), typed)
	Equal(t, f.ana.Version(d, `viewerHasPasskey viewerSignature { id }`),
		`{"viewerHasPasskey": true, "viewerSignature": null}`)

	twin := f.ask(withFields, withQuestion)
	for _, change := range []Vars{iban("ES99"), Votes("AGAINST"), {"data": "Ben"}, {"versionId": twin.VersionID}} {
		f.ana.Fails(domain.Conflict, SignDocument, d.Signing(iban("ES12"), Votes("FOR"), typed, touch, change))
	}

	// The refusals have not spent the challenge, any node takes it, and sending it again gives the same signature.
	id := f.ana.On(f.StartAnother()).Sign(d, iban("ES12"), Votes("FOR"), typed, touch)
	if again := f.ana.Sign(d, iban("ES12"), Votes("FOR"), typed, touch); again != id {
		t.Errorf("there is a second signature, %s", again)
	}
	f.ana.Fails(domain.Conflict, BeginSignature, d.Signing(iban("ES12"), Votes("FOR")))
	if record := f.verifyReceipt(id); record.ValuesSHA256 == "" || record.Votes[0].Choice != "FOR" {
		t.Errorf("the record is %+v", record)
	}
	Equal(t, f.signature(id, `passkeyId authentication verification { isValid }`),
		`{"passkeyId": "`+passkey.ID+`", "authentication": "ISSUED_TOKEN", "verification": {"isValid": true}}`)
	logged := f.signature(id, `proof { checkpoint enrolment { record checkpoint } }`).Get("proof")
	Equal(t, logged.Get("enrolment.checkpoint"), logged.Get("checkpoint").Raw)
	wantContains(t, logged.Get("enrolment.record").String(), passkey.PublicKey())

	// It is optional.
	f.Enrol(f.ben)
	if record := f.verifyReceipt(f.ben.Sign(d, iban("ES34"), Votes("FOR"))); record.Passkey != nil {
		t.Errorf("the record is %+v", record)
	}
	f.wantCleanAudit()
}

func TestABadAnswerSignsNothing(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ana)
	d := f.ask()
	f.ben.Fails(domain.Forbidden, BeginSignature, d.Signing())
	for _, change := range misbehaviours {
		f.ana.Fails(domain.InvalidInput, SignDocument, d.Signing(f.ana.Touch(misbehaving(passkey, change), d)))
	}
	f.ana.Fails(domain.InvalidInput, SignDocument, d.Signing(f.ana.Touch(f.Enrol(f.ben), d)))
	f.ben.Fails(domain.InvalidInput, SignDocument, d.Signing(f.ana.Touch(passkey, d)))
	padded := misbehaving(passkey, func(p *Passkey) {
		p.EditClientData = func(text string) string { return text + strings.Repeat(" ", 5000) }
	})
	f.ana.Fails(domain.InvalidInput, SignDocument, d.Signing(f.ana.Touch(padded, d)))

	late := f.ana.Touch(passkey, d)
	f.Advance(passkeys.ChallengeLifetime)
	f.ana.Fails(domain.InvalidInput, SignDocument, d.Signing(late))
	Equal(t, f.Admin.Version(d, `signingProgress { signed }`), `{"signingProgress": {"signed": 0}}`)
}

func TestAHolderSignsByProxyWithTheirOwnPasskeyOnce(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ben)
	byProxy := Vars{"proxyId": f.ana.Appoint(f.ben)}
	d := f.ask()
	touch := f.ben.Touch(passkey, d, byProxy)
	f.ben.Fails(domain.Conflict, SignDocument, d.Signing(touch))
	f.ben.Fails(domain.Conflict, SignDocument, d.Signing(f.ben.Touch(passkey, d), byProxy))

	record := f.verifyReceipt(f.ben.Sign(d, byProxy, touch))
	if record.SignerName != "Ana" || record.Passkey.Enrolment.UserName != "Ben" {
		t.Errorf("the record is %+v", record)
	}
	f.wantCleanAudit()
}

// A disputed signature may be given again, which is the one time that an old answer could make a new signature.
func TestAnAnswerCannotBeReplayedAfterADispute(t *testing.T) {
	f := newFixture(t)
	f.Admin.Must(updateUser, Input(Vars{"id": f.ana.ID, "email": "new@example.com"}))
	f.Advance(8 * day)
	passkey := f.Enrol(f.ana)
	d := f.ask()
	touch := f.ana.Touch(passkey, d)
	f.ana.Must(`mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "Not mine") { __typename } }`,
		Vars{"id": f.ana.Sign(d, touch)})
	f.ana.On(f.StartAnother()).Fails(domain.InvalidInput, SignDocument, d.Signing(touch))
}

// Attempts that arrive together share a transaction, in which a refused one must cost the others nothing.
func TestAnAssemblySignsWithPasskeysAtOnce(t *testing.T) {
	f := newFixture(t)
	devices := map[*Client]*Passkey{}
	var signers []Vars
	for i := range 8 {
		user := f.Admin.NewUser("Owner", "member", Vars{"email": fmt.Sprintf("owner%d@example.com", i)})
		devices[user] = f.Enrol(user)
		signers = append(signers, Vars{"userId": user.ID})
	}
	d := f.Admin.Publish("Assembly")
	f.Admin.Ask(d, signers, demanding, withQuestion)
	touches := map[*Client]Vars{}
	for user, passkey := range devices {
		touches[user] = user.Touch(passkey, d, Votes("FOR"))
	}

	var group sync.WaitGroup
	for user, touch := range touches {
		group.Go(func() {
			for _, step := range []struct {
				choice string
				want   domain.ErrorCode
			}{{"AGAINST", domain.Conflict}, {"FOR", ""}} {
				if response := user.Do(SignDocument, d.Signing(Votes(step.choice), touch)); response.Code() != step.want {
					t.Errorf("%s gave %s", step.choice, response.Body)
				}
			}
		})
	}
	group.Wait()
	Equal(t, f.Admin.Version(d, `signingStatus signingProgress { signed }`),
		`{"signingStatus": "SIGNED", "signingProgress": {"signed": 8}}`)
	f.wantCleanAudit()
}

func TestASignatureWithoutAPasskeyRunsNoStatementAboutThem(t *testing.T) {
	var mu sync.Mutex
	var statements []string
	f := newFixture(t, func(c *Config) {
		c.Options.Observer = func(_ context.Context, names []string) func(error) {
			mu.Lock()
			defer mu.Unlock()
			statements = append(statements, names...)
			return func(error) {}
		}
	})
	passkey := f.Enrol(f.ana)
	f.Enrol(f.ben)
	d := f.ask()
	aboutPasskeys := func(work func()) []string {
		mu.Lock()
		statements = nil
		mu.Unlock()
		work()
		mu.Lock()
		defer mu.Unlock()
		return slices.DeleteFunc(statements, func(name string) bool {
			return !strings.Contains(name, "Passkey") && !strings.Contains(name, "Enrolment")
		})
	}

	if got := aboutPasskeys(func() { f.verifyReceipt(f.ben.Sign(d)) }); len(got) > 0 {
		t.Errorf("without a passkey: %v", got)
	}
	touch := f.ana.Touch(passkey, d)
	got := aboutPasskeys(func() { f.ana.Sign(d, touch) })
	if !slices.Equal(got, []string{"LockPasskey", "SpendPasskeyChallenge", "TouchPasskey"}) {
		t.Errorf("with a passkey: %v", got)
	}
}
