package templates

import (
	"context"
	"crypto/sha256"
	"encoding/base32"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/store"
)

// PublicPagePath is followed by the organization's id, like the signing page's.
const PublicPagePath = "/f/"

// SetPublic turns a template's public link off, or on with a new URL.
func (s *Service) SetPublic(
	ctx context.Context, v *domain.Viewer, id domain.ID, isPublic bool,
) (*domain.Template, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Template, error) {
		t, err := lock(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if !isPublic {
			return t, s.turnOff(ctx, tx, t)
		}

		t.PublicSeed = new(domain.NewID(tx.Now()))
		t.PublicCodeHash = hashCode(s.codeOf(t))
		if err := runPublicLink(ctx, tx, t); err != nil {
			return nil, err
		}
		return t, s.save(ctx, tx, t, domain.TemplatePublished, domain.EventData{})
	})
}

func (s *Service) turnOff(ctx context.Context, tx *store.Tx, t *domain.Template) error {
	if !t.IsPublic() {
		return nil
	}
	t.PublicSeed = nil
	t.PublicCodeHash = nil
	t.PublishedBy = nil
	return s.save(ctx, tx, t, domain.TemplateUnpublished, domain.EventData{})
}

// URL is nil while the public link is off.
func (s *Service) URL(t *domain.Template) *string {
	if !t.IsPublic() {
		return nil
	}
	return new(s.PublicURL + PublicPagePath + t.OrganizationID.String() + "#code=" + s.codeOf(t))
}

// codeOf can be shown again and again, though the database alone does not give it. Its 130 bits keep a QR code coarse.
func (s *Service) codeOf(t *domain.Template) string {
	const length = 26
	return base32.StdEncoding.EncodeToString(s.LinkKey.Sum([]byte("code"), t.PublicSeed[:]))[:length]
}

func hashCode(code string) []byte {
	hash := sha256.Sum256([]byte(code))
	return hash[:]
}

// runPublicLink makes the actor the one in whose name the link's copies are made. Otherwise someone could change what
// they are, or who signs and so sees them, under another's rights.
func runPublicLink(ctx context.Context, tx *store.Tx, t *domain.Template) error {
	t.PublishedBy = &tx.Actor.UserID
	if len(t.Parties) == 2 && len(t.PublicSignerIDs) == 0 {
		t.PublicSignerIDs = []domain.ID{tx.Actor.UserID}
	}
	if err := checkCanRunLink(ctx, tx, t); err != nil {
		return err
	}

	b, err := collect.First(tx.Org.PublicBatches(ctx, []domain.ID{t.ID}))
	if err != nil {
		return fmt.Errorf("read the link's batch: %w", err)
	}
	if b == nil {
		b = newBatch(tx, t)
		b.IsPublic = true
		err = tx.Org.CreateBatch(ctx, b)
	} else {
		content := withEarlierColumns(t.TemplateContent, b.TemplateContent)
		err = tx.Org.UpdatePublicBatch(ctx, b.ID, content, tx.Actor.UserID, tx.Actor.IssuedBy)
	}
	if err != nil {
		return fmt.Errorf("save the link's batch: %w", err)
	}
	return nil
}

// withEarlierColumns keeps in the export what earlier visitors have filled in.
func withEarlierColumns(now, earlier domain.TemplateContent) domain.TemplateContent {
	now.Parties = collect.Distinct(slices.Concat(now.Parties, earlier.Parties))
	isKept := collect.Set(collect.Map(now.Fields, func(f *domain.Field) string { return f.Name }))
	removed := slices.DeleteFunc(slices.Clone(earlier.Fields), func(f *domain.Field) bool { return isKept[f.Name] })
	now.Fields = slices.Concat(now.Fields, removed)
	return now
}

// checkCanRunLink says whether the actor could make a copy for any visitor.
func checkCanRunLink(ctx context.Context, tx *store.Tx, t *domain.Template) error {
	if err := checkCanMakeCopies(tx.Actor, t); err != nil {
		return err
	}
	signers, err := tx.Org.Users(ctx, t.PublicSignerIDs)
	if err != nil {
		return fmt.Errorf("read the other parties: %w", err)
	}
	isInactive := func(u *domain.User) bool { return !u.IsActive }
	if len(signers) != len(t.Parties)-1 || slices.ContainsFunc(signers, isInactive) {
		return needsPublicSigners(t)
	}
	if !t.DocumentType.IsPersonal() {
		return nil
	}

	memberships, err := tx.Org.Memberships(ctx, []domain.ID{tx.Actor.UserID})
	if err != nil {
		return fmt.Errorf("read memberships: %w", err)
	}
	access := documents.NewSubjectAccess(tx.Actor, domain.ID{}, memberships)
	access.IsVisitor = true
	if _, err := access.UnitFor(t.DocumentType, t.PublicUnitID); err != nil {
		return domain.Forbidden.Errorf("The public link of a personal template is run by an administrator, or for a " +
			"FORM by a coordinator of its `publicUnitId`. No other type can have that unit.")
	}
	return checkStayLasts(ctx, tx, t)
}

func checkStayLasts(ctx context.Context, tx *store.Tx, t *domain.Template) error {
	if t.PublicUnitID == nil {
		return nil
	}
	stay, err := tx.Org.Unit(ctx, "publicUnitId", *t.PublicUnitID)
	if err != nil {
		return err
	}
	rules, err := tx.Org.Rules(ctx, t.DocumentType)
	if err != nil {
		return fmt.Errorf("read document type rules: %w", err)
	}
	_, err = documents.ErasesOn(rules, stay, tx.Actor.Today(tx.Now()))
	return err
}

func needsPublicSigners(t *domain.Template) error {
	return domain.Invalid("publicSignerIds",
		"The public link needs another active user for each party after the first. Give %d as `publicSignerIds` of "+
			"updateTemplate.", len(t.Parties)-1)
}
