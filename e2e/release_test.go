package e2e_test

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// Each folder in releases holds what one release stored and handed out, and never changes. Its keys and token guard
// nothing else.
const releases = "testdata/releases"

var newRelease = flag.String("release", "", "first keep what this binary stores, in a folder of this name")

const (
	storedRecords = `{ organization { name verifierKey }
		users { nodes { id name email role { key } memberships { relation unit { name } } } }
		documents { nodes { id title type status tags grants { id }
			versions { nodes { id number status signingStatus metadata
				file { name checksum size pageCount } attachments { caption file { checksum } }
				signingProgress { signed required } } } } }
		erased: documents(filter: {status: DELETED}) { nodes { id title deletedAt } }
		found: documents(filter: {search: "roof"}) { nodes { id } }
		signatures { nodes { id hash signedAt method signer { name } verification { isValid } } } }`
	storedFiles = `{ documents { nodes { versions { nodes { file { checksum download { url } }
		attachments { file { checksum download { url } } } } } } } }`
	laterEvents = `query($after: String) { events(after: $after, first: 5) { nodes { id type data } } }`
)

func TestWhatEachReleaseStoredStillOpens(t *testing.T) {
	t.Parallel()
	if *newRelease != "" {
		saveRelease(t, filepath.Join(releases, *newRelease))
	}
	folders, err := os.ReadDir(releases)
	if err != nil || len(folders) == 0 {
		t.Fatal("there is no release to open:", err)
	}
	for _, folder := range folders {
		t.Run(folder.Name(), func(t *testing.T) {
			dir, err := filepath.Abs(filepath.Join(releases, folder.Name()))
			check(t, err)
			openRelease(t, func(name string) string { return filepath.Join(dir, name) })
		})
	}
}

func openRelease(t *testing.T, saved func(name string) string) {
	if released := string(readFile(t, saved("migrations.sha256"))); !strings.HasPrefix(migrationSums(t), released) {
		t.Errorf("a released migration has changed: add another instead. They were\n%s", released)
	}
	s := newInstallation(t, "LIFECYCLE_INTERVAL=0")
	answers := gjson.ParseBytes(readFile(t, saved("answers.json")))
	for _, proof := range []string{"receipt.json", "certificate.pdf"} {
		s.run("verify", saved(proof), "--key", answers.Get("records.organization.verifierKey").Str)
	}
	s.run("restore", saved("backup.tar"))
	s.run("audit", "--checkpoint", saved("checkpoint.txt"))

	admin := s.serve().client(answers.Get("credentials").Raw)
	Equal(t, admin.Must(storedRecords, nil), answers.Get("records").Raw)
	Equal(t, admin.Must(laterEvents, Vars{"after": answers.Get("cursor").Str}), answers.Get("events").Raw)
	versions := admin.Must(storedFiles, nil).Get("documents.nodes.#.versions.nodes|@flatten")
	files := slices.Concat(versions.Get("#.file").Array(), versions.Get("#.attachments.#.file|@flatten").Array())
	for _, file := range files {
		content := Fetch(http.MethodGet, file.Get("download.url").Str, nil, nil).Body
		if sum := fmt.Sprintf("%x", sha256.Sum256(content)); sum != file.Get("checksum").Str {
			t.Errorf("the file %s came back as %s", file.Get("checksum").Str, sum)
		}
	}

	// The request that was left open can be completed, and the log goes on from where it was.
	open := Document{VersionID: answers.Get("open.VersionID").Str, Checksum: answers.Get("open.Checksum").Str}
	admin.Sign(open)
	Equal(t, admin.Version(open, "signingStatus"), `{"signingStatus": "SIGNED"}`)
	s.run("audit", "--checkpoint", saved("checkpoint.txt"))

	signed := admin.Must(`{ documents { nodes { versions { nodes { signedCopy { url } } } } } }`, nil)
	links := signed.Get("documents.nodes.#.versions.nodes|@flatten|#.signedCopy.url").Array()
	if len(links) < 2 {
		t.Errorf("what the release signed has no signed copy: %s", signed.Raw)
	}
	for _, link := range links {
		signedCopy := saveTemporary(t, Fetch(http.MethodGet, link.Str, nil, nil).Body)
		s.run("verify", signedCopy, "--key", answers.Get("records.organization.verifierKey").Str)
	}
}

func migrationSums(t *testing.T) string {
	var sums strings.Builder
	paths, _ := filepath.Glob("../migrations/*.sql")
	for _, path := range paths {
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(readFile(t, path)), filepath.Base(path))
	}
	return sums.String()
}

func saveRelease(t *testing.T, dir string) {
	check(t, os.MkdirAll(filepath.Dir(dir), 0o755))
	check(t, os.Mkdir(dir, 0o755))
	save := func(name, content string) { check(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o644)) }

	s := newInstallation(t)
	n := s.serve()
	founder := s.newOrganization(n)
	admin := founder.NewToken(founder.ID, Vars{"expiresAt": "2999-01-01T00:00:00Z"})
	cursor := admin.Must(`{ eventCursor }`, nil).Get("eventCursor").Str
	open := storeOneOfEach(admin)
	Eventually(t, "every PDF has been read", func() bool {
		pageCounts := admin.Must(`{ documents { nodes { versions { nodes { file { pageCount } } } } } }`, nil)
		return !strings.Contains(pageCounts.Raw, "null")
	})

	proofs := admin.Must(`{ checkpoint signatures(first: 1) { nodes { receipt { url } certificate { url } } } }`, nil)
	save("checkpoint.txt", proofs.Get("checkpoint").Str)
	download := func(path string) string { return string(Fetch(http.MethodGet, proofs.Get(path).Str, nil, nil).Body) }
	save("receipt.json", download("signatures.nodes.0.receipt.url"))
	save("certificate.pdf", download("signatures.nodes.0.certificate.url"))

	events := admin.Must(laterEvents, Vars{"after": cursor})
	records := admin.Must(storedRecords, nil)
	answers := fmt.Sprintf(`{"credentials": {"token": %q}, "cursor": %q, "open": {"VersionID": %q, "Checksum": %q},
		"events": %s, "records": %s}`, admin.Token, cursor, open.VersionID, open.Checksum, events.Raw, records.Raw)
	save("answers.json", gjson.Get(answers, "@pretty").Raw)

	save("migrations.sha256", migrationSums(t))
	archive := filepath.Join(t.TempDir(), "backup.tar")
	s.run("backup", archive)
	save("backup.tar", string(readFile(t, archive)))
}

// storeOneOfEach gives a version that waits only for the administrator's signature.
func storeOneOfEach(admin *Client) Document {
	member := admin.NewUser("Member", "member")
	guest := admin.NewUser("Guest", "guest")
	unit := admin.NewUnit("Flat 1")
	admin.SetMembership(unit, member, "OCCUPANT")

	first := admin.Publish("Minutes", Vars{"isPublic": true, "tags": []string{"roof"}, "metadata": Vars{"year": 2026}})
	admin.Ask(first, []Vars{{"unitId": unit}}, Vars{"countBy": "UNIT"})
	member.Sign(first)

	minutes := admin.Upload("minutes.pdf", samplefiles.PDF("Minutes", "Mend the roof."), Vars{"encrypt": false})
	open := admin.NewVersion(first, Vars{"issue": false, "uploadId": minutes})
	photo := admin.Upload("roof.png", samplefiles.PNG(16, 16))
	admin.Must(`mutation($input: AddAttachmentInput!, $id: ID!) {
		addAttachment(input: $input) { __typename }
		issueVersion(versionId: $id, repeatSigningRequest: false) { __typename } }`,
		Vars{"id": open.VersionID, "input": Vars{"versionId": open.VersionID, "caption": "The roof", "uploadId": photo}})
	admin.Ask(open, []Vars{{"userId": admin.ID}, {"userId": member.ID}})
	member.Sign(open)
	admin.Grant(open, Vars{"userId": guest.ID})

	guest.Sign(guest.Publish("Power of attorney", Vars{"type": "POWER_OF_ATTORNEY"}))
	erased := guest.Publish("Medical record", Vars{"type": "MEDICAL_RECORD"})
	guest.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": erased.ID})
	return open
}
