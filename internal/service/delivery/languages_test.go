package delivery_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestEachPersonAtASharedAddressGetsMailInTheirOwnLanguage(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	home := func(locale string) Vars { return Vars{"email": "home@example.com", "locale": locale} }
	ana := f.newUser("Ana", "member", home("es"))
	jan := f.newUser("Jan", "member", home("pl"))
	f.newUser("Eva", "member", home("es-MX"))

	f.Anonymous().Must(requestLink, Vars{"email": "home@example.com"})
	name := f.Admin.Must(`{ organization { name } }`, nil).Get("organization.name").String()
	mails := f.expectMail("home: Inicie sesión en "+name, "home: Logowanie: "+name)
	expectPhrases(t, mails[0], "Entrar como Ana", "Entrar como Eva", "Más de una cuenta")
	expectPhrases(t, mails[1], "Zaloguj się jako Jan", "więcej niż jedno konto")
	if len(mails[0].Links()) != 2 || len(mails[1].Links()) != 1 {
		t.Errorf("links: %q and %q", mails[0].Links(), mails[1].Links())
	}

	jan.Must(`mutation { chooseLocale(locale: "de") { __typename } }`, nil)
	f.Admin.Ask(f.Admin.Publish("Bylaws"), asSigners(ana, jan))
	f.expectMail("home: Solicitud de firma: Bylaws", "home: Bitte unterschreiben: Bylaws")
}
