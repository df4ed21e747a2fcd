package documents

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// Create makes a document and its first version from an upload, and asks for signatures if the input says so.
// Repeating the call gives the same document.
func (s *Service) Create(
	ctx context.Context, v *domain.Viewer, in domain.CreateDocumentInput,
) (*domain.Document, error) {
	if err := CheckCanCreate(v, in.Type); err != nil {
		return nil, err
	}

	form, err := s.prepareRequest(ctx, v, in)
	if err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Document, error) {
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}

		d := newDocument(v, in)
		if err := checkNewDocument(ctx, tx, d, in); err != nil {
			return nil, err
		}

		upload, err := s.Files.Claim(ctx, tx, in.UploadID, files.UseAsDocument)
		if err != nil {
			return nil, err
		}
		if !isAlreadyUsed(upload) {
			if err := s.insertDocument(ctx, tx, d, upload, in, domain.EventData{}); err != nil {
				return nil, err
			}
			if err := s.requestSignatures(ctx, tx, d, in.Request, form); err != nil {
				return nil, err
			}
		}
		return s.Authorizer.Document(ctx, tx, *upload.ResultID, domain.ActionView)
	})
}

// checkNewDocument completes d, and returns all that is wrong with the input.
func checkNewDocument(ctx context.Context, tx *store.Tx, d *domain.Document, in domain.CreateDocumentInput) error {
	subjectErr := resolveSubject(ctx, tx, d)
	if subjectErr != nil && domain.CodeOf(subjectErr) != domain.InvalidInput {
		return subjectErr
	}
	err := errors.Join(subjectErr, cleanRecord(ctx, tx, d), checkConsent(d))
	if err == nil {
		return nil // The rest is checked where it is used, so a repeated call is not refused for a day that has passed.
	}

	today := tx.Actor.Today(tx.Now())
	err = errors.Join(err, domain.CheckExpiry(d.Type, in.ExpiresOn, today))
	if in.Request != nil {
		err = errors.Join(err, signing.CheckTerms(*in.Request, d.IsPersonal, today))
	}
	return err
}

// prepareRequest checks the fields of a new document's request against the upload, before any lock is held for long.
func (s *Service) prepareRequest(
	ctx context.Context, v *domain.Viewer, in domain.CreateDocumentInput,
) (*fields.Form, error) {
	if in.Request != nil && !in.Issue {
		return nil, domain.Invalid("issue", "A draft cannot be signed, so `request` needs `issue`.")
	}
	if in.Request == nil || len(in.Request.Fields) == 0 {
		return &fields.Form{}, nil
	}

	upload, err := s.Files.Peek(ctx, v, in.UploadID, files.UseAsDocument)
	if err != nil {
		return nil, err
	}
	if isAlreadyUsed(upload) || upload.State != domain.FileStored {
		return &fields.Form{}, nil // Nothing will be created from it.
	}
	return s.Signing.NewForm(ctx, *in.Request, v.OrganizationID, upload.ID)
}

// requestSignatures does nothing without a request.
func (s *Service) requestSignatures(
	ctx context.Context, tx *store.Tx, d *domain.Document, request *domain.RequestSignaturesInput, form *fields.Form,
) error {
	if request == nil {
		return nil
	}
	input := *request
	input.VersionID = *d.CurrentVersionID
	return s.Signing.RequestIn(ctx, tx, input, form)
}

// CheckCanCreate checks the levels that creating a document of a type needs.
func CheckCanCreate(v *domain.Viewer, kind domain.DocumentType) error {
	if !kind.IsPersonal() {
		if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
			return err
		}
		return v.RequireEdit(domain.ResourceDocuments)
	}

	if v.SharesMailbox() {
		return domain.Forbidden.Errorf(
			"Someone who signed in by a shared address cannot add personal documents. Ask for a link or a token of your own.")
	}
	return v.RequireEdit(domain.ResourcePersonal)
}

func newDocument(v *domain.Viewer, in domain.CreateDocumentInput) *domain.Document {
	return &domain.Document{
		OrganizationID:  v.OrganizationID,
		Title:           in.Title,
		Description:     in.Description,
		Category:        in.Category,
		Type:            in.Type,
		IsPersonal:      in.Type.IsPersonal(),
		Tags:            in.Tags,
		Status:          domain.Active,
		IsPublic:        in.IsPublic,
		RequiredRole:    in.RequiredRole,
		SubjectID:       in.SubjectID,
		UnitID:          in.UnitID,
		ConsentTextHash: in.ConsentTextHash,
		ExternalID:      in.ExternalID,
		CreatedBy:       v.UserID,
	}
}

// insertDocument applies the rules of the document's type, and stores it with its first version. origin is
// added to its event.
func (s *Service) insertDocument(
	ctx context.Context, tx *store.Tx, d *domain.Document, upload *domain.File, in domain.CreateDocumentInput,
	origin domain.EventData,
) error {
	now := tx.Now()
	today := tx.Actor.Today(now)
	d.ID = domain.NewID(now)
	d.CreatedAt = now
	d.UpdatedAt = now

	rules, err := tx.Org.Rules(ctx, d.Type)
	if err != nil {
		return fmt.Errorf("read document type rules: %w", err)
	}
	if err := domain.CheckExpiry(d.Type, in.ExpiresOn, today); err != nil {
		return err
	}
	if err := applyRetention(ctx, tx, d, rules, today); err != nil {
		return err
	}
	if err := s.Files.CheckLimits(ctx, tx, upload, rules.FileLimits, d.IsPersonal); err != nil {
		return err
	}

	if err := tx.Org.CreateDocument(ctx, d); err != nil {
		return fmt.Errorf("create document: %w", err)
	}
	if err := recordConsent(ctx, tx, d, rules); err != nil {
		return err
	}
	if err := tx.Org.IndexDocument(ctx, d); err != nil {
		return fmt.Errorf("index document: %w", err)
	}
	if err := s.Files.Attach(ctx, tx, upload, d, d.ID); err != nil {
		return err
	}
	origin.DocumentType = d.Type
	created := eventlog.Entry{Type: domain.DocumentCreated, Document: d, Data: origin}
	if err := s.Log.Record(ctx, tx, created); err != nil {
		return err
	}

	first := &domain.Version{Number: 1, File: upload, Metadata: in.Metadata, ExpiresOn: in.ExpiresOn}
	if err := insertDraft(ctx, tx, d, first); err != nil {
		return err
	}
	if in.Issue && len(in.Evidence) == 0 {
		return s.issueDraft(ctx, tx, first, false)
	}

	if err := s.recordVersionEvent(ctx, tx, domain.VersionDrafted, first, domain.EventData{}); err != nil {
		return err
	}
	if err := s.insertEvidence(ctx, tx, first.ID, in.Evidence); err != nil {
		return err
	}
	if in.Issue {
		return s.issueDraft(ctx, tx, first, false)
	}
	return nil
}

// insertEvidence attaches uploads to a draft that this transaction has made.
func (s *Service) insertEvidence(
	ctx context.Context, tx *store.Tx, draftID domain.ID, evidence []domain.EvidenceInput,
) error {
	if len(evidence) == 0 {
		return nil
	}
	draft, err := s.lockToEditEvidence(ctx, tx, draftID)
	if err != nil {
		return err
	}

	for _, in := range evidence {
		upload, err := s.claimForDraft(ctx, tx, draft, in.UploadID, files.UseAsEvidence)
		if err != nil {
			return err
		}
		if isAlreadyUsed(upload) {
			return domain.Invalid("evidence", "An upload is named twice.")
		}

		_, err = s.insertAttachment(ctx, tx, draft, upload, domain.AddAttachmentInput{Caption: in.Caption})
		if refusal, isRefusal := errors.AsType[*domain.Error](err); isRefusal {
			return refusal.Code.Errorf("%s: %s", upload.Name, refusal.Message).At("evidence")
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// applyRetention sets the day on which a document that belongs to a unit is erased.
func applyRetention(
	ctx context.Context, tx *store.Tx, d *domain.Document, rules *domain.DocumentTypeRules, today domain.Date,
) error {
	if d.UnitID == nil {
		return nil
	}
	stay, err := tx.Org.Unit(ctx, "unitId", *d.UnitID)
	if err != nil {
		return fmt.Errorf("read unit: %w", err)
	}

	d.ErasesOn, err = ErasesOn(rules, stay, today)
	return err
}

// ErasesOn is the day on which a new document of a stay would be erased, if any. It refuses a day that has come.
func ErasesOn(rules *domain.DocumentTypeRules, stay *domain.Unit, today domain.Date) (*domain.Date, error) {
	day := rules.ErasesOn(stay.EndsOn)
	if day != nil && *day <= today {
		return nil, domain.Invalid("unitId",
			"This stay ended on %s and its retention has run out, so the document would be erased at once.", *stay.EndsOn)
	}
	return day, nil
}
