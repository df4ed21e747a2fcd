package signing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// maxCopyRecipients bounds `copyTo`.
const maxCopyRecipients = 20

// newInvitation checks how a request is to be sent.
func checkCopyTo(addresses []string, isPersonal bool) error {
	if len(addresses) > maxCopyRecipients {
		return domain.LimitExceeded.Errorf("`copyTo` can have at most %d addresses.", maxCopyRecipients).At("copyTo")
	}
	if len(addresses) > 0 && isPersonal {
		return domain.Invalid("copyTo", "A personal document is never mailed, since erasing could not reach the mail.")
	}
	for _, address := range addresses {
		if domain.CleanEmail("copyTo", &address) != nil {
			return domain.Invalid("copyTo", "Each of `copyTo` must be one address, such as ana@example.com.")
		}
	}
	return nil
}

// newInvitation takes an input that has passed CheckTerms.
func newInvitation(input domain.RequestSignaturesInput) *domain.Invitation {
	invitation := &domain.Invitation{Notify: input.Notify}
	if !domain.IsBlank(optional.OrZero(input.Message)) {
		invitation.Message = input.Message
	}
	for _, address := range input.CopyTo {
		_ = domain.CleanEmail("copyTo", &address) // It has passed this before.
		invitation.CopyTo = append(invitation.CopyTo, domain.Mailbox(address))
	}
	invitation.CopyTo = collect.Distinct(invitation.CopyTo)
	return invitation
}

// saveInvitation stores nothing for the default one.
func (vs *versionState) saveInvitation(ctx context.Context, i *domain.Invitation) error {
	if i.Notify && i.Message == nil && !i.HasCopyRecipients() {
		return nil
	}
	v := vs.Version
	if err := vs.tx.Org.CreateInvitation(ctx, v.ID, v.DocumentID, i.Message, i.CopyTo, i.Notify); err != nil {
		return fmt.Errorf("save invitation: %w", err)
	}
	return nil
}

// Invitations reads those of requests that the viewer sees. A request that has none has the default one.
func (s *Service) Invitations(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) ([]*domain.Invitation, error) {
	return s.Store.AsViewer(v).Invitations(ctx, versionIDs)
}

// MarkOpened notes that the viewer has a version on screen, if they are asked to sign it and had not before.
func (s *Service) MarkOpened(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*domain.Version, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		version, err := s.Authorizer.Version(ctx, tx, versionID, domain.ActionView)
		if err != nil {
			return nil, err
		}
		signer, err := collect.First(tx.Org.SignersOf(ctx, versionID, []domain.ID{v.UserID}))
		if err != nil {
			return nil, fmt.Errorf("read signer: %w", err)
		}
		// A time after the signature would read as if they had signed unseen.
		if signer == nil || !signer.IsReader || signer.State == domain.SignerSigned {
			return version, nil
		}

		_, err = tx.Org.MarkOpened(ctx, versionID, v.UserID, tx.Now())
		if store.IsNoRows(err) {
			return version, nil
		}
		if err != nil {
			return nil, fmt.Errorf("mark as opened: %w", err)
		}
		return version, s.Log.Record(ctx, tx, eventlog.Entry{
			Type:      domain.SigningOpened,
			Document:  version.Document,
			VersionID: &versionID,
			Concerns:  &v.UserID,
			Data:      domain.EventData{UserID: &v.UserID, Method: string(v.Method)},
		})
	})
}

// Trails reads when signers whom the viewer has been given were mailed, and opened the version.
func (s *Service) Trails(ctx context.Context, v *domain.Viewer, keys []SignerKey) ([]*domain.SignerTrail, error) {
	versionIDs, userIDs := SplitKeys(keys)
	return s.Store.AsViewer(v).SignerTrails(ctx, versionIDs, userIDs)
}
