package resolvers

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func (document) ExternalID(_ context.Context, d *domain.Document) (*string, error) {
	return onlyIf(d.Rights.Edit, d.ExternalID), nil
}

// ChangedAt takes a list's own time, which is never later than the state that the list shows.
func (r document) ChangedAt(ctx context.Context, d *domain.Document) (*time.Time, error) {
	if !d.ChangedAt.IsZero() {
		return &d.ChangedAt, nil
	}
	idOf := func(d *domain.Document) *domain.ID { return &d.ID }
	return load(ctx, "times of change", d, idOf, r.services.Documents.ChangeTimes)
}

func (r query) ChangesSettledAt(ctx context.Context) (*time.Time, error) {
	settled, err := r.services.Documents.ChangesSettledAt(ctx)
	return &settled, err
}

func (r query) Accounts(ctx context.Context) ([]*domain.Account, error) {
	caller := requestOf(ctx).Caller
	return r.services.Authn.Accounts(ctx, caller.Viewer, caller.Refusal)
}

func (r signingRequest) BlockedSigners(ctx context.Context, request *domain.SigningRequest) ([]*domain.User, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil || !canManage {
		return nil, err
	}
	blocked, err := load(ctx, "blocked signers", request, requestVersionID, r.services.Signing.BlockedSigners)
	return emptyIfNil(blocked), err
}

func (r documentPayload) Warnings(ctx context.Context, payload *graph.DocumentPayload) ([]string, error) {
	return requestWarnings(ctx, payload.Document.CurrentVersion)
}

func (r versionPayload) Warnings(ctx context.Context, payload *graph.VersionPayload) ([]string, error) {
	return requestWarnings(ctx, payload.Version)
}

func requestWarnings(ctx context.Context, v *domain.Version) ([]string, error) {
	if v == nil || !v.Rights.Manage || v.SigningStatus == domain.Unsigned {
		return nil, nil
	}
	blocked, err := servicesOf(ctx).Signing.BlockedSigners(ctx, viewer(ctx), []domain.ID{v.ID})
	if err != nil {
		return nil, err
	}
	return collect.Map(blocked[v.ID], func(u *domain.User) string {
		const warning = "%s is asked, but is blocked from signing. An administrator must give them " +
			"EDIT on `signatures` and VIEW on `%s`."
		return translate(ctx, fmt.Sprintf(warning, u.Name, domain.ResourceFor(v.IsPersonal)))
	}), nil
}
