package resolvers

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"time"
	"unique"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/feed"
	"github.com/countersign-io/countersign/internal/operation"
)

// Stream is where a subscription's results go.
type Stream interface {
	Next(result []byte) bool
	NextWait(ctx context.Context, result []byte) bool
	Fail(errors []byte)
}

// Subscriber is one subscription on a connection.
type Subscriber struct {
	Connection *feed.Connection
	Stream     Stream
	// Interrupt makes the client reconnect, and resume from its cursor. It must not block.
	Interrupt func()
	// Query is the operation's text.
	Query string
}

// renderTimeout bounds the execution of one update.
const renderTimeout = 20 * time.Second

// Subscribe returns once the subscription has caught up, or has failed. It lasts until ctx ends.
func (e *Executor) Subscribe(ctx context.Context, caller Caller, op *operation.Operation, subscriber Subscriber) {
	probe := &request{Caller: caller}
	if result := e.execute(ctx, probe, op); probe.topic == nil {
		if len(result.Errors) == 0 {
			result = e.Refuse(domain.Invalid("query", "A subscription must select one field."))
		}
		subscriber.Stream.Fail(result.ErrorsJSON())
		return
	}
	r := &receiver{executor: e, op: op, viewer: caller.Viewer, connection: subscriber.Connection, stream: subscriber.Stream, interrupt: subscriber.Interrupt}
	if op.IsSameForAll {
		variables, _ := json.Marshal(op.Variables) // They came from JSON.
		r.key = unique.Make(fmt.Sprintf("%s %s %s", op.Definition.Name, variables, subscriber.Query))
	}
	var live *feed.Subscription
	var err error
	if t := probe.topic; t.versionID != nil {
		live, err = r.connection.Progress(ctx, caller.Viewer, *t.versionID, r)
	} else {
		live, err = r.connection.Events(ctx, caller.Viewer, t.filter, t.after, r)
	}
	if err != nil {
		r.fail(err)
		return
	}
	context.AfterFunc(ctx, live.Stop)
}

// receiver executes a subscription's selection for each update. A selection that is the same for all is executed once, by
// whoever gets the update first. Any other is executed for this viewer, on a goroutine that lives while updates wait.
type receiver struct {
	executor   *Executor
	op         *operation.Operation
	key        unique.Handle[string]
	viewer     *domain.Viewer
	connection *feed.Connection
	stream     Stream
	interrupt  func()

	mu sync.Mutex
	// waiting is not empty while the goroutine runs.
	waiting []func()
}

func (r *receiver) Send(u *feed.Update) {
	if r.op.IsSameForAll {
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

func (r *receiver) Replay(ctx context.Context, v *domain.Viewer, u *feed.Update) bool {
	return r.stream.NextWait(ctx, r.render(v, u))
}

func (r *receiver) End(cause error) { r.later(func() { r.fail(cause) }) }

// render uses a new request, so nothing is remembered from the update before.
func (r *receiver) render(v *domain.Viewer, u *feed.Update) []byte {
	ctx, cancel := context.WithTimeout(context.Background(), renderTimeout)
	defer cancel()
	return r.executor.execute(ctx, &request{Caller: Caller{Viewer: v}, update: u}, r.op).JSON()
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
	for ; len(r.waiting) > 0; r.waiting = r.waiting[1:] {
		next := r.waiting[0]
		r.mu.Unlock()
		next()
		r.mu.Lock()
	}
	r.waiting = nil
}
