// Package jobs runs background work on River.
//
// A job only says where to look: what is due stands in the product's own tables, and each handler claims it there. So
// a job may be lost or run twice without harm, none has to be inserted inside a business transaction, and a periodic
// sweep finds whatever a crash left behind.
package jobs

import (
	"context"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"

	"github.com/countersign-io/countersign/internal/domain"
)

// insertTimeout bounds the queueing of one job.
const insertTimeout = 5 * time.Second

// Task names one piece of work.
type Task struct {
	Name         string    `json:"name"`
	Organization domain.ID `json:"organization,omitzero"`
	ID           domain.ID `json:"id,omitzero"`
}

// Kind implements river.JobArgs.
func (Task) Kind() string { return "task" }

// Handler does all that is due for a task.
type Handler func(context.Context, Task) error

// Runner is set up with Handle and Every, and then started. Until then, Enqueue does nothing.
type Runner struct {
	river.WorkerDefaults[Task]
	// Observe, if set before Start, is called with the result of each run.
	Observe func(name string, err error)

	logger   *slog.Logger
	handlers map[string]Handler
	periodic []*river.PeriodicJob
	client   atomic.Pointer[river.Client[pgx.Tx]]
	pool     *pgxpool.Pool

	inserts        coalescer
	runs           coalescer
	pendingInserts sync.WaitGroup
}

// New returns a Runner without handlers.
func New(logger *slog.Logger) *Runner {
	return &Runner{logger: logger, handlers: map[string]Handler{}}
}

// Handle names the handler of a kind of task.
func (r *Runner) Handle(name string, handler Handler) { r.handlers[name] = handler }

// Every runs work on one of the nodes, at the start and then at intervals.
func (r *Runner) Every(interval time.Duration, name string, work func(context.Context) error) {
	r.Handle(name, func(ctx context.Context, _ Task) error { return work(ctx) })

	newJob := func() (river.JobArgs, *river.InsertOpts) { return Task{Name: name}, nil }
	job := river.NewPeriodicJob(river.PeriodicInterval(interval), newJob, &river.PeriodicJobOpts{RunOnStart: true})
	r.periodic = append(r.periodic, job)
}

// Start works on River's tables in schema, through connections of its own.
func (r *Runner) Start(ctx context.Context, url, schema string) error {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		return fmt.Errorf("parse the database URL for background jobs: %w", err)
	}
	config.MaxConns = 3
	config.MaxConnIdleTime = time.Minute
	r.pool, err = pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return fmt.Errorf("open the pool for background jobs: %w", err)
	}

	client, err := river.NewClient(riverpgxv5.New(r.pool), r.riverConfig(schema))
	if err != nil {
		r.pool.Close()
		return fmt.Errorf("cannot set up the background jobs: %w", err)
	}
	if err := client.Start(context.WithoutCancel(ctx)); err != nil {
		r.pool.Close()
		return fmt.Errorf("cannot start the background jobs: %w", err)
	}
	r.client.Store(client)
	return nil
}

func (r *Runner) riverConfig(schema string) *river.Config {
	workers := river.NewWorkers()
	river.AddWorker(workers, r)

	return &river.Config{
		Schema:       schema,
		Workers:      workers,
		PeriodicJobs: r.periodic,
		Logger:       slog.New(minLevelHandler{Handler: r.logger.Handler(), level: slog.LevelError}),

		// Workers mostly wait for someone else's server, and a dead one must not take the place of a live one.
		Queues:        map[string]river.QueueConfig{river.QueueDefault: {MaxWorkers: 500}},
		JobTimeout:    30 * time.Minute,
		MaxAttempts:   1,
		FetchCooldown: 20 * time.Millisecond,

		CompletedJobRetentionPeriod: 10 * time.Minute,
		DiscardedJobRetentionPeriod: time.Hour,
		CancelledJobRetentionPeriod: time.Hour,
	}
}

// Stop interrupts the work in progress, and waits for it until ctx ends.
func (r *Runner) Stop(ctx context.Context) {
	client := r.client.Swap(nil)
	if client == nil {
		return
	}
	if err := client.StopAndCancel(ctx); err != nil {
		// Work is still running, and closing the pool would wait for it.
		return
	}
	r.pendingInserts.Wait()
	r.pool.Close()
}

// Enqueue asks for a task to run soon, on any node. It does not wait.
func (r *Runner) Enqueue(task Task) {
	client := r.client.Load()
	if client == nil {
		return
	}

	r.pendingInserts.Go(func() {
		r.inserts.run(task, func() {
			ctx, cancel := context.WithTimeout(context.Background(), insertTimeout)
			defer cancel()
			if _, err := client.Insert(ctx, task, nil); err != nil {
				r.logger.Warn("a job was not queued, and waits for the next sweep", "job", task.Name, "error", err)
			}
		})
	})
}

// Work implements river.Worker. One node never runs the same task twice at once.
func (r *Runner) Work(ctx context.Context, job *river.Job[Task]) error {
	task := job.Args
	handler, isKnown := r.handlers[task.Name]
	if !isKnown {
		return fmt.Errorf("this release has no job %q", task.Name)
	}

	r.runs.run(task, func() {
		err := handler(ctx, task)
		if err != nil && ctx.Err() == nil {
			r.logger.Warn("a job failed, and waits for the next sweep", "job", task.Name, "error", err)
		}
		if r.Observe != nil {
			r.Observe(task.Name, err)
		}
	})
	return nil
}

// minLevelHandler drops River's routine messages.
type minLevelHandler struct {
	slog.Handler
	level slog.Level
}

func (h minLevelHandler) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= h.level && h.Handler.Enabled(ctx, level)
}
