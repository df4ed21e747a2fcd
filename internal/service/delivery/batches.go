package delivery

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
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
	b, err := largeBatchOf(ctx, q, *e.DocumentID)
	if b == nil {
		return mailQueue, err
	}
	return batchQueue(b.ID), nil
}

// largeBatchOf is nil for a document of no batch, of a small one, or of a public link.
func largeBatchOf(ctx context.Context, q *store.Queries, documentID domain.ID) (*domain.Batch, error) {
	sent, err := store.NilIfNoRows(q.SentBatchOf(ctx, documentID))
	if err != nil {
		return nil, fmt.Errorf("look for the document's batch: %w", err)
	}
	if sent == nil || sent.Total <= domain.SmallBatch {
		return nil, nil //nolint:nilnil // Most documents have none.
	}
	return collect.First(q.Batches(ctx, []domain.ID{sent.ID}))
}

// completionRecipients spares the sender of a large batch a mail for each copy that they have not signed themselves.
func completionRecipients(ctx context.Context, q *store.Queries, e *domain.Event) ([]domain.ID, error) {
	participants, err := q.Participants(ctx, *e.VersionID)
	if err != nil {
		return nil, fmt.Errorf("list participants: %w", err)
	}
	b, err := largeBatchOf(ctx, q, *e.DocumentID)
	if b == nil {
		return participants, err
	}

	asSigner, err := q.SignersOf(ctx, *e.VersionID, []domain.ID{b.SentBy})
	if err != nil {
		return nil, fmt.Errorf("look for the sender among the signers: %w", err)
	}
	isSpared := func(id domain.ID) bool { return id == b.SentBy && len(asSigner) == 0 }
	return slices.DeleteFunc(participants, isSpared), nil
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
