package store

import (
	"cmp"
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
)

// A transaction that waits for a lock in PostgreSQL holds a connection. So that a long lock cannot take the whole pool,
// only a few of those that want the same one get a connection, and the others wait here. The same goes for an organization's
// transactions, and for all together, which always leave a connection for reads.
//
// A transaction takes its turns in the order of their kinds, and all of them before its connection, so this cannot deadlock.
// Those who would change people have a queue of their own, and PostgreSQL lets nobody pass them: they cannot starve.
type queueKind int

const (
	lockingOne queueKind = iota
	// lockingPeopleAndOne is apart, so that those who wait for the people's lock do not keep signers from a document.
	lockingPeopleAndOne
	lockingLog
	changingPeople
	holdingPeople
	inOrganization
	onNode
)

type queueKey struct {
	kind                 queueKind
	organization, object domain.ID
}

// turns is how many connections the transactions of one queue may have. Of the default 8: 2, 2, 2, 1, 3, 6 and 7.
func (kind queueKind) turns(poolSize int) int {
	switch kind {
	case lockingOne, lockingPeopleAndOne, lockingLog:
		return 2 // One has the lock, and the next is ready for it.
	case changingPeople:
		return 1
	case holdingPeople:
		return max(1, poolSize*3/8)
	case inOrganization:
		return max(1, poolSize*3/4)
	default:
		return max(1, poolSize-1)
	}
}

// expectWait notes a lock that a transaction asks for before it has a connection.
func (q *Queries) expectWait(kind queueKind, object domain.ID) {
	tx := q.db.(*session).tx
	if tx == nil || tx.conn != nil {
		return
	}
	if kind == lockingOne && slices.ContainsFunc(tx.queues, func(k queueKey) bool { return k.kind == holdingPeople }) {
		kind = lockingPeopleAndOne
	}
	tx.queues = append(tx.queues, queueKey{kind, tx.OrganizationID, object})
}

// connect waits for the transaction's turns, and then takes a connection.
func (tx *Tx) connect(ctx context.Context) (err error) {
	tx.releaseTurns() // Those of an attempt that failed.
	queues := append(slices.Clip(tx.queues), queueKey{kind: inOrganization, organization: tx.OrganizationID}, queueKey{kind: onNode})
	slices.SortFunc(queues, func(a, b queueKey) int { return cmp.Or(cmp.Compare(a.kind, b.kind), a.object.Compare(b.object)) })
	for _, key := range slices.Compact(queues) {
		release, err := tx.store.queues.Acquire(ctx, key, key.kind.turns(tx.store.poolSize))
		if err != nil {
			return translate(err)
		}
		tx.turns = append(tx.turns, release)
	}
	tx.conn, err = tx.store.pool.Acquire(ctx)
	return translate(err)
}

func (tx *Tx) releaseTurns() {
	for _, release := range tx.turns {
		release()
	}
	tx.turns = nil
}
