package store

import (
	"context"
	"strings"

	"github.com/jackc/pgx/v5"
)

// Observer is told when a round trip begins, and its result when that ends. It sees the names of statements, never their arguments.
type Observer func(ctx context.Context, statements []string) (done func(error))

// named starts a hand-written statement as sqlc starts its own.
func named(name string) string { return "-- name: " + name + " :many\n" }

type tracer struct{ observe Observer }

type doneKey struct{}

func (t tracer) TraceBatchStart(ctx context.Context, _ *pgx.Conn, data pgx.TraceBatchStartData) context.Context {
	var names []string
	for _, query := range data.Batch.QueuedQueries {
		// Only statements have a label, and not the settings of their scope.
		if _, sql, ok := strings.Cut(query.SQL, "*/"); ok {
			name := "hand-written"
			if rest, ok := strings.CutPrefix(sql, "-- name: "); ok {
				name, _, _ = strings.Cut(rest, " ")
			}
			names = append(names, name)
		}
	}
	return context.WithValue(ctx, doneKey{}, t.observe(ctx, names))
}

func (tracer) TraceBatchEnd(ctx context.Context, _ *pgx.Conn, data pgx.TraceBatchEndData) {
	ctx.Value(doneKey{}).(func(error))(data.Err)
}

func (tracer) TraceBatchQuery(context.Context, *pgx.Conn, pgx.TraceBatchQueryData) {}

// Every statement travels in a batch, so these two see only pings and rollbacks.

func (tracer) TraceQueryStart(ctx context.Context, _ *pgx.Conn, _ pgx.TraceQueryStartData) context.Context {
	return ctx
}

func (tracer) TraceQueryEnd(context.Context, *pgx.Conn, pgx.TraceQueryEndData) {}
