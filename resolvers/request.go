package resolvers

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/feed"
)

// mostFields bounds a response. The cost of a query is checked beforehand, but lists without pages, such as attachments,
// can multiply beyond it.
const mostFields = 250_000

var errTooManyFields = domain.LimitExceeded.Errorf("The response would be too large: the limit is 250,000 fields. Ask for smaller pages.")

// request is one execution. It stays on one goroutine, so it needs no lock.
type request struct {
	Caller
	services   *Services
	id         string
	fields     int
	hasMutated bool
	memory

	// A subscription is executed once to learn its topic, and then once for each update.
	topic  *topic
	update *feed.Update
}

type requestKey struct{}

func requestOf(ctx context.Context) *request { return ctx.Value(requestKey{}).(*request) }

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

// resolve runs around every field.
func (r *request) resolve(ctx context.Context, next graphql.Resolver) (any, error) {
	if r.fields++; r.fields > mostFields {
		return nil, errTooManyFields
	}
	field := graphql.GetFieldContext(ctx)
	if field.Object != "Query" && field.Object != "Mutation" && field.Object != "Subscription" {
		return next(ctx)
	}
	if err := r.admit(ctx, field); err != nil {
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
			r.Viewer, r.Refusal = r.services.Gate.Refresh(ctx, r.Viewer)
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
