package eventlog_test

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tidwall/gjson"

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
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	member := n.Admin.NewUser("Ana", "member")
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
	var sent statementCounter
	n := Start(t, sent.observe)
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	hidden := n.Admin.Publish("Hidden")
	member := n.Admin.NewUser("Ana", "member")
	start := cursorOf(n.Admin)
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
	nodes := []*Node{n, n.StartAnother()}
	start := cursorOf(n.Admin)
	s := n.Admin.Subscribe(watchEvents("id cursor"), Vars{"after": start})
	const writers, each = 6, 15
	var running sync.WaitGroup
	for w := range writers {
		running.Go(func() {
			for i := range each {
				response := nodes[w%2].Admin.Do(`mutation($name: String!) { createUnit(input: {name: $name}) { __typename } }`,
					Vars{"name": fmt.Sprint(w, "/", i)})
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
		after = page.Get("events.pageInfo.endCursor").String()
		hasMore = page.Get("events.pageInfo.hasNextPage").Bool()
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
		"another list's": n.Admin.Must(`{ documents { pageInfo { endCursor } } }`,
			nil).Get("documents.pageInfo.endCursor").String(),
	} {
		n.Admin.Fails(domain.InvalidInput, `query($after: String) { events(after: $after) { __typename } }`,
			Vars{"after": cursor})
		for _, field := range []string{"events", "signingStatusChanged", "expiryEvents"} {
			if code := socket.Subscribe(`subscription($after: String) { `+field+`(after: $after) { cursor } }`, Vars{"after": cursor}).Error(); code != "INVALID_INPUT" {
				t.Errorf("%s with a cursor that is %s gave %s", field, name, code)
			}
		}
	}
}

func TestACursorFromBeforeARestoreIsRefused(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	db := n.Superuser()
	kept := cursorOf(n.Admin)
	_, err := db.Exec(t.Context(), `create temporary table backup as select * from log_heads`)
	must(t, err)
	must(t, logUpdates(n, d, 1, 3))
	const list = `query($after: String) { events(after: $after, first: 1) { nodes { cursor data } } }`
	lost := []string{cursorOf(n.Admin), n.Admin.Must(list, Vars{"after": kept}).Get("events.nodes.0.cursor").String()}
	_, err = db.Exec(t.Context(),
		`set session_replication_role = replica; delete from events where position >= (select size from backup);
		delete from log_heads; insert into log_heads select * from backup`)
	must(t, err)

	must(t, logUpdates(n, d, 11, 20))
	cursorOf(n.Admin)
	admin := n.StartAnother().Admin
	for _, cursor := range lost {
		admin.Fails(domain.InvalidInput, list, Vars{"after": cursor})
		if code := admin.Subscribe(watchEvents("id"), Vars{"after": cursor}).Error(); code != "INVALID_INPUT" {
			t.Errorf("the subscription gave %s", code)
		}
	}
	expectUpdates(t, admin.Subscribe(watchEvents("data"), Vars{"after": kept}), 11, 20)
}

func TestTheFormOfACursorNeverChanges(t *testing.T) {
	t.Parallel()
	id, _ := domain.ParseID("0193e6a1-7c2b-7d10-8f3a-5b1c9e2d4f60")
	event := &domain.Event{OrganizationID: id, ID: id, Position: 41}
	if cursor := event.Cursor(); cursor != "ZQGT5qF8K30QjzpbHJ4tT2A0Mi41YjFjOWUyZDRmNjA" {
		t.Errorf("the cursor is %s", cursor)
	}
}

func TestResumingHearsOfAnErasing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	reader := n.Admin.NewUser("Ana", "guest")
	stranger := n.Admin.NewUser("Ben", "guest")
	d := n.Admin.Publish("Policy")
	n.Admin.Grant(d, Vars{"userId": reader.ID})
	const query = `subscription($id: ID, $after: String) { expiryEvents(documentId: $id, after: $after) { kind cursor } }`
	resume := Vars{"id": d.ID, "after": cursorOf(reader)}
	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	cursorOf(reader)

	s := reader.Subscribe(query, resume)
	erased := s.Next()
	Equal(t, erased.Get("kind"), `"ERASED"`)
	expectLost(t, s)
	expectLost(t, reader.Subscribe(query, Vars{"id": d.ID, "after": erased.Get("cursor").String()}))
	expectLost(t, reader.Subscribe(query, Vars{"id": d.ID}))
	hidden := stranger.Subscribe(query, resume).Message()
	missing := stranger.Subscribe(query, Vars{"id": stranger.ID, "after": resume["after"]}).Message()
	Equal(t, hidden, missing.Raw)
	Equal(t, hidden.Get("payload.0.extensions.code"), `"NOT_FOUND"`)
}

func TestALongSearchOfTheLogGivesAPlaceToGoOnFrom(t *testing.T) {
	t.Parallel()
	var isSlow atomic.Bool
	n := Start(t, func(c *Config) {
		clock := c.Options.Clock
		c.Options.Observer = func(_ context.Context, names []string) func(error) {
			if isSlow.Load() && slices.Contains(names, "Events") {
				clock.Set(clock.Now().Add(time.Minute))
			}
			return func(error) {}
		}
	})
	guest := n.Admin.NewUser("Ana", "guest")
	d := n.Admin.Publish("Minutes")
	n.Admin.Grant(d, Vars{"userId": guest.ID})
	start := cursorOf(guest)
	must(t, logUpdates(n, d, 1, 1))
	cursorOf(guest)
	// The guest sees that event, and then only the last of 45,000 copies.
	_, err := n.Superuser().Exec(t.Context(), `insert into events (organization_id, position, id, type, occurred_at, document_id, data, audience, is_personal, hides_actor, salt, hashes)
		select organization_id, position + i, gen_random_uuid(), type, occurred_at, document_id, '{"count": 2}',
			case i when 45000 then audience else 'AUDITORS' end, false, false, '', ''
		from (select * from events order by position desc limit 1) last, generate_series(1, 45000) i;
		update log_heads set size = size + 45000`)
	must(t, err)
	read := func(after string) (shape gjson.Result, end string) {
		page := guest.Must(`query($after: String) { events(after: $after) { nodes { data } pageInfo { hasNextPage endCursor } } }`, Vars{"after": after}).Get("events")
		return page.Get(`[nodes.#.data.count,pageInfo.hasNextPage]`), page.Get("pageInfo.endCursor").String()
	}
	page, _ := read(start)
	Equal(t, page, `[[1, 2], false]`)
	isSlow.Store(true)
	for _, want := range []string{`[[1], true]`, `[[], true]`, `[[2], false]`} {
		page, start = read(start)
		Equal(t, page, want)
	}
}
