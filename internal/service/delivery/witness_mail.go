package delivery

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/store"
)

// fillWitnessMail tells of a refusal as it was logged, also if it has ended since.
func (s *Service) fillWitnessMail(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	e, err := addressToAdministrator(ctx, q, d, m)
	if err != nil {
		return err
	}
	m.About = e.Details().Witness
	m.WitnessProblem = e.Details().Cause
	m.URL = s.PublicURL + "/admin/settings"
	return nil
}
