package signing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Decline records that the viewer will not sign. They still may, later.
func (s *Service) Decline(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, reason *string,
) (*domain.Version, error) {
	if err := domain.CheckLength("reason", reason, domain.MaxDescription); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		vs, err := s.lock(ctx, tx, versionID, v.UserID)
		if err != nil {
			return nil, err
		}
		if err := vs.checkMayDecline(ctx); err != nil {
			return nil, err
		}
		vs.isBySigner = true
		if err := vs.decline(ctx, reason); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, versionID, domain.ActionView)
	})
}

func (vs *versionState) checkMayDecline(ctx context.Context) error {
	if err := vs.requireSignerRights(ctx); err != nil {
		return err
	}
	if err := vs.checkOpen(); err != nil {
		return err
	}
	if err := vs.checkSignerIsDue(vs.today()); err != nil {
		return err
	}
	if vs.hasSigned() {
		return domain.InvalidTransition.Errorf("You have signed this version, and a signature cannot be taken back.")
	}
	return nil
}

// decline changes only the reason and the time of someone who has declined already.
func (vs *versionState) decline(ctx context.Context, reason *string) error {
	signer := vs.Signer
	if err := vs.markDeclined(ctx, reason); err != nil {
		return err
	}
	if signer.State == domain.SignerDeclined {
		return nil
	}
	vs.addEvent(eventlog.Entry{
		Type:     domain.SignatureDeclined,
		Concerns: &signer.UserID,
		Data:     domain.EventData{UserID: &signer.UserID},
	})
	if err := vs.recountAndAdvance(ctx); err != nil {
		return err
	}
	return vs.save(ctx)
}

func (vs *versionState) markDeclined(ctx context.Context, reason *string) error {
	var tokenIssuedBy *domain.ID
	if vs.tx.Actor != nil {
		tokenIssuedBy = vs.tx.Actor.IssuedBy
	}
	err := vs.tx.Org.MarkSignerDeclined(ctx, reason, vs.tx.Now(), tokenIssuedBy, vs.Version.ID, vs.Signer.UserID)
	if err != nil {
		return fmt.Errorf("mark signer as declined: %w", err)
	}
	return nil
}
