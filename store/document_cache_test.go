package store_test

import (
	"context"
	"fmt"
	"os"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const documentFields = `id title description category type tags status isPublic requiredRole { key }
	subject { id } unit { id } createdBy { id }
	createdAt updatedAt deletedAt supersededBy { id } registeredAt isOnLegalHold legalHoldReason erasesOn
	consent { __typename } viewerCan
	currentVersion { id number status changeSummary expiresOn issuedAt signingStatus signingMethod signedAt
		revocationReason lastReminderAt
		previousVersion { id } signingProgress { required signed declined percent }
		file { id name contentType size checksum isEncrypted pageCount thumbnail { __typename } download { __typename } } }`

// expectFresh compares every list of the viewer's with their lookups, which use no cache.
func expectFresh(t *testing.T, after string, viewer *Client) {
	t.Helper()
	for _, status := range []string{"ACTIVE", "ARCHIVED", "DELETED"} {
		listed := viewer.Must(`query($status: DocumentStatus!) {
			documents(filter: {status: $status}) { nodes { `+documentFields+` } } }`, Vars{"status": status})
		for _, d := range listed.Get("documents.nodes").Array() {
			want := viewer.Document(Document{ID: d.Get("id").String()}, documentFields).Raw
			if d.Raw != want {
				t.Errorf("after %s, the list has\n%s\nand the lookup\n%s", after, d.Raw, want)
			}
		}
	}
}

func TestAnotherNodesListsShowEachChangeAtOnce(t *testing.T) {
	t.Parallel()
	n := Start(t)
	other := n.StartAnother()
	admin := n.Admin
	ana := admin.NewUser("Ana", "member")
	ben := admin.NewUser("Ben", "member")
	stay := admin.NewUnit("Stay", Vars{"endsOn": n.Day(9)})
	admin.SetMembership(stay, ana, "OCCUPANT")
	visa := Vars{"type": "VISA", "unitId": stay, "consentTextHash": "abc", "expiresOn": n.Day(3)}
	minutes := admin.Publish("Minutes", Vars{"isPublic": true, "issue": false})
	old := ana.Publish("Old visa", visa)

	call := func(mutation string, arguments ...any) func() {
		return func() { admin.Must("mutation { "+fmt.Sprintf(mutation, arguments...)+" { __typename } }", nil) }
	}

	organization, _ := domain.ParseID(admin.OrganizationID)
	for _, change := range []struct {
		name  string
		apply func()
	}{
		{"creating", func() {}},
		{"issuing", call(`issueVersion(versionId: %q)`, minutes.VersionID)},
		{"renaming", call(`updateDocument(input: {id: %q, title: "May", tags: ["roof"], description: "Of May"})`,
			minutes.ID)},
		{"previewing", func() { _ = n.App.Files.MakePreviews(t.Context(), organization) }},
		{"asking", func() {
			admin.Ask(minutes, []Vars{{"everyone": true}}, Vars{"quorum": Vars{"numerator": 2, "denominator": 3}})
		}},
		{"signing", func() { ana.Sign(minutes) }},
		{"declining", func() {
			ben.Must(`mutation($id: ID!) { declineToSign(versionId: $id) { __typename } }`, Vars{"id": minutes.VersionID})
		}},
		{"reaching the quorum", func() { admin.Sign(minutes) }},
		{"someone's joining", func() { admin.NewUser("Carl", "member") }},
		{"revoking", call(`revokeSigning(versionId: %q, reason: "Wrong")`, minutes.VersionID)},
		{"a new version", func() {
			admin.NewVersion(minutes, Vars{
				"changeSummary": "Typos",
				"uploadId":      admin.Upload("photo.png", samplefiles.PNG(8, 8)),
			})
		}},
		{"making it private", call(`updateDocument(input: {id: %q, isPublic: false})`, minutes.ID)},
		{"archiving", call(`updateDocument(input: {id: %q, isArchived: true})`, minutes.ID)},
		{"a reminder", call(`runLifecycle`)},
		{"a longer stay", call(`updateUnit(input: {id: %q, endsOn: %q})`, stay, n.Day(20))},
		{"superseding", func() { ana.Publish("New visa", visa) }},
		{"a hold", call(`setLegalHold(documentId: %q, held: true, reason: "Court")`, old.ID)},
		{"its end", call(`setLegalHold(documentId: %q, held: false, reason: "Over")`, old.ID)},
		{"erasing", call(`deleteDocument(id: %q)`, old.ID)},
	} {
		change.apply()
		// The administrator comes first, so the others are served what was cached for someone who sees more.
		for _, viewer := range []*Client{admin, ana, ben} {
			expectFresh(t, change.name, viewer.On(other))
		}
	}
}

// interceptor counts statements by name, and runs something before the next of one name.
type interceptor struct {
	mu     sync.Mutex
	counts map[string]int
	before map[string]func()
}

func (i *interceptor) observe(c *Config) {
	i.counts = map[string]int{}
	i.before = map[string]func(){}
	c.Options.Observer = func(_ context.Context, names []string) func(error) {
		for _, name := range names {
			i.mu.Lock()
			run := i.before[name]
			delete(i.before, name)
			i.counts[name]++
			i.mu.Unlock()
			if run != nil {
				run()
			}
		}
		return func(error) {}
	}
}

const titlesQuery = `{ documents(first: 2) { nodes { title } pageInfo { hasNextPage } } }`

func TestUnchangedDocumentsAreReadOnce(t *testing.T) {
	t.Parallel()
	var statements interceptor
	n := Start(t, statements.observe)
	n.Admin.Publish("Minutes", Vars{"isPublic": true})
	for _, viewer := range []*Client{n.Admin, n.Admin.NewUser("Ana", "member"), n.Admin} {
		Equal(t, viewer.Must(titlesQuery, nil).Get("documents.nodes"), `[{"title": "Minutes"}]`)
	}

	statements.mu.Lock()
	defer statements.mu.Unlock()
	if statements.counts["ListDocuments"] != 3 || statements.counts["RevisedDocuments"] != 1 {
		t.Errorf("three lists took %v", statements.counts)
	}
}

func TestAChangeInTheMiddleOfAListShowsOnlyToThoseWhoMaySeeIt(t *testing.T) {
	t.Parallel()
	for change, want := range map[string]string{
		`title: "Renamed"`: `{"nodes": [{"title": "Renamed"}, {"title": "Third"}],
			"pageInfo": {"hasNextPage": true}}`,
		`title: "Secret", isPublic: false`: `{"nodes": [{"title": "Third"}, {"title": "Second"}],
			"pageInfo": {"hasNextPage": true}}`,
	} {
		var statements interceptor
		n := Start(t, statements.observe)
		var newest Document
		for _, title := range []string{"First", "Second", "Third", "Fourth"} {
			newest = n.Admin.Publish(title, Vars{"isPublic": true})
		}
		ana := n.Admin.NewUser("Ana", "member")

		statements.mu.Lock()
		statements.before["RevisedDocuments"] = func() {
			n.Admin.Do(fmt.Sprintf(`mutation { updateDocument(input: {id: %q, %s}) { __typename } }`, newest.ID, change), nil)
		}
		statements.mu.Unlock()
		Equal(t, ana.Must(titlesQuery, nil).Get("documents"), want)
	}
}
