package signing

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

// Signers reads one page of each version's signers, by step and name. Those who do not manage a version find only
// themselves.
func (s *Service) Signers(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID, state domain.SignerState, page domain.PageRequest,
) (map[domain.ID]*domain.SignerConnection, error) {
	after, err := page.Start(domain.SignerList, domain.Cursor{Key: "0 "})
	if err != nil {
		return nil, err
	}
	stepText, name, _ := strings.Cut(after.Key, " ")
	step, err := domain.Cursor{Key: stepText}.Number()
	if err != nil {
		return nil, err
	}
	signers, err := s.listSigners(ctx, v, store.ListSignersParams{
		VersionIds: versionIDs,
		State:      string(state),
		AfterStep:  step,
		AfterName:  name,
		AfterID:    after.ID,
		Size:       page.Limit(),
	})
	if err != nil {
		return nil, err
	}

	cursor := func(signer *domain.Signer) domain.Cursor {
		return domain.Cursor{ID: signer.UserID, Key: strconv.Itoa(signer.Step) + " " + signer.SortName}
	}
	count := func(ctx context.Context) (map[domain.ID]int, error) {
		return store.Totals(s.Store.AsViewer(v).CountSigners(ctx, string(state), versionIDs))
	}
	return domain.NewPages(page, domain.SignerList, versionIDs, collect.Group(signers, versionIDOf), cursor, count), nil
}

func versionIDOf(signer *domain.Signer) domain.ID { return signer.VersionID }

func userIDOf(signer *domain.Signer) domain.ID { return signer.UserID }

func (s *Service) listSigners(
	ctx context.Context, v *domain.Viewer, list store.ListSignersParams,
) ([]*domain.Signer, error) {
	rows, err := s.Store.AsViewer(v).ListSigners(ctx, list)
	if err != nil {
		return nil, fmt.Errorf("list signers: %w", err)
	}
	signers := collect.Map(rows, func(row *store.ListSignersRow) *domain.Signer {
		row.Signer.SortName = row.SortName
		return &row.Signer
	})
	return s.presentSigners(ctx, v, signers)
}

// ViewerSigners reads the viewer's own place among the signers of versions.
func (s *Service) ViewerSigners(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) ([]*domain.Signer, error) {
	signers, err := s.Store.AsViewer(v).SignersAmong(ctx, v.UserID, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read signers: %w", err)
	}
	return s.presentSigners(ctx, v, signers)
}

// presentSigners drops the signers whom the viewer may not see, and adds what the API says and the rows do not hold.
func (s *Service) presentSigners(
	ctx context.Context, v *domain.Viewer, signers []*domain.Signer,
) ([]*domain.Signer, error) {
	if len(signers) == 0 {
		return nil, nil
	}
	versions, err := s.Authorizer.Versions(ctx, v, collect.Distinct(collect.Map(signers, versionIDOf))...)
	if err != nil {
		return nil, fmt.Errorf("read versions: %w", err)
	}
	// A manager learns that someone is blocked without being allowed to read their levels.
	levels, err := s.Store.InOrganization(v.OrganizationID).UserLevels(ctx, collect.Map(signers, userIDOf))
	if err != nil {
		return nil, fmt.Errorf("read levels: %w", err)
	}
	versionByID := collect.Index(versions, func(version *domain.Version) domain.ID { return version.ID })
	levelsByUser := collect.Index(levels, func(row *store.UserLevelsRow) domain.ID { return row.UserID })

	var visible []*domain.Signer
	for _, signer := range signers {
		version := versionByID[signer.VersionID]
		if version == nil {
			continue
		}
		if !version.Rights.Manage && signer.UserID != v.UserID {
			continue
		}
		signer.IsManagedByViewer = version.Rights.Manage
		signer.IsBlocked = !maySign(levelsByUser[signer.UserID].Levels, signer.IsPersonal)
		if signer.State == domain.SignerPending && signer.Step > version.Tally.OpenStep {
			signer.State = domain.SignerWaiting
		}
		visible = append(visible, signer)
	}
	if err := s.addSigningURLs(ctx, v, visible, versionByID); err != nil {
		return nil, err
	}
	return visible, nil
}

func maySign(has domain.Levels, isPersonal bool) bool {
	return has.Edits(domain.ResourceSignatures) && has.Views(domain.ResourceFor(isPersonal))
}

// addSigningURLs withholds a URL wherever signing in the app would be refused, since the provider knows none of the
// reasons.
func (s *Service) addSigningURLs(
	ctx context.Context, v *domain.Viewer, signers []*domain.Signer, versions map[domain.ID]*domain.Version,
) error {
	own := map[domain.ID]*domain.Signer{}
	for _, signer := range signers {
		isOwnToSign := signer.UserID == v.UserID && !signer.IsBlocked && v.Tier != domain.TierRead
		if isOwnToSign && signer.WrappedSigningURL != nil {
			own[signer.VersionID] = signer
		}
	}
	if len(own) == 0 {
		return nil
	}
	requests, err := s.Requests(ctx, v, slices.Collect(maps.Keys(own)))
	if err != nil {
		return fmt.Errorf("read requests: %w", err)
	}

	isDead, err := s.deadLinks(ctx, v, slices.Collect(maps.Keys(own)))
	if err != nil {
		return err
	}

	today := v.Today(s.Store.Clock.Now())
	for _, r := range requests {
		if isDead[r.VersionID] || r.CheckDeadline(today) != nil || versions[r.VersionID].IsExpiredOn(today) {
			continue
		}
		err := checkIdentity(ctx, s.Store.InOrganization(v.OrganizationID), v, r)
		if domain.CodeOf(err) == domain.Forbidden {
			continue
		}
		if err != nil {
			return err
		}
		url, err := s.Master.Unwrap(keyring.SigningURL, own[r.VersionID].WrappedSigningURL)
		if err != nil {
			return fmt.Errorf("unwrap signing URL: %w", err)
		}
		own[r.VersionID].SigningURL = new(string(url))
	}
	return nil
}

// BlockedSigners gives those who are asked and whose levels keep them from signing. It shows nothing of a version that
// the viewer does not manage.
func (s *Service) BlockedSigners(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) (map[domain.ID][]*domain.User, error) {
	versions, err := s.Authorizer.Versions(ctx, v, versionIDs...)
	if err != nil {
		return nil, fmt.Errorf("read versions: %w", err)
	}
	var managed []domain.ID
	for _, version := range versions {
		if version.Rights.Manage && v.Views(domain.ResourceSignatures) {
			managed = append(managed, version.ID)
		}
	}

	q := s.Store.InOrganization(v.OrganizationID)
	rows, err := q.BlockedSigners(ctx, managed)
	if err != nil {
		return nil, fmt.Errorf("list blocked signers: %w", err)
	}
	users, err := q.Users(ctx, collect.Map(rows, func(row *store.BlockedSignersRow) domain.ID { return row.UserID }))
	if err != nil {
		return nil, fmt.Errorf("read users: %w", err)
	}
	userByID := collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	blocked := map[domain.ID][]*domain.User{}
	for _, row := range rows {
		blocked[row.VersionID] = append(blocked[row.VersionID], userByID[row.UserID])
	}
	return blocked, nil
}
