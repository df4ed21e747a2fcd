package app

import (
	"context"
	"errors"
	"time"

	"github.com/countersign-io/countersign/internal/app/backup"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

const (
	watchInterval   = time.Second
	keyCheckTimeout = 20 * time.Second
)

// Failure gives the reason why a node that was started must stop.
func (a *App) Failure() <-chan error { return a.failure }

// watch notices what commands in other processes have done: a rotated master key, and a backup that died.
func (a *App) watch(ctx context.Context) {
	ticker := time.NewTicker(watchInterval)
	defer ticker.Stop()

	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}

		backup.RemoveStaleCopies(a.settings.FilesDir())
		if a.isMasterKeyRotated(ctx) {
			a.failure <- errors.New("the master key has been rotated: start this node again with the new one")
			return
		}
	}
}

func (a *App) isMasterKeyRotated(ctx context.Context) bool {
	ctx, cancel := context.WithTimeout(ctx, keyCheckTimeout)
	defer cancel()

	wrappedRoot, err := a.Store.AcrossOrganizations().Secret(ctx, rootSecret)
	if err != nil {
		return false // /readyz reports an outage.
	}
	_, err = a.Files.Master.Unwrap(keyring.RootKey, wrappedRoot)
	return err != nil
}

// warnIfDeaf finds a newer PgBouncer, which keeps prepared statements and so breaks only LISTEN, without an error.
func (a *App) warnIfDeaf(ctx context.Context) {
	if a.database.private != nil {
		return
	}
	if err := store.CheckListen(ctx, a.database.DirectURL, a.database.URL); errors.Is(err, store.ErrNotHeard) {
		a.logger.Warn("LISTEN hears nothing, so events and jobs will be late; " + poolerAdvice)
	}
}
