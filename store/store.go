// Package store holds all SQL and all transactions.
//
// Every statement runs in one of three scopes, which the caller names:
//
//   - AsViewer: row security shows only what that user may see, and nothing can be written.
//   - InOrganization: all rows of one organization, for writes and for work that must see more than its actor.
//   - AcrossOrganizations: the owner's rights, for finding a token or work that is due.
//
// A scope is set with transaction-local settings, sent in the same round trip as the statement, so it cannot outlive
// its use on a pooled connection. Statements therefore never name an organization.
//
// The statements are in queries/, one file for each subject, and sqlc turns them into the *.gen.go files. Those whose
// shape depends on a filter, or whose rows are read on every request, are written by hand.
package store

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/batch"
)

const (
	connectTimeout  = 5 * time.Second
	pingTimeout     = 2 * time.Second
	maxConnIdleTime = 5 * time.Minute
	closeTimeout    = 3 * time.Second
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
	Clock         *domain.Clock
	pool          *pgxpool.Pool
	poolSize      int
	admission     batch.Limiter[queueKey]
	directURL     string
	documentCache *documentCache
	tokenLookups  *tokenBatcher
}

// Open connects lazily to a database that has been migrated.
func Open(ctx context.Context, options Options) (*Store, error) {
	config, err := poolConfig(options)
	if err != nil {
		return nil, err
	}
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, fmt.Errorf("create connection pool: %w", err)
	}

	s := &Store{
		Clock:         options.Clock,
		pool:          pool,
		poolSize:      options.PoolSize,
		directURL:     options.DirectURL,
		documentCache: newDocumentCache(),
	}
	s.tokenLookups = batch.NewBatcher(maxTokenBatchSize, tokenLookupTimeout, s.lookUpTokens)
	return s, nil
}

func poolConfig(options Options) (*pgxpool.Config, error) {
	config, err := pgxpool.ParseConfig(options.URL)
	if err != nil {
		// The parser's error could show the password.
		return nil, errors.New("the database URL is malformed: write it as postgres://USER:PASSWORD@HOST/DATABASE")
	}

	config.MaxConns = int32(options.PoolSize)
	config.MaxConnIdleTime = maxConnIdleTime
	config.PingTimeout = pingTimeout
	config.AfterConnect = registerIDCodec
	if options.Observer != nil {
		config.ConnConfig.Tracer = tracer{observe: options.Observer}
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = connectTimeout
	}

	isBehindPooler := options.DirectURL != "" && options.DirectURL != options.URL
	if isBehindPooler && !strings.Contains(options.URL, "default_query_exec_mode") {
		// Before 1.21, PgBouncer loses a named statement between two transactions.
		config.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	return config, nil
}

// Close waits a moment for the connections in use. One that waits for a lock or a silent database is left to end with
// its call or with the process, and PostgreSQL undoes what it has not committed.
func (s *Store) Close() {
	closed := make(chan struct{})
	go func() {
		s.pool.Close()
		close(closed)
	}()
	select {
	case <-closed:
	case <-time.After(closeTimeout):
	}
}

// Ping says whether the database answers.
func (s *Store) Ping(ctx context.Context) error {
	err := s.pool.Ping(ctx)
	return translateError(err)
}

// Connections counts those of the pool.
func (s *Store) Connections() (inUse, idle, limit int) {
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

// ForEachOrganization does periodic work. One organization's failure does not stop the work for the others.
func (s *Store) ForEachOrganization(ctx context.Context, work func(*domain.Organization) error) error {
	organizations, err := s.AcrossOrganizations().Organizations(ctx)
	if err != nil {
		return fmt.Errorf("list organizations: %w", err)
	}

	var errs []error
	for _, organization := range organizations {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := work(organization); err != nil {
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}
