package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
)

const providerCopyWarning = "The document was sent to Documenso, which keeps the files of a deleted envelope. " +
	"To remove that copy, ask whoever runs Documenso."

func (r user) Identities(ctx context.Context, u *domain.User) ([]*domain.Identity, error) {
	v := viewer(ctx)
	if u.ID != v.UserID && !v.Views(domain.ResourceAdmin) {
		return nil, nil
	}
	fetch := grouped(r.services.People.Identities, func(i *domain.Identity) domain.ID { return i.UserID })
	identities, err := load(ctx, "identities", u, func(u *domain.User) *domain.ID { return &u.ID }, fetch)
	if err != nil {
		return nil, err
	}
	return emptyIfNil(identities), nil
}

func (r mutation) UnlinkIdentity(ctx context.Context, userID domain.ID, issuer string) (*graph.UserPayload, error) {
	u, err := r.services.People.UnlinkIdentity(ctx, viewer(ctx), userID, issuer)
	if err != nil {
		return nil, err
	}
	return &graph.UserPayload{User: u}, nil
}

func (r signingRequest) ProviderProblems(
	ctx context.Context, request *domain.SigningRequest,
) ([]*domain.ProviderProblem, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return nil, err
	}
	if !canManage {
		return nil, nil
	}

	idIfExternal := func(r *domain.SigningRequest) *domain.ID {
		return onlyIf(r.Method == domain.ExternalProvider, &r.VersionID)
	}
	versionOf := func(p *domain.ProviderProblem) domain.ID { return p.VersionID }
	fetch := grouped(r.services.Signing.ProviderProblems, versionOf)
	problems, err := load(ctx, "provider problems", request, idIfExternal, fetch)
	if err != nil {
		return nil, err
	}
	return emptyIfNil(problems), nil
}

func (providerProblem) User(ctx context.Context, p *domain.ProviderProblem) (*domain.User, error) {
	return loadUser(ctx, p, func(p *domain.ProviderProblem) *domain.ID { return p.UserID })
}

func (r document) HasProviderCopy(ctx context.Context, d *domain.Document) (*bool, error) {
	idIfManaged := func(d *domain.Document) *domain.ID { return onlyIf(d.Rights.Manage, &d.ID) }
	hasCopy, err := load(ctx, "provider copies", d, idIfManaged, r.services.Signing.ProviderCopies)
	if err != nil {
		return nil, err
	}
	return onlyIf(d.Rights.Manage, &hasCopy), nil
}

// erasingWarnings are for someone who has just erased the document.
func (r mutation) erasingWarnings(ctx context.Context, documentID domain.ID) ([]string, error) {
	copies, err := r.services.Signing.ProviderCopies(ctx, viewer(ctx), []domain.ID{documentID})
	if err != nil {
		return nil, err
	}
	if !copies[documentID] {
		return nil, nil
	}
	return []string{translate(ctx, providerCopyWarning)}, nil
}

func (r query) MailPause(ctx context.Context) (*domain.MailPause, error) {
	return r.services.Delivery.MailPause(ctx, viewer(ctx))
}

func (r mutation) RetryMail(ctx context.Context, includeFailed bool) (*graph.RetryMailPayload, error) {
	count, err := r.services.Delivery.RetryMail(ctx, viewer(ctx), includeFailed)
	if err != nil {
		return nil, err
	}
	return &graph.RetryMailPayload{Retried: count}, nil
}
