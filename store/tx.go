package store

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/countersign-io/countersign/internal/domain"
)

// Tx is one transaction in one organization. A statement that returns no rows travels with the next read or with the
// commit, so a transaction costs one round trip more than it has reads.
type Tx struct {
	OrganizationID domain.ID
	// Actor is nil when the server itself acts, and then so is Viewer.
	Actor *domain.Viewer
	// Viewer reads what the actor may see. Org reads and writes all of the organization.
	Viewer, Org *Queries

	store *Store
	// conn is nil until the first round trip.
	conn                       *pgxpool.Conn
	queues                     []queueKey
	turns                      []func()
	pending                    *pgx.Batch
	scope                      *scope
	afterCommit, afterRollback []func()
}

// WithTx runs change in a transaction, for an actor. It runs again after a deadlock, so it must have no other effect.
func (s *Store) WithTx(ctx context.Context, actor *domain.Viewer, change func(*Tx) error) error {
	return s.transact(ctx, actor.OrganizationID, actor, change)
}

// WithServerTx is Change for work that no user asked for.
func (s *Store) WithServerTx(ctx context.Context, organization domain.ID, change func(*Tx) error) error {
	return s.transact(ctx, organization, nil, change)
}

// WithTxResult is Change for a change that gives a result.
func WithTxResult[T any](ctx context.Context, s *Store, actor *domain.Viewer, change func(*Tx) (*T, error)) (result *T, err error) {
	err = s.WithTx(ctx, actor, func(tx *Tx) (err error) {
		result, err = change(tx)
		return err
	})
	if err != nil {
		return nil, err
	}
	return result, nil
}

// Now is the time of this call, so that what happens after a lock was taken is dated after it.
func (tx *Tx) Now() time.Time { return tx.store.Clock.Now() }

// AfterCommit runs f once the change is durable.
func (tx *Tx) AfterCommit(f func()) { tx.afterCommit = append(tx.afterCommit, f) }

// AfterRollback runs f if the change is refused, once its locks are gone.
func (tx *Tx) AfterRollback(f func()) { tx.afterRollback = append(tx.afterRollback, f) }

func (s *Store) transact(ctx context.Context, organization domain.ID, actor *domain.Viewer, change func(*Tx) error) error {
	const attempts = 4
	for attempt := 1; ; attempt++ {
		tx := &Tx{OrganizationID: organization, Actor: actor, store: s, pending: &pgx.Batch{}}
		tx.Org = New(&session{scope: organizationScope(organization), tx: tx})
		if actor != nil {
			tx.Viewer = New(&session{scope: viewerScope(actor, s.Clock.Now()), tx: tx})
		}
		err := tx.run(ctx, change)
		if isDeadlock(err) && attempt < attempts {
			time.Sleep(rand.N(20 * time.Millisecond))
			continue
		}
		after := tx.afterCommit
		if err != nil {
			after = tx.afterRollback
		}
		for _, f := range after {
			f()
		}
		return err
	}
}

func (tx *Tx) run(ctx context.Context, change func(*Tx) error) error {
	defer tx.release(ctx)
	tx.pending.Queue("begin isolation level read committed")
	// A node that vanishes must not keep its locks.
	tx.pending.Queue("set local idle_in_transaction_session_timeout = '60s'")
	if err := change(tx); err != nil {
		return err
	}
	if tx.conn != nil && tx.conn.Conn().PgConn().TxStatus() == 'E' {
		return errors.New("a failed statement was ignored")
	}
	tx.pending.Queue("commit")
	results, err := tx.send(ctx)
	if err != nil {
		return err
	}
	return translate(results.Close())
}

func (tx *Tx) send(ctx context.Context) (pgx.BatchResults, error) {
	if tx.conn == nil {
		if err := tx.connect(ctx); err != nil {
			return nil, err
		}
	}
	batch := tx.pending
	tx.pending = &pgx.Batch{}
	return tx.conn.SendBatch(ctx, batch), nil
}

func (tx *Tx) release(ctx context.Context) {
	defer tx.releaseTurns()
	if tx.conn == nil {
		return
	}
	// The pool closes a connection that is still in a transaction, so a failure here leaks nothing.
	if tx.conn.Conn().PgConn().TxStatus() != 'I' {
		_, _ = tx.conn.Exec(ctx, "rollback")
	}
	tx.conn.Release()
}
