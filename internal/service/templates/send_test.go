package templates_test

import (
	"archive/zip"
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/charmap"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const preview = `mutation($input: SendTemplateInput!) { result: sendTemplate(input: $input) {
	batch { id } count ignoredColumns problems { message }
	preview { line title signers { party name email } values { name value } } } }`

func TestOneCallSendsAndTheAnswersComeBack(t *testing.T) {
	f := newFixture(t)
	landlord := Vars{"userId": f.Admin.ID}
	id := f.Admin.NewTemplate("Lease", lease)
	batch := f.Admin.Send(id, Vars{"message": "Welcome!", "deadline": f.Day(9), "copies": []Vars{
		{"signers": []Vars{Outsider("Ana", "ana@example.com"), landlord}, "values": values("Rent", "900 €")["values"]},
		{"title": "../Ben's: lease", "signers": []Vars{
			{"userId": f.Admin.ID, "party": "Landlord"}, Outsider("=Ben", "ben@example.com"),
		}},
	}})
	Equal(t, f.Admin.Batch(batch, "total created signed failed isFinished documents { totalCount nodes { title } }"),
		`{"total": 2, "created": 2, "signed": 0, "failed": 0, "isFinished": true,
			"documents": {"totalCount": 2, "nodes": [{"title": "Lease – Ana"}, {"title": "../Ben's: lease"}]}}`)
	made := documentsOf(f.Admin, batch)
	Equal(t, f.Admin.Version(made[0], `signingRequest { deadline fields { presetValue } }`).
		Get("signingRequest.[deadline,fields.0.presetValue]"), `["`+f.Day(9)+`", "900 €"]`)

	mail := f.expectMailTo("ana ben")
	if !strings.Contains(mail[0].Text, "Welcome!") {
		t.Errorf("the invitation lacks the message: %s", mail[0].Text)
	}
	ben := f.Admin.OpenLink(CodeOf(mail[1].Links()[0]))
	Equal(t, ben.Document(made[0], "id"), `null`)
	ben.Sign(made[1], values("Rent", "=1+1", "Initials", "B"))
	f.Admin.Sign(made[1], values("Initials", "A"))
	Equal(t, f.Admin.Batch(batch, "signed"), `{"signed": 1}`)

	rows := exportOf(f.Admin, batch)
	expectCells(t, rows[0], map[string]string{
		"Line": "1", "Status": "PENDING_SIGNING", "Rent": "900 €", "Tenant email": "ana@example.com",
		"Tenant state": "PENDING", "Landlord state": "WAITING", "Document id": made[0].ID,
	})
	expectCells(t, rows[1], map[string]string{
		"Status": "SIGNED", "Tenant name": "'=Ben", "Rent": "'=1+1", "Initials (Tenant)": "B", "Initials (Landlord)": "A",
	})

	zipped := download(t, f.Admin.Batch(batch, "signedCopies { url }").Get("signedCopies"))
	archive, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	check(t, err)
	if len(archive.File) != 1 || archive.File[0].Name != "00002 .._Ben's_ lease.pdf" {
		t.Fatalf("the archive has %v", archive.File)
	}
	entry, err := archive.File[0].Open()
	check(t, err)
	if sealed, err := io.ReadAll(entry); err != nil || !bytes.Contains(sealed, []byte("/ByteRange")) {
		t.Errorf("the entry is no sealed PDF: %v", err)
	}

	f.Admin.Must(deleteDocument, Vars{"id": made[1].ID})
	expectCells(t, exportOf(f.Admin, batch)[1], map[string]string{"Status": "DELETED", "Rent": "", "Tenant name": ""})
}

func TestEveryCopyIsCheckedBeforeAnyIsMade(t *testing.T) {
	f := newFixture(t)
	id := f.Admin.NewTemplate("Lease", lease)
	gone := f.Admin.NewUser("Gone", "member", Vars{"email": "gone@example.com"})
	f.Admin.Must(updateUser, Input(Vars{"id": gone.ID, "isActive": false}))
	landlord := Vars{"userId": f.Admin.ID}
	with := func(tenant Vars, pairs ...string) Vars {
		return Vars{"signers": []Vars{tenant, landlord}, "values": append([]Vars{}, values(pairs...)["values"].([]Vars)...)}
	}

	Equal(t, problemsOf(f.Admin, id, Vars{"copies": []Vars{
		with(Outsider("Ana", "ana@example.com")),
		{"signers": []Vars{landlord}},
		with(Outsider("Ben", "ANA@example.com")),
		with(Outsider(" ", "not an address")),
		with(Outsider("Gone", "gone@example.com")),
		with(Vars{"userId": gone.ID}),
		with(Vars{"unitId": f.Admin.NewUnit("Empty")}),
		with(Outsider("Admin", "admin@example.com")),
		with(Outsider("Eva", ""), "Start", "soon", "Floor", "Roof", "Signature", "Eva", "Colour", "red"),
	}}), `[[2, "signers"], [3, "Tenant email"], [4, "Tenant name"], [4, "Tenant email"], [5, "Tenant email"],
		[6, "signers"], [7, "signers"], [8, "signers"], [9, "Start"], [9, "Floor"], [9, "Signature"], [9, "Colour"]]`)

	valid := Vars{"templateId": id, "copies": []Vars{with(Outsider("Ana", "ana@example.com"))}}
	Equal(t, problemsOf(f.Admin, id, Input(valid, Vars{"dryRun": true})["input"].(Vars)), `[]`)
	f.Admin.Fails(domain.InvalidInput, SendTemplate, Input(valid, Vars{"deadline": f.Day(-1)}))
	f.Admin.Fails(domain.InvalidInput, SendTemplate, Input(valid, Vars{"copies": []Vars{}}))
	f.Admin.Fails(domain.InvalidInput, SendTemplate, Input(valid, Vars{"copies": nil}))
	f.Admin.Fails(domain.InvalidInput, SendTemplate, Input(valid, sheetOf(f.Admin, "a")))
	f.expectCount("documents", 0)
	f.expectCount("users where is_outsider", 0)
	f.expectMailTo("")

	f.Admin.Send(id, Vars{"copies": valid["copies"], "notify": false})
	f.expectMailTo("")
}

func TestASpreadsheetIsReadAsItWasSaved(t *testing.T) {
	f := newFixture(t)
	id := f.Admin.NewTemplate("Lease", lease)
	empty := download(t, templateOf(f.Admin, id, "emptySheet { url }").Get("emptySheet"))
	const headings = "\uFEFFTenant name,Tenant email,Landlord name,Landlord email,Rent,Start,Pets,Floor,Initials\r\n"
	if string(empty) != headings {
		t.Errorf("the empty sheet is %q", empty)
	}
	Equal(t, problemsOf(f.Admin, id, sheetOf(f.Admin, headings+
		"Ana,ana@,,admin@example.com,900,03/04/2031,maybe,Roof,\n"+
		"\n,ben@example.com,,admin@example.com\n"+
		"Eva,,,admin@example.com\n")),
		`[[2, "Tenant email"], [2, "Pets"], [2, "Start"], [2, "Floor"], [4, "Tenant name"], [5, "Tenant email"]]`)

	saved, err := charmap.Windows1252.NewEncoder().String("Leases of 2031;;\n\n" +
		"Nombre del tenant;TENANT E-MAIL;Landlord: correo;rent;First day;Pets;Floor;Notes\n" +
		"José Núñez;José <JOSE@example.com>;admin@example.com;007;25/03/2031;Sí;atico;x\n" +
		"Ben;ben@example.com;admin@example.com;;03/04/2031;;-;\n" +
		"Total;;;7\n")
	check(t, err)
	input := Input(Vars{"templateId": id}, sheetOf(f.Admin, saved))["input"].(Vars)
	Equal(t, f.Admin.Must(preview, Input(input, Vars{"dryRun": true})).Get("result"), `{
		"batch": null, "count": 2, "ignoredColumns": ["Notes"], "problems": [], "preview": [
		{"line": 4, "title": "Lease – José Núñez", "signers": [
			{"party": "Tenant", "name": "José Núñez", "email": "jose@example.com"},
			{"party": "Landlord", "name": "Admin", "email": "admin@example.com"}],
		"values": [{"name": "Rent", "value": "007"}, {"name": "Pets", "value": "true"}, {"name": "Floor", "value": "Ático"},
			{"name": "Start", "value": "2031-03-25"}]},
		{"line": 5, "title": "Lease – Ben", "signers": [
			{"party": "Tenant", "name": "Ben", "email": "ben@example.com"},
			{"party": "Landlord", "name": "Admin", "email": "admin@example.com"}],
		"values": [{"name": "Start", "value": "2031-04-03"}]}]}`)
	Equal(t, f.Admin.Must(preview, Input(input, Vars{"dryRun": true, "previewFrom": 5})).Get("result.preview.#.line"), `[5]`)

	if first := f.Admin.Send(id, input); f.Admin.Send(id, input) != first {
		t.Error("repeating the call made another batch")
	}
	f.expectCount("documents", 2)
	f.expectCount("files where state = 'REMOVED' and name = 'copies.csv'", 1)
	f.expectMailTo("jose ben")
}

func TestASpreadsheetHasAtMostTenThousandRows(t *testing.T) {
	f := newFixture(t)
	input := Vars{"templateId": f.Admin.NewTemplate("Lease", hasRent), "dryRun": true}
	most := sheetOf(f.Admin, string(Tenants(10_000)))
	Equal(t, f.Admin.Must(preview, Input(input, most)).Get("result.[count,problems]"), `[10000, []]`)
	oneByOne := Copies(slices.Repeat([]Vars{Outsider("Ana", "ana@example.com")}, 5000)...)
	Equal(t, f.Admin.Must(preview, Input(input, oneByOne)).Get("result.[count,problems]"), `[5000, []]`)
	f.Admin.Fails(domain.LimitExceeded, preview, Input(input, sheetOf(f.Admin, string(Tenants(10_001)))))
	f.Admin.Fails(domain.UnsupportedFileType, preview, Input(input, sheetOf(f.Admin, "%PDF-1.4\n\x00\x01")))
}

func TestAFormBelongsToAStayAndShowsToNobodyNew(t *testing.T) {
	f := newFixture(t)
	host := f.Admin.NewUser("Host", "coordinator")
	neighbour := f.Admin.NewUser("Neighbour", "coordinator")
	guest := f.Admin.NewUser("Gus", "guest")
	stay := f.Admin.NewUnit("Room 1", Vars{"endsOn": f.Day(2)})
	f.Admin.SetMembership(stay, host, "COORDINATOR")
	f.Admin.SetMembership(stay, guest, "OCCUPANT")
	f.Admin.SetMembership(f.Admin.NewUnit("Room 2"), neighbour, "COORDINATOR")
	id := host.NewTemplate("Registration", hasRent, Vars{"documentType": "FORM"})

	for days, code := range map[int]domain.ErrorCode{0: domain.InvalidInput, 1: "", 3650: "", 3651: domain.InvalidInput} {
		if got := f.Admin.Do(updateRules, Input(Vars{"type": "FORM", "retentionDays": days})).Code(); got != code {
			t.Errorf("a retention of %d days gave %q", days, got)
		}
	}
	f.Admin.Fails(domain.InvalidInput, updateRules, Input(Vars{"type": "PASSPORT", "retentionDays": 91}))
	f.Admin.Fails(domain.InvalidInput, updateRules, Input(Vars{"type": "VISA", "retentionDays": 6}))
	f.Admin.Must(updateRules, Input(Vars{"type": "FORM", "retentionDays": 1}))

	const rows = "Name,Email,Unit\nAna,ana@example.com,\nBen,ben@example.com,Room 2\n" +
		"Eva,eva@example.com,Room 9\nAdmin,admin@example.com,Room 1\nUma,uma@example.com,room 1\n"
	Equal(t, problemsOf(host, id, sheetOf(host, rows)), `[[2, "Unit"], [3, "Unit"], [4, "Unit"], [5, "Unit"]]`)
	Equal(t, problemsOf(host, id, Copies(Vars{"role": "guest"})), `[[1, "signers"]]`)

	batch := host.Send(id, Vars{"copies": []Vars{
		{"signers": []Vars{Outsider("Uma", "uma@example.com")}, "unitId": stay},
		{"signers": []Vars{{"userId": guest.ID}}},
	}})
	made := documentsOf(host, batch)
	Equal(t, host.Document(made[0], "type subject { name } unit { name }"),
		`{"type": "FORM", "subject": {"name": "Uma"}, "unit": {"name": "Room 1"}}`)
	Equal(t, guest.Document(made[1], "unit { name }"), `{"unit": {"name": "Room 1"}}`)
	f.Admin.OpenLink(CodeOf(f.expectMailTo("uma")[0].Links()[0])).Sign(made[0], values("Rent", "X1234567"))
	expectCells(t, exportOf(host, batch)[0], map[string]string{"Rent": "X1234567"})
	Equal(t, neighbour.Batch(batch, "id"), `null`)
	Equal(t, neighbour.Document(made[0], "id"), `null`)
	Equal(t, guest.Document(made[0], "id"), `null`)

	// Having sent them gives no right of its own.
	f.Admin.SetMembership(stay, host, "")
	Equal(t, host.Batch(batch, "signed documents { totalCount nodes { id } }"),
		`{"signed": 1, "documents": {"totalCount": 0, "nodes": []}}`)
	if rows := exportOf(host, batch); len(rows) > 0 {
		t.Errorf("the export still has %v", rows)
	}

	f.Advance(4 * 24 * time.Hour)
	Equal(t, f.Admin.Must(`mutation { runLifecycle { deleted } }`, nil).Get("runLifecycle.deleted"), `2`)
	f.expectCount("signature_values", 0)
	Equal(t, problemsOf(f.Admin, id, Copies(Vars{"userId": guest.ID})), `[[1, "Unit"]]`)
}
