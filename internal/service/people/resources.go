package people

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Resources lists the built-in resources in their usual order, then the organization's own by key.
func (s *Service) Resources(ctx context.Context, v *domain.Viewer) ([]*domain.Resource, error) {
	resources, err := s.Store.AsViewer(v).Resources(ctx)
	if err != nil {
		return nil, fmt.Errorf("read resources: %w", err)
	}

	position := func(r *domain.Resource) int {
		if i := builtInResourceIndex(r.Key); i >= 0 {
			return i
		}
		return len(domain.BuiltInResources)
	}
	slices.SortStableFunc(resources, func(a, b *domain.Resource) int { return cmp.Compare(position(a), position(b)) })
	return resources, nil
}

// SetResource creates or relabels a resource.
func (s *Service) SetResource(ctx context.Context, v *domain.Viewer, key, label string) (*domain.Resource, error) {
	return withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Resource, error) {
		if err := errors.Join(domain.CheckKey(key), domain.CleanName("label", &label)); err != nil {
			return nil, err
		}

		isBuiltIn := builtInResourceIndex(key) >= 0
		if err := tx.Org.SetResource(ctx, key, label, isBuiltIn); err != nil {
			return nil, fmt.Errorf("save resource: %w", err)
		}
		if err := s.recordEvent(ctx, tx, domain.ResourceSet, domain.EventData{Resource: key}); err != nil {
			return nil, err
		}
		return &domain.Resource{Key: key, Label: label, IsBuiltIn: isBuiltIn}, nil
	})
}

// builtInResourceIndex is -1 for an organization's own resource.
func builtInResourceIndex(key string) int {
	return slices.IndexFunc(domain.BuiltInResources, func(r domain.Resource) bool { return r.Key == key })
}
