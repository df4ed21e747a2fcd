package store

import (
	"context"
	"strings"

	"github.com/jackc/pgx/v5"
)

// Observer is told when a round trip begins, and its result when that ends. It sees the names of statements, never
// their arguments.
type Observer func(ctx context.Context, statements []string) (done func(error))

// nameComment starts a hand-written statement as sqlc starts its own.
func nameComment(name string) string { return "-- name: " + name + " :many\n" }

type tracer struct{ observe Observer }

type doneKey struct{}

func (t tracer) TraceBatchStart(ctx context.Context, _ *pgx.Conn, data pgx.TraceBatchStartData) context.Context {
	var names []string
	for _, query := range data.Batch.QueuedQueries {
		if name, ok := statementName(query.SQL); ok {
			names = append(names, name)
		}
	}
	done := t.observe(ctx, names)
	return context.WithValue(ctx, doneKey{}, done)
}

// statementName is not ok for the settings of a scope, which unlike statements have no label.
func statementName(sql string) (name string, ok bool) {
	_, afterLabel, hasLabel := strings.Cut(sql, "*/")
	if !hasLabel {
		return "", false
	}
	afterPrefix, hasName := strings.CutPrefix(afterLabel, "-- name: ")
	if !hasName {
		return "hand-written", true
	}
	name, _, _ = strings.Cut(afterPrefix, " ")
	return name, true
}

func (tracer) TraceBatchEnd(ctx context.Context, _ *pgx.Conn, data pgx.TraceBatchEndData) {
	done := ctx.Value(doneKey{}).(func(error))
	done(data.Err)
}

func (tracer) TraceBatchQuery(context.Context, *pgx.Conn, pgx.TraceBatchQueryData) {}

// Every statement travels in a batch, so these two see only pings and rollbacks.

func (tracer) TraceQueryStart(ctx context.Context, _ *pgx.Conn, _ pgx.TraceQueryStartData) context.Context {
	return ctx
}

func (tracer) TraceQueryEnd(context.Context, *pgx.Conn, pgx.TraceQueryEndData) {}
