// Package people keeps an organization's settings, users, units, roles and levels.
package people

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store   *store.Store
	Log     *eventlog.Log
	Files   *files.Service
	Signing *signing.Service
}

// change needs EDIT on a resource, and runs under the lock on people. So changes to people happen one at a time, and never
// beside a change that depends on them.
func change[T any](ctx context.Context, s *Service, v *domain.Viewer, resource string, apply func(*store.Tx) (*T, error)) (*T, error) {
	if err := v.RequireEdit(resource); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*T, error) {
		if err := tx.Org.LockPeople(ctx); err != nil {
			return nil, err
		}
		return apply(tx)
	})
}

// mustStayAdministered checks what a change to users or levels has left.
func mustStayAdministered(ctx context.Context, tx *store.Tx) error {
	administration, err := tx.Org.CountAdministrators(ctx)
	switch {
	case err != nil:
		return err
	case administration.Administrators == 0:
		return domain.Conflict.Errorf("The last active administrator cannot be removed. Make someone else an administrator first.")
	case administration.SharesAddress:
		return domain.Conflict.Errorf("An administrator's e-mail address cannot be shared with another user of the organization.").At("email")
	default:
		return nil
	}
}

func (s *Service) record(ctx context.Context, tx *store.Tx, eventType string, data domain.EventData) error {
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Concerns: data.UserID, Data: data})
}

// Organization reads the viewer's.
func (s *Service) Organization(ctx context.Context, v *domain.Viewer) (*domain.Organization, error) {
	return s.Store.AsViewer(v).Organization(ctx)
}

// Bootstrap fills a new organization with the built-in resources, roles and rules, and gives its first administrator.
func (s *Service) Bootstrap(ctx context.Context, tx *store.Tx, o domain.Organization, administrator domain.CreateUserInput) (*domain.User, error) {
	if err := domain.CleanName("name", &o.Name); err != nil {
		return nil, err
	}
	err := errors.Join(tx.Org.CreateOrganization(ctx, o.Name, domain.DefaultEvidenceLimits, o.IsDemo), s.Log.Create(ctx, tx))
	for _, resource := range domain.BuiltInResources {
		err = errors.Join(err, tx.Org.SetResource(ctx, resource.Key, resource.Label, true))
	}
	for _, role := range domain.BuiltInRoles {
		role.ID, role.RankID = domain.NewID(tx.Now()), domain.NewID(tx.Now())
		err = errors.Join(err, tx.Org.SaveRole(ctx, &role))
	}
	for _, rules := range domain.DefaultRules {
		err = errors.Join(err, tx.Org.SaveRules(ctx, &rules))
	}
	if err := errors.Join(err, s.record(ctx, tx, domain.OrganizationCreated, domain.EventData{})); err != nil {
		return nil, err
	}
	administrator.Role = new(domain.RoleAdmin)
	return s.AddUser(ctx, tx, administrator)
}

// OrganizationUpdate is the argument of updateOrganization.
type OrganizationUpdate struct {
	Name, TimeZone  domain.Change[string]
	AllowSelfSignUp domain.Change[bool]
	EvidenceLimits  domain.Change[domain.FileLimits]
}

// UpdateOrganization changes the settings. Clearing the evidence limits restores the default ones.
func (s *Service) UpdateOrganization(ctx context.Context, v *domain.Viewer, in OrganizationUpdate) (*domain.Organization, error) {
	return change(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Organization, error) {
		o, err := tx.Org.Organization(ctx)
		if err != nil {
			return nil, err
		}
		err = errors.Join(in.Name.Require("name", &o.Name), in.TimeZone.Require("timeZone", &o.TimeZone),
			in.AllowSelfSignUp.Require("allowSelfSignUp", &o.AllowSelfSignUp), domain.CleanName("name", &o.Name),
			o.EvidenceLimits.Update("evidenceLimits", in.EvidenceLimits, domain.DefaultEvidenceLimits))
		_, badZone := domain.LoadZone(o.TimeZone)
		if err := errors.Join(err, badZone); err != nil {
			return nil, err
		}
		changed := domain.Changed(map[string]bool{
			"name": !in.Name.IsSet, "timeZone": !in.TimeZone.IsSet, "allowSelfSignUp": !in.AllowSelfSignUp.IsSet, "evidenceLimits": !in.EvidenceLimits.IsSet,
		})
		return o, errors.Join(tx.Org.UpdateOrganization(ctx, o.Name, o.TimeZone, o.AllowSelfSignUp, o.EvidenceLimits),
			s.record(ctx, tx, domain.OrganizationUpdated, domain.EventData{Changed: changed}))
	})
}
