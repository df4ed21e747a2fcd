package store

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/countersign-io/countersign/internal/domain"
)

// The states of a connection that PostgreSQL reports.
const (
	txStatusIdle   = 'I'
	txStatusFailed = 'E'
)

// Tx is one transaction in one organization. A statement that returns no rows travels with the next read or with the
// commit, so a transaction costs one round trip more than it has reads.
type Tx struct {
	OrganizationID domain.ID
	// Actor is nil when the server itself acts, and then so is Viewer.
	Actor *domain.Viewer
	// Viewer reads what the actor may see.
	Viewer *Queries
	// Org reads and writes all of the organization.
	Org *Queries

	store *Store
	// conn is nil until the first round trip.
	conn *pgxpool.Conn
	// queues are those to wait in before taking a connection. slotReleases give their slots back.
	queues       []queueKey
	slotReleases []func()
	// pending holds the statements of the next round trip, and scope is the one in force after them.
	pending       *pgx.Batch
	scope         *scope
	afterCommit   []func()
	afterRollback []func()
}

// WithTx runs change in a transaction, for an actor. It runs again after a deadlock, so it must have no other effect.
func (s *Store) WithTx(ctx context.Context, actor *domain.Viewer, change func(*Tx) error) error {
	return s.transact(ctx, actor.OrganizationID, actor, func(tx *Tx) error {
		if err := change(tx); err != nil {
			return err
		}
		return RecorderOf(ctx).Record(ctx, tx, nil)
	})
}

// WithServerTx is WithTx for work that no user asked for.
func (s *Store) WithServerTx(ctx context.Context, organization domain.ID, change func(*Tx) error) error {
	return s.transact(ctx, organization, nil, change)
}

// WithTxResult is WithTx for a change that gives a result.
func WithTxResult[T any](
	ctx context.Context, s *Store, actor *domain.Viewer, change func(*Tx) (*T, error),
) (*T, error) {
	return transactForResult(ctx, s, actor.OrganizationID, actor, change)
}

// WithServerTxResult is WithTxResult for a mutation whose caller has no token yet.
func WithServerTxResult[T any](
	ctx context.Context, s *Store, organization domain.ID, change func(*Tx) (*T, error),
) (*T, error) {
	return transactForResult(ctx, s, organization, nil, change)
}

func transactForResult[T any](
	ctx context.Context, s *Store, organization domain.ID, actor *domain.Viewer, change func(*Tx) (*T, error),
) (*T, error) {
	var result *T
	err := s.transact(ctx, organization, actor, func(tx *Tx) error {
		var err error
		result, err = change(tx)
		if err != nil {
			return err
		}
		return RecorderOf(ctx).Record(ctx, tx, result)
	})
	if err != nil {
		return nil, err
	}
	return result, nil
}

// ActAs makes actor the one whose rights and name the rest of the transaction has.
func (tx *Tx) ActAs(actor *domain.Viewer) {
	tx.Actor = actor
	tx.Viewer = New(&session{scope: viewerScope(actor, tx.Now()), tx: tx})
}

// Now is the time of this call, so that what happens after a lock was taken is dated after it.
func (tx *Tx) Now() time.Time { return tx.store.Clock.Now() }

// AfterCommit runs f once the change is durable.
func (tx *Tx) AfterCommit(f func()) { tx.afterCommit = append(tx.afterCommit, f) }

// AfterRollback runs f if the change is refused, once its locks are gone.
func (tx *Tx) AfterRollback(f func()) { tx.afterRollback = append(tx.afterRollback, f) }

func (s *Store) transact(
	ctx context.Context, organization domain.ID, actor *domain.Viewer, change func(*Tx) error,
) error {
	const maxAttempts, maxRetryDelay = 4, 20 * time.Millisecond
	for attempt := 1; ; attempt++ {
		tx := s.newTx(organization, actor)
		err := tx.run(ctx, change)
		if isDeadlock(err) && attempt < maxAttempts {
			time.Sleep(rand.N(maxRetryDelay))
			continue
		}

		hooks := tx.afterCommit
		if err != nil {
			hooks = tx.afterRollback
		}
		for _, hook := range hooks {
			hook()
		}
		return err
	}
}

func (s *Store) newTx(organization domain.ID, actor *domain.Viewer) *Tx {
	tx := &Tx{OrganizationID: organization, Actor: actor, store: s, pending: &pgx.Batch{}}
	tx.Org = New(&session{scope: organizationScope(organization), tx: tx})
	if actor != nil {
		tx.Viewer = New(&session{scope: viewerScope(actor, s.Clock.Now()), tx: tx})
	}
	return tx
}

func (tx *Tx) run(ctx context.Context, change func(*Tx) error) error {
	defer tx.release(ctx)
	tx.pending.Queue("begin isolation level read committed")
	// A node that vanishes must not keep its locks.
	tx.pending.Queue("set local idle_in_transaction_session_timeout = '60s'")

	if err := change(tx); err != nil {
		return err
	}
	if tx.conn != nil && tx.conn.Conn().PgConn().TxStatus() == txStatusFailed {
		return errors.New("a failed statement was ignored")
	}

	tx.pending.Queue("commit")
	results, err := tx.send(ctx)
	if err != nil {
		return err
	}
	if err := results.Close(); err != nil {
		return fmt.Errorf("commit: %w", translateError(err))
	}
	return nil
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
	defer tx.releaseSlots()
	if tx.conn == nil {
		return
	}
	// The pool closes a connection that is still in a transaction, so a failure here leaks nothing.
	if tx.conn.Conn().PgConn().TxStatus() != txStatusIdle {
		_, _ = tx.conn.Exec(ctx, "rollback")
	}
	tx.conn.Release()
}
