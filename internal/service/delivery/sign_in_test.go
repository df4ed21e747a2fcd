package delivery_test

import (
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	signIn      = `mutation($code: String!) { signIn(code: $code) { secret accessToken { user { name } } } }`
	signInTitle = ": Sign in to Test community"
)

func codeIn(link string) Vars {
	_, code, _ := strings.Cut(link, "/sign-in#code=")
	return Vars{"code": code}
}

func TestASignInLinkWorksOnceForFifteenMinutes(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	o.person("Ana", "member")
	visitor := o.Anonymous()
	for range 2 {
		Equal(t, visitor.Must(requestLink, Vars{"email": " ANA@Example.com "}), `{"requestSignInLink": {"expiresIn": 900}}`)
	}
	sent := o.expectMail("ana"+signInTitle, "ana"+signInTitle)
	first, second := codeIn(sent[0].Links()[0]), codeIn(sent[1].Links()[0])
	o.Advance(13 * time.Minute)
	session := visitor.Must(signIn, first).Get("signIn")
	Equal(t, session.Get("accessToken.user.name"), `"Ana"`)
	visitor.Fails(domain.Unauthenticated, signIn, first)
	o.Advance(2 * time.Minute)
	visitor.Fails(domain.Unauthenticated, signIn, second)

	shown := o.Logs() + o.deliveries("recipient eventType lastError").Raw
	for _, secret := range []string{first["code"].(string), second["code"].(string), session.Get("secret").String()} {
		if strings.Contains(shown, secret) {
			t.Errorf("a secret shows in %s", shown)
		}
	}
}

func TestEachActiveAccountAtAnAddressGetsALink(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	address := Vars{"email": "home@example.com"}
	o.person("Ana", "member", address)
	o.person("Ben", "member", address)
	o.Admin.Must(updateUser, Input(Vars{"id": o.person("Gone", "member", address).ID, "isActive": false}))
	o.NewOrganization("Next door").NewUser("Cai", "member", address)
	o.Anonymous().Must(requestLink, address)
	var names []string
	for _, m := range o.expectMail("home"+signInTitle, "home: Sign in to Next door") {
		for _, link := range m.Links() {
			names = append(names, o.Anonymous().Must(signIn, codeIn(link)).Get("signIn.accessToken.user.name").String())
		}
	}
	if got := strings.Join(names, " "); got != "Ana Ben Cai" {
		t.Errorf("the links are for %s", got)
	}
}

func TestFiveLinksAnHourWhetherOrNotTheAddressIsKnown(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	o.person("Ana", "member")
	nodes := []*Client{o.Anonymous(), o.StartAnother().Anonymous()}
	var answers [2]string
	for i, email := range []string{"ana@example.com", "nobody@example.com"} {
		for attempt := range 5 {
			answers[i] += nodes[attempt%2].Must(requestLink, Vars{"email": email}).Raw
		}
		answers[i] += nodes[0].Fails(domain.RateLimited, requestLink, Vars{"email": strings.ToUpper(email)}).Raw
	}
	if answers[0] != answers[1] {
		t.Errorf("the answers differ:\n%s\n%s", answers[0], answers[1])
	}
	Equal(t, o.deliveries("recipient").Get("#"), `5`)
	nodes[0].Fails(domain.InvalidInput, requestLink, Vars{"email": "ana@example.com\r\nBcc: eve@example.com"})
	o.Advance(time.Hour)
	nodes[0].Must(requestLink, Vars{"email": "ana@example.com"})
}
