package files

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// sizeLimit is how large an upload may be.
type sizeLimit struct {
	// maxFileSize is the most generous of the organization's limits.
	maxFileSize int64
	// quotaLeft is what the user's other unused uploads leave.
	quotaLeft int64
	// storageLeft is what the operator's cap on the organization leaves.
	storageLeft int64
}

func (s *Service) loadSizeLimit(ctx context.Context, q *store.Queries, userID, uploadID domain.ID) (sizeLimit, error) {
	limits, err := widestLimits(ctx, q)
	if err != nil {
		return sizeLimit{}, err
	}
	unusedBytes, err := q.UnusedBytes(ctx, userID, uploadID, s.Store.Clock.Now().Add(-uploadLifetime))
	if err != nil {
		return sizeLimit{}, fmt.Errorf("sum unused uploads: %w", err)
	}
	left, err := storageLeft(ctx, q)
	if err != nil {
		return sizeLimit{}, err
	}
	quotaLeft := domain.MaxUnusedUploads - unusedBytes
	return sizeLimit{maxFileSize: limits.MaxBytes, quotaLeft: quotaLeft, storageLeft: left}, nil
}

// check returns the concrete type so that a caller can name the input at fault. Compare it with nil before returning
// it as an error.
func (l sizeLimit) check(size int64) *domain.Error {
	switch {
	case size > l.maxFileSize:
		return domain.TooLarge(l.maxFileSize)
	case size > l.quotaLeft:
		return domain.LimitExceeded.Errorf(
			"Your uploads that are not used yet would pass the limit of 2 GiB. Use them, or wait a day until they are swept.")
	case size > l.storageLeft:
		return domain.LimitExceeded.Errorf("The file does not fit into the storage that the organization has left. " +
			"An administrator can erase documents, or ask the operator for more.")
	default:
		return nil
	}
}

// widestLimits allow whatever any of the organization's limits does.
func widestLimits(ctx context.Context, q *store.Queries) (domain.FileLimits, error) {
	organization, err := q.Organization(ctx)
	if err != nil {
		return domain.FileLimits{}, fmt.Errorf("read organization: %w", err)
	}
	rules, err := q.AllRules(ctx)
	if err != nil {
		return domain.FileLimits{}, fmt.Errorf("read document type rules: %w", err)
	}

	widest := organization.EvidenceLimits
	for _, r := range rules {
		widest.MaxBytes = max(widest.MaxBytes, r.FileLimits.MaxBytes)
		widest.ContentTypes = append(widest.ContentTypes, r.FileLimits.ContentTypes...)
	}
	return widest, nil
}

// CheckLimits checks a claimed upload against limits. One whose type the organization takes nowhere is removed at once.
func (s *Service) CheckLimits(
	ctx context.Context, tx *store.Tx, f *domain.File, limits domain.FileLimits, isPersonal bool,
) error {
	if refusal := limits.Check(f); refusal != nil {
		// If the other limits cannot be read, the upload is left to the sweep.
		widest, err := widestLimits(ctx, tx.Org)
		if err == nil && !slices.Contains(widest.ContentTypes, f.ContentType) {
			tx.AfterRollback(func() { s.discardUpload(ctx, tx.Actor, f.ID) })
		}
		return refusal
	}

	if f.State != domain.FileStored {
		return uploadNotFound()
	}
	if isPersonal && !f.IsEncrypted {
		return domain.Invalid("uploadId",
			"A personal document takes only encrypted files. Upload it again with `encrypt: true`.")
	}
	return nil
}

// discardUpload releases a refused upload, unless it has been used meanwhile.
func (s *Service) discardUpload(ctx context.Context, v *domain.Viewer, uploadID domain.ID) {
	err := s.Store.WithTx(store.WithoutRecorder(ctx), v, func(tx *store.Tx) error {
		f, err := tx.Org.LockUpload(ctx, uploadID, v.UserID)
		if err != nil {
			return fmt.Errorf("lock upload: %w", err)
		}
		if f.UsedFor != nil {
			return nil
		}
		return s.Release(ctx, tx, f)
	})
	if err != nil {
		s.Logger.Warn("a refused upload waits for the sweep", "error", err)
	}
}
