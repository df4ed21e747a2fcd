package files

import (
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

var checksumPattern = regexp.MustCompile(`^[0-9a-f]{64}$`)

// uploadResources are the resources on which a mutation needs an upload.
var uploadResources = []string{
	domain.ResourceDocuments,
	domain.ResourcePublishing,
	domain.ResourcePersonal,
	domain.ResourceEvidence,
	domain.ResourceAdmin,
}

func checkCanUpload(v *domain.Viewer) error {
	if !slices.ContainsFunc(uploadResources, v.Edits) {
		return domain.Forbidden.Errorf("Uploading needs EDIT on a resource that takes files. Ask an administrator for it.")
	}
	return nil
}

func emptyFile() *domain.Error { return domain.InvalidInput.Errorf("The file is empty.") }

// CreateUpload starts an upload.
func (s *Service) CreateUpload(
	ctx context.Context, v *domain.Viewer, input domain.CreateUploadInput,
) (*domain.UploadPayload, error) {
	if err := checkCanUpload(v); err != nil {
		return nil, err
	}
	if err := checkUploadInput(input); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.UploadPayload, error) {
		now := tx.Now()
		upload := store.CreateUploadParams{
			ID:          domain.NewID(now),
			Name:        input.FileName,
			Size:        optional.OrZero(input.Size),
			Checksum:    strings.ToLower(optional.OrZero(input.Checksum)),
			IsEncrypted: input.Encrypt,
			UploadedBy:  v.UserID,
			CreatedAt:   now,
		}

		if err := tx.Org.LockUser(ctx, v.UserID); err != nil {
			return nil, fmt.Errorf("lock user: %w", err)
		}
		limit, err := s.loadSizeLimit(ctx, tx.Org, v.UserID, upload.ID)
		if err != nil {
			return nil, err
		}
		// A file of unknown size has at least one byte.
		if refusal := limit.check(max(upload.Size, 1)); refusal != nil {
			return nil, refusal.At("size")
		}

		if err := tx.Org.CreateUpload(ctx, upload); err != nil {
			return nil, fmt.Errorf("create upload: %w", err)
		}
		link := s.Links.Make(v, UploadLink, upload.ID)
		pdfURL := s.Links.Make(v, UploadAsPDFLink, upload.ID).URL
		return &domain.UploadPayload{UploadID: upload.ID, URL: link.URL, PDFURL: pdfURL, ExpiresIn: link.ExpiresIn}, nil
	})
}

func checkUploadInput(input domain.CreateUploadInput) error {
	errs := []error{domain.CheckText("fileName", input.FileName, domain.MaxName)}
	if input.Checksum != nil && !checksumPattern.MatchString(strings.ToLower(*input.Checksum)) {
		errs = append(errs, domain.Invalid("checksum", "`checksum` must be a SHA-256 in hex: 64 characters."))
	}
	if input.Size != nil && *input.Size < 0 {
		errs = append(errs, domain.Invalid("size", "`size` is a number of bytes, and cannot be negative."))
	}
	if input.Size != nil && *input.Size == 0 {
		errs = append(errs, emptyFile().At("size"))
	}
	return errors.Join(errs...)
}

// Receive stores the bytes of an upload. length is what the sender announced, or negative. The same bytes may be sent
// again; others never replace them.
func (s *Service) Receive(
	ctx context.Context, v *domain.Viewer, uploadID domain.ID, body io.Reader, length int64,
) error {
	if err := checkCanUpload(v); err != nil {
		return err
	}

	q := s.Store.InOrganization(v.OrganizationID)
	f, err := q.File(ctx, uploadID)
	if store.IsNoRows(err) {
		return InvalidLink()
	}
	if err != nil {
		return fmt.Errorf("read upload: %w", err)
	}

	limit, err := s.loadSizeLimit(ctx, q, v.UserID, uploadID)
	if err != nil {
		return err
	}
	if f.State != domain.FileAwaited {
		limit.storageLeft = noCap // Bytes that are sent again are not stored again.
	}
	if refusal := limit.check(length); refusal != nil {
		return refusal
	}

	if f.State != domain.FileAwaited {
		resent := newUploadReader(body, limit, "")
		if _, err := io.Copy(io.Discard, resent); err != nil {
			return err // It is the reader's refusal.
		}
		return checkSameBytes(f, resent.checksum())
	}

	if err := s.writeContent(ctx, f, newUploadReader(body, limit, f.Checksum)); err != nil {
		return err
	}
	return s.commitUpload(ctx, v, f)
}

// checkSameBytes allows a second PUT only if it repeats what is stored.
func checkSameBytes(stored *domain.File, checksum string) error {
	if stored.State != domain.FileStored || stored.Checksum != checksum {
		return domain.Conflict.Errorf("This upload has been sent already, and its bytes never change. Start a new one.")
	}
	return nil
}

// commitUpload makes the written object the upload's, unless another PUT got there first.
func (s *Service) commitUpload(ctx context.Context, v *domain.Viewer, f *domain.File) error {
	isSaved := false
	err := s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		isSaved = false // This may be a retry after a deadlock.

		if err := tx.Org.LockUser(ctx, v.UserID); err != nil {
			return fmt.Errorf("lock user: %w", err)
		}
		current, err := tx.Org.LockUpload(ctx, f.ID, v.UserID)
		if store.IsNoRows(err) {
			return InvalidLink()
		}
		if err != nil {
			return fmt.Errorf("lock upload: %w", err)
		}
		if current.State != domain.FileAwaited {
			return checkSameBytes(current, f.Checksum)
		}

		if err := lockStorage(ctx, tx); err != nil {
			return err
		}
		limit, err := s.loadSizeLimit(ctx, tx.Org, v.UserID, f.ID)
		if err != nil {
			return err
		}
		if refusal := limit.check(f.Size); refusal != nil {
			return refusal
		}

		isSaved = true
		return saveWithObject(ctx, tx, f, *f.ObjectKey)
	})
	// A commit whose answer was lost may have happened, so that object is left to the sweep.
	if !isSaved {
		s.tryRemoveObjects(ctx, f.OrganizationID, *f.ObjectKey)
	}
	return err
}
