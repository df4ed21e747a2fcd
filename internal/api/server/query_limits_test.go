package server_test

import (
	"net/http"
	"net/url"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/99designs/gqlgen/graphql/introspection"
	"github.com/gorilla/websocket"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func queryOfDepth(depth int) string {
	return "{ documents { nodes { " + strings.Repeat("supersededBy { ", depth-3) + "id" + strings.Repeat(" }", depth)
}

// costlyQuery is a query of 49,002 fields, and some more.
func costlyQuery(more int) string {
	return "{ documents(first: 100) { nodes { " + repeatNumbered(490, "a#: id ") + "} } " +
		repeatNumbered(more, "b#: __typename ") + "}"
}

type limitCase struct {
	name      string
	query     string
	variables Vars
	code      domain.ErrorCode
	// limit is what the message must say.
	limit string
}

// limitCases are the costliest requests that we know for each check. None needs a token.
func limitCases() []limitCase {
	longName := strings.Repeat("n", 490)
	return []limitCase{
		{
			name:  "depth 16",
			query: queryOfDepth(16),
			code:  domain.LimitExceeded,
			limit: "15",
		},
		{
			name:  "depth 4,000",
			query: queryOfDepth(4000),
			code:  domain.LimitExceeded,
			limit: "15",
		},
		{
			name: "depth by fragments",
			query: "{ documents { nodes { ...f0 } } }" +
				repeatNumbered(1000, "fragment f# on Document { supersededBy { ...f+ } }"),
			code:  domain.LimitExceeded,
			limit: "15",
		},
		{
			name:  "a megabyte of brackets",
			query: "{ node(id: " + strings.Repeat("[", 1_000_000),
			code:  domain.LimitExceeded,
			limit: "nested",
		},
		{
			name:  "15,001 tokens",
			query: "{" + strings.Repeat("__typename ", 14_999) + "}",
			code:  domain.LimitExceeded,
			limit: "15,000",
		},
		{
			name:  "a megabyte of tokens",
			query: "{" + strings.Repeat("a ", 500_000) + "}",
			code:  domain.LimitExceeded,
			limit: "15,000",
		},
		{
			name:  "a name of a megabyte",
			query: "{" + strings.Repeat("a", 1_000_000) + "}",
			code:  domain.LimitExceeded,
			limit: "500",
		},
		{
			name:  "cost 50,001",
			query: costlyQuery(999),
			code:  domain.LimitExceeded,
			limit: "50,000",
		},
		{
			name:      "pages in pages",
			query:     `query($n: Int!) { documents(first: $n) { edges { node { versions(first: $n) { nodes { a: id b: id c: id d: id e: id } } } } } }`,
			variables: Vars{"n": 100},
			code:      domain.LimitExceeded,
			limit:     "50,000",
		},
		{
			name: "fragments that double",
			query: "{ ...f0 }" +
				repeatNumbered(60, "fragment f# on Query { ...f+ ...f+ }") +
				"fragment f60 on Query { __typename }",
			code:  domain.LimitExceeded,
			limit: "cost",
		},
		{
			name: "fragments that fan out",
			query: "{ documents { nodes { ...f0 } } }" +
				repeatNumbered(12, "fragment f# on Document { a: supersededBy { ...f+ } b: supersededBy { ...f+ } "+
					"c: supersededBy { ...f+ } }") +
				"fragment f12 on Document { id }",
			code:  domain.LimitExceeded,
			limit: "cost",
		},
		{
			name: "a chain of fragments",
			query: "{ ...f0 }" +
				repeatNumbered(600, "fragment f# on Query { ...f+ }") +
				"fragment f600 on Query {" +
				repeatNumbered(3000, "a#: __typename ") +
				"}",
			code:  domain.LimitExceeded,
			limit: "cost",
		},
		{
			name: "repeats in nested fragments",
			query: "{" +
				strings.Repeat("... {", 120) +
				strings.Repeat("viewer { id } ", 500) +
				strings.Repeat("}", 121),
			code:  domain.LimitExceeded,
			limit: "cost",
		},
		{
			name: "operations that share a long list",
			query: repeatNumbered(1000, "query q# { ...f }") +
				"fragment f on Query { events(filter: {types: [" +
				strings.Repeat(`"a" `, 8000) +
				"]}) { __typename } }",
			code:  domain.LimitExceeded,
			limit: "cost",
		},
		{
			name:      "one variable for many fields",
			query:     "query($f: EventFilter) {" + repeatNumbered(1000, "a#: events(filter: $f) { __typename }") + "}",
			variables: Vars{"f": Vars{"types": make([]string, 300_000)}},
			code:      domain.LimitExceeded,
			limit:     "4 MiB",
		},
		{
			name:  "aliases in introspection",
			query: "{ __schema { types { fields {" + repeatNumbered(4900, "a#: name ") + "} } } }",
			code:  domain.LimitExceeded,
			limit: "250,000",
		},
		{
			name:  "type names in introspection",
			query: "{ __schema { types { fields {" + repeatNumbered(2000, longName+"#: __typename ") + "} } } }",
			code:  domain.LimitExceeded,
			limit: "50,000",
		},
		{
			name:  "long aliases in introspection",
			query: "{ __schema { types { fields {" + repeatNumbered(2000, longName+"#: name ") + "} } } }",
			code:  domain.LimitExceeded,
			limit: "64 MiB",
		},
		{
			name:  "introspection in circles",
			query: "{ __schema { types { fields { type { fields { type { fields { name } } } } } } } }",
			code:  domain.LimitExceeded,
			limit: "depth",
		},
		{
			name:  "a fragment in itself",
			query: "{ ...a } fragment a on Query { ...b } fragment b on Query { ...a }",
			code:  domain.InvalidInput,
			limit: "itself",
		},
		{
			name:  "unknown long names",
			query: "{" + repeatNumbered(2000, longName+"# ") + "}",
			code:  domain.InvalidInput,
			limit: "Cannot query",
		},
		{
			name:  "fields that all conflict",
			query: "{ viewer {" + repeatNumbered(380, "a: n# ") + "} viewer {" + repeatNumbered(380, "a: m# ") + "} }",
			code:  domain.InvalidInput,
			limit: "Cannot query",
		},
		{
			name:  "arguments that all conflict",
			query: "{" + repeatNumbered(380, `a: node(id: "#") { id } `) + "}",
			code:  domain.InvalidInput,
			limit: "conflict",
		},
	}
}

func TestLimitsOnAQuery(t *testing.T) {
	t.Parallel()
	n := Start(t)
	for via, send := range transportsOf(n.Admin) {
		for _, c := range limitCases() {
			expectError(t, c.name+" over "+via, send(c.query, c.variables), c.code, c.limit)
		}
	}
	for via, send := range transportsOf(n.Anonymous()) {
		query := "{ __schema { types { fields {" + repeatNumbered(300, "a#: description ") + "} } } }"
		expectError(t, "a large answer without a token over "+via, send(query, nil), domain.LimitExceeded, "2 MiB")
		expectNoError(t, "introspection over "+via, send(introspection.Query, nil))
	}
	n.Admin.Publish("Minutes")
	for via, send := range transportsOf(n.Admin) {
		for name, query := range map[string]string{
			"depth 15":      queryOfDepth(15),
			"15,000 tokens": "{" + strings.Repeat("__typename ", 14_998) + "}",
			"cost 50,000":   costlyQuery(998),
			"a fragment in many places": "{" + repeatNumbered(500, "a#: viewer { ...f }") +
				"} fragment f on User { ...g id name } fragment g on User { id role { key } }",
		} {
			expectNoError(t, name+" over "+via, send(query, nil))
		}
	}
}

// It is not parallel, because the count is the whole process's. What a refusal allocates also bounds the work that it
// does.
func TestARefusalTakesBoundedMemory(t *testing.T) {
	anonymous := Start(t).Anonymous()
	for _, c := range limitCases() {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		answer := anonymous.Do(c.query, c.variables)
		runtime.ReadMemStats(&after)
		if mebibytes := (after.TotalAlloc - before.TotalAlloc) >> 20; answer.Code() != c.code || mebibytes > 100 {
			t.Errorf("%s gave %s, and allocated %d MiB", c.name, answer.Code(), mebibytes)
		}
	}
}

// BenchmarkRefusal measures each limitCase from request to answer. The CPU time and the memory include the client's.
func BenchmarkRefusal(b *testing.B) {
	admin := Start(b).Admin
	for _, c := range limitCases() {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			start := cpuTime()
			for b.Loop() {
				expectError(b, c.name, admin.Do(c.query, c.variables).Get("errors.0"), c.code, c.limit)
			}
			b.ReportMetric((cpuTime()-start).Seconds()*1000/float64(b.N), "cpu-ms/op")
		})
	}
}

func cpuTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func TestAliasesCannotRepeatALongValueWithoutEnd(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.Publish("Minutes", Vars{"metadata": Vars{"text": strings.Repeat("x", 65_000)}})
	for via, send := range transportsOf(n.Admin) {
		query := "{ documents(first: 1) { nodes { currentVersion {" + repeatNumbered(4000, "a#: metadata ") + "} } } }"
		expectError(t, via, send(query, nil), domain.LimitExceeded, "64 MiB")
	}
}

func TestARequestHasAtMostAMebibyte(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const start = `{"query": "{ __typename }"}`
	const mebibyte = 1 << 20
	tooLongQuery := "{ __typename }" + strings.Repeat(" ", mebibyte)
	post := func(size int) Response {
		body := start + strings.Repeat(" ", size-len(start))
		return Fetch(http.MethodPost, n.URL+"/graphql", []byte(body), http.Header{"Content-Type": {"application/json"}})
	}
	Equal(t, post(mebibyte).Get("data"), `{"__typename": "Query"}`)
	for what, answer := range map[string]Response{
		"one byte more": post(mebibyte + 1),
		"far more":      post(20 * mebibyte),
		"a GET":         Fetch(http.MethodGet, n.URL+"/graphql?query="+url.QueryEscape(tooLongQuery), nil, nil),
	} {
		expectError(t, what, answer.Get("errors.0"), domain.LimitExceeded, "1 MiB")
	}

	socket := n.Admin.Connect()
	Equal(t, socket.Subscribe("{ __typename }"+strings.Repeat(" ", mebibyte-200), nil).Next(), `"Query"`)
	refused := socket.Subscribe(tooLongQuery, nil).Message()
	expectError(t, "a message", refused.Get("payload.0"), domain.LimitExceeded, "1 MiB")
	expectClosedForLimit(t, socket, websocket.CloseMessageTooBig, "1 MiB")
}
