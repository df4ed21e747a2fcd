package exports_test

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"io/fs"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const exportLink = `query($id: ID!) { node(id: $id) { ... on User { export { url } } } }`

// fixture has a guest with a passport, who has signed the house rules beside a neighbour.
type fixture struct {
	*Node
	guest     *Client
	neighbour *Client
	passport  Document
	rules     Document
	signature string
}

var passportFile = samplefiles.PDF("Passport", "Number X123")

func newFixture(t *testing.T, changes ...func(*Config)) *fixture {
	t.Helper()
	t.Parallel()
	f := &fixture{Node: Start(t, changes...)}
	f.guest = f.Admin.NewUser("Zoë Quenby", "guest", Vars{"email": "quenby@example.com"})
	f.neighbour = f.Admin.NewUser("Ida Wexlund", "guest", Vars{"email": "wexlund@example.com"})
	room := f.Admin.NewUnit("Room 1")
	f.Admin.SetMembership(room, f.guest, "OCCUPANT")
	f.Admin.SetMembership(room, f.neighbour, "OCCUPANT")

	personal := Vars{"type": "PASSPORT", "consentTextHash": "abc"}
	f.passport = f.guest.Publish("My passport", personal, Vars{"uploadId": f.guest.Upload("scan.pdf", passportFile)})
	f.guest.Sign(f.passport)
	f.neighbour.Publish("Wexlund's passport", personal)

	f.rules = f.Admin.Publish("House rules")
	f.Admin.Ask(f.rules, []Vars{{"role": "guest"}}, Vars{"fields": []Vars{{"name": "Car", "type": "TEXT"}}})
	f.signature = f.guest.Sign(f.rules, Vars{"values": []Vars{{"name": "Car", "value": "=1+1"}}})
	f.neighbour.Sign(f.rules, Vars{"values": []Vars{{"name": "Car", "value": "Wexlund's van"}}})
	return f
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// contents are an export's files by path.
type contents map[string]string

func readAll(t testing.TB, folder fs.FS) contents {
	t.Helper()
	all := contents{}
	check(t, fs.WalkDir(folder, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(folder, path)
		all[path] = string(content)
		return err
	}))
	return all
}

func (f *fixture) exportOf(reader, user *Client) contents {
	f.T.Helper()
	response := Fetch(http.MethodGet, reader.Must(exportLink, Vars{"id": user.ID}).Get("node.export.url").Str, nil, nil)
	archive, err := zip.NewReader(bytes.NewReader(response.Body), int64(len(response.Body)))
	if err != nil {
		f.T.Fatalf("the export gave %d %.200s", response.Status, response.Body)
	}
	return readAll(f.T, archive)
}

// pathsWith names the files whose path or content has a text, in any letter case.
func (c contents) pathsWith(text string) []string {
	var paths []string
	for path, content := range c {
		if strings.Contains(strings.ToLower(path+content), strings.ToLower(text)) {
			paths = append(paths, path)
		}
	}
	return paths
}

func (c contents) expectNone(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if paths := c.pathsWith(text); len(paths) > 0 {
			t.Errorf("%q is in %v", text, paths)
		}
	}
}

// column reads one column of a table, in the order of its rows.
func (c contents) column(t *testing.T, table, heading string) []string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(c[table], "\uFEFF"))).ReadAll()
	check(t, err)
	if len(rows) == 0 {
		return nil
	}
	index := slices.Index(rows[0], heading)
	return collect.Map(rows[1:], func(row []string) string { return row[index] })
}

func (c contents) expectColumn(t *testing.T, table, heading string, want ...string) {
	t.Helper()
	got := c.column(t, table, heading)
	slices.Sort(got)
	if !slices.Equal(got, want) {
		t.Errorf("%s of %s is %q, want %q", heading, table, got, want)
	}
}

func (c contents) expectValidReceipts(t *testing.T) {
	t.Helper()
	for _, path := range c.column(t, "signatures.csv", "Receipt") {
		receipt, err := proof.ParseReceipt([]byte(c[path]))
		check(t, err)
		_, err = receipt.Verify(strings.TrimSpace(c["verifier-key.txt"]))
		check(t, err)
	}
}
