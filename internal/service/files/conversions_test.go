package files_test

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

func (s fixture) makeReadableCopies() {
	s.T.Helper()
	s.runJobs(s.App.Files.MakePreviews, s.App.Files.MakeReadableCopies)
}

// copyLink is "" if there is none.
func copyLink(c *Client, d Document) string {
	c.T.Helper()
	return c.Version(d, `file { readableCopy { url } }`).Get("file.readableCopy.url").Str
}

func wantNoCopy(c *Client, d Document, isPending bool) {
	c.T.Helper()
	Equal(c.T, c.Version(d, `file { readableCopy { url } isReadableCopyPending }`).Get("file.@values"),
		fmt.Sprintf("[null, %t]", isPending))
}

func TestAVisaInHEICGetsACopyThatIsEncryptedAndErasedWithIt(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	guest := s.Admin.NewUser("Gus", "guest")
	d := guest.Publish("Visa", Vars{"uploadId": guest.Upload("visa.heic", samplefiles.HEIC()), "type": "MEDICAL_RECORD"})
	wantNoCopy(guest, d, true)
	s.makeReadableCopies()

	link := copyLink(guest, d)
	copied := get(link)
	isPDF := bytes.HasPrefix(copied.Body, []byte("%PDF-")) && copied.Header.Get("Content-Type") == domain.PDF
	if !isPDF || !strings.Contains(copied.Header.Get("Content-Disposition"), "visa.pdf") {
		t.Errorf("the copy is %v %.20q", copied.Header, copied.Body)
	}
	if s.anyObjectHas("%PDF-") {
		t.Error("the store holds a copy that is not encrypted")
	}
	keys, err := s.App.Store.ObjectKeys(t.Context())
	if err != nil || len(keys) != 3 {
		t.Errorf("a backup would take %v, %v", keys, err)
	}

	guest.Must(deleteDocument, Vars{"id": d.ID})
	wantInvalidLink(t, link)
	s.wantObjects(0)
}

func TestACopyIsForThoseWhoMayDownloadAndGoesWithItsFile(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	viewOnly := s.Admin.NewUser("Oli", "guest")
	d := publish(s.Admin, "fax.tif", samplefiles.FaxTIFF())
	shown := publish(s.Admin, "photo.png", samplefiles.PNG(8, 8))
	damaged := publish(s.Admin, "bad.tif", samplefiles.FaxTIFF()[:100])
	s.Admin.Grant(d, Vars{"userId": viewOnly.ID, "canDownload": false})
	draft := s.Admin.NewVersion(d, Vars{"uploadId": s.Admin.Upload("b.tif", samplefiles.TIFF(8, 8)), "issue": false})
	s.makeReadableCopies()

	if !bytes.Contains(get(copyLink(s.Admin, d)).Body, []byte("/Count 5")) {
		t.Error("the copy lacks pages")
	}
	wantNoCopy(viewOnly, d, false)
	wantNoCopy(s.Admin, shown, false)
	wantNoCopy(s.Admin, damaged, false)

	s.wantObjects(9)
	s.Admin.Must(`mutation($id: ID!) { discardDraft(versionId: $id) { deletedId } }`, Vars{"id": draft.VersionID})
	s.wantObjects(6)

	// This one is erased between its preview and its copy.
	late := publish(s.Admin, "late.tif", samplefiles.TIFF(8, 8))
	s.makePreviews()
	s.Admin.Must(deleteDocument, Vars{"id": late.ID})
	s.makeReadableCopies()
	s.wantObjects(6)
}

func TestACopyGoesWhenANodeOfRelease1ReleasesItsFile(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	s.Admin.Publish("Draft", Vars{"uploadId": s.Admin.Upload("a.tif", samplefiles.TIFF(8, 8)), "issue": false})
	s.makeReadableCopies()

	_, err := s.Superuser().Exec(t.Context(), `alter table files disable trigger guard;
		update files set state = 'REMOVED', object_key = null, thumbnail_key = null, wrapped_key = null`)
	check(t, err)
	s.wantObjects(3)
	s.sweep()
	s.wantObjects(2)
}

func TestAnUploadComesBackAsAPDFUntilItIsUsed(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	upload := func(c *Client, content []byte) (id, pdfURL string) {
		created := c.Must(`mutation { createUpload(input: {fileName: "scan.tif"}) { uploadId url pdfUrl } }`, nil).
			Get("createUpload")
		if content != nil {
			put(created.Get("url").Str, content)
		}
		return created.Get("uploadId").Str, created.Get("pdfUrl").Str
	}

	id, link := upload(s.Admin, samplefiles.FaxTIFF())
	if converted := get(link); !bytes.Contains(converted.Body, []byte("/Count 5")) {
		t.Errorf("got %d %.100q", converted.Status, converted.Body)
	}
	s.wantObjects(1)
	s.Admin.Publish("Fax", Vars{"uploadId": id})
	wantInvalidLink(t, link)

	_, link = upload(s.Admin, nil)
	wantInvalidLink(t, link)
	_, link = upload(s.Admin, samplefiles.FaxTIFF()[:100])
	wantRefusal(t, get(link), http.StatusBadRequest, domain.InvalidInput, "damaged")
	_, link = upload(s.Admin, samplefiles.DOCX(""))
	wantRefusal(t, get(link), http.StatusBadRequest, domain.UnsupportedFileType, "makes no PDF")
	_, link = upload(s.Admin.NewUser("Gus", "guest"), samplefiles.FaxTIFF())
	wantRefusal(t, get(link), http.StatusForbidden, domain.Forbidden, "publishing")
}

// mockGotenberg answers with status, and if that is 200 with a PDF.
func mockGotenberg(t *testing.T, status *atomic.Int32, want []byte) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		file, header, err := r.FormFile("files")
		if err != nil {
			t.Error(err)
			return
		}
		content, _ := io.ReadAll(file)
		_, password, _ := r.BasicAuth()
		isAsAgreed := r.URL.Path == "/forms/libreoffice/convert" && header.Filename == "document.docx"
		if !isAsAgreed || password != "hunter2" || !bytes.Equal(content, want) {
			t.Errorf("%s got %s with %d bytes", r.URL.Path, header.Filename, len(content))
		}
		w.WriteHeader(int(status.Load()))
		_, _ = w.Write(samplefiles.ScanPDF())
	}))
	t.Cleanup(server.Close)
	return strings.Replace(server.URL, "//", "//countersign:hunter2@", 1)
}

func TestAnOfficeFileWaitsForAGotenbergAndIsTriedAgain(t *testing.T) {
	t.Parallel()
	const facts = `{ server { canConvertOfficeFiles canReadScans } }`
	file := samplefiles.DOCX(samplefiles.WordPages("Lease"))
	without := onDisk(t)
	d := publish(without.Admin, "Ana's lease.docx", file)
	without.makeReadableCopies()
	wantNoCopy(without.Admin, d, false)
	Equal(t, without.Anonymous().Must(facts, nil).Get("server.@values"), `[false, false]`)

	var status atomic.Int32
	without.Config.GotenbergURL = mockGotenberg(t, &status, file)
	s := fixture{Node: without.StartAnother(), dir: without.dir}
	Equal(t, s.Anonymous().Must(facts, nil).Get("server.@values"), `[true, false]`)

	status.Store(http.StatusServiceUnavailable)
	organization, _ := domain.ParseID(s.Admin.OrganizationID)
	err := s.App.Files.MakeReadableCopies(t.Context(), organization)
	if err == nil || !strings.Contains(err.Error(), "503") {
		t.Errorf("got %v", err)
	}
	status.Store(http.StatusOK)
	s.runJobs(s.App.Files.MakeReadableCopies)
	wantNoCopy(s.Admin, d, true)
	s.Advance(6 * time.Minute)
	s.runJobs(s.App.Files.MakeReadableCopies)
	wantBytes(t, get(copyLink(s.Admin, d)), 200, samplefiles.ScanPDF())

	s.Admin.Must(deleteDocument, Vars{"id": d.ID})
	status.Store(http.StatusBadRequest)
	refused := publish(s.Admin, "locked.docx", file)
	s.makeReadableCopies()
	wantNoCopy(s.Admin, refused, false)
	s.wantObjects(1)
}

// The programs, and the PDF reader, take seconds to start. So all that needs them is here.
func TestWithLibreOfficeAndTesseract(t *testing.T) {
	t.Parallel()
	s := onDisk(t, func(c *Config) {
		c.LibreOffice = "soffice"
		c.Tesseract = "tesseract"
	})
	Equal(t, s.Admin.Must(`{ server { canConvertOfficeFiles canReadScans } }`, nil).Get("server.@values"), `[true, true]`)
	service := s.App.Files

	word := publish(s.Admin, "lease.docx", samplefiles.DOCX(samplefiles.WordPages("Lease", "The deposit is returned.")))
	s.runJobs(service.MakePreviews, service.MakeReadableCopies, service.MakePreviews)
	isPDF := bytes.HasPrefix(get(copyLink(s.Admin, word)).Body, []byte("%PDF-"))
	if got := previewOf(s.Admin, word); got != "null portrait" || !isPDF {
		t.Errorf("the Word file has no copy, or the preview %q", got)
	}
	wantMatches(s.Admin, "deposit", "FILE 2: The [deposit] is returned.")

	// The fifth page is read in a second turn.
	blank := samplefiles.GrayPage(samplefiles.Lettering(""))
	last := samplefiles.GrayPage(samplefiles.Lettering("The chimney was swept"))
	scan := publish(s.Admin, "scan.pdf", samplefiles.LetteringPDF("The gutter leaks"))
	publish(s.Admin, "fax.tif", samplefiles.TIFFOf(blank, blank, blank, blank, last))
	personal := s.Admin.Upload("record.pdf", samplefiles.LetteringPDF("Penicillin allergy"))
	s.Admin.Publish("Record", Vars{"uploadId": personal, "type": "MEDICAL_RECORD"})
	s.makePreviews()
	wantFound(s.Admin, "copier", scan)
	wantFound(s.Admin, "gutter")

	s.runJobs(service.ReadScans)
	wantFound(s.Admin, "copier gutters", scan)
	wantMatches(s.Admin, "chimney", "FILE 5: The [chimney] was swept")
	s.Admin.Must(deleteDocument, Vars{"id": scan.ID})
	if tables := slices.Concat(s.TablesWith("penicillin"), s.TablesWith("gutter")); len(tables) > 0 {
		t.Errorf("personal or erased text is in %v", tables)
	}
}
