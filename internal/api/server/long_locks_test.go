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
	neighbour, w := n.NewOrganization("Next door"), newWorld(n.Admin)
	admin, begun := counted(n, n.Admin)
	var waiters sync.WaitGroup
	wait := func(count int, query string, variables func(i int) Vars) {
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
		return func(int) Vars { return Vars{"id": d.ID, "title": w.unique()} }
	}
	nodeGoesOn := func() {
		t.Helper()
		if answer := Fetch(http.MethodGet, n.URL+"/readyz", nil, nil); answer.Status != http.StatusOK {
			t.Fatalf("/readyz gave %d %s", answer.Status, answer.Body)
		}
		Equal(t, w.Document(w.asked, "id").Get("id"), `"`+w.asked.ID+`"`)
		neighbour.Sign(newWorld(neighbour).asked)
		eventCursor(neighbour)
	}

	// The people are locked, as by an import at another node.
	toSign, start := w.request(), eventCursor(n.Admin)
	documents := make([]Document, 10)
	for i := range documents {
		documents[i] = w.request()
	}
	release := hold(n, `select pg_advisory_xact_lock(2, hashtext('`+w.OrganizationID+`'))`)
	wait(2, remind, func(int) Vars { return Vars{"id": toSign.VersionID} })
	awaitBlocked(n, 2)
	wait(30, rename, func(i int) Vars { return renaming(documents[i%len(documents)])(i) })
	wait(10, createUnit, func(i int) Vars { return Vars{"name": fmt.Sprint(i)} })
	awaitBlocked(n, 4)
	nodeGoesOn()
	w.Sign(toSign)
	eventCursor(n.Admin)
	release()
	waiters.Wait()
	order := w.Must(`query($after: String) { events(after: $after, first: 100, filter: {types: ["document.updated", "unit.created"]}) { nodes { type } } }`,
		Vars{"after": start}).Get("events.nodes.#.type").Array()
	if passed := slices.IndexFunc(order, func(e gjson.Result) bool { return e.Str == domain.UnitCreated }); len(order) != 40 || passed > 3 {
		t.Errorf("%d changes to documents passed the change to people, of %d events", passed, len(order))
	}

	// One document is locked.
	release = hold(n, `select from documents where id = '`+toSign.ID+`' for update`)
	wait(20, rename, renaming(toSign))
	awaitBlocked(n, 2)
	nodeGoesOn()
	w.Sign(w.request())
	release()
	waiters.Wait()

	// All of the organization's documents are locked.
	release = hold(n, `select from documents where organization_id = '`+w.OrganizationID+`' for update`)
	wait(len(documents), SignDocument, func(i int) Vars { return documents[i].Signing() })
	awaitBlocked(n, 6)
	nodeGoesOn()
	release()
	waiters.Wait()
}

func TestAShutdownDoesNotWaitForALongLock(t *testing.T) {
	t.Parallel()
	n := Start(t)
	release := hold(n, `select pg_advisory_xact_lock(2, hashtext('`+n.Admin.OrganizationID+`'))`)
	answered := make(chan Response, 1)
	go func() { answered <- n.Admin.Do(createUnit, Vars{"name": "1A"}) }()
	awaitBlocked(n, 1)
	n.App.Store.Close()
	if len(answered) > 0 {
		t.Error("closing the store waited for the call")
	}
	release()
	<-answered
}
