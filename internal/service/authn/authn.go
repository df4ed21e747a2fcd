// Package authn says who a request is from, and hands out the credentials for that.
// Secrets are stored only as SHA-256.
package authn

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/internal/service/people"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Log        *eventlog.Log
	People     *people.Service
	Signing    *signing.Service
	Passkeys   *passkeys.Service
	// CodeKey protects the six digits that are mailed.
	CodeKey   keyring.MAC
	PublicURL string
	// Provider is nil if none is configured.
	Provider *idp.Provider

	usage tokenUsage
}

// tokenPrefix tells our tokens from JWTs, and lets secret scanners find them.
const tokenPrefix = "cs_"

func newSecret() string { return rand.Text() + rand.Text() }

func hashSecret(secret string) []byte {
	hash := sha256.Sum256([]byte(secret))
	return hash[:]
}

// Authenticate reads the values of the Authorization and X-Organization headers. Nothing is cached, so a change of
// rights holds from the next request on every node.
func (s *Service) Authenticate(ctx context.Context, authorization, organization string) (*domain.Viewer, error) {
	secret := bearerToken(authorization)
	if secret == "" {
		return nil, domain.Unauthenticated.Errorf("This needs a token. Send it as `Authorization: Bearer TOKEN`.")
	}
	if !strings.HasPrefix(secret, tokenPrefix) {
		return s.authenticateJWT(ctx, secret, strings.TrimSpace(organization))
	}

	v, err := s.Store.ViewerByToken(ctx, hashSecret(secret))
	if err != nil {
		return nil, fmt.Errorf("look up token: %w", err)
	}
	if v == nil || s.hasExpired(v.ExpiresAt) {
		return nil, domain.SignedOut()
	}
	s.noteUse(v)
	return v, nil
}

// bearerToken takes the token from an Authorization header, in which the word "Bearer" is optional.
func bearerToken(authorization string) string {
	value := strings.TrimSpace(authorization)
	scheme, token, hasScheme := strings.Cut(value, " ")
	if hasScheme && strings.EqualFold(scheme, "bearer") {
		return strings.TrimSpace(token)
	}
	return value
}

// hasExpired is false for a token without an expiry.
func (s *Service) hasExpired(expiresAt *time.Time) bool {
	return expiresAt != nil && !expiresAt.After(s.Store.Clock.Now())
}
