package people

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Organization reads the viewer's.
func (s *Service) Organization(ctx context.Context, v *domain.Viewer) (*domain.Organization, error) {
	o, err := s.Store.AsViewer(v).Organization(ctx)
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}
	return o, nil
}

// Bootstrap fills a new organization with the built-in resources, roles and rules, and gives its first administrator.
func (s *Service) Bootstrap(
	ctx context.Context, tx *store.Tx, o domain.Organization, administrator domain.CreateUserInput,
) (*domain.User, error) {
	if err := domain.CleanName("name", &o.Name); err != nil {
		return nil, err
	}

	if err := tx.Org.CreateOrganization(ctx, o.Name, domain.DefaultEvidenceLimits, o.IsDemo); err != nil {
		return nil, fmt.Errorf("create organization: %w", err)
	}
	if err := s.Log.Create(ctx, tx); err != nil {
		return nil, fmt.Errorf("create event log: %w", err)
	}
	if err := saveBuiltIns(ctx, tx); err != nil {
		return nil, err
	}
	if err := s.recordEvent(ctx, tx, domain.OrganizationCreated, domain.EventData{}); err != nil {
		return nil, err
	}

	administrator.Role = new(domain.RoleAdmin)
	return s.AddUser(ctx, tx, administrator)
}

func saveBuiltIns(ctx context.Context, tx *store.Tx) error {
	for _, resource := range domain.BuiltInResources {
		if err := tx.Org.SetResource(ctx, resource.Key, resource.Label, true); err != nil {
			return fmt.Errorf("save built-in resource: %w", err)
		}
	}
	for _, role := range domain.BuiltInRoles {
		role.ID = domain.NewID(tx.Now())
		role.RankID = domain.NewID(tx.Now())
		if err := tx.Org.SaveRole(ctx, &role); err != nil {
			return fmt.Errorf("save built-in role: %w", err)
		}
	}
	for _, rules := range domain.DefaultRules {
		if err := tx.Org.SaveRules(ctx, &rules); err != nil {
			return fmt.Errorf("save default rules: %w", err)
		}
	}
	return nil
}

// OrganizationUpdate is the argument of updateOrganization.
type OrganizationUpdate struct {
	Name            domain.Change[string]
	TimeZone        domain.Change[string]
	AllowSelfSignUp domain.Change[bool]
	EvidenceLimits  domain.Change[domain.FileLimits]
	KeepSignedYears domain.Change[int]
	MaxProxies      domain.Change[int]
	Branding        BrandingUpdate
	Locale          domain.Change[string]
	ErasesGuests    domain.Change[bool]
}

// applyTo changes o, and returns all that is wrong with the input.
func (in OrganizationUpdate) applyTo(o *domain.Organization) error {
	nullErr := errors.Join(
		in.Name.Require("name", &o.Name),
		in.TimeZone.Require("timeZone", &o.TimeZone),
		in.AllowSelfSignUp.Require("allowSelfSignUp", &o.AllowSelfSignUp),
		in.ErasesGuests.Require("erasesGuests", &o.ErasesGuests),
	)
	nameErr := domain.CleanName("name", &o.Name)
	limitsErr := o.EvidenceLimits.Update("evidenceLimits", in.EvidenceLimits, domain.DefaultEvidenceLimits)
	_, zoneErr := domain.LoadZone(o.TimeZone)
	keepErr := in.raiseKeepSignedYears(o)
	localeErr := in.changeLocale(o)
	return errors.Join(nullErr, nameErr, limitsErr, zoneErr, keepErr, localeErr)
}

func (in OrganizationUpdate) changeLocale(o *domain.Organization) error {
	if err := in.Locale.Require("locale", &o.Locale); err != nil {
		return err
	}
	return domain.CleanGivenLocale(&o.Locale)
}

func (in OrganizationUpdate) raiseKeepSignedYears(o *domain.Organization) error {
	before := o.KeepSignedYears
	if err := in.KeepSignedYears.Require("keepSignedYears", &o.KeepSignedYears); err != nil {
		return err
	}
	if o.KeepSignedYears < before || o.KeepSignedYears > domain.MaxKeepSignedYears {
		return domain.Invalid("keepSignedYears", "`keepSignedYears` can only be raised, so it must be from %d to %d.",
			before, domain.MaxKeepSignedYears)
	}
	return nil
}

// givenFields names the fields that the input has, whether or not their values are new.
func (in OrganizationUpdate) givenFields() []string {
	return domain.FieldsThatDiffer(map[string]bool{
		"name":            !in.Name.IsSet,
		"timeZone":        !in.TimeZone.IsSet,
		"allowSelfSignUp": !in.AllowSelfSignUp.IsSet,
		"evidenceLimits":  !in.EvidenceLimits.IsSet,
		"keepSignedYears": !in.KeepSignedYears.IsSet,
		"maxProxies":      !in.MaxProxies.IsSet,
		"brandColor":      !in.Branding.BrandColor.IsSet,
		"logoUploadId":    !in.Branding.LogoUploadID.IsSet,
		"replyTo":         !in.Branding.ReplyTo.IsSet,
		"embedOrigins":    !in.Branding.EmbedOrigins.IsSet,
		"locale":          !in.Locale.IsSet,
		"erasesGuests":    !in.ErasesGuests.IsSet,
	})
}

// UpdateOrganization changes the settings. Clearing the evidence limits restores the default ones.
func (s *Service) UpdateOrganization(
	ctx context.Context, v *domain.Viewer, in OrganizationUpdate,
) (*domain.Organization, error) {
	return withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Organization, error) {
		o, err := tx.Org.Organization(ctx)
		if err != nil {
			return nil, fmt.Errorf("read organization: %w", err)
		}
		localeBefore := o.Locale
		if err := in.applyTo(o); err != nil {
			return nil, err
		}

		err = tx.Org.UpdateOrganization(ctx, o.KeepSignedYears, o.Name, o.TimeZone, o.AllowSelfSignUp, o.EvidenceLimits)
		if err != nil {
			return nil, fmt.Errorf("update organization: %w", err)
		}
		if err := tx.Org.SetErasesGuests(ctx, o.ErasesGuests); err != nil {
			return nil, fmt.Errorf("save whether guests are erased: %w", err)
		}
		if err := updateMaxProxies(ctx, tx, o, in.MaxProxies); err != nil {
			return nil, err
		}
		if err := s.updateBranding(ctx, tx, o, in.Branding); err != nil {
			return nil, err
		}
		if o.Locale != localeBefore {
			if err := tx.Org.SetOrganizationLocale(ctx, o.Locale); err != nil {
				return nil, fmt.Errorf("set the organization's language: %w", err)
			}
			tx.AfterCommit(func() { s.Files.EnqueueReindex(o.ID) })
		}
		event := domain.EventData{Changed: in.givenFields()}
		if err := s.recordEvent(ctx, tx, domain.OrganizationUpdated, event); err != nil {
			return nil, err
		}
		return o, nil
	})
}

func updateMaxProxies(ctx context.Context, tx *store.Tx, o *domain.Organization, change domain.Change[int]) error {
	change.Apply(&o.MaxProxies)
	if o.MaxProxies != nil && *o.MaxProxies < 0 {
		return domain.Invalid("maxProxies", "`maxProxies` must be 0 or more, or null for any number.")
	}
	if err := tx.Org.SetMaxProxies(ctx, o.MaxProxies); err != nil {
		return fmt.Errorf("save limit on proxies: %w", err)
	}
	return nil
}
