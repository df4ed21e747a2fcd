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

type tokenLines = batch.Batcher[struct{}, *tokenLookup]

func (s *Store) newTokenLines() *tokenLines {
	const mostTogether, timeout = 256, 30 * time.Second
	return batch.NewBatcher(mostTogether, timeout, s.lookUpTokens)
}

var errNotLookedUp = domain.Internal.Errorf("The server failed to look the token up.")

// ViewerByToken is nil unless the token is unrevoked and its user active. Lookups at the same moment share a statement,
// which begins after each of them has, so the answer is never older than the request.
func (s *Store) ViewerByToken(ctx context.Context, secretHash []byte) (*domain.Viewer, error) {
	lookup := &tokenLookup{secretHash: secretHash, err: errNotLookedUp}
	s.tokens.Do(ctx, struct{}{}, lookup)
	return lookup.viewer, lookup.err
}

func (s *Store) lookUpTokens(ctx context.Context, _ struct{}, lookups []*tokenLookup) {
	hashes := collect.Map(lookups, func(l *tokenLookup) []byte { return l.secretHash })
	_, err := read(ctx, s.AcrossOrganizations(), func(c *columns) *tokenLookup {
		lookup := lookups[integer(c)-1]
		lookup.viewer = viewer(c).With(domain.Credential{
			TokenID: nullable(c, uuid), Tier: text[domain.AccessTier](c), Method: text[domain.AuthenticationMethod](c),
			VerifiedEmail: nullable(c, text[string]), IssuedBy: nullable(c, uuid), ExpiresAt: nullable(c, instant),
		})
		return lookup
	}, viewersByTokenSQL, hashes)
	for _, lookup := range lookups {
		if lookup.err = err; err != nil {
			lookup.viewer = nil
		}
	}
}

// The subquery hides the number of tokens from the planner, which would otherwise plan each call anew.
var viewersByTokenSQL = named("ViewersByToken") + `select wanted.n, ` + viewerColumns + `,
		t.id, t.tier, t.method, t.verified_email, t.issued_by, t.expires_at
	from unnest((select $1::bytea[])) with ordinality wanted (secret_hash, n)
	join lateral (select * from access_tokens where secret_hash = wanted.secret_hash and revoked_at is null offset 0) t on true
	join lateral (select * from viewers where organization_id = t.organization_id and user_id = t.user_id offset 0) v on true`
