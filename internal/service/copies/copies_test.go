package copies_test

import (
	"bytes"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func placed(name, kind, party string, y float64) Vars {
	return Vars{"name": name, "type": kind, "party": party,
		"areas": []Vars{{"page": 1, "x": 0.1, "y": y, "width": 0.5, "height": 0.04}}}
}

func value(name, text string) Vars { return Vars{"values": []Vars{{"name": name, "value": text}}} }

// text is a verified copy's first page, and its sheets.
type text struct {
	page   string
	sheets string
}

func read(n *Node, content []byte) text {
	n.T.Helper()
	key := n.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	if _, err := signedcopy.Verify(bytes.NewReader(content), int64(len(content)), key); err != nil {
		n.T.Fatalf("%v: %.200s", err, content)
	}
	command := exec.Command("pdftotext", "-", "-")
	command.Stdin = bytes.NewReader(content)
	output, err := command.Output()
	if err != nil {
		n.T.Fatal(err)
	}
	page, sheets, _ := strings.Cut(string(output), "\f")
	return text{page: page, sheets: sheets}
}

func download(n *Node, link gjson.Result) text {
	n.T.Helper()
	return read(n, Fetch(http.MethodGet, link.Get("url").String(), nil, nil).Body)
}

// expect takes what a text must have, and after "!" what it must not.
func expect(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		phrase, isUnwanted := strings.CutPrefix(phrase, "!")
		if strings.Contains(text, phrase) == isUnwanted {
			t.Errorf("having %q is %t of:\n%s", phrase, isUnwanted, text)
		}
	}
}

const copies = `signedCopy { url } viewerSignature { signedCopy { url } }`

func TestSignersWhoAreNamedOneByOneShareTheWholeCopy(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.Must(`mutation { updateOrganization(input: {timeZone: "Pacific/Kiritimati"}) { __typename } }`, nil)
	lena := n.Admin.NewUser("Lena", "member")
	tom := n.Admin.NewUser("Tom", "member")
	reader := n.Admin.NewUser("Rita", "member")
	n.App.Clock.Set(time.Now().UTC().Truncate(24 * time.Hour).Add(36 * time.Hour))
	d := n.Admin.Publish("Lease", Vars{"isPublic": true})
	n.Admin.Ask(d, []Vars{{"userId": lena.ID, "party": "Landlord"}, {"userId": tom.ID, "party": "Tenant"}},
		Vars{"fields": []Vars{
			placed("flat", "TEXT", "Landlord", 0.5),
			placed("tenant", "SIGNATURE", "Tenant", 0.6),
			placed("day", "SIGNED_ON", "Tenant", 0.7),
			{"name": "phone", "label": "Telephone", "type": "TEXT", "party": "Tenant"},
			{"name": "rent", "type": "TEXT", "presetValue": "Nine hundred"},
		}})
	lena.Sign(d, value("flat", "Third floor"))
	Equal(t, n.Admin.Version(d, `signedCopy { url }`), `{"signedCopy": null}`)
	tom.Sign(d, Vars{"type": "TYPE", "data": "Tom Typed"}, value("phone", "555 0100"))

	links := lena.Version(d, copies)
	whole := download(n, links.Get("signedCopy"))
	expect(t, whole.page, "Third floor", "Tom Typed", n.Day(1), "!555 0100")
	expect(t, whole.sheets, "Lena", "Tom", "Telephone", "555 0100", "Nine hundred", "2 have signed", "!Third floor")
	own := download(n, links.Get("viewerSignature.signedCopy"))
	expect(t, own.page+own.sheets, "Third floor", "!Tom", "!555 0100")
	Equal(t, reader.Version(d, copies), `{"signedCopy": null, "viewerSignature": null}`)

	// Once a whole group is asked too, the links that were handed out stop.
	n.Admin.Must(`mutation($id: ID!) { updateSigners(versionId: $id, add: [{role: "member"}]) { __typename } }`, Vars{"id": d.VersionID})
	Equal(t, lena.Version(d, `signedCopy { url }`), `{"signedCopy": null}`)
	if status := Fetch(http.MethodGet, links.Get("signedCopy.url").String(), nil,
		nil).Status; status != http.StatusNotFound {
		t.Errorf("the link gives %d", status)
	}
}

func TestAPartyOfManyIsListedAndEachMemberHasTheirOwnCopy(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	ben := n.Admin.NewUser("Ben", "member")
	d := n.Admin.Publish("Consent")
	n.Admin.Ask(d, []Vars{{"role": "member", "party": "Owner"}},
		Vars{"fields": []Vars{placed("flat", "TEXT", "Owner", 0.5)}})
	ana.Sign(d, value("flat", "Attic"))
	ben.Sign(d, value("flat", "Basement"))

	whole := download(n, n.Admin.Version(d, copies).Get("signedCopy"))
	expect(t, whole.page, "!Attic", "!Basement")
	expect(t, whole.sheets, "Attic", "Basement")
	links := ana.Version(d, copies)
	Equal(t, links.Get("signedCopy"), `null`)
	own := download(n, links.Get("viewerSignature.signedCopy"))
	expect(t, own.page, "Attic")
	expect(t, own.sheets, "!Ben", "!Basement")
}

func TestAPresetThatATickBringsInIsOnTheWholeCopy(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	ben := n.Admin.NewUser("Ben", "member")
	form := Vars{"fields": []Vars{
		{"name": "pets", "type": "CHECKBOX"},
		{"name": "deposit", "type": "TEXT", "presetValue": "Three hundred", "onlyIf": "pets"},
	}}
	sheetsOf := func(ticks map[*Client]string) string {
		d := n.Admin.Publish("Lease")
		var signers []Vars
		for signer := range ticks {
			signers = append(signers, Vars{"userId": signer.ID})
		}
		n.Admin.Ask(d, signers, form)
		for signer, tick := range ticks {
			signer.Sign(d, value("pets", tick))
		}
		return download(n, n.Admin.Version(d, copies).Get("signedCopy")).sheets
	}

	expect(t, sheetsOf(map[*Client]string{ana: "true"}), "Three hundred")
	expect(t, sheetsOf(map[*Client]string{ana: "false"}), "!Three hundred")
	if sheets := sheetsOf(map[*Client]string{ana: "false", ben: "true"}); strings.Count(sheets, "Three hundred") != 1 {
		t.Errorf("the deposit is not Ben's alone:\n%s", sheets)
	}
}

func TestAPartyIsNotLeftWithoutASigner(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	ben := n.Admin.NewUser("Ben", "member")
	d := n.Admin.Publish("Lease")
	n.Admin.Ask(d, []Vars{{"userId": ana.ID, "party": "Tenant"}},
		Vars{"fields": []Vars{placed("flat", "TEXT", "Tenant", 0.5)}})
	const replace = `mutation($id: ID!, $old: ID!, $new: ID!, $party: String) {
		updateSigners(versionId: $id, remove: [{userId: $old}], add: [{userId: $new, party: $party}]) { __typename } }`

	n.Admin.Fails("INVALID_INPUT", replace, Vars{"id": d.VersionID, "old": ana.ID, "new": ben.ID, "party": "Tenent"})
	n.Admin.Must(replace, Vars{"id": d.VersionID, "old": ana.ID, "new": ben.ID, "party": "Tenant"})
	ben.Sign(d, value("flat", "Attic"))
	expect(t, download(n, n.Admin.Version(d, copies).Get("signedCopy")).page, "Attic")
}

func TestOnlyAManagersCopyHasTheOutcomeAndALostOneStopsIt(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	ben := n.Admin.NewUser("Ben", "member")
	d := n.Admin.Publish("Minutes")
	half := Vars{"quorum": Vars{"numerator": 1, "denominator": 2}}
	n.Admin.Ask(d, []Vars{{"userId": ana.ID}, {"userId": ben.ID}}, half)
	ana.Sign(d)

	key := n.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	contentFor := func(c *Client) []byte {
		return Fetch(http.MethodGet, c.Version(d, copies).Get("signedCopy.url").String(), nil, nil).Body
	}
	for reader, wantsOutcome := range map[*Client]bool{n.Admin: true, ana: false} {
		content := contentFor(reader)
		verified, err := signedcopy.Verify(bytes.NewReader(content), int64(len(content)), key)
		if err != nil || (verified.Outcome != nil) != wantsOutcome {
			t.Errorf("the outcome is %q (%v), and wanting one is %t", verified.Outcome, err, wantsOutcome)
		}
	}

	const lose = `set session_replication_role = replica; delete from signing_outcomes`
	if _, err := n.Superuser().Exec(t.Context(), lose); err != nil {
		t.Fatal(err)
	}
	if bytes.HasPrefix(contentFor(n.Admin), []byte("%PDF-")) {
		t.Error("a copy was sealed although its outcome is lost")
	}
}

func TestTheCopyIsMailedButOnlyLinkedIfPersonal(t *testing.T) {
	t.Parallel()
	smtp := mailtest.Start(t)
	n := Start(t, func(c *Config) {
		c.SMTPURL = smtp.URL
		c.Background = true
	})
	ana := n.Admin.NewUser("Ana", "member", Vars{"email": "ana@example.com"})
	ben := n.Admin.NewUser("Ben", "member", Vars{"email": "ben@example.com"})
	mailTo := func(name, subject string) mailtest.Message {
		t.Helper()
		return smtp.Wait(t, func(m mailtest.Message) bool { return m.To == name+"@example.com" && m.Subject == subject })
	}

	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"role": "member"}}, Vars{"quorum": Vars{"numerator": 1, "denominator": 2}})
	ana.Sign(d)
	expect(t, read(n, mailTo("ana", "Signing is complete: Minutes").Attachments["signed.pdf"]).sheets, "Ana")
	expect(t, read(n, mailTo("admin", "Signing is complete: Minutes").Attachments["signed.pdf"]).sheets, "Ana")
	ben.Sign(d)
	expect(t, read(n, mailTo("ben", "You signed: Minutes").Attachments["signed.pdf"]).sheets, "Ben", "!Ana")

	personal := ana.Publish("Power", Vars{"type": "POWER_OF_ATTORNEY"})
	ana.Ask(personal, []Vars{{"userId": ben.ID}}, Vars{"fields": []Vars{{"name": "passport", "type": "TEXT"}}})
	ben.Sign(personal, value("passport", "X1234567"))
	complete := mailTo("ben", "Signing is complete: Power")
	expect(t, complete.Text, "Open the document to download the signed copy.")
	expect(t, string(mailTo("ben", "You signed: Power").Attachments["receipt.json"]), "valuesSha256", "!X1234567")
	if len(complete.Attachments) > 0 {
		t.Error("a personal document was attached")
	}
}
