package realtime

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"net/url"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"unicode/utf8"

	"github.com/gorilla/websocket"
)

// echoHandler admits every token but "wrong". Its sessions answer an operation with its variables, and leave it
// running only if its query is "subscription".
type echoHandler struct{}

func (h echoHandler) Connect(_ context.Context, _ Peer, params map[string]string, _ Closer) (Session, error) {
	if params["authorization"] == "wrong" {
		return nil, &Refusal{Reason: "Wrong token"}
	}
	return h, nil
}

func (echoHandler) Start(ctx context.Context, request Request, stream *Stream) {
	if request.Variables != nil {
		stream.NextWait(ctx, request.Variables)
	}
	if request.Query != "subscription" {
		stream.Complete()
	}
}

func (echoHandler) Close() {}

// FuzzSocketMessages sends each line of a script as one message. Whatever they are, the server answers in well-formed
// messages of the same protocol, runs nothing before its acknowledgement, names only ids that the client has sent, and
// ends with a close frame that blames the client.
func FuzzSocketMessages(f *testing.F) {
	const legacyStart = `{"type":"start","id":"1","payload":{"query":"subscription","variables":{}}}`
	live := subscribeMessage("1", "subscription")
	for _, script := range [][]string{
		{initMessage, live, `{"type":"complete","id":"1"}`, subscribeMessage("1", "query")},
		{initMessage, `{"type":"subscribe","id":"a\"\u2028<\ud800","payload":{"query":"q","variables": {"v":[1]}}}`},
		{initMessage, legacyStart, legacyStart, `{"type":"stop","id":"1"}`, `{"type":"connection_terminate"}`},
		{`{"type":"ping","payload":{"n":1}}`, `{"type":"pong"}`, `{"type":"ping","payload":1}`},
		{`{"type":"connection_init","payload":{"Headers":{"AUTHORIZATION":"wrong"},"n":null}}`, live},
		{initMessage, `{"type":"subscribe","id":"1","payload":{"query":"q","variables":[]}}`},
		{initMessage, live, live},
		{initMessage, initMessage},
		{live},
		{`{"id":1`},
		{"\"\xff\""},
	} {
		f.Add(false, strings.Join(script, "\n"))
		f.Add(true, strings.Join(script, "\n"))
	}

	f.Fuzz(func(t *testing.T, isLegacy bool, script string) {
		if len(script) > chunkSize {
			t.Skip("the answers to a longer script could pass the backlog's limit")
		}
		p := modernProtocol
		if isLegacy {
			p = legacyProtocol
		}
		messages := strings.Split(script, "\n")

		synctest.Test(t, func(t *testing.T) {
			c := newPipeFixture(t, Options{Handler: echoHandler{}}).dial(nil, p.name)
			var sending sync.WaitGroup
			defer sending.Wait()
			defer c.Close()
			sending.Go(func() {
				// The last message makes the server close, if none before it has.
				for _, message := range slices.Concat(messages, []string{"the end"}) {
					_ = c.WriteMessage(websocket.TextMessage, []byte(message))
				}
			})
			checkAnswers(t, c, p, messages)
		})
	})
}

func checkAnswers(t *testing.T, c *client, p protocol, sent []string) {
	sentIDs := map[string]bool{}
	for _, message := range sent {
		var m clientMessage
		if err := json.Unmarshal([]byte(message), &m); err == nil && m.Type == p.subscribe {
			sentIDs[m.ID] = true
		}
	}
	clientFaults := []int{
		websocket.CloseNormalClosure, websocket.CloseInvalidFramePayloadData,
		closeBadRequest, closeUnauthorized, CloseForbidden, closeDuplicateID, closeSecondInit,
	}

	isAcknowledged := false
	for {
		_, data, err := c.ReadMessage()
		if closed, ok := errors.AsType[*websocket.CloseError](err); ok && slices.Contains(clientFaults, closed.Code) {
			return
		}
		noError(t, err)

		var m clientMessage
		noError(t, json.Unmarshal(data, &m))
		isExpected := false
		switch m.Type {
		case "connection_ack":
			isExpected = !isAcknowledged
			isAcknowledged = true
		case p.next, "error", "complete":
			isExpected = isAcknowledged && sentIDs[m.ID]
		case "pong":
			isExpected = p == modernProtocol
		case legacyKeepAlive, "connection_error":
			isExpected = p == legacyProtocol
		}
		if !isExpected || !utf8.Valid(data) {
			t.Fatalf("the server sent %q", data)
		}
	}
}

// FuzzLeadingID checks that cutting a message off can hide its id, but never gives another.
func FuzzLeadingID(f *testing.F) {
	f.Add(`{"id":"a\"b","type":"subscribe"}`, uint(12))
	f.Add(`{"id":"abc"}`, uint(8))
	f.Add(`{"other":[{"id":"2"}], "id" : "1"}`, uint(20))
	f.Add(`{"id":1}`, uint(7))
	f.Add(`["id","1"]`, uint(9))

	f.Fuzz(func(t *testing.T, message string, cut uint) {
		start := message[:min(cut, uint(len(message)))]
		if id := leadingID([]byte(start)); id != "" {
			equal(t, id, leadingID([]byte(message)))
		}
	})
}

// FuzzSSERequest checks that what is accepted in a query string is read-only, and means the same in a POST's body.
func FuzzSSERequest(f *testing.F) {
	f.Add("query=q&operationName=N&variables=" + url.QueryEscape(` {"v": [1, "<"]} `) + "&extensions=null")
	f.Add("query=&variables=null&query=second")
	f.Add("query=q&variables=1")
	f.Add("query=q&extensions=%7B")
	f.Add("query=%zz;")
	f.Add("")

	f.Fuzz(func(t *testing.T, rawQuery string) {
		get, err := readQueryString(rawQuery)
		if err != nil {
			return
		}
		equal(t, get.ReadOnly, true)
		if !utf8.ValidString(get.Query) || !utf8.ValidString(get.OperationName) {
			return // JSON cannot carry these.
		}

		body, err := json.Marshal(requestFields{
			Query:         &get.Query,
			OperationName: get.OperationName,
			Variables:     get.Variables,
		})
		noError(t, err)
		post, err := readBody(bytes.NewReader(body))
		noError(t, err)

		// Marshal has changed the white space and the escapes in the same way.
		variables, err := json.Marshal(get.Variables)
		noError(t, err)
		equal(t, post.ReadOnly, false)
		equal(t, post.Query, get.Query)
		equal(t, post.OperationName, get.OperationName)
		equal(t, post.Variables == nil, get.Variables == nil)
		if post.Variables != nil {
			equal(t, string(post.Variables), string(variables))
		}
	})
}
