package realtime

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/gorilla/websocket"
)

func TestCloseCodes(t *testing.T) {
	withPayload := func(payload string) []string {
		return []string{initMessage, `{"type":"subscribe","id":"1","payload":` + payload + `}`}
	}
	live := func(id string) string { return subscribeMessage(id, "subscription") }
	longID := "x" + strings.Repeat("é", 200)
	huge := strings.Repeat(" ", 8<<20)

	for name, tc := range map[string]struct {
		send   []string
		code   int
		reason string
	}{
		"not JSON":             {[]string{`{`}, 4400, "JSON object"},
		"an array":             {[]string{`[]`}, 4400, "JSON object"},
		"null":                 {[]string{`null`}, 4400, "Unknown"},
		"a server's message":   {[]string{initMessage, ackMessage}, 4400, "Unknown"},
		"a legacy message":     {[]string{initMessage, `{"type":"stop","id":"1"}`}, 4400, "Unknown"},
		"init with a string":   {[]string{`{"type":"connection_init","payload":"x"}`}, 4400, "object"},
		"no id":                {[]string{initMessage, live("")}, 4400, "id"},
		"complete without id":  {[]string{initMessage, `{"type":"complete"}`}, 4400, "id"},
		"a huge id":            {[]string{initMessage, live(strings.Repeat("x", 1025))}, 4400, "1,024"},
		"a numeric id":         {[]string{initMessage, `{"type":"complete","id":1}`}, 4400, "strings"},
		"no payload":           {withPayload(`null`), 4400, "query"},
		"no query":             {withPayload(`{}`), 4400, "query is missing"},
		"variables in a list":  {withPayload(`{"query":"q","variables":[]}`), 4400, "variables"},
		"extensions as text":   {withPayload(`{"query":"q","extensions":"x"}`), 4400, "extensions"},
		"subscribe before ack": {[]string{live("1")}, 4401, "Unauthorized"},
		"refused":              {[]string{initWith("wrong"), live("1")}, 4403, "Wrong token"},
		"closed in Connect":    {[]string{initWith("revoked")}, 4403, "Revoked"},
		"unavailable":          {[]string{initWith("down")}, 1013, "No database"},
		"a repeated id":        {[]string{initMessage, live("a"), live(`\u0061`)}, 4409, "Subscriber for a already exists"},
		"a long repeated id":   {[]string{initMessage, live(longID), live(longID)}, 4409, "Subscriber for xé"},
		"a second init":        {[]string{initMessage, initMessage}, 4429, "Too many"},
		"Connect fails":        {[]string{initWith("broken")}, 4500, reasonInternal},
		"Connect panics":       {[]string{initWith("panic")}, 4500, reasonInternal},
		"not UTF-8":            {[]string{"\"\xff\""}, 1007, "UTF-8"},
		"too large":            {[]string{huge}, 1009, "LIMIT_EXCEEDED: A message may be at most 1 MiB"},
	} {
		t.Run(name, func(t *testing.T) {
			c := newTCPFixture(t, Options{}).dial(nil, modernProtocol.name)
			for _, message := range tc.send {
				c.send(message)
			}
			c.expectClose(tc.code, tc.reason)
		})
	}
}

func TestAMessageThatIsTooLargeFailsItsOperation(t *testing.T) {
	const failure = `{"message":"A message may be at most 1 MiB","extensions":{"code":"LIMIT_EXCEEDED"}}`
	f := newTCPFixture(t, Options{})
	payload := `"payload":{"id":"inner","query":"` + strings.Repeat(" ", maxMessageSize) + `"}`
	for _, tc := range []struct {
		protocol protocol
		members  string
		answer   string
	}{
		{modernProtocol, `"id":"a\"b","type":"subscribe",` + payload, `{"type":"error","id":"a\"b","payload":[` + failure + `]}`},
		{modernProtocol, `"type":"subscribe", "other":[{"id":"2"}], "id" : "1",` + payload, `{"type":"error","id":"1","payload":[` + failure + `]}`},
		{modernProtocol, payload + `,"id":"1"`, ""},
		{modernProtocol, `"id":1,` + payload, ""},
		{legacyProtocol, `"id":"1","type":"start",` + payload, `{"type":"error","id":"1","payload":` + failure + `}`},
		{legacyProtocol, payload + `,"id":"1"`, `{"type":"connection_error","payload":` + failure + `}`},
	} {
		c := f.dial(nil, tc.protocol.name)
		c.send(initMessage)
		c.send("{" + tc.members + "}")
		c.expect(ackMessage)
		if tc.protocol == legacyProtocol {
			c.expect(`{"type":"ka"}`)
		}
		if tc.answer != "" {
			c.expect(tc.answer)
		}
		_, _, err := c.ReadMessage()
		equal(t, websocket.IsCloseError(err, websocket.CloseMessageTooBig), true)
	}
}

func TestSubprotocols(t *testing.T) {
	f := newTCPFixture(t, Options{})
	f.dial(nil).expectClose(4406, "Subprotocol")
	f.dial(nil, "chat").expectClose(4406, "Subprotocol")
	equal(t, f.dial(nil, "chat", "graphql-ws").Subprotocol(), "graphql-ws")
	equal(t, f.dial(nil, "graphql-transport-ws", "graphql-ws").Subprotocol(), "graphql-transport-ws")
}

func TestOperations(t *testing.T) {
	f := newTCPFixture(t, Options{})
	c, _ := f.open()

	c.send(subscribeMessage("1", "query"))
	c.expect("{\"type\":\"next\",\"id\":\"1\",\"payload\":{\"data\":\r\n1}}", `{"type":"complete","id":"1"}`)
	<-(<-f.operations).ctx.Done()

	c.send(subscribeMessage("1", "invalid"))
	c.expect(`{"type":"error","id":"1","payload":` + twoErrors + `}`)
	<-(<-f.operations).ctx.Done()

	c.send(subscribeMessage("1", "panic"))
	c.expect(`{"type":"error","id":"1","payload":[{"message":"Internal server error","extensions":{"code":"INTERNAL"}}]}`)

	c.send(`{"type":"subscribe","id":"a\"b","payload":{"query":"q","operationName":"N","variables": {"v":1},"extensions":null}}`)
	old := <-f.operations
	equal(t, old.request.Query, "q")
	equal(t, old.request.OperationName, "N")
	equal(t, string(old.request.Variables), `{"v":1}`)
	equal(t, old.request.ReadOnly, false)
	equal(t, old.Next(result(0, 0)), true)
	c.expect(`{"type":"next","id":"a\"b","payload":{"data":0}}`)

	c.send(`{"type":"complete","id":"unknown"}`)
	c.send(`{"type":"complete","id":"a\"b"}`)
	reused := f.subscribe(c, `a\"b`)
	<-old.ctx.Done()
	equal(t, old.Next(result(1, 0)), false)
	equal(t, old.NextWait(t.Context(), result(1, 0)), false)
	old.Complete()
	equal(t, reused.Next(result(2, 0)), true)
	c.expect(`{"type":"next","id":"a\"b","payload":{"data":2}}`)
}

func TestPingIsAnsweredEvenBeforeInit(t *testing.T) {
	c := newTCPFixture(t, Options{}).dial(nil, modernProtocol.name)
	frames := ""
	c.SetPongHandler(func(data string) error {
		frames += data
		return nil
	})
	noError(t, c.WriteMessage(websocket.PingMessage, []byte("hello")))
	c.send(`{"type":"pong"}`)
	c.send(`{"type":"ping","payload":{"n":1}}`)
	const ping = `{"type":"ping"}`
	c.send(ping + strings.Repeat(" ", maxMessageSize-len(ping)))
	c.expect(`{"type":"pong","payload":{"n":1}}`, `{"type":"pong"}`)
	equal(t, frames, "hello")
}

func TestOperationLimit(t *testing.T) {
	f := newTCPFixture(t, Options{})
	c, _ := f.open()
	var last *operation
	for i := range 100 {
		last = f.subscribe(c, strconv.Itoa(i))
	}
	c.send(subscribeMessage("extra", "subscription"))
	c.expect(`{"type":"error","id":"extra","payload":[{"message":"A socket may have at most 100 subscriptions or other ` +
		`operations running at once","extensions":{"code":"LIMIT_EXCEEDED"}}]}`)
	last.Complete()
	c.expect(`{"type":"complete","id":"99"}`)
	equal(t, f.subscribe(c, "extra").Next(result(0, 0)), true)
}

func TestParamsAndPeer(t *testing.T) {
	f := newTCPFixture(t, Options{})
	header := http.Header{
		"Authorization":   {"header"},
		"X-Organization":  {"org"},
		"Cookie":          {"c=1"},
		"User-Agent":      {"agent"},
		"X-Forwarded-For": {"a, b", "c"},
	}
	for payload, want := range map[string]string{
		`null`: "map[authorization:header x-organization:org]",
		`{"authorization":null,"n":1,"headers":7}`:                "map[authorization:header x-organization:org]",
		`{"Headers":{"AUTHORIZATION":"nested","n":{}}}`:           "map[authorization:nested x-organization:org]",
		`{"Authorization":"top","headers":{"authorization":"x"}}`: "map[authorization:top x-organization:org]",
		`{"X-Organization":"other","Locale":"es"}`:                "map[authorization:header locale:es x-organization:other]",
	} {
		c := f.dial(header, modernProtocol.name)
		c.send(`{"type":"connection_init","payload":` + payload + `}`)
		s := <-f.sessions
		equal(t, fmt.Sprint(s.params), want)
		equal(t, fmt.Sprintf("%q", s.peer), fmt.Sprintf(`{%q "agent" ["a, b" "c"]}`, c.LocalAddr()))
	}
}

func TestLegacyProtocol(t *testing.T) {
	f := newTCPFixture(t, Options{})
	start := func(query string) string { return `{"type":"start","id":"1","payload":{"query":"` + query + `"}}` }
	c := f.dial(nil, legacyProtocol.name)
	c.send(initMessage)
	c.send(start("invalid")) // The real client does not wait for the ack either.
	c.expect(ackMessage, `{"type":"ka"}`, `{"type":"error","id":"1","payload":{"message":"boom"}}`)
	<-f.operations

	c.send(start("subscription"))
	c.send(start("subscription"))
	<-(<-f.operations).ctx.Done()
	op := <-f.operations
	op.Next(result(0, 0))
	c.expect(`{"type":"data","id":"1","payload":{"data":0}}`)
	c.send(`{"type":"stop","id":"1"}`)
	<-op.ctx.Done()
	c.send(`{"type":"connection_terminate","payload":null}`)
	c.expectClose(1000, "")

	c = f.dial(nil, legacyProtocol.name)
	c.send(initWith("wrong"))
	c.expect(`{"type":"connection_error","payload":{"message":"Wrong token","extensions":{"code":"UNAUTHENTICATED"}}}`)
	c.expectClose(4403, "Wrong token")
}

func TestOrigins(t *testing.T) {
	allow := func(origin string) bool { return origin == "https://app.example" }
	for _, opts := range []Options{{}, {AllowOrigin: allow}} {
		f := newTCPFixture(t, opts)
		for origin, allowed := range map[string]bool{
			"http://" + f.address:   true,
			"https://app.example":   opts.AllowOrigin != nil,
			"https://other.example": false,
			"null":                  false,
		} {
			c, response, err := new(websocket.Dialer).Dial("ws://"+f.address, http.Header{"Origin": {origin}})
			equal(t, err == nil, allowed)
			equal(t, response.StatusCode == http.StatusForbidden, !allowed)
			noError(t, response.Body.Close())
			if allowed {
				noError(t, c.Close())
			}
			status, _ := f.fetch(http.MethodGet, "?query=query", "", "Origin", origin)
			equal(t, status == http.StatusForbidden, !allowed)
		}
	}
}
