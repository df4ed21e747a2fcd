package documents

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// GrantAccess gives rights on a document, in place of any that the same grantee had.
func (s *Service) GrantAccess(
	ctx context.Context, v *domain.Viewer, in domain.GrantAccessInput,
) (*domain.Grant, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Grant, error) {
		d, err := s.lockToManage(ctx, tx, in.DocumentID)
		if err != nil {
			return nil, err
		}
		if err := checkGrant(in, tx.Now()); err != nil {
			return nil, err
		}
		if err := checkGrantee(ctx, tx, d, in); err != nil {
			return nil, err
		}

		return s.grant(ctx, tx, d, in)
	})
}

// grant stores a grant that has been checked.
func (s *Service) grant(
	ctx context.Context, tx *store.Tx, d *domain.Document, in domain.GrantAccessInput,
) (*domain.Grant, error) {
	now := tx.Now()
	g := &domain.Grant{
		ID:          domain.NewID(now),
		DocumentID:  d.ID,
		UserID:      in.UserID,
		UnitID:      in.UnitID,
		RoleKey:     in.Role,
		CanView:     in.CanView,
		CanDownload: in.CanDownload,
		CanEdit:     in.CanEdit,
		GrantedBy:   tx.Actor.UserID,
		GrantedAt:   now,
		ExpiresAt:   in.ExpiresAt,
	}
	if err := tx.Org.SaveGrant(ctx, g); err != nil {
		return nil, fmt.Errorf("save grant: %w", err)
	}
	// Grants are counted after saving, because this one may have replaced another.
	if err := checkGrantLimit(ctx, tx, d); err != nil {
		return nil, err
	}

	data := domain.EventData{CanView: &g.CanView, CanDownload: &g.CanDownload, CanEdit: &g.CanEdit}
	if g.ExpiresAt != nil {
		data.ExpiresAt = domain.FormatTime(*g.ExpiresAt)
	}
	if err := s.recordGrantEvent(ctx, tx, domain.GrantGiven, d, g, data); err != nil {
		return nil, err
	}
	return g, nil
}

// checkGrant checks what needs no database.
func checkGrant(in domain.GrantAccessInput, now time.Time) error {
	var errs []error
	if collect.CountTrue(in.UserID != nil, in.UnitID != nil, in.Role != nil) != 1 {
		errs = append(errs, domain.Invalid("userId", "A grant needs exactly one of `userId`, `unitId` and `role`."))
	}
	if !in.CanView && (in.CanDownload || in.CanEdit) {
		errs = append(errs, domain.Invalid("canView", "Downloading and editing need `canView`."))
	}
	if in.ExpiresAt != nil && !in.ExpiresAt.After(now) {
		errs = append(errs, domain.Invalid("expiresAt", "`expiresAt` must be in the future."))
	}
	return errors.Join(errs...)
}

// checkGrantee checks that the user, unit or role exists, and that the document may be shared with it.
func checkGrantee(ctx context.Context, tx *store.Tx, d *domain.Document, in domain.GrantAccessInput) error {
	switch {
	case in.UserID != nil:
		grantee, err := tx.Org.User(ctx, "userId", *in.UserID)
		if err != nil {
			return fmt.Errorf("read user: %w", err)
		}
		return grantee.CheckIsMember("userId")
	case in.UnitID != nil:
		if _, err := tx.Org.Unit(ctx, "unitId", *in.UnitID); err != nil {
			return fmt.Errorf("read unit: %w", err)
		}
		return nil
	case d.IsPersonal:
		return domain.Invalid("role", "A personal document is shared only with named users and units.")
	default:
		return tx.Org.CheckRoleExists(ctx, "role", in.Role)
	}
}

func checkGrantLimit(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	count, err := tx.Org.CountGrants(ctx, d.ID)
	if err != nil {
		return fmt.Errorf("count grants: %w", err)
	}
	if count > domain.MaxGrants {
		return domain.LimitExceeded.Errorf(
			"A document can have at most %d grants. Share it with a unit or a role instead.", domain.MaxGrants)
	}
	return nil
}

// RevokeAccess deletes a grant.
func (s *Service) RevokeAccess(ctx context.Context, v *domain.Viewer, grantID domain.ID) error {
	err := s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		g, err := tx.Viewer.Grant(ctx, grantID)
		if err != nil {
			return fmt.Errorf("find grant: %w", err)
		}
		d, err := s.lockToManage(ctx, tx, g.DocumentID)
		if err != nil {
			return err
		}
		// Someone else may have revoked it before the lock was taken.
		if _, err := tx.Org.Grant(ctx, grantID); err != nil {
			return fmt.Errorf("read grant: %w", err)
		}

		if err := tx.Org.DeleteGrant(ctx, grantID); err != nil {
			return fmt.Errorf("delete grant: %w", err)
		}
		return s.recordGrantEvent(ctx, tx, domain.GrantRevoked, d, g, domain.EventData{})
	})
	return authz.NotFoundAs(err, "grant")
}

func (s *Service) recordGrantEvent(
	ctx context.Context, tx *store.Tx, eventType string, d *domain.Document, g *domain.Grant, data domain.EventData,
) error {
	data.GrantID = &g.ID
	data.UserID = g.UserID
	data.UnitID = g.UnitID
	data.Role = g.RoleKey
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Document: d, Concerns: g.UserID, Data: data})
}

// Grants reads all grants on the documents that the viewer manages, and on the others those that reach the viewer.
func (s *Service) Grants(ctx context.Context, v *domain.Viewer, documentIDs []domain.ID) ([]*domain.Grant, error) {
	grants, err := s.Store.AsViewer(v).Grants(ctx, documentIDs)
	if err != nil {
		return nil, fmt.Errorf("read grants: %w", err)
	}
	return grants, nil
}

// Grant is nil if it is missing or hidden.
func (s *Service) Grant(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Grant, error) {
	g, err := store.NilIfNoRows(s.Store.AsViewer(v).Grant(ctx, id))
	if err != nil {
		return nil, fmt.Errorf("read grant: %w", err)
	}
	return g, nil
}
