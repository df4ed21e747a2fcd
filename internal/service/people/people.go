// Package people keeps an organization's settings, users, units, roles and levels.
package people

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// maxQuotedLength is how much of a caller's text a message repeats.
const maxQuotedLength = 100

// Service is safe for concurrent use.
type Service struct {
	Store    *store.Store
	Log      *eventlog.Log
	Files    *files.Service
	Signing  *signing.Service
	Passkeys *passkeys.Service
}

// withEditTx requires EDIT on a resource, and runs change in a transaction that holds the lock on people. So changes
// to people happen one at a time, and never beside a change that depends on them.
func withEditTx[T any](
	ctx context.Context, s *Service, v *domain.Viewer, resource string, change func(*store.Tx) (*T, error),
) (*T, error) {
	if err := v.RequireEdit(resource); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*T, error) {
		if err := tx.Org.LockPeople(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		administrators, err := tx.Org.Administrators(ctx)
		if err != nil {
			return nil, fmt.Errorf("list administrators: %w", err)
		}
		result, err := change(tx)
		if err != nil {
			return nil, err
		}
		if err := s.followAdministrators(ctx, tx, administrators); err != nil {
			return nil, err
		}
		return result, nil
	})
}

// checkAdministrators runs after a change to users or levels. It refuses one that leaves the organization without an
// active administrator, or an administrator with an address that another user has too.
func checkAdministrators(ctx context.Context, tx *store.Tx) error {
	counts, err := tx.Org.CountAdministrators(ctx)
	if err != nil {
		return fmt.Errorf("count administrators: %w", err)
	}
	if counts.Administrators == 0 {
		return domain.Conflict.Errorf(
			"The last active administrator cannot be removed. Make someone else an administrator first.")
	}
	if counts.SharesAddress {
		return domain.Conflict.Errorf(
			"An administrator's e-mail address cannot be shared with another user of the organization.").At("email")
	}
	return nil
}

func (s *Service) recordEvent(ctx context.Context, tx *store.Tx, eventType string, data domain.EventData) error {
	if err := s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Concerns: data.UserID, Data: data}); err != nil {
		return fmt.Errorf("record %s: %w", eventType, err)
	}
	return nil
}
