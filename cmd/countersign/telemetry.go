package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/countersign-io/countersign/internal/api/server"
	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/platform/telemetry"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

//nolint:lll // A struct tag cannot be broken.
type telemetrySettings struct {
	MetricsListen string  `env:"COUNTERSIGN_METRICS_LISTEN" placeholder:"ADDRESS" help:"Serve Prometheus metrics at /metrics on this address."`
	OTLPEndpoint  string  `name:"otlp-endpoint" env:"COUNTERSIGN_OTLP_ENDPOINT" placeholder:"URL" help:"Send traces to this OTLP/HTTP collector."`
	TraceRatio    float64 `env:"COUNTERSIGN_TRACE_RATIO" default:"1" help:"The share of operations to trace, from 0 to 1."`
}

// observers are those that the settings ask for. What is nil sets no hook, and so costs nothing.
type observers struct {
	traces          *telemetry.Traces
	metricsListener net.Listener
	logger          *slog.Logger
}

func (s telemetrySettings) open(ctx context.Context, logger *slog.Logger) (*observers, error) {
	o := &observers{logger: logger}

	if s.OTLPEndpoint != "" {
		traces, err := telemetry.NewTraces(ctx, s.OTLPEndpoint, s.TraceRatio, currentVersion(), logger)
		if err != nil {
			return nil, fmt.Errorf("check COUNTERSIGN_OTLP_ENDPOINT and COUNTERSIGN_TRACE_RATIO: %w", err)
		}
		o.traces = traces
	}

	if s.MetricsListen != "" {
		listener, err := listen(s.MetricsListen, "COUNTERSIGN_METRICS_LISTEN")
		if err != nil {
			return nil, err
		}
		o.metricsListener = listener
	}
	return o, nil
}

func (o *observers) databaseObserver() store.Observer {
	if o.traces == nil {
		return nil
	}
	return o.traces.RoundTrip
}

// attach is called before the app and the server start.
func (o *observers) attach(a *app.App, s *server.Server) {
	if o.traces != nil {
		s.Observe = o.traces.Operation
	}
	if o.metricsListener != nil {
		metrics := attachMetrics(a, s)
		o.logger.Info("metrics are on", "address", o.metricsListener.Addr().String())
		go o.serveMetrics(metrics)
	}
}

func attachMetrics(a *app.App, s *server.Server) *telemetry.Metrics {
	metrics := telemetry.NewMetrics(telemetry.Gauges{
		Version:     currentVersion(),
		Sockets:     s.Sockets,
		Connections: a.Store.Connections,
		Backlog:     a.Store.Backlog,
		Witnesses:   a.Witnessing.Gauges,
	})

	s.Observe = metrics.WrapHook(s.Observe)
	s.ObserveRefusal = metrics.CountRefused
	s.Wrap(metrics.Requests)
	a.Jobs.Observe = metrics.Job
	a.Log.OnAppend(func(appended eventlog.Appended) { metrics.ObserveLogLag(appended.Lag) })
	return metrics
}

// serveMetrics runs until close.
func (o *observers) serveMetrics(metrics *telemetry.Metrics) {
	metricsServer := &http.Server{
		Handler:      metrics.Handler(),
		ReadTimeout:  10 * time.Second,
		WriteTimeout: 30 * time.Second,
	}
	if err := metricsServer.Serve(o.metricsListener); !errors.Is(err, net.ErrClosed) {
		o.logger.Error("metrics are no longer served", "error", err)
	}
}

func (o *observers) close() {
	if o.metricsListener != nil {
		_ = o.metricsListener.Close()
	}
	if o.traces != nil {
		o.traces.Close()
	}
}
