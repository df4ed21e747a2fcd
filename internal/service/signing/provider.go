package signing

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/store"
)

// Provider has documents signed elsewhere. Every call may be repeated, and none is made inside a transaction.
type Provider interface {
	Send(context.Context, documenso.Draft) (documenso.Envelope, error)
	Find(ctx context.Context, externalID string) (documenso.Envelope, bool, error)
	Get(ctx context.Context, id string) (documenso.Envelope, error)
	Sealed(ctx context.Context, id string) (io.ReadCloser, error)
	Cancel(ctx context.Context, id string) error
	Delete(ctx context.Context, id string) error
}

const (
	// sendTimeout bounds one attempt. There are two, so that one whose answer was lost is found again at once.
	sendTimeout = 20 * time.Second
	// orphanLifetime is how long an envelope that no request took waits for the request to be repeated.
	orphanLifetime = time.Hour
)

// leaseEnvelope notes an envelope that no request has taken, and keeps others from sending or deleting it for a minute
// at most. It finds no row while someone else has the lease.
func (s *Service) leaseEnvelope(ctx context.Context, e *store.ProviderEnvelope) (release func(), err error) {
	q := s.Store.InOrganization(e.OrganizationID)
	deleteAt := s.Store.Clock.Now().Add(orphanLifetime)
	freeAt := deleteAt.Add(-3 * sendTimeout)
	if _, err := q.LeaseEnvelope(ctx, e.ExternalID, e.VersionID, e.DocumentID, deleteAt, freeAt); err != nil {
		return nil, fmt.Errorf("lease envelope: %w", err)
	}
	return func() { _ = q.ReleaseEnvelope(ctx, freeAt, e.ExternalID, deleteAt) }, nil
}

func providerRefusal(refusal *documenso.Error) error {
	switch refusal.StatusCode {
	case http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound:
		return domain.Unavailable.
			Errorf("The signing provider does not accept this server's token or address. Tell the operator.").
			Because(refusal)
	default:
		return domain.InvalidInput.Errorf("The signing provider refused the request: %s", refusal.Message)
	}
}

func providerIsDown(cause error) error {
	return domain.Unavailable.Errorf("The signing provider did not answer. Try again in a moment.").Because(cause)
}
