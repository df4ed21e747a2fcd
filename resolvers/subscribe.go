package resolvers

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"time"
	"unique"

	"github.com/99designs/gqlgen/graphql"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

const (
	// subscriptionTimeout bounds the start of a subscription, and the execution of one update.
	subscriptionTimeout = 20 * time.Second
	// maxSharedQueryBytes keeps a huge selection off the goroutine that serves a whole organization.
	maxSharedQueryBytes = 2048
)

// Stream is where a subscription's results go.
type Stream interface {
	Next(result []byte) bool
	NextWait(ctx context.Context, result []byte) bool
	Fail(errors []byte)
}

// Subscriber is one subscription on a connection.
type Subscriber struct {
	Connection *eventlog.Connection
	Stream     Stream
	// Interrupt makes the client reconnect, and resume from its cursor. It must not block.
	Interrupt func()
	// Query is the operation's text.
	Query string
}

// Subscribe starts a subscription that lasts until ctx ends, and that misses nothing committed after this returns.
// The caller must run catchUp, which replays at the subscriber's pace, unless it is nil.
func (e *Executor) Subscribe(
	ctx context.Context, caller Caller, op *operation.Operation, subscriber Subscriber,
) (catchUp func()) {
	if !selectsOneField(op) {
		refusal := e.Refuse(domain.Invalid("query", "A subscription must select one field."))
		subscriber.Stream.Fail(refusal.ErrorsJSON())
		return nil
	}

	// An execution without an update checks the token and the arguments, and finds the topic.
	probe := &request{Caller: caller}
	result := e.execute(ctx, probe, op)
	if probe.topic == nil {
		subscriber.Stream.Fail(result.ErrorsJSON())
		return nil
	}

	r := &receiver{
		ctx:        ctx,
		executor:   e,
		op:         op,
		connection: subscriber.Connection,
		stream:     subscriber.Stream,
		interrupt:  subscriber.Interrupt,
		isShared:   op.IsSameForAll && len(subscriber.Query) <= maxSharedQueryBytes,
	}
	if r.isShared {
		r.sharingKey = sharingKey(op, subscriber.Query, probe.topic.after)
		r.viewer = caller.Viewer
	}

	live, err := r.subscribe(caller.Viewer, probe.topic)
	if err != nil {
		r.fail(err)
		return nil
	}
	return func() {
		if err := live.CatchUp(ctx); err != nil {
			r.fail(err)
		}
		context.AfterFunc(ctx, live.Stop)
	}
}

// selectsOneField applies @skip and @include, which validation does not look at.
func selectsOneField(op *operation.Operation) bool {
	operationContext := &graphql.OperationContext{Doc: op.Document, Variables: op.Variables}
	fields := graphql.CollectFields(operationContext, op.Definition.SelectionSet, []string{"Subscription"})
	return len(fields) == 1
}

// sharingKey is equal for subscribers who can share an execution. It leaves out the cursor, so that those who resumed
// from different places share again.
func sharingKey(op *operation.Operation, query string, after *string) unique.Handle[string] {
	variables := maps.Clone(op.Variables)
	if after != nil {
		maps.DeleteFunc(variables, func(_ string, value any) bool { return value == *after })
	}
	text, _ := json.Marshal(variables) // They came from JSON.
	return unique.Make(fmt.Sprintf("%s %s %s", op.Definition.Name, text, query))
}
