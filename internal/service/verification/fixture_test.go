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

// signed is a document that Hanako signed by typing, and then Ben on paper.
type signed struct {
	*Node
	d                Document
	pdf              []byte
	hanako, ben      *Client
	key              string
	typed, fromPaper string
}

func newSigned(t testing.TB, changes ...Vars) *signed {
	n := Start(t)
	s := &signed{Node: n, pdf: samplefiles.PDF("Minutes", "The roof is to be repaired."), hanako: n.Admin.NewUser("佐藤花子", "member"), ben: n.Admin.NewUser("Ben", "member")}
	s.d = n.Admin.Publish("Roof repairs", append(changes, Vars{"uploadId": n.Admin.Upload("minutes.pdf", s.pdf)})...)
	n.Admin.Ask(s.d, []Vars{{"userId": s.hanako.ID}, {"userId": s.ben.ID}})
	s.typed = s.hanako.Sign(s.d, Vars{"type": "TYPE", "data": "佐藤花子", "location": Vars{"latitude": 1.5, "longitude": 2}})
	s.fromPaper = n.Admin.Must(`mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { id } } }`, Input(Vars{
		"versionId": s.d.VersionID, "signerId": s.ben.ID, "signedOn": n.Day(0), "uploadId": n.Admin.Upload("scan.png", samplefiles.PNG(30, 40)),
	})).Get("recordPaperSignature.signature.id").String()
	s.key = n.Admin.Must(`{ checkpoint organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	return s
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func signature(c *Client, id, fields string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { node(id: $id) { ... on Signature { `+fields+` } } }`, Vars{"id": id}).Get("node")
}

func checkpoint(c *Client) string { return c.Must(`{ checkpoint }`, nil).Get("checkpoint").String() }

func texts(list gjson.Result) (all []string) {
	for _, item := range list.Array() {
		all = append(all, item.String())
	}
	return all
}

func receiptOf(p gjson.Result) proof.Receipt {
	return proof.Receipt{Record: p.Get("record").String(), Index: p.Get("index").Int(), Hashes: texts(p.Get("hashes")), Checkpoint: p.Get("checkpoint").String()}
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

func (s *signed) verify(pdf []byte) certificate.Verified {
	return must(certificate.Verify(bytes.NewReader(pdf), int64(len(pdf)), s.key))
}

// poppler runs one of its tools on a PDF, in a folder of its own.
func poppler(t testing.TB, pdf []byte, tool string, args ...string) (output, folder string) {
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

// audit gives the findings, one a line.
func audit(n *Node, saved ...string) string {
	n.T.Helper()
	var findings []string
	err := n.App.Attest.Audit(n.T.Context(), &verification.Audit{Saved: saved, Progress: func() {}, Found: func(f string) { findings = append(findings, f) }})
	if err != nil {
		n.T.Fatal(err)
	}
	return strings.Join(findings, "\n")
}

func expectAll(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}
