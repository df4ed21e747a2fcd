package files_test

import (
	"bytes"
	"net/http"
	"path/filepath"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

func storedBytes(admin *Client) int {
	admin.T.Helper()
	return int(admin.Must(`{ organization { storedBytes } }`, nil).Get("organization.storedBytes").Int())
}

func expectStored(admin *Client, want int) {
	admin.T.Helper()
	if got := storedBytes(admin); got != want {
		admin.T.Errorf("%d bytes are stored, want %d", got, want)
	}
}

func capStorage(n *Node, limit *int64) {
	n.T.Helper()
	id, _ := domain.ParseID(n.Admin.OrganizationID)
	if err := n.App.Files.SetMaxStoredBytes(n.T.Context(), id, limit); err != nil {
		n.T.Fatal(err)
	}
}

func TestStoredBytesFollowWhatIsStored(t *testing.T) {
	t.Parallel()
	n := Start(t)
	admin := n.Admin
	pdf := samplefiles.PDF("Minutes", "Some text.")
	n.NewOrganization("Next door").Upload("a.pdf", pdf)
	admin.StartUpload("never sent.pdf", Vars{"size": 1000})
	expectStored(admin, 0)

	d := admin.Publish("Minutes", Vars{"uploadId": admin.Upload("a.pdf", pdf)})
	admin.NewVersion(d)
	template := admin.NewTemplate("Lease", Vars{"uploadId": admin.Upload("b.pdf", pdf)})
	admin.Send(template, Copies(Outsider("Ana", ""), Outsider("Ben", "")))
	for range 40 {
		admin.Upload("unused.txt", []byte("12345"))
	}
	expectStored(admin, 2*len(pdf)+200)

	admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	n.Advance(25 * time.Hour)
	if err := n.App.Files.Sweep(t.Context()); err != nil {
		t.Fatal(err)
	}
	expectStored(admin, len(pdf))

	capStorage(n, new(int64(1<<40)))
	const query = `{ organization { storedBytes maxStoredBytes } }`
	Equal(t, admin.Must(query, nil).Get("organization.maxStoredBytes"), `1099511627776`)
	Equal(t, admin.NewUser("Cora", "coordinator").Must(query, nil).Get("organization"),
		`{"storedBytes": null, "maxStoredBytes": null}`)
}

func TestAReadableCopyCounts(t *testing.T) {
	t.Parallel()
	n := Start(t)
	scan := samplefiles.TIFF(40, 40)
	d := n.Admin.Publish("Scan", Vars{"uploadId": n.Admin.Upload("scan.tiff", scan)})
	id, _ := domain.ParseID(n.Admin.OrganizationID)
	if err := n.App.Files.MakePreviews(t.Context(), id); err != nil {
		t.Fatal(err)
	}
	if err := n.App.Files.MakeReadableCopies(t.Context(), id); err != nil {
		t.Fatal(err)
	}

	url := n.Admin.Version(d, "file { readableCopy { url } }").Get("file.readableCopy.url").Str
	readable := Fetch(http.MethodGet, url, nil, nil)
	if readable.Status != http.StatusOK {
		t.Fatalf("the readable copy gave %d", readable.Status)
	}
	expectStored(n.Admin, len(scan)+len(readable.Body))
	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	expectStored(n.Admin, 0)
}

func TestACapRefusesUploadsAndNothingElse(t *testing.T) {
	t.Parallel()
	n := Start(t)
	admin := n.Admin
	d := admin.Publish("Minutes")
	template := admin.NewTemplate("Lease")
	capStorage(n, new(int64(storedBytes(admin)+10)))
	const createUpload = `mutation($size: Int64) { createUpload(input: {fileName: "a", size: $size}) { uploadId } }`
	admin.Fails(domain.LimitExceeded, createUpload, Vars{"size": 11})

	_, url := admin.StartUpload("a.txt")
	if response := Fetch(http.MethodPut, url, []byte("12345678901"), nil); response.Code() != domain.LimitExceeded {
		t.Errorf("one byte too many gave %d %s", response.Status, response.Body)
	}
	for range 2 {
		if response := Fetch(http.MethodPut, url, []byte("1234567890"), nil); response.Status != http.StatusOK {
			t.Errorf("what just fits gave %d %s", response.Status, response.Body)
		}
	}
	admin.Fails(domain.LimitExceeded, createUpload, nil)

	admin.Ask(d, []Vars{{"userId": admin.ID}})
	admin.Sign(d)
	admin.Send(template, Copies(Outsider("Ana", "")))
	n.NewOrganization("Next door").Publish("Minutes")
	capStorage(n, nil)
	admin.Publish("More minutes")
}

func TestUploadsInParallelNeverPassTheCap(t *testing.T) {
	t.Parallel()
	n := Start(t)
	nodes := []*Node{n, n.StartAnother()}
	capStorage(n, new(int64(3500)))
	var urls []string
	for i := range 12 {
		_, url := n.Admin.NewUser("Ana", "member").On(nodes[i%2]).StartUpload("a.txt")
		urls = append(urls, url)
	}

	codes := make(chan domain.ErrorCode)
	for _, url := range urls {
		go func() { codes <- Fetch(http.MethodPut, url, bytes.Repeat([]byte("x"), 1000), nil).Code() }()
	}
	counts := map[domain.ErrorCode]int{}
	for range urls {
		counts[<-codes]++
	}
	if counts[domain.LimitExceeded] != 9 {
		t.Errorf("the uploads gave %v", counts)
	}
	expectStored(n.Admin, 3000)
	if objects, _ := filepath.Glob(filepath.Join(n.Config.DataDir, "*", n.Admin.OrganizationID, "*")); len(objects) != 3 {
		t.Errorf("the store holds %v", objects)
	}
}
