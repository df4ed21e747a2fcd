package resolvers

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
)

// These follow the ids that many types hold. Each gives nil for no id, and for what the viewer may not see.

func loadUser[P any](ctx context.Context, parent *P, idOf func(*P) *domain.ID) (*domain.User, error) {
	fetch := indexed(servicesOf(ctx).People.Users, func(u *domain.User) domain.ID { return u.ID })
	return load(ctx, "users", parent, idOf, fetch)
}

func fetchUnits(ctx context.Context) fetchFunc[domain.ID, *domain.Unit] {
	return indexed(servicesOf(ctx).People.Units, func(u *domain.Unit) domain.ID { return u.ID })
}

func loadUnit[P any](ctx context.Context, parent *P, idOf func(*P) *domain.ID) (*domain.Unit, error) {
	return load(ctx, "units", parent, idOf, fetchUnits(ctx))
}

func loadDocument[P any](ctx context.Context, parent *P, idOf func(*P) *domain.ID) (*domain.Document, error) {
	read := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Document, error) {
		return servicesOf(ctx).Authorizer.Documents(ctx, v, ids...)
	}
	fetch := indexed(read, func(d *domain.Document) domain.ID { return d.ID })
	return load(ctx, "documents", parent, idOf, fetch)
}

func loadVersion[P any](ctx context.Context, parent *P, idOf func(*P) *domain.ID) (*domain.Version, error) {
	read := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Version, error) {
		return servicesOf(ctx).Authorizer.Versions(ctx, v, ids...)
	}
	fetch := indexed(read, func(v *domain.Version) domain.ID { return v.ID })
	return load(ctx, "versions", parent, idOf, fetch)
}

// loadRequiredVersion is for a field that cannot be null. It fails if the version was hidden between two statements of
// the request.
func loadRequiredVersion[P any](ctx context.Context, parent *P, idOf func(*P) *domain.ID) (*domain.Version, error) {
	v, err := loadVersion(ctx, parent, idOf)
	if err != nil {
		return nil, err
	}
	if v == nil {
		return nil, domain.Missing("document")
	}
	return v, nil
}

// loadFile is for a file that belongs to a version, whose rights say whether it may be read.
func loadFile[P any](
	ctx context.Context, parent *P, idOf func(*P) *domain.ID, owner *domain.Version,
) (*domain.File, error) {
	fetch := indexed(servicesOf(ctx).Files.Files, func(f *domain.File) domain.ID { return f.ID })
	shared, err := load(ctx, "files", parent, idOf, fetch)
	if err != nil {
		return nil, err
	}
	if shared == nil {
		return nil, nil //nolint:nilnil // There is no such file.
	}

	// Versions with other rights may have the same file.
	f := *shared
	f.CanDownload = owner.Rights.Download
	return &f, nil
}

func loadRole(ctx context.Context, key *string) (*domain.Role, error) {
	if key == nil {
		return nil, nil //nolint:nilnil // No role is named.
	}
	roles, err := loadOnce(ctx, "roles", servicesOf(ctx).People.Roles)
	if err != nil {
		return nil, err
	}

	i := slices.IndexFunc(roles, func(r *domain.Role) bool { return r.Key == *key })
	if i < 0 {
		return nil, nil //nolint:nilnil // There is no such role.
	}
	return roles[i], nil
}
