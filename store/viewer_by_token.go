package store

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/batch"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// tokenLookup is one call of ViewerByToken.
type tokenLookup struct {
	secretHash []byte
	viewer     *domain.Viewer
	err        error
}

type tokenBatcher = batch.Batcher[struct{}, *tokenLookup]

const (
	maxTokenBatchSize  = 256
	tokenLookupTimeout = 30 * time.Second
)

// errNotLookedUp is what a lookup keeps if its batch panics.
var errNotLookedUp = domain.Internal.Errorf("The server failed to look the token up.")

// ViewerByToken is nil unless the token is unrevoked and its user active. Lookups at the same moment share a statement,
// which begins after each of them has, so the answer is never older than the request.
func (s *Store) ViewerByToken(ctx context.Context, secretHash []byte) (*domain.Viewer, error) {
	lookup := &tokenLookup{secretHash: secretHash, err: errNotLookedUp}
	s.tokenLookups.Do(ctx, struct{}{}, lookup)
	return lookup.viewer, lookup.err
}

func (s *Store) lookUpTokens(ctx context.Context, _ struct{}, lookups []*tokenLookup) {
	hashes := collect.Map(lookups, func(lookup *tokenLookup) []byte { return lookup.secretHash })
	scan := func(c *columns) *tokenLookup {
		ordinal := integer(c)
		user := scanViewer(c)
		credential := scanCredential(c)

		lookup := lookups[ordinal-1]
		lookup.viewer = user.With(credential)
		return lookup
	}
	_, err := queryRows(ctx, s.AcrossOrganizations(), scan, viewersByTokenSQL, hashes)

	for _, lookup := range lookups {
		lookup.err = err
		if err != nil {
			lookup.viewer = nil
		}
	}
}

func scanCredential(c *columns) domain.Credential {
	credential := domain.Credential{
		TokenID:       nullable(c, uuid),
		Tier:          text[domain.AccessTier](c),
		Method:        text[domain.AuthenticationMethod](c),
		VerifiedEmail: nullable(c, text[string]),
		IssuedBy:      nullable(c, uuid),
		ExpiresAt:     nullable(c, timestamp),
		LastUsedAt:    timestampOrZero(c),
	}
	link := domain.LinkScope{ID: uuid(c), VersionID: uuid(c), NeedsEmailCode: boolean(c)}
	if credential.Tier == domain.TierSign {
		credential.Link = new(link)
	}
	return credential
}

// The subquery hides the number of tokens from the planner, which would otherwise plan each call anew.
var viewersByTokenSQL = nameComment("ViewersByToken") + `select wanted.n, ` + viewerColumns + `,
		t.id, t.tier, t.method, t.verified_email, t.issued_by, t.expires_at, t.last_used_at,
		t.link_id, t.version_id, t.needs_email_code
	from unnest((select $1::bytea[])) with ordinality wanted (secret_hash, n)
	join lateral (
		select * from access_tokens where secret_hash = wanted.secret_hash and revoked_at is null offset 0) t on true
	join lateral (
		select * from viewers where organization_id = t.organization_id and user_id = t.user_id offset 0) v on true`
