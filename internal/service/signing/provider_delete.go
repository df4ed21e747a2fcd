package signing

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/store"
)

// DeleteEnvelopes deletes a document's envelopes at the provider, which keeps their files all the same. One that fails
// does not keep the others there.
func (s *Service) DeleteEnvelopes(ctx context.Context, d *domain.Document) error {
	envelopes, err := s.Store.InOrganization(d.OrganizationID).EnvelopesOf(ctx, d.ID)
	if err != nil {
		return fmt.Errorf("read envelopes: %w", err)
	}
	if len(envelopes) > 0 && s.Provider == nil {
		return domain.Unavailable.Errorf("The signing provider has a copy. " +
			"To erase it, the operator sets COUNTERSIGN_DOCUMENSO_URL and COUNTERSIGN_DOCUMENSO_TOKEN.")
	}
	var failures []error
	for _, e := range envelopes {
		if err := s.checkProviderPause(ctx); err != nil {
			failures = append(failures, err)
			break
		}
		failures = append(failures, s.heedProvider(ctx, s.deleteEnvelope(ctx, e)))
	}
	return errors.Join(failures...)
}

// deleteEnvelope reads the envelope a last time, because signatures outlast erasing.
func (s *Service) deleteEnvelope(ctx context.Context, e *store.ProviderEnvelope) error {
	if e.EnvelopeID == nil {
		return s.deleteOrphan(ctx, e)
	}
	if err := s.syncAndDelete(ctx, e); err != nil && !errors.Is(err, documenso.ErrGone) {
		return providerIsDown(err)
	}
	return s.forgetEnvelope(ctx, e)
}

func (s *Service) syncAndDelete(ctx context.Context, e *store.ProviderEnvelope) error {
	if _, err := s.syncAnswers(ctx, e); err != nil {
		return err
	}
	return s.Provider.Delete(ctx, *e.EnvelopeID)
}

// deleteOrphan leases the envelope as a sender does, so that no request takes it while it is deleted.
func (s *Service) deleteOrphan(ctx context.Context, e *store.ProviderEnvelope) error {
	release, err := s.leaseEnvelope(ctx, e)
	if store.IsNoRows(err) {
		return domain.Unavailable.Errorf("The document is being sent to the signing provider. Try again in a minute.")
	}
	if err != nil {
		return err
	}
	defer release()

	leaseCtx, cancel := context.WithTimeout(ctx, 2*sendTimeout)
	defer cancel()
	envelope, exists, err := s.Provider.Find(leaseCtx, e.ExternalID)
	if err != nil {
		return providerIsDown(err)
	}
	if exists {
		if err := s.Provider.Delete(leaseCtx, envelope.ID); err != nil {
			return providerIsDown(err)
		}
	}
	return s.forgetEnvelope(leaseCtx, e)
}

func (s *Service) forgetEnvelope(ctx context.Context, e *store.ProviderEnvelope) error {
	if err := s.Store.InOrganization(e.OrganizationID).DeleteEnvelope(ctx, e.ExternalID); err != nil {
		return fmt.Errorf("delete envelope's row: %w", err)
	}
	return nil
}
