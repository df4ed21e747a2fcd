package signing

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/store"
)

// DeleteEnvelopes removes a document's copies from the provider.
func (s *Service) DeleteEnvelopes(ctx context.Context, d *domain.Document) error {
	envelopes, err := s.Store.InOrganization(d.OrganizationID).EnvelopesOf(ctx, d.ID)
	if len(envelopes) > 0 && s.Provider == nil {
		return domain.Unavailable.Errorf("The signing provider has a copy. To erase it, the operator sets COUNTERSIGN_DOCUMENSO_URL and COUNTERSIGN_DOCUMENSO_TOKEN.")
	}
	for _, e := range envelopes {
		err = errors.Join(err, s.deleteEnvelope(ctx, e))
	}
	return err
}

// deleteEnvelope reads the envelope a last time, because signatures outlast erasing.
func (s *Service) deleteEnvelope(ctx context.Context, e *store.ProviderEnvelope) error {
	if e.EnvelopeID == nil {
		return s.deleteOrphan(ctx, e)
	}
	_, err := s.readEnvelope(ctx, e)
	if err == nil {
		err = s.Provider.Delete(ctx, *e.EnvelopeID)
	}
	if err != nil && !errors.Is(err, documenso.ErrGone) {
		return providerIsDown(err)
	}
	return s.Store.InOrganization(e.OrganizationID).DeleteEnvelope(ctx, e.ExternalID)
}

// deleteOrphan holds the envelope as a sender does, so that no request takes it while it is deleted.
func (s *Service) deleteOrphan(ctx context.Context, e *store.ProviderEnvelope) error {
	release, err := s.holdEnvelope(ctx, e)
	if err != nil {
		return store.IfNoRows(err, domain.Unavailable.Errorf("The document is being sent to the signing provider. Try again in a minute."))
	}
	defer release()
	held, cancel := context.WithTimeout(ctx, 2*sendTimeout)
	defer cancel()
	envelope, exists, err := s.Provider.Find(held, e.ExternalID)
	if exists {
		err = s.Provider.Delete(held, envelope.ID)
	}
	if err != nil {
		return providerIsDown(err)
	}
	return s.Store.InOrganization(e.OrganizationID).DeleteEnvelope(held, e.ExternalID)
}
