package server_test

import (
	"fmt"
	"net/http"
	"slices"
	"sync"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	rename     = `mutation($id: ID!, $title: String) { updateDocument(input: {id: $id, title: $title}) { __typename } }`
	remind     = `mutation($id: ID!) { remindSigners(versionId: $id) { __typename } }`
	createUnit = `mutation($name: String!) { createUnit(input: {name: $name}) { __typename } }`
)

func TestWaitingForALongLockStopsNobodyElse(t *testing.T) {
	t.Parallel()
	n := Start(t)
	neighbour := n.NewOrganization("Next door")
	org := newSampleOrg(n.Admin)
	admin, begun := countingClient(n, n.Admin)
	var waiters sync.WaitGroup
	startWaiters := func(count int, query string, variables func(i int) Vars) {
		want := begun.Load() + int64(count)
		for i := range count {
			waiters.Go(func() {
				if answer := admin.Do(query, variables(i)); !answer.Get("data").IsObject() || answer.Code() != "" {
					t.Errorf("a call that waited gave %d %s", answer.Status, answer.Body)
				}
			})
		}
		Eventually(t, "the calls have begun", func() bool { return begun.Load() == want })
	}
	renaming := func(d Document) func(int) Vars {
		return func(int) Vars { return Vars{"id": d.ID, "title": org.uniqueName()} }
	}
	expectNodeResponsive := func() {
		t.Helper()
		if answer := Fetch(http.MethodGet, n.URL+"/readyz", nil, nil); answer.Status != http.StatusOK {
			t.Fatalf("/readyz gave %d %s", answer.Status, answer.Body)
		}
		Equal(t, org.Document(org.requested, "id").Get("id"), `"`+org.requested.ID+`"`)
		neighbour.Sign(newSampleOrg(neighbour).requested)
		eventCursor(neighbour)
	}

	// The people are locked, as by an import at another node.
	toSign := org.newRequest()
	start := eventCursor(n.Admin)
	documents := make([]Document, 10)
	for i := range documents {
		documents[i] = org.newRequest()
	}
	release := holdLock(n, `select pg_advisory_xact_lock(2, hashtext('`+org.OrganizationID+`'))`)
	startWaiters(2, remind, func(int) Vars { return Vars{"id": toSign.VersionID} })
	waitForBlocked(n, 2)
	startWaiters(30, rename, func(i int) Vars { return renaming(documents[i%len(documents)])(i) })
	startWaiters(10, createUnit, func(i int) Vars { return Vars{"name": fmt.Sprint(i)} })
	waitForBlocked(n, 4)
	expectNodeResponsive()
	org.Sign(toSign)
	eventCursor(n.Admin)
	release()
	waiters.Wait()

	order := org.Must(`query($after: String) { events(after: $after, first: 100, filter: {types: ["document.updated", "unit.created"]}) { nodes { type } } }`,
		Vars{"after": start}).Get("events.nodes.#.type").Array()
	passed := slices.IndexFunc(order, func(e gjson.Result) bool { return e.Str == domain.UnitCreated })
	if len(order) != 40 || passed > 3 {
		t.Errorf("%d changes to documents passed the change to people, of %d events", passed, len(order))
	}

	// One document is locked.
	release = holdLock(n, `select from documents where id = '`+toSign.ID+`' for update`)
	startWaiters(20, rename, renaming(toSign))
	waitForBlocked(n, 2)
	expectNodeResponsive()
	org.Sign(org.newRequest())
	release()
	waiters.Wait()

	// All of the organization's documents are locked.
	release = holdLock(n, `select from documents where organization_id = '`+org.OrganizationID+`' for update`)
	startWaiters(len(documents), SignDocument, func(i int) Vars { return documents[i].Signing() })
	waitForBlocked(n, 6)
	expectNodeResponsive()
	release()
	waiters.Wait()
}

func TestAShutdownDoesNotWaitForALongLock(t *testing.T) {
	t.Parallel()
	n := Start(t)
	release := holdLock(n, `select pg_advisory_xact_lock(2, hashtext('`+n.Admin.OrganizationID+`'))`)
	answered := make(chan Response, 1)
	go func() { answered <- n.Admin.Do(createUnit, Vars{"name": "1A"}) }()
	waitForBlocked(n, 1)
	n.App.Store.Close()
	if len(answered) > 0 {
		t.Error("closing the store waited for the call")
	}
	release()
	<-answered
}
