package signing

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// RecordPaper enters a signature that was made on paper. If the signer has signed already, it gives that signature.
func (s *Service) RecordPaper(
	ctx context.Context, v *domain.Viewer, input domain.RecordPaperSignatureInput,
) (*domain.Signature, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Signature, error) {
		scan := &paperScan{uploadID: input.UploadID, use: files.UseKey(files.UseAsScan, input.VersionID, input.SignerID)}
		return s.recordPaperIn(ctx, tx, scan, input)
	})
}

// paperScan is the scan of one paper, which may carry several signatures.
type paperScan struct {
	// uploadID is nil if there is no scan.
	uploadID *domain.ID
	use      string
	// attached is set once the first signature has made the upload a file of the document.
	attached *domain.File
}

func (s *Service) recordPaperIn(
	ctx context.Context, tx *store.Tx, scan *paperScan, input domain.RecordPaperSignatureInput,
) (*domain.Signature, error) {
	vs, err := s.lockManaged(ctx, tx, input.VersionID, input.SignerID)
	if err != nil {
		return nil, err
	}
	if input.SignerID != tx.Actor.UserID {
		if err := tx.Actor.RequireEdit(domain.ResourcePublishing); err != nil {
			return nil, err
		}
	}
	hasFinished, err := vs.hasFinished(ctx)
	if err != nil {
		return nil, err
	}
	if hasFinished {
		return vs.storedSignature(ctx)
	}
	return vs.recordPaper(ctx, scan, input)
}

func (vs *versionState) recordPaper(
	ctx context.Context, paper *paperScan, input domain.RecordPaperSignatureInput,
) (*domain.Signature, error) {
	signature, err := vs.newPaperSignature(ctx, input)
	if err != nil {
		return nil, err
	}
	statement, err := vs.checkValues(ctx, input.Values, true, rand.Text())
	if err != nil {
		return nil, err
	}
	scan := &domain.File{}
	if paper.uploadID != nil {
		scan, err = vs.claimScan(ctx, paper)
		if err != nil {
			return nil, err
		}
		signature.ScanFileID = &scan.ID
	}
	with, err := vs.checkBallot(ctx, input.SignerID, input.UnitID, input.Votes)
	if err != nil {
		return nil, err
	}

	// Whoever enters paper is often on it, and on a personal document is often its only signer.
	vs.isBySigner = true
	with.scanChecksum = scan.Checksum
	with.statement = statement
	if err := vs.addSignature(ctx, signature, with); err != nil {
		return nil, err
	}
	if paper.uploadID != nil && paper.attached == nil {
		if err := vs.service.Files.Attach(ctx, vs.tx, scan, vs.Version.Document, signature.ID); err != nil {
			return nil, fmt.Errorf("attach scan: %w", err)
		}
		paper.attached = scan
	}
	if err := vs.save(ctx); err != nil {
		return nil, err
	}
	return signature, nil
}

func (vs *versionState) claimScan(ctx context.Context, paper *paperScan) (*domain.File, error) {
	if paper.attached != nil {
		return paper.attached, nil
	}
	scan, err := vs.service.Files.Claim(ctx, vs.tx, *paper.uploadID, paper.use)
	if err != nil {
		return nil, err
	}
	if scan.ResultID != nil {
		return nil, domain.Conflict.
			Errorf("This scan has been entered already, and the signer is not on that entry or has disputed it.").
			At("uploadId")
	}
	if err := vs.service.Files.CheckLimits(ctx, vs.tx, scan, domain.ScanLimits, vs.Version.IsPersonal); err != nil {
		return nil, err
	}
	return scan, nil
}

// newPaperSignature checks the entry, and gives what is known of the signature so far.
func (vs *versionState) newPaperSignature(
	ctx context.Context, input domain.RecordPaperSignatureInput,
) (*domain.Signature, error) {
	if err := vs.checkOpen(); err != nil {
		return nil, err
	}
	if err := domain.CheckLength("consentText", input.ConsentText, domain.MaxConsentText); err != nil {
		return nil, err
	}
	signer, err := vs.tx.Org.User(ctx, "signerId", input.SignerID)
	if err != nil {
		return nil, fmt.Errorf("read signer: %w", err)
	}
	if err := vs.checkPaper(ctx, signer, input); err != nil {
		return nil, err
	}

	consentText := optional.OrZero(input.ConsentText)
	if input.ConsentText == nil && vs.Request != nil {
		consentText = vs.Request.ConsentText
	}
	signature := &domain.Signature{
		SignerID:       signer.ID,
		SignerName:     signer.Name,
		Method:         domain.ManualPaper,
		SignedOn:       &input.SignedOn,
		RecordedBy:     &vs.tx.Actor.UserID,
		RecordedByName: &vs.tx.Actor.Name,
		ConsentText:    consentText,
	}
	if signer.HasChangedAddress {
		if err := vs.addAddressChange(ctx, signature); err != nil {
			return nil, err
		}
	}
	return signature, nil
}

func (vs *versionState) checkPaper(
	ctx context.Context, signer *domain.User, input domain.RecordPaperSignatureInput,
) error {
	if err := vs.checkNeedsNoPasskey(); err != nil {
		return err
	}
	if input.SignedOn > vs.today() {
		return domain.Invalid("signedOn", "`signedOn` must not be in the future.")
	}
	if err := signer.CheckIsPerson("signerId"); err != nil {
		return err
	}
	if err := vs.whyExcluded(ctx, signer.ID); err != nil {
		return err
	}
	if vs.Request != nil {
		if err := vs.checkSignerIsDue(input.SignedOn); err != nil {
			return err
		}
	}
	// Someone who is not active would be neither told of it nor able to dispute it.
	if !signer.IsActive {
		return domain.Invalid("signerId", "The signer is not active.")
	}
	if vs.Request == nil {
		return nil
	}

	if vs.Request.RequireVerifiedIdentity && input.UploadID == nil {
		return domain.Conflict.Errorf("This request needs a verified identity, so paper needs its scan.").At("uploadId")
	}
	if vs.Signer.State == domain.SignerDeclined {
		return vs.checkPaperAfterRefusal(ctx, input)
	}
	return nil
}

// checkPaperAfterRefusal lets paper override a refusal only with a scan that is no older.
func (vs *versionState) checkPaperAfterRefusal(ctx context.Context, input domain.RecordPaperSignatureInput) error {
	signer, err := collect.First(vs.tx.Org.SignersOf(ctx, vs.Version.ID, []domain.ID{input.SignerID}))
	if err != nil {
		return fmt.Errorf("read refusal: %w", err)
	}
	// A node of release 1 that still runs during an upgrade notes no time.
	declinedAt := cmp.Or(signer.DeclinedAt, &vs.Request.RequestedAt)
	declinedOn := vs.tx.Actor.Today(*declinedAt)

	if input.UploadID == nil {
		return domain.Conflict.Errorf("The signer declined on %s, so paper needs its scan.", declinedOn).At("uploadId")
	}
	if input.SignedOn < declinedOn {
		return domain.Conflict.
			Errorf("The signer declined on %s, so paper from an earlier day does not count.", declinedOn).
			At("signedOn")
	}
	return nil
}
