package copies_test

import (
	"net/http"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestTheSheetsAreInTheirReadersLanguage(t *testing.T) {
	t.Parallel()
	n := Start(t)
	lena := n.Admin.NewUser("Lena", "member", Vars{"locale": "de"})
	d := n.Admin.Publish("Lease")
	n.Admin.Ask(d, []Vars{{"userId": lena.ID}})
	lena.Sign(d)

	link := lena.Version(d, copies).Get("signedCopy")
	expect(t, download(n, link).sheets, "Unterschriftenblatt", "Per Klick zugestimmt", "Personen: 1.", "!Signature")
	expect(t, download(n, n.Admin.Version(d, copies).Get("signedCopy")).sheets, "Signature sheet")
	for language, title := range map[string]string{"pl": "Karta podpisów", "ar": "التوقيعات", "xx": "Signature sheet"} {
		content := Fetch(http.MethodGet, link.Get("url").String()+"?language="+language, nil, nil).Body
		expect(t, read(n, content).sheets, title, "Lena", "![U+")
	}
}
