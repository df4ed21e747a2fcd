package delivery_test

import (
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

const confirmAddress = `mutation($code: String!) { confirmAddressChange(code: $code) { email } }`

func codeVars(m mailtest.Message) Vars {
	_, code, _ := strings.Cut(m.Links()[0], "#code=")
	return Vars{"code": code}
}

// signInByMail follows a sign-in link as the reader of a mailbox would.
func (f *fixture) signInByMail(name string) *Client {
	f.T.Helper()
	f.Anonymous().Must(requestLink, Vars{"email": name + "@example.com"})
	mail := f.expectMail(name + ": Sign in to " + f.organizationName())[0]
	session := f.Anonymous()
	session.Token = session.Must(`mutation($code: String!) { signIn(code: $code) { secret } }`, codeVars(mail)).Get("signIn.secret").String()
	return session
}

func (f *fixture) organizationName() string {
	return f.Admin.Must(`{ organization { name } }`, nil).Get("organization.name").String()
}

func TestTheOldAddressIsToldAndCanConfirmTheNew(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	changed := ": Your e-mail address at " + f.organizationName() + " was changed"
	ana := f.newUser("Ana", "member")
	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, asSigners(ana), Vars{"requireVerifiedIdentity": true})
	f.expectMail("ana: Please sign: Minutes")

	// Both changes come before any mail is sent. The second cannot be confirmed on the strength of the first.
	f.Admin.Must(updateUser, Input(Vars{"id": ana.ID, "email": "between@example.com"}))
	f.Admin.Must(updateUser, Input(Vars{"id": ana.ID, "email": "new@example.com"}))
	mails := f.expectMail("ana"+changed, "between"+changed, "new: Please sign: Minutes")
	expectPhrases(t, mails[0], "Admin changed the address of your account to between@example.com.")
	session := f.signInByMail("new")
	Equal(t, f.Anonymous().Must(confirmAddress, codeVars(mails[1])), `{"confirmAddressChange": {"email": "new@example.com"}}`)
	session.Fails(domain.Forbidden, SignDocument, d.Signing())

	f.Anonymous().Fails(domain.Unauthenticated, confirmAddress, Vars{"code": "wrong"})
	f.Anonymous().Must(confirmAddress, codeVars(mails[0]))
	f.Anonymous().Must(confirmAddress, codeVars(mails[0]))
	session.Sign(d)
	Equal(t, session.Version(d, `viewerSignature { viewerCanDispute addressChange { isConfirmed } }`),
		`{"viewerSignature": {"viewerCanDispute": false, "addressChange": {"isConfirmed": true}}}`)

	f.Advance(31 * day)
	f.Anonymous().Fails(domain.Unauthenticated, confirmAddress, codeVars(mails[0]))
	if strings.Contains(f.Logs(), codeVars(mails[0])["code"].(string)) {
		t.Error("the log holds a code")
	}
}

func TestASharedAddressCannotConfirmAndIsToldWhyItSeesLess(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	f.newUser("Ana", "member")
	twin := f.newUser("Ana", "member")
	f.Anonymous().Must(requestLink, Vars{"email": "ana@example.com"})
	expectPhrases(t, f.expectMail("ana: Sign in to " + f.organizationName())[0], "More than one account has this address")

	f.Admin.Must(updateUser, Input(Vars{"id": twin.ID, "email": "twin@example.com"}))
	mail := f.expectMail("ana: Your e-mail address at " + f.organizationName() + " was changed")[0]
	if links := mail.Links(); len(links) > 0 {
		t.Errorf("a shared address got %d links", len(links))
	}
}

func TestAdministratorsAreToldWhatOneOfThemLeavesBehind(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	leaving := f.newUser("Leaving", "admin")
	idle := f.newUser("Idle", "admin")
	leaving.NewToken(f.newUser("Ana", "member").ID, Vars{"label": "Kiosk"})
	leaving.Must(`mutation { createWebhook(url: "http://127.0.0.1:9/unused", eventTypes: ["never.sent"]) { secret } }`, nil)

	f.Admin.Must(updateUser, Input(Vars{"id": leaving.ID, "role": "member"}))
	mails := f.expectMail("admin: Leaving is no longer an administrator", "idle: Leaving is no longer an administrator")
	expectPhrases(t, mails[0], "Token “Kiosk” of Ana", "Webhook to http://127.0.0.1:9/unused")

	f.Admin.Must(updateUser, Input(Vars{"id": idle.ID, "role": "member"}))
	f.expectMail()
}

func TestTheSignerIsToldHowToDisputeAndManagersThatTheyDid(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	owner := f.newUser("Owner", "coordinator")
	ana := f.newUser("Ana", "member")
	d := owner.Publish("Minutes")
	owner.Ask(d, asSigners(ana, owner))
	f.expectMail("ana: Please sign: Minutes", "owner: Please sign: Minutes")

	// Blocking her for the moment keeps the title from her, but not the news.
	f.Admin.SetLevel(ana, "documents", "BLOCK")
	id := owner.Must(`mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { id } } }`,
		Input(Vars{"versionId": d.VersionID, "signerId": ana.ID,
			"signedOn": f.Day(0)})).Get("recordPaperSignature.signature.id")
	mail := f.expectMail("ana: A paper signature was entered in your name: Untitled document")[0]
	expectPhrases(t, mail, "you can dispute it")

	ana.Must(`mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "Not mine") { signature { id } } }`, Vars{"id": id.String()})
	mails := f.expectMail("owner: A signature is disputed: Minutes", "admin: A signature is disputed: Minutes")
	expectPhrases(t, mails[0], "Ana says that the signature in their name")
}

func TestManagersAreToldWhenSomeoneElsesVersionEndsARequest(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	owner := f.newUser("Owner", "coordinator")
	editor := f.newUser("Editor", "member")
	signer := f.Admin.NewUser("Without an address", "member")
	d := owner.Publish("Bylaws")
	owner.Grant(d, Vars{"userId": editor.ID, "canEdit": true})
	owner.Ask(d, asSigners(signer))

	d = owner.NewVersion(d)
	f.expectMail()
	d = editor.NewVersion(d)
	const ended = ": A new version has ended the signing: Bylaws"
	expectPhrases(t, f.expectMail("owner"+ended, "admin"+ended)[0], "Editor issued a new version")

	owner.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "On purpose") { version { id } } }`, Vars{"id": d.VersionID})
	editor.NewVersion(d)
	f.expectMail()
}

func TestAGuestCannotFloodAnAdministratorWithTitles(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	guest := f.newUser("Guest", "guest")
	send := func() {
		d := guest.Publish("Any words", Vars{"type": "POWER_OF_ATTORNEY"})
		guest.Ask(d, asSigners(f.Admin))
		f.dispatch()
		guest.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	}
	for range 12 {
		send()
	}
	f.expectMail(slices.Repeat([]string{"admin: Please sign: Any words"}, 10)...)

	f.Advance(day)
	send()
	f.expectMail("admin: Please sign: Any words")
}
