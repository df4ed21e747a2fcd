package eventlog_test

import (
	"fmt"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func TestSigningStatusChanged(t *testing.T) {
	t.Parallel()
	n := Start(t)
	signer := n.Admin.NewUser("Ana", "member")
	reader := n.Admin.NewUser("Ben", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	start := cursorOf(n.Admin)
	const query = `subscription($id: ID, $after: String) { signingStatusChanged(documentId: $id, after: $after) { previousStatus status version { number } } }`
	live := watch(reader, query, Vars{"id": d.ID})
	n.Admin.Ask(d, []Vars{{"userId": signer.ID}})
	signer.Sign(d)
	n.Admin.NewVersion(d, Vars{"repeatSigningRequest": false})
	for _, s := range []*Subscription{live, reader.Subscribe(query, Vars{"after": start})} {
		Equal(t, s.Next(), `{"previousStatus": "UNSIGNED", "status": "PENDING_SIGNING", "version": {"number": 1}}`)
		Equal(t, s.Next(), `{"previousStatus": "PENDING_SIGNING", "status": "SIGNED", "version": {"number": 1}}`)
		Equal(t, s.Next(), `{"previousStatus": "SIGNED", "status": "REVOKED", "version": {"number": 1}}`)
	}
}

func TestExpiryEventsEndWithTheErasing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	reader := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Policy", Vars{"isPublic": true, "expiresOn": n.Day(5)})
	s := watch(reader, `subscription($id: ID) { expiryEvents(documentId: $id) { kind daysLeft document { title } } }`,
		Vars{"id": d.ID})
	const runLifecycle = `mutation { runLifecycle { __typename } }`
	n.Admin.Must(runLifecycle, nil)
	Equal(t, s.Next(), `{"kind": "REMINDER", "daysLeft": 5, "document": {"title": "Policy"}}`)
	n.Advance(6 * 24 * time.Hour)
	n.Admin.Must(runLifecycle, nil)
	Equal(t, s.Next(), `{"kind": "EXPIRED", "daysLeft": null, "document": {"title": "Policy"}}`)
	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	Equal(t, s.Next(), `{"kind": "ERASED", "daysLeft": null, "document": null}`)
	expectLost(t, s)
}

func TestProgressOfADraft(t *testing.T) {
	t.Parallel()
	n := Start(t)
	editor := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	watchDraft := func() (Document, *Subscription) {
		draft := n.Admin.NewVersion(d, Vars{"issue": false})
		s := editor.Subscribe(watchProgress, Vars{"id": draft.VersionID})
		Equal(t, s.Next(), `{"signed": 0, "required": 0, "status": "UNSIGNED"}`)
		return draft, s
	}
	grant := n.Admin.Grant(d, Vars{"userId": editor.ID, "canEdit": true})
	draft, s := watchDraft()
	expectLost(t, n.Admin.NewUser("Ben", "member").Subscribe(watchProgress, Vars{"id": draft.VersionID}))
	n.Admin.Must(`mutation($id: ID!) { discardDraft(versionId: $id) { deletedId } }`, Vars{"id": draft.VersionID})
	expectLost(t, s)

	// Once it is issued, VIEW is enough.
	draft, s = watchDraft()
	n.Admin.Must(`mutation($id: ID!) { issueVersion(versionId: $id) { __typename } }`, Vars{"id": draft.VersionID})
	revoke(n.Admin, grant)
	n.Admin.Ask(draft, []Vars{{"userId": n.Admin.ID}})
	Equal(t, s.Next(), `{"signed": 0, "required": 1, "status": "PENDING_SIGNING"}`)
}

func TestOnlySelectionsThatAreTheSameForAllAreShared(t *testing.T) {
	t.Parallel()
	var sent statementCounter
	n := Start(t, sent.observe)
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	const crowd = 12
	users := make([]*Client, crowd)
	for i := range users {
		users[i] = n.Admin.NewUser(fmt.Sprint("Member ", i), "member")
	}
	for fields, isShared := range map[string]bool{"data type": true, "data document { id }": false} {
		streams := collect.Map(users, func(user *Client) *Subscription {
			return watch(user, watchEvents(fields), Vars{"filter": updatesOf(d)})
		})
		sent.take()
		must(t, logUpdates(n, d, 1, 1))
		for _, s := range streams {
			expectUpdates(t, s, 1, 1)
			s.Stop()
		}
		counts, _ := sent.take()
		ranForEach := counts["Viewers"] >= crowd
		ranOnce := counts["Viewers"]+counts["Readers"] < crowd/2
		if (isShared && !ranOnce) || (!isShared && !ranForEach) {
			t.Errorf("{ %s } for %d viewers took %v", fields, crowd, counts)
		}
		Eventually(t, "the subscriptions are gone", func() bool { return n.App.Hub.EntryCount() == 1+crowd })
	}
}

func TestSharingKeepsSelectionsAndVariablesApart(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	const query = `subscription A($full: Boolean!) { events { __typename type @include(if: $full) } }`
	full := watch(n.Admin, query, Vars{"full": true})
	short := watch(n.Admin, query, Vars{"full": false})
	aliased := watch(n.Admin, `subscription A { events { kind: type } }`, nil)
	rename(n.Admin, d, "Renamed")
	Equal(t, full.Next(), `{"__typename": "Event", "type": "document.updated"}`)
	Equal(t, short.Next(), `{"__typename": "Event"}`)
	Equal(t, aliased.Next(), `{"kind": "document.updated"}`)
}

func TestNestedFieldsAreEachViewersOwnAndFresh(t *testing.T) {
	t.Parallel()
	n := Start(t)
	signer := n.Admin.NewUser("Ana", "member")
	reader := n.Admin.NewUser("Ben", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	n.Admin.Ask(d, []Vars{{"userId": signer.ID}})
	query := watchEvents("actor { name } document { title }")
	variables := Vars{"filter": Vars{"types": []string{domain.SigningStatusChanged, domain.DocumentUpdated}}}
	manager := watch(n.Admin, query, variables)
	other := watch(reader, query, variables)
	signer.Sign(d)
	Equal(t, manager.Next(), `{"actor": {"name": "Ana"}, "document": {"title": "Minutes"}}`)
	Equal(t, other.Next(), `{"actor": null, "document": {"title": "Minutes"}}`)
	for _, title := range []string{"Second", "Third"} {
		rename(n.Admin, d, title)
		Equal(t, other.Next(), fmt.Sprintf(`{"actor": {"name": "Admin"}, "document": {"title": %q}}`, title))
	}
}
