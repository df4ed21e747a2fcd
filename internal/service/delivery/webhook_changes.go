package delivery

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	// secretOverlap is how long a secret still signs calls after it was replaced.
	secretOverlap = 24 * time.Hour
	// maxRetiredSecrets bounds the header of a call.
	maxRetiredSecrets = 10
)

// WebhookChange leaves alone what is nil.
type WebhookChange struct {
	URL        *string
	EventTypes []string
	IsEnabled  *bool
}

// UpdateWebhook changes an endpoint. The calls that wait go to its new URL, or fail if it is disabled.
func (s *Service) UpdateWebhook(
	ctx context.Context, v *domain.Viewer, id domain.ID, change WebhookChange,
) (*domain.Webhook, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	var urlErr error
	if change.URL != nil {
		urlErr = s.checkURL(*change.URL)
	}
	if err := errors.Join(urlErr, checkEventTypes(change.EventTypes)); err != nil {
		return nil, err
	}

	// What has happened so far is sent as the webhook was then.
	if err := s.dispatchNow(ctx, v.OrganizationID); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Webhook, error) {
		w, err := lockWebhook(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		changed := change.apply(w)
		if len(changed) == 0 {
			return w, nil
		}
		if err := saveWebhook(ctx, tx, w, changed); err != nil {
			return nil, err
		}

		data := domain.EventData{WebhookID: &id, Changed: changed}
		return w, s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.WebhookUpdated, Data: data})
	})
}

// apply gives the names of the fields that it changed.
func (c WebhookChange) apply(w *domain.Webhook) []string {
	var changed []string
	if c.URL != nil && *c.URL != w.URL {
		w.URL = *c.URL
		changed = append(changed, "url")
	}
	eventTypes := storedEventTypes(c.EventTypes)
	if c.EventTypes != nil && !slices.Equal(eventTypes, w.EventTypes) {
		w.EventTypes = eventTypes
		changed = append(changed, "eventTypes")
	}
	if c.IsEnabled != nil && *c.IsEnabled != w.IsEnabled {
		w.IsEnabled = *c.IsEnabled
		changed = append(changed, "isEnabled")
	}
	return changed
}

func saveWebhook(ctx context.Context, tx *store.Tx, w *domain.Webhook, changed []string) error {
	if slices.Contains(changed, "url") {
		if err := addActorToMakers(ctx, tx, w.ID); err != nil {
			return err
		}
	}
	if !w.IsEnabled {
		if err := tx.Org.DisableWebhook(ctx, w.ID, webhookDisabledMessage); err != nil {
			return fmt.Errorf("disable webhook: %w", err)
		}
	}
	if err := tx.Org.UpdateWebhook(ctx, w.URL, w.EventTypes, w.IsEnabled, w.ID); err != nil {
		return fmt.Errorf("update webhook: %w", err)
	}
	return nil
}

// RotateWebhookSecret gives an endpoint a new secret. Each earlier one signs too for a day, so that a retry of this
// call does not cut off a receiver that still has the first.
func (s *Service) RotateWebhookSecret(
	ctx context.Context, v *domain.Viewer, id domain.ID,
) (*domain.CreateWebhookPayload, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.CreateWebhookPayload, error) {
		w, err := lockWebhook(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if err := retireSecret(ctx, tx, w); err != nil {
			return nil, err
		}

		secret := webhook.NewSecret()
		if err := tx.Org.SetWebhookSecret(ctx, s.Master.Wrap(keyring.WebhookSecret, []byte(secret)), id); err != nil {
			return nil, fmt.Errorf("store webhook secret: %w", err)
		}
		if err := addActorToMakers(ctx, tx, id); err != nil {
			return nil, err
		}
		if err := s.recordWebhookEvent(ctx, tx, domain.WebhookSecretRotated, id); err != nil {
			return nil, err
		}
		return &domain.CreateWebhookPayload{Webhook: w, Secret: secret}, nil
	})
}

func retireSecret(ctx context.Context, tx *store.Tx, w *domain.Webhook) error {
	retired, err := tx.Org.RetiredWebhookSecrets(ctx, w.ID, tx.Now())
	if err != nil {
		return fmt.Errorf("read earlier secrets: %w", err)
	}
	if len(retired) >= maxRetiredSecrets {
		return domain.LimitExceeded.Errorf("A webhook can get %d new secrets in a day.", maxRetiredSecrets)
	}

	if err := tx.Org.DeleteExpiredWebhookSecrets(ctx, tx.Now()); err != nil {
		return fmt.Errorf("delete expired secrets: %w", err)
	}
	if err := tx.Org.RetireWebhookSecret(ctx, w.ID, w.WrappedSecret, tx.Now().Add(secretOverlap)); err != nil {
		return fmt.Errorf("keep earlier secret: %w", err)
	}
	return nil
}

// TestWebhook logs an event that only this endpoint gets, whatever its types and even while it is disabled. The call
// is tried once, in the background.
func (s *Service) TestWebhook(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Delivery, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	planned, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Delivery, error) {
		if _, err := lockWebhook(ctx, tx, id); err != nil {
			return nil, err
		}
		planned := &domain.Delivery{ID: domain.NewID(tx.Now())}
		data := domain.EventData{WebhookID: &id, DeliveryID: &planned.ID}
		return planned, s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.WebhookTested, Data: data})
	})
	if err != nil {
		return nil, err
	}
	if err := s.dispatchNow(ctx, v.OrganizationID); err != nil {
		return nil, err
	}

	d, err := s.Delivery(ctx, v, planned.ID)
	if err == nil && d == nil {
		return nil, domain.Conflict.Errorf("The webhook was deleted or ended before it could be called.")
	}
	return d, err
}

// lockWebhook gives one that can be changed. The lock is the dispatcher's, which so sees a webhook before or after.
func lockWebhook(ctx context.Context, tx *store.Tx, id domain.ID) (*domain.Webhook, error) {
	if _, err := tx.Org.LockDispatch(ctx); err != nil {
		return nil, fmt.Errorf("lock dispatch position: %w", err)
	}
	w, err := tx.Viewer.Webhook(ctx, id)
	switch {
	case store.IsNoRows(err):
		return nil, domain.Missing("webhook")
	case err != nil:
		return nil, fmt.Errorf("read webhook: %w", err)
	case w.EndedAt != nil:
		return nil, domain.Conflict.Errorf("The webhook was ended with its maker's credentials. Create a new one.")
	default:
		return w, nil
	}
}

// addActorToMakers makes a webhook end with the credentials of whoever has learned its secret or chosen its URL.
func addActorToMakers(ctx context.Context, tx *store.Tx, id domain.ID) error {
	issuers, err := tx.ActorsTokenIssuers(ctx)
	if err != nil {
		return err
	}
	if err := tx.Org.AddWebhookMakers(ctx, append(issuers, tx.Actor.UserID), id); err != nil {
		return fmt.Errorf("note who changed webhook: %w", err)
	}
	return nil
}
