package delivery

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// lease outlasts any one attempt. A delivery whose node crashed is sent again after it.
const lease = time.Minute

var (
	// patientRetries, about three days in all, are for a receiver that may come back.
	patientRetries = []time.Duration{
		2 * time.Second, 10 * time.Second, time.Minute, 5 * time.Minute, 30 * time.Minute,
		2 * time.Hour, 5 * time.Hour, 10 * time.Hour, 14 * time.Hour, 20 * time.Hour, 24 * time.Hour,
	}
	// briefRetries are for one that answers, and says that the call is wrong.
	briefRetries = []time.Duration{time.Second, 2 * time.Second}

	// errMoot means that there is nothing left to say, as when the reader has signed meanwhile.
	errMoot = errors.New("the delivery is moot")
)

// setback is an attempt that failed. Its message is for administrators.
type setback struct {
	message string
	// retries are the pauses before each further attempt. Without any, the delivery has failed.
	retries []time.Duration
	atLeast time.Duration
}

func (s *setback) Error() string { return s.message }

// pauseFor is the wait before a delivery's next attempt, if it has one left.
func (s *setback) pauseFor(d *domain.Delivery) (pause time.Duration, isRetried bool) {
	if earlier := d.Attempts - d.EarlierAttempts; earlier < len(s.retries) {
		return s.retries[earlier], true
	}
	return 0, false
}

// Drain sends what is due in one lane, in order.
func (s *Service) Drain(ctx context.Context, organization, lane domain.ID) error {
	q := s.Store.InOrganization(organization)
	for !carriesMail(lane) || s.Mail != nil {
		now := s.Store.Clock.Now()
		d, err := store.NilIfNoRows(q.ClaimDelivery(ctx, now.Add(lease), lane, now))
		if d == nil {
			return err
		}
		send := s.call
		if carriesMail(lane) {
			send = s.sendMail
		}
		if err := s.settle(ctx, d, send(ctx, d)); err != nil {
			return err
		}
	}
	return nil
}

// settle stores how an attempt went, even if the server is stopping.
func (s *Service) settle(ctx context.Context, d *domain.Delivery, outcome error) error {
	isInterrupted := ctx.Err() != nil && outcome != nil
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer cancel()
	q, now := s.Store.InOrganization(d.OrganizationID), s.Store.Clock.Now()
	switch {
	case isInterrupted:
		d.NextAttemptAt = now
		return errors.Join(context.Canceled, q.UpdateDelivery(ctx, d))
	case errors.Is(outcome, errMoot):
		return q.DeleteDelivery(ctx, d.ID)
	case outcome == nil:
		d.State, d.Attempts = domain.DeliveryDelivered, d.Attempts+1
		return q.UpdateDelivery(ctx, d)
	}
	failure, isSetback := errors.AsType[*setback](outcome)
	if !isSetback {
		s.Logger.Warn("a delivery could not be prepared", "delivery", d.ID, "error", outcome)
		failure = &setback{message: "The server could not prepare it. Its log says why.", retries: patientRetries}
	}
	if pause, isRetried := failure.pauseFor(d); isRetried {
		d.NextAttemptAt = now.Add(max(pause+rand.N(pause/5), min(failure.atLeast, 24*time.Hour)))
	} else {
		d.State = domain.DeliveryFailed
	}
	d.Attempts, d.LastError = d.Attempts+1, new(domain.Sanitize(failure.message, domain.MaxName))
	return q.UpdateDelivery(ctx, d)
}
