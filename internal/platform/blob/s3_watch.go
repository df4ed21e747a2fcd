package blob

import (
	"context"
	"errors"
	"io"
	"time"
)

var errSilent = errors.New("the S3 service does not answer")

// watch ends a request when the service falls silent. A deadline would not do:
// a transfer may take any time, as long as it moves.
type watch struct {
	ctx      context.Context
	cancel   context.CancelCauseFunc
	timer    *time.Timer
	patience time.Duration
}

func newWatch(ctx context.Context, patience time.Duration) *watch {
	w := &watch{patience: patience}
	w.ctx, w.cancel = context.WithCancelCause(ctx)
	w.timer = time.AfterFunc(patience, func() { w.cancel(errSilent) })
	return w
}

// rewind starts the wait afresh.
func (w *watch) rewind() { w.timer.Reset(w.patience) }

// pause is for while the service is waiting for us.
func (w *watch) pause() { w.timer.Stop() }

// end closes the request, and returns err or the reason behind it.
func (w *watch) end(err error) error {
	w.pause()
	if err != nil && w.ctx.Err() != nil {
		err = context.Cause(w.ctx)
	}
	w.cancel(nil)
	return err
}

// call makes a request that has little to send or receive.
func (s *S3) call(ctx context.Context, request func(context.Context) error) error {
	w := newWatch(ctx, s.patience)
	return w.end(request(w.ctx))
}

// watchedBody counts each read as a sign of life. It seeks so that a request can be repeated.
type watchedBody struct {
	io.ReadSeeker
	watch *watch
}

func (b watchedBody) Read(p []byte) (int, error) {
	b.watch.rewind()
	return b.ReadSeeker.Read(p)
}
