package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
)

// A transaction that waits for a lock in PostgreSQL holds a connection. So that a long lock cannot take the whole pool,
// only a few of those that want the same one get a connection, and the others wait here. The same goes for an
// organization's transactions, and for all together, which always leave a connection for reads.
//
// A transaction takes its slots in the order of their queues' kinds, and all of them before its connection, so this
// cannot deadlock. Those who would change people have a queue of their own, and PostgreSQL lets nobody pass them: they
// cannot starve.
type queueKind int

const (
	objectLockQueue queueKind = iota
	// peopleAndObjectLockQueue is separate, so that those who wait for the people's lock do not keep signers from a
	// document.
	peopleAndObjectLockQueue
	logLockQueue
	peopleLockQueue
	sharedPeopleLockQueue
	organizationQueue
	nodeQueue
)

type queueKey struct {
	kind         queueKind
	organization domain.ID
	object       domain.ID
}

// slots is how many connections the transactions of one queue may have. Of the default 8: 2, 2, 2, 1, 3, 6 and 7.
func (kind queueKind) slots(poolSize int) int {
	switch kind {
	case objectLockQueue, peopleAndObjectLockQueue, logLockQueue:
		return 2 // One has the lock, and the next is ready for it.
	case peopleLockQueue:
		return 1
	case sharedPeopleLockQueue:
		return max(1, poolSize*3/8)
	case organizationQueue:
		return max(1, poolSize*3/4)
	default:
		return max(1, poolSize-1)
	}
}

// expectLock notes a lock that a transaction asks for before it has a connection.
func (q *Queries) expectLock(kind queueKind, object domain.ID) {
	tx := q.db.(*session).tx
	if tx == nil || tx.conn != nil {
		return
	}
	if kind == objectLockQueue && tx.isInQueue(sharedPeopleLockQueue) {
		kind = peopleAndObjectLockQueue
	}
	tx.queues = append(tx.queues, queueKey{kind: kind, organization: tx.OrganizationID, object: object})
}

func (tx *Tx) isInQueue(kind queueKind) bool {
	return slices.ContainsFunc(tx.queues, func(key queueKey) bool { return key.kind == kind })
}

// connect waits for a slot in each of the transaction's queues, and then takes a connection.
func (tx *Tx) connect(ctx context.Context) error {
	tx.releaseSlots() // Those of an attempt that failed.

	queues := append(slices.Clip(tx.queues),
		queueKey{kind: organizationQueue, organization: tx.OrganizationID},
		queueKey{kind: nodeQueue},
	)
	slices.SortFunc(queues, compareQueues)
	for _, key := range slices.Compact(queues) {
		release, err := tx.store.admission.Acquire(ctx, key, key.kind.slots(tx.store.poolSize))
		if err != nil {
			return fmt.Errorf("wait for a connection: %w", translateError(err))
		}
		tx.slotReleases = append(tx.slotReleases, release)
	}

	conn, err := tx.store.pool.Acquire(ctx)
	if err != nil {
		return fmt.Errorf("acquire connection: %w", translateError(err))
	}
	tx.conn = conn
	return nil
}

func compareQueues(a, b queueKey) int {
	return cmp.Or(cmp.Compare(a.kind, b.kind), a.object.Compare(b.object))
}

func (tx *Tx) releaseSlots() {
	for _, release := range tx.slotReleases {
		release()
	}
	tx.slotReleases = nil
}
