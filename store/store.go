// Package store holds all SQL and all transactions.
//
// Every statement runs in one of three scopes, which the caller names:
//
//   - AsViewer: row security shows only what that user may see, and nothing can be written.
//   - InOrganization: all rows of one organization, for writes and for work that must see more than its actor.
//   - AcrossOrganizations: the owner's rights, for finding a token or work that is due.
//
// A scope is set with transaction-local settings, sent in the same round trip as the statement, so it cannot outlive its
// use on a pooled connection. Statements therefore never name an organization.
//
// The statements are in queries/, one file for each subject, and sqlc turns them into the *.gen.go files. Those whose
// shape depends on a filter, or whose rows are read on every request, are written by hand.
package store

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/batch"
)

// Options say where the database is.
type Options struct {
	URL string
	// DirectURL bypasses a connection pooler, for LISTEN.
	DirectURL string
	PoolSize  int
	Clock     *domain.Clock
	Observer  Observer
}

// Store is safe for concurrent use.
type Store struct {
	Clock     *domain.Clock
	pool      *pgxpool.Pool
	poolSize  int
	queues    batch.Limiter[queueKey]
	directURL string
	listed    *documentCache
	tokens    *tokenLines
}

// Open connects lazily to a database that has been migrated.
func Open(ctx context.Context, options Options) (*Store, error) {
	config, err := pgxpool.ParseConfig(options.URL)
	if err != nil {
		return nil, errors.New("the database URL is malformed: write it as postgres://USER:PASSWORD@HOST/DATABASE")
	}
	config.MaxConns = int32(options.PoolSize)
	config.MaxConnIdleTime = 5 * time.Minute
	config.PingTimeout = 2 * time.Second
	if options.Observer != nil {
		config.ConnConfig.Tracer = tracer{options.Observer}
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = 5 * time.Second
	}
	if options.DirectURL != "" && options.DirectURL != options.URL && !strings.Contains(options.URL, "default_query_exec_mode") {
		// Before 1.21, PgBouncer loses a named statement between two transactions.
		config.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	config.AfterConnect = registerIDs
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, err
	}
	s := &Store{Clock: options.Clock, pool: pool, poolSize: options.PoolSize, directURL: options.DirectURL, listed: newDocumentCache()}
	s.tokens = s.newTokenLines()
	return s, nil
}

// Close waits a moment for the connections in use. One that waits for a lock or a silent database is left to end with its
// call or with the process, and PostgreSQL undoes what it has not committed.
func (s *Store) Close() {
	closed := make(chan struct{})
	go func() {
		s.pool.Close()
		close(closed)
	}()
	select {
	case <-closed:
	case <-time.After(3 * time.Second):
	}
}

// Ping says whether the database answers.
func (s *Store) Ping(ctx context.Context) error { return translate(s.pool.Ping(ctx)) }

// Connections counts those of the pool.
func (s *Store) Connections() (inUse, idle, most int) {
	stat := s.pool.Stat()
	return int(stat.AcquiredConns()), int(stat.IdleConns()), int(stat.MaxConns())
}

// AsViewer reads what the viewer may see.
func (s *Store) AsViewer(v *domain.Viewer) *Queries {
	return New(&session{scope: viewerScope(v, s.Clock.Now()), pool: s.pool})
}

// InOrganization reads and writes all of one organization.
func (s *Store) InOrganization(organization domain.ID) *Queries {
	return New(&session{scope: organizationScope(organization), pool: s.pool})
}

// AcrossOrganizations is not bound by row security.
func (s *Store) AcrossOrganizations() *Queries {
	return New(&session{scope: ownerScope, pool: s.pool})
}

// ForEachOrganization does periodic work. One organization's failure does not keep the others from their turn.
func (s *Store) ForEachOrganization(ctx context.Context, work func(*domain.Organization) error) error {
	organizations, err := s.AcrossOrganizations().Organizations(ctx)
	for _, o := range organizations {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		err = errors.Join(err, work(o))
	}
	return err
}
