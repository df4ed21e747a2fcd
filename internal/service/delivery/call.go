package delivery

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	disabled = "The webhook is disabled after lasting failure. retryDelivery enables it again."
	// longestFailure is how long every call may fail before the webhook is disabled.
	longestFailure = 72 * time.Hour
)

// body is what a receiver gets. Programs depend on it: add to it, and change nothing.
type body struct {
	Type      string   `json:"type"`
	Timestamp string   `json:"timestamp"`
	Data      bodyData `json:"data"`
}

type bodyData struct {
	EventID        domain.ID  `json:"eventId"`
	Cursor         string     `json:"cursor"`
	OrganizationID domain.ID  `json:"organizationId"`
	ActorID        *domain.ID `json:"actorId"`
	DocumentID     *domain.ID `json:"documentId"`
	VersionID      *domain.ID `json:"versionId"`
	domain.EventData
}

func (s *Service) call(ctx context.Context, d *domain.Delivery) error {
	q := s.Store.InOrganization(d.OrganizationID)
	w, err := q.Webhook(ctx, d.QueueID)
	if err != nil {
		return store.IfNoRows(err, errMoot)
	}
	if !w.IsEnabled {
		return &setback{message: disabled}
	}
	e, err := eventOf(ctx, q, d)
	if err != nil {
		return err
	}
	secret, err := s.Master.Unwrap(keyring.WebhookSecret, w.WrappedSecret)
	if err != nil {
		return err
	}
	text, err := json.Marshal(body{Type: e.Type, Timestamp: domain.FormatTime(e.OccurredAt), Data: bodyData{
		EventID: e.ID, Cursor: e.Cursor(), OrganizationID: e.OrganizationID, ActorID: e.ActorID, DocumentID: e.DocumentID, VersionID: e.VersionID,
		EventData: e.Details(),
	}})
	if err != nil {
		return err
	}
	failure, _ := errors.AsType[*webhook.Failure](s.Caller.Send(ctx, webhook.Call{URL: w.URL, Secret: string(secret), ID: d.ID.String(), Body: text}))
	var outcome error
	isLastAttempt := false
	if failure != nil {
		failed := &setback{message: failure.Message, retries: retriesFor(failure), atLeast: failure.RetryAfter}
		_, isRetried := failed.pauseFor(d)
		outcome, isLastAttempt = failed, !isRetried
	}
	if ctx.Err() == nil {
		if err := s.trackHealth(ctx, w, failure, isLastAttempt); err != nil {
			s.Logger.Warn("a webhook's state was not stored", "webhook", w.ID, "error", err)
		}
	}
	return outcome
}

func eventOf(ctx context.Context, q *store.Queries, d *domain.Delivery) (*domain.Event, error) {
	e, err := collect.First(q.Events(ctx, *d.EventPosition, *d.EventPosition+1, nil, 1))
	if err == nil && e == nil {
		err = &setback{message: "Its event is missing from the log."}
	}
	return e, err
}

func retriesFor(failure *webhook.Failure) []time.Duration {
	switch status := failure.Status; {
	case failure.Gone || failure.Refused:
		return nil
	case status >= 300 && status < 500 && status != http.StatusRequestTimeout && status != http.StatusTooManyRequests:
		return briefRetries
	default:
		return patientRetries
	}
}

// trackHealth disables a webhook whose receiver is gone, or has failed for days and has now used up a delivery's attempts.
func (s *Service) trackHealth(ctx context.Context, w *domain.Webhook, failure *webhook.Failure, isLastAttempt bool) error {
	q, now := s.Store.InOrganization(w.OrganizationID), s.Store.Clock.Now()
	switch {
	case failure == nil && w.FailingSince != nil:
		return q.SetWebhookFailing(ctx, w.ID, nil)
	case failure == nil:
		return nil
	case failure.Gone || isLastAttempt && w.FailingSince != nil && now.Sub(*w.FailingSince) > longestFailure:
		return s.Store.WithServerTx(ctx, w.OrganizationID, func(tx *store.Tx) error {
			return errors.Join(tx.Org.DisableWebhook(ctx, w.ID, disabled),
				s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.WebhookDisabled, Data: domain.EventData{WebhookID: &w.ID}}))
		})
	case w.FailingSince == nil:
		return q.SetWebhookFailing(ctx, w.ID, &now)
	default:
		return nil
	}
}
