package files

import (
	"context"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

var (
	checksumPattern = regexp.MustCompile(`^[0-9a-f]{64}$`)
	// takesFiles are the resources on which a mutation needs an upload.
	takesFiles = []string{domain.ResourceDocuments, domain.ResourcePublishing, domain.ResourcePersonal, domain.ResourceEvidence, domain.ResourceAdmin}
)

func mayUpload(v *domain.Viewer) error {
	if !slices.ContainsFunc(takesFiles, v.Edits) {
		return domain.Forbidden.Errorf("Uploading needs EDIT on a resource that takes files. Ask an administrator for it.")
	}
	return nil
}

func emptyFile() *domain.Error { return domain.InvalidInput.Errorf("The file is empty.") }

// CreateUpload starts an upload.
func (s *Service) CreateUpload(ctx context.Context, v *domain.Viewer, input domain.CreateUploadInput) (*domain.UploadPayload, error) {
	if err := errors.Join(mayUpload(v), domain.CheckText("fileName", input.FileName, domain.MaxName)); err != nil {
		return nil, err
	}
	checksum := strings.ToLower(optional.OrZero(input.Checksum))
	if input.Checksum != nil && !checksumPattern.MatchString(checksum) {
		return nil, domain.Invalid("checksum", "`checksum` must be a SHA-256 in hex: 64 characters.")
	}
	if optional.OrZero(input.Size) < 0 {
		return nil, domain.Invalid("size", "`size` is a number of bytes, and cannot be negative.")
	}
	if input.Size != nil && *input.Size == 0 {
		return nil, emptyFile().At("size")
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.UploadPayload, error) {
		now := tx.Now()
		upload := store.CreateUploadParams{
			ID: domain.NewID(now), Name: input.FileName, Size: optional.OrZero(input.Size), Checksum: checksum,
			IsEncrypted: input.Encrypt, UploadedBy: v.UserID, CreatedAt: now,
		}
		if err := tx.Org.LockUser(ctx, v.UserID); err != nil {
			return nil, err
		}
		room, err := s.roomFor(ctx, tx.Org, v.UserID, upload.ID)
		if err != nil {
			return nil, err
		}
		if err := room.check(max(upload.Size, 1)); err != nil {
			return nil, err.At("size")
		}
		link := s.Links.Make(v, UploadLink, upload.ID)
		return &domain.UploadPayload{UploadID: upload.ID, URL: link.URL, ExpiresIn: link.ExpiresIn}, tx.Org.CreateUpload(ctx, upload)
	})
}

// room is how large an upload may be: by the most generous of the organization's limits, and by what its user has left.
type room struct{ largest, left int64 }

func (s *Service) roomFor(ctx context.Context, q *store.Queries, userID, uploadID domain.ID) (room, error) {
	limits, err := allLimits(ctx, q)
	if err != nil {
		return room{}, err
	}
	used, err := q.UnusedBytes(ctx, userID, uploadID, s.Store.Clock.Now().Add(-uploadLifetime))
	return room{largest: limits.MaxBytes, left: domain.MaxUnusedUploads - used}, err
}

func (r room) check(size int64) *domain.Error {
	switch {
	case size > r.largest:
		return domain.TooLarge(r.largest)
	case size > r.left:
		return domain.LimitExceeded.Errorf("Your uploads that are not used yet would pass the limit of 2 GiB. Use them, or wait a day until they are swept.")
	default:
		return nil
	}
}

// allLimits admit what any of the organization's limits does.
func allLimits(ctx context.Context, q *store.Queries) (domain.FileLimits, error) {
	organization, err := q.Organization(ctx)
	if err != nil {
		return domain.FileLimits{}, err
	}
	all := organization.EvidenceLimits
	rules, err := q.AllRules(ctx)
	for _, r := range rules {
		all.MaxBytes, all.ContentTypes = max(all.MaxBytes, r.FileLimits.MaxBytes), append(all.ContentTypes, r.FileLimits.ContentTypes...)
	}
	return all, err
}

// Receive stores the bytes of an upload. length is what the sender announced, or negative. The same bytes may be sent
// again; others never replace them.
func (s *Service) Receive(ctx context.Context, v *domain.Viewer, uploadID domain.ID, body io.Reader, length int64) error {
	if err := mayUpload(v); err != nil {
		return err
	}
	q := s.Store.InOrganization(v.OrganizationID)
	f, err := q.File(ctx, uploadID)
	if err != nil {
		return store.IfNoRows(err, InvalidLink())
	}
	room, err := s.roomFor(ctx, q, v.UserID, uploadID)
	if err != nil {
		return err
	}
	if err := room.check(length); err != nil {
		return err
	}
	if f.State != domain.FileAwaited {
		sent := newInspector(body, room, "")
		if _, err := io.Copy(io.Discard, sent); err != nil {
			return err
		}
		return mustRepeat(f, sent.checksum())
	}
	if err := s.write(ctx, f, newInspector(body, room, f.Checksum)); err != nil {
		return err
	}
	return s.adopt(ctx, v, f)
}

func mustRepeat(stored *domain.File, checksum string) error {
	if stored.State != domain.FileStored || stored.Checksum != checksum {
		return domain.Conflict.Errorf("This upload has been sent already, and its bytes never change. Start a new one.")
	}
	return nil
}

// adopt makes the written object the upload's, unless another PUT got there first.
func (s *Service) adopt(ctx context.Context, v *domain.Viewer, f *domain.File) error {
	isAdopted := false
	err := s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		isAdopted = false
		if err := tx.Org.LockUser(ctx, v.UserID); err != nil {
			return err
		}
		current, err := tx.Org.LockUpload(ctx, f.ID, v.UserID)
		if err != nil {
			return store.IfNoRows(err, InvalidLink())
		}
		if current.State != domain.FileAwaited {
			return mustRepeat(current, f.Checksum)
		}
		room, err := s.roomFor(ctx, tx.Org, v.UserID, f.ID)
		if err != nil {
			return err
		}
		if err := room.check(f.Size); err != nil {
			return err
		}
		isAdopted = true
		return errors.Join(tx.Org.UpdateFile(ctx, f), tx.Org.UntrackLooseObject(ctx, *f.ObjectKey))
	})
	// A commit whose answer was lost may have happened, so that object is left to its note.
	if !isAdopted {
		s.removeSoon(ctx, f.OrganizationID, *f.ObjectKey)
	}
	return err
}
