package templates

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	// The names of jobs are stored, and so cannot change.
	makeJob  = "templates.make"
	sweepJob = "templates.sweep"

	// sweepInterval is how long a batch waits whose node has gone.
	sweepInterval = 15 * time.Second
	// chunkSize copies share a commit, and hold up a change to people or a new outsider for that long.
	chunkSize = domain.SmallBatch
)

// Schedule adds the background work.
func (s *Service) Schedule() {
	s.Jobs.Handle(makeJob, func(ctx context.Context, task jobs.Task) error {
		_, err := s.makeCopies(ctx, task.Organization, task.ID)
		return err
	})
	s.Jobs.Every(sweepInterval, sweepJob, func(ctx context.Context) error {
		running, err := s.Store.AcrossOrganizations().RunningBatches(ctx)
		if err != nil {
			return fmt.Errorf("list running batches: %w", err)
		}
		for _, b := range running {
			s.enqueue(b.OrganizationID, b.ID)
		}
		return nil
	})
}

func (s *Service) enqueue(organization, batchID domain.ID) {
	s.Jobs.Enqueue(jobs.Task{Name: makeJob, Organization: organization, ID: batchID})
}

// MakeWaitingCopies does at once what the jobs would do for every batch.
func (s *Service) MakeWaitingCopies(ctx context.Context) error {
	running, err := s.Store.AcrossOrganizations().RunningBatches(ctx)
	if err != nil {
		return fmt.Errorf("list running batches: %w", err)
	}
	for _, b := range running {
		if _, err := s.makeCopies(ctx, b.OrganizationID, b.ID); err != nil {
			return err
		}
	}
	return nil
}

// batchRun is one pass over a batch. Any number of them may run at once, since each step holds the batch's lock.
type batchRun struct {
	*Service
	batchID domain.ID
	// refusals are those that an attempt at the next chunk has met, by line. It was rolled back, and the next attempt
	// notes them in place of making those copies.
	refusals map[int]string
	// doneUpTo spares each step the index entries of the lines that are gone.
	doneUpTo int
}

// errRefused rolls back a chunk in which a copy was refused.
var errRefused = errors.New("a copy was refused")

// makeCopies gives the batch once no copy of it waits.
func (s *Service) makeCopies(ctx context.Context, organization, batchID domain.ID) (*domain.Batch, error) {
	r := &batchRun{Service: s, batchID: batchID, refusals: map[int]string{}}
	for {
		var b *domain.Batch
		var lastLine int
		err := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
			var err error
			b, lastLine, err = r.step(ctx, tx)
			return err
		})
		switch {
		case errors.Is(err, errRefused):
		case err != nil:
			return nil, fmt.Errorf("make copies of batch %s: %w", batchID, err)
		case b.IsFinished():
			return b, nil
		default:
			r.doneUpTo = lastLine
			clear(r.refusals)
			s.keepPlansFit(ctx, b)
		}
	}
}

// keepPlansFit is for a batch that may make the tables many times larger within seconds.
func (s *Service) keepPlansFit(ctx context.Context, b *domain.Batch) {
	if b.Total <= domain.SmallBatch {
		return
	}
	if err := s.Store.AnalyzeGrownTables(ctx); err != nil && ctx.Err() == nil {
		s.Logger.Warn("a batch may be slow until autovacuum has analyzed the tables", "error", err)
	}
}

// step makes the next chunk of copies and deletes their waiting rows, all or nothing. With none left it finishes the
// batch.
func (r *batchRun) step(ctx context.Context, tx *store.Tx) (b *domain.Batch, lastLine int, err error) {
	if err := tx.Org.LockPeopleShared(ctx); err != nil {
		return nil, 0, fmt.Errorf("lock people: %w", err)
	}
	b, err = tx.Org.LockBatch(ctx, r.batchID)
	if err != nil {
		return nil, 0, fmt.Errorf("lock batch: %w", err)
	}
	if b.IsFinished() {
		return b, 0, nil
	}
	waiting, err := tx.Org.WaitingCopies(ctx, b.ID, r.doneUpTo, chunkSize)
	if err != nil {
		return nil, 0, fmt.Errorf("read waiting copies: %w", err)
	}
	if len(waiting) == 0 {
		return b, 0, r.finish(ctx, tx, b, domain.EventData{})
	}

	if err := r.makeChunk(ctx, tx, b, waiting); err != nil {
		return nil, 0, err
	}
	lastLine = waiting[len(waiting)-1].Line
	if err := tx.Org.DropWaitingCopies(ctx, b.ID, waiting[0].Line, lastLine); err != nil {
		return nil, 0, fmt.Errorf("drop waiting copies: %w", err)
	}
	if err := tx.Org.CountInBatch(ctx, b.ID, b.Total, b.Created, b.Failed); err != nil {
		return nil, 0, fmt.Errorf("count copies: %w", err)
	}
	return b, lastLine, nil
}

func (r *batchRun) makeChunk(
	ctx context.Context, tx *store.Tx, b *domain.Batch, waiting []*store.WaitingCopiesRow,
) error {
	key, err := r.keyOf(b)
	if err != nil {
		return err
	}
	m, err := r.newMaker(ctx, tx, b, &domain.Template{TemplateContent: b.TemplateContent, FileID: *b.FileID})
	if refusal, isRefused := refusalOf(err); isRefused {
		for _, row := range waiting {
			r.refusals[row.Line] = refusal
		}
	} else if err != nil {
		return err
	}

	for _, row := range waiting {
		if refusal, isRefused := r.refusals[row.Line]; isRefused {
			b.Failed++
			if err := tx.Org.AddBatchProblem(ctx, b.ID, row.Line, refusal); err != nil {
				return fmt.Errorf("note a problem: %w", err)
			}
			continue
		}

		err := m.makeSealed(ctx, key, row)
		if refusal, isRefused := refusalOf(err); isRefused {
			r.refusals[row.Line] = refusal
			return errRefused
		}
		if err != nil {
			return err
		}
		b.Created++
	}
	return nil
}

func (m *maker) makeSealed(ctx context.Context, key *keyring.DataKey, row *store.WaitingCopiesRow) error {
	p, err := openCopy(key, m.batch.ID, row)
	if err != nil {
		return err
	}
	_, err = m.makeCopy(ctx, p)
	return err
}

// refusalOf tells what trying again would not mend from an outage or a fault of ours.
func refusalOf(err error) (message string, isRefused bool) {
	refusal, hasCode := errors.AsType[*domain.Error](err)
	if !hasCode || refusal.Code == domain.Unavailable || refusal.Code == domain.Internal {
		return "", false
	}
	return refusal.Message, true
}

func (s *Service) keyOf(b *domain.Batch) (*keyring.DataKey, error) {
	secret, err := s.Master.Unwrap(keyring.BatchKey, b.WrappedKey)
	if err != nil {
		return nil, fmt.Errorf("unwrap the batch's key: %w", err)
	}
	return keyring.NewDataKey(secret)
}

// finish drops all that the batch kept for making copies. The caller holds its lock.
func (s *Service) finish(ctx context.Context, tx *store.Tx, b *domain.Batch, data domain.EventData) error {
	if err := tx.Org.FinishBatch(ctx, b.ID); err != nil {
		return fmt.Errorf("finish batch: %w", err)
	}
	if err := s.Files.ReleaseSource(ctx, tx, *b.FileID); err != nil {
		return err
	}
	b.FileID = nil
	b.Failed = b.Total - b.Created

	data.TemplateID = &b.TemplateID
	data.BatchID = &b.ID
	data.Count = &b.Created
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.BatchFinished, Data: data})
}

// Cancel drops the copies that still wait. Those that are made stay.
func (s *Service) Cancel(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Batch, error) {
	visible, err := s.Batch(ctx, v, id)
	if err != nil {
		return nil, err
	}
	if visible == nil {
		return nil, domain.Missing("batch")
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Batch, error) {
		b, err := tx.Org.LockBatch(ctx, id)
		if err != nil {
			return nil, fmt.Errorf("lock batch: %w", err)
		}
		if b.IsFinished() {
			return b, nil
		}
		return b, s.finish(ctx, tx, b, domain.EventData{Cause: "CANCELLED"})
	})
}
