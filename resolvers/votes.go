package resolvers

import (
	"cmp"
	"context"
	"time"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/signing"
)

func (r mutation) CloseVote(ctx context.Context, versionID domain.ID) (*graph.VersionPayload, error) {
	v, err := r.services.Signing.CloseVote(ctx, viewer(ctx), versionID)
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func idIfVote(r *domain.SigningRequest) *domain.ID { return onlyIf(r.IsVote, &r.VersionID) }

func (r signingRequest) Questions(ctx context.Context, request *domain.SigningRequest) ([]*domain.Question, error) {
	return load(ctx, "questions", request, idIfVote, r.services.Signing.Questions)
}

func (signingRequest) ClosedAt(_ context.Context, request *domain.SigningRequest) (*time.Time, error) {
	return cmp.Or(request.VoteClosedAt, request.ClosedAt), nil
}

func (r signingRequest) Excluded(ctx context.Context, request *domain.SigningRequest) ([]*domain.Exclusion, error) {
	fetch := grouped(r.services.Signing.Exclusions, func(e *domain.Exclusion) domain.ID { return e.VersionID })
	return load(ctx, "exclusions", request, idIfVote, fetch)
}

func (exclusion) Unit(ctx context.Context, e *domain.Exclusion) (*domain.Unit, error) {
	return loadUnit(ctx, e, func(e *domain.Exclusion) *domain.ID { return &e.UnitID })
}

func (question) Result(ctx context.Context, q *domain.Question) (*domain.QuestionResult, error) {
	v, err := loadRequiredVersion(ctx, q, func(q *domain.Question) *domain.ID { return &q.VersionID })
	if err != nil {
		return nil, err
	}
	results, err := v.SigningProgress().Results()
	if err != nil {
		return nil, err
	}
	return results[q.Number-1], nil
}

func (r signingRequest) ViewerVoices(ctx context.Context, request *domain.SigningRequest) ([]*domain.Voice, error) {
	return load(ctx, "voices", request, requestVersionID, r.services.Signing.Voices)
}

func (voice) User(ctx context.Context, v *domain.Voice) (*domain.User, error) {
	return loadUser(ctx, v, func(v *domain.Voice) *domain.ID { return &v.UserID })
}

func (voice) Proxy(ctx context.Context, v *domain.Voice) (*domain.Proxy, error) {
	return loadProxy(ctx, v, func(v *domain.Voice) *domain.ID { return v.ProxyID })
}

func (voice) Signature(ctx context.Context, v *domain.Voice) (*domain.Signature, error) {
	viewerID := viewer(ctx).UserID
	s, err := loadSignature(ctx, v, func(v *domain.Voice) *signing.SignerKey {
		return &signing.SignerKey{VersionID: v.VersionID, SignerID: v.UserID}
	})
	return onlyIf(s != nil && s.IsOwnOf(viewerID), s), err
}
