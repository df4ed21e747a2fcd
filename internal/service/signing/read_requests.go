package signing

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// Requests reads the requests of versions, as far as the viewer may see them.
func (s *Service) Requests(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) ([]*domain.SigningRequest, error) {
	return s.Store.AsViewer(v).Requests(ctx, versionIDs)
}

// RequestByID is nil if the request is missing or hidden.
func (s *Service) RequestByID(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.SigningRequest, error) {
	return store.NilIfNoRows(s.Store.AsViewer(v).RequestByID(ctx, id))
}

// Groups reads whom the requests of versions name, where the viewer manages them.
func (s *Service) Groups(ctx context.Context, v *domain.Viewer, versionIDs []domain.ID) ([]*domain.SignerGroup, error) {
	return s.Store.AsViewer(v).SignerGroups(ctx, versionIDs)
}

// Changes reads the first changes to who counts in the requests of versions, where the viewer manages or signs them.
func (s *Service) Changes(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID, first int,
) ([]*domain.SignerChange, error) {
	if first < 0 || first > domain.MaxPageSize {
		return nil, domain.Invalid("first", "`first` must be from 0 to %d.", domain.MaxPageSize)
	}
	return s.Store.AsViewer(v).SignerChanges(ctx, versionIDs, first)
}

// Pending lists what the viewer, or with an id that user, can sign now, nearest deadline first.
func (s *Service) Pending(
	ctx context.Context, v *domain.Viewer, userID *domain.ID, page domain.PageRequest,
) (*domain.DocumentVersionConnection, error) {
	after, err := page.Start(domain.PendingList, domain.Cursor{})
	if err != nil {
		return nil, err
	}
	all, err := s.pendingVersionsOf(ctx, v, userID)
	if err != nil {
		return nil, err
	}

	var ids []domain.ID
	deadlines := map[domain.ID]string{}
	for _, row := range all {
		deadline := string(row.Deadline)
		isAfterCursor := cmp.Or(cmp.Compare(deadline, after.Key), row.VersionID.Compare(after.ID)) > 0
		if isAfterCursor && len(ids) < page.Limit() {
			ids = append(ids, row.VersionID)
			deadlines[row.VersionID] = deadline
		}
	}
	versions, err := s.Authorizer.Versions(ctx, v, ids...)
	if err != nil {
		return nil, fmt.Errorf("read versions: %w", err)
	}

	cursor := func(version *domain.Version) domain.Cursor {
		return domain.Cursor{ID: version.ID, Key: deadlines[version.ID]}
	}
	count := func(context.Context) (int, error) { return len(all), nil }
	return domain.NewPage(page, domain.PendingList, versions, cursor, count), nil
}

// pendingVersionsOf leaves out of another user's what the viewer may not see.
func (s *Service) pendingVersionsOf(
	ctx context.Context, v *domain.Viewer, userID *domain.ID,
) ([]store.PendingVersionsRow, error) {
	if userID == nil || *userID == v.UserID {
		return s.pendingVersions(ctx, v)
	}
	other, err := s.Authorizer.AsOther(ctx, v, "userId", *userID)
	if err != nil {
		return nil, err
	}
	if !v.Views(domain.ResourceSignatures) {
		return nil, nil
	}
	all, err := s.pendingVersions(ctx, other)
	if err != nil {
		return nil, err
	}

	ids := collect.Map(all, func(row store.PendingVersionsRow) domain.ID { return row.VersionID })
	versions, err := s.Authorizer.Versions(ctx, v, ids...)
	if err != nil {
		return nil, fmt.Errorf("read versions: %w", err)
	}
	visible := collect.Index(versions, func(version *domain.Version) domain.ID { return version.ID })
	return slices.DeleteFunc(all, func(row store.PendingVersionsRow) bool { return visible[row.VersionID] == nil }), nil
}

// pendingVersions lists what the viewer can sign for themselves or for another, each once, by deadline and id.
func (s *Service) pendingVersions(ctx context.Context, v *domain.Viewer) ([]store.PendingVersionsRow, error) {
	if !v.Edits(domain.ResourceSignatures) {
		return nil, nil
	}
	now := s.Store.Clock.Now()
	own, err := s.Store.AsViewer(v).PendingVersions(ctx, v.Method.IsVerified(), string(v.Method), v.Today(now))
	if err != nil {
		return nil, fmt.Errorf("read pending versions: %w", err)
	}
	held, err := s.Store.InOrganization(v.OrganizationID).PendingByProxy(ctx, v.UserID, now, v.Today(now),
		v.Method.IsVerified())
	if err != nil {
		return nil, fmt.Errorf("read versions that are pending by proxy: %w", err)
	}

	all := collect.Map(own, func(row *store.PendingVersionsRow) store.PendingVersionsRow { return *row })
	for _, row := range held {
		if v.Views(domain.ResourceFor(row.IsPersonal)) {
			all = append(all, store.PendingVersionsRow{VersionID: row.VersionID, Deadline: row.Deadline})
		}
	}
	slices.SortFunc(all, func(a, b store.PendingVersionsRow) int {
		return cmp.Or(cmp.Compare(a.Deadline, b.Deadline), a.VersionID.Compare(b.VersionID))
	})
	return slices.Compact(all), nil
}
