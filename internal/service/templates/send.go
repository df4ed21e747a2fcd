package templates

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// insertSize is how many waiting copies one statement stores.
const insertSize = 500

// Send checks every copy and, unless one has a problem, stores them as a batch. Only that uses a spreadsheet up, whose
// bytes are then removed, and repeating the call with it gives the same batch.
func (s *Service) Send(
	ctx context.Context, v *domain.Viewer, in domain.SendTemplateInput,
) (*domain.SendTemplatePayload, error) {
	t, err := s.read(ctx, v, in.TemplateID)
	if err != nil {
		return nil, err
	}
	if err := s.checkSending(ctx, v, t, in); err != nil {
		return nil, err
	}

	c := newCheck(v, t, in)
	if in.UploadID != nil {
		upload, err := s.Files.Peek(ctx, v, *in.UploadID, useAsSheet(t.ID))
		if err != nil {
			return nil, err
		}
		if upload.ResultID != nil {
			return s.sentBefore(ctx, v, *upload.ResultID, in.DryRun)
		}
		if err := c.addSheet(ctx, s.Files, upload); err != nil {
			return nil, err
		}
	}
	if err := c.run(ctx, s.Store.InOrganization(v.OrganizationID), v.Today(s.Store.Clock.Now())); err != nil {
		return nil, err
	}

	payload := c.payload()
	if in.DryRun || len(payload.Problems) > 0 {
		return payload, nil
	}
	b, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Batch, error) {
		return s.accept(ctx, tx, t, in, c.copies)
	})
	if err != nil {
		return nil, err
	}
	payload.Batch = s.start(ctx, b)
	return payload, nil
}

func useAsSheet(templateID domain.ID) string { return files.UseKey(files.UseAsCopies, templateID) }

// checkSending checks what is the same for all copies.
func (s *Service) checkSending(
	ctx context.Context, v *domain.Viewer, t *domain.Template, in domain.SendTemplateInput,
) error {
	if err := checkCanMakeCopies(v, t); err != nil {
		return err
	}
	switch {
	case (in.Copies == nil) == (in.UploadID == nil):
		return domain.Invalid("copies", "Give exactly one of `copies` and `uploadId`.")
	case in.UploadID == nil && len(in.Copies) == 0:
		return domain.Invalid("copies", "`copies` needs at least one.")
	case len(in.Copies) > domain.MaxCopies:
		return domain.LimitExceeded.Errorf("One call can send at most %d copies.", domain.MaxCopies).At("copies")
	case in.UnitID != nil && !t.DocumentType.IsPersonal():
		return domain.Invalid("unitId", "A GENERAL document belongs to no unit.")
	}

	err := errors.Join(
		domain.CheckLength("message", in.Message, domain.MaxDescription),
		signing.CheckNewDeadline(in.Deadline, v.Today(s.Store.Clock.Now())),
	)
	if err != nil {
		return err
	}
	return s.checkFile(ctx, v, t.DocumentType, t.FileID)
}

func checkCanMakeCopies(v *domain.Viewer, t *domain.Template) error {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return err
	}
	if err := documents.CheckCanCreate(v, t.DocumentType); err != nil {
		return err
	}
	return v.RequireEdit(domain.ResourceSignatures)
}

func (s *Service) sentBefore(
	ctx context.Context, v *domain.Viewer, batchID domain.ID, isDryRun bool,
) (*domain.SendTemplatePayload, error) {
	if isDryRun {
		return nil, domain.Conflict.Errorf("This spreadsheet has been sent already. Upload it again.").At("uploadId")
	}
	b, err := s.Batch(ctx, v, batchID)
	if err != nil {
		return nil, err
	}
	return &domain.SendTemplatePayload{Batch: b, Count: optional.OrZero(b).Total}, nil
}

// accept stores a batch with its copies. From its commit on, they will be made whatever becomes of this node.
func (s *Service) accept(
	ctx context.Context, tx *store.Tx, t *domain.Template, in domain.SendTemplateInput, planned []*plannedCopy,
) (*domain.Batch, error) {
	if _, err := lockUnchanged(ctx, tx, t); err != nil {
		return nil, err
	}
	secret := keyring.Random()
	b := newBatch(tx, t)
	b.Deadline = in.Deadline
	b.Notify = in.Notify
	b.Message = in.Message
	b.Total = len(planned)
	b.FileID = &t.FileID
	b.WrappedKey = s.Master.Wrap(keyring.BatchKey, secret)

	if in.UploadID != nil {
		upload, err := s.Files.Claim(ctx, tx, *in.UploadID, useAsSheet(t.ID))
		if err != nil {
			return nil, err
		}
		// Another call may have sent it while this one read it.
		if upload.ResultID != nil {
			return collect.First(tx.Org.Batches(ctx, []domain.ID{*upload.ResultID}))
		}
		upload.ResultID = &b.ID
		if err := s.Files.Release(ctx, tx, upload); err != nil {
			return nil, err
		}
	}

	if err := tx.Org.CreateBatch(ctx, b); err != nil {
		return nil, fmt.Errorf("create batch: %w", err)
	}
	if err := storeWaiting(ctx, tx, b.ID, secret, planned); err != nil {
		return nil, err
	}
	data := domain.EventData{TemplateID: &t.ID, BatchID: &b.ID, Count: &b.Total}
	return b, s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.BatchSent, Data: data})
}

func newBatch(tx *store.Tx, t *domain.Template) *domain.Batch {
	return &domain.Batch{
		TemplateContent: t.TemplateContent,
		OrganizationID:  tx.OrganizationID,
		ID:              domain.NewID(tx.Now()),
		TemplateID:      t.ID,
		SentBy:          tx.Actor.UserID,
		TokenIssuedBy:   tx.Actor.IssuedBy,
		CreatedAt:       tx.Now(),
		Notify:          true,
	}
}

func storeWaiting(ctx context.Context, tx *store.Tx, batchID domain.ID, secret []byte, planned []*plannedCopy) error {
	key, err := keyring.NewDataKey(secret)
	if err != nil {
		return err
	}
	for chunk := range slices.Chunk(planned, insertSize) {
		lines := make([]int, len(chunk))
		sealed := make([][]byte, len(chunk))
		for i, p := range chunk {
			lines[i] = p.Line
			sealed[i], err = p.seal(key, batchID)
			if err != nil {
				return err
			}
		}
		if err := tx.Org.AddWaitingCopies(ctx, batchID, lines, sealed); err != nil {
			return fmt.Errorf("store waiting copies: %w", err)
		}
	}
	return nil
}

// start makes a small batch at once, and leaves a large one to the background. It gives the batch as it then is. It
// cannot fail, since a caller who was told so would send the copies twice.
func (s *Service) start(ctx context.Context, b *domain.Batch) *domain.Batch {
	if b.Total <= domain.SmallBatch {
		made, err := s.makeCopies(ctx, b.OrganizationID, b.ID)
		if err == nil {
			return made
		}
		s.Logger.Warn("a batch is left to the background", "batch", b.ID, "error", err)
	}
	s.enqueue(b.OrganizationID, b.ID)
	return b
}
