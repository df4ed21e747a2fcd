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

func nestedTo(depth int) string {
	return "{ documents { nodes { " + strings.Repeat("supersededBy { ", depth-3) + "id" + strings.Repeat(" }", depth)
}

// costing is a query of 49,002 fields, and some more.
func costing(more int) string {
	return "{ documents(first: 100) { nodes { " + repeat(490, "a#: id ") + "} } " + repeat(more, "b#: __typename ") + "}"
}

type excess struct {
	name, query string
	variables   Vars
	code        domain.ErrorCode
	// limit is what the message must say.
	limit string
}

// excesses are the costliest requests that we know for each check. None needs a token.
func excesses() []excess {
	const limited, invalid = domain.LimitExceeded, domain.InvalidInput
	longName := strings.Repeat("n", 490)
	return []excess{
		{"depth 16", nestedTo(16), nil, limited, "15"},
		{"depth 4,000", nestedTo(4000), nil, limited, "15"},
		{"depth by fragments", "{ documents { nodes { ...f0 } } }" + repeat(1000, "fragment f# on Document { supersededBy { ...f+ } }"), nil, limited, "15"},
		{"a megabyte of brackets", "{ node(id: " + strings.Repeat("[", 1_000_000), nil, limited, "nested"},
		{"15,001 tokens", "{" + strings.Repeat("__typename ", 14_999) + "}", nil, limited, "15,000"},
		{"a megabyte of tokens", "{" + strings.Repeat("a ", 500_000) + "}", nil, limited, "15,000"},
		{"a name of a megabyte", "{" + strings.Repeat("a", 1_000_000) + "}", nil, limited, "500"},
		{"cost 50,001", costing(999), nil, limited, "50,000"},
		{"pages in pages", `query($n: Int!) { documents(first: $n) { edges { node { versions(first: $n) { nodes { a: id b: id c: id d: id e: id } } } } } }`,
			Vars{"n": 100}, limited, "50,000"},
		{"fragments that double", "{ ...f0 }" + repeat(60, "fragment f# on Query { ...f+ ...f+ }") + "fragment f60 on Query { __typename }", nil, limited, "cost"},
		{"fragments that fan out", "{ documents { nodes { ...f0 } } }" + repeat(12, "fragment f# on Document { a: supersededBy { ...f+ } b: supersededBy { ...f+ } c: supersededBy { ...f+ } }") +
			"fragment f12 on Document { id }", nil, limited, "cost"},
		{"a chain of fragments", "{ ...f0 }" + repeat(600, "fragment f# on Query { ...f+ }") + "fragment f600 on Query {" + repeat(3000, "a#: __typename ") + "}", nil, limited, "cost"},
		{"repeats in nested fragments", "{" + strings.Repeat("... {", 120) + strings.Repeat("viewer { id } ", 500) + strings.Repeat("}", 121), nil, limited, "cost"},
		{"operations that share a long list", repeat(1000, "query q# { ...f }") + "fragment f on Query { events(filter: {types: [" + strings.Repeat(`"a" `, 8000) + "]}) { __typename } }",
			nil, limited, "cost"},
		{"one variable for many fields", "query($f: EventFilter) {" + repeat(1000, "a#: events(filter: $f) { __typename }") + "}",
			Vars{"f": Vars{"types": make([]string, 300_000)}}, limited, "4 MiB"},
		{"aliases in introspection", "{ __schema { types { fields {" + repeat(4900, "a#: name ") + "} } } }", nil, limited, "250,000"},
		{"type names in introspection", "{ __schema { types { fields {" + repeat(2000, longName+"#: __typename ") + "} } } }", nil, limited, "50,000"},
		{"long aliases in introspection", "{ __schema { types { fields {" + repeat(2000, longName+"#: name ") + "} } } }", nil, limited, "64 MiB"},
		{"introspection in circles", "{ __schema { types { fields { type { fields { type { fields { name } } } } } } } }", nil, limited, "depth"},
		{"a fragment in itself", "{ ...a } fragment a on Query { ...b } fragment b on Query { ...a }", nil, invalid, "itself"},
		{"unknown long names", "{" + repeat(2000, longName+"# ") + "}", nil, invalid, "Cannot query"},
		{"fields that all conflict", "{ viewer {" + repeat(380, "a: n# ") + "} viewer {" + repeat(380, "a: m# ") + "} }", nil, invalid, "Cannot query"},
		{"arguments that all conflict", "{" + repeat(380, `a: node(id: "#") { id } `) + "}", nil, invalid, "conflict"},
	}
}

func TestLimitsOnAQuery(t *testing.T) {
	t.Parallel()
	n := Start(t)
	for way, send := range transportsOf(n.Admin) {
		for _, e := range excesses() {
			mustName(t, e.name+" over "+way, send(e.query, e.variables), e.code, e.limit)
		}
	}
	for way, send := range transportsOf(n.Anonymous()) {
		mustName(t, "a large answer without a token over "+way, send("{ __schema { types { fields {"+repeat(300, "a#: description ")+"} } } }", nil), domain.LimitExceeded, "2 MiB")
		mustPass(t, "introspection over "+way, send(introspection.Query, nil))
	}
	n.Admin.Publish("Minutes")
	for way, send := range transportsOf(n.Admin) {
		for name, query := range map[string]string{
			"depth 15": nestedTo(15), "15,000 tokens": "{" + strings.Repeat("__typename ", 14_998) + "}", "cost 50,000": costing(998),
			"a fragment in many places": "{" + repeat(500, "a#: viewer { ...f }") + "} fragment f on User { ...g id name } fragment g on User { id role { key } }",
		} {
			mustPass(t, name+" over "+way, send(query, nil))
		}
	}
}

// It is not parallel, because the count is the whole process's. What a refusal allocates also bounds the work that it does.
func TestARefusalTakesBoundedMemory(t *testing.T) {
	anonymous := Start(t).Anonymous()
	for _, e := range excesses() {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		answer := anonymous.Do(e.query, e.variables)
		runtime.ReadMemStats(&after)
		if mebibytes := (after.TotalAlloc - before.TotalAlloc) >> 20; answer.Code() != e.code || mebibytes > 100 {
			t.Errorf("%s gave %s, and allocated %d MiB", e.name, answer.Code(), mebibytes)
		}
	}
}

// BenchmarkRefusal measures each excess from request to answer. The CPU time and the memory include the client's.
func BenchmarkRefusal(b *testing.B) {
	admin := Start(b).Admin
	for _, e := range excesses() {
		b.Run(e.name, func(b *testing.B) {
			b.ReportAllocs()
			start := cpuTime()
			for b.Loop() {
				mustName(b, e.name, admin.Do(e.query, e.variables).Get("errors.0"), e.code, e.limit)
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
	for way, send := range transportsOf(n.Admin) {
		mustName(t, way, send("{ documents(first: 1) { nodes { currentVersion {"+repeat(4000, "a#: metadata ")+"} } } }", nil), domain.LimitExceeded, "64 MiB")
	}
}

func TestARequestHasAtMostAMebibyte(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const start, mebibyte = `{"query": "{ __typename }"}`, 1 << 20
	post := func(size int) Response {
		return Fetch(http.MethodPost, n.URL+"/graphql", []byte(start+strings.Repeat(" ", size-len(start))), http.Header{"Content-Type": {"application/json"}})
	}
	Equal(t, post(mebibyte).Get("data"), `{"__typename": "Query"}`)
	for what, answer := range map[string]Response{
		"one byte more": post(mebibyte + 1), "far more": post(20 * mebibyte),
		"a GET": Fetch(http.MethodGet, n.URL+"/graphql?query="+url.QueryEscape("{ __typename }"+strings.Repeat(" ", mebibyte)), nil, nil),
	} {
		mustName(t, what, answer.Get("errors.0"), domain.LimitExceeded, "1 MiB")
	}

	socket := n.Admin.Connect()
	Equal(t, socket.Subscribe("{ __typename }"+strings.Repeat(" ", mebibyte-200), nil).Next(), `"Query"`)
	mustName(t, "a message", socket.Subscribe("{ __typename }"+strings.Repeat(" ", mebibyte), nil).Message().Get("payload.0"), domain.LimitExceeded, "1 MiB")
	mustBeTurnedAway(t, socket, websocket.CloseMessageTooBig, "1 MiB")
}
