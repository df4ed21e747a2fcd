package authz

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// hideLaterLabels gives someone who has only signed earlier versions of a document the title, description and tags
// that it had when they signed. The function viewer_lacks_labels keeps searches and filters from giving the later away.
func hideLaterLabels(ctx context.Context, r reader, v *domain.Viewer, documents []*domain.Document) error {
	var ids []domain.ID
	for _, d := range documents {
		if seesOnlyEarlierVersions(v, d) {
			ids = append(ids, d.ID)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	rows, err := r.inOrganization(v).LabelsWhenSigned(ctx, v.UserID, ids)
	if err != nil {
		return fmt.Errorf("read earlier labels: %w", err)
	}

	byDocument := collect.Index(rows, func(row *store.LabelsWhenSignedRow) domain.ID { return row.ID })
	for _, d := range documents {
		then := byDocument[d.ID]
		if then == nil {
			continue
		}
		d.UpdatedAt = then.SignedAt
		if then.Title != nil {
			d.Title = *then.Title
			d.Description = then.Description
			d.Tags = then.Tags
		}
	}
	return nil
}

func seesOnlyEarlierVersions(v *domain.Viewer, d *domain.Document) bool {
	if d.Relationship.Relations != 0 || v.IsAdministrator() || d.CurrentVersionID == nil {
		return false
	}
	return !slices.Contains(d.Relationship.SignerOf, *d.CurrentVersionID)
}
