package files

import (
	"bytes"
	"context"
	"errors"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const previewJob = "files.preview"

// MakePreviews finds the page count, thumbnail and text of each file that waits for them.
func (s *Service) MakePreviews(ctx context.Context, organization domain.ID) (failures error) {
	for after := (domain.ID{}); ctx.Err() == nil; {
		waiting, err := s.Store.InOrganization(organization).FilesToPreview(ctx, after)
		if err != nil || len(waiting) == 0 {
			return errors.Join(failures, err)
		}
		for _, f := range waiting {
			after = f.ID
			if err := s.makePreview(ctx, f); failures == nil {
				failures = err
			}
		}
	}
	return ctx.Err()
}

func (s *Service) makePreview(ctx context.Context, f *domain.File) error {
	found, err := s.preview(ctx, f)
	if err != nil {
		return err
	}
	var thumbnail *string
	if found.Thumbnail != nil {
		key, err := s.put(ctx, f, bytes.NewReader(found.Thumbnail))
		if err != nil {
			return err
		}
		thumbnail = &key
	}
	body, isKept := fulltext.BodyVector(found.Text), false
	err = s.Store.WithServerTx(ctx, f.OrganizationID, func(tx *store.Tx) error {
		d, err := tx.LockDocumentRow(ctx, *f.DocumentID)
		if err != nil {
			return err
		}
		current, err := tx.Org.File(ctx, f.ID)
		if err != nil || !current.NeedsPreview {
			return err
		}
		current.NeedsPreview = false
		if isKept = !d.Status.IsErased(); !isKept {
			return tx.Org.UpdateFile(ctx, current)
		}
		current.PageCount, current.ThumbnailKey = optional.NilIfZero(found.PageCount), thumbnail
		if body != "" {
			err = errors.Join(tx.Org.IndexText(ctx, f.ID, body, d.ID), tx.Org.DropOutdatedText(ctx, d.ID))
		}
		return errors.Join(err, tx.Org.UpdateFile(ctx, current), tx.Org.UntrackLooseObject(ctx, optional.OrZero(thumbnail)))
	})
	if !isKept && thumbnail != nil {
		s.removeSoon(ctx, f.OrganizationID, *thumbnail)
	}
	return err
}

// preview finds nothing in bytes that are gone or altered, so that they are not tried for ever.
func (s *Service) preview(ctx context.Context, f *domain.File) (preview.Result, error) {
	content, err := s.Open(ctx, f)
	if errors.Is(err, ErrAltered) {
		return preview.Result{}, s.CheckStore(ctx)
	}
	if err != nil {
		return preview.Result{}, err
	}
	defer content.Close()
	isVersion := f.UsedFor != nil && !strings.HasPrefix(*f.UsedFor, UseAsEvidence) && !strings.HasPrefix(*f.UsedFor, UseAsScan)
	found, err := s.Previewer.Preview(ctx, content, f.Size, f.ContentType, s.ExtractsText && !f.IsPersonal && isVersion)
	if err != nil && s.IsAltered(ctx, f) {
		return preview.Result{}, nil
	}
	return found, err
}
