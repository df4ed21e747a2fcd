package signing

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// RecordPaper enters a signature that was made on paper. If the signer has signed already, it gives that signature.
func (s *Service) RecordPaper(ctx context.Context, v *domain.Viewer, input domain.RecordPaperSignatureInput) (*domain.Signature, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Signature, error) {
		sh, err := s.lockManaged(ctx, tx, input.VersionID, input.SignerID)
		if err != nil {
			return nil, err
		}
		if input.SignerID != v.UserID {
			if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
				return nil, err
			}
		}
		if sh.hasSigned() {
			return tx.Org.SignatureOf(ctx, input.VersionID, input.SignerID)
		}
		signature, err := sh.describePaper(ctx, input)
		if err != nil {
			return nil, err
		}
		scan := &domain.File{}
		if input.UploadID != nil {
			if scan, err = s.Files.Claim(ctx, tx, *input.UploadID, files.UseKey(files.UseAsScan, input.VersionID, input.SignerID)); err != nil {
				return nil, err
			}
			if err := s.Files.CheckLimits(ctx, tx, scan, domain.ScanLimits, sh.Version.IsPersonal); err != nil {
				return nil, err
			}
			signature.ScanFileID = &scan.ID
		}
		// Whoever enters paper is often on it, and on a personal document is often its only signer.
		sh.isBySigner = true
		if err := sh.take(ctx, signature, input.UnitID, scan.Checksum); err != nil {
			return nil, err
		}
		if input.UploadID != nil {
			err = s.Files.Attach(ctx, tx, scan, sh.Version.Document, signature.ID)
		}
		return signature, errors.Join(err, sh.save(ctx))
	})
}

func (sh *versionState) describePaper(ctx context.Context, input domain.RecordPaperSignatureInput) (*domain.Signature, error) {
	if err := errors.Join(sh.mustBeOpen(), domain.CheckLength("consentText", input.ConsentText, domain.MaxConsentText)); err != nil {
		return nil, err
	}
	signer, err := sh.tx.Org.User(ctx, "signerId", input.SignerID)
	if err != nil {
		return nil, err
	}
	if input.SignedOn > sh.today() {
		return nil, domain.Invalid("signedOn", "`signedOn` must not be in the future.")
	}
	consentText := optional.OrZero(input.ConsentText)
	if sh.Request != nil {
		if err := sh.mustBeSignersTurn(input.SignedOn); err != nil {
			return nil, err
		}
		if input.ConsentText == nil {
			consentText = sh.Request.ConsentText
		}
	} else if !signer.IsActive {
		return nil, domain.Invalid("signerId", "The signer is not active.")
	}
	return &domain.Signature{
		SignerID: signer.ID, SignerName: signer.Name, Method: domain.ManualPaper, SignedOn: &input.SignedOn,
		RecordedBy: &sh.tx.Actor.UserID, ConsentText: consentText,
	}, nil
}
