package delivery

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	maxWebhooks   = 100
	maxEventTypes = 200
)

// A type that this release does not have is accepted, so that a receiver can be set up before an upgrade.
var eventTypePattern = regexp.MustCompile(`^\w{1,50}(\.\w{1,50}){1,3}$`)

// CreateWebhook adds an endpoint for the events from now on.
func (s *Service) CreateWebhook(
	ctx context.Context, v *domain.Viewer, url string, eventTypes []string,
) (*domain.CreateWebhookPayload, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	if err := errors.Join(s.checkURL(url), checkEventTypes(eventTypes)); err != nil {
		return nil, err
	}
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	if err != nil {
		return nil, fmt.Errorf("flush event log: %w", err)
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.CreateWebhookPayload, error) {
		// A dispatcher that has found no webhook must not skip the first events of this one.
		if _, err := tx.Org.LockDispatch(ctx); err != nil {
			return nil, fmt.Errorf("lock dispatch position: %w", err)
		}
		existing, err := tx.Org.Webhooks(ctx)
		if err != nil {
			return nil, fmt.Errorf("list webhooks: %w", err)
		}
		if len(existing) >= maxWebhooks {
			return nil, domain.LimitExceeded.Errorf("An organization can have at most %d webhooks.", maxWebhooks)
		}

		w := &domain.Webhook{
			ID:         domain.NewID(tx.Now()),
			URL:        url,
			EventTypes: storedEventTypes(eventTypes),
			IsEnabled:  true,
			CreatedBy:  &v.UserID,
		}
		secret := webhook.NewSecret()
		wrappedSecret := s.Master.Wrap(keyring.WebhookSecret, []byte(secret))
		createdVia, err := tx.ActorsTokenIssuers(ctx)
		if err != nil {
			return nil, err
		}
		err = tx.Org.CreateWebhook(ctx, store.CreateWebhookParams{
			ID:            w.ID,
			URL:           w.URL,
			EventTypes:    w.EventTypes,
			WrappedSecret: wrappedSecret,
			FirstPosition: head.Size,
			CreatedBy:     w.CreatedBy,
			CreatedVia:    createdVia,
		})
		if err != nil {
			return nil, fmt.Errorf("create webhook: %w", err)
		}
		if err := s.recordWebhookEvent(ctx, tx, domain.WebhookCreated, w.ID); err != nil {
			return nil, err
		}
		return &domain.CreateWebhookPayload{Webhook: w, Secret: secret}, nil
	})
}

func (s *Service) checkURL(url string) error {
	if err := s.Guard.CheckURL(url); err != nil {
		return domain.Invalid("url", "`url` cannot be used: %s.", err)
	}
	return nil
}

func checkEventTypes(eventTypes []string) error {
	isMalformed := func(eventType string) bool { return !eventTypePattern.MatchString(eventType) }
	if len(eventTypes) > maxEventTypes || slices.ContainsFunc(eventTypes, isMalformed) {
		return domain.Invalid("eventTypes",
			"`eventTypes` takes up to %d dotted types, such as signature.captured. The query `eventTypes` lists them.",
			maxEventTypes)
	}
	return nil
}

// storedEventTypes has each type once. It is never nil, which would be NULL.
func storedEventTypes(eventTypes []string) []string {
	return append([]string{}, collect.Distinct(eventTypes)...)
}

// DeleteWebhook removes an endpoint and the calls that wait for it.
func (s *Service) DeleteWebhook(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return err
	}

	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		_, err := tx.Viewer.Webhook(ctx, id)
		if store.IsNoRows(err) {
			return domain.Missing("webhook")
		}
		if err != nil {
			return fmt.Errorf("read webhook: %w", err)
		}

		if err := tx.Org.DeleteWebhook(ctx, id); err != nil {
			return fmt.Errorf("delete webhook: %w", err)
		}
		return s.recordWebhookEvent(ctx, tx, domain.WebhookDeleted, id)
	})
}

func (s *Service) recordWebhookEvent(ctx context.Context, tx *store.Tx, eventType string, id domain.ID) error {
	entry := eventlog.Entry{Type: eventType, Data: domain.EventData{WebhookID: &id}}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return fmt.Errorf("record %s: %w", eventType, err)
	}
	return nil
}

// Webhooks lists the organization's, oldest first. The list is never nil.
func (s *Service) Webhooks(ctx context.Context, v *domain.Viewer) ([]*domain.Webhook, error) {
	if err := v.RequireView(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	webhooks, err := s.Store.AsViewer(v).Webhooks(ctx)
	if err != nil {
		return nil, fmt.Errorf("list webhooks: %w", err)
	}
	return append([]*domain.Webhook{}, webhooks...), nil
}

// Webhook is nil if it is missing or hidden.
func (s *Service) Webhook(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Webhook, error) {
	w, err := store.NilIfNoRows(s.Store.AsViewer(v).Webhook(ctx, id))
	if err != nil {
		return nil, fmt.Errorf("read webhook: %w", err)
	}
	return w, nil
}
