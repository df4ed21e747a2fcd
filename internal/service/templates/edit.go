package templates

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// Create makes a template from an upload. Repeating the call gives the same template.
func (s *Service) Create(
	ctx context.Context, v *domain.Viewer, in domain.CreateTemplateInput,
) (*domain.Template, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}
	upload, err := s.Files.Peek(ctx, v, in.UploadID, files.UseAsTemplate)
	if err != nil {
		return nil, err
	}
	if upload.ResultID != nil {
		return s.read(ctx, v, *upload.ResultID)
	}

	content := domain.TemplateContent{
		Name:         in.Name,
		DocumentType: in.DocumentType,
		Category:     in.Category,
		Parties:      in.Parties,
		ConsentText:  in.ConsentText,
	}
	if err := s.prepareContent(ctx, v, &content, in.Fields, upload.ID); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Template, error) {
		upload, err := s.Files.Claim(ctx, tx, in.UploadID, files.UseAsTemplate)
		if err != nil {
			return nil, err
		}
		if upload.ResultID != nil {
			return lock(ctx, tx, *upload.ResultID)
		}

		t := &domain.Template{
			TemplateContent: content,
			OrganizationID:  v.OrganizationID,
			ID:              domain.NewID(tx.Now()),
			FileID:          upload.ID,
			CreatedAt:       tx.Now(),
			PublicLimit:     domain.DefaultPublicLimit,
		}
		if err := s.Files.AttachToTemplate(ctx, tx, upload, t.ID); err != nil {
			return nil, err
		}
		return t, s.save(ctx, tx, t, domain.TemplateCreated, domain.EventData{DocumentType: t.DocumentType})
	})
}

// prepareContent checks a template against its file, and gives it its fields.
func (s *Service) prepareContent(
	ctx context.Context, v *domain.Viewer, content *domain.TemplateContent, inputs []domain.FieldInput, fileID domain.ID,
) error {
	if content.DocumentType.BelongsToStay() {
		return domain.Invalid("documentType", "A passport or visa is its subject's own file. For typed details, use FORM.")
	}
	err := errors.Join(
		domain.CleanName("name", &content.Name),
		domain.CheckText("consentText", content.ConsentText, domain.MaxConsentText),
		checkParties(content.Parties),
	)
	if err != nil {
		return err
	}
	form, err := fields.NewForm(inputs, collect.Set(content.Parties))
	if err != nil {
		return err
	}

	if err := s.checkFile(ctx, v, content.DocumentType, fileID); err != nil {
		return err
	}
	if err := s.Fields.Place(ctx, form, v.OrganizationID, fileID); err != nil {
		return err
	}
	content.Fields = form.Fields
	content.Pages = form.Pages
	return nil
}

func checkParties(parties []string) error {
	if len(parties) == 0 || len(parties) > domain.MaxParties {
		return domain.Invalid("parties", "A template needs 1 to %d parties.", domain.MaxParties)
	}
	for _, party := range parties {
		if err := signing.CheckParty("parties", &party); err != nil {
			return err
		}
	}
	// Their columns in a spreadsheet could not be told apart.
	if len(collect.Set(collect.Map(parties, sheet.Fold))) < len(parties) {
		return domain.Invalid("parties", "Two parties must differ in more than case, accents and punctuation.")
	}
	return nil
}

// checkFile says whether a document of the type can have the file.
func (s *Service) checkFile(ctx context.Context, v *domain.Viewer, kind domain.DocumentType, fileID domain.ID) error {
	return s.Store.WithTx(store.WithoutRecorder(ctx), v, func(tx *store.Tx) error {
		rules, err := tx.Org.Rules(ctx, kind)
		if err != nil {
			return fmt.Errorf("read document type rules: %w", err)
		}
		f, err := tx.Org.File(ctx, fileID)
		if err != nil {
			return fmt.Errorf("read file: %w", err)
		}
		return s.Files.CheckLimits(ctx, tx, f, rules.FileLimits, kind.IsPersonal())
	})
}

// Delete removes a template and ends its public link. Its copies stay, and its batches go on.
func (s *Service) Delete(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return err
	}
	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		t, err := lock(ctx, tx, id)
		if err != nil {
			return err
		}
		if err := tx.Org.DeleteTemplate(ctx, id); err != nil {
			return fmt.Errorf("delete template: %w", err)
		}
		if err := s.Files.ReleaseSource(ctx, tx, t.FileID); err != nil {
			return err
		}
		return s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.TemplateDeleted, Data: domain.EventData{TemplateID: &id}})
	})
}
