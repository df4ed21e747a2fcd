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
	f := newFixture(t)
	f.newUser("Ana", "member")
	visitor := f.Anonymous()
	for range 2 {
		Equal(t, visitor.Must(requestLink, Vars{"email": " ANA@Example.com "}), `{"requestSignInLink": {"expiresIn": 900}}`)
	}
	sent := f.expectMail("ana"+signInTitle, "ana"+signInTitle)
	first := codeIn(sent[0].Links()[0])
	second := codeIn(sent[1].Links()[0])
	f.Advance(13 * time.Minute)
	session := visitor.Must(signIn, first).Get("signIn")
	Equal(t, session.Get("accessToken.user.name"), `"Ana"`)
	visitor.Fails(domain.Unauthenticated, signIn, first)
	f.Advance(2 * time.Minute)
	visitor.Fails(domain.Unauthenticated, signIn, second)

	shown := f.Logs() + f.deliveries("recipient eventType lastError").Raw
	for _, secret := range []string{first["code"].(string), second["code"].(string), session.Get("secret").String()} {
		if strings.Contains(shown, secret) {
			t.Errorf("a secret shows in %s", shown)
		}
	}
}

func TestEachActiveAccountAtAnAddressGetsALink(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	address := Vars{"email": "home@example.com"}
	f.newUser("Ana", "member", address)
	f.newUser("Ben", "member", address)
	f.Admin.Must(updateUser, Input(Vars{"id": f.newUser("Gone", "member", address).ID, "isActive": false}))
	f.NewOrganization("Next door").NewUser("Cai", "member", address)
	f.Anonymous().Must(requestLink, address)
	var names []string
	for _, m := range f.expectMail("home"+signInTitle, "home: Sign in to Next door") {
		for _, link := range m.Links() {
			names = append(names, f.Anonymous().Must(signIn, codeIn(link)).Get("signIn.accessToken.user.name").String())
		}
	}
	if got := strings.Join(names, " "); got != "Ana Ben Cai" {
		t.Errorf("the links are for %s", got)
	}
}

func TestFiveLinksAnHourWhetherOrNotTheAddressIsKnown(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	f.newUser("Ana", "member")
	nodes := []*Client{f.Anonymous(), f.StartAnother().Anonymous()}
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
	Equal(t, f.deliveries("recipient").Get("#"), `5`)
	nodes[0].Fails(domain.InvalidInput, requestLink, Vars{"email": "ana@example.com\r\nBcc: eve@example.com"})
	f.Advance(time.Hour)
	nodes[0].Must(requestLink, Vars{"email": "ana@example.com"})
}
