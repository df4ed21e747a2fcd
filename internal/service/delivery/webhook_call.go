package delivery

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

const (
	webhookDisabledMessage = "The webhook is disabled. retryDelivery or updateWebhook enables it again."
	// maxFailingDuration is how long every call may fail before the webhook is disabled.
	maxFailingDuration = 72 * time.Hour
)

// webhookBody is what a receiver gets. Programs depend on it: add to it, and change nothing.
type webhookBody struct {
	Type      string      `json:"type"`
	Timestamp string      `json:"timestamp"`
	Data      webhookData `json:"data"`
}

type webhookData struct {
	EventID        domain.ID  `json:"eventId"`
	Cursor         string     `json:"cursor"`
	OrganizationID domain.ID  `json:"organizationId"`
	ActorID        *domain.ID `json:"actorId"`
	DocumentID     *domain.ID `json:"documentId"`
	VersionID      *domain.ID `json:"versionId"`
	domain.EventData
}

// callWebhook makes one attempt at a delivery in a webhook's queue.
func (s *Service) callWebhook(ctx context.Context, d *domain.Delivery) error {
	q := s.Store.InOrganization(d.OrganizationID)
	w, err := q.Webhook(ctx, d.QueueID)
	if store.IsNoRows(err) {
		return errObsolete
	}
	if err != nil {
		return fmt.Errorf("read webhook: %w", err)
	}
	isTest := d.EventType == domain.WebhookTested
	if !w.IsEnabled && !isTest {
		return &attemptError{message: webhookDisabledMessage}
	}

	call, err := s.buildCall(ctx, q, w, d)
	if err != nil {
		return err
	}
	sendErr := s.WebhookSender.Send(ctx, call)
	failure, hasFailed := errors.AsType[*webhook.Failure](sendErr) // Send gives no other error.
	if !hasFailed {
		s.updateHealth(ctx, w, nil, false)
		return nil
	}

	if isTest {
		return &attemptError{message: failure.Message}
	}
	attemptErr := &attemptError{message: failure.Message, backoff: backoffFor(failure), retryAfter: failure.RetryAfter}
	isLastAttempt := !attemptErr.canRetry(d)
	s.updateHealth(ctx, w, failure, isLastAttempt)
	return attemptErr
}

func (s *Service) buildCall(
	ctx context.Context, q *store.Queries, w *domain.Webhook, d *domain.Delivery,
) (webhook.Call, error) {
	events, err := q.Events(ctx, *d.EventPosition, *d.EventPosition+1, nil, 1)
	if err != nil {
		return webhook.Call{}, fmt.Errorf("read event: %w", err)
	}
	if len(events) == 0 {
		return webhook.Call{}, &attemptError{message: "Its event is missing from the log."}
	}

	secrets, err := s.secretsOf(ctx, q, w)
	if err != nil {
		return webhook.Call{}, err
	}
	body, err := json.Marshal(newWebhookBody(events[0]))
	if err != nil {
		return webhook.Call{}, fmt.Errorf("encode webhook body: %w", err)
	}
	return webhook.Call{URL: w.URL, Secrets: secrets, ID: d.ID.String(), Body: body}, nil
}

// secretsOf gives a webhook's secret, and then the earlier ones that still sign.
func (s *Service) secretsOf(ctx context.Context, q *store.Queries, w *domain.Webhook) ([]string, error) {
	retired, err := q.RetiredWebhookSecrets(ctx, w.ID, s.Store.Clock.Now())
	if err != nil {
		return nil, fmt.Errorf("read earlier secrets: %w", err)
	}

	var secrets []string
	for _, wrapped := range append([][]byte{w.WrappedSecret}, retired...) {
		secret, err := s.Master.Unwrap(keyring.WebhookSecret, wrapped)
		if err != nil {
			return nil, fmt.Errorf("unwrap webhook secret: %w", err)
		}
		secrets = append(secrets, string(secret))
	}
	return secrets, nil
}

func newWebhookBody(e *domain.Event) webhookBody {
	return webhookBody{
		Type:      e.Type,
		Timestamp: domain.FormatTime(e.OccurredAt),
		Data: webhookData{
			EventID:        e.ID,
			Cursor:         e.Cursor(),
			OrganizationID: e.OrganizationID,
			ActorID:        e.ActorID,
			DocumentID:     e.DocumentID,
			VersionID:      e.VersionID,
			EventData:      e.Details(),
		},
	}
}

func backoffFor(failure *webhook.Failure) []time.Duration {
	switch {
	case failure.Gone || failure.Refused:
		return nil
	case failure.Status == http.StatusRequestTimeout || failure.Status == http.StatusTooManyRequests:
		return longBackoff
	case failure.Status >= 300 && failure.Status < 500:
		return shortBackoff
	default:
		return longBackoff
	}
}

// updateHealth notes how a call went; failure is nil if it succeeded. A call that was interrupted says nothing about
// the receiver. An error is only logged, since it must not change the outcome of the delivery.
func (s *Service) updateHealth(ctx context.Context, w *domain.Webhook, failure *webhook.Failure, isLastAttempt bool) {
	if ctx.Err() != nil {
		return
	}
	q := s.Store.InOrganization(w.OrganizationID)
	now := s.Store.Clock.Now()
	wasFailing := w.FailingSince != nil
	hasFailedForDays := wasFailing && now.Sub(*w.FailingSince) > maxFailingDuration

	var err error
	switch {
	case failure == nil:
		if wasFailing {
			err = q.SetWebhookFailing(ctx, w.ID, nil)
		}
	case failure.Gone, isLastAttempt && hasFailedForDays:
		err = s.disableWebhook(ctx, w)
	case !wasFailing:
		err = q.SetWebhookFailing(ctx, w.ID, &now)
	}
	if err != nil {
		s.Logger.Warn("a webhook's state was not stored", "webhook", w.ID, "error", err)
	}
}

func (s *Service) disableWebhook(ctx context.Context, w *domain.Webhook) error {
	return s.Store.WithServerTx(ctx, w.OrganizationID, func(tx *store.Tx) error {
		if err := tx.Org.DisableWebhook(ctx, w.ID, webhookDisabledMessage); err != nil {
			return fmt.Errorf("disable webhook: %w", err)
		}
		return s.recordWebhookEvent(ctx, tx, domain.WebhookDisabled, w.ID)
	})
}
