package authn

import (
	"context"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

const (
	// usagePrecision is how old a token's lastUsedAt may be before a use renews it.
	usagePrecision = 2 * time.Minute
	// usageDelay collects the uses that are saved together, so that no request waits for a write.
	usageDelay   = 2 * time.Second
	usageTimeout = 10 * time.Second
)

// tokenUsage has the tokens that were used and are not saved yet, with their organizations. A node that stops loses
// the last few seconds.
type tokenUsage struct {
	mu      sync.Mutex
	pending map[domain.ID]domain.ID
}

func (s *Service) noteUse(v *domain.Viewer) {
	if s.Store.Clock.Now().Sub(v.LastUsedAt) < usagePrecision {
		return
	}
	s.usage.mu.Lock()
	defer s.usage.mu.Unlock()
	if s.usage.pending == nil {
		s.usage.pending = map[domain.ID]domain.ID{}
		time.AfterFunc(usageDelay, func() { s.SaveUsage(context.Background()) })
	}
	s.usage.pending[*v.TokenID] = v.OrganizationID
}

// SaveUsage stores when tokens were last used. If that fails, their next use notes them again.
func (s *Service) SaveUsage(ctx context.Context) {
	s.usage.mu.Lock()
	pending := s.usage.pending
	s.usage.pending = nil
	s.usage.mu.Unlock()

	byOrganization := map[domain.ID][]domain.ID{}
	for token, organization := range pending {
		byOrganization[organization] = append(byOrganization[organization], token)
	}
	ctx, cancel := context.WithTimeout(ctx, usageTimeout)
	defer cancel()
	for organization, tokens := range byOrganization {
		_ = s.Store.InOrganization(organization).TouchTokens(ctx, s.Store.Clock.Now(), organization, tokens)
	}
}
