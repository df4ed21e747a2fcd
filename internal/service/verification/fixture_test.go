package verification_test

import (
	"bytes"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
	"github.com/countersign-io/countersign/internal/service/verification"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// fixture is a node with a document that Hanako signed by typing, and then Ben on paper.
type fixture struct {
	*Node

	document    Document
	pdf         []byte
	hanako      *Client
	ben         *Client
	verifierKey string
	// typedID and paperID are the ids of the two signatures.
	typedID string
	paperID string
}

// newFixture applies the changes to the input that creates the document.
func newFixture(t testing.TB, changes ...Vars) *fixture {
	f := &fixture{Node: Start(t), pdf: samplefiles.PDF("Minutes", "The roof is to be repaired.")}
	f.hanako = f.Admin.NewUser("佐藤花子", "member")
	f.ben = f.Admin.NewUser("Ben", "member")

	uploadID := f.Admin.Upload("minutes.pdf", f.pdf)
	f.document = f.Admin.Publish("Roof repairs", append(changes, Vars{"uploadId": uploadID})...)
	f.Admin.Ask(f.document, []Vars{{"userId": f.hanako.ID}, {"userId": f.ben.ID}})

	f.typedID = f.hanako.Sign(f.document, Vars{
		"type":     "TYPE",
		"data":     "佐藤花子",
		"location": Vars{"latitude": 1.5, "longitude": 2},
	})

	scanID := f.Admin.Upload("scan.png", samplefiles.PNG(30, 40))
	recorded := f.Admin.Must(
		`mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { id } } }`,
		Input(Vars{"versionId": f.document.VersionID, "signerId": f.ben.ID, "signedOn": f.Day(0), "uploadId": scanID}))
	f.paperID = recorded.Get("recordPaperSignature.signature.id").String()

	// Asking for the checkpoint waits until all this is in the log.
	logged := f.Admin.Must(`{ checkpoint organization { verifierKey } }`, nil)
	f.verifierKey = logged.Get("organization.verifierKey").String()
	return f
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func querySignature(c *Client, id, fields string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { node(id: $id) { ... on Signature { `+fields+` } } }`, Vars{"id": id}).Get("node")
}

func queryCheckpoint(c *Client) string {
	return c.Must(`{ checkpoint }`, nil).Get("checkpoint").String()
}

func stringsOf(list gjson.Result) []string {
	var all []string
	for _, item := range list.Array() {
		all = append(all, item.String())
	}
	return all
}

func receiptOf(p gjson.Result) proof.Receipt {
	return proof.Receipt{
		Record:     p.Get("record").String(),
		Index:      p.Get("index").Int(),
		Hashes:     stringsOf(p.Get("hashes")),
		Checkpoint: p.Get("checkpoint").String(),
	}
}

// download follows the one link in a result.
func download(t testing.TB, result gjson.Result) []byte {
	t.Helper()
	response := Fetch(http.MethodGet, result.Get("@values.0.url").String(), nil, nil)
	if response.Status != http.StatusOK {
		t.Fatalf("the download of %s gave %d %s", result.Raw, response.Status, response.Body)
	}
	return response.Body
}

func (f *fixture) verifyCertificate(pdf []byte) certificate.Verified {
	return must(certificate.Verify(bytes.NewReader(pdf), int64(len(pdf)), f.verifierKey))
}

// runPoppler runs one of the tools of poppler-utils in a new folder, where the PDF is in.pdf.
func runPoppler(t testing.TB, pdf []byte, tool string, args ...string) (output, folder string) {
	t.Helper()
	folder = t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "in.pdf"), pdf, 0o600); err != nil {
		t.Fatal(err)
	}

	command := exec.Command(tool, args...)
	command.Dir = folder
	printed, err := command.CombinedOutput()
	if len(printed) == 0 && err != nil {
		t.Fatal(err)
	}
	return string(printed), folder
}

// runAudit gives the findings, one a line.
func runAudit(n *Node, saved ...string) string {
	n.T.Helper()
	_, findings := runCountedAudit(n, saved...)
	return findings
}

func runCountedAudit(n *Node, saved ...string) (*verification.Audit, string) {
	n.T.Helper()
	var findings []string
	run := &verification.Audit{
		Saved:    saved,
		Progress: func() {},
		Found:    func(finding string) { findings = append(findings, finding) },
	}
	if err := n.App.Verification.Audit(n.T.Context(), run); err != nil {
		n.T.Fatal(err)
	}
	return run, strings.Join(findings, "\n")
}

func wantContains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}
