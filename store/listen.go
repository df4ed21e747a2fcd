package store

import (
	"context"
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/domain"
)

// ListenToLogs calls grew whenever any node extends a log, until ctx ends or the connection is lost. What is announced
// while nobody listens is lost, so the caller must also poll.
func (s *Store) ListenToLogs(ctx context.Context, grew func(organization domain.ID, size int64)) error {
	const patience = 15 * time.Second
	connecting, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	conn, err := pgx.Connect(connecting, s.directURL)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close(ctx) }()
	if _, err := conn.Exec(connecting, "listen countersign_log"); err != nil {
		return err
	}
	for {
		waiting, cancel := context.WithTimeout(ctx, patience)
		note, err := conn.WaitForNotification(waiting)
		cancel()
		if errors.Is(err, context.DeadlineExceeded) {
			// Silence may be a connection that died without a word.
			pinging, cancel := context.WithTimeout(ctx, patience)
			err = conn.Ping(pinging)
			cancel()
		} else if err == nil {
			organization, size, _ := strings.Cut(note.Payload, " ")
			id, _ := domain.ParseID(organization)
			n, _ := strconv.ParseInt(size, 10, 64)
			grew(id, n)
		}
		if err != nil {
			return err
		}
	}
}
