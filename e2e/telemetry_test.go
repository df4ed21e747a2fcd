package e2e_test

import (
	"encoding/hex"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync"
	"testing"

	traces "go.opentelemetry.io/proto/otlp/collector/trace/v1"
	spans "go.opentelemetry.io/proto/otlp/trace/v1"
	"google.golang.org/protobuf/proto"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestMetrics(t *testing.T) {
	t.Parallel()
	database := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+database.url(), "METRICS_LISTEN=127.0.0.1:0")
	n := s.serve()
	url := "http://" + n.awaitLine(`"metrics are on" address=(\S+)`) + "/metrics"
	scrape := func() string { return string(Fetch(http.MethodGet, url, nil, nil).Body) }
	await := func(line string) {
		t.Helper()
		Eventually(t, "the metrics say "+line, func() bool { return strings.Contains(scrape(), "\ncountersign_"+line) })
	}

	admin := s.newOrganization(n)
	publishText(admin, "Bylaws")
	admin.Fails(domain.InvalidInput, CreateDocument, Input(Vars{"title": " ", "uploadId": admin.ID}))
	admin.Fails(domain.InvalidInput, `{ nonsense }`, nil)
	Fetch(http.MethodPost, n.url+"/hooks/documenso", nil, nil)
	socket := admin.Connect()
	for _, line := range []string{
		`operations_total{result="OK",type="mutation"} 2`,
		`operations_total{result="INVALID_INPUT",type="mutation"} 1`,
		`operations_total{result="INVALID_INPUT",type="refused"} 1`,
		`http_requests_total{code="404",route="/hooks/documenso"} 1`,
		`operation_duration_seconds_count{type="mutation"} 3`,
		`http_requests_total{code="200",route="/files/{token}"} 1`,
		"sockets 1",
		"pool_max_connections 8",
		`pool_connections{state="in_use"} 0`,
		"event_log_backlog_events 0",
		"database_up 1",
		`jobs_total{job_name="files.sweep",result="ok"}`,
	} {
		await(line)
	}
	socket.Close()
	await("sockets 0")

	// A sequencer that cannot work shows as a backlog, and then as lag.
	blocker := connect(t, database.url())
	execute(t, blocker, `begin; lock table log_heads in exclusive mode`)
	admin.NewUnit("1A")
	await("event_log_backlog_events 1")
	execute(t, blocker, `rollback`)
	await("event_log_backlog_events 0")
	if !regexp.MustCompile(`\ncountersign_event_log_lag_seconds_count [1-9]`).MatchString(scrape()) {
		t.Error("no lag was measured")
	}

	manual := string(readFile(t, "../docs/operations.md"))
	for _, metric := range regexp.MustCompile(`# TYPE (countersign_\w+)`).FindAllStringSubmatch(scrape(), -1) {
		if !strings.Contains(manual, "`"+metric[1]+"`") {
			t.Errorf("docs/operations.md lacks %s", metric[1])
		}
	}
	if strings.Contains(string(n.get("/metrics").Body), "countersign_sockets") {
		t.Error("the public listener serves metrics")
	}
	database.crash()
	await("database_up 0")
}

func TestTraces(t *testing.T) {
	t.Parallel()
	var mu sync.Mutex
	var received []*spans.Span
	collector := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		var request traces.ExportTraceServiceRequest
		body, _ := io.ReadAll(r.Body)
		if err := proto.Unmarshal(body, &request); err != nil || r.URL.Path != "/v1/traces" {
			t.Errorf("the collector got %s: %v", r.URL, err)
			return
		}
		mu.Lock()
		defer mu.Unlock()
		received = append(received, request.ResourceSpans[0].ScopeSpans[0].Spans...)
	}))
	defer collector.Close()

	s := newInstallation(t, "OTLP_ENDPOINT="+collector.URL)
	n := s.serve()
	admin := s.newOrganization(n)
	const traceID = "4bf92f3577b34da6a3ce929d0e0e4736"
	admin.Header = http.Header{"Traceparent": {"00-" + traceID + "-00f067aa0ba902b7-01"}}
	admin.Must(`mutation NewUnit { createUnit(input: {name: "Penthouse"}) { unit { id } } }`, nil)
	n.stop()

	mu.Lock()
	defer mu.Unlock()
	if len(received) < 2 {
		t.Fatalf("the collector got %v", received)
	}
	operation := received[len(received)-1]
	statements := ""
	if operation.Name != "mutation NewUnit" || hex.EncodeToString(operation.TraceId) != traceID {
		t.Errorf("the operation's span is %v", operation)
	}
	for _, span := range received[:len(received)-1] {
		statements += span.String()
		if string(span.ParentSpanId) != string(operation.SpanId) {
			t.Errorf("a span is not the operation's: %v", span)
		}
	}

	all := statements + operation.String()
	namesStatement := strings.Contains(strings.ToLower(all), "queueevent")
	holdsInput := strings.Contains(all, "Penthouse") || strings.Contains(all, admin.Token)
	if !namesStatement || holdsInput {
		t.Errorf("spans must name statements, and hold no input: %s", all)
	}
}
