package worker

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"
)

// ErrClosed is what Run returns once the Runner has been closed.
var ErrClosed = errors.New("the worker is closed")

// Limits say when the worker is killed. All of them must be positive.
type Limits struct {
	// Timeout is how long Handler.Handle may take.
	Timeout time.Duration
	// MaxMemory bounds the worker's resident bytes. It applies only on Linux.
	MaxMemory int64
	// IdleTimeout is how long the worker then waits for another job.
	IdleTimeout time.Duration
}

// Job is one file, and what to do with it.
type Job[Request, Part any] struct {
	Request Request
	// File is read once, from start to end. The worker holds all of it in memory, so the caller must bound FileSize.
	File     io.ReaderAt
	FileSize int64
	Limits   Limits
	// OnPart gets each part of the result, in order, on the goroutine that called Run.
	OnPart func(Part)
}

// Runner runs the jobs of one task, one at a time. It starts a worker when it needs one, and costs nothing once that
// has ended for lack of work. It is safe for concurrent use.
type Runner[Request, Part any] struct {
	// IsLowPriority, if set before the first job, gives the worker only the time that nothing else wants. It applies
	// only on Linux.
	IsLowPriority bool

	task *Task[Request, Part]

	// lifetime is cancelled by Close.
	lifetime    context.Context
	endLifetime context.CancelFunc

	// lock is a mutex that can be waited for under a context. It guards the fields below.
	lock      chan struct{}
	process   *process[Request, Part] // Nil until needed.
	idleTimer *time.Timer
}

// NewRunner starts no process yet.
func NewRunner[Request, Part any](task *Task[Request, Part]) *Runner[Request, Part] {
	lifetime, endLifetime := context.WithCancel(context.Background())
	return &Runner[Request, Part]{
		task:        task,
		lifetime:    lifetime,
		endLifetime: endLifetime,
		lock:        make(chan struct{}, 1),
	}
}

// Run waits for the jobs before it, and has the worker handle the file.
//
// A problem is the file's fault: the handler refused it, or it crashed the worker or exceeded a limit. The parts that
// arrived before that are good. The problem is empty if the handler finished without an error.
//
// An error is never the file's fault, so it is worth a retry: reading the file failed, ctx ended, r was closed or no
// worker could start.
func (r *Runner[Request, Part]) Run(ctx context.Context, job Job[Request, Part]) (problem string, err error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	stopWatching := context.AfterFunc(r.lifetime, func() { cancel(ErrClosed) })
	defer stopWatching()

	select {
	case r.lock <- struct{}{}:
		defer r.unlock()
	case <-ctx.Done():
		return "", context.Cause(ctx)
	}

	if r.lifetime.Err() != nil {
		return "", ErrClosed
	}
	r.stopIdleTimer()
	if err := r.ensureProcess(); err != nil {
		return "", err
	}

	problem, err = r.process.run(ctx, job)
	if err != nil {
		r.stopProcess()
		if ctx.Err() != nil {
			return "", context.Cause(ctx)
		}
		return "", fmt.Errorf("run the %s worker: %w", r.task.name, err)
	}

	r.idleTimer = time.AfterFunc(job.Limits.IdleTimeout, r.lockAndStop)
	return problem, nil
}

// Close interrupts any job, and returns once the worker is gone.
func (r *Runner[Request, Part]) Close() {
	r.endLifetime()
	r.lockAndStop()
}

func (r *Runner[Request, Part]) unlock() { <-r.lock }

func (r *Runner[Request, Part]) lockAndStop() {
	r.lock <- struct{}{}
	defer r.unlock()

	r.stopIdleTimer()
	r.stopProcess()
}

// ensureProcess starts a worker unless one is alive.
func (r *Runner[Request, Part]) ensureProcess() error {
	if r.process != nil && !r.process.hasExited() {
		return nil
	}
	r.stopProcess()

	started, err := startProcess(r.task)
	if err != nil {
		return fmt.Errorf("start the %s worker: %w", r.task.name, err)
	}
	if r.IsLowPriority {
		lowerPriority(started.cmd.Process.Pid)
	}
	r.process = started
	return nil
}

func (r *Runner[Request, Part]) stopProcess() {
	if r.process != nil {
		r.process.stop()
		r.process = nil
	}
}

func (r *Runner[Request, Part]) stopIdleTimer() {
	if r.idleTimer != nil {
		r.idleTimer.Stop()
	}
}
