package blob

import (
	"context"
	"errors"
	"io"
	"time"
)

var errIdleTimeout = errors.New("the S3 service does not answer")

// watchdog cancels a request when the service is idle. A deadline would not do:
// a transfer may take any time, as long as it moves.
type watchdog struct {
	ctx         context.Context
	cancel      context.CancelCauseFunc
	timer       *time.Timer
	idleTimeout time.Duration
}

func newWatchdog(ctx context.Context, idleTimeout time.Duration) *watchdog {
	w := &watchdog{idleTimeout: idleTimeout}
	w.ctx, w.cancel = context.WithCancelCause(ctx)
	w.timer = time.AfterFunc(idleTimeout, func() { w.cancel(errIdleTimeout) })
	return w
}

// reset starts the wait afresh.
func (w *watchdog) reset() { w.timer.Reset(w.idleTimeout) }

// pause is for while the service is waiting for us.
func (w *watchdog) pause() { w.timer.Stop() }

// end releases the watchdog and returns err, or, if the request failed by being cancelled, the cause of that.
func (w *watchdog) end(err error) error {
	w.pause()
	if err != nil && w.ctx.Err() != nil {
		err = context.Cause(w.ctx)
	}
	w.cancel(nil)
	return err
}

// call makes a request that has little to send or receive.
func (s *S3) call(ctx context.Context, request func(context.Context) error) error {
	return withIdleTimeout(ctx, s.idleTimeout, request)
}

func withIdleTimeout(ctx context.Context, timeout time.Duration, request func(context.Context) error) error {
	w := newWatchdog(ctx, timeout)
	err := request(w.ctx)
	return w.end(err)
}

// watchedBody counts each read as a sign of life. It seeks so that a request can be retried.
type watchedBody struct {
	io.ReadSeeker
	watchdog *watchdog
}

func (b watchedBody) Read(p []byte) (int, error) {
	b.watchdog.reset()
	return b.ReadSeeker.Read(p)
}
