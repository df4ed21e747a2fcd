// Package telemetry turns what the server's hooks report into Prometheus metrics and OpenTelemetry traces.
//
// Neither ever holds a query's text, a variable, a token or a link, and no label is of a caller's choosing.
package telemetry

import (
	"cmp"
	"context"
	"net/http"
	"strings"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/countersign-io/countersign/internal/domain"
)

// OperationHook is called when a query or a mutation begins. The function that it returns is called at the end, with
// the code of the first error, if any.
type OperationHook = func(
	ctx context.Context, kind, name string, header http.Header,
) (context.Context, func(domain.ErrorCode))

// Metrics is safe for concurrent use.
type Metrics struct {
	registry   *prometheus.Registry
	requests   *prometheus.CounterVec
	operations *prometheus.CounterVec
	jobs       *prometheus.CounterVec
	durations  *prometheus.HistogramVec
	logLag     prometheus.Histogram
}

var secondsBuckets = []float64{.001, .0025, .005, .01, .025, .05, .1, .25, .5, 1, 2.5, 10, 30}

// NewMetrics returns Metrics with a registry of their own.
func NewMetrics(gauges Gauges) *Metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(
		collectors.NewGoCollector(),
		collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}),
		gauges,
	)

	factory := promauto.With(registry)
	return &Metrics{
		registry: registry,
		requests: factory.NewCounterVec(prometheus.CounterOpts{
			Name: "countersign_http_requests_total",
			Help: "HTTP requests that have been answered.",
		}, []string{"route", "code"}),
		operations: factory.NewCounterVec(prometheus.CounterOpts{
			Name: "countersign_operations_total",
			Help: "Queries and mutations, by the code of their first error.",
		}, []string{"type", "result"}),
		jobs: factory.NewCounterVec(prometheus.CounterOpts{
			Name: "countersign_jobs_total",
			Help: "Runs of background jobs.",
		}, []string{"job_name", "result"}),
		durations: factory.NewHistogramVec(prometheus.HistogramOpts{
			Name:    "countersign_operation_duration_seconds",
			Help:    "How long queries and mutations took to execute.",
			Buckets: secondsBuckets,
		}, []string{"type"}),
		logLag: factory.NewHistogram(prometheus.HistogramOpts{
			Name:    "countersign_event_log_lag_seconds",
			Help:    "How long the oldest event of each batch waited to be logged.",
			Buckets: secondsBuckets,
		}),
	}
}

// Handler serves /metrics.
func (m *Metrics) Handler() http.Handler {
	routes := http.NewServeMux()
	routes.Handle("GET /metrics", promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{}))
	return routes
}

// Requests counts what a ServeMux answers, by its pattern without the method: a path may be a link.
func (m *Metrics) Requests(routes http.Handler) http.Handler {
	return promhttp.InstrumentHandlerCounter(m.requests, routes, promhttp.WithLabelFromRequest("route", routeLabel))
}

func routeLabel(r *http.Request) string {
	if _, path, hasMethod := strings.Cut(r.Pattern, " "); hasMethod {
		return path
	}
	return r.Pattern
}

// WrapHook measures operations, and passes them on to inner unless that is nil.
func (m *Metrics) WrapHook(inner OperationHook) OperationHook {
	return func(ctx context.Context, kind, name string, header http.Header) (context.Context, func(domain.ErrorCode)) {
		start := time.Now()
		done := func(domain.ErrorCode) {}
		if inner != nil {
			ctx, done = inner(ctx, kind, name, header)
		}

		return ctx, func(code domain.ErrorCode) {
			done(code)
			m.operations.WithLabelValues(kind, cmp.Or(string(code), "OK")).Inc()
			m.durations.WithLabelValues(kind).Observe(time.Since(start).Seconds())
		}
	}
}

// CountRefused counts an operation that was never executed, and whose type may be unknown.
func (m *Metrics) CountRefused(code domain.ErrorCode) {
	m.operations.WithLabelValues("refused", string(code)).Inc()
}

// Job counts one run.
func (m *Metrics) Job(name string, err error) {
	result := "ok"
	if err != nil {
		result = "failed"
	}
	m.jobs.WithLabelValues(name, result).Inc()
}

// ObserveLogLag records the lag of one batch of events.
func (m *Metrics) ObserveLogLag(lag time.Duration) { m.logLag.Observe(lag.Seconds()) }
