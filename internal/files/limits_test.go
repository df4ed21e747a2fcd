package files_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/fixture"
)

type sample struct {
	contentType string
	content     []byte
}

// samples has one file of each type, in an order such that each use takes the first so many.
func samples() []sample {
	const officeXML, openDocument = "application/vnd.openxmlformats-officedocument.", "application/vnd.oasis.opendocument."
	all := []sample{
		{"application/pdf", fixture.FormPDF()},
		{"image/jpeg", fixture.JPEG(8, 8, 0)},
		{"image/png", fixture.PNG(8, 8)},
		{"image/webp", fixture.WebP()},
		{"image/heic", fixture.HEIC()},
		{"image/tiff", fixture.TIFF(8, 8)},
		{"text/plain", []byte("Plain words.")},
		{"text/csv", []byte("name,unit\nAna,007\nBen,008\n")},
		{"application/msword", fixture.OLE("WordDocument")},
		{"application/vnd.ms-excel", fixture.OLE("Workbook")},
		{"application/vnd.ms-powerpoint", fixture.OLE("PowerPoint Document")},
		{officeXML + "wordprocessingml.document", fixture.OfficeXML("word/document.xml")},
		{officeXML + "spreadsheetml.sheet", fixture.OfficeXML("xl/workbook.xml")},
		{officeXML + "presentationml.presentation", fixture.OfficeXML("ppt/presentation.xml")},
	}
	for _, kind := range []string{"text", "spreadsheet", "presentation"} {
		all = append(all, sample{openDocument + kind, fixture.Zip("mimetype", openDocument+kind)})
	}
	return append(all, sample{"application/zip", fixture.Zip("notes.txt", "Plain words.")})
}

func TestEachUseHasItsDefaultSizeAndTypes(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	s.Admin.SetMembership(s.Admin.NewUnit("Stay"), s.Admin, "OCCUPANT")
	draft := s.Admin.Publish("Report", Vars{"issue": false})
	rules := s.Admin.Must(`{ organization { evidenceLimits { maxBytes contentTypes } documentTypeRules { type fileLimits { maxBytes contentTypes } } } }`, nil).Get("organization")
	for use, want := range map[string]struct{ mebibytes, types int }{
		"GENERAL": {100, 17}, "POWER_OF_ATTORNEY": {50, 6}, "MEDICAL_RECORD": {50, 6}, "PASSPORT": {25, 5}, "VISA": {25, 5}, "evidence": {25, 5},
	} {
		limits := rules.Get(`documentTypeRules.#(type=="` + use + `").fileLimits`)
		mutation := `mutation($input: CreateDocumentInput!) { createDocument(input: $input) { document { it: currentVersion { file { contentType download { url } } } } } }`
		input, path := Vars{"title": "A file", "type": use, "consentTextHash": "wording-1", "expiresOn": s.Day(60)}, "data.createDocument.document.it.file"
		if use == "evidence" {
			mutation = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { file { contentType download { url } } } } }`
			limits, input, path = rules.Get("evidenceLimits"), Vars{"versionId": draft.VersionID}, "data.addAttachment.attachment.file"
		}
		Equal(t, limits.Get("[maxBytes,contentTypes.#]"), fmt.Sprintf("[%d, %d]", want.mebibytes<<20, want.types))
		listed := domain.Map(limits.Get("contentTypes").Array(), gjson.Result.String)

		for i, file := range samples()[:want.types+1] {
			r := s.Admin.Do(mutation, Input(input, Vars{"uploadId": s.Admin.Upload("file", file.content)}))
			if i == want.types {
				wantRefusal(t, r, 200, domain.UnsupportedFileType, file.contentType)
			} else if r.Get(path+".contentType").String() != file.contentType || !slices.Contains(listed, file.contentType) {
				t.Errorf("%s must list and take %s, and gave %s", use, file.contentType, r.Body)
			} else {
				wantBytes(t, get(r.Get(path+".download.url").String()), 200, file.content)
			}
		}
	}
}
