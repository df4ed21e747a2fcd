package files_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

type sample struct {
	contentType string
	content     []byte
}

// samples has one file of each type, in an order such that each use takes the first so many.
func samples() []sample {
	const (
		officeXML    = "application/vnd.openxmlformats-officedocument."
		openDocument = "application/vnd.oasis.opendocument."
	)
	all := []sample{
		{"application/pdf", samplefiles.FormPDF()},
		{"image/jpeg", samplefiles.JPEG(8, 8, 0)},
		{"image/png", samplefiles.PNG(8, 8)},
		{"image/webp", samplefiles.WebP()},
		{"image/heic", samplefiles.HEIC()},
		{"image/tiff", samplefiles.TIFF(8, 8)},
		{"text/plain", []byte("Plain words.")},
		{"text/csv", []byte("name,unit\nAna,007\nBen,008\n")},
		{"application/msword", samplefiles.OLE("WordDocument")},
		{"application/vnd.ms-excel", samplefiles.OLE("Workbook")},
		{"application/vnd.ms-powerpoint", samplefiles.OLE("PowerPoint Document")},
		{officeXML + "wordprocessingml.document", samplefiles.OfficeXML("word/document.xml")},
		{officeXML + "spreadsheetml.sheet", samplefiles.OfficeXML("xl/workbook.xml")},
		{officeXML + "presentationml.presentation", samplefiles.OfficeXML("ppt/presentation.xml")},
	}
	for _, kind := range []string{"text", "spreadsheet", "presentation", "graphics"} {
		all = append(all, sample{openDocument + kind, samplefiles.Zip("mimetype", openDocument+kind)})
	}
	return append(all, sample{"application/zip", samplefiles.Zip("notes.txt", "Plain words.")})
}

func TestEachUseHasItsDefaultSizeAndTypes(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	s.Admin.SetMembership(s.Admin.NewUnit("Stay"), s.Admin, "OCCUPANT")
	draft := s.Admin.Publish("Report", Vars{"issue": false})
	rules := s.Admin.Must(`{ organization { evidenceLimits { maxBytes contentTypes } documentTypeRules { type fileLimits { maxBytes contentTypes } } } }`, nil).Get("organization")
	for use, want := range map[string]struct{ mebibytes, types int }{
		"GENERAL":           {100, 18},
		"POWER_OF_ATTORNEY": {50, 6},
		"MEDICAL_RECORD":    {50, 6},
		"PASSPORT":          {25, 5},
		"VISA":              {25, 5},
		"evidence":          {25, 5},
	} {
		limits := rules.Get(`documentTypeRules.#(type=="` + use + `").fileLimits`)
		mutation := `mutation($input: CreateDocumentInput!) { createDocument(input: $input) { document { it: currentVersion { file { contentType download { url } } } } } }`
		input := Vars{"title": "A file", "type": use, "consentTextHash": "wording-1", "expiresOn": s.Day(60)}
		path := "data.createDocument.document.it.file"
		if use == "evidence" {
			mutation = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { file { contentType download { url } } } } }`
			limits = rules.Get("evidenceLimits")
			input = Vars{"versionId": draft.VersionID}
			path = "data.addAttachment.attachment.file"
		}
		Equal(t, limits.Get("[maxBytes,contentTypes.#]"), fmt.Sprintf("[%d, %d]", want.mebibytes<<20, want.types))
		listed := collect.Map(limits.Get("contentTypes").Array(), gjson.Result.String)

		for i, file := range samples()[:want.types+1] {
			r := s.Admin.Do(mutation, Input(input, Vars{"uploadId": s.Admin.Upload("file", file.content)}))
			switch {
			case i == want.types:
				wantRefusal(t, r, 200, domain.UnsupportedFileType, file.contentType)
			case r.Get(path+".contentType").String() != file.contentType || !slices.Contains(listed, file.contentType):
				t.Errorf("%s must list and take %s, and gave %s", use, file.contentType, r.Body)
			default:
				wantBytes(t, get(r.Get(path+".download.url").String()), 200, file.content)
			}
		}
	}
}

const (
	addAttachment = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { file { contentType } } } }`
	updateDraft   = `mutation($input: UpdateDraftInput!) { updateDraft(input: $input) { version { id } } }`
)

func TestAnOrganizationChangesTheTypesOfOneUse(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	draft := s.Admin.Publish("Report", Vars{"issue": false})
	png := s.Admin.Upload("a.png", samplefiles.PNG(8, 8))
	text := s.Admin.Upload("a.txt", []byte("Plain words."))
	attaching := func(id string) Vars { return Input(Vars{"versionId": draft.VersionID, "uploadId": id}) }
	wantRefusal(t, s.Admin.Do(addAttachment, attaching(text)), 200, domain.UnsupportedFileType, "text/plain")

	s.Admin.Must(`mutation {
		updateOrganization(input: {evidenceLimits: {maxBytes: 20000, contentTypes: ["image/png", "text/plain"]}})
			{ __typename }
		updateDocumentTypeRules(input: {type: GENERAL, fileLimits: {maxBytes: 10000, contentTypes: ["application/pdf", "image/jpeg"]}}) { __typename } }`, nil)
	rules := s.Admin.Must(`{ organization { evidenceLimits { maxBytes contentTypes } documentTypeRules { type fileLimits { maxBytes contentTypes } } } }`, nil).Get("organization")
	Equal(t, rules.Get("evidenceLimits"), `{"maxBytes": 20000, "contentTypes": ["image/png", "text/plain"]}`)
	Equal(t, rules.Get(`documentTypeRules.#(type=="GENERAL").fileLimits`),
		`{"maxBytes": 10000, "contentTypes": ["application/pdf", "image/jpeg"]}`)

	wantRefusal(t, s.Admin.Do(CreateDocument, documentInput(png)), 200, domain.UnsupportedFileType, "image/png")
	s.Admin.Must(CreateDocument, documentInput(png, Vars{"type": "MEDICAL_RECORD"}))
	publish(s.Admin, "a.jpg", samplefiles.JPEG(8, 8, 0))
	Equal(t, s.Admin.Must(addAttachment, attaching(text)).Get("addAttachment.attachment.file"),
		`{"contentType": "text/plain"}`)
}

func TestLaterFilesAreHeldToTheLimitsOfTheirUse(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	issued := s.Admin.Publish("Rules")
	draft := s.Admin.Publish("Report", Vars{"issue": false})
	// Other uses still take more, so each upload arrives and only its use can refuse it.
	limitTo(s.Admin, "GENERAL", 1000)
	limitTo(s.Admin, "evidence", 500)
	for _, c := range []struct {
		mutation string
		target   Vars
		maxBytes int
	}{
		{addAttachment, Vars{"versionId": draft.VersionID}, 500},
		{CreateVersion, Vars{"documentId": issued.ID}, 1000},
		{updateDraft, Vars{"versionId": draft.VersionID}, 1000},
	} {
		with := func(content []byte) Vars { return Input(c.target, Vars{"uploadId": s.Admin.Upload("file", content)}) }
		tooLarge := with(randomPDF(c.maxBytes + 1))
		wantRefusal(t, s.Admin.Do(c.mutation, tooLarge), 200, domain.FileTooLarge, fmt.Sprint(c.maxBytes, " bytes"))
		wantRefusal(t, s.Admin.Do(c.mutation, with(samplefiles.PNG(8, 8))), 200, domain.UnsupportedFileType, "image/png")
		s.Admin.Must(c.mutation, with(randomPDF(c.maxBytes)))
	}
}
