package delivery

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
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
