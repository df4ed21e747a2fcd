package exports

import (
	"context"
	"fmt"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// settings is the content of organization.json.
type settings struct {
	ID              domain.ID `json:"id"`
	Name            string    `json:"name"`
	TimeZone        string    `json:"timeZone"`
	Locale          string    `json:"locale"`
	KeepSignedYears int       `json:"keepSignedYears"`
	ExportedAt      string    `json:"exportedAt"`
}

func (e *organizationExport) addSettings(ctx context.Context) error {
	o := e.organization
	return addJSON(ctx, e.export, "organization.json", settings{
		ID:              o.ID,
		Name:            o.Name,
		TimeZone:        o.TimeZone,
		Locale:          o.Locale,
		KeepSignedYears: o.KeepSignedYears,
		ExportedAt:      domain.FormatTime(e.Store.Clock.Now()),
	})
}

func (e *organizationExport) addPeople(ctx context.Context) error {
	users, err := e.all.AllUsers(ctx)
	if err != nil {
		return fmt.Errorf("read users: %w", err)
	}
	return addRows(e.export, "people.csv", users, func(u *domain.User) row {
		return row{
			{"Name", u.Name},
			{"Email", text(u.Email)},
			{"External id", text(u.ExternalID)},
			{"Role", text(u.RoleKey)},
			{"Language", u.Locale},
			{"Active", yesOrNo(u.IsActive)},
			{"Outsider", yesOrNo(u.IsOutsider)},
			{"Service account", yesOrNo(u.IsService)},
			{"User id", u.ID.String()},
		}
	})
}

func (e *organizationExport) addUnits(ctx context.Context) error {
	units, err := e.all.AllUnits(ctx)
	if err != nil {
		return fmt.Errorf("read units: %w", err)
	}
	err = addRows(e.export, "units.csv", units, func(u *domain.Unit) row {
		return row{
			{"Name", u.Name},
			{"Share", strconv.FormatFloat(u.Share(), 'f', -1, 64)},
			{"Ends on", text(u.EndsOn)},
			{"Unit id", u.ID.String()},
		}
	})
	if err != nil {
		return err
	}

	memberships, err := e.all.AllMemberships(ctx)
	if err != nil {
		return fmt.Errorf("read memberships: %w", err)
	}
	unitByID := collect.Index(units, func(u *domain.Unit) domain.ID { return u.ID })
	return addRows(e.export, "memberships.csv", memberships, func(m *domain.UnitMembership) row {
		return row{
			{"Unit", optional.OrZero(unitByID[m.UnitID]).Name},
			{"Relation", string(m.Relation)},
			{"Signs for the unit", yesOrNo(m.SignsForUnit)},
			{"Unit id", m.UnitID.String()},
			{"User id", m.UserID.String()},
		}
	})
}

func (e *organizationExport) addProxies(ctx context.Context) error {
	proxies, err := e.all.AllProxies(ctx)
	if err != nil {
		return fmt.Errorf("read proxies: %w", err)
	}
	return addRows(e.export, "proxies.csv", proxies, proxyRow)
}
