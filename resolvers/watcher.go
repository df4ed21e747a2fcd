package resolvers

import (
	"bytes"
	"context"
	"sync/atomic"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

// watchPause is the least time between two executions for one watcher.
const watchPause = 500 * time.Millisecond

// watcher executes a subscription again whenever something may have changed, and sends the results that differ.
type watcher struct {
	*receiver
	isQueued atomic.Bool
	// sent belongs to the receiver's queue, which runs one task at a time.
	sent []byte
}

// Send implements eventlog.Receiver. Any number of calls during an execution cause one more.
func (w *watcher) Send(u *eventlog.Update) {
	wasQueued := w.isQueued.Swap(true)
	if wasQueued {
		return
	}
	w.enqueue(func() {
		w.isQueued.Store(false)
		w.sendIfChanged(u)
		time.Sleep(watchPause)
	})
}

func (w *watcher) sendIfChanged(u *eventlog.Update) {
	ctx, cancel := context.WithTimeout(context.Background(), subscriptionTimeout)
	defer cancel()
	v, err := w.connection.Refresh(ctx)
	if err != nil {
		w.fail(err)
		return
	}

	result := w.executor.execute(ctx, &request{Caller: Caller{Viewer: v}, update: u}, w.op)
	switch text := result.JSON(); {
	case result.Code() == domain.Unavailable:
		w.interrupt()
	case result.Code() == domain.NotFound:
		w.stream.Fail(result.ErrorsJSON())
	case !bytes.Equal(text, w.sent):
		w.sent = text
		w.stream.Next(text)
	}
}
