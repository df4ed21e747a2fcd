package documents_test

import (
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	updateDocument = `mutation($input: UpdateDocumentInput!) { updateDocument(input: $input) { document {
		title description category tags isPublic requiredRole { key } status } } }`
	updateDraft = `mutation($input: UpdateDraftInput!) { updateDraft(input: $input) { version {
		changeSummary metadata expiresOn file { name } } } }`
	addAttachment     = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { id file { id } } } }`
	updateAttachment  = `mutation($input: UpdateAttachmentInput!) { updateAttachment(input: $input) { attachment { caption takenAt } } }`
	deleteAttachment  = `mutation($id: ID!) { deleteAttachment(id: $id) { attachment { deletedAt } } }`
	restoreAttachment = `mutation($id: ID!) { restoreAttachment(id: $id) { attachment { deletedAt } } }`
	deleteDocument    = `mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`
	discardDraft      = `mutation($id: ID!) { discardDraft(versionId: $id) { deletedId } }`
	issueVersion      = `mutation($id: ID!) { issueVersion(versionId: $id) { version { status } } }`
	setLegalHold      = `mutation($id: ID!, $held: Boolean!) { setLegalHold(documentId: $id, held: $held, reason: "Dispute") { document { id } } }`
)

var asDraft = Vars{"issue": false}

func byID(id string) Vars { return Vars{"id": id} }

// newPDF is the input field for a new upload.
func newPDF(c *Client) Vars {
	c.T.Helper()
	return Vars{"uploadId": c.Upload("new.pdf", samplefiles.PDF("New", "Other text."))}
}

// attachmentInput is the input of addAttachment, with a new upload.
func attachmentInput(c *Client, d Document, changes ...Vars) Vars {
	c.T.Helper()
	return Input(Vars{"versionId": d.VersionID, "uploadId": c.Upload("photo.png", samplefiles.PNG(8, 8))}, changes...)
}

func attach(c *Client, d Document, changes ...Vars) (id string) {
	c.T.Helper()
	return c.Must(addAttachment, attachmentInput(c, d, changes...)).Get("addAttachment.attachment.id").String()
}

// passportOrVisa are the input fields of a passport or visa.
func passportOrVisa(n *Node, kind string) Vars {
	return Vars{"type": kind, "consentTextHash": "wording-1", "expiresOn": n.Day(60)}
}

// refusal is a change to a valid input, and what it must give.
type refusal struct {
	change Vars
	code   domain.ErrorCode
	field  string
}

func checkRefusals(c *Client, mutation string, valid Vars, refusals []refusal) {
	c.T.Helper()
	for _, r := range refusals {
		response := c.Do(mutation, Input(valid, r.change))
		isWrongField := r.field != "" && response.Get("errors.0.extensions.field").String() != r.field
		if response.Code() != r.code || isWrongField {
			c.T.Errorf("%.100v must give %s at %q, and gave %.400s", r.change, r.code, r.field, response.Body)
		}
	}
}

// concurrently sends operations at the same time.
func concurrently(count int, send func(i int) Response) []Response {
	responses := make([]Response, count)
	var group sync.WaitGroup
	for i := range count {
		group.Go(func() { responses[i] = send(i) })
	}
	group.Wait()
	return responses
}

func wantObjects(n *Node, want int) {
	n.T.Helper()
	count := 0
	err := filepath.WalkDir(n.Config.FilesDir(), func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			count++
		}
		return err
	})
	if err != nil || count != want {
		n.T.Fatalf("the store holds %d objects, not %d (%v)", count, want, err)
	}
}

func wantStatus(t testing.TB, url string, want int) {
	t.Helper()
	if response := Fetch(http.MethodGet, url, nil, nil); response.Status != want {
		t.Fatalf("the link gave %d, not %d: %.200s", response.Status, want, response.Body)
	}
}

// listTitles joins the titles that a filter finds. It reads them in pages of two, and checks the total against them.
func listTitles(c *Client, filter Vars) string {
	c.T.Helper()
	var titles []string
	variables := Vars{"filter": filter}
	for {
		page := c.Must(`query($filter: DocumentFilter, $after: String) { documents(filter: $filter, first: 2, after: $after) {
			totalCount nodes { title } pageInfo { hasNextPage endCursor } } }`, variables).Get("documents")
		for _, title := range page.Get("nodes.#.title").Array() {
			titles = append(titles, title.String())
		}
		total := int(page.Get("totalCount").Int())
		hasNext := page.Get("pageInfo.hasNextPage").Bool()
		if hasNext != (len(titles) < total) || len(titles) > total {
			c.T.Fatalf("with %v, after %q: %s", filter, titles, page.Raw)
		}
		if !hasNext {
			return strings.Join(titles, ", ")
		}
		variables["after"] = page.Get("pageInfo.endCursor").String()
	}
}

func wantListed(c *Client, filter Vars, want string) {
	c.T.Helper()
	if got := listTitles(c, filter); got != want {
		c.T.Errorf("%.200v lists %q, not %q", filter, got, want)
	}
}
