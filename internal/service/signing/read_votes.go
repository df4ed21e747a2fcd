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

// Questions reads, by version, those of the votes that the viewer sees.
func (s *Service) Questions(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) (map[domain.ID][]*domain.Question, error) {
	votes, err := s.Store.AsViewer(v).Votes(ctx, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read questions: %w", err)
	}

	questions := map[domain.ID][]*domain.Question{}
	for _, vote := range votes {
		for i, question := range vote.Questions {
			question.Number = i + 1
			question.VersionID = vote.VersionID
			questions[vote.VersionID] = append(questions[vote.VersionID], &question)
		}
	}
	return questions, nil
}

// Exclusions reads all of the votes that the viewer manages, and of the others those of the viewer's own units.
func (s *Service) Exclusions(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) ([]*domain.Exclusion, error) {
	return s.Store.AsViewer(v).Exclusions(ctx, versionIDs)
}

// Voices lists, by version, those for whom the viewer signs the requests of versions that they have been given.
func (s *Service) Voices(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) (map[domain.ID][]*domain.Voice, error) {
	q := s.Store.InOrganization(v.OrganizationID)
	voices, err := s.readVoices(ctx, q, v, versionIDs)
	if err != nil {
		return nil, err
	}
	requests, err := q.Requests(ctx, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read requests: %w", err)
	}

	requestOf := collect.Index(requests, func(r *domain.SigningRequest) domain.ID { return r.VersionID })
	today := v.Today(s.Store.Clock.Now())
	for _, voice := range voices {
		r := requestOf[voice.VersionID]
		if r.IsVote && r.CountBy == domain.ByUnit {
			voice.UnitNames, err = q.OpenVoteUnitNames(ctx, voice.VersionID, voice.UserID)
			if err != nil {
				return nil, fmt.Errorf("read units that have not voted: %w", err)
			}
			voice.IsOpen = len(voice.UnitNames) > 0
		}
		voice.IsOpen = voice.IsOpen && r.TakesSignaturesOn(today)
	}
	return collect.Group(voices, func(voice *domain.Voice) domain.ID { return voice.VersionID }), nil
}

// readVoices gives the viewer's own before the others. A grantor who has declined has left nothing to sign for them.
func (s *Service) readVoices(
	ctx context.Context, q *store.Queries, v *domain.Viewer, versionIDs []domain.ID,
) ([]*domain.Voice, error) {
	own, err := q.SignersAmong(ctx, v.UserID, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read signers: %w", err)
	}
	held, err := q.HeldProxies(ctx, v.UserID, versionIDs, s.Store.Clock.Now())
	if err != nil {
		return nil, fmt.Errorf("read proxies: %w", err)
	}
	slices.SortStableFunc(held, func(a, b *store.HeldProxiesRow) int { return cmp.Compare(a.SortName, b.SortName) })

	var voices []*domain.Voice
	for _, signer := range own {
		voices = append(voices, &domain.Voice{
			VersionID: signer.VersionID,
			UserID:    signer.UserID,
			IsOpen:    signer.State != domain.SignerSigned,
			Party:     signer.Party,
		})
	}
	for _, proxy := range held {
		if state := domain.SignerState(proxy.State); state != domain.SignerDeclined {
			voices = append(voices, &domain.Voice{
				VersionID: proxy.VersionID,
				UserID:    proxy.GrantorID,
				ProxyID:   &proxy.ProxyID,
				IsOpen:    state == domain.SignerPending,
				Party:     proxy.Party,
			})
		}
	}
	return voices, nil
}
