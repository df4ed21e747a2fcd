package delivery_test

import (
	"bytes"
	"maps"
	"net/http"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

const (
	requestCode = `mutation { requestEmailCode { expiresIn } }`
	confirmCode = `mutation($code: String!) { confirmEmailCode(code: $code) { secret accessToken { id user { id } } } }`
	renewLink   = `mutation($code: String!) { renewSigningLink(code: $code) }`
	viewerID    = `{ viewer { id } }`
)

var sixDigits = regexp.MustCompile(`(?m)^\d{6}$`)

func linkCode(m mailtest.Message) string { return CodeOf(m.Links()[0]) }

func (f *fixture) expectDead(code string, tokens ...*Client) {
	f.T.Helper()
	f.Anonymous().Fails(domain.Unauthenticated, OpenSigningLink, Vars{"code": code})
	for _, token := range tokens {
		token.Fails(domain.Unauthenticated, viewerID, nil)
	}
}

// mailedDigits asks for a code, and reads it from the mail.
func (f *fixture) mailedDigits(signer *Client, name string) string {
	f.T.Helper()
	Equal(f.T, signer.Must(requestCode, nil), `{"requestEmailCode": {"expiresIn": 600}}`)
	return sixDigits.FindString(f.expectMail(name + ": Your code for Test community")[0].Text)
}

func confirm(signer *Client, digits string) *Client {
	signer.T.Helper()
	return signer.WithToken(signer.Must(confirmCode, Vars{"code": digits}).Get("confirmEmailCode"))
}

func TestThreeCallsAndOneMailGiveAStrangersSignature(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	d := f.Admin.Publish("Lease", Vars{"request": Vars{
		"signers":     []Vars{Outsider("Uma", "Uma@example.com")},
		"consentText": Consent,
		"message":     "See you <b>Monday</b>.",
		"copyTo":      []string{"notary@example.com"},
		"fields":      []Vars{{"name": "here", "type": "SIGNATURE", "areas": []Vars{areaOnPage(1)}}},
	}})
	invitation := f.expectMail("Uma: Please sign: Lease")[0]
	if !strings.Contains(invitation.Text, "> See you <b>Monday</b>.") || strings.Contains(invitation.HTML, "<b>") {
		t.Errorf("the message is missing, or is not text:\n%s", invitation.HTML)
	}
	trail := func() gjson.Result {
		return f.Admin.Version(d, "signingRequest { signers { nodes { sentAt openedAt mail { state } } } }").
			Get("signingRequest.signers.nodes.0")
	}

	// What a mail scanner does, with and without running the page.
	cursor := f.Admin.Must(`{ eventCursor }`, nil).Get("eventCursor").String()
	Fetch(http.MethodGet, invitation.Links()[0], nil, nil)
	f.Anonymous().Must(`mutation($code: String!) { openSigningLink(code: $code, isOnScreen: false) { secret } }`,
		Vars{"code": linkCode(invitation)})
	if got := trail(); got.Get("sentAt").String() == "" || got.Get("openedAt").String() != "" {
		t.Fatalf("after a scanner, the trail is %s", got)
	}

	phone := f.Admin.OpenLink(linkCode(invitation))
	laptop := f.Admin.OpenLink(linkCode(invitation))
	opened := trail().Get("openedAt").String()
	phone.Sign(d)
	Equal(t, laptop.Version(d, `viewerSignature { authentication verifiedEmail tokenIssuedBy { id }
		signer { isOutsider } viewerCanDispute verification { isValid } }`).Get("viewerSignature"),
		`{"authentication": "EMAIL_LINK", "verifiedEmail": "uma@example.com", "tokenIssuedBy": null,
			"signer": {"isOutsider": true}, "viewerCanDispute": false, "verification": {"isValid": true}}`)
	events := f.Admin.Must(`query($after: String) { events(after: $after) { nodes { type } } }`, Vars{"after": cursor})
	Equal(t, events.Get("events.nodes.#.type"),
		`["signing.opened", "signature.captured", "signing.status_changed", "signing.decided"]`)

	links := laptop.Version(d, `signedCopy { url } viewerSignature { signedCopy { url } receipt { url } certificate { url } }`)
	for _, path := range []string{"signedCopy", "viewerSignature.signedCopy", "viewerSignature.receipt"} {
		if got := Fetch(http.MethodGet, links.Get(path+".url").String(), nil, nil); got.Status != http.StatusOK {
			t.Errorf("%s gave %d %.300s", path, got.Status, got.Body)
		}
	}
	text := pdfText(t, Fetch(http.MethodGet, links.Get("viewerSignature.certificate.url").String(), nil, nil).Body)
	for _, want := range []string{"Invitation sent", trail().Get("sentAt").String(), "First opened", opened} {
		if want == "" || !strings.Contains(text, want) {
			t.Errorf("the certificate lacks %q", want)
		}
	}

	mail := f.expectMail("Uma: You signed: Lease", "Uma: Signing is complete: Lease",
		"admin: Signing is complete: Lease", "notary: Signed copy: Lease")
	if !bytes.HasPrefix(mail[3].Attachments["signed.pdf"], []byte("%PDF")) || len(mail[3].Links()) > 0 {
		t.Errorf("the notary got %v and %v", slices.Collect(maps.Keys(mail[3].Attachments)), mail[3].Links())
	}
	Equal(t, f.Admin.OpenLink(linkCode(mail[1])).Version(d, "signingStatus"), `{"signingStatus": "SIGNED"}`)
	if tables := f.TablesWith(linkCode(invitation)); len(tables) > 0 || strings.Contains(f.Logs(), linkCode(invitation)) {
		t.Errorf("the code is in the log, or in %v", tables)
	}
}

func areaOnPage(page int) Vars {
	return Vars{"page": page, "x": 0.1, "y": 0.1, "width": 0.3, "height": 0.05}
}

func pdfText(t *testing.T, pdf []byte) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	command.Stdin = bytes.NewReader(pdf)
	text, err := command.Output()
	if err != nil {
		t.Fatalf("pdftotext: %v, for %.300s", err, pdf)
	}
	return string(text)
}

func TestADocumentAndItsRequestAreMadeTogetherOrNotAtAll(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	upload := f.Admin.Upload("lease.pdf", samplefiles.PDF("Lease", "Text"))
	create := func(changes ...Vars) Vars {
		request := Input(Vars{"signers": []Vars{Outsider("Uma", "uma@example.com")}, "consentText": Consent}, changes...)
		return Input(Vars{"title": "Lease", "uploadId": upload, "request": request["input"]})
	}
	for _, bad := range []Vars{
		{"deadline": "2020-01-01"},
		{"method": "EXTERNAL_PROVIDER"},
		{"copyTo": []string{"nobody"}},
		{"signers": []Vars{Outsider("Uma", "uma@example.com"), Outsider("Vic", "not an address")}},
		{"signers": []Vars{Outsider("Uma", "uma@example.com"), Outsider("Vic", "UMA@example.com")}},
		{"signers": []Vars{{"outsider": Vars{"name": "Uma"}, "userId": f.Admin.ID}}},
		{"signers": []Vars{{"outsider": Vars{"name": "Uma"}, "everyone": true}}},
		{"fields": []Vars{{"name": "here", "type": "SIGNATURE", "areas": []Vars{areaOnPage(9)}}}},
	} {
		f.Admin.Fails(domain.InvalidInput, CreateDocument, create(bad))
	}
	Equal(t, f.Admin.Must(`{ documents { totalCount } users(includeOutsiders: true) { totalCount } }`, nil),
		`{"documents": {"totalCount": 0}, "users": {"totalCount": 1}}`)

	first := f.Admin.Must(CreateDocument, create())
	Equal(t, f.Admin.Must(CreateDocument, create()), first.Raw)
	f.expectMail("uma: Please sign: Lease")
}

func TestALinkLastsAWeekPastTheDeadlineAndThenOffersANewOne(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	dated := f.Admin.Publish("Dated")
	f.Admin.Ask(dated, asSigners(ana), Vars{"deadline": "2031-03-03"})
	open := f.Admin.Publish("Open")
	f.Admin.Ask(open, asSigners(ana))
	mail := f.expectMail("ana: Please sign: Dated", "ana: Please sign: Open")
	expiry := func(m mailtest.Message) string {
		return f.Admin.OpenLink(linkCode(m)).Must(`{ signingLink { expiresAt } }`, nil).Get("signingLink.expiresAt").String()
	}
	if got := expiry(mail[0]) + expiry(mail[1])[:13]; got != "2031-03-11T00:00:00.000000Z2031-03-31T12" {
		t.Fatalf("the links end at %s", got)
	}

	f.App.Clock.Set(time.Date(2031, 3, 10, 23, 59, 0, 0, time.UTC))
	last := f.Admin.OpenLink(linkCode(mail[0]))
	f.Advance(2 * time.Minute)
	f.expectDead(linkCode(mail[0]), last)
	f.Admin.Must(`mutation($id: ID!) { setSigningDeadline(versionId: $id, deadline: "2031-03-12") { __typename } }`,
		Vars{"id": dated.VersionID})
	f.Admin.OpenLink(linkCode(mail[0]))

	f.Advance(21 * day)
	f.expectDead(linkCode(mail[1]))
	Equal(t, f.Anonymous().Must(renewLink, Vars{"code": "unknown"}), `{"renewSigningLink": true}`)
	Equal(t, f.Anonymous().Must(renewLink, Vars{"code": linkCode(mail[1])}), `{"renewSigningLink": true}`)
	f.Admin.OpenLink(linkCode(f.expectMail("ana: Your new link: Open")[0]))

	// A link that a new version has ended leads to that version.
	second := f.Admin.NewVersion(open)
	f.expectMail("ana: Please sign: Open")
	f.Anonymous().Must(renewLink, Vars{"code": linkCode(mail[1])})
	f.Admin.OpenLink(linkCode(f.expectMail("ana: Your new link: Open")[0])).Sign(second)
	for range 3 {
		f.Anonymous().Must(renewLink, Vars{"code": linkCode(mail[1])})
	}
	f.Anonymous().Fails(domain.RateLimited, renewLink, Vars{"code": linkCode(mail[0])})
}

func TestWhatEndsALinkEndsItsTokensAndSockets(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	const updateSigners = `mutation($id: ID!, $add: [SignersInput!]! = [], $remove: [SignersInput!]! = []) {
		updateSigners(versionId: $id, add: $add, remove: $remove) { __typename } }`
	removeAndAdd := func(d Document, u *Client, _ SigningLink) {
		f.Admin.Must(updateSigners, Vars{"id": d.VersionID, "remove": asSigners(u)})
		f.dispatch()
	}
	for name, end := range map[string]func(Document, *Client, SigningLink){
		"revoked": func(_ Document, _ *Client, link SigningLink) {
			f.Admin.Must(`mutation($id: ID!) { revokeSigningLink(id: $id) { deletedId } }`, Vars{"id": link.ID})
		},
		"removed": removeAndAdd,
		"declined": func(d Document, u *Client, link SigningLink) {
			u.Must(`mutation($id: ID!) { declineToSign(versionId: $id) { __typename } }`, Vars{"id": d.VersionID})
			removeAndAdd(d, u, link)
		},
		"deactivated": func(_ Document, u *Client, _ SigningLink) {
			f.Admin.Must(updateUser, Input(Vars{"id": u.ID, "isActive": false}))
		},
		"moved": func(_ Document, u *Client, _ SigningLink) {
			f.Admin.Must(updateUser, Input(Vars{"id": u.ID, "email": "elsewhere@example.com"}))
		},
		"erased": func(d Document, _ *Client, _ SigningLink) {
			f.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
		},
		"distrusted": func(Document, *Client, SigningLink) {
			f.Admin.Must(updateUser, Input(Vars{"id": f.Admin.ID, "endIssuedCredentials": true}))
		},
	} {
		u := f.newUser(name, "member")
		d := f.Admin.Publish(name, Vars{"isPublic": true})
		f.Admin.Ask(d, asSigners(u, f.Admin), Vars{"quorum": Vars{"numerator": 1, "denominator": 2}})
		link := f.Admin.NewLink(d, u.ID)
		signer := f.Admin.OpenLink(link.Code)
		socket := signer.Connect()
		progress := socket.Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { signed } }`,
			Vars{"id": d.VersionID})
		progress.Next()

		end(d, u, link)
		f.expectDead(link.Code, signer)
		switch name {
		case "removed", "declined", "erased":
			for progress.Message().Get("type").String() != "error" {
				continue
			}
		default:
			socket.CloseCode()
		}
		if name == "deactivated" {
			f.Admin.Must(updateUser, Input(Vars{"id": u.ID, "isActive": true}))
			f.expectDead(link.Code, signer)
		}
	}
}

func TestAHandedOutLinkVerifiesNobodyUntilACodeIsConfirmed(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	d := f.Admin.Publish("Deed")
	f.Admin.Ask(d, asSigners(ana), Vars{"requireVerifiedIdentity": true, "notify": false})
	f.expectMail()
	code := f.Admin.NewLink(d, ana.ID).Code
	signer := f.Admin.OpenLink(code)
	signer.Fails(domain.Forbidden, SignDocument, d.Signing())
	ana.Fails(domain.Forbidden, requestCode, nil)

	replaced := f.mailedDigits(signer, "ana")
	guessed := f.mailedDigits(signer, "ana")
	signer.Fails(domain.InvalidInput, confirmCode, Vars{"code": replaced + "x"})
	var guessing sync.WaitGroup
	for range 8 {
		guessing.Go(func() { signer.Do(confirmCode, Vars{"code": "x"}) })
	}
	guessing.Wait()
	signer.Fails(domain.RateLimited, confirmCode, Vars{"code": guessed})

	late := f.mailedDigits(signer, "ana")
	f.Advance(11 * time.Minute)
	signer.Fails(domain.InvalidInput, confirmCode, Vars{"code": late})

	digits := f.mailedDigits(signer, "ana")
	verified := confirm(signer, digits[:3]+" "+digits[3:])
	signer.Fails(domain.InvalidInput, confirmCode, Vars{"code": digits})
	signer.Fails(domain.Forbidden, SignDocument, d.Signing())
	f.Admin.OpenLink(code).Fails(domain.Forbidden, SignDocument, d.Signing())

	f.mailedDigits(signer, "ana")
	signer.Fails(domain.RateLimited, requestCode, nil)
	verified.Sign(d)
	Equal(t, verified.Version(d, "viewerSignature { authentication verifiedEmail tokenIssuedBy { name } }"),
		`{"viewerSignature": {"authentication": "EMAIL_CODE", "verifiedEmail": "ana@example.com",
			"tokenIssuedBy": {"name": "Admin"}}}`)
}

func TestTheSignatureNamesWhoeverHeldTheLink(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	const dispute = `mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "No") { __typename } }`
	d := f.Admin.Publish("Lease")
	f.Admin.Ask(d, []Vars{Outsider("Uma", "uma@example.com"), Outsider("Vic", "")}, Vars{"notify": false})
	ids := f.Admin.Version(d, "signingRequest { signers { nodes { user { id } } } }").
		Get("signingRequest.signers.nodes.#.user.id").Array()

	uma := f.Admin.OpenLink(f.Admin.NewLink(d, ids[0].String()).Code)
	signature := uma.Sign(d)
	uma.Fails(domain.Forbidden, dispute, Vars{"id": signature})
	f.Admin.OpenLink(linkCode(f.expectMail("uma: You signed: Lease")[0])).Must(dispute, Vars{"id": signature})

	present := f.Admin.NewLink(d, ids[1].String(), Vars{"inPerson": true})
	vic := f.Admin.OpenLink(present.Code)
	vic.Fails(domain.Conflict, requestCode, nil)
	vic.Sign(d)
	Equal(t, f.Admin.Must(`{ signatures { nodes { authentication tokenIssuedBy { name } } } }`, nil).Get("signatures.nodes"),
		`[{"authentication": "IN_PERSON", "tokenIssuedBy": {"name": "Admin"}},
			{"authentication": "SIGNING_LINK", "tokenIssuedBy": {"name": "Admin"}}]`)
	text := pdfText(t,
		Fetch(http.MethodGet, f.Admin.Version(d, "certificate { url }").Get("certificate.url").String(), nil, nil).Body)
	if !strings.Contains(text, "In the presence of") || !strings.Contains(text, "Link made by") {
		t.Errorf("the certificate says:\n%s", text)
	}
	f.Advance(31 * time.Minute)
	f.expectDead(present.Code, vic)
}

func TestWhoMayHandOutALink(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	ben := f.newUser("Ben", "member")
	d := ana.Publish("Power", Vars{"type": "POWER_OF_ATTORNEY"})
	ana.Ask(d, asSigners(ana, ben))
	input := func(signer *Client, changes ...Vars) Vars {
		return Input(Vars{"versionId": d.VersionID, "signerId": signer.ID}, changes...)
	}

	own := ana.NewLink(d, ana.ID)
	ana.Fails(domain.Forbidden, CreateSigningLink, input(ben))
	ben.Fails(domain.Forbidden, CreateSigningLink, input(ben))
	f.Admin.Fails(domain.InvalidInput, CreateSigningLink, input(f.Admin))
	ben.Fails(domain.NotFound, `mutation($id: ID!) { revokeSigningLink(id: $id) { deletedId } }`, Vars{"id": own.ID})
	Equal(t, ben.Must(`query($id: ID!) { node(id: $id) { id } }`, Vars{"id": own.ID}), `{"node": null}`)
	f.Admin.Fails(domain.InvalidInput, `mutation($id: ID!) {
		createAccessToken(input: {userId: $id, tier: SIGN}) { secret } }`, Vars{"id": ben.ID})

	setOrigins := `mutation($origins: [String!]) {
		updateOrganization(input: {embedOrigins: $origins}) { organization { embedOrigins } } }`
	f.Admin.Must(setOrigins, Vars{"origins": []string{"https://App.example.com:443/"}})
	for _, elsewhere := range []string{
		"https://app.example.com.example.org/", "https://app.example.com@example.org/", "javascript:alert(1)",
		"//app.example.com/", "http://app.example.com/", `https://app.example.com\@example.org`, "/done",
	} {
		f.Admin.Fails(domain.InvalidInput, CreateSigningLink, input(ben, Vars{"returnUrl": elsewhere}))
	}
	signer := f.Admin.OpenLink(f.Admin.NewLink(d, ben.ID, Vars{"returnUrl": "https://app.example.com/done?a=1"}).Code)
	Equal(t, signer.Must(`{ signingLink { returnUrl } }`, nil).Get("signingLink.returnUrl"), `"https://app.example.com/done?a=1"`)
	f.Admin.Must(setOrigins, Vars{"origins": nil})
	Equal(t, signer.Must(`{ signingLink { returnUrl } }`, nil).Get("signingLink.returnUrl"), `null`)
}

func TestAnOldMailToAPersonalDocumentAsksForACode(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	d := ana.Publish("Power", Vars{"type": "POWER_OF_ATTORNEY"})
	attorney := []Vars{Outsider("Uma", "uma@example.com")}
	ana.Fails(domain.InvalidInput, RequestSignatures, Input(Vars{
		"versionId": d.VersionID, "signers": attorney, "consentText": Consent, "copyTo": []string{"x@example.com"},
	}))
	ana.Ask(d, attorney, Vars{"message": "About my house"})
	code := linkCode(f.expectMail("uma: Please sign: Power")[0])

	f.Advance(16 * time.Minute)
	locked := f.Admin.OpenLink(code)
	locked.Fails(domain.Forbidden, `query($id: ID!) { version(id: $id) { id } }`, Vars{"id": d.VersionID})
	locked.Fails(domain.Forbidden, SignDocument, d.Signing())
	Equal(t, ana.Version(d, "signingRequest { signers { nodes { openedAt } } }").Get("signingRequest.signers.nodes"),
		`[{"openedAt": null}]`)
	confirm(locked, f.mailedDigits(locked, "uma")).Sign(d)

	ana.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	if tables := f.TablesWith("About my house"); len(tables) > 0 {
		t.Errorf("erasing left the message in %v", tables)
	}
}

func TestALinkToASharedAddressVerifiesNobody(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	d := f.Admin.Publish("Deed")
	f.Admin.Ask(d, asSigners(ana), Vars{"requireVerifiedIdentity": true})
	code := linkCode(f.expectMail("ana: Please sign: Deed")[0])

	f.newUser("Luis", "member", Vars{"email": "ana@example.com"})
	signer := f.Admin.OpenLink(code)
	for _, token := range []*Client{signer, confirm(signer, f.mailedDigits(signer, "ana"))} {
		Equal(t, token.Must(`{ authentication }`, nil), `{"authentication": "SHARED_EMAIL_LINK"}`)
		token.Fails(domain.Forbidden, SignDocument, d.Signing())
	}
}
