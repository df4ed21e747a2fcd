package resolvers

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
)

// These follow the ids that many types hold. Each gives nil for no id, and for what the viewer may not see.

func userOf[P any](ctx context.Context, parent *P, id func(*P) *domain.ID) (*domain.User, error) {
	return load(ctx, "users", parent, id, indexed(requestOf(ctx).services.People.Users, func(u *domain.User) domain.ID { return u.ID }))
}

func units(ctx context.Context) fetch[domain.ID, *domain.Unit] {
	return indexed(requestOf(ctx).services.People.Units, func(u *domain.Unit) domain.ID { return u.ID })
}

func unitOf[P any](ctx context.Context, parent *P, id func(*P) *domain.ID) (*domain.Unit, error) {
	return load(ctx, "units", parent, id, units(ctx))
}

func documentOf[P any](ctx context.Context, parent *P, id func(*P) *domain.ID) (*domain.Document, error) {
	return load(ctx, "documents", parent, id, indexed(func(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Document, error) {
		return requestOf(ctx).services.Authorizer.Documents(ctx, v, ids...)
	}, func(d *domain.Document) domain.ID { return d.ID }))
}

func versionOf[P any](ctx context.Context, parent *P, id func(*P) *domain.ID) (*domain.Version, error) {
	return load(ctx, "versions", parent, id, indexed(func(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Version, error) {
		return requestOf(ctx).services.Authorizer.Versions(ctx, v, ids...)
	}, func(v *domain.Version) domain.ID { return v.ID }))
}

// fileOf is for a file that belongs to a version, whose rights say whether it may be read.
func fileOf[P any](ctx context.Context, parent *P, id func(*P) *domain.ID, holder *domain.Version) (*domain.File, error) {
	shared, err := load(ctx, "files", parent, id, indexed(requestOf(ctx).services.Files.Files, func(f *domain.File) domain.ID { return f.ID }))
	if shared == nil {
		return nil, err
	}
	f := *shared
	f.CanDownload = holder.Rights.Download
	return &f, err
}

func roleOf(ctx context.Context, key *string) (*domain.Role, error) {
	if key == nil {
		return nil, nil
	}
	roles, err := once(ctx, "roles", requestOf(ctx).services.People.Roles)
	if i := slices.IndexFunc(roles, func(r *domain.Role) bool { return r.Key == *key }); i >= 0 {
		return roles[i], err
	}
	return nil, err
}

// required is for a field that cannot be null, whose object was hidden between two statements of the request.
func required[T any](object *T, err error) (*T, error) {
	if object == nil && err == nil {
		err = domain.Missing("document")
	}
	return object, err
}

// when gives value only if it may be shown.
func when[T any](isShown bool, value *T) *T {
	if !isShown {
		return nil
	}
	return value
}
