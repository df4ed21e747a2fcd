// Package proxies appoints, revokes and lists the proxies by which one user signs for another. Package signing takes
// the signatures that are given with them, and the view applicable_proxies says where one can be used.
package proxies

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Log        *eventlog.Log
	Documents  *documents.Service
}

// Revoke ends a proxy. What was signed with it stands, and revoking it again changes nothing.
func (s *Service) Revoke(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Proxy, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Proxy, error) {
		proxy, err := s.revocable(ctx, tx, id)
		if err != nil {
			return nil, err
		}

		now := tx.Now()
		_, err = tx.Org.RevokeProxy(ctx, now, id)
		if store.IsNoRows(err) {
			return collect.First(tx.Org.Proxies(ctx, []domain.ID{id}))
		}
		if err != nil {
			return nil, fmt.Errorf("revoke proxy: %w", err)
		}
		proxy.RevokedAt = &now
		return proxy, s.record(ctx, tx, domain.ProxyRevoked, proxy, domain.EventData{})
	})
}

// RevokeAllOf ends the proxies that a user has given or holds, for a caller who has checked the right.
func (s *Service) RevokeAllOf(ctx context.Context, tx *store.Tx, userID domain.ID) error {
	live, err := tx.Org.LiveProxiesOf(ctx, userID, tx.Now())
	if err != nil {
		return fmt.Errorf("list proxies: %w", err)
	}
	for _, proxy := range live {
		_, err := tx.Org.RevokeProxy(ctx, tx.Now(), proxy.ID)
		if store.IsNoRows(err) {
			continue
		}
		if err != nil {
			return fmt.Errorf("revoke proxy: %w", err)
		}
		if err := s.record(ctx, tx, domain.ProxyRevoked, proxy, domain.EventData{}); err != nil {
			return err
		}
	}
	return nil
}

// revocable asks for no level, so that blocking someone never keeps their proxy in force.
func (s *Service) revocable(ctx context.Context, tx *store.Tx, id domain.ID) (*domain.Proxy, error) {
	proxy, err := collect.First(tx.Org.Proxies(ctx, []domain.ID{id}))
	if err != nil {
		return nil, fmt.Errorf("read proxy: %w", err)
	}
	actor := tx.Actor.UserID
	if proxy != nil && (proxy.GrantorID == actor || actor.Is(proxy.EnteredBy)) {
		return proxy, nil
	}

	visible, err := tx.Viewer.Proxies(ctx, []domain.ID{id})
	if err != nil {
		return nil, fmt.Errorf("read proxy: %w", err)
	}
	if len(visible) == 0 {
		return nil, domain.Missing("proxy")
	}
	return nil, domain.Forbidden.Errorf("Only its grantor can revoke a proxy, or whoever entered it from paper.")
}

// record logs the event of a proxy for one version with that version, and any other with none.
func (s *Service) record(
	ctx context.Context, tx *store.Tx, eventType string, proxy *domain.Proxy, data domain.EventData,
) error {
	data.ProxyID = &proxy.ID
	data.UserID = &proxy.GrantorID
	data.HolderID = &proxy.HolderID
	entry := eventlog.Entry{Type: eventType, VersionID: proxy.VersionID, Concerns: &proxy.GrantorID, Data: data}
	if proxy.VersionID != nil {
		state, err := tx.Org.VersionSigning(ctx, *proxy.VersionID, proxy.GrantorID)
		if err != nil {
			return fmt.Errorf("read version: %w", err)
		}
		entry.Document = state.Version.Document
	}
	return s.Log.Record(ctx, tx, entry)
}
