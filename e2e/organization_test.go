package e2e_test

import (
	"os"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestTheOperatorCapsExportsAndDeletesAnOrganization(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	n := s.serve()
	admin := s.newOrganization(n)
	other := s.newOrganization(n)
	id := "--organization=" + admin.OrganizationID
	d := admin.Publish("Minutes")
	admin.Ask(d, []Vars{{"userId": admin.ID}})
	signature := admin.Sign(d)

	s.expectRefusal("must be a size", "org", "limit", id, "--max-stored-bytes", "1,5GB")
	s.expectRefusal("org list", "org", "limit", "--organization", admin.ID, "--max-stored-bytes", "1kB")
	s.run("org", "limit", id, "--max-stored-bytes", "1KiB")
	listed, _, _ := strings.Cut(s.run("org", "list"), "\n")
	stored := admin.Must(`{ organization { storedBytes } }`, nil).Get("organization.storedBytes").Raw
	Equal(t, gjson.Parse(listed), `{"organizationId": "`+admin.OrganizationID+`", "name": "Harbour View",
		"storedBytes": `+stored+`, "maxStoredBytes": 1024}`)
	admin.Fails(domain.LimitExceeded, `mutation { createUpload(input: {fileName: "a", size: 1024}) { url } }`, nil)
	Equal(t, gjson.Get(s.run("org", "limit", id, "--max-stored-bytes", "none"), "maxStoredBytes"), `null`)

	s.run("org", "export", id, "harbour")
	s.expectRefusal("exists already", "org", "export", id, "harbour")

	s.expectRefusal(`"Harbour View" for good (people: 1, documents: 1, signatures: 1)`, "org", "delete", id)
	socket := admin.Connect()
	_ = socket.Subscribe(`subscription { events { type } }`, nil)
	s.run("org", "delete", id, "--confirm", "Harbour View")
	s.expectRefusal("nothing of it is left", "org", "delete", id, "--confirm", "Harbour View")
	admin.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
	socket.CloseCode()
	if left, _ := os.ReadDir(s.path("files/" + admin.OrganizationID)); len(left) > 0 {
		t.Errorf("these files are left: %v", left)
	}
	other.Publish("Minutes")
	s.run("audit")

	// The export proves the signature without the organization.
	version := "harbour/documents/Minutes " + d.ID + "/version 1/"
	for _, proof := range []string{"signed.pdf", "certificate.pdf", "receipts/" + signature + ".json"} {
		s.run("verify", version+proof, "--key", "harbour/verifier-key.txt", "--file", version+"original - document.pdf")
	}
}
