package authn

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// SigningLinks reads those of the links that are not revoked, and are the viewer's own or on versions that they manage.
func (s *Service) SigningLinks(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.SigningLink, error) {
	links, err := s.Store.AsViewer(v).SigningLinks(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read signing links: %w", err)
	}
	return links, completeLinks(ctx, s.Store.InOrganization(v.OrganizationID), links...)
}

// SigningLinksOf is SigningLinks for the newest links of signers.
func (s *Service) SigningLinksOf(
	ctx context.Context, v *domain.Viewer, keys []signing.SignerKey,
) (map[signing.SignerKey][]*domain.SigningLink, error) {
	versionIDs, userIDs := signing.SplitKeys(keys)
	links, err := s.Store.AsViewer(v).SigningLinksOf(ctx, versionIDs, userIDs)
	if err != nil {
		return nil, fmt.Errorf("read signing links: %w", err)
	}
	if err := completeLinks(ctx, s.Store.InOrganization(v.OrganizationID), links...); err != nil {
		return nil, err
	}
	return collect.Group(links, func(link *domain.SigningLink) signing.SignerKey {
		return signing.SignerKey{VersionID: link.VersionID, SignerID: link.UserID}
	}), nil
}

// completeLinks brings links in line with their deadlines, and with the origins that the organization allows now.
func completeLinks(ctx context.Context, q *store.Queries, links ...*domain.SigningLink) error {
	if len(links) == 0 {
		return nil
	}
	organization, err := q.Organization(ctx)
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	requests,
		err := q.Requests(ctx, collect.Map(links, func(link *domain.SigningLink) domain.ID { return link.VersionID }))
	if err != nil {
		return fmt.Errorf("read requests: %w", err)
	}

	byVersion := collect.Index(requests, func(r *domain.SigningRequest) domain.ID { return r.VersionID })
	for _, link := range links {
		link.ExpiresAt = link.Expiry(optional.OrZero(byVersion[link.VersionID]).Deadline, organization.TimeZone)
		if link.ReturnURL != nil && !organization.AllowsReturnTo(*link.ReturnURL) {
			link.ReturnURL = nil
		}
	}
	return nil
}
