package documents_test

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	transferDocument = `mutation($id: ID!, $to: ID!) { transferDocument(id: $id, userId: $to) { document {
		viewerCan owner { name } createdBy { name } } } }`
	keepSignedYears = `mutation($years: Int) { updateOrganization(input: {keepSignedYears: $years}) { organization { keepSignedYears } } }`
)

func TestACreatorManagesOnlyWhileTheyMayPublish(t *testing.T) {
	t.Parallel()
	n := Start(t)
	creator := n.Admin.NewUser("Creator", "coordinator")
	d := creator.Publish("Bylaws")
	creator.Ask(d, []Vars{{"userId": n.Admin.ID}})
	n.Admin.Sign(d)
	creator.NewVersion(d, asDraft)

	n.Admin.SetLevel(creator, "publishing", "VIEW")
	Equal(t, creator.Document(d, `viewerCan draft { id }`), `{"viewerCan": ["VIEW", "DOWNLOAD"], "draft": null}`)
	Equal(t, creator.Must(`{ signatures { totalCount } }`, nil), `{"signatures": {"totalCount": 0}}`)
	creator.Fails(domain.Forbidden, deleteDocument, byID(d.ID))
	creator.Fails(domain.Forbidden, CreateVersion, Input(Vars{"documentId": d.ID}))

	n.Admin.SetLevel(creator, "publishing", "EDIT")
	Equal(t, creator.Document(d, `viewerCan`), `{"viewerCan": ["VIEW", "DOWNLOAD", "EDIT", "MANAGE"]}`)
}

func TestTransferringADocument(t *testing.T) {
	t.Parallel()
	n := Start(t)
	creator := n.Admin.NewUser("Creator", "coordinator")
	heir := n.Admin.NewUser("Heir", "coordinator")
	gone := n.Admin.NewUser("Gone", "coordinator")
	n.Admin.Must(`mutation($id: ID!) { updateUser(input: {id: $id, isActive: false}) { user { id } } }`, byID(gone.ID))
	d := creator.Publish("Bylaws")
	personal := creator.Publish("Mine", Vars{"type": "MEDICAL_RECORD"})

	heir.Fails(domain.NotFound, transferDocument, Vars{"id": d.ID, "to": heir.ID})
	creator.Fails(domain.InvalidInput, transferDocument, Vars{"id": d.ID, "to": gone.ID})
	creator.Fails(domain.NotFound, transferDocument, Vars{"id": d.ID, "to": d.ID})
	creator.Fails(domain.InvalidInput, transferDocument, Vars{"id": personal.ID, "to": heir.ID})
	Equal(t, creator.Must(transferDocument, Vars{"id": d.ID, "to": heir.ID}).Get("transferDocument.document"),
		`{"viewerCan": [], "owner": {"name": "Heir"}, "createdBy": {"name": "Creator"}}`)

	Equal(t, creator.Document(d, `title`), `null`)
	Equal(t, heir.Must(`{ documents { nodes { viewerCan } } }`, nil).Get("documents.nodes.#.viewerCan"), `[["VIEW", "DOWNLOAD", "EDIT", "MANAGE"]]`)
	Equal(t, heir.Must(`{ events(filter: {types: ["document.transferred"]}) { nodes { actor { name } data } } }`, nil).Get("events.nodes"),
		fmt.Sprintf(`[{"actor": {"name": "Creator"}, "data": {"userId": %q}}]`, heir.ID))
}

func TestSignedDocumentsAreKept(t *testing.T) {
	t.Parallel()
	n := Start(t)
	admin := n.Admin.NewToken(n.Admin.ID)
	signed := admin.Publish("Bylaws")
	admin.Ask(signed, []Vars{{"userId": admin.ID}})
	admin.Sign(signed)
	admin.NewVersion(signed)
	personal := admin.Publish("Mine", Vars{"type": "MEDICAL_RECORD"})
	admin.Sign(personal)

	admin.Must(keepSignedYears, Vars{"years": 2})
	for _, years := range []any{1, -1, 101, nil} {
		admin.Fails(domain.InvalidInput, keepSignedYears, Vars{"years": years})
	}
	admin.Fails(domain.LegalHold, deleteDocument, byID(signed.ID))
	if until := admin.Document(signed, `keptUntil`).Get("keptUntil").Time(); until.Year() != n.App.Clock.Now().Year()+2 {
		t.Errorf("it is kept until %s", until)
	}
	for _, statement := range []string{
		`update documents set status = 'ERASING' where title = 'Bylaws'`,
		`update organizations set keep_signed_years = 0`,
	} {
		if _, err := n.Superuser().Exec(t.Context(), statement); err == nil {
			t.Errorf("the database allowed %s", statement)
		}
	}
	admin.Must(deleteDocument, byID(personal.ID))
	admin.Must(deleteDocument, byID(admin.Publish("Never signed").ID))

	n.Advance(729 * 24 * time.Hour)
	admin.Fails(domain.LegalHold, deleteDocument, byID(signed.ID))
	n.Advance(3 * 24 * time.Hour)
	Equal(t, admin.Document(signed, `keptUntil`), `{"keptUntil": null}`)
	admin.Must(deleteDocument, byID(signed.ID))
}

func TestConsentKeepsTheWordingOfItsTime(t *testing.T) {
	t.Parallel()
	n := Start(t)
	setWording := func(text string) {
		n.Admin.Must(`mutation($text: String) { updateDocumentTypeRules(input: {type: MEDICAL_RECORD, consentText: $text}) { __typename } }`, Vars{"text": text})
	}
	hash := fmt.Sprintf("%x", sha256.Sum256([]byte("I agree, 1.")))
	consenting := func(hash string) Document {
		return n.Admin.Publish("Record", Vars{"type": "MEDICAL_RECORD", "consentTextHash": hash})
	}
	withoutWording := consenting(hash)
	setWording("I agree, 1.")
	matching := []Document{consenting(hash), consenting("sha256:" + strings.ToUpper(hash))}
	setWording("I agree, 2.")
	outdated := consenting(hash)

	const fields = `consent { wording matchesWording }`
	Equal(t, n.Admin.Document(withoutWording, fields), `{"consent": {"wording": null, "matchesWording": false}}`)
	Equal(t, n.Admin.Document(outdated, fields), `{"consent": {"wording": "I agree, 2.", "matchesWording": false}}`)
	for _, d := range matching {
		Equal(t, n.Admin.Document(d, fields), `{"consent": {"wording": "I agree, 1.", "matchesWording": true}}`)
	}
}

func TestASignerOfAnEarlierVersionSeesTheLabelsOfTheirTime(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Typo", Vars{"description": "Before", "tags": []string{"old"}})
	n.Admin.Ask(d, []Vars{{"userId": ana.ID}})
	n.Admin.Must(updateDocument, Input(Vars{"id": d.ID, "title": "Lease"}))
	ana.Sign(d)
	n.Admin.NewVersion(d, Vars{"repeatSigningRequest": false})
	wantListed(ana, Vars{"search": "lease"}, "Lease")
	before := ana.Document(d, `updatedAt`).Raw

	n.Admin.Must(updateDocument,
		Input(Vars{"id": d.ID, "title": "Eviction", "description": "After", "tags": []string{"secret"}}))
	n.Admin.Must(updateDocument, Input(Vars{"id": d.ID, "title": "Eviction of Ana"}))
	const labels = `title description tags`
	const asSigned = `{"title": "Lease", "description": "Before", "tags": ["old"]}`
	Equal(t, ana.Document(d, labels), asSigned)
	Equal(t, ana.Document(d, `updatedAt`), before)
	Equal(t, ana.Version(d, `document { `+labels+` }`).Get("document"), asSigned)
	wantListed(ana, Vars{}, "Lease")
	wantListed(ana, Vars{"search": "eviction"}, "")
	wantListed(ana, Vars{"tags": []string{"secret"}}, "")
	wantListed(n.Admin, Vars{"search": "eviction", "tags": []string{"secret"}}, "Eviction of Ana")

	n.Admin.Grant(d, Vars{"userId": ana.ID})
	wantListed(ana, Vars{"search": "eviction", "tags": []string{"secret"}}, "Eviction of Ana")
}

func TestErasingRemovesAPersonalDocumentsEarlierLabels(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Diagnosis", Vars{"type": "MEDICAL_RECORD"})
	n.Admin.Sign(d)
	n.Admin.Must(updateDocument, Input(Vars{"id": d.ID, "title": "Record"}))
	n.Admin.Must(deleteDocument, byID(d.ID))
	if tables := n.TablesWith("Diagnosis"); len(tables) > 0 {
		t.Errorf("the earlier title is still in %v", tables)
	}
}

func TestAGrantOnAHiddenDraftShowsInNoEvent(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	const events = `{ events { nodes { type } } }`
	stream := ana.Subscribe(`subscription($after: String) { events(after: $after) { type } }`,
		Vars{"after": ana.Must(`{ eventCursor }`, nil).Get("eventCursor").String()})
	d := n.Admin.Publish("Secret", asDraft)
	revoke := func(id string) {
		n.Admin.Must(`mutation($id: ID!) { revokeAccess(grantId: $id) { __typename } }`, byID(id))
	}

	grant := n.Admin.Grant(d, Vars{"userId": ana.ID})
	Equal(t, ana.Must(events, nil).Get("events.nodes"), `[]`)
	revoke(grant)
	n.Admin.Must(issueVersion, byID(d.VersionID))
	Equal(t, ana.Must(events, nil).Get("events.nodes"), `[]`)

	n.Admin.Publish("Public", Vars{"isPublic": true})
	Equal(t, stream.Next(), `{"type": "document.created"}`)
}
