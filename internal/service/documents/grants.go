package documents

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// GrantAccess gives rights on a document, in place of any that the same grantee had.
func (s *Service) GrantAccess(ctx context.Context, v *domain.Viewer, in domain.GrantAccessInput) (*domain.Grant, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Grant, error) {
		d, err := s.lockManaged(ctx, tx, in.DocumentID)
		if err != nil {
			return nil, err
		}
		if err := checkGrant(ctx, tx, d, in); err != nil {
			return nil, err
		}
		now := tx.Now()
		g := &domain.Grant{
			ID: domain.NewID(now), DocumentID: d.ID, UserID: in.UserID, UnitID: in.UnitID, RoleKey: in.Role,
			CanView: in.CanView, CanDownload: in.CanDownload, CanEdit: in.CanEdit, GrantedBy: v.UserID, GrantedAt: now, ExpiresAt: in.ExpiresAt,
		}
		if err := tx.Org.SaveGrant(ctx, g); err != nil {
			return nil, err
		}
		count, err := tx.Org.CountGrants(ctx, d.ID)
		if count > domain.MaxGrants {
			return nil, domain.LimitExceeded.Errorf("A document can have at most %d grants. Share it with a unit or a role instead.", domain.MaxGrants)
		}
		data := domain.EventData{CanView: &g.CanView, CanDownload: &g.CanDownload, CanEdit: &g.CanEdit}
		if g.ExpiresAt != nil {
			data.ExpiresAt = domain.FormatTime(*g.ExpiresAt)
		}
		return g, errors.Join(err, s.recordGrant(ctx, tx, domain.GrantGiven, d, g, data))
	})
}

func checkGrant(ctx context.Context, tx *store.Tx, d *domain.Document, in domain.GrantAccessInput) (err error) {
	switch {
	case collect.CountTrue(in.UserID != nil, in.UnitID != nil, in.Role != nil) != 1:
		return domain.Invalid("userId", "A grant needs exactly one of `userId`, `unitId` and `role`.")
	case !in.CanView && (in.CanDownload || in.CanEdit):
		return domain.Invalid("canView", "Downloading and editing need `canView`.")
	case in.ExpiresAt != nil && !in.ExpiresAt.After(tx.Now()):
		return domain.Invalid("expiresAt", "`expiresAt` must be in the future.")
	case in.UserID != nil:
		_, err = tx.Org.User(ctx, "userId", *in.UserID)
	case in.UnitID != nil:
		_, err = tx.Org.Unit(ctx, "unitId", *in.UnitID)
	case d.IsPersonal:
		return domain.Invalid("role", "A personal document is shared only with named users and units.")
	default:
		err = tx.Org.CheckRoleExists(ctx, "role", in.Role)
	}
	return err
}

// RevokeAccess deletes a grant.
func (s *Service) RevokeAccess(ctx context.Context, v *domain.Viewer, grantID domain.ID) error {
	return authz.NotFoundAs(s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		g, err := tx.Viewer.Grant(ctx, grantID)
		if err != nil {
			return err
		}
		d, err := s.lockManaged(ctx, tx, g.DocumentID)
		if err != nil {
			return err
		}
		// Someone else may have revoked it before the lock was taken.
		if _, err := tx.Org.Grant(ctx, grantID); err != nil {
			return err
		}
		return errors.Join(tx.Org.DeleteGrant(ctx, grantID), s.recordGrant(ctx, tx, domain.GrantRevoked, d, g, domain.EventData{}))
	}), "grant")
}

func (s *Service) recordGrant(ctx context.Context, tx *store.Tx, eventType string, d *domain.Document, g *domain.Grant, data domain.EventData) error {
	data.GrantID, data.UserID, data.UnitID, data.Role = &g.ID, g.UserID, g.UnitID, g.RoleKey
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Document: d, Concerns: g.UserID, Data: data})
}

// Grants reads all grants on the documents that the viewer manages, and on the others those that reach the viewer.
func (s *Service) Grants(ctx context.Context, v *domain.Viewer, documentIDs []domain.ID) ([]*domain.Grant, error) {
	return s.Store.AsViewer(v).Grants(ctx, documentIDs)
}

// Grant is nil if it is missing or hidden.
func (s *Service) Grant(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Grant, error) {
	return store.NilIfNoRows(s.Store.AsViewer(v).Grant(ctx, id))
}

// Explain names the rule that decides an action for a user. It is nil if the document is hidden from the viewer.
func (s *Service) Explain(ctx context.Context, v *domain.Viewer, documentID domain.ID, action domain.DocumentAction, userID *domain.ID) (*domain.AccessExplanation, error) {
	d, err := collect.First(s.Authorizer.Documents(ctx, v, documentID))
	if d == nil {
		return nil, err
	}
	q, about := s.Store.InOrganization(v.OrganizationID), v
	if userID != nil && *userID != v.UserID {
		if err := authz.Require(d, d.Rights, domain.ActionManage); err != nil {
			return nil, err
		}
		if _, err := q.User(ctx, "userId", *userID); err != nil {
			return nil, err
		}
		if about, err = collect.First(authz.AsSignedIn(q.Viewers(ctx, []domain.ID{*userID}))); err != nil {
			return nil, err
		}
		if about == nil {
			return &domain.AccessExplanation{Rule: "inactive", Reason: "The user is not active."}, nil
		}
	}
	survey, err := s.Authorizer.LoadDocumentAccess(ctx, q, documentID, []*domain.Viewer{about})
	if err != nil {
		return nil, err
	}
	return new(survey.Explain(about, action)), nil
}
