package files_test

import (
	"bytes"
	"context"
	"fmt"
	"image/jpeg"
	"os"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func (s fixture) makePreviews() {
	s.T.Helper()
	s.runJobs(s.App.Files.MakePreviews)
}

// runJobs does some of the background work, in that order.
func (s fixture) runJobs(jobs ...func(context.Context, domain.ID) error) {
	s.T.Helper()
	organization, err := domain.ParseID(s.Admin.OrganizationID)
	check(s.T, err)
	for _, job := range jobs {
		check(s.T, job(s.T.Context(), organization))
	}
}

// previewOf tells a file's page count and the shape of its thumbnail.
func previewOf(c *Client, d Document) string {
	c.T.Helper()
	f := c.Version(d, `file { pageCount thumbnail { url } }`).Get("file")
	shape := "none"
	if url := f.Get("thumbnail.url"); url.Exists() {
		picture, err := jpeg.DecodeConfig(bytes.NewReader(get(url.String()).Body))
		check(c.T, err)
		shape = "portrait"
		if picture.Width > picture.Height {
			shape = "landscape"
		}
	}
	return f.Get("pageCount").Raw + " " + shape
}

func wantFound(c *Client, search string, want ...Document) {
	c.T.Helper()
	found := c.Must(`query($text: String) { documents(filter: {search: $text}) { totalCount nodes { id } } }`,
		Vars{"text": search})
	ids := strings.Join(collect.Map(want, func(d Document) string { return `"` + d.ID + `"` }), ",")
	Equal(c.T, found.Get("documents.[totalCount,nodes.#.id]"), fmt.Sprintf("[%d, [%s]]", len(want), ids))
}

// The PDF reader takes seconds to start, so all that needs it shares one node.
func TestPDFs(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	for _, c := range []struct {
		name string
		test func(*testing.T, fixture)
	}{
		{"previews", testPreviews},
		{"text is found", testTextIsFound},
		{"text follows versions", testTextFollowsVersions},
		{"all that a page shows is found", testAllThatAPageShowsIsFound},
		{"matches show where", testMatchesShowWhere},
	} {
		t.Run(c.name, func(t *testing.T) {
			n := *s.Node
			n.T = t
			n.Admin = n.NewOrganization(c.name)
			c.test(t, fixture{Node: &n, dir: s.dir + "/" + n.Admin.OrganizationID})
		})
	}
}

func testPreviews(t *testing.T, s fixture) {
	cases := []struct {
		content []byte
		want    string
	}{
		{randomPDF(5000), "null none"},
		{samplefiles.PDF("Minutes", "One.", "Two.", "Three."), "3 portrait"},
		{samplefiles.RotatedPDF(), "1 landscape"},
		{samplefiles.OffsetHeaderPDF(), "1 portrait"},
		{samplefiles.PasswordPDF(), "null none"},
		{samplefiles.FormPDF(), "1 portrait"},
		{samplefiles.ScanPDF(), "1 portrait"},
		{samplefiles.HEIC(), "null landscape"},
		{samplefiles.WebP(), "null portrait"},
		{samplefiles.TIFF(60, 30), "null landscape"},
		{samplefiles.JPEG(30, 60, 6), "null landscape"},
		{samplefiles.PNG(30, 60), "null portrait"},
		{[]byte("Plain words."), "null none"},
	}
	var documents []Document
	for _, c := range cases {
		documents = append(documents, publish(s.Admin, "file", c.content))
	}
	s.makePreviews()
	if s.anyObjectHas("\xff\xd8\xff\xdb") {
		t.Error("the store holds a thumbnail that is not encrypted")
	}
	for i, c := range cases {
		if got := previewOf(s.Admin, documents[i]); got != c.want {
			t.Errorf("file %d gives %q, not %q", i, got, c.want)
		}
		wantBytes(t, get(linkTo(s.Admin, documents[i])), 200, c.content)
	}
	for _, d := range documents {
		s.Admin.Must(deleteDocument, Vars{"id": d.ID})
	}
	s.wantObjects(0)
}

func pdfWithText(c *Client, text string) Vars {
	c.T.Helper()
	return Vars{"uploadId": c.Upload("a.pdf", samplefiles.PDF("Heading", "A first page.", text))}
}

func testTextIsFound(_ *testing.T, s fixture) {
	reader := s.Admin.NewUser("Rae", "member")
	viewOnly := s.Admin.NewUser("Oli", "guest")
	signer := s.Admin.NewUser("Sia", "guest")
	titled := s.Admin.Publish("Boiler")
	d := s.Admin.Publish("Minutes", pdfWithText(s.Admin, "The boiler of the café is replaced."), Vars{"isPublic": true})
	withNUL := publish(s.Admin, "Inventory", samplefiles.PDFWithNUL())
	withLigature := publish(s.Admin, "Essay", samplefiles.LigaturePDF())
	reader.Publish("Record", pdfWithText(reader, "A boiler burn."), Vars{"type": "MEDICAL_RECORD"})
	s.Admin.Grant(d, Vars{"userId": viewOnly.ID, "canDownload": false})
	s.Admin.Ask(d, []Vars{{"userId": signer.ID}})
	s.makePreviews()

	wantFound(s.Admin, "boiler", titled, d)
	wantFound(s.Admin, "harbour lantern", withNUL)
	wantFound(s.Admin, "misfits", withLigature)
	wantFound(reader, "boiler", d)
	wantFound(reader, `minutes "of the CAFE" repl`, d)
	wantFound(reader, `"minutes heading"`)
	wantFound(reader, "burn")
	wantFound(signer, "boiler", d)
	wantFound(viewOnly, "boiler")
	wantFound(viewOnly, "minutes", d)

	s.App.Files.ExtractsText = false
	defer func() { s.App.Files.ExtractsText = true }()
	unread := s.Admin.Publish("Notice", pdfWithText(s.Admin, "Chimney."))
	s.makePreviews()
	wantFound(s.Admin, "chimney")
	Equal(s.T, s.Admin.Version(unread, "file { pageCount }"), `{"file": {"pageCount": 2}}`)
}

func testTextFollowsVersions(t *testing.T, s fixture) {
	reader := s.Admin.NewUser("Rae", "member")
	d := s.Admin.Publish("Rules", pdfWithText(s.Admin, "Dogs."), Vars{"isPublic": true})
	draft := s.Admin.NewVersion(d, pdfWithText(s.Admin, "Cats."), Vars{"issue": false})
	s.makePreviews()
	wantFound(s.Admin, "cats", d)
	wantFound(reader, "cats")
	wantFound(reader, "dogs", d)

	s.Admin.Must(`mutation($input: UpdateDraftInput!) { updateDraft(input: $input) { version { id } } }`,
		Input(Vars{"versionId": draft.VersionID}, pdfWithText(s.Admin, "Birds.")))
	s.Admin.Must(`mutation($id: ID!) { issueVersion(versionId: $id) { version { id } } }`, Vars{"id": draft.VersionID})
	s.makePreviews()
	s.Admin.NewVersion(d)
	s.Admin.Must(`mutation($id: ID!) { updateDocument(input: {id: $id, title: "Pets"}) { document { id } } }`,
		Vars{"id": d.ID})
	wantFound(reader, "pets birds", d)
	for _, gone := range []string{"cats", "dogs", "rules"} {
		wantFound(s.Admin, gone)
	}

	// This one is erased before its preview is made.
	s.Admin.NewVersion(d, pdfWithText(s.Admin, "Birds."), Vars{"issue": false})
	s.Admin.Must(deleteDocument, Vars{"id": d.ID})
	s.makePreviews()
	s.wantObjects(0)
	var rows int
	check(t, s.Superuser().QueryRow(t.Context(), `select count(*) from search_entries where body @@ 'birds'`).Scan(&rows))
	if rows > 0 {
		t.Fatal("the index still holds erased text")
	}
}

func TestPreviewsAreMadeInTheBackground(t *testing.T) {
	t.Parallel()
	s := onS3(t, func(c *Config) { c.Background = true })
	viewOnly := s.Admin.NewUser("Oli", "guest")
	d := publish(s.Admin, "photo.png", samplefiles.PNG(60, 30))
	Eventually(t, "the thumbnail is made", func() bool { return previewOf(s.Admin, d) == "null landscape" })
	s.Admin.Grant(d, Vars{"userId": viewOnly.ID, "canDownload": false})
	Equal(t, viewOnly.Version(d, `file { thumbnail { url } }`), `{"file": {"thumbnail": null}}`)

	thumbnail := s.Admin.Version(d, `file { thumbnail { url } }`).Get("file.thumbnail.url").String()
	s.Admin.Must(deleteDocument, Vars{"id": d.ID})
	wantInvalidLink(t, thumbnail)
	s.wantObjects(0)
}

func TestAlteredBytesAreNotPreviewedForEver(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	d := publish(s.Admin, "photo.png", append(samplefiles.PNG(60, 30), randomPDF(300_000)[100:]...))
	path := s.objects()[0]
	stored, err := os.ReadFile(path)
	check(t, err)
	stored[150_000]++
	check(t, os.WriteFile(path, stored, 0o600))
	s.makePreviews()
	if got := previewOf(s.Admin, d); got != "null none" {
		t.Fatalf("the preview is %q", got)
	}
}

func TestAHEICThatCannotBeDecodedIsKeptAsItIs(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	// Its boxes still describe a picture, whose data is cut off.
	content, _, _ := bytes.Cut(samplefiles.HEIC(), []byte("mdat"))
	d := publish(s.Admin, "photo.heic", content)
	s.makePreviews()
	Equal(t, s.Admin.Version(d, `file { contentType thumbnail { url } }`),
		`{"file": {"contentType": "image/heic", "thumbnail": null}}`)
	wantBytes(t, get(linkTo(s.Admin, d)), 200, content)
}
