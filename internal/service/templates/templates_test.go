package templates_test

import (
	"bytes"
	"net/http"
	"sync"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/verification"
)

const fromRequest = `mutation($id: ID!) { result: createTemplateFromRequest(versionId: $id, name: "Again") { template {
	id parties consentText documentType fields { name party presetValue areas { page } } file { download { url } } } } }`

func TestTemplatesAreForThoseWhoPublish(t *testing.T) {
	f := newFixture(t)
	file := samplefiles.PDF("Lease", "Terms")
	input := Vars{"uploadId": f.Admin.Upload("lease.pdf", file)}
	id := f.Admin.NewTemplate("Léase", lease, input)
	if again := f.Admin.NewTemplate("Léase", lease, input); again != id {
		t.Error("repeating the call made another template")
	}
	f.Admin.NewTemplate("Consent")

	// Unlike an upload that nobody used, its file stays.
	f.Advance(48 * time.Hour)
	check(t, f.App.Files.Sweep(t.Context()))
	coordinator := f.Admin.NewUser("Carmen", "coordinator")
	const list = `query($search: String) { templates(search: $search) { nodes { name } } }`
	Equal(t, coordinator.Must(list, nil).Get("templates.nodes.#.name"), `["Consent", "Léase"]`)
	Equal(t, coordinator.Must(list, Vars{"search": "LEA"}).Get("templates.nodes.#.name"), `["Léase"]`)
	found := templateOf(coordinator, id, `file { id download { url } }`).Get("file")
	if !bytes.Equal(download(t, found.Get("download")), file) {
		t.Error("the file differs")
	}

	f.Admin.SetLevel(coordinator, "publishing", "VIEW")
	coordinator.Fails(domain.Forbidden, list, nil)
	coordinator.Fails(domain.Forbidden, deleteTemplate, Vars{"id": id})
	Equal(t, templateOf(coordinator, id, "name"), `null`)
	Equal(t, coordinator.Must(`query($id: ID!) { node(id: $id) { id } }`, Vars{"id": found.Get("id").Str}), `{"node": null}`)
	if status := Fetch(http.MethodGet, found.Get("download.url").Str, nil, nil).Status; status != http.StatusNotFound {
		t.Errorf("the earlier link gave %d", status)
	}
}

func TestATemplateIsCheckedLikeARequest(t *testing.T) {
	f := newFixture(t)
	valid := Vars{"name": "Lease", "parties": []string{"Tenant"}, "consentText": Consent}
	valid["uploadId"] = f.Admin.Upload("lease.pdf", samplefiles.PDF("Lease", "Terms"), Vars{"encrypt": false})
	for _, c := range []struct {
		field  string
		change Vars
	}{
		{"name", Vars{"name": " "}},
		{"consentText", Vars{"consentText": ""}},
		{"parties", Vars{"parties": []string{}}},
		{"parties", Vars{"parties": []string{"Tenant", "tenant"}}},
		{"fields", Vars{"parties": []string{"Guest"}, "fields": []Vars{rent}}},
		{"fields", Vars{"fields": []Vars{{"name": "Sign", "type": "SIGNATURE", "areas": []Vars{area(2)}}}}},
		{"documentType", Vars{"documentType": "PASSPORT"}},
		{"uploadId", Vars{"documentType": "FORM"}},
	} {
		refusal := f.Admin.Fails(domain.InvalidInput, CreateTemplate, Input(valid, c.change))
		Equal(t, refusal.Get("extensions.field"), `"`+c.field+`"`)
	}
	f.Admin.Must(CreateTemplate, Input(valid))
}

func TestChangingATemplateChangesNothingAlreadySent(t *testing.T) {
	f := newFixture(t)
	id := f.Admin.NewTemplate("Lease", hasRent)
	checksum := templateOf(f.Admin, id, "file { checksum }").Get("file.checksum").Str
	waiting := f.Admin.Send(id, sheetOf(f.Admin, string(Tenants(26))))

	f.Admin.Fails(domain.InvalidInput, updateTemplate, Input(Vars{"id": id, "parties": []string{"Guest"}}))
	f.Admin.Must(updateTemplate, Input(Vars{
		"id":          id,
		"name":        "New lease",
		"uploadId":    f.Admin.Upload("new.pdf", samplefiles.PDF("New", "Other terms")),
		"fields":      []Vars{{"name": "Deposit", "type": "TEXT"}},
		"consentText": "Yes.",
	}))
	later := documentsOf(f.Admin, f.Admin.Send(id, Copies(Outsider("Ana", ""))))[0]
	f.Admin.Must(deleteTemplate, Vars{"id": id})
	f.makeWaitingCopies()

	const terms = `[document.title,signingRequest.consentText,signingRequest.fields.#.name]`
	const selection = `document { title } signingRequest { consentText fields { name } } file { download { url } }`
	earlier := documentsOf(f.Admin, waiting)[25]
	Equal(t, f.Admin.Version(earlier, selection).Get(terms), `["Lease – Tenant 25", "I agree.", ["Rent"]]`)
	Equal(t, f.Admin.Version(later, selection).Get(terms), `["New lease – Ana", "Yes.", ["Deposit"]]`)
	if earlier.Checksum != checksum || later.Checksum == checksum {
		t.Error("a copy has the wrong file")
	}
	download(t, f.Admin.Version(earlier, selection).Get("file.download"))
	Equal(t, f.Admin.Batch(waiting, "name template { id }"), `{"name": "Lease", "template": null}`)
}

func TestATemplateFromARequestOutlastsItsDocument(t *testing.T) {
	f := newFixture(t)
	signers := []Vars{
		{"userId": f.Admin.ID, "party": "Landlord", "step": 2},
		{"outsider": Vars{"name": "Ana"}, "party": "Tenant"},
	}
	fields := Vars{"fields": []Vars{{"name": "Rent", "type": "TEXT", "presetValue": "900", "areas": []Vars{area(1)}}}}
	d := f.Admin.Publish("Lease", Vars{"isPublic": true})
	f.Admin.Fails(domain.InvalidInput, fromRequest, Vars{"id": d.VersionID})
	f.Admin.Ask(d, signers, fields)
	f.Admin.NewUser("Carmen", "coordinator").Fails(domain.Forbidden, fromRequest, Vars{"id": d.VersionID})

	made := f.Admin.Must(fromRequest, Vars{"id": d.VersionID}).Get("result.template")
	Equal(t, made.Get("[parties,consentText,fields]"), `[["Tenant", "Landlord"], "I agree.",
		[{"name": "Rent", "party": null, "presetValue": "900", "areas": [{"page": 1}]}]]`)
	f.Admin.Must(deleteDocument, Vars{"id": d.ID})
	download(t, made.Get("file.download"))

	personal := f.Admin.Publish("Proxy", Vars{"type": "POWER_OF_ATTORNEY"})
	f.Admin.Ask(personal, []Vars{{"userId": f.Admin.ID}, Outsider("Ben", "")}, fields)
	made = f.Admin.Must(fromRequest, Vars{"id": personal.VersionID}).Get("result.template")
	Equal(t, made.Get("[documentType,parties,fields.0.presetValue]"), `["POWER_OF_ATTORNEY", ["Signer 1", "Signer 2"], null]`)
}

func TestCopiesShareTheirBytesUntilTheLastIsErased(t *testing.T) {
	var store FailingDeleteStore
	f := newFixture(t, store.Install)
	id := f.Admin.NewTemplate("Form", Vars{"uploadId": f.Admin.Upload("form.tif", samplefiles.TIFF(8, 8))})
	made := documentsOf(f.Admin, f.Admin.Send(id, Copies(Outsider("Ana", ""), Outsider("Ben", ""))))

	// The work on the file is done once, for the copies from before it and from after it.
	f.expectCount("files where needs_preview or not is_preview_current", 1)
	check(t, f.App.Files.MakePreviews(t.Context(), f.organization))
	check(t, f.App.Files.MakeReadableCopies(t.Context(), f.organization))
	made = append(made, documentsOf(f.Admin, f.Admin.Send(id, Copies(Outsider("Eva", ""))))...)
	f.expectCount("files where needs_preview or not is_preview_current or convert_at is not null", 0)
	f.expectObjects(3)
	const links = `file { download { url } thumbnail { url } readableCopy { url } }`
	expectWhole := func(d Document) {
		for _, link := range f.Admin.Version(d, links).Get("file.@values").Array() {
			download(t, link)
		}
	}

	link := f.Admin.Version(made[0], links).Get("file.download.url").Str
	f.Admin.Must(deleteDocument, Vars{"id": made[0].ID})
	if status := Fetch(http.MethodGet, link, nil, nil).Status; status != http.StatusNotFound {
		t.Errorf("the erased copy's link gave %d", status)
	}
	f.expectCount("files where wrapped_key is not null and document_id = '"+made[0].ID+"'", 0)
	expectWhole(made[1])

	const setHold = `mutation($id: ID!, $held: Boolean!) {
		setLegalHold(documentId: $id, held: $held, reason: "A claim") { __typename } }`
	f.Admin.Must(setHold, Vars{"id": made[2].ID, "held": true})
	f.Admin.Must(deleteTemplate, Vars{"id": id})
	f.Admin.Must(deleteDocument, Vars{"id": made[1].ID})
	f.Admin.Fails(domain.LegalHold, deleteDocument, Vars{"id": made[2].ID})
	check(t, f.App.Files.Sweep(t.Context()))
	expectWhole(made[2])
	f.expectFindings(0)

	// The last copy is not DELETED before the bytes are gone.
	f.Admin.Must(setHold, Vars{"id": made[2].ID, "held": false})
	store.IsDown.Store(true)
	f.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": made[2].ID})
	store.IsDown.Store(false)
	f.Admin.Must(deleteDocument, Vars{"id": made[2].ID})
	f.expectObjects(0)
	f.expectFindings(0)
}

func (f *fixture) expectFindings(want int) {
	f.T.Helper()
	var findings []string
	audit := &verification.Audit{Found: func(text string) { findings = append(findings, text) }, Progress: func() {}}
	check(f.T, f.App.Verification.Audit(f.T.Context(), audit))
	if len(findings) != want {
		f.T.Fatalf("the audit found %q, want %d", findings, want)
	}
}

func TestErasingAllAtOnceLeavesNoBytes(t *testing.T) {
	f := newFixture(t)
	for range 3 {
		id := f.Admin.NewTemplate("Lease")
		batch := f.Admin.Send(id, Copies(Outsider("Ana", ""), Outsider("Ben", ""), Outsider("Eva", "")))
		made := documentsOf(f.Admin, batch)
		var erasing sync.WaitGroup
		for _, d := range made {
			erasing.Go(func() { f.Admin.Must(deleteDocument, Vars{"id": d.ID}) })
		}
		f.Admin.Must(deleteTemplate, Vars{"id": id})
		erasing.Wait()
		f.expectObjects(0)
	}
}

func TestTheAuditAndTheBackupKnowATemplatesFile(t *testing.T) {
	f := newFixture(t)
	id := f.Admin.NewTemplate("Lease")
	keys, err := f.App.Store.ObjectKeys(t.Context())
	if err != nil || len(keys) != 1 {
		t.Fatalf("a backup would take %v, %v", keys, err)
	}
	f.Admin.Send(id, Copies(Outsider("Ana", "")))
	f.Admin.Publish("Minutes")

	for key := range keys {
		check(t, f.App.Files.Blobs.Delete(t.Context(), key))
	}
	f.expectFindings(2)
}
