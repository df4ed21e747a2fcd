package delivery

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/store"
)

// addPasskeyMail writes to the address that the user had at the enrolment, so that no later change can stop it.
// A passkey that ends with its address, identity or user is not worth a mail of its own.
func (o *outbox) addPasskeyMail(ctx context.Context, e *domain.Event, kind mailer.Kind) error {
	passkey, err := store.NilIfNoRows(o.tx.Org.Passkey(ctx, *e.Details().PasskeyID))
	if err != nil {
		return fmt.Errorf("read passkey: %w", err)
	}
	if passkey == nil || passkey.Email == nil || e.Details().Cause != "" {
		return nil
	}
	return o.add(ctx, accountMail(e, kind, passkey.UserID, *passkey.Email))
}

// fillPasskeyMail leaves out the passkey's label, which whoever enrolled it chose.
func (s *Service) fillPasskeyMail(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	u, err := q.User(ctx, "", *d.UserID)
	if err != nil {
		return fmt.Errorf("read user: %w", err)
	}
	e, err := eventOf(ctx, q, d)
	if err != nil {
		return err
	}
	m.Locale = u.Locale
	m.ToName = u.Name
	m.ToAddress = d.Recipient
	m.URL = s.PublicURL + "/passkeys"
	m.Actor, err = userName(ctx, q, *e.ActorID)
	return err
}
