package exports_test

import (
	"maps"
	"net/http"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

func TestAPersonGetsTheirOwnDataAndNobodyElses(t *testing.T) {
	f := newFixture(t)
	for _, reader := range []*Client{f.guest, f.Admin} {
		export := f.exportOf(reader, f.guest)
		Equal(t, gjson.Get(export["account.json"], "[name,email,role,units.0.name]"),
			`["Zoë Quenby", "quenby@example.com", "guest", "Room 1"]`)
		if export[export.column(t, "versions.csv", "File")[0]] != string(passportFile) {
			t.Errorf("the passport is not in %v", slices.Collect(maps.Keys(export)))
		}
		export.expectColumn(t, "documents.csv", "Title", "House rules", "My passport")
		export.expectColumn(t, "signatures.csv", "Title", "House rules", "My passport")
		export.expectColumn(t, "values.csv", "Value", "'=1+1")
		export.expectColumn(t, "requests.csv", "State", "SIGNED", "SIGNED")
		export.expectColumn(t, "sign-ins.csv", "Method", "ISSUED_TOKEN")
		export.expectColumn(t, "missing.csv", "File")
		export.expectValidReceipts(t)
		if !slices.Contains(export.column(t, "events.csv", "Type"), "signature.captured") {
			t.Errorf("the events are %s", export["events.csv"])
		}

		// It is the copy with their signature alone, which another way of reading it shows as well.
		own := export["documents/House rules "+f.rules.ID+"/version 1/signed "+f.signature+".pdf"]
		if text := pdfText(t, own); !strings.Contains(text, "Quenby") || strings.Contains(text, "Wexlund") {
			t.Errorf("the signed copy says %s", text)
		}
		export.expectNone(t, "wexlund", f.neighbour.ID, f.guest.Token)
	}
}

func pdfText(t *testing.T, content string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	command.Stdin = strings.NewReader(content)
	text, err := command.Output()
	check(t, err)
	return string(text)
}

func TestAnAdministratorsExportStopsAtTheirLevels(t *testing.T) {
	f := newFixture(t)
	limited := f.Admin.NewUser("Limited", "admin")

	f.Admin.SetLevel(limited, "personal_documents", "BLOCK")
	export := f.exportOf(limited, f.guest)
	export.expectColumn(t, "signatures.csv", "Title", "House rules")
	export.expectNone(t, "my passport", "scan.pdf", f.passport.ID, f.passport.VersionID, f.passport.Checksum)

	f.Admin.SetLevel(limited, "signatures", "BLOCK")
	f.Admin.SetLevel(limited, "people", "BLOCK")
	f.Admin.SetLevel(limited, "audit", "BLOCK")
	export = f.exportOf(limited, f.guest)
	export.expectNone(t, f.signature, "=1+1", "quenby@example.com", "Room 1", "signature.captured")
	export.expectColumn(t, "requests.csv", "State")
	// That they were asked to sign it is a thing about signatures too.
	export.expectColumn(t, "documents.csv", "Title")
}

func TestASharedMailboxOpensNoPersonalDocument(t *testing.T) {
	smtp := mailtest.Start(t)
	f := newFixture(t, func(c *Config) { c.SMTPURL = smtp.URL })
	f.Admin.NewUser("Zygmunt", "guest", Vars{"email": "quenby@example.com"})
	f.Anonymous().Must(`mutation { requestSignInLink(email: "quenby@example.com") { expiresIn } }`, nil)
	f.SendDue()
	mail := smtp.Wait(t, func(m mailtest.Message) bool { return strings.Contains(m.Text, "/sign-in#code=") })
	const signIn = `mutation($code: String!) { signIn(code: $code) { secret accessToken { id user { id } } } }`
	shared := f.Admin.WithToken(f.Anonymous().Must(signIn, Vars{"code": CodeOf(mail.Links()[0])}).Get("signIn"))

	export := f.exportOf(shared, f.guest)
	export.expectColumn(t, "documents.csv", "Title", "House rules")
	export.expectNone(t, "my passport", "scan.pdf")
}

func TestWhoGetsALink(t *testing.T) {
	f := newFixture(t)
	const ownLink = `{ viewer { export { url } } }`
	coordinator := f.Admin.NewUser("Cora", "coordinator")
	f.Admin.SetLevel(coordinator, "admin", "VIEW")
	Equal(t, coordinator.Must(exportLink, Vars{"id": f.guest.ID}).Get("node"), `{"export": null}`)
	Equal(t, f.Admin.NewToken(f.guest.ID, Vars{"tier": "BROWSE"}).Must(ownLink, nil).Get("viewer"), `{"export": null}`)
	waiver := f.Admin.Publish("Waiver")
	f.Admin.Ask(waiver, []Vars{{"userId": f.guest.ID}})
	byLink := f.Admin.OpenLink(f.Admin.NewLink(waiver, f.guest.ID).Code)
	Equal(t, byLink.Must(ownLink, nil).Get("viewer"), `{"export": null}`)

	// A link is checked when it is used.
	f.Admin.SetLevel(coordinator, "admin", "EDIT")
	url := coordinator.Must(exportLink, Vars{"id": f.guest.ID}).Get("node.export.url").Str
	f.Admin.SetLevel(coordinator, "admin", "VIEW")
	if response := Fetch(http.MethodGet, url, nil, nil); response.Status != http.StatusNotFound {
		t.Errorf("the link of a former administrator gave %d", response.Status)
	}
}

func TestTheExportOfAnErasedUserShowsWhatIsKept(t *testing.T) {
	f := newFixture(t)
	f.Admin.Must(`mutation($id: ID!) { eraseUser(id: $id) { __typename } }`, Vars{"id": f.guest.ID})
	export := f.exportOf(f.Admin, f.guest)
	export.expectColumn(t, "signatures.csv", "Title", "Erased", "House rules")
	export.expectColumn(t, "missing.csv", "File")
	export.expectValidReceipts(t)
	export.expectNone(t, "quenby@example.com", "my passport")
}
