package passkeys_test

import (
	"crypto/rand"
	"crypto/rsa"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
)

func TestAnEnrolmentIsListedLoggedAndMailed(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ana)

	const list = `query($id: ID) { passkeys(userId: $id) { id label host lastUsedAt } }`
	want := `[{"id": "` + passkey.ID + `", "label": "Phone", "host": "localhost", "lastUsedAt": null}]`
	Equal(t, f.ana.Must(list, nil).Get("passkeys"), want)
	Equal(t, f.Admin.Must(list, Vars{"id": f.ana.ID}).Get("passkeys"), want)
	f.ben.Fails(domain.Forbidden, list, Vars{"id": f.ana.ID})

	events := f.Admin.Must(`{ events(filter: {types: ["passkey.enrolled"]}) { nodes { actor { name } data } } }`, nil)
	Equal(t, events.Get(`events.nodes.#.[actor.name,data.passkeyId,data.method]`),
		`[["Ana", "`+passkey.ID+`", "EMAIL_LINK"]]`)

	// Changing the address at once does not keep the mail from its user.
	f.Admin.Must(updateUser, Input(Vars{"id": f.ana.ID, "email": "other@example.com"}))
	wantContains(t, f.mail("ana@example.com", "A passkey was added").Text, "/passkeys", "If it was not you")
	f.wantCleanAudit()
}

func TestOnlyOnesOwnFreshSignInEnrols(t *testing.T) {
	f := newFixture(t)
	d := f.ask()
	f.Admin.NewUser("Ben's partner", "member", Vars{"email": "ben@example.com"})
	for name, client := range map[string]*Client{
		"an administrator's token": f.ana,
		"the operator's token":     f.OperatorToken(f.ana),
		"a handed-out link":        f.Admin.OpenLink(f.Admin.NewLink(d, f.ana.ID).Code),
		"a link in person":         f.Admin.OpenLink(f.Admin.NewLink(d, f.ana.ID, Vars{"inPerson": true}).Code),
		"a mailed signing link":    f.Admin.OpenLink(CodeOf(f.mail("ana@example.com", "Roof").Links()[0])),
		"a service account":        f.Admin.NewUser("Billing", "member", Vars{"isService": true}),
		"a shared address":         f.SignedIn(f.ben),
		"a token made for oneself": f.SignedIn(f.Admin).NewToken(f.Admin.ID),
	} {
		t.Run(name, func(t *testing.T) {
			answer := f.NewPasskey(proof.ES256).Create(f.SignedIn(f.ana).In(t).Must(BeginEnrolment, nil).Get("result"))
			client.In(t).Fails(domain.Forbidden, BeginEnrolment, nil)
			client.In(t).Fails(domain.Forbidden, EnrolPasskey, Vars{"answer": answer})
		})
	}

	own := f.SignedIn(f.ana)
	answer := f.NewPasskey(proof.ES256).Create(own.Must(BeginEnrolment, nil).Get("result"))
	f.SignedIn(f.Admin).Fails(domain.InvalidInput, EnrolPasskey, Vars{"answer": answer})
	f.Advance(6 * time.Minute)
	own.Fails(domain.InvalidInput, EnrolPasskey, Vars{"answer": answer})
	f.Advance(10 * time.Minute)
	own.Fails(domain.Forbidden, BeginEnrolment, nil)
	Equal(t, own.Must(`{ passkeys { id } }`, nil), `{"passkeys": []}`)
}

func TestAnAdministratorGetsNoPasskeyByChangingAnAddress(t *testing.T) {
	f := newFixture(t)
	f.Admin.Must(updateUser, Input(Vars{"id": f.ana.ID, "email": "mallory@example.com"}))
	f.SignedIn(f.ana).Fails(domain.Forbidden, BeginEnrolment, nil)

	// After a week without protest it works, the proof says who changed the address, and putting that right ends it.
	f.Advance(8 * day)
	passkey := f.Enrol(f.ana)
	session := f.signIn(passkey)
	d := f.ask()
	signatureID := session.Sign(d, session.Touch(passkey, d))
	if e := f.verifyReceipt(signatureID).Passkey.Enrolment; e.AddressChangedByName != "Admin" || e.AddressConfirmed {
		t.Errorf("the enrolment is %+v", e)
	}

	f.Admin.Must(updateUser, Input(Vars{"id": f.ana.ID, "email": "ana@example.com"}))
	session.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
	f.Anonymous().Fails(domain.InvalidInput, SignInWithPasskey, f.Anonymous().SignInAnswer(passkey))
	Equal(t, f.SignedIn(f.ana).Version(d, `viewerSignature { viewerCanDispute }`),
		`{"viewerSignature": {"viewerCanDispute": true}}`)
}

func TestAConfirmedAddressEnrolsAtOnce(t *testing.T) {
	f := newFixture(t)
	f.Admin.Must(updateUser, Input(Vars{"id": f.ana.ID, "email": "new@example.com"}))
	code := CodeOf(f.mail("ana@example.com", "address").Links()[0])
	f.Anonymous().Must(`mutation($code: String!) { confirmAddressChange(code: $code) { email } }`, Vars{"code": code})
	f.signIn(f.Enrol(f.ana))
}

func TestABadCredentialIsNotEnrolled(t *testing.T) {
	f := newFixture(t)
	own := f.SignedIn(f.ana)
	passkey := f.NewPasskey(proof.ES256)
	challenge := own.Must(BeginEnrolment, nil).Get("result")
	refuse := func(code domain.ErrorCode, answer Vars) { own.Fails(code, EnrolPasskey, Vars{"answer": answer}) }

	for _, change := range misbehaviours {
		refuse(domain.InvalidInput, misbehaving(passkey, change).Create(challenge))
	}
	refuse(domain.InvalidInput, misbehaving(passkey, func(p *Passkey) { p.IsFramed = true }).Create(challenge))
	refuse(domain.InvalidInput, passkey.Get(challenge))
	refuse(domain.InvalidInput, passkey.Create(own.Must(BeginSignIn, nil).Get("result")))
	refuse(domain.InvalidInput, Vars{"ticket": challenge.Get("ticket").String(), "credential": Vars{"id": 1}})
	weakKey, err := rsa.GenerateKey(rand.Reader, 1024)
	if err != nil {
		t.Fatal(err)
	}
	refuse(domain.InvalidInput, misbehaving(passkey, func(p *Passkey) { p.Key = weakKey }).Create(challenge))

	own.Must(EnrolPasskey, Vars{"answer": passkey.Create(challenge)})
	refuse(domain.InvalidInput, f.NewPasskey(proof.ES256).Create(challenge))

	// Nor can someone in another organization take over the credential's id.
	stranger := f.SignedIn(f.NewOrganization("Next door"))
	taken := passkey.Create(stranger.Must(BeginEnrolment, nil).Get("result"))
	stranger.Fails(domain.Conflict, EnrolPasskey, Vars{"answer": taken})
}

func TestRemovingAPasskeyEndsItsSignInsAndKeepsItsSignatures(t *testing.T) {
	f := newFixture(t)
	lost := f.Enrol(f.ana)
	thief := f.signIn(lost)
	kept := f.NewPasskey(proof.ES256)
	thief.Enrol(kept)
	own := f.signIn(kept)
	d := f.ask()
	signatureID := own.Sign(d, own.Touch(lost, d))
	next := f.ask()
	pending := own.Touch(lost, next)

	f.ben.Fails(domain.NotFound, RemovePasskey, Vars{"id": lost.ID})
	f.Admin.Must(RemovePasskey, Vars{"id": lost.ID})
	own.Fails(domain.NotFound, RemovePasskey, Vars{"id": lost.ID})
	thief.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
	own.Fails(domain.InvalidInput, SignDocument, next.Signing(pending))
	Equal(t, own.Must(`{ passkeys { id } }`, nil).Get("passkeys.#.id"), `["`+kept.ID+`"]`)
	wantContains(t, f.mail("ana@example.com", "A passkey was removed").Text, "Admin removed one of your passkeys")

	f.Admin.Must(updateUser, Input(Vars{"id": f.ana.ID, "isActive": false}))
	f.Admin.Must(updateUser, Input(Vars{"id": f.ana.ID, "isActive": true}))
	f.Anonymous().Fails(domain.InvalidInput, SignInWithPasskey, f.Anonymous().SignInAnswer(kept))
	f.verifyReceipt(signatureID)
	f.wantCleanAudit()
}

func TestUnlinkingAnIdentityEndsThePasskeysThatMayRestOnIt(t *testing.T) {
	f := newFixture(t)
	const issuer = "https://idp.example.org"
	f.tamper(`insert into identities (organization_id, user_id, issuer, subject) values ($1, $2, $3, 'ana')`,
		f.ana.OrganizationID, f.ana.ID, issuer)
	byMail := f.Enrol(f.ana)
	byProvider := f.NewPasskey(proof.ES256)
	f.SignedInBy(f.ana, domain.IdentityProvider).Enrol(byProvider)
	f.signIn(byProvider).Enrol(f.NewPasskey(proof.ES256))

	f.Admin.Must(`mutation($id: ID!, $issuer: String!) { unlinkIdentity(userId: $id, issuer: $issuer) { __typename } }`,
		Vars{"id": f.ana.ID, "issuer": issuer})
	Equal(t, f.ana.Must(`{ passkeys { id } }`, nil).Get("passkeys.#.id"), `["`+byMail.ID+`"]`)
}
