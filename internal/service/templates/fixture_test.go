package templates_test

import (
	"encoding/csv"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	updateTemplate = `mutation($input: UpdateTemplateInput!) { updateTemplate(input: $input) { template { id } } }`
	deleteTemplate = `mutation($id: ID!) { deleteTemplate(id: $id) { deletedId } }`
	deleteDocument = `mutation($id: ID!) { deleteDocument(id: $id) { __typename } }`
	updateUser     = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`
	updateRules    = `mutation($input: UpdateDocumentTypeRulesInput!) {
		updateDocumentTypeRules(input: $input) { __typename } }`
)

var (
	rent    = Vars{"name": "Rent", "type": "TEXT", "party": "Tenant"}
	hasRent = Vars{"fields": []Vars{rent}}
	// lease has two parties, and a field of each type that can be preset.
	lease = Vars{"parties": []string{"Tenant", "Landlord"}, "fields": []Vars{
		rent,
		{"name": "Start", "label": "First day", "type": "DATE", "party": "Tenant", "isRequired": false},
		{"name": "Pets", "type": "CHECKBOX", "party": "Tenant", "isRequired": false},
		{"name": "Floor", "type": "CHOICE", "choices": []string{"Ground", "Ático"}, "party": "Tenant", "isRequired": false},
		{"name": "Initials", "type": "INITIALS", "isRequired": false},
		{"name": "Signature", "type": "SIGNATURE", "party": "Tenant", "areas": []Vars{area(1)}},
	}}
)

func area(page int) Vars { return Vars{"page": page, "x": 0.1, "y": 0.8, "width": 0.3, "height": 0.05} }

// fixture is a node with a mail server.
type fixture struct {
	*Node
	smtp *mailtest.Server
	// seen counts the messages that newMail has given.
	seen         int
	organization domain.ID
}

func newFixture(t *testing.T, changes ...func(*Config)) *fixture {
	t.Helper()
	t.Parallel()
	f := &fixture{smtp: mailtest.Start(t)}
	f.Node = Start(t, append(changes, func(c *Config) { c.SMTPURL = f.smtp.URL })...)
	f.Admin = f.Admin.NewToken(f.Admin.ID)
	f.App.Clock.Set(time.Date(2031, 3, 1, 12, 0, 0, 0, time.UTC))
	f.organization, _ = domain.ParseID(f.Admin.OrganizationID)
	return f
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// newMail sends what is due, and gives what has arrived since the last call.
func (f *fixture) newMail() []mailtest.Message {
	f.T.Helper()
	_, err := f.App.Log.Flush(f.T.Context(), f.organization)
	check(f.T, err)
	f.SendDue()
	messages := f.smtp.Messages()[f.seen:]
	f.seen += len(messages)
	return messages
}

func (f *fixture) expectMailTo(want string) []mailtest.Message {
	f.T.Helper()
	messages := f.newMail()
	names := collect.Map(messages, func(m mailtest.Message) string { return strings.TrimSuffix(m.To, "@example.com") })
	if got := strings.Join(names, " "); got != want {
		f.T.Fatalf("mail went to %q, want %q", got, want)
	}
	return messages
}

func (f *fixture) makeWaitingCopies() {
	f.T.Helper()
	check(f.T, f.App.Templates.MakeWaitingCopies(f.T.Context()))
}

func (f *fixture) count(rows string) int {
	f.T.Helper()
	var count int
	check(f.T, f.Superuser().QueryRow(f.T.Context(), "select count(*) from "+rows).Scan(&count))
	return count
}

func (f *fixture) expectCount(rows string, want int) {
	f.T.Helper()
	if got := f.count(rows); got != want {
		f.T.Fatalf("there are %d %s, want %d", got, rows, want)
	}
}

func (f *fixture) expectObjects(want int) {
	f.T.Helper()
	got := 0
	check(f.T, filepath.WalkDir(f.Config.DataDir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && strings.Contains(path, f.Admin.OrganizationID) {
			got++
		}
		return err
	}))
	if got != want {
		f.T.Fatalf("the store has %d objects, want %d", got, want)
	}
}

func sheetOf(c *Client, text string) Vars {
	c.T.Helper()
	return Vars{"uploadId": c.Upload("copies.csv", []byte(text))}
}

func templateOf(c *Client, id, fields string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { template(id: $id) { `+fields+` } }`, Vars{"id": id}).Get("template")
}

func documentsOf(c *Client, batchID string) []Document {
	c.T.Helper()
	nodes := c.Batch(batchID, `documents(first: 100) { nodes { id currentVersion { id file { id checksum } } } }`)
	return collect.Map(nodes.Get("documents.nodes").Array(), func(d gjson.Result) Document {
		return Document{
			ID:        d.Get("id").Str,
			VersionID: d.Get("currentVersion.id").Str,
			FileID:    d.Get("currentVersion.file.id").Str,
			Checksum:  d.Get("currentVersion.file.checksum").Str,
		}
	})
}

// problemsOf gives the line and column of each problem, and checks that nothing was sent if there is any.
func problemsOf(c *Client, templateID string, input Vars) gjson.Result {
	c.T.Helper()
	result := c.Must(SendTemplate, Input(Vars{"templateId": templateID}, input)).Get("result")
	if result.Get("batch").IsObject() {
		c.T.Fatal("the copies were sent")
	}
	return result.Get("problems.#.[line,column]")
}

func download(t testing.TB, link gjson.Result) []byte {
	t.Helper()
	response := Fetch(http.MethodGet, link.Get("url").Str, nil, nil)
	if response.Status != http.StatusOK {
		t.Fatalf("the download gave %d %s", response.Status, response.Body)
	}
	return response.Body
}

// exportOf gives each row by its headings.
func exportOf(c *Client, batchID string) []map[string]string {
	c.T.Helper()
	text := string(download(c.T, c.Batch(batchID, `export { url }`).Get("export")))
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\uFEFF"))).ReadAll()
	check(c.T, err)
	return collect.Map(records[1:], func(record []string) map[string]string {
		row := map[string]string{}
		for i, heading := range records[0] {
			row[heading] = record[i]
		}
		return row
	})
}

func expectCells(t testing.TB, row, want map[string]string) {
	t.Helper()
	for heading, cell := range want {
		if got, isThere := row[heading]; !isThere || got != cell {
			t.Errorf("%s is %q, want %q in %v", heading, got, cell, row)
		}
	}
}

func values(pairs ...string) Vars {
	var all []Vars
	for i := 0; i < len(pairs); i += 2 {
		all = append(all, Vars{"name": pairs[i], "value": pairs[i+1]})
	}
	return Vars{"values": all}
}
