package documents

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Transfer hands the creator's rights on a GENERAL document to another user. The record still says who created it.
func (s *Service) Transfer(ctx context.Context, v *domain.Viewer, id, userID domain.ID) (*domain.Document, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Document, error) {
		d, err := s.lockToManage(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if err := checkTransfer(ctx, tx, d, userID); err != nil {
			return nil, err
		}
		if d.OwnerID() == userID {
			return d, nil
		}

		d.TransferredTo = &userID
		if err := s.saveDocument(ctx, tx, d, domain.DocumentTransferred, domain.EventData{UserID: &userID}); err != nil {
			return nil, err
		}
		return s.afterTransfer(ctx, tx, d)
	})
}

func checkTransfer(ctx context.Context, tx *store.Tx, d *domain.Document, userID domain.ID) error {
	if d.IsPersonal {
		return domain.Invalid("id", "A personal document stays with its subject, and cannot be handed on.")
	}
	user, err := tx.Org.User(ctx, "userId", userID)
	if err != nil {
		return fmt.Errorf("read user: %w", err)
	}
	if !user.IsActive {
		return domain.Invalid("userId", "The user is not active.")
	}
	return user.CheckIsMember("userId")
}

// afterTransfer reads the document again. An actor who has just lost sight of it gets its record one last time.
func (s *Service) afterTransfer(ctx context.Context, tx *store.Tx, d *domain.Document) (*domain.Document, error) {
	fresh, err := s.Authorizer.Document(ctx, tx, d.ID, domain.ActionView)
	if domain.CodeOf(err) != domain.NotFound {
		return fresh, err
	}
	d.Rights = domain.Rights{}
	d.CurrentVersion = nil
	d.CurrentVersionID = nil
	return d, nil
}
