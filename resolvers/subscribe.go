package resolvers

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"sync"
	"time"
	"unique"

	"github.com/99designs/gqlgen/graphql"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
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

const (
	// renderTimeout bounds the start of a subscription, and the execution of one update.
	renderTimeout = 20 * time.Second
	// longestShared keeps a huge selection off the goroutine that serves a whole organization.
	longestShared = 2048
)

// Subscribe starts a subscription that lasts until ctx ends, and that misses nothing committed after this returns.
// The caller must run catchUp, which replays at the subscriber's pace, unless it is nil.
func (e *Executor) Subscribe(ctx context.Context, caller Caller, op *operation.Operation, subscriber Subscriber) (catchUp func()) {
	// Validation does not look at @skip and @include.
	operationContext := &graphql.OperationContext{Doc: op.Document, Variables: op.Variables}
	if len(graphql.CollectFields(operationContext, op.Definition.SelectionSet, []string{"Subscription"})) != 1 {
		subscriber.Stream.Fail(e.Refuse(domain.Invalid("query", "A subscription must select one field.")).ErrorsJSON())
		return nil
	}
	probe := &request{Caller: caller}
	if result := e.execute(ctx, probe, op); probe.topic == nil {
		subscriber.Stream.Fail(result.ErrorsJSON())
		return nil
	}
	r := &receiver{ctx: ctx, executor: e, op: op, connection: subscriber.Connection, stream: subscriber.Stream, interrupt: subscriber.Interrupt}
	if r.isShared = op.IsSameForAll && len(subscriber.Query) <= longestShared; r.isShared {
		r.key, r.viewer = sharingKey(op, subscriber.Query, probe.topic.after), caller.Viewer
	}
	live, err := r.open(caller.Viewer, probe.topic)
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

// sharingKey leaves out the cursor, so that subscribers who resumed from different places share again.
func sharingKey(op *operation.Operation, query string, after *string) unique.Handle[string] {
	variables := maps.Clone(op.Variables)
	for name, value := range variables {
		if after != nil && value == *after {
			delete(variables, name)
		}
	}
	text, _ := json.Marshal(variables) // They came from JSON.
	return unique.Make(fmt.Sprintf("%s %s %s", op.Definition.Name, text, query))
}

// receiver executes a subscription's selection for each update. A selection that is the same for all is executed once, by
// whoever gets the update first. Any other is executed for this viewer, on a goroutine that lives while updates wait.
type receiver struct {
	// ctx ends with the subscription.
	ctx        context.Context
	executor   *Executor
	op         *operation.Operation
	connection *eventlog.Connection
	stream     Stream
	interrupt  func()

	isShared bool
	key      unique.Handle[string]
	viewer   *domain.Viewer

	mu sync.Mutex
	// waiting is not empty while the goroutine runs.
	waiting []func()
}

func (r *receiver) open(v *domain.Viewer, t *topic) (*eventlog.Subscription, error) {
	ctx, cancel := context.WithTimeout(context.Background(), renderTimeout)
	defer cancel()
	if t.versionID != nil {
		return r.connection.Progress(ctx, v, *t.versionID, r)
	}
	return r.connection.Events(ctx, v, t.filter, t.after, r)
}

func (r *receiver) Send(u *eventlog.Update) {
	if r.isShared {
		r.stream.Next(u.Shared(r.key, func() []byte { return r.render(r.viewer, u) }))
		return
	}
	r.later(func() {
		ctx, cancel := context.WithTimeout(context.Background(), renderTimeout)
		defer cancel()
		v, err := r.connection.Refresh(ctx)
		if err != nil {
			r.fail(err)
			return
		}
		r.stream.Next(r.render(v, u))
	})
}

func (r *receiver) Replay(v *domain.Viewer, u *eventlog.Update) bool {
	return r.stream.NextWait(r.ctx, r.render(v, u))
}

func (r *receiver) End(cause error) { r.later(func() { r.fail(cause) }) }

// render uses a new request, so nothing is remembered from the update before. If an outage has left holes in the result,
// it closes the connection, so that the result is not sent and the client resumes from before it.
func (r *receiver) render(v *domain.Viewer, u *eventlog.Update) []byte {
	ctx, cancel := context.WithTimeout(context.Background(), renderTimeout)
	defer cancel()
	result := r.executor.execute(ctx, &request{Caller: Caller{Viewer: v}, update: u}, r.op)
	if result.Code() == domain.Unavailable {
		r.interrupt()
	}
	return result.JSON()
}

// fail ends the subscription, or for an outage the connection: clients repeat a subscription only after reconnecting.
func (r *receiver) fail(cause error) {
	switch {
	case errors.Is(cause, context.Canceled):
	case domain.CodeOf(cause) == domain.Unavailable:
		r.interrupt()
	default:
		r.stream.Fail(r.executor.Refuse(cause).ErrorsJSON())
	}
}

func (r *receiver) later(work func()) {
	const mostWaiting = 5000
	r.mu.Lock()
	defer r.mu.Unlock()
	if len(r.waiting) >= mostWaiting {
		r.waiting = r.waiting[:1]
		r.interrupt()
		return
	}
	if r.waiting = append(r.waiting, work); len(r.waiting) == 1 {
		go r.work()
	}
}

func (r *receiver) work() {
	r.mu.Lock()
	defer r.mu.Unlock()
	for ; len(r.waiting) > 0 && r.ctx.Err() == nil; r.waiting = r.waiting[1:] {
		next := r.waiting[0]
		r.mu.Unlock()
		next()
		r.mu.Lock()
	}
	r.waiting = nil
}
