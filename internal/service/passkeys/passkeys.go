// Package passkeys enrols and removes users' passkeys, and checks their answers to challenges.
//
// A challenge is stored nowhere until it is answered: its ticket carries its expiry under a MAC, so any node can check
// it, and asking for one costs no row. The transaction that accepts an answer spends the challenge.
package passkeys

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store     *store.Store
	Log       *eventlog.Log
	TicketKey keyring.MAC
	Site      Site
}

// List gives a user's passkeys, oldest first.
func (s *Service) List(ctx context.Context, v *domain.Viewer, userID domain.ID) ([]*domain.Passkey, error) {
	if userID != v.UserID {
		if err := v.RequireView(domain.ResourceAdmin); err != nil {
			return nil, err
		}
	}
	passkeys, err := s.Store.AsViewer(v).PasskeysOf(ctx, userID)
	if err != nil {
		return nil, fmt.Errorf("list passkeys: %w", err)
	}
	return passkeys, nil
}

// Entries gives the entry in the log of each passkey that the viewer can use here. A signing link's token may ask.
func (s *Service) Entries(ctx context.Context, v *domain.Viewer) ([]int64, error) {
	if s.Site.Host == "" {
		return nil, nil
	}
	live, err := s.Store.InOrganization(v.OrganizationID).LivePasskeysOf(ctx, v.UserID, s.Site.Host)
	if err != nil {
		return nil, fmt.Errorf("list passkeys: %w", err)
	}
	return collect.Map(live, func(p *store.LivePasskeysOfRow) int64 { return p.Position }), nil
}

// Remove ends one passkey, and the sign-ins that were made with it.
func (s *Service) Remove(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		passkey, err := store.NilIfNoRows(tx.Viewer.Passkey(ctx, id))
		if err != nil {
			return fmt.Errorf("read passkey: %w", err)
		}
		if passkey == nil || passkey.RemovedAt != nil {
			return domain.Missing("passkey")
		}
		if passkey.UserID != v.UserID {
			if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
				return err
			}
		}
		return s.remove(ctx, tx, []domain.ID{passkey.UserID}, &id, "")
	})
}

// Cause is why passkeys end without anyone having removed them.
type Cause string

// A passkey does not outlive what its enrolment rested on.
const (
	AddressChanged   Cause = "ADDRESS_CHANGED"
	IdentityUnlinked Cause = "IDENTITY_UNLINKED"
	Deactivated      Cause = "DEACTIVATED"
)

// End removes the users' passkeys as part of a change to people. Otherwise whoever had held a wrong address or identity
// would keep a way in after it was put right.
func (s *Service) End(ctx context.Context, tx *store.Tx, userIDs []domain.ID, cause Cause) error {
	if len(userIDs) == 0 {
		return nil
	}
	return s.remove(ctx, tx, userIDs, nil, cause)
}

func (s *Service) remove(ctx context.Context, tx *store.Tx, userIDs []domain.ID, only *domain.ID, cause Cause) error {
	var kept domain.AuthenticationMethod
	if cause == IdentityUnlinked {
		kept = domain.EmailLink
	}
	removed, err := tx.Org.RemovePasskeys(ctx, tx.Now(), userIDs, only, string(kept))
	if err != nil {
		return fmt.Errorf("remove passkeys: %w", err)
	}

	for _, passkey := range removed {
		// As a statement of its own, it sees a sign-in that the removal had to wait for.
		if err := tx.Org.EndPasskeySessions(ctx, tx.Now(), passkey.UserID, passkey.ID); err != nil {
			return fmt.Errorf("end sign-ins by passkey: %w", err)
		}
		entry := eventlog.Entry{
			Type:     domain.PasskeyRemoved,
			Concerns: &passkey.UserID,
			Data:     domain.EventData{UserID: &passkey.UserID, PasskeyID: &passkey.ID, Cause: string(cause)},
		}
		if err := s.Log.Record(ctx, tx, entry); err != nil {
			return fmt.Errorf("record %s: %w", entry.Type, err)
		}
	}
	return nil
}
