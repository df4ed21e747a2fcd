package telemetry

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"time"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracehttp"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/sdk/resource"
	sdk "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/trace"

	"github.com/countersign-io/countersign/internal/domain"
)

// Traces makes a span of each operation, and under it one of each round trip to the database.
type Traces struct {
	provider *sdk.TracerProvider
	tracer   trace.Tracer
}

// NewTraces sends to an OTLP/HTTP collector in the background. A collector that is down holds up no request.
func NewTraces(ctx context.Context, endpoint string, ratio float64, version string, logger *slog.Logger) (*Traces, error) {
	collector, err := url.Parse(endpoint)
	switch {
	case err != nil || collector.Host == "" || collector.Scheme != "http" && collector.Scheme != "https":
		return nil, errors.New("the collector must be a URL such as http://127.0.0.1:4318")
	case !(ratio >= 0 && ratio <= 1):
		return nil, errors.New("the ratio must be from 0 to 1")
	case strings.Trim(collector.Path, "/") == "":
		collector.Path = "/v1/traces"
	}
	exporter, err := otlptracehttp.New(ctx, otlptracehttp.WithEndpointURL(collector.String()))
	if err != nil {
		return nil, err
	}
	service, err := resource.New(ctx,
		resource.WithAttributes(attribute.String("service.name", "countersign"), attribute.String("service.version", version)), resource.WithFromEnv())
	if err != nil {
		return nil, err
	}
	otel.SetErrorHandler(otel.ErrorHandlerFunc(func(err error) { logger.Warn("traces were lost", "error", err) }))
	// Anyone can send a traceparent, so its wish to be sampled counts for no more than the ratio.
	share := sdk.TraceIDRatioBased(ratio)
	provider := sdk.NewTracerProvider(sdk.WithBatcher(exporter), sdk.WithResource(service),
		sdk.WithSampler(sdk.ParentBased(share, sdk.WithRemoteParentSampled(share))))
	return &Traces{provider: provider, tracer: provider.Tracer("countersign")}, nil
}

// Operation is an OperationHook. It continues the trace of a W3C traceparent header.
func (t *Traces) Operation(ctx context.Context, kind, name string, header http.Header) (context.Context, func(domain.ErrorCode)) {
	const longestName = 100
	name = name[:min(len(name), longestName)]
	ctx, span := t.tracer.Start(propagation.TraceContext{}.Extract(ctx, propagation.HeaderCarrier(header)), strings.TrimSpace(kind+" "+name),
		trace.WithSpanKind(trace.SpanKindServer),
		trace.WithAttributes(attribute.String("graphql.operation.type", kind), attribute.String("graphql.operation.name", name)))
	return ctx, func(code domain.ErrorCode) {
		if code != "" {
			span.SetAttributes(attribute.String("error.type", string(code)))
		}
		if code == domain.Internal || code == domain.Unavailable {
			span.SetStatus(codes.Error, "")
		}
		span.End()
	}
}

// RoundTrip leaves out background work, and the text of errors, which can quote users' data.
func (t *Traces) RoundTrip(ctx context.Context, statements []string) (done func(error)) {
	if !trace.SpanFromContext(ctx).IsRecording() {
		return func(error) {}
	}
	_, span := t.tracer.Start(ctx, "postgresql", trace.WithSpanKind(trace.SpanKindClient),
		trace.WithAttributes(attribute.String("db.system.name", "postgresql"), attribute.String("db.query.summary", strings.Join(statements, " "))))
	return func(err error) {
		if err != nil {
			span.SetStatus(codes.Error, "")
		}
		span.End()
	}
}

// Close sends what is left, for a few seconds at most.
func (t *Traces) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	if err := t.provider.Shutdown(ctx); err != nil {
		otel.Handle(err)
	}
}
