package delivery

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// batchQueue is the queue of a large batch's mail. Like every queue of mail its id starts with eight zero bytes, as no
// webhook's does. The SQL function is_pausable_queue knows that too.
func batchQueue(batchID domain.ID) domain.ID {
	var queueID domain.ID
	copy(queueID[8:], batchID[8:])
	return queueID
}

func isMailQueue(queueID domain.ID) bool { return batchQueue(queueID) == queueID }

func isBatchQueue(queueID domain.ID) bool {
	return isMailQueue(queueID) && queueID != mailQueue && queueID != signInQueue
}

// queueFor keeps apart the mail that a large batch causes all at once: its invitations, and the reminders before its
// deadline. What follows from a signer's answer comes one by one, and is ordinary mail.
func queueFor(ctx context.Context, q *store.Queries, e *domain.Event) (domain.ID, error) {
	if e.Type != domain.SigningRequested && e.Type != domain.SigningDeadlineNear {
		return mailQueue, nil
	}
	sent, err := store.NilIfNoRows(q.SentBatchOf(ctx, *e.DocumentID))
	if err != nil {
		return mailQueue, fmt.Errorf("look for the document's batch: %w", err)
	}
	if sent == nil || sent.Total <= domain.SmallBatch {
		return mailQueue, nil
	}
	return batchQueue(sent.ID), nil
}

// countBatchMail lets batches have nine tenths of the day's mail to outsiders, so that the rest is left for others.
func (s *Service) countBatchMail(ctx context.Context, q *store.Queries, d *domain.Delivery) error {
	if s.OutsiderMailLimit == 0 || !isBatchQueue(d.QueueID) {
		return nil
	}
	sent, err := q.CountDaily(ctx, "batch mail", d.OrganizationID, domain.DateOf(s.Store.Clock.Now(), "UTC"), 1)
	if err != nil {
		return fmt.Errorf("count the mail of batches: %w", err)
	}
	if sent > s.OutsiderMailLimit-s.OutsiderMailLimit/10 {
		return ErrOutsiderLimit
	}
	return nil
}
