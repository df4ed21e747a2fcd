package signing

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// maxSheetEntries bounds how long one sheet holds its document's lock.
const maxSheetEntries = 200

// RecordSheet is RecordPaper for everyone on one sheet, in one transaction and with one scan.
func (s *Service) RecordSheet(
	ctx context.Context, v *domain.Viewer, input domain.RecordPaperSheetInput,
) ([]*domain.Signature, error) {
	sheet, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*[]*domain.Signature, error) {
		if _, err := s.lockManaged(ctx, tx, input.VersionID, domain.ID{}); err != nil {
			return nil, err
		}
		if err := checkEntries(input.Entries); err != nil {
			return nil, err
		}

		var signatures []*domain.Signature
		scan := &paperScan{uploadID: input.UploadID, use: files.UseKey(files.UseAsScan, input.VersionID)}
		for _, entry := range input.Entries {
			signature, err := s.recordPaperIn(ctx, tx, scan, domain.RecordPaperSignatureInput{
				VersionID: input.VersionID,
				SignerID:  entry.SignerID,
				SignedOn:  input.SignedOn,
				UploadID:  input.UploadID,
				Values:    entry.Values,
				Votes:     entry.Votes,
			})
			if err != nil {
				return nil, blameSigner(ctx, tx, input.VersionID, entry.SignerID, err)
			}
			signatures = append(signatures, signature)
		}
		return &signatures, nil
	})
	if err != nil {
		return nil, err
	}
	return *sheet, nil
}

func checkEntries(entries []domain.PaperEntryInput) error {
	signerIDs := collect.Distinct(collect.Map(entries, func(e domain.PaperEntryInput) domain.ID { return e.SignerID }))
	switch {
	case len(entries) == 0:
		return domain.Invalid("entries", "A sheet needs at least one signer.")
	case len(entries) > maxSheetEntries:
		return domain.LimitExceeded.Errorf("A sheet can have at most %d signers.", maxSheetEntries).At("entries")
	case len(signerIDs) < len(entries):
		return domain.Invalid("entries", "A signer is on the sheet twice.")
	default:
		return nil
	}
}

// blameSigner puts a name before the refusal of one entry. It names only someone who is among the version's signers,
// whom a manager sees anyway.
func blameSigner(ctx context.Context, tx *store.Tx, versionID, signerID domain.ID, cause error) error {
	refusal, isRefusal := errors.AsType[*domain.Error](cause)
	if !isRefusal {
		return cause
	}
	isAboutScan := refusal.Field == "uploadId" && refusal.Code != domain.Conflict
	if isAboutScan {
		return cause
	}
	signer, err := collect.First(tx.Org.SignersOf(ctx, versionID, []domain.ID{signerID}))
	if err != nil {
		return fmt.Errorf("read signer: %w", err)
	}
	if signer == nil {
		return cause
	}
	user, err := tx.Org.User(ctx, "entries", signerID)
	if err != nil {
		return fmt.Errorf("read signer's name: %w", err)
	}
	return refusal.Code.Errorf("%s: %s", user.Name, refusal.Message).At("entries")
}
