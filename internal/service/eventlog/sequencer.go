package eventlog

import (
	"context"
	"crypto/sha256"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/store"
)

const (
	// sequenceBatchSize is the most events that one transaction moves from the queue into the log.
	sequenceBatchSize = 1000
	// batchPause lets events gather while they keep coming.
	batchPause = 25 * time.Millisecond
	// pollInterval bounds the wait for what a crashed node queued, or a lost NOTIFY announced.
	pollInterval = time.Second
	// statementTimeout bounds each round of background statements.
	statementTimeout = 20 * time.Second
)

// Flush returns the log's head once every event committed so far is in it.
func (l *Log) Flush(ctx context.Context, organization domain.ID) (*store.LogHeadRow, error) {
	head, err := l.store.InOrganization(organization).LogHead(ctx)
	if err != nil {
		return nil, fmt.Errorf("read log head: %w", err)
	}

	for head.HasQueue {
		head, err = l.sequenceBatch(ctx, organization)
		if err != nil {
			return nil, err
		}
	}
	return head, nil
}

// Run sequences what any node has left in the queue, until ctx ends.
func (l *Log) Run(ctx context.Context) {
	for ctx.Err() == nil {
		pollCtx, cancel := context.WithTimeout(ctx, statementTimeout)
		organizations, _ := l.store.AcrossOrganizations().OrganizationsWithQueue(pollCtx) // /readyz reports an outage.
		cancel()

		for _, organization := range organizations {
			l.wakeSequencer(organization)
		}
		sleep(ctx, pollInterval)
	}
}

// Close waits until the events that this node has committed are in the log, or have failed to get there.
func (l *Log) Close() {
	l.mu.Lock()
	l.isClosed = true
	l.mu.Unlock()

	l.running.Wait()
}

// wakeSequencer starts the organization's sequencer, or has the running one do another round.
func (l *Log) wakeSequencer(organization domain.ID) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.isClosed {
		return
	}

	_, isRunning := l.hasNewEvents[organization]
	l.hasNewEvents[organization] = true
	if !isRunning {
		l.running.Go(func() { l.runSequencer(organization) })
	}
}

// runSequencer logs a batch a round, until nothing more has been queued.
func (l *Log) runSequencer(organization domain.ID) {
	hasBacklog := false
	for l.nextRound(organization, hasBacklog) {
		ctx, cancel := context.WithTimeout(context.Background(), statementTimeout)
		head, err := l.sequenceBatch(ctx, organization)
		cancel()
		if err != nil {
			l.logger.Warn("events wait to be logged", "organization", organization, "error", err)
		}

		hasBacklog = err == nil && head.HasQueue
		if !hasBacklog {
			time.Sleep(batchPause)
		}
	}
}

// nextRound says whether the sequencer has more to do. If not, it marks the sequencer as stopped under the same lock,
// so that no wake-up is lost.
func (l *Log) nextRound(organization domain.ID, hasBacklog bool) bool {
	l.mu.Lock()
	defer l.mu.Unlock()

	if !l.hasNewEvents[organization] && !hasBacklog {
		delete(l.hasNewEvents, organization)
		return false
	}
	l.hasNewEvents[organization] = false
	return true
}

// sequenceBatch logs one batch. The head that it returns has a queue only if the batch was full.
func (l *Log) sequenceBatch(ctx context.Context, organization domain.ID) (*store.LogHeadRow, error) {
	var head *store.LogHeadRow
	err := l.store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		if err := tx.Org.LockLog(ctx); err != nil {
			return fmt.Errorf("lock log: %w", err)
		}

		var err error
		head, err = tx.Org.LogHead(ctx)
		if err != nil {
			return fmt.Errorf("read log head: %w", err)
		}
		if !head.HasQueue {
			return nil
		}

		queued, err := tx.Org.QueuedEvents(ctx, sequenceBatchSize)
		if err != nil {
			return fmt.Errorf("read queue: %w", err)
		}
		head.HasQueue = len(queued) == sequenceBatchSize
		return l.appendEvents(ctx, tx, head, queued)
	})
	if err != nil {
		return nil, fmt.Errorf("sequence events: %w", err)
	}
	return head, nil
}

// appendEvents gives queued events their positions, signs a checkpoint over them, and brings head up to date.
func (l *Log) appendEvents(
	ctx context.Context, tx *store.Tx, head *store.LogHeadRow, queued []*store.QueuedEventsRow,
) error {
	signer, tree, err := l.openTree(head)
	if err != nil {
		return err
	}

	var tickets []int64
	var hashes [][]byte
	for _, e := range queued {
		if !l.hasValidSeal(tx, e) {
			if err := l.dropForged(ctx, tx, e); err != nil {
				return err
			}
			continue
		}
		nodeHashes := tree.Append([sha256.Size]byte(e.Digest))
		tickets = append(tickets, e.Ticket)
		hashes = append(hashes, nodeHashes)
	}
	if len(tickets) == 0 {
		return nil
	}

	checkpoint, err := signer.Sign(tree)
	if err != nil {
		return fmt.Errorf("sign checkpoint: %w", err)
	}
	firstPosition := head.Size
	head.Size = tree.Size()
	head.Frontier = tree.Frontier()
	head.Checkpoint = checkpoint

	tx.AfterCommit(func() {
		lag := tx.Now().Sub(queued[0].ID.Time())
		for _, listener := range l.listeners {
			listener(Appended{Organization: tx.OrganizationID, Size: head.Size, Lag: lag})
		}
	})
	if err := tx.Org.SequenceEvents(ctx, firstPosition, hashes, tickets); err != nil {
		return fmt.Errorf("move events into the log: %w", err)
	}
	if err := tx.Org.AdvanceLog(ctx, head.Size, head.Frontier, head.Checkpoint); err != nil {
		return fmt.Errorf("advance log head: %w", err)
	}
	return nil
}

// hasValidSeal says whether this installation queued the event. Someone who has only the database cannot make a seal.
func (l *Log) hasValidSeal(tx *store.Tx, e *store.QueuedEventsRow) bool {
	return len(e.Digest) == sha256.Size && l.seal.Matches(e.Seal, tx.OrganizationID[:], e.ID[:], e.Digest)
}

func (l *Log) dropForged(ctx context.Context, tx *store.Tx, e *store.QueuedEventsRow) error {
	l.logger.Error("an event that this server did not make was dropped from the queue",
		"organization", tx.OrganizationID, "event", e.ID)
	if err := tx.Org.DropQueuedEvent(ctx, e.Ticket); err != nil {
		return fmt.Errorf("drop forged event: %w", err)
	}
	return nil
}

// openTree refuses a head that this key did not sign, so that a rewritten log never gets a genuine checkpoint.
func (l *Log) openTree(head *store.LogHeadRow) (*proof.Signer, *proof.Tree, error) {
	signer, err := l.Signer(head)
	if err != nil {
		return nil, nil, err
	}
	tree, err := proof.NewTree(head.Size, head.Frontier)
	if err != nil {
		return nil, nil, fmt.Errorf("open tree: %w", err)
	}

	checkpoint, err := signer.Sign(tree)
	isGenuine := err == nil && checkpoint == head.Checkpoint
	if !isGenuine {
		return nil, nil, fmt.Errorf(
			"the log of %s does not match its checkpoint: run `countersign audit`", head.OrganizationID)
	}
	return signer, tree, nil
}

// sleep returns early if ctx ends.
func sleep(ctx context.Context, d time.Duration) {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
}
