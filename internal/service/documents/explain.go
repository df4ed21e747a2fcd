package documents

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

// Explain names the rule that decides an action for a user, who is the viewer unless userID is set. It is nil if the
// document is hidden from the viewer.
func (s *Service) Explain(
	ctx context.Context, v *domain.Viewer, documentID domain.ID, action domain.DocumentAction, userID *domain.ID,
) (*domain.AccessExplanation, error) {
	d, err := collect.First(s.Authorizer.Documents(ctx, v, documentID))
	if err != nil {
		return nil, fmt.Errorf("read document: %w", err)
	}
	if d == nil {
		return nil, nil //nolint:nilnil // explainAccess is null for a document that is missing or hidden.
	}

	q := s.Store.InOrganization(v.OrganizationID)
	if userID == nil || *userID == v.UserID {
		return s.explainFor(ctx, q, v, documentID, action)
	}

	// Only those who manage a document learn of others' access to it.
	if err := authz.Require(d, d.Rights, domain.ActionManage); err != nil {
		return nil, err
	}
	if _, err := q.User(ctx, "userId", *userID); err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}
	user, err := collect.First(authz.AsSignedIn(q.Viewers(ctx, []domain.ID{*userID})))
	if err != nil {
		return nil, fmt.Errorf("read the user's rights: %w", err)
	}
	if user == nil {
		return &domain.AccessExplanation{Rule: "inactive", Reason: "The user is not active."}, nil
	}
	return s.explainFor(ctx, q, user, documentID, action)
}

func (s *Service) explainFor(
	ctx context.Context, q *store.Queries, user *domain.Viewer, documentID domain.ID, action domain.DocumentAction,
) (*domain.AccessExplanation, error) {
	access, err := s.Authorizer.LoadDocumentAccess(ctx, q, documentID, []*domain.Viewer{user})
	if err != nil {
		return nil, fmt.Errorf("load document access: %w", err)
	}
	return new(access.Explain(user, action)), nil
}
