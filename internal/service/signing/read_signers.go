package signing

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

// Requests reads the requests of versions, as far as the viewer may see them.
func (s *Service) Requests(ctx context.Context, v *domain.Viewer, versionIDs []domain.ID) ([]*domain.SigningRequest, error) {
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

// Signers reads one page of each version's signers, by step and name. Those who do not manage a version find only themselves.
func (s *Service) Signers(ctx context.Context, v *domain.Viewer, versionIDs []domain.ID, state domain.SignerState, page domain.PageRequest) (map[domain.ID]*domain.SignerConnection, error) {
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
		VersionIds: versionIDs, State: string(state), AfterStep: step, AfterName: name, AfterID: after.ID, Size: page.Limit(),
	})
	return domain.NewPages(page, domain.SignerList, versionIDs, collect.Group(signers, versionOf),
		func(signer *domain.Signer) domain.Cursor {
			return domain.Cursor{ID: signer.UserID, Key: strconv.Itoa(signer.Step) + " " + signer.SortName}
		},
		func(ctx context.Context) (map[domain.ID]int, error) {
			return store.Totals(s.Store.AsViewer(v).CountSigners(ctx, string(state), versionIDs))
		}), err
}

func versionOf(signer *domain.Signer) domain.ID { return signer.VersionID }

func (s *Service) listSigners(ctx context.Context, v *domain.Viewer, list store.ListSignersParams) ([]*domain.Signer, error) {
	rows, err := s.Store.AsViewer(v).ListSigners(ctx, list)
	if err != nil {
		return nil, err
	}
	return s.show(ctx, v, collect.Map(rows, func(row *store.ListSignersRow) *domain.Signer {
		row.Signer.SortName = row.SortName
		return &row.Signer
	}))
}

// ViewerSigners reads the viewer's own place among the signers of versions.
func (s *Service) ViewerSigners(ctx context.Context, v *domain.Viewer, versionIDs []domain.ID) ([]*domain.Signer, error) {
	signers, err := s.Store.AsViewer(v).SignersAmong(ctx, v.UserID, versionIDs)
	if err != nil {
		return nil, err
	}
	return s.show(ctx, v, signers)
}

// show adds what the API says of a signer and the row does not hold.
func (s *Service) show(ctx context.Context, v *domain.Viewer, signers []*domain.Signer) ([]*domain.Signer, error) {
	versions, err := s.Authorizer.Versions(ctx, v, collect.Distinct(collect.Map(signers, versionOf))...)
	if err != nil || len(signers) == 0 {
		return nil, err
	}
	// A manager learns that someone is blocked without being allowed to read their levels.
	levels, err := s.Store.InOrganization(v.OrganizationID).UserLevels(ctx, collect.Map(signers, func(s *domain.Signer) domain.ID { return s.UserID }))
	if err != nil {
		return nil, err
	}
	byID := collect.Index(versions, func(version *domain.Version) domain.ID { return version.ID })
	byUser := collect.Index(levels, func(row *store.UserLevelsRow) domain.ID { return row.UserID })
	signers = slices.DeleteFunc(signers, func(signer *domain.Signer) bool {
		version := byID[signer.VersionID]
		return version == nil || !version.Rights.Manage && signer.UserID != v.UserID
	})
	for _, signer := range signers {
		has := byUser[signer.UserID].Levels
		signer.IsBlocked = !has.Edits(domain.ResourceSignatures) || !has.Views(domain.ResourceFor(signer.IsPersonal))
		if signer.State == domain.SignerPending && signer.Step > byID[signer.VersionID].Tally.OpenStep {
			signer.State = domain.SignerWaiting
		}
	}
	return signers, s.giveSigningURLs(ctx, v, signers, byID)
}

// giveSigningURLs withholds a URL wherever signing in the app would be refused, since the provider knows none of the reasons.
func (s *Service) giveSigningURLs(ctx context.Context, v *domain.Viewer, signers []*domain.Signer, versions map[domain.ID]*domain.Version) error {
	own := map[domain.ID]*domain.Signer{}
	for _, signer := range signers {
		if signer.UserID == v.UserID && signer.WrappedSigningURL != nil && !signer.IsBlocked {
			own[signer.VersionID] = signer
		}
	}
	if len(own) == 0 {
		return nil
	}
	requests, err := s.Requests(ctx, v, slices.Collect(maps.Keys(own)))
	today := v.Today(s.Store.Clock.Now())
	for _, r := range requests {
		if r.CheckDeadline(today) != nil || versions[r.VersionID].IsExpiredOn(today) || r.RequireVerifiedIdentity && !v.Method.IsVerified() {
			continue
		}
		url, err := s.Master.Unwrap(keyring.SigningURL, own[r.VersionID].WrappedSigningURL)
		if err != nil {
			return err
		}
		own[r.VersionID].SigningURL = new(string(url))
	}
	return err
}

// Pending lists what the viewer can sign now, nearest deadline first.
func (s *Service) Pending(ctx context.Context, v *domain.Viewer, page domain.PageRequest) (*domain.DocumentVersionConnection, error) {
	after, err := page.Start(domain.PendingList, domain.Cursor{})
	if err != nil {
		return nil, err
	}
	var all []*store.PendingVersionsRow
	if v.Edits(domain.ResourceSignatures) {
		if all, err = s.Store.AsViewer(v).PendingVersions(ctx, v.Method.IsVerified(), v.Today(s.Store.Clock.Now())); err != nil {
			return nil, err
		}
	}
	var ids []domain.ID
	deadlines := map[domain.ID]string{}
	for _, row := range all {
		deadline := string(row.Deadline)
		if len(ids) < page.Limit() && (deadline > after.Key || deadline == after.Key && row.VersionID.Compare(after.ID) > 0) {
			ids, deadlines[row.VersionID] = append(ids, row.VersionID), deadline
		}
	}
	versions, err := s.Authorizer.Versions(ctx, v, ids...)
	return domain.NewPage(page, domain.PendingList, versions,
		func(version *domain.Version) domain.Cursor {
			return domain.Cursor{ID: version.ID, Key: deadlines[version.ID]}
		},
		func(context.Context) (int, error) { return len(all), nil }), err
}
