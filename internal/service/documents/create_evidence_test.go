package documents_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestADocumentIsCreatedWithItsEvidenceAndRequestOrNotAtAll(t *testing.T) {
	t.Parallel()
	n := Start(t)
	signer := n.Admin.NewUser("Rae", "member")
	photo := Vars{"uploadId": n.Admin.Upload("roof.png", samplefiles.PNG(4, 4)), "caption": "Roof"}
	notes := Vars{"uploadId": n.Admin.Upload("notes.png", []byte("Plain words."))}
	report := Vars{
		"title":    "Inspection",
		"uploadId": n.Admin.Upload("report.pdf", samplefiles.PDF("Inspection", "All clear.")),
		"request":  Vars{"signers": []Vars{{"userId": signer.ID}}, "consentText": Consent},
	}

	refusal := n.Admin.Fails(domain.UnsupportedFileType, CreateDocument,
		Input(report, Vars{"evidence": []Vars{photo, notes}}))
	Equal(t, refusal.Get("message"), `"notes.png: The file's content is text/plain. Allowed here: PDF or a photo."`)
	n.Admin.Fails(domain.InvalidInput, CreateDocument, Input(report, Vars{"evidence": []Vars{photo, photo}}))
	Equal(t, n.Admin.Must(`{ documents { totalCount } }`, nil), `{"documents": {"totalCount": 0}}`)

	d := n.Admin.Publish("Inspection", report, Vars{"evidence": []Vars{photo}})
	n.Admin.Publish("Inspection", report, Vars{"evidence": []Vars{photo}})
	Equal(t, signer.Version(d, `status signingStatus attachments { caption }`),
		`{"status": "ISSUED", "signingStatus": "PENDING_SIGNING", "attachments": [{"caption": "Roof"}]}`)

	n.Admin.SetLevel(signer, "publishing", "EDIT")
	own := Vars{"title": "Mine", "uploadId": signer.Upload("a.png", samplefiles.PNG(4, 4))}
	n.Admin.SetLevel(signer, "evidence", "VIEW")
	signer.Fails(domain.Forbidden, CreateDocument,
		Input(own, Vars{"evidence": []Vars{{"uploadId": signer.Upload("b.png", samplefiles.PNG(4, 4))}}}))
}

func TestAnUploadSuggestsItsFieldsUntilItIsUsed(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const query = `query($uploadId: ID!) { suggestedFields(uploadId: $uploadId) { name } }`
	upload := Vars{"uploadId": n.Admin.Upload("lease.pdf", samplefiles.LeaseFormPDF())}
	suggested := n.Admin.Must(query, upload).Get("suggestedFields")
	if len(suggested.Array()) == 0 {
		t.Fatal("the form suggests no field")
	}
	n.Admin.NewUser("Other", "admin").Fails(domain.UploadFailed, query, upload)

	d := n.Admin.Publish("Lease", upload)
	Equal(t, n.Admin.Version(d, `file { suggestedFields { name } }`).Get("file.suggestedFields"), suggested.Raw)
	n.Admin.Fails(domain.UploadFailed, query, upload)
}
