package realtime

import (
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"go.uber.org/goleak"
)

func TestMain(m *testing.M) {
	// net/http lingers for half a second on a connection whose request body was refused.
	goleak.VerifyTestMain(m, goleak.IgnoreAnyFunction("net/http.(*conn).closeWriteAndWait"))
}

const twoErrors = `[{"message":"boom"},{"message":"bang"}]`

// fixture is a Transport on a real http.Server. Its Handler acts on the token, and its Session on the query.
// When the test ends it checks that everything begun was ended exactly once.
type fixture struct {
	*Transport
	t          testing.TB
	dialNet    dialFunc
	address    string
	sessions   chan *session
	operations chan *operation
	unclosed   atomic.Int64
}

type dialFunc func(ctx context.Context, network, address string) (net.Conn, error)

type session struct {
	f      *fixture
	peer   Peer
	params map[string]string
	closer Closer
	closed chan struct{}
	// mu is taken by Close, as a caller's own lock would be.
	mu      sync.Mutex
	started []*operation
}

type operation struct {
	*Stream
	ctx     context.Context
	request Request
}

// newTCPFixture serves over TCP, which has direct writes.
func newTCPFixture(t testing.TB, opts Options) *fixture {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	noError(t, err)
	return newFixture(t, opts, listener, new(net.Dialer).DialContext)
}

// newPipeFixture serves over connections without any buffer, inside a synctest bubble and on its clock.
func newPipeFixture(t testing.TB, opts Options) *fixture {
	listener := &pipeListener{conns: make(chan net.Conn), closed: make(chan struct{})}
	return newFixture(t, opts, listener, listener.dial)
}

func newFixture(t testing.TB, opts Options, l net.Listener, dial dialFunc) *fixture {
	f := &fixture{
		t:          t,
		dialNet:    dial,
		address:    l.Addr().String(),
		sessions:   make(chan *session, 1000),
		operations: make(chan *operation, 10000),
	}
	if opts.Handler == nil {
		opts.Handler = f
	}
	opts.Logger = slog.New(slog.DiscardHandler)
	f.Transport = New(opts)

	server := &http.Server{Handler: f.Transport, ReadHeaderTimeout: time.Minute}
	go func() { _ = server.Serve(l) }()
	t.Cleanup(func() {
		noError(t, f.Shutdown(context.Background()))
		noError(t, server.Close())
		equal(t, f.unclosed.Load(), 0)
		equal(t, f.Connections(), 0)
	})
	return f
}

func (f *fixture) Connect(ctx context.Context, peer Peer, params map[string]string, closer Closer) (Session, error) {
	switch params["authorization"] {
	case "wrong":
		return nil, &Refusal{Reason: "Wrong token"}
	case "down":
		return nil, &Refusal{Code: CloseTryLater, Reason: "No database"}
	case "limited":
		return nil, &Refusal{Code: CloseTryLater, Reason: "Too many", Errors: errorList(codeLimitExceeded, "At most 50")}
	case "broken":
		return nil, errors.New("a secret")
	case "panic":
		panic("a secret")
	case "revoked":
		closer.Close(CloseForbidden, "Revoked")
		<-ctx.Done()
	case "slow":
		time.Sleep(time.Hour)
	}

	s := &session{f: f, peer: peer, params: params, closer: closer, closed: make(chan struct{})}
	f.unclosed.Add(1)
	f.sessions <- s
	return s, nil
}

func (s *session) Start(ctx context.Context, request Request, stream *Stream) {
	switch request.Query {
	case "query":
		stream.NextWait(ctx, []byte("{\"data\":\r\n1}"))
		stream.Complete()
	case "invalid":
		stream.Fail([]byte(twoErrors))
		stream.Complete()
	case "panic":
		panic("a secret")
	}

	op := &operation{Stream: stream, ctx: ctx, request: request}
	s.started = append(s.started, op)
	s.f.operations <- op
}

func (s *session) Close() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, op := range s.started {
		if op.ctx.Err() == nil {
			s.f.t.Error("the session was closed with an operation running")
		}
	}
	s.f.unclosed.Add(-1)
	close(s.closed)
}

type pipeListener struct {
	conns  chan net.Conn
	closed chan struct{}
}

func (l *pipeListener) dial(context.Context, string, string) (net.Conn, error) {
	clientEnd, serverEnd := net.Pipe()
	l.conns <- serverEnd
	return clientEnd, nil
}

func (l *pipeListener) Accept() (net.Conn, error) {
	select {
	case c := <-l.conns:
		return c, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *pipeListener) Close() error {
	close(l.closed)
	return nil
}

func (*pipeListener) Addr() net.Addr { return &net.UnixAddr{Name: "pipe"} }

type client struct {
	*websocket.Conn
	t testing.TB
}

func (f *fixture) dial(header http.Header, subprotocols ...string) *client {
	f.t.Helper()
	dialer := websocket.Dialer{NetDialContext: f.dialNet, Subprotocols: subprotocols}
	c, response, err := dialer.Dial("ws://"+f.address, header)
	noError(f.t, err)
	noError(f.t, response.Body.Close())
	noError(f.t, c.SetReadDeadline(time.Now().Add(3*time.Hour)))
	f.t.Cleanup(func() { _ = c.Close() })
	return &client{Conn: c, t: f.t}
}

// open returns an acknowledged graphql-transport-ws client.
func (f *fixture) open() (*client, *session) {
	f.t.Helper()
	c := f.dial(nil, modernProtocol.name)
	c.send(initMessage)
	c.expect(ackMessage)
	return c, <-f.sessions
}

func (f *fixture) subscribe(c *client, id string) *operation {
	c.send(subscribeMessage(id, "subscription"))
	return <-f.operations
}

const (
	initMessage = `{"type":"connection_init"}`
	ackMessage  = `{"type":"connection_ack"}`
)

func initWith(token string) string {
	return `{"type":"connection_init","payload":{"authorization":"` + token + `"}}`
}

func subscribeMessage(id, query string) string {
	return `{"type":"subscribe","id":"` + id + `","payload":{"query":"` + query + `"}}`
}

func (c *client) send(message string) {
	c.t.Helper()
	noError(c.t, c.WriteMessage(websocket.TextMessage, []byte(message)))
}

func (c *client) expect(messages ...string) {
	c.t.Helper()
	for _, want := range messages {
		_, got, err := c.ReadMessage()
		noError(c.t, err)
		equal(c.t, string(got), want)
	}
}

// readToClose reads to the end, checks that results count up from 0, and returns their number and the close frame.
func (c *client) readToClose() (int, *websocket.CloseError) {
	c.t.Helper()
	results := 0
	for {
		var m struct {
			Type    string
			Payload struct{ Data int }
		}
		err := c.ReadJSON(&m)
		if closed, ok := errors.AsType[*websocket.CloseError](err); ok {
			return results, closed
		}
		noError(c.t, err)
		if m.Type == "next" {
			equal(c.t, m.Payload.Data, results)
			results++
		}
	}
}

func (c *client) expectClose(code int, reason string) {
	c.t.Helper()
	_, closed := c.readToClose()
	if closed.Code != code || !strings.Contains(closed.Text, reason) {
		c.t.Fatalf("closed with %d %q, want %d %q", closed.Code, closed.Text, code, reason)
	}
}

// result is an execution result with a number, padded to about size bytes.
func result(number, size int) []byte {
	data, _ := json.Marshal(struct {
		Data int    `json:"data"`
		Pad  string `json:"pad,omitempty"`
	}{number, strings.Repeat("x", size)})
	return data
}

func noError(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T comparable](t testing.TB, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("got %v, want %v", got, want)
	}
}
