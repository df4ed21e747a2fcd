package resolvers

import (
	"context"
	"errors"
	"sync"
	"unique"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

// maxQueuedUpdates is how far a subscriber may fall behind before it has to reconnect.
const maxQueuedUpdates = 5000

// receiver executes a subscription's selection for each update. A selection that is the same for all is executed once,
// by whoever gets the update first. Any other is executed for this viewer, on a goroutine that lives while updates are
// queued.
type receiver struct {
	// ctx ends with the subscription.
	ctx        context.Context
	executor   *Executor
	op         *operation.Operation
	connection *eventlog.Connection
	stream     Stream
	interrupt  func()

	// sharingKey and viewer are set only if the execution is shared.
	isShared   bool
	sharingKey unique.Handle[string]
	viewer     *domain.Viewer

	mu sync.Mutex
	// queue keeps the running task at its head, so it is not empty while the goroutine runs.
	queue []func()
}

func (r *receiver) subscribe(v *domain.Viewer, t *topic) (*eventlog.Subscription, error) {
	ctx, cancel := context.WithTimeout(context.Background(), subscriptionTimeout)
	defer cancel()

	if t.watchedTypes != nil {
		return r.connection.Watch(t.watchedTypes, &watcher{receiver: r}), nil
	}
	if t.versionID != nil {
		return r.connection.Progress(ctx, v, *t.versionID, r)
	}
	return r.connection.Events(ctx, v, t.filter, t.after, r)
}

// Send takes a live update, on the goroutine that serves the whole organization.
func (r *receiver) Send(u *eventlog.Update) {
	if !r.isShared {
		r.enqueue(func() { r.sendForViewer(u) })
		return
	}
	result := u.Shared(r.sharingKey, func() []byte { return r.render(r.viewer, u) })
	r.stream.Next(result)
}

// sendForViewer executes with the rights that the viewer has now.
func (r *receiver) sendForViewer(u *eventlog.Update) {
	ctx, cancel := context.WithTimeout(context.Background(), subscriptionTimeout)
	defer cancel()

	v, err := r.connection.Refresh(ctx)
	if err != nil {
		r.fail(err)
		return
	}
	result := r.render(v, u)
	r.stream.Next(result)
}

// Replay takes an update from before the subscription began, and waits until the stream has room for it.
func (r *receiver) Replay(v *domain.Viewer, u *eventlog.Update) bool {
	result := r.render(v, u)
	return r.stream.NextWait(r.ctx, result)
}

// End ends the subscription after the updates that are queued.
func (r *receiver) End(cause error) {
	r.enqueue(func() { r.fail(cause) })
}

// render uses a new request, so nothing is cached from the update before. If an outage has left holes in the result,
// it closes the connection, so that the result is not sent and the client resumes from before it.
func (r *receiver) render(v *domain.Viewer, u *eventlog.Update) []byte {
	ctx, cancel := context.WithTimeout(context.Background(), subscriptionTimeout)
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
		// The subscriber has gone.
	case domain.CodeOf(cause) == domain.Unavailable:
		r.interrupt()
	default:
		refusal := r.executor.Refuse(cause)
		r.stream.Fail(refusal.ErrorsJSON())
	}
}

// enqueue runs a task after those before it, and does not block.
func (r *receiver) enqueue(task func()) {
	r.mu.Lock()
	defer r.mu.Unlock()

	if len(r.queue) >= maxQueuedUpdates {
		r.queue = r.queue[:1] // Only the running task stays.
		r.interrupt()
		return
	}

	r.queue = append(r.queue, task)
	if len(r.queue) == 1 {
		go r.runQueue()
	}
}

func (r *receiver) runQueue() {
	r.mu.Lock()
	defer r.mu.Unlock()

	for len(r.queue) > 0 && r.ctx.Err() == nil {
		task := r.queue[0]
		r.mu.Unlock()
		task()
		r.mu.Lock()
		r.queue = r.queue[1:]
	}
	r.queue = nil
}
