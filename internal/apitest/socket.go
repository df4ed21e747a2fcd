package apitest

import (
	"errors"
	"maps"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/tidwall/gjson"
)

// Socket speaks graphql-transport-ws. It is closed when its test ends.
type Socket struct {
	t    testing.TB
	conn *websocket.Conn

	mu            sync.Mutex
	subscriptions map[string]*Subscription
	acknowledged  chan struct{}
	closed        chan struct{}
	closeCode     int
	closeReason   string
}

// Subscription is one operation on a socket.
type Subscription struct {
	socket   *Socket
	id       string
	messages chan gjson.Result
}

// Connect opens a socket, and waits until the server has accepted or closed it. params are added to connection_init.
func (c *Client) Connect(params ...Vars) *Socket {
	c.T.Helper()
	dialer := websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}}
	conn, response, err := dialer.Dial("ws"+strings.TrimPrefix(c.URL, "http")+"/graphql", c.Header)
	if err != nil {
		c.T.Fatal(err)
	}
	_ = response.Body.Close()

	s := &Socket{
		t:             c.T,
		conn:          conn,
		subscriptions: map[string]*Subscription{},
		acknowledged:  make(chan struct{}),
		closed:        make(chan struct{}),
	}
	c.T.Cleanup(s.Close)
	go s.readLoop()

	payload := Vars{}
	if c.Token != "" {
		payload["Authorization"] = "Bearer " + c.Token
	}
	for _, added := range params {
		maps.Copy(payload, added)
	}
	s.send(Vars{"type": "connection_init", "payload": payload})
	select {
	case <-s.acknowledged:
	case <-s.closed:
	}
	return s
}

// Subscribe is Socket.Subscribe on a new socket.
func (c *Client) Subscribe(query string, variables Vars) *Subscription {
	c.T.Helper()
	return c.Connect().Subscribe(query, variables)
}

// Subscribe does not wait for the server. To miss no event, pass an eventCursor as `after`.
func (s *Socket) Subscribe(query string, variables Vars) *Subscription {
	return s.Start(Vars{"query": query, "variables": variables})
}

// Start is Subscribe with a whole payload.
func (s *Socket) Start(payload Vars) *Subscription {
	s.mu.Lock()
	subscription := &Subscription{
		socket:   s,
		id:       strconv.Itoa(len(s.subscriptions)),
		messages: make(chan gjson.Result, 4096),
	}
	s.subscriptions[subscription.id] = subscription
	s.mu.Unlock()

	s.send(Vars{"type": "subscribe", "id": subscription.id, "payload": payload})
	return subscription
}

// send ignores a failure, which shows as the socket's closing.
func (s *Socket) send(message Vars) {
	s.mu.Lock()
	defer s.mu.Unlock()
	_ = s.conn.WriteJSON(message)
}

func (s *Socket) readLoop() {
	defer close(s.closed)
	for {
		_, text, err := s.conn.ReadMessage()
		if closing, ok := errors.AsType[*websocket.CloseError](err); ok {
			s.closeCode = closing.Code
			s.closeReason = closing.Text
		}
		if err != nil {
			return
		}

		message := gjson.ParseBytes(text)
		s.mu.Lock()
		subscription := s.subscriptions[message.Get("id").String()]
		s.mu.Unlock()
		if subscription != nil {
			subscription.messages <- message
		} else if message.Get("type").String() == "connection_ack" {
			close(s.acknowledged)
		}
	}
}

// Close drops the connection.
func (s *Socket) Close() { _ = s.conn.Close() }

// CloseCode waits until the server has closed the socket.
func (s *Socket) CloseCode() int {
	s.t.Helper()
	select {
	case <-s.closed:
	case <-time.After(waitTimeout):
		s.t.Fatal("the socket stayed open")
	}
	return s.closeCode
}

// CloseReason waits as CloseCode does.
func (s *Socket) CloseReason() string {
	s.t.Helper()
	s.CloseCode()
	return s.closeReason
}

// Message waits for the operation's next message, of any type.
func (s *Subscription) Message() gjson.Result {
	s.socket.t.Helper()
	select {
	case message := <-s.messages:
		return message
	case <-s.socket.closed:
		if len(s.messages) > 0 {
			return <-s.messages
		}
		s.socket.t.Fatalf("the socket was closed with %d", s.socket.closeCode)
	case <-time.After(waitTimeout):
		s.socket.t.Fatal("no message came")
	}
	return gjson.Result{}
}

// Next waits for a result without errors, and gives the value of its one root field.
func (s *Subscription) Next() gjson.Result {
	s.socket.t.Helper()
	message := s.Message()
	if message.Get("type").String() != "next" || message.Get("payload.errors").Exists() {
		s.socket.t.Fatalf("a result was due, and this came: %s", message.Raw)
	}
	return message.Get("payload.data.@values.0")
}

// Error waits for the error that ends the operation, and gives its code.
func (s *Subscription) Error() string {
	s.socket.t.Helper()
	message := s.Message()
	if message.Get("type").String() != "error" {
		s.socket.t.Fatalf("an error was due, and this came: %s", message.Raw)
	}
	return message.Get("payload.0.extensions.code").String()
}

// Stop completes the operation.
func (s *Subscription) Stop() { s.socket.send(Vars{"type": "complete", "id": s.id}) }
