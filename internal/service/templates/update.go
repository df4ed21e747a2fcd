package templates

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// Update is the argument of updateTemplate.
type Update struct {
	ID              domain.ID
	UploadID        *domain.ID
	Name            domain.Change[string]
	DocumentType    domain.Change[domain.DocumentType]
	Category        domain.Change[domain.DocumentCategory]
	Parties         domain.Change[[]string]
	Fields          domain.Change[[]domain.FieldInput]
	ConsentText     domain.Change[string]
	PublicLimit     domain.Change[int]
	PublicUnitID    domain.Change[domain.ID]
	PublicSignerIDs domain.Change[[]domain.ID]
}

// Update changes a template, and nothing that has been sent.
func (s *Service) Update(ctx context.Context, v *domain.Viewer, in Update) (*domain.Template, error) {
	before, err := s.read(ctx, v, in.ID)
	if err != nil {
		return nil, err
	}
	prepared, err := s.prepareUpdate(ctx, v, *before, in)
	if err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Template, error) {
		if _, err := lockUnchanged(ctx, tx, before); err != nil {
			return nil, err
		}
		t := new(*prepared)
		if err := in.checkPublicSettings(ctx, tx, t); err != nil {
			return nil, err
		}
		if t.IsPublic() {
			if err := runPublicLink(ctx, tx, t); err != nil {
				return nil, err
			}
		}

		if err := s.save(ctx, tx, t, domain.TemplateUpdated, domain.EventData{Changed: in.changedFields()}); err != nil {
			return nil, err
		}
		if t.FileID == before.FileID {
			return t, nil
		}
		return t, s.replaceFile(ctx, tx, t, before.FileID)
	})
}

func (s *Service) prepareUpdate(
	ctx context.Context, v *domain.Viewer, t domain.Template, in Update,
) (*domain.Template, error) {
	inputs := fields.Inputs(t.Fields)
	in.Fields.Reset(&inputs)
	in.PublicUnitID.Apply(&t.PublicUnitID)
	in.PublicSignerIDs.Reset(&t.PublicSignerIDs)
	err := errors.Join(
		in.Name.Require("name", &t.Name),
		in.DocumentType.Require("documentType", &t.DocumentType),
		in.Category.Require("category", &t.Category),
		in.Parties.Require("parties", &t.Parties),
		in.ConsentText.Require("consentText", &t.ConsentText),
		in.PublicLimit.Require("publicLimit", &t.PublicLimit),
	)
	if err != nil {
		return nil, err
	}

	if in.UploadID != nil && *in.UploadID != t.FileID {
		if _, err := s.Files.Peek(ctx, v, *in.UploadID, useAsNewFile(t.ID)); err != nil {
			return nil, err
		}
		t.FileID = *in.UploadID
	}
	return &t, s.prepareContent(ctx, v, &t.TemplateContent, inputs, t.FileID)
}

func useAsNewFile(templateID domain.ID) string { return files.UseKey(files.UseAsTemplate, templateID) }

// checkPublicSettings drops those that no longer suit the template, unless this update gave them.
func (in Update) checkPublicSettings(ctx context.Context, tx *store.Tx, t *domain.Template) error {
	if t.PublicLimit < 1 || t.PublicLimit > domain.MaxPublicLimit {
		return domain.Invalid("publicLimit", "`publicLimit` must be from 1 to %d.", domain.MaxPublicLimit)
	}

	if t.PublicUnitID != nil && !t.DocumentType.IsPersonal() {
		if in.PublicUnitID.IsSet {
			return domain.Invalid("publicUnitId", "A GENERAL document belongs to no unit.")
		}
		t.PublicUnitID = nil
	}
	if t.PublicUnitID != nil {
		if _, err := tx.Org.Unit(ctx, "publicUnitId", *t.PublicUnitID); err != nil {
			return err
		}
	}

	if len(t.PublicSignerIDs) > 0 && len(t.PublicSignerIDs) != len(t.Parties)-1 {
		if in.PublicSignerIDs.IsSet {
			return needsPublicSigners(t)
		}
		t.PublicSignerIDs = nil
	}
	return tx.Org.CheckPeopleExist(ctx, "publicSignerIds", collect.Distinct(t.PublicSignerIDs), nil)
}

func (s *Service) replaceFile(ctx context.Context, tx *store.Tx, t *domain.Template, earlierID domain.ID) error {
	upload, err := s.Files.Claim(ctx, tx, t.FileID, useAsNewFile(t.ID))
	if err != nil {
		return err
	}
	if upload.ResultID != nil {
		return domain.Conflict.Errorf("The template has had this upload before. Upload the file again.").At("uploadId")
	}
	if err := s.Files.AttachToTemplate(ctx, tx, upload, t.ID); err != nil {
		return err
	}
	return s.Files.ReleaseSource(ctx, tx, earlierID)
}

func (in Update) changedFields() []string {
	return domain.FieldsThatDiffer(map[string]bool{
		"file":            in.UploadID == nil,
		"name":            !in.Name.IsSet,
		"documentType":    !in.DocumentType.IsSet,
		"category":        !in.Category.IsSet,
		"parties":         !in.Parties.IsSet,
		"fields":          !in.Fields.IsSet,
		"consentText":     !in.ConsentText.IsSet,
		"publicLimit":     !in.PublicLimit.IsSet,
		"publicUnitId":    !in.PublicUnitID.IsSet,
		"publicSignerIds": !in.PublicSignerIDs.IsSet,
	})
}
