package eventlog_test

import (
	"context"
	"fmt"
	"net"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/tidwall/gjson"
	"go.uber.org/goleak"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

func TestMain(m *testing.M) {
	code := pgtest.Main(m)
	if err := goleak.Find(); code == 0 && err != nil {
		fmt.Fprintln(os.Stderr, err)
		code = 1
	}
	os.Exit(code)
}

const watchProgress = `subscription($id: ID!) { signingProgress(versionId: $id) { signed required status } }`

func watchEvents(fields string) string {
	return `subscription($filter: EventFilter, $after: String) { events(filter: $filter, after: $after) { ` + fields + ` } }`
}

// padding selects about 500 bytes for each alias, to fill the network's buffers.
func padding(aliases int) string {
	fields := ""
	for i := range aliases {
		fields += fmt.Sprintf(" a%0450d: id", i)
	}
	return fields
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func cursorOf(c *Client) string { return c.Must(`{ eventCursor }`, nil).Get("eventCursor").String() }

// watch returns once the subscription is in place, which the answer to a later operation on its socket shows.
func watch(c *Client, query string, variables Vars) *Subscription {
	c.T.Helper()
	socket := c.Connect()
	subscription := socket.Subscribe(query, variables)
	socket.Subscribe(`{ __typename }`, nil).Next()
	return subscription
}

// updatesOf is a filter for the event that rename makes.
func updatesOf(d Document) Vars {
	return Vars{"documentId": d.ID, "types": []string{domain.DocumentUpdated}}
}

func update(c *Client, d Document, changes Vars) {
	c.T.Helper()
	c.Must(`mutation($input: UpdateDocumentInput!) { updateDocument(input: $input) { __typename } }`,
		Input(Vars{"id": d.ID}, changes))
}

func rename(c *Client, d Document, title string) {
	c.T.Helper()
	update(c, d, Vars{"title": title})
}

func revoke(c *Client, grantID string) {
	c.T.Helper()
	c.Must(`mutation($id: ID!) { revokeAccess(grantId: $id) { deletedId } }`, Vars{"id": grantID})
}

// logUpdates commits document.updated events whose data.count runs from first to last.
func logUpdates(n *Node, d Document, first, last int) error {
	organization, _ := domain.ParseID(n.Admin.OrganizationID)
	id, _ := domain.ParseID(d.ID)
	ctx := n.T.Context()
	return n.App.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		for i := first; i <= last; i++ {
			err := n.App.Log.Record(ctx, tx, eventlog.Entry{
				Type:     domain.DocumentUpdated,
				Document: &domain.Document{ID: id},
				Data:     domain.EventData{Count: &i},
			})
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// expectUpdates takes what logUpdates made, each once and in order, and gives the last one's cursor.
func expectUpdates(t testing.TB, s *Subscription, first, last int) string {
	t.Helper()
	var cursor string
	for want := first; want <= last; want++ {
		e := s.Next()
		if got := int(e.Get("data.count").Int()); got != want {
			t.Fatalf("update %d was due, and this came: %.200s", want, e.Raw)
		}
		cursor = e.Get("cursor").String()
	}
	return cursor
}

// statementCounter counts the statements that a node sends, by name.
type statementCounter struct {
	mu     sync.Mutex
	counts map[string]int
}

func (s *statementCounter) observe(c *Config) {
	s.take()
	c.Options.Observer = func(_ context.Context, names []string) func(error) {
		s.mu.Lock()
		defer s.mu.Unlock()
		for _, name := range names {
			s.counts[name]++
		}
		return func(error) {}
	}
}

// take gives the counts since the last call, and their sum.
func (s *statementCounter) take() (counts map[string]int, sum int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	counts = s.counts
	s.counts = map[string]int{}
	for _, count := range counts {
		sum += count
	}
	return counts, sum
}

// manualSocket reads only when it is told to.
type manualSocket struct{ *websocket.Conn }

func dial(url, token string) (manualSocket, error) {
	dialer := websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}}
	conn, response, err := dialer.Dial("ws"+strings.TrimPrefix(url, "http")+"/graphql", nil)
	if err != nil {
		return manualSocket{}, err
	}
	_ = response.Body.Close()
	s := manualSocket{conn}
	// Or the kernel may take tens of megabytes for a client that does not read.
	if err := conn.NetConn().(*net.TCPConn).SetReadBuffer(256 << 10); err != nil {
		return s, err
	}

	payload := Vars{"authorization": "Bearer " + token}
	if err := s.WriteJSON(Vars{"type": "connection_init", "payload": payload}); err != nil {
		return s, err
	}
	_, err = s.read()
	return s, err
}

func (s manualSocket) subscribe(id int, query string, variables Vars) error {
	payload := Vars{"query": query, "variables": variables}
	return s.WriteJSON(Vars{"type": "subscribe", "id": fmt.Sprint(id), "payload": payload})
}

func (s manualSocket) read() (gjson.Result, error) {
	_ = s.SetReadDeadline(time.Now().Add(2 * time.Minute)) // It fails on a closed connection, as the read then does.
	_, message, err := s.ReadMessage()
	return gjson.ParseBytes(message), err
}
