package feed_test

import (
	"fmt"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestAStreamWithoutACursorBeginsNow(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	for i := range 20 {
		must(t, logUpdates(n, d, -1, -1))
		s := watch(n.Admin, watchEvents("data"), Vars{"filter": updatesOf(d)})
		must(t, logUpdates(n, d, i, i))
		expectUpdates(t, s, i, i)
	}
}

func TestReconnectingWhileTheLogGrowsMissesNothing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d, member := n.Admin.Publish("Minutes", Vars{"isPublic": true}), n.Admin.NewUser("Ana", "member")
	const total, eachVisit = 600, 40
	start := cursorOf(n.Admin)
	var writer sync.WaitGroup
	defer writer.Wait()
	writer.Go(func() {
		for i := 1; i <= total; i += 3 {
			if err := logUpdates(n, d, i, i+2); err != nil {
				t.Error(err)
			}
		}
	})
	shapes := []string{"cursor data", "cursor data document { title }"}
	for visit, cursor := 0, start; visit < total/eachVisit; visit++ {
		socket := member.Connect()
		s := socket.Subscribe(watchEvents(shapes[visit%2]), Vars{"after": cursor})
		cursor = expectUpdates(t, s, visit*eachVisit+1, (visit+1)*eachVisit)
		socket.Close()
	}
}

func TestALongReplayIsPagedAndThenGoesLive(t *testing.T) {
	t.Parallel()
	var sent statements
	n := Start(t, sent.observe)
	d, hidden := n.Admin.Publish("Minutes", Vars{"isPublic": true}), n.Admin.Publish("Hidden")
	member, start := n.Admin.NewUser("Ana", "member"), cursorOf(n.Admin)
	must(t, logUpdates(n, d, 1, 400))
	must(t, logUpdates(n, hidden, 1, 1100))
	must(t, logUpdates(n, d, 401, 1000))
	cursorOf(n.Admin)
	sent.take()

	socket := member.Connect()
	wide := socket.Subscribe(watchEvents("cursor data"), Vars{"after": start})
	narrow := socket.Subscribe(watchEvents("cursor data"), Vars{"after": start, "filter": updatesOf(d)})
	expectUpdates(t, wide, 1, 1000)
	expectUpdates(t, narrow, 1, 1000)
	if counts, _ := sent.take(); counts["DocumentEvents"] < 5 {
		t.Errorf("1,000 events were read in %d pages", counts["DocumentEvents"])
	}
	must(t, logUpdates(n, d, 1001, 1700))
	expectUpdates(t, wide, 1001, 1700)
	expectUpdates(t, narrow, 1001, 1700)
}

func TestTheQueryAndTheStreamAgreeUnderConcurrentChanges(t *testing.T) {
	t.Parallel()
	n := Start(t)
	nodes, start := []*Node{n, n.StartAnother()}, cursorOf(n.Admin)
	s := n.Admin.Subscribe(watchEvents("id cursor"), Vars{"after": start})
	const writers, each = 6, 15
	var running sync.WaitGroup
	for w := range writers {
		running.Go(func() {
			for i := range each {
				response := nodes[w%2].Admin.Do(`mutation($name: String!) { createUnit(input: {name: $name}) { __typename } }`, Vars{"name": fmt.Sprint(w, "/", i)})
				if response.Code() != "" {
					t.Error(response.Raw)
				}
			}
		})
	}
	running.Wait()
	seen := map[string]bool{}
	for after, hasMore := start, true; hasMore; {
		page := n.Admin.Must(`query($after: String) { events(first: 25, after: $after) { nodes { id cursor } pageInfo { hasNextPage endCursor } } }`, Vars{"after": after})
		for _, e := range page.Get("events.nodes").Array() {
			Equal(t, s.Next(), e.Raw)
			seen[e.Get("id").String()] = true
		}
		after, hasMore = page.Get("events.pageInfo.endCursor").String(), page.Get("events.pageInfo.hasNextPage").Bool()
	}
	if len(seen) != writers*each {
		t.Fatalf("the log has %d of %d events", len(seen), writers*each)
	}
}

func TestBadCursors(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.Publish("Minutes")
	organization, _ := domain.ParseID(n.Admin.OrganizationID)
	socket := n.Admin.Connect()
	for name, cursor := range map[string]string{
		"malformed":              "not a cursor",
		"empty":                  "",
		"with a NUL":             "a\x00b",
		"negative":               (&domain.Event{OrganizationID: organization, Position: -2}).Cursor(),
		"ahead of the log":       (&domain.Event{OrganizationID: organization, Position: 1_000_000}).Cursor(),
		"only a position":        domain.Cursor{ID: organization, Key: "1"}.Encode(domain.EventList),
		"another organization's": cursorOf(n.NewOrganization("Next door")),
		"another list's":         n.Admin.Must(`{ documents { pageInfo { endCursor } } }`, nil).Get("documents.pageInfo.endCursor").String(),
	} {
		n.Admin.Fails(domain.InvalidInput, `query($after: String) { events(after: $after) { __typename } }`, Vars{"after": cursor})
		for _, field := range []string{"events", "signingStatusChanged", "expiryEvents"} {
			if code := socket.Subscribe(`subscription($after: String) { `+field+`(after: $after) { cursor } }`, Vars{"after": cursor}).Error(); code != "INVALID_INPUT" {
				t.Errorf("%s with a cursor that is %s gave %s", field, name, code)
			}
		}
	}
}
