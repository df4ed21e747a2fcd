package eventlog_test

import (
	"testing"

	"github.com/gorilla/websocket"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

func TestRefusedSubscriptions(t *testing.T) {
	t.Parallel()
	n := Start(t)
	member := n.Admin.NewUser("Ana", "member")
	hidden := n.Admin.Publish("Hidden")
	for _, c := range []struct {
		client *Client
		query  string
		code   string
	}{
		{n.Anonymous(), `subscription { events { id } }`, "UNAUTHENTICATED"},
		{n.Admin.NewToken(member.ID, Vars{"tier": "BROWSE"}), `subscription { events { id } }`, "FORBIDDEN"},
		{member, `subscription { signingProgress(versionId: "` + hidden.VersionID + `") { signed } }`, "NOT_FOUND"},
		{member, `subscription { signingProgress(versionId: "` + member.ID + `") { signed } }`, "NOT_FOUND"},
		{member, `subscription { expiryEvents(documentId: "` + hidden.ID + `") { kind } }`, "NOT_FOUND"},
		{member, `subscription { expiryEvents(documentId: "` + member.ID + `") { kind } }`, "NOT_FOUND"},
		{member, `subscription { expiryEvents(documentId: "7") { kind } }`, "INVALID_INPUT"},
		{member, `subscription { events(filter: {types: ["\u0000"]}) { id } }`, "INVALID_INPUT"},
		{member, `subscription { events { nothing } }`, "INVALID_INPUT"},
		{member, `subscription { events { id } expiryEvents { kind } }`, "INVALID_INPUT"},
		{member, `subscription { events @skip(if: true) { id } }`, "INVALID_INPUT"},
		{member, `subscription { __typename }`, "INVALID_INPUT"},
	} {
		if code := c.client.Subscribe(c.query, nil).Error(); code != c.code {
			t.Errorf("%s gave %s, not %s", c.query, code, c.code)
		}
	}
}

func TestASocketCarriesQueriesAndMutations(t *testing.T) {
	t.Parallel()
	n := Start(t)
	socket := n.Admin.Connect()
	events := socket.Subscribe(watchEvents("type"), nil)
	mutation := socket.Subscribe(`mutation { createUnit(input: {name: "1A"}) { unit { name } } }`, nil)
	Equal(t, mutation.Next(), `{"unit": {"name": "1A"}}`)
	Equal(t, mutation.Message().Get("type"), `"complete"`)
	Equal(t, events.Next(), `{"type": "unit.created"}`)
	Equal(t, n.Anonymous().Subscribe(`{ __typename }`, nil).Next(), `"Query"`)
}

func TestLimitsAndNothingLeftBehind(t *testing.T) {
	t.Parallel()
	n := Start(t)
	member := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	sockets := make([]*Socket, eventlog.MaxConnections)
	for i := range sockets {
		sockets[i] = member.Connect()
	}
	if code := member.Connect().CloseCode(); code != websocket.CloseTryAgainLater {
		t.Fatalf("one socket too many was closed with %d", code)
	}
	for range 100 {
		sockets[0].Subscribe(watchProgress, Vars{"id": d.VersionID}).Next()
	}
	if code := sockets[0].Subscribe(watchEvents("id"), nil).Error(); code != "LIMIT_EXCEEDED" {
		t.Fatalf("one subscription too many gave %s", code)
	}
	// Sockets go away at every stage of a subscription.
	start := cursorOf(member)
	must(t, logUpdates(n, d, 1, 300))
	for _, socket := range sockets[1:10] {
		socket.Subscribe(watchEvents("id document { title }"), Vars{"after": start}).Next()
		socket.Subscribe(watchEvents("id"), nil).Stop()
		_ = socket.Subscribe(watchProgress, Vars{"id": d.VersionID})
		socket.Close()
	}
	for _, socket := range sockets {
		socket.Close()
	}
	Eventually(t, "the hub holds nothing", func() bool { return n.App.Hub.EntryCount() == 0 })
	member.Subscribe(watchProgress, Vars{"id": d.VersionID}).Next()
}

func TestASocketThatStopsReadingIsClosedAndResumes(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	slow, err := dial(n.URL, n.Admin.Token)
	must(t, err)
	defer slow.Close()
	// Together these get far more than the network's buffers hold.
	const subscriptions, events = 50, 300
	for id := range subscriptions {
		must(t, slow.subscribe(id, watchEvents("cursor data"+padding(3)), nil))
	}
	must(t, slow.subscribe(subscriptions, `{ __typename }`, nil))
	_, err = slow.read()
	must(t, err)
	healthy := watch(n.Admin, watchEvents("data"), nil)
	must(t, logUpdates(n, d, 1, events))
	expectUpdates(t, healthy, 1, events)

	received := 0
	cursor := ""
	for {
		message, err := slow.read()
		if websocket.IsCloseError(err, websocket.CloseTryAgainLater) {
			break
		}
		must(t, err)
		if message.Get("id").String() == "0" {
			received++
			cursor = message.Get("payload.data.events.cursor").String()
		}
	}
	expectUpdates(t, n.Admin.Subscribe(watchEvents("data"), Vars{"after": cursor}), received+1, events)
}
