package store

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// These tell a database URL that leads to PostgreSQL itself from one that leads to a pooler in transaction mode.

var (
	// ErrLostStatement means that a connection does not keep its prepared statements.
	ErrLostStatement = errors.New("prepared statements do not last from one transaction to the next")
	// ErrNotHeard means that LISTEN gets no notifications.
	ErrNotHeard = errors.New("LISTEN hears nothing")
)

const (
	probeTimeout = 5 * time.Second
	// probeRounds is enough to be given another server by a pooler that hands them out in turn.
	probeRounds = 5

	codeUnknownStatement   = "26000"
	codeDuplicateStatement = "42P05"
)

// IsLostStatement says whether a statement failed because a pooler had changed the server behind its connection.
func IsLostStatement(err error) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	return errors.Is(err, ErrLostStatement) ||
		(ok && (pgErr.Code == codeUnknownStatement || pgErr.Code == codeDuplicateStatement))
}

// CheckStatementsLast gives ErrLostStatement if the URL uses prepared statements, and its connections lose them. Left
// to chance, that would show only under load.
func CheckStatementsLast(ctx context.Context, url string) error {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	conn, err := connectToProbe(ctx, url)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close(ctx) }()
	if conn.Config().DefaultQueryExecMode != pgx.QueryExecModeCacheStatement {
		return nil
	}

	// A pooler makes up the process id that it tells its clients.
	var process uint32
	if err := conn.QueryRow(ctx, "select pg_backend_pid()", pgx.QueryExecModeSimpleProtocol).Scan(&process); err != nil {
		return fmt.Errorf("ask for the server's process: %w", err)
	}
	if process == conn.PgConn().PID() {
		return nil
	}

	err = useStatementBesideAnother(ctx, conn, url)
	if IsLostStatement(err) {
		return ErrLostStatement
	}
	return err
}

// useStatementBesideAnother has a second connection take the server that the first has just given back.
func useStatementBesideAnother(ctx context.Context, conn *pgx.Conn, url string) error {
	other, err := connectToProbe(ctx, url)
	if err != nil {
		return err
	}
	defer func() { _ = other.Close(ctx) }()

	name := probeName()
	if _, err := conn.Prepare(ctx, name, "select 1"); err != nil {
		return fmt.Errorf("prepare a statement: %w", err)
	}
	for range probeRounds {
		err := pgx.BeginFunc(ctx, other, func(pgx.Tx) error {
			_, err := conn.Exec(ctx, name)
			return err
		})
		if err != nil {
			return fmt.Errorf("run a prepared statement: %w", err)
		}
	}
	return nil
}

// CheckListen gives ErrNotHeard unless a notification that is sent through url reaches a listener at directURL.
func CheckListen(ctx context.Context, directURL, url string) error {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	listener, err := connectToProbe(ctx, directURL)
	if err != nil {
		return err
	}
	defer func() { _ = listener.Close(ctx) }()
	sender, err := connectToProbe(ctx, url)
	if err != nil {
		return err
	}
	defer func() { _ = sender.Close(ctx) }()

	channel := probeName()
	if _, err := listener.Exec(ctx, "listen "+channel); err != nil {
		return fmt.Errorf("listen: %w", err)
	}
	if _, err := sender.Exec(ctx, "notify "+channel); err != nil {
		return fmt.Errorf("notify: %w", err)
	}
	_, err = listener.WaitForNotification(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		return ErrNotHeard
	}
	if err != nil {
		return fmt.Errorf("wait for notification: %w", err)
	}
	return nil
}

func connectToProbe(ctx context.Context, url string) (*pgx.Conn, error) {
	config, err := poolConfig(Options{URL: url})
	if err != nil {
		return nil, err
	}
	conn, err := pgx.ConnectConfig(ctx, config.ConnConfig)
	if err != nil {
		return nil, fmt.Errorf("connect: %w", err)
	}
	return conn, nil
}

func probeName() string { return "countersign_probe_" + strings.ToLower(rand.Text()) }
