package store

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/domain"
)

const (
	listenConnectTimeout = 15 * time.Second
	// listenIdleTimeout is how long the connection may be silent before it is pinged.
	listenIdleTimeout = 15 * time.Second
	listenPingTimeout = 15 * time.Second
)

// ListenToLogs calls onGrowth whenever any node extends a log, until ctx ends or the connection is lost. What is
// announced while nobody listens is lost, so the caller must also poll.
func (s *Store) ListenToLogs(ctx context.Context, onGrowth func(organization domain.ID, size int64)) error {
	connectCtx, cancel := context.WithTimeout(ctx, listenConnectTimeout)
	defer cancel()
	conn, err := pgx.Connect(connectCtx, s.directURL)
	if err != nil {
		return fmt.Errorf("connect to listen: %w", err)
	}
	defer func() { _ = conn.Close(ctx) }()

	if _, err := conn.Exec(connectCtx, "listen countersign_log"); err != nil {
		return fmt.Errorf("start listening: %w", err)
	}

	for {
		payload, err := nextNotification(ctx, conn)
		if err != nil {
			return err
		}
		organizationText, sizeText, _ := strings.Cut(payload, " ")
		organization, _ := domain.ParseID(organizationText)
		size, _ := strconv.ParseInt(sizeText, 10, 64)
		onGrowth(organization, size)
	}
}

// nextNotification waits for a payload, for as long as the connection answers pings.
func nextNotification(ctx context.Context, conn *pgx.Conn) (string, error) {
	for {
		waitCtx, cancel := context.WithTimeout(ctx, listenIdleTimeout)
		notification, err := conn.WaitForNotification(waitCtx)
		cancel()
		if err == nil {
			return notification.Payload, nil
		}
		if !errors.Is(err, context.DeadlineExceeded) {
			return "", fmt.Errorf("wait for notification: %w", err)
		}

		// Silence may be a connection that died without a word.
		pingCtx, cancel := context.WithTimeout(ctx, listenPingTimeout)
		err = conn.Ping(pingCtx)
		cancel()
		if err != nil {
			return "", fmt.Errorf("ping listening connection: %w", err)
		}
	}
}
