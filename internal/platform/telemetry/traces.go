package telemetry

import (
	"context"
	"errors"
	"fmt"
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

const (
	// maxOperationNameBytes bounds a name of the caller's choosing.
	maxOperationNameBytes = 100
	shutdownTimeout       = 5 * time.Second
)

// Traces makes a span of each operation, and under it one of each round trip to the database.
type Traces struct {
	provider *sdk.TracerProvider
	tracer   trace.Tracer
}

// NewTraces sends to an OTLP/HTTP collector in the background. A collector that is down holds up no request.
func NewTraces(
	ctx context.Context, endpoint string, ratio float64, version string, logger *slog.Logger,
) (*Traces, error) {
	collector, err := collectorURL(endpoint)
	if err != nil {
		return nil, err
	}
	isInRange := ratio >= 0 && ratio <= 1 // False for NaN too.
	if !isInRange {
		return nil, errors.New("the ratio must be from 0 to 1")
	}

	exporter, err := otlptracehttp.New(ctx, otlptracehttp.WithEndpointURL(collector))
	if err != nil {
		return nil, fmt.Errorf("set up the exporter: %w", err)
	}
	service, err := resource.New(ctx,
		resource.WithAttributes(
			attribute.String("service.name", "countersign"),
			attribute.String("service.version", version),
		),
		resource.WithFromEnv(),
	)
	if err != nil {
		return nil, fmt.Errorf("describe the service: %w", err)
	}
	otel.SetErrorHandler(otel.ErrorHandlerFunc(func(err error) { logger.Warn("traces were lost", "error", err) }))

	// Anyone can send a traceparent, so its sampled flag counts for no more than the ratio.
	byRatio := sdk.TraceIDRatioBased(ratio)
	provider := sdk.NewTracerProvider(
		sdk.WithBatcher(exporter),
		sdk.WithResource(service),
		sdk.WithSampler(sdk.ParentBased(byRatio, sdk.WithRemoteParentSampled(byRatio))),
	)
	return &Traces{provider: provider, tracer: provider.Tracer("countersign")}, nil
}

// collectorURL checks endpoint, and gives it OTLP's usual path if it has none.
func collectorURL(endpoint string) (string, error) {
	u, err := url.Parse(endpoint)
	if err != nil || !isHTTPURL(u) {
		return "", errors.New("the collector must be a URL such as http://127.0.0.1:4318")
	}
	if strings.Trim(u.Path, "/") == "" {
		u.Path = "/v1/traces"
	}
	return u.String(), nil
}

func isHTTPURL(u *url.URL) bool {
	return u.Host != "" && (u.Scheme == "http" || u.Scheme == "https")
}

// Operation is an OperationHook. It continues the trace of a W3C traceparent header.
func (t *Traces) Operation(
	ctx context.Context, kind, name string, header http.Header,
) (context.Context, func(domain.ErrorCode)) {
	name = name[:min(len(name), maxOperationNameBytes)]
	ctx = propagation.TraceContext{}.Extract(ctx, propagation.HeaderCarrier(header))
	ctx, span := t.tracer.Start(ctx, strings.TrimSpace(kind+" "+name),
		trace.WithSpanKind(trace.SpanKindServer),
		trace.WithAttributes(
			attribute.String("graphql.operation.type", kind),
			attribute.String("graphql.operation.name", name),
		),
	)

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

// RoundTrip starts the span of a trip to the database. It leaves out background work, and the text of errors, which
// can quote users' data.
func (t *Traces) RoundTrip(ctx context.Context, statements []string) (done func(error)) {
	if !trace.SpanFromContext(ctx).IsRecording() {
		return func(error) {}
	}

	_, span := t.tracer.Start(ctx, "postgresql",
		trace.WithSpanKind(trace.SpanKindClient),
		trace.WithAttributes(
			attribute.String("db.system.name", "postgresql"),
			attribute.String("db.query.summary", strings.Join(statements, " ")),
		),
	)
	return func(err error) {
		if err != nil {
			span.SetStatus(codes.Error, "")
		}
		span.End()
	}
}

// Close sends what is left, for a few seconds at most.
func (t *Traces) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), shutdownTimeout)
	defer cancel()
	if err := t.provider.Shutdown(ctx); err != nil {
		otel.Handle(err)
	}
}
