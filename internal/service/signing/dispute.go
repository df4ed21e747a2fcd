package signing

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Dispute records the viewer's word that a signature in their name is not theirs. Disputing again changes nothing.
func (s *Service) Dispute(
	ctx context.Context, v *domain.Viewer, signatureID domain.ID, reason string,
) (*domain.Signature, error) {
	if err := domain.CheckText("reason", reason, domain.MaxDescription); err != nil {
		return nil, err
	}
	signature, err := collect.First(s.Authorizer.Signatures(ctx, v, signatureID))
	if err != nil {
		return nil, fmt.Errorf("read signature: %w", err)
	}
	if signature == nil {
		return nil, domain.Missing("signature")
	}
	if signature.SignerID != v.UserID {
		return nil, domain.Forbidden.Errorf("Only its signer can dispute a signature.")
	}
	if !CanSpeakAsSigner(v) {
		return nil,
			domain.Forbidden.Errorf("Someone else has held this link. Confirm a code sent to your own address first.")
	}
	isDisputable, err := s.IsDisputable(ctx, signature)
	if err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Signature, error) {
		vs, err := s.lock(ctx, tx, signature.VersionID, v.UserID)
		if err != nil {
			return nil, err
		}
		earlier, err := tx.Org.Disputes(ctx, []domain.ID{signatureID})
		if err != nil {
			return nil, fmt.Errorf("read dispute: %w", err)
		}
		if len(earlier) > 0 {
			return signature, nil
		}
		if !isDisputable {
			return nil, domain.Forbidden.Errorf("You gave this signature by a verified sign-in, so it cannot be disputed.")
		}
		if err := vs.dispute(ctx, signature, reason); err != nil {
			return nil, err
		}
		return signature, nil
	})
}

// CanSpeakAsSigner is false for a link that was handed out. Its maker must not take a signature back with it.
func CanSpeakAsSigner(v *domain.Viewer) bool {
	return v.Method != domain.BySigningLink && v.Method != domain.ByPresence
}

// IsDisputable says whether anyone but its signer may have given a signature.
func (s *Service) IsDisputable(ctx context.Context, signature *domain.Signature) (bool, error) {
	if signature.ProxyID != nil {
		return s.isProxyDisputable(ctx, signature)
	}
	isOwn := optional.OrZero(signature.Authentication).IsVerified() || signature.PasskeyID != nil
	if signature.Method != domain.InApp || !isOwn {
		return true, nil
	}
	if signature.AddressChangedAt == nil {
		return false, nil
	}

	// The address verified whoever read it. That may be someone else if it did not come from the signer, and was
	// either put in while the version was out for signing or has been taken off again.
	q := s.Store.InOrganization(signature.OrganizationID)
	mailbox := domain.Mailbox(optional.OrZero(signature.VerifiedEmail))
	signer, err := q.User(ctx, "", signature.SignerID)
	if err != nil {
		return false, fmt.Errorf("read signer: %w", err)
	}
	var since time.Time
	if mailbox == optional.OrZero(signer.Mailbox) {
		version, err := q.VersionRow(ctx, signature.VersionID)
		if err != nil {
			return false, fmt.Errorf("read version: %w", err)
		}
		since = *version.IssuedAt
	}
	isTrusted, err := q.IsTrustedAddress(ctx, signer.ID, mailbox, since)
	if err != nil {
		return false, fmt.Errorf("check changes of address: %w", err)
	}
	return !isTrusted, nil
}

// isProxyDisputable says whether anyone but the signer may have appointed the holder, or have acted as that holder.
func (s *Service) isProxyDisputable(ctx context.Context, signature *domain.Signature) (bool, error) {
	if !optional.OrZero(signature.Authentication).IsVerified() || signature.AddressChangedAt != nil {
		return true, nil
	}
	q := s.Store.InOrganization(signature.OrganizationID)
	proxy, err := collect.First(q.Proxies(ctx, []domain.ID{*signature.ProxyID}))
	if err != nil {
		return false, fmt.Errorf("read proxy: %w", err)
	}

	isVerified, err := wasAppointedVerified(ctx, q, cmp.Or(proxy, &domain.Proxy{}), time.Time{})
	if err != nil {
		return false, fmt.Errorf("check appointment: %w", err)
	}
	return !isVerified, nil
}

func (vs *versionState) dispute(ctx context.Context, signature *domain.Signature, reason string) error {
	now := vs.tx.Now()
	row := store.CreateDisputeParams{
		SignatureID:     signature.ID,
		DocumentID:      signature.DocumentID,
		VersionID:       signature.VersionID,
		SignerID:        signature.SignerID,
		DisputedAt:      now,
		EventID:         domain.NewID(now),
		WithdrawsBallot: vs.isVote() && vs.checkOpen() == nil && vs.checkVoteIsOpen() == nil,
	}
	if !vs.Version.Document.Status.IsErased() {
		row.Reason = &reason
	}
	if err := vs.tx.Org.CreateDispute(ctx, row); err != nil {
		return fmt.Errorf("store dispute: %w", err)
	}
	vs.isBySigner = true
	vs.addEvent(eventlog.Entry{
		Type:     domain.SignatureDisputed,
		Leaf:     &eventlog.Leaf{EventID: row.EventID, OccurredAt: now},
		Concerns: &signature.SignerID,
		Data:     domain.EventData{UserID: &signature.SignerID, SignatureID: &signature.ID},
	})

	if row.WithdrawsBallot {
		if err := vs.withdrawBallot(ctx, signature); err != nil {
			return err
		}
	}
	if vs.Request != nil && !vs.isVote() && vs.Version.SigningStatus == domain.PendingSigning {
		if err := vs.withdrawSignature(ctx); err != nil {
			return err
		}
	}
	return vs.save(ctx)
}

// withdrawSignature counts the signer as declined, unless the request has closed and so has its outcome.
func (vs *versionState) withdrawSignature(ctx context.Context) error {
	isOpen, err := vs.isOpen(ctx)
	if err != nil {
		return err
	}
	if !isOpen {
		return nil
	}
	if err := vs.markDeclined(ctx, nil); err != nil {
		return err
	}
	if vs.countsByUnit() {
		if err := vs.tx.Org.WithdrawFromUnits(ctx, vs.Signer.UserID, vs.Version.ID); err != nil {
			return fmt.Errorf("withdraw signature from units: %w", err)
		}
	}
	return vs.recountAndAdvance(ctx)
}

// earlierSignatures reads those of a signer who is about to sign. Each was disputed, or was a ballot for other units.
func (vs *versionState) earlierSignatures(ctx context.Context) ([]*domain.Signature, error) {
	if vs.Signer == nil || vs.Signer.State == domain.SignerPending {
		return nil, nil
	}
	signatures, err := vs.tx.Org.SignaturesOf(ctx, []domain.ID{vs.Version.ID}, []domain.ID{vs.Signer.UserID})
	if err != nil {
		return nil, fmt.Errorf("read earlier signatures: %w", err)
	}
	return signatures, nil
}

// Disputes reads the disputes of signatures, as far as the viewer may see those.
func (s *Service) Disputes(ctx context.Context, v *domain.Viewer, signatureIDs []domain.ID) ([]*domain.Dispute, error) {
	return s.Store.AsViewer(v).Disputes(ctx, signatureIDs)
}
