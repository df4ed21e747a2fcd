package resolvers

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/idempotency"
)

// Every other root field needs a FULL token, so a new one is closed until it is named here.
var (
	needsNoToken = map[string]bool{
		"__schema":             true,
		"__type":               true,
		"server":               true,
		"requestSignInLink":    true,
		"signIn":               true,
		"beginPasskeySignIn":   true,
		"signInWithPasskey":    true,
		"confirmAddressChange": true,
		"openSigningLink":      true,
		"renewSigningLink":     true,
		"publicTemplate":       true,
		"requestTemplateCode":  true,
		"openTemplate":         true,
		"logKey":               true,
		"currentStatus":        true,
	}
	allowsBrowseToken = map[string]bool{
		"viewer":            true,
		"organization":      true,
		"revokeAccessToken": true,
	}
	// A SIGN token has these too, and the rest of its fields unless it still needs a code.
	allowsUnconfirmedLink = map[string]bool{
		"authentication":   true,
		"signingLink":      true,
		"requestEmailCode": true,
		"confirmEmailCode": true,
	}
	allowsSignToken = map[string]bool{
		"document":              true,
		"version":               true,
		"markOpened":            true,
		"signDocument":          true,
		"beginPasskeySignature": true,
		"declineToSign":         true,
		"disputeSignature":      true,
		"signingProgress":       true,
	}
)

// request is one execution. It stays on one goroutine, so it needs no lock.
type request struct {
	Caller
	services *Services
	loader   loader
	// id is empty until something fails.
	id         string
	hasMutated bool
	// furtherErrors are about the other bad inputs of fields that have failed.
	furtherErrors gqlerror.List

	// call is nil unless this is a mutation with an idempotency key.
	call               *idempotency.Call
	hasFailedToRebuild bool

	// A subscription is executed once to learn its topic, and then once for each update.
	topic  *topic
	update *eventlog.Update
}

type requestKey struct{}

func requestOf(ctx context.Context) *request { return ctx.Value(requestKey{}).(*request) }

func servicesOf(ctx context.Context) *Services { return requestOf(ctx).services }

// viewer is never nil in a resolver, but for the fields in needsNoToken.
func viewer(ctx context.Context) *domain.Viewer { return requestOf(ctx).Viewer }

// maxResponseMiB bounds the text of a response. What needs no token is small, and anyone can ask for it.
func (r *request) maxResponseMiB() int {
	if r.Viewer == nil {
		return 2
	}
	return 64
}

// resolveRootField runs around the resolver of every root field.
func (r *request) resolveRootField(ctx context.Context, next graphql.Resolver) (any, error) {
	field := graphql.GetFieldContext(ctx)
	isMutation := field.Object == "Mutation"
	if isMutation {
		r.beginMutation(ctx)
	}
	if err := r.checkToken(field.Field.Name, isMutation); err != nil {
		return nil, err
	}

	var result any
	var err error
	if isMutation && r.call != nil {
		result, err = r.mutateOnce(ctx, field, next)
	} else {
		result, err = next(ctx)
	}
	if err != nil {
		return nil, err
	}
	r.loader.add(result)
	return result, nil
}

// beginMutation drops what an earlier mutation may have changed: what was read, and the viewer's own rights.
func (r *request) beginMutation(ctx context.Context) {
	r.loader = loader{}
	if r.hasMutated && r.Viewer != nil {
		r.Viewer, r.Refusal = r.services.Authorizer.Refresh(ctx, r.Viewer)
	}
	r.hasMutated = true
}

// checkToken refuses a root field that the caller's token, or the lack of one, does not allow.
func (r *request) checkToken(rootField string, isMutation bool) error {
	switch {
	case needsNoToken[rootField]:
		return nil
	case r.update != nil:
		return nil // The subscription was checked when it began, and the event log decides who gets each update.
	case r.Viewer == nil && rootField == "accounts":
		return nil // It answers a token that only lacks X-Organization, and refuses any other.
	case r.Viewer == nil:
		return r.Refusal
	case r.Viewer.Tier == domain.TierRead && isMutation:
		return domain.Forbidden.Errorf("A READ token can run no mutation.")
	case r.Viewer.Tier == domain.TierFull, r.Viewer.Tier == domain.TierRead, allowsBrowseToken[rootField]:
		return nil
	case r.Viewer.Tier == domain.TierSign:
		return checkSignToken(r.Viewer.Link, rootField)
	default:
		return domain.Forbidden.Errorf("A BROWSE token can read only `viewer` and `organization`.")
	}
}

func checkSignToken(link *domain.LinkScope, rootField string) error {
	switch {
	case allowsUnconfirmedLink[rootField]:
		return nil
	case !allowsSignToken[rootField]:
		return domain.Forbidden.Errorf("A SIGN token can only read, sign and decline its one version.")
	case link.NeedsEmailCode:
		return domain.Forbidden.Errorf("This link is to a personal document, and was mailed a while ago. " +
			"Confirm a code first, with requestEmailCode and confirmEmailCode.")
	default:
		return nil
	}
}

// adoptToken makes a new token the request's own, so that its payload can show what it reaches.
func (r *request) adoptToken(ctx context.Context, payload *domain.AccessTokenPayload) error {
	r.Viewer, r.Refusal = r.services.Authn.Authenticate(ctx, payload.Secret, "")
	return r.Refusal
}
