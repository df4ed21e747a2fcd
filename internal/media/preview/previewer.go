package preview

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"time"
)

// maxFileSize bounds what the worker holds in memory.
const maxFileSize = 512 << 20

var errClosed = errors.New("the previewer is closed")

// Result holds whatever could be found out about a file.
type Result struct {
	// PageCount is 0 unless the file is a PDF that could be opened.
	PageCount int
	// Thumbnail is an upright JPEG whose long side is 480 pixels, or nil.
	// Smaller pictures are not enlarged.
	Thumbnail []byte
	// Text is valid UTF-8 without NUL, and at most 500,000 bytes.
	Text string
}

// limits are what one file may cost.
type limits struct {
	time   time.Duration
	memory int64 // The worker's resident bytes.
	idle   time.Duration
}

var defaultLimits = limits{time: 30 * time.Second, memory: 1536 << 20, idle: time.Minute}

// Previewer works on one file at a time. It is safe for concurrent use, and
// costs nothing while it has had no work for a minute.
type Previewer struct {
	logger *slog.Logger
	limits limits

	open  context.Context
	close context.CancelFunc
	// turn is a lock that can be waited for under a context. It guards the fields below.
	turn   chan struct{}
	worker *worker // Nil until needed.
	idle   *time.Timer
}

// New returns a Previewer that logs why a file had no full preview.
func New(logger *slog.Logger) *Previewer {
	p := &Previewer{
		logger: logger,
		limits: defaultLimits,
		turn:   make(chan struct{}, 1),
	}
	p.open, p.close = context.WithCancel(context.Background())
	return p
}

// CanPreview says whether Preview may find anything in a file of that type.
func CanPreview(contentType string) bool {
	_, isPicture := pictureFormats[contentType]
	return isPicture || contentType == typePDF
}

// Preview reads r once, from start to end. A file that has a password, is
// damaged or too large, or hangs or breaks its decoder gives a partial or empty
// Result and no error. An error is never the file's fault, so it is worth
// trying again: r failed, ctx ended, p was closed or no worker could start.
func (p *Previewer) Preview(ctx context.Context, r io.ReaderAt, size int64, contentType string, wantText bool) (Result, error) {
	if !CanPreview(contentType) || size <= 0 || size > maxFileSize {
		return Result{}, nil
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	defer context.AfterFunc(p.open, func() { cancel(errClosed) })()
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
	case <-ctx.Done():
		return Result{}, context.Cause(ctx)
	}
	if err := p.wake(); err != nil {
		return Result{}, err
	}

	result, problem, err := p.worker.do(ctx, task{ContentType: contentType, Size: size, WantText: wantText}, r, p.limits)
	if err != nil {
		p.release()
		if ctx.Err() != nil {
			err = context.Cause(ctx)
		}
		return Result{}, err
	}
	if problem != "" {
		p.logger.InfoContext(ctx, "a file has no full preview", "type", contentType, "size", size, "reason", problem)
	}
	p.idle = time.AfterFunc(p.limits.idle, p.releaseInTurn)
	return result, nil
}

// wake makes sure that there is a live worker.
func (p *Previewer) wake() (err error) {
	if p.open.Err() != nil {
		return errClosed
	}
	if p.idle != nil {
		p.idle.Stop()
	}
	if p.worker == nil || p.worker.hasExited() {
		p.release()
		p.worker, err = startWorker()
	}
	return err
}

func (p *Previewer) releaseInTurn() {
	p.turn <- struct{}{}
	defer func() { <-p.turn }()
	p.release()
}

func (p *Previewer) release() {
	if p.idle != nil {
		p.idle.Stop()
	}
	if p.worker != nil {
		p.worker.stop()
		p.worker = nil
	}
}

// Close interrupts any preview, and returns once the worker is gone.
func (p *Previewer) Close() {
	p.close()
	p.releaseInTurn()
}
