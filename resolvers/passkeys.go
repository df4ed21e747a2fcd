package resolvers

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

func (r query) Passkeys(ctx context.Context, userID *domain.ID) ([]*domain.Passkey, error) {
	v := viewer(ctx)
	if userID == nil {
		userID = &v.UserID
	}
	passkeys, err := r.services.Passkeys.List(ctx, v, *userID)
	if err != nil {
		return nil, err
	}
	return emptyIfNil(passkeys), nil
}

func (r query) UsersWithoutPasskey(
	ctx context.Context, signers []*domain.SignersInput,
) (*domain.UsersWithoutPasskey, error) {
	return r.services.Passkeys.UsersWithout(ctx, viewer(ctx), collect.Map(signers, optional.OrZero))
}

func (r mutation) BeginPasskeyEnrolment(ctx context.Context) (*domain.PasskeyChallenge, error) {
	return r.services.Passkeys.BeginEnrolment(ctx, viewer(ctx))
}

func (r mutation) EnrolPasskey(
	ctx context.Context, label string, answer domain.PasskeyAnswerInput,
) (*graph.PasskeyPayload, error) {
	passkey, err := r.services.Passkeys.Enrol(ctx, viewer(ctx), label, answer)
	if err != nil {
		return nil, err
	}
	return &graph.PasskeyPayload{Passkey: passkey}, nil
}

func (r mutation) RemovePasskey(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Passkeys.Remove(ctx, viewer(ctx), id); err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: id}, nil
}

func (r mutation) BeginPasskeySignIn(context.Context) (*domain.PasskeyChallenge, error) {
	return r.services.Passkeys.BeginSignIn()
}

func (r mutation) SignInWithPasskey(
	ctx context.Context, answer domain.PasskeyAnswerInput,
) (*domain.AccessTokenPayload, error) {
	payload, err := r.services.Authn.SignInWithPasskey(ctx, answer)
	if err != nil {
		return nil, err
	}
	return payload, requestOf(ctx).adoptToken(ctx, payload)
}

func (r mutation) BeginPasskeySignature(
	ctx context.Context, in domain.SignDocumentInput,
) (*domain.PasskeyChallenge, error) {
	return r.services.Signing.ChallengePasskey(ctx, viewer(ctx), requestOf(ctx).Client, in)
}

func (r version) ViewerHasPasskey(ctx context.Context, v *domain.Version) (bool, error) {
	entries, err := loadOnce(ctx, "viewer's passkeys", r.services.Passkeys.Entries)
	if err != nil || len(entries) == 0 {
		return false, err
	}
	request, err := r.SigningRequest(ctx, v)
	if err != nil {
		return false, err
	}
	return slices.ContainsFunc(entries, request.TakesPasskey), nil
}

func (r signingRequest) SignersWithoutPasskey(
	ctx context.Context, request *domain.SigningRequest,
) (*domain.UsersWithoutPasskey, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil || !canManage {
		return nil, err
	}
	idIfDemanded := func(r *domain.SigningRequest) *domain.ID { return onlyIf(r.RequirePasskey(), &r.VersionID) }
	return load(ctx, "signers without a passkey", request, idIfDemanded, r.services.Passkeys.SignersWithout)
}

func (r usersWithoutPasskey) Users(ctx context.Context, lacking *domain.UsersWithoutPasskey) ([]*domain.User, error) {
	idsOf := func(lacking *domain.UsersWithoutPasskey) []domain.ID { return lacking.UserIDs }
	fetch := indexed(r.services.People.Users, func(u *domain.User) domain.ID { return u.ID })
	users := []*domain.User{}
	for _, id := range lacking.UserIDs {
		u, err := loadKey(ctx, "users", id, idsOf, fetch)
		if err != nil {
			return nil, err
		}
		if u != nil {
			users = append(users, u)
		}
	}
	return users, nil
}
