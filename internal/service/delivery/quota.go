package delivery

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/store"
)

// maxDailyMailsPerSubject bounds the mails that one person gets in a day about another's personal documents. Even a
// guest can add such a document, choose its title, and cause mail about it.
const maxDailyMailsPerSubject = 10

// applyQuota marks a mail as failed if it is over that bound. An administrator can still have it sent.
func (o *outbox) applyQuota(ctx context.Context, mail *domain.Delivery, d *domain.Document) error {
	kind := mailer.Kind(*mail.MailKind)
	isReceipt := kind == mailer.Receipt || kind == mailer.PaperReceipt
	if !d.IsPersonal || isReceipt || mail.UserID.Is(d.SubjectID) {
		return nil
	}

	today := domain.DateOf(o.tx.Now(), "UTC")
	sent, err := o.tx.Org.CountQuotaMail(ctx, *d.SubjectID, *mail.UserID, today)
	if err != nil {
		return fmt.Errorf("count mail: %w", err)
	}
	if sent > maxDailyMailsPerSubject {
		mail.State = domain.DeliveryFailed
		mail.LastError = new(fmt.Sprintf(
			"Not sent: the recipient has had %d mails today about this person's documents.", maxDailyMailsPerSubject))
	}
	return nil
}

// ErrOutsiderLimit means that the organization has mailed as many outsiders today as the operator allows.
var ErrOutsiderLimit = errors.New("the daily limit on mail to outsiders is reached")

// CountOutsiderMail counts a mail to someone without an account, and gives ErrOutsiderLimit for one too many.
func (s *Service) CountOutsiderMail(ctx context.Context, q *store.Queries, organization domain.ID) error {
	if s.OutsiderMailLimit == 0 {
		return nil
	}
	sent, err := q.CountDaily(ctx, "outsider mail", organization, domain.DateOf(s.Store.Clock.Now(), "UTC"), 1)
	if err != nil {
		return fmt.Errorf("count mail to outsiders: %w", err)
	}
	if sent > s.OutsiderMailLimit {
		return ErrOutsiderLimit
	}
	return nil
}

// countOutsiderMail counts a delivery once, however often the mail server makes it wait.
func (s *Service) countOutsiderMail(ctx context.Context, q *store.Queries, d *domain.Delivery) error {
	if retriesMade(d) > 0 {
		return nil
	}
	if err := s.countBatchMail(ctx, q, d); err != nil {
		return err
	}
	return s.CountOutsiderMail(ctx, q, d.OrganizationID)
}

// postponeToTomorrow keeps a mail that is over the limit. That is no attempt.
func (s *Service) postponeToTomorrow(d *domain.Delivery) {
	d.NextAttemptAt = domain.DateOf(s.Store.Clock.Now(), "UTC").End("UTC")
	d.LastError = new(fmt.Sprintf("Waits until tomorrow: the organization may send %d mails a day to outsiders. "+
		"The operator sets COUNTERSIGN_OUTSIDER_MAIL_LIMIT.", s.OutsiderMailLimit))
}
