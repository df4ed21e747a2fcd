package resolvers

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

// request is one execution. It stays on one goroutine, so it needs no lock.
type request struct {
	Caller
	services   *Services
	id         string
	hasMutated bool
	memory

	// A subscription is executed once to learn its topic, and then once for each update.
	topic  *topic
	update *eventlog.Update
}

type requestKey struct{}

func requestOf(ctx context.Context) *request { return ctx.Value(requestKey{}).(*request) }

// mostMiB bounds the text of a response. What needs no token is small, and anyone can ask for it.
func (r *request) mostMiB() int {
	if r.Viewer == nil {
		return 2
	}
	return 64
}

// viewer is never nil in a resolver, but for the fields in needsNoToken.
func viewer(ctx context.Context) *domain.Viewer { return requestOf(ctx).Viewer }

// identify gives the request an id, the first time that one is needed.
func (r *request) identify(id string) string {
	if r.id == "" {
		r.id = id
	}
	return r.id
}

// Every other root field needs a FULL token, so a new one is closed until it is named here.
var (
	needsNoToken = map[string]bool{"__schema": true, "__type": true, "server": true, "requestSignInLink": true, "signIn": true}
	allowsBrowse = map[string]bool{"viewer": true, "organization": true, "revokeAccessToken": true}
)

// resolve runs around every root field.
func (r *request) resolve(ctx context.Context, next graphql.Resolver) (any, error) {
	if err := r.admit(ctx, graphql.GetFieldContext(ctx)); err != nil {
		return nil, err
	}
	result, err := next(ctx)
	r.remember(result)
	return result, err
}

func (r *request) admit(ctx context.Context, field *graphql.FieldContext) error {
	if field.Object == "Mutation" {
		// An earlier mutation may have changed what was read, and the viewer's own rights.
		if r.memory = (memory{}); r.hasMutated && r.Viewer != nil {
			r.Viewer, r.Refusal = r.services.Authorizer.Refresh(ctx, r.Viewer)
		}
		r.hasMutated = true
	}
	switch name := field.Field.Name; {
	case needsNoToken[name] || r.update != nil:
		return nil
	case r.Viewer == nil:
		return r.Refusal
	case r.Viewer.Tier != domain.TierFull && !allowsBrowse[name]:
		return domain.Forbidden.Errorf("A BROWSE token can read only `viewer` and `organization`.")
	default:
		return nil
	}
}
