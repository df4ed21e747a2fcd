package documents

import (
	"context"
	"errors"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// Create makes a document and its first version from an upload.
func (s *Service) Create(ctx context.Context, v *domain.Viewer, in domain.CreateDocumentInput) (*domain.Document, error) {
	if err := mayCreate(v, in.Type); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Document, error) {
		d := &domain.Document{
			OrganizationID: v.OrganizationID, Title: in.Title, Description: in.Description, Category: in.Category, Type: in.Type,
			IsPersonal: in.Type.IsPersonal(), Tags: in.Tags, Status: domain.Active, IsPublic: in.IsPublic, RequiredRole: in.RequiredRole,
			SubjectID: in.SubjectID, UnitID: in.UnitID, ConsentTextHash: in.ConsentTextHash, CreatedBy: v.UserID,
		}
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return nil, err
		}
		if err := place(ctx, tx, d); err != nil {
			return nil, err
		}
		if err := errors.Join(cleanRecord(ctx, tx, d), checkConsent(d)); err != nil {
			return nil, err
		}
		upload, err := s.Files.Claim(ctx, tx, in.UploadID, files.UseAsDocument)
		if err != nil {
			return nil, err
		}
		if upload.ResultID == nil {
			if err := s.create(ctx, tx, d, upload, in); err != nil {
				return nil, err
			}
		}
		return s.Authorizer.Document(ctx, tx, *upload.ResultID, domain.ActionView)
	})
}

func mayCreate(v *domain.Viewer, kind domain.DocumentType) error {
	if !kind.IsPersonal() {
		return errors.Join(v.RequireEdit(domain.ResourcePublishing), v.RequireEdit(domain.ResourceDocuments))
	}
	if v.SharesMailbox() {
		return domain.Forbidden.Errorf("Someone who signed in by a shared address cannot add personal documents. Ask for a link or a token of your own.")
	}
	return v.RequireEdit(domain.ResourcePersonal)
}

func checkConsent(d *domain.Document) error {
	if d.Type.BelongsToStay() && domain.IsBlank(optional.OrZero(d.ConsentTextHash)) {
		return domain.ConsentMissing.Errorf("A passport or visa needs `consentTextHash`, for the wording that its subject agreed to.").At("consentTextHash")
	}
	return domain.CheckLength("consentTextHash", d.ConsentTextHash, domain.MaxName)
}

// place settles whom a personal document is about and which unit it belongs to, and checks that the actor may add it there.
func place(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	actor := tx.Actor
	switch {
	case !d.IsPersonal && d.SubjectID != nil:
		return domain.Invalid("subjectId", "A GENERAL document has no subject.")
	case !d.IsPersonal && d.UnitID != nil:
		return domain.Invalid("unitId", "A GENERAL document belongs to no unit. Share it with the unit instead.")
	case !d.IsPersonal:
		return nil
	case d.SubjectID == nil:
		d.SubjectID = &actor.UserID
	}
	memberships, err := tx.Org.Memberships(ctx, []domain.ID{*d.SubjectID, actor.UserID})
	if err != nil {
		return err
	}
	var occupied, coordinated []domain.ID
	for _, m := range memberships {
		if m.UserID == *d.SubjectID && m.Relation == domain.Occupant {
			occupied = append(occupied, m.UnitID)
		} else if m.UserID == actor.UserID && m.Relation == domain.Coordinator {
			coordinated = append(coordinated, m.UnitID)
		}
	}
	mayAddTo := func(units ...domain.ID) bool {
		return actor.IsAdministrator() || actor.UserID == *d.SubjectID || slices.ContainsFunc(units, func(u domain.ID) bool { return slices.Contains(coordinated, u) })
	}
	notTheirs := domain.Forbidden.Errorf("You can add personal documents only for yourself, and for the occupants of units that you coordinate.")
	if !mayAddTo(occupied...) {
		return notTheirs
	}
	if _, err := tx.Org.User(ctx, "subjectId", *d.SubjectID); err != nil {
		return err
	}
	if d.UnitID == nil && d.Type.BelongsToStay() {
		if len(occupied) != 1 {
			return domain.Invalid("unitId", "A passport or visa belongs to a stay, and its subject occupies %d units. Give one that they occupy.", len(occupied))
		}
		d.UnitID = &occupied[0]
	}
	if d.UnitID != nil && !slices.Contains(occupied, *d.UnitID) {
		return domain.Invalid("unitId", "`unitId` must be a unit that the subject occupies.")
	}
	if d.UnitID != nil && !mayAddTo(*d.UnitID) {
		return notTheirs
	}
	// Visas that arrive together are created in the order in which they supersede one another.
	return tx.Org.LockUser(ctx, *d.SubjectID)
}

func (s *Service) create(ctx context.Context, tx *store.Tx, d *domain.Document, upload *domain.File, in domain.CreateDocumentInput) error {
	now := tx.Now()
	d.ID, d.CreatedAt, d.UpdatedAt = domain.NewID(now), now, now
	rules, err := tx.Org.Rules(ctx, d.Type)
	if err != nil {
		return err
	}
	if err := domain.CheckExpiry(d.Type, in.ExpiresOn, tx.Actor.Today(now)); err != nil {
		return err
	}
	if d.UnitID != nil {
		stay, err := tx.Org.Unit(ctx, "unitId", *d.UnitID)
		if err != nil {
			return err
		}
		if d.ErasesOn = rules.ErasesOn(stay.EndsOn); d.ErasesOn != nil && *d.ErasesOn <= tx.Actor.Today(now) {
			return domain.Invalid("unitId", "This stay ended on %s and its retention has run out, so the document would be erased at once.", *stay.EndsOn)
		}
	}
	if err := s.Files.CheckLimits(ctx, tx, upload, rules.FileLimits, d.IsPersonal); err != nil {
		return err
	}
	first := &domain.Version{Number: 1, File: upload, Metadata: in.Metadata, ExpiresOn: in.ExpiresOn}
	err = errors.Join(
		tx.Org.CreateDocument(ctx, d), tx.Org.IndexDocument(ctx, d), s.Files.Attach(ctx, tx, upload, d, d.ID),
		s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.DocumentCreated, Document: d, Data: domain.EventData{DocumentType: d.Type}}),
		addDraft(ctx, tx, d, first))
	if err != nil {
		return err
	}
	if in.Issue {
		return s.issue(ctx, tx, first, false)
	}
	return s.recordVersion(ctx, tx, domain.VersionDrafted, first, domain.EventData{})
}
