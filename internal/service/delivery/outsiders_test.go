package delivery_test

import (
	"bytes"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func signerIDs(manager *Client, d Document) []string {
	manager.T.Helper()
	signers := manager.Version(d, "signingRequest { signers { nodes { user { id } } } }")
	return collect.Map(signers.Get("signingRequest.signers.nodes.#.user.id").Array(), gjson.Result.String)
}

func TestAnAddressMeansOnePerson(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	ana := f.newUser("Ana", "member")
	luis := f.newUser("Luis", "member", Vars{"email": "home@example.com"})
	f.newUser("Marta", "member", Vars{"email": "home@example.com"})

	documents := make([]Document, 6)
	var asking sync.WaitGroup
	for i := range documents {
		documents[i] = f.Admin.Publish("Lease")
		asking.Go(func() {
			f.Admin.Do(RequestSignatures,
				Input(Vars{"versionId": documents[i].VersionID, "consentText": Consent, "signers": []Vars{
					Outsider("Mrs Ruiz", "ANA@example.com"), Outsider("luis", "home@example.com"),
					Outsider("Uma", "uma@example.com"),
				}}))
		})
	}
	asking.Wait()

	uma := signerIDs(f.Admin, documents[0])[2]
	for _, d := range documents {
		if got := signerIDs(f.Admin, d); !slices.Equal(got, []string{ana.ID, luis.ID, uma}) {
			t.Fatalf("the signers are %v", got)
		}
	}
	f.Admin.Must(`mutation($id: ID!, $remove: [SignersInput!]!) { updateSigners(versionId: $id, remove: $remove) { __typename } }`,
		Vars{"id": documents[0].VersionID, "remove": []Vars{Outsider("Uma", "uma@example.com")}})
	if got := signerIDs(f.Admin, documents[0]); len(got) != 2 {
		t.Fatalf("after removing one, the signers are %v", got)
	}
}

func TestAnOutsiderHasNoAccountUntilTheyBecomeAMember(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	d := f.Admin.Publish("Lease")
	f.Admin.Ask(d, []Vars{Outsider("Uma", "uma@example.com"), Outsider("Vic", "vic@example.com")}, Vars{"notify": false})
	ids := signerIDs(f.Admin, d)
	f.Admin.Must(`mutation { applyRoleDefaults(input: {overwrite: true}) { changed } }`, nil)
	signature := f.Admin.OpenLink(f.Admin.NewLink(d, ids[0]).Code).Sign(d)
	f.expectMail("uma: You signed: Lease")

	Equal(t, f.Admin.Must(`{ users { totalCount nodes { name } }
		all: users(includeOutsiders: true, first: 2) { totalCount nodes { name isOutsider } } }`, nil),
		`{"users": {"totalCount": 1, "nodes": [{"name": "Admin"}]}, "all": {"totalCount": 3,
			"nodes": [{"name": "Admin", "isOutsider": false}, {"name": "Uma", "isOutsider": true}]}}`)
	everyone := f.Admin.Publish("Bylaws")
	f.Admin.Ask(everyone, []Vars{{"everyone": true}}, Vars{"notify": false})
	Equal(t, f.Admin.Version(everyone, "signingProgress { required }"), `{"signingProgress": {"required": 1}}`)

	variables := Vars{"user": ids[0], "other": d.ID}
	for _, call := range []string{
		`grantAccess(input: {documentId: $other, userId: $user})`,
		`transferDocument(id: $other, userId: $user)`,
		`createAccessToken(input: {userId: $user}) { __typename } a: deleteWebhook(id: $other)`,
		`setPermissions(userId: $user, permissions: []) { __typename } a: deleteWebhook(id: $other)`,
	} {
		f.Admin.Fails(domain.InvalidInput, `mutation($user: ID!, $other: ID!) { `+call+` { __typename } }`, variables)
	}
	f.Anonymous().Must(requestLink, Vars{"email": "uma@example.com"})
	f.expectMail()

	f.Admin.Must(updateUser, Input(Vars{"id": ids[0], "role": "member"}))
	Equal(t, f.Admin.NewToken(ids[0]).Must(`{ viewer { isOutsider } signatures { nodes { id } } }`, nil),
		`{"viewer": {"isOutsider": false}, "signatures": {"nodes": [{"id": "`+signature+`"}]}}`)
	vic := f.newUser("Vic", "member")
	if vic.ID != ids[1] {
		t.Fatal("createUser made a twin of the outsider")
	}
	vic.Sign(d)
}

func TestMailToOutsidersOverTheDailyLimitWaitsForTomorrow(t *testing.T) {
	t.Parallel()
	f := newFixture(t, func(c *Config) { c.OutsiderMailLimit = 1 })
	ana := f.newUser("Ana", "member")
	f.Admin.Ask(f.Admin.Publish("First"), []Vars{Outsider("Uma", "uma@example.com")})
	f.expectMail("uma: Please sign: First")

	d := f.Admin.Publish("Second")
	f.Admin.Ask(d, []Vars{{"userId": ana.ID}, Outsider("Vic", "vic@example.com")})
	f.expectMail("ana: Please sign: Second")
	mail := f.Admin.Version(d, "signingRequest { signers { nodes { mail { state error } } } }").
		Get("signingRequest.signers.nodes.1.mail")
	if mail.Get("state").String() != "PENDING" || !strings.Contains(mail.Get("error").String(), "Waits until tomorrow") {
		t.Fatalf("the sender is told %s", mail)
	}

	other := f.NewOrganization("Next door")
	other.Ask(other.Publish("Third"), []Vars{Outsider("Wim", "wim@example.com")})
	Eventually(t, "another organization's mail", func() bool {
		f.SendDue()
		return len(f.smtp.Messages()) == 3
	})
	f.Advance(12 * time.Hour)
	f.expectMail("wim: Please sign: Third", "vic: Please sign: Second")

	many := slices.Repeat([]Vars{Outsider("Uma", "uma@example.com")}, 21)
	power := ana.Publish("Power", Vars{"type": "POWER_OF_ATTORNEY"})
	ana.Fails(domain.RateLimited, RequestSignatures,
		Input(Vars{"versionId": power.VersionID, "signers": many, "consentText": Consent}))
}

func TestFailedMailShowsBesideTheSignerAndACorrectedAddressIsInvited(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	d := f.Admin.Publish("Lease")
	signer := func() gjson.Result {
		return f.Admin.Version(d, "signingRequest { signers { nodes { mail { state error } } } }").
			Get("signingRequest.signers.nodes.0.mail")
	}
	f.smtp.Refuse(550)
	f.Admin.Ask(d, []Vars{Outsider("Uma", "umma@example.com")})
	f.expectMail()
	if got := signer(); got.Get("state").String() != "FAILED" || !strings.Contains(got.Get("error").String(), "550") {
		t.Fatalf("the sender is told %s", got)
	}

	f.smtp.Refuse(0)
	f.Admin.Must(updateUser, Input(Vars{"id": signerIDs(f.Admin, d)[0], "email": "uma@example.com"}))
	mail := f.expectMail("uma: Please sign: Lease", "umma: Your e-mail address at Test community was changed")
	Equal(t, signer(), `{"state": "DELIVERED", "error": null}`)

	id, _, _ := strings.Cut(strings.Trim(mail[0].Header.Get("Message-Id"), "<>"), "@")
	f.Admin.Must(`mutation($id: ID!) { reportBounce(deliveryId: $id, reason: "Mailbox full") { __typename } }`, Vars{"id": id})
	Equal(t, signer(), `{"state": "FAILED", "error": "Bounced: Mailbox full"}`)
}

func TestMailAndTheSigningPageCarryTheOrganizationsBranding(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	const update = `mutation($input: UpdateOrganizationInput!) { updateOrganization(input: $input) {
		organization { embedOrigins branding { color readableColor logoUrl replyTo } } } }`
	for _, bad := range []Vars{
		{"brandColor": "red;background:url(x)"},
		{"replyTo": "a@example.com\r\nBcc: b@example.com"},
		{"embedOrigins": []string{"*"}},
		{"embedOrigins": []string{"https://*.example.com"}},
		{"embedOrigins": []string{"https://a.example; script-src *"}},
		{"embedOrigins": []string{"https://a.example/path"}},
	} {
		f.Admin.Fails(domain.InvalidInput, update, Input(bad))
	}
	f.Admin.Fails(domain.UnsupportedFileType, update,
		Input(Vars{"logoUploadId": f.Admin.Upload("logo.png", []byte("<svg onload='x'/>"))}))

	logo := samplefiles.PNG(40, 20)
	organization := f.Admin.Must(update, Input(Vars{
		"brandColor":   "#ffff00",
		"replyTo":      "office@example.com",
		"logoUploadId": f.Admin.Upload("logo.png", logo),
		"embedOrigins": []string{"https://app.example.com/", "http://localhost:3000"},
	})).Get("updateOrganization.organization")
	Equal(t, organization.Get("[branding.color,branding.readableColor]"), `["#ffff00", "#777700"]`)
	logoURL := organization.Get("branding.logoUrl").String()
	if got := Fetch(http.MethodGet, logoURL, nil, nil); !bytes.Equal(got.Body, logo) {
		t.Fatalf("the logo's URL gave %d", got.Status)
	}

	ana := f.newUser("Ana", "member")
	f.Admin.Ask(f.Admin.Publish("Lease"), asSigners(ana))
	f.Anonymous().Must(requestLink, Vars{"email": "ana@example.com"})
	mail := f.expectMail("ana: Please sign: Lease", "ana: Sign in to Test community")
	if !strings.Contains(mail[0].HTML, logoURL) || !strings.Contains(mail[0].HTML, `bgcolor="#777700"`) {
		t.Errorf("the mail is:\n%s", mail[0].HTML)
	}
	if got := mail[0].Header.Get("Reply-To") + "|" + mail[1].Header.Get("Reply-To"); got != "<office@example.com>|" {
		t.Errorf("replies go to %s", got)
	}

	for url, want := range map[string]string{
		mail[0].Links()[0]: "frame-ancestors https://app.example.com http://localhost:3000",
		f.URL + "/s/" + f.NewOrganization("Next door").OrganizationID: "frame-ancestors 'none'",
		f.URL + "/sign.html": "frame-ancestors 'none'",
	} {
		if got := Fetch(http.MethodGet, url, nil, nil).Header.Get("Content-Security-Policy"); !strings.HasSuffix(got,
			want) {
			t.Errorf("%s has the policy %s", url, got)
		}
	}

	f.Admin.Must(update, Input(Vars{"logoUploadId": nil}))
	if got := Fetch(http.MethodGet, logoURL, nil, nil); got.Status != http.StatusNotFound {
		t.Fatalf("a removed logo gave %d", got.Status)
	}
}
