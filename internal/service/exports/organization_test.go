package exports_test

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/exports"
)

func (f *fixture) exportOrganization() (contents, exports.Summary) {
	f.T.Helper()
	id, err := domain.ParseID(f.Admin.OrganizationID)
	check(f.T, err)
	o, err := f.App.Store.InOrganization(id).Organization(f.T.Context())
	check(f.T, err)
	root, err := os.OpenRoot(f.T.TempDir())
	check(f.T, err)
	defer root.Close()

	summary, err := f.App.Exports.WriteOrganization(f.T.Context(), o, root)
	check(f.T, err)
	return readAll(f.T, root.FS()), summary
}

func TestAnOrganizationIsWrittenAsOrdinaryFiles(t *testing.T) {
	f := newFixture(t)
	f.NewOrganization("Next door").Publish("Next door's minutes")
	f.Admin.NewTemplate("Lease")
	f.Admin.SetLevel(f.Admin, "personal_documents", "BLOCK")

	draft := f.Admin.Publish("Inspection", Vars{"issue": false, "metadata": Vars{"room": 1}})
	const addAttachment = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { __typename } }`
	photo := samplefiles.PNG(4, 4)
	for range 2 {
		f.Admin.Must(addAttachment, Input(Vars{"versionId": draft.VersionID, "uploadId": f.Admin.Upload("a.png", photo)}))
	}
	erased := f.Admin.Publish("Gone")
	f.Admin.Ask(erased, []Vars{{"userId": f.Admin.ID}})
	f.Admin.Sign(erased, Vars{"type": "DRAW", "data": base64.StdEncoding.EncodeToString(photo)})
	f.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": erased.ID})

	export, summary := f.exportOrganization()
	if want := (exports.Summary{Documents: 5, Signatures: 4}); summary != want {
		t.Errorf("the summary is %+v, want %+v: %s", summary, want, export["missing.csv"])
	}
	export.expectColumn(t, "documents.csv", "Title",
		"Gone", "House rules", "Inspection", "My passport", "Wexlund's passport")
	export.expectColumn(t, "people.csv", "Name", "Admin", "Ida Wexlund", "Zoë Quenby")
	export.expectColumn(t, "values.csv", "Value", "'=1+1", "Wexlund's van")
	export.expectValidReceipts(t)
	export.expectNone(t, "next door", f.Admin.Token)

	checksums := export.column(t, "versions.csv", "SHA-256")
	for i, path := range export.column(t, "versions.csv", "File") {
		isIntact := fmt.Sprintf("%x", sha256.Sum256([]byte(export[path]))) == checksums[i]
		if isIntact == (checksums[i] == erased.Checksum) {
			t.Errorf("%q does not have the checksum %s, or was erased", path, checksums[i])
		}
	}
	if copies := export.pathsWith(string(photo)); len(copies) != 3 {
		t.Errorf("two attachments and a drawing are %v", copies)
	}
	if len(export.pathsWith("templates/Lease ")) != 2 || len(export.pathsWith(`{"room":1}`)) != 1 {
		t.Errorf("the template or the metadata is not in %v", slices.Collect(maps.Keys(export)))
	}

	rules := "documents/House rules " + f.rules.ID + "/version 1/"
	export.expectColumn(t, rules+"signers.csv", "State", "SIGNED", "SIGNED")
	for _, name := range []string{"signed.pdf", "certificate.pdf"} {
		if text := pdfText(t, export[rules+name]); !strings.Contains(text, "Quenby") || !strings.Contains(text, "Wexlund") {
			t.Errorf("%s says %s", name, text)
		}
	}
}

func TestOddNamesStayInTheirFolderAndStayText(t *testing.T) {
	f := newFixture(t)
	names := []string{"../../up", `C:\Windows\x`, "..", "NUL", "=cmd|' /C calc'!A0", "same", "same", strings.Repeat("長", 250)}
	for _, name := range names {
		f.Admin.Publish(name, Vars{"uploadId": f.Admin.Upload(name, passportFile)})
	}

	export, summary := f.exportOrganization()
	paths := collect.Distinct(export.column(t, "versions.csv", "File"))
	if summary.Omitted > 0 || len(paths) != summary.Documents {
		t.Errorf("%+v has the files %v", summary, paths)
	}
	for _, path := range paths {
		if strings.Count(path, "/") != 3 || strings.ContainsAny(path, `\:|`) || len(path) > 220 || export[path] == "" {
			t.Errorf("a file is at %q", path)
		}
	}
	if !slices.Contains(export.column(t, "documents.csv", "Title"), "'=cmd|' /C calc'!A0") {
		t.Errorf("a formula is left in %s", export["documents.csv"])
	}
}

func TestAnAlteredFileIsNamedAndTheRestIsExported(t *testing.T) {
	f := newFixture(t)
	d := f.Admin.Publish("Plain", Vars{"uploadId": f.Admin.Upload("plain.pdf", passportFile, Vars{"encrypt": false})})
	var key string
	check(t, f.Superuser().QueryRow(t.Context(), `select object_key from files where id = $1`, d.FileID).Scan(&key))
	check(t, f.App.Files.Blobs.Put(t.Context(), key, strings.NewReader("Other bytes")))

	export, summary := f.exportOrganization()
	export.expectColumn(t, "missing.csv", "File", "documents/Plain "+d.ID+"/version 1/original - plain.pdf")
	export.expectNone(t, "other bytes")
	if summary.Omitted != 1 || summary.Signatures != 3 {
		t.Errorf("the summary is %+v", summary)
	}
}
