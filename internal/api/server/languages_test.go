package server_test

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func withHeader(c *Client, name, value string) *Client {
	other := *c
	other.Header = http.Header{name: {value}}
	return &other
}

func speaking(c *Client, locale string) *Client { return withHeader(c, "X-Language", locale) }

func TestErrorsAreEnglishUnlessAnotherLanguageIsAskedFor(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const signIn = `mutation { signIn(code: "unknown") { secret } }`
	const english = "This sign-in link has been used or has expired. Ask for a new one."

	for _, c := range []*Client{withHeader(n.Anonymous(), "Accept-Language", "de"), speaking(n.Anonymous(), "xx;%")} {
		refusal := c.Fails(domain.Unauthenticated, signIn, nil)
		if refusal.Get("message").String() != english || refusal.Get("extensions.englishMessage").Exists() {
			t.Errorf("with %v: %s", c.Header, refusal)
		}
	}
	refusal := speaking(n.Anonymous(), "de-AT").Fails(domain.Unauthenticated, signIn, nil)
	Equal(t, refusal.Get("message"), `"Dieser Anmeldelink wurde schon verwendet oder ist abgelaufen. Fordern Sie einen neuen an."`)
	Equal(t, refusal.Get("extensions"), `{"code": "UNAUTHENTICATED", "field": "code", "englishMessage": "`+english+`"}`)

	_, url := n.Admin.StartUpload("empty.pdf")
	empty := Fetch(http.MethodPut, url, nil, http.Header{"X-Language": {"fr"}})
	Equal(t, empty.Get("errors.0.message"), `"Le fichier est vide."`)
}

func TestRosterProblemsAndReasonsAreTranslated(t *testing.T) {
	t.Parallel()
	admin := speaking(Start(t).Admin, "es")
	roster := admin.Upload("roster.csv", []byte("name,email,unit,share\nAna,ana,1,1\nBen,,2,much\n"))
	result := admin.Must(`mutation($id: ID!) { importRoster(uploadId: $id) { problems { message } } }`, Vars{"id": roster})
	Equal(t, result.Get("importRoster.problems.#.message"), `[
		"\"ana\" no es una sola dirección de correo, como ana@example.com.",
		"\"much\" no es un coeficiente. Escriba un número entre 0 y 1 000 000 000, como 1.25, 1,25% o 1/40."]`)

	const explain = `query($id: ID!) { explainAccess(documentId: $id, action: VIEW) { reason } }`
	Equal(t, admin.Must(explain, Vars{"id": admin.Publish("Bylaws").ID}).Get("explainAccess.reason"), `"Es administrador."`)
}

func TestAnyUserChoosesTheirOwnLocale(t *testing.T) {
	t.Parallel()
	n := Start(t)
	guest := n.Admin.NewUser("Gus", "guest")
	const choose = `mutation($locale: String!) { chooseLocale(locale: $locale) { user { locale } } }`
	const read = `{ viewer { locale hasChosenLocale } }`
	Equal(t, guest.Must(read, nil).Get("viewer"), `{"locale": "en", "hasChosenLocale": false}`)
	guest.Fails(domain.InvalidInput, choose, Vars{"locale": "no such language"})
	guest.Fails(domain.InvalidInput, choose, Vars{"locale": ""})

	guest.Must(choose, Vars{"locale": "en"})
	n.Admin.Must(`mutation { updateOrganization(input: {locale: "es"}) { __typename } }`, nil)
	Equal(t, guest.Must(read, nil).Get("viewer"), `{"locale": "en", "hasChosenLocale": true}`)
	Equal(t, n.Admin.Must(read, nil).Get("viewer"), `{"locale": "es", "hasChosenLocale": false}`)
}

func TestASignatureKeepsTheConsentThatItsSignerWasShown(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const (
		english = "I have read this document and agree to sign it electronically."
		italian = "Ho letto questo documento e accetto di firmarlo elettronicamente."
		ballot  = "Ho letto questo documento e accetto di votare su di esso elettronicamente."
		sign    = `mutation($input: SignDocumentInput!) { signDocument(input: $input) { __typename } }`
		wording = `signingRequest { consentText translatedConsentText }`
	)
	gina := speaking(n.Admin.NewUser("Gina", "member"), "it")
	tom := n.Admin.NewUser("Tom", "member")
	builtIn := n.Admin.Publish("Bylaws")
	n.Admin.Ask(builtIn, []Vars{{"role": "member"}}, Vars{"consentText": english})

	Equal(t, gina.Version(builtIn, wording).Get("signingRequest"),
		fmt.Sprintf(`{"consentText": %q, "translatedConsentText": %q}`, english, italian))
	gina.Fails(domain.Conflict, sign, builtIn.Signing(Vars{"consentText": ballot}))
	for signer, shown := range map[*Client]string{gina: italian, tom: english} {
		signer.Sign(builtIn, Vars{"consentText": shown})
		signature := signer.Version(builtIn, `viewerSignature { consentText receipt { url } }`).Get("viewerSignature")
		receipt := Fetch(http.MethodGet, signature.Get("receipt.url").String(), nil, nil)
		if signature.Get("consentText").String() != shown || !strings.Contains(receipt.Get("record").String(), shown) {
			t.Errorf("shown %q, and kept %s with %s", shown, signature, receipt.Body)
		}
	}

	own := n.Admin.Publish("Lease")
	n.Admin.Ask(own, []Vars{{"role": "member"}})
	Equal(t, gina.Version(own, wording).Get("signingRequest.translatedConsentText"), fmt.Sprintf("%q", Consent))
	gina.Fails(domain.Conflict, sign, own.Signing(Vars{"consentText": italian}))
}

func TestAPassportKeepsTheConsentThatItsSubjectWasShown(t *testing.T) {
	t.Parallel()
	n := Start(t)
	guest := speaking(n.Admin.NewUser("Gus", "guest"), "nl")
	n.Admin.SetMembership(n.Admin.NewUnit("Stay"), guest, "OCCUPANT")
	rules := guest.Must(`{ organization { documentTypeRules { type translatedConsentText } } }`, nil)
	shown := rules.Get(`organization.documentTypeRules.#(type=="PASSPORT").translatedConsentText`).String()
	if !strings.HasPrefix(shown, "Ik ga ermee akkoord") {
		t.Fatalf("shown %q", shown)
	}

	hash := fmt.Sprintf("%x", sha256.Sum256([]byte(shown)))
	passport := guest.Publish("Passport", Vars{"type": "PASSPORT", "consentTextHash": hash})
	Equal(t, guest.Document(passport, `consent { wording matchesWording }`).Get("consent"),
		fmt.Sprintf(`{"wording": %q, "matchesWording": true}`, shown))
}
