package templates

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// ErasedProblem is why a line of a batch has no copy, once its person is gone.
const ErasedProblem = "Someone on this line has been erased."

// DropCopiesFor drops the waiting copies that name a user, by id or by one of the addresses that are theirs alone.
// Those would make an erased outsider anew. The caller holds the lock on people, so no copy is being made.
func (s *Service) DropCopiesFor(ctx context.Context, tx *store.Tx, u *domain.User, addresses []string) error {
	ids, err := tx.Org.RunningBatchIDs(ctx)
	if err != nil {
		return fmt.Errorf("list running batches: %w", err)
	}

	namesUser := func(signer domain.SignersInput) bool {
		if signer.Outsider == nil || signer.Outsider.Email == nil {
			return u.ID.Is(signer.UserID)
		}
		mailbox := domain.Mailbox(domain.VisibleEmail(*signer.Outsider.Email))
		hasName := fulltext.Fold(strings.TrimSpace(signer.Outsider.Name)) == u.SortName
		return slices.Contains(addresses, mailbox) || (hasName && mailbox == optional.OrZero(u.Mailbox))
	}
	for _, id := range ids {
		if err := s.dropCopies(ctx, tx, id, namesUser); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) dropCopies(
	ctx context.Context, tx *store.Tx, batchID domain.ID, isDropped func(domain.SignersInput) bool,
) error {
	b, err := tx.Org.LockBatch(ctx, batchID)
	if err != nil {
		return fmt.Errorf("lock batch: %w", err)
	}
	if b.IsFinished() {
		return nil
	}
	key, err := s.keyOf(b)
	if err != nil {
		return err
	}
	waiting, err := tx.Org.WaitingCopies(ctx, b.ID, 0, b.Total)
	if err != nil {
		return fmt.Errorf("read waiting copies: %w", err)
	}

	for _, row := range waiting {
		// A row that does not open names nobody, and is refused when its turn comes.
		p, err := openCopy(key, b.ID, row)
		if err != nil || !slices.ContainsFunc(p.Signers, isDropped) {
			continue
		}
		if err := tx.Org.DropWaitingCopies(ctx, b.ID, row.Line, row.Line); err != nil {
			return fmt.Errorf("drop waiting copy: %w", err)
		}
		if err := tx.Org.AddBatchProblem(ctx, b.ID, row.Line, ErasedProblem); err != nil {
			return fmt.Errorf("note a problem: %w", err)
		}
		b.Failed++
	}
	if err := tx.Org.CountInBatch(ctx, b.ID, b.Total, b.Created, b.Failed); err != nil {
		return fmt.Errorf("count copies: %w", err)
	}
	return nil
}
