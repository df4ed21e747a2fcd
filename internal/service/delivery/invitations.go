package delivery

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// markSent logs the first invitation that the mail server has accepted for a signer.
func (s *Service) markSent(ctx context.Context, tx *store.Tx, d *domain.Delivery) error {
	_, err := tx.Org.MarkSent(ctx, *d.VersionID, *d.UserID, tx.Now())
	if store.IsNoRows(err) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("mark as sent: %w", err)
	}

	document, err := tx.Org.DocumentRow(ctx, *d.DocumentID)
	if err != nil {
		return fmt.Errorf("read document: %w", err)
	}
	return s.Log.Record(ctx, tx, eventlog.Entry{
		Type:      domain.SigningSent,
		Document:  document,
		VersionID: d.VersionID,
		Concerns:  d.UserID,
		Data:      domain.EventData{UserID: d.UserID, DeliveryID: &d.ID},
	})
}

// inviteAgain follows a change of address, which has ended the links that the signer had.
func (o *outbox) inviteAgain(ctx context.Context, e *domain.Event, userID domain.ID) error {
	awaited, err := o.tx.Org.AwaitedFrom(ctx, userID)
	if err != nil {
		return fmt.Errorf("read open requests: %w", err)
	}

	for _, request := range awaited {
		mail := eventMail(e, mailer.SigningRequest)
		mail.DocumentID = &request.DocumentID
		mail.VersionID = &request.VersionID
		if _, err := o.addMailTo(ctx, mail, []domain.ID{userID}); err != nil {
			return err
		}
	}
	return nil
}

// LastSignerMail reads the last invitation of each of the signers. The caller has checked the right to manage them.
func (s *Service) LastSignerMail(
	ctx context.Context, v *domain.Viewer, keys []signing.SignerKey,
) ([]*domain.Delivery, error) {
	versionIDs, userIDs := signing.SplitKeys(keys)
	return s.Store.InOrganization(v.OrganizationID).LastSignerMail(ctx, versionIDs, userIDs)
}

// ReportBounce marks as failed a mail that came back after the mail server had accepted it.
func (s *Service) ReportBounce(
	ctx context.Context, v *domain.Viewer, id domain.ID, reason string,
) (*domain.Delivery, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	if err := domain.CheckText("reason", reason, domain.MaxName); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Delivery, error) {
		d, err := tx.Viewer.Delivery(ctx, id)
		if err != nil {
			return nil, store.IfNoRows(err, domain.Missing("delivery"))
		}
		if d.MailKind == nil || d.State == domain.DeliveryPending {
			return nil, domain.Conflict.Errorf("Only a mail that has been sent can bounce.")
		}

		d.State = domain.DeliveryFailed
		d.LastError = new("Bounced: " + reason)
		if err := tx.Org.UpdateDelivery(ctx, d); err != nil {
			return nil, fmt.Errorf("update delivery: %w", err)
		}
		return d,
			s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.DeliveryBounced, Data: domain.EventData{DeliveryID: &id}})
	})
}
