package resolvers

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/idempotency"
	"github.com/vektah/gqlparser/v2/formatter"
	"github.com/vektah/gqlparser/v2/gqlerror"
)

// repeatsSafely names the mutations that know a repeat by their arguments, and whose payload has content that an
// outcome may not hold. They are simply run again.
var repeatsSafely = map[string]bool{
	"importRoster":         true,
	"confirmAddressChange": true,
}

// executeOnce runs a mutation that has an idempotency key, or gives what its first execution gave.
func (e *Executor) executeOnce(ctx context.Context, caller Caller, op *operation.Operation) Result {
	text, err := requestText(op)
	if err != nil {
		return e.Refuse(err)
	}
	keyed := idempotency.Request{Viewer: caller.Viewer, Key: *caller.IdempotencyKey, Text: text}

	for {
		call, err := e.services.Idempotency.Begin(ctx, keyed)
		if err != nil {
			return e.Refuse(err)
		}
		if call.Response != nil {
			return e.decodeResult(call.Response, op)
		}

		r := &request{Caller: caller, call: call}
		result := e.execute(ctx, r, op)
		var response []byte
		if isFinal(result, caller, r) {
			response = result.JSON()
		}
		if isTakenOver := call.Finish(ctx, response); !isTakenOver {
			return result
		}
	}
}

// requestText does not depend on white space, comments, the order of variables, or the transport.
func requestText(op *operation.Operation) ([]byte, error) {
	var text bytes.Buffer
	formatter.NewFormatter(&text).FormatQueryDocument(op.Document)
	text.WriteString(op.Definition.Name)
	if err := json.NewEncoder(&text).Encode(op.Variables); err != nil {
		return nil, fmt.Errorf("encode variables: %w", err)
	}
	return text.Bytes(), nil
}

// isFinal says whether retries get this result. Those after a failure that may pass go on from where it happened.
func isFinal(result Result, caller Caller, r *request) bool {
	if caller.Viewer == nil {
		// No organization's erasing could reach it. And a new token's payload is so made only while that token works.
		return false
	}
	return !r.hasFailedToRebuild && !slices.ContainsFunc(result.Errors, mayPass)
}

func mayPass(err *gqlerror.Error) bool {
	code := codeOf(err)
	return code == domain.Internal || code == domain.Unavailable || code == domain.RateLimited
}

func (e *Executor) decodeResult(response []byte, op *operation.Operation) Result {
	var first struct {
		Data   json.RawMessage `json:"data"`
		Errors gqlerror.List   `json:"errors"`
	}
	if err := json.Unmarshal(response, &first); err != nil {
		return e.Refuse(fmt.Errorf("decode the first response: %w", err))
	}
	return Result{Data: first.Data, Errors: first.Errors, HasDeferred: op.HasDefer}
}

// mutateOnce resolves a root field of a mutation that has a key.
func (r *request) mutateOnce(ctx context.Context, field *graphql.FieldContext, next graphql.Resolver) (any, error) {
	if repeatsSafely[field.Field.Name] {
		return next(ctx)
	}
	if outcome := r.call.Outcomes[field.Field.Alias]; outcome != nil {
		payload, err := rebuild(ctx, field, outcome)
		r.hasFailedToRebuild = r.hasFailedToRebuild || err != nil
		return payload, err
	}

	return r.call.Act(ctx, next, func(result any) (idempotency.Outcome, error) {
		return outcomeOf(field.Field.Alias, result)
	})
}
