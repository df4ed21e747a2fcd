package proxies

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

const maxCandidates = 10

// List gives the proxies that the viewer gave or holds, newest first. For a version that they manage it gives all that
// apply to that.
func (s *Service) List(ctx context.Context, v *domain.Viewer, versionID *domain.ID) ([]*domain.Proxy, error) {
	if versionID != nil {
		version, err := collect.First(s.Authorizer.Versions(ctx, v, *versionID))
		if err != nil {
			return nil, err
		}
		if version == nil {
			return nil, nil
		}
		if authz.SeesSigners(v, version.Rights) {
			return s.Store.InOrganization(v.OrganizationID).ProxiesOfVersion(ctx, *versionID, s.Store.Clock.Now())
		}
	}
	return s.Store.AsViewer(v).ProxiesOfUser(ctx, v.UserID, versionID)
}

// Proxy is nil if it is missing or hidden.
func (s *Service) Proxy(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Proxy, error) {
	return collect.First(s.Store.AsViewer(v).Proxies(ctx, []domain.ID{id}))
}

// Referenced reads proxies that a signature or a voice which the viewer has been given points to.
func (s *Service) Referenced(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Proxy, error) {
	return s.Store.InOrganization(v.OrganizationID).Proxies(ctx, ids)
}

// Candidates finds holders. Someone who may not list people must know a whole address, and a guest finds nobody.
func (s *Service) Candidates(ctx context.Context, v *domain.Viewer, search string) ([]*domain.User, error) {
	if err := errors.Join(v.RequireEdit(domain.ResourceSignatures), v.RequireEdit(domain.ResourceDocuments)); err != nil {
		return nil, err
	}

	q := s.Store.AsViewer(v)
	var users []*domain.User
	var err error
	if v.Views(domain.ResourcePeople) {
		users, err = q.ListUsers(ctx,
			store.ListUsersParams{Search: fulltext.Fold(strings.TrimSpace(search)), Size: maxCandidates})
	} else {
		users, err = q.UsersAt(ctx, domain.Mailbox(domain.VisibleEmail(search)))
	}
	if err != nil {
		return nil, fmt.Errorf("find users: %w", err)
	}
	return slices.DeleteFunc(users, func(u *domain.User) bool { return !u.IsActive || u.IsOutsider || u.IsService }), nil
}
