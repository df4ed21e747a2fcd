package eventlog

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/store"
)

const (
	batchSize = 1000
	// batchPause lets events gather while they keep coming.
	batchPause = 25 * time.Millisecond
	// pollInterval bounds the wait for what a crashed node queued, or a lost NOTIFY announced.
	pollInterval = time.Second
	// patience bounds each round of background statements.
	patience = 20 * time.Second
)

// Flush returns the log's head once every event committed so far is in it.
func (l *Log) Flush(ctx context.Context, organization domain.ID) (*store.LogHeadRow, error) {
	head, err := l.store.InOrganization(organization).LogHead(ctx)
	for err == nil && head.HasQueue {
		head, err = l.sequence(ctx, organization)
	}
	return head, err
}

// Run sequences what any node has left in the queue, until ctx ends.
func (l *Log) Run(ctx context.Context) {
	for ; ctx.Err() == nil; pause(ctx, pollInterval) {
		polling, cancel := context.WithTimeout(ctx, patience)
		organizations, _ := l.store.AcrossOrganizations().OrganizationsWithQueue(polling) // /readyz reports an outage.
		cancel()
		for _, organization := range organizations {
			l.wake(organization)
		}
	}
}

// Close waits until the events that this node has committed are in the log, or have failed to get there.
func (l *Log) Close() {
	l.mu.Lock()
	l.isClosed = true
	l.mu.Unlock()
	l.running.Wait()
}

func (l *Log) wake(organization domain.ID) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.isClosed {
		return
	}
	_, isRunning := l.again[organization]
	l.again[organization] = true
	if !isRunning {
		l.running.Go(func() { l.drain(organization) })
	}
}

func (l *Log) drain(organization domain.ID) {
	for isBehind := false; l.goOn(organization, isBehind); {
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		head, err := l.sequence(ctx, organization)
		cancel()
		if err != nil {
			l.logger.Warn("events wait to be logged", "organization", organization, "error", err)
		}
		if isBehind = err == nil && head.HasQueue; !isBehind {
			time.Sleep(batchPause)
		}
	}
}

func (l *Log) goOn(organization domain.ID, isBehind bool) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.again[organization] && !isBehind {
		delete(l.again, organization)
		return false
	}
	l.again[organization] = false
	return true
}

// sequence logs one batch. The head that it returns has a queue only if the batch was full.
func (l *Log) sequence(ctx context.Context, organization domain.ID) (head *store.LogHeadRow, err error) {
	err = l.store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		if err := tx.Org.LockLog(ctx); err != nil {
			return err
		}
		if head, err = tx.Org.LogHead(ctx); err != nil || !head.HasQueue {
			return err
		}
		queued, err := tx.Org.QueuedEvents(ctx, batchSize)
		if err != nil {
			return err
		}
		head.HasQueue = len(queued) == batchSize
		return l.extend(ctx, tx, head, queued)
	})
	return head, err
}

func (l *Log) extend(ctx context.Context, tx *store.Tx, head *store.LogHeadRow, queued []*store.QueuedEventsRow) error {
	signer, tree, err := l.openTree(head)
	if err != nil {
		return err
	}
	var tickets []int64
	var hashes [][]byte
	for _, e := range queued {
		if len(e.Digest) == sha256.Size && l.seal.Matches(e.Seal, tx.OrganizationID[:], e.ID[:], e.Digest) {
			tickets, hashes = append(tickets, e.Ticket), append(hashes, tree.Append([sha256.Size]byte(e.Digest)))
			continue
		}
		l.logger.Error("an event that this server did not make was dropped from the queue", "organization", tx.OrganizationID, "event", e.ID)
		if err := tx.Org.DropQueuedEvent(ctx, e.Ticket); err != nil {
			return err
		}
	}
	if len(tickets) == 0 {
		return nil
	}
	first := head.Size
	head.Size, head.Frontier = tree.Size(), tree.Frontier()
	if head.Checkpoint, err = signer.Sign(tree); err != nil {
		return err
	}
	tx.AfterCommit(func() {
		growth := Appended{Organization: tx.OrganizationID, Size: head.Size, Lag: tx.Now().Sub(queued[0].ID.Time())}
		for _, listener := range l.listeners {
			listener(growth)
		}
	})
	return errors.Join(tx.Org.SequenceEvents(ctx, first, hashes, tickets), tx.Org.AdvanceLog(ctx, head.Size, head.Frontier, head.Checkpoint))
}

// openTree refuses a head that this key did not sign, so that a rewritten log never gets a genuine checkpoint.
func (l *Log) openTree(head *store.LogHeadRow) (*proof.Signer, *proof.Tree, error) {
	signer, err := l.Signer(head)
	if err != nil {
		return nil, nil, err
	}
	tree, err := proof.NewTree(head.Size, head.Frontier)
	if err != nil {
		return nil, nil, err
	}
	if signed, err := signer.Sign(tree); err != nil || signed != head.Checkpoint {
		return nil, nil, fmt.Errorf("the log of %s does not match its checkpoint: run `countersign audit`", head.OrganizationID)
	}
	return signer, tree, nil
}

func pause(ctx context.Context, d time.Duration) {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
}
