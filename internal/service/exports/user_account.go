package exports

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// account is the content of account.json. What follows Name is left out for a reader who may not see it.
type account struct {
	ID              domain.ID       `json:"id"`
	Organization    string          `json:"organization"`
	Name            string          `json:"name"`
	Locale          string          `json:"locale"`
	IsActive        bool            `json:"isActive"`
	Levels          domain.Levels   `json:"levels"`
	Email           *string         `json:"email,omitempty"`
	ExternalID      *string         `json:"externalId,omitempty"`
	Role            *string         `json:"role,omitempty"`
	Units           []accountUnit   `json:"units,omitempty"`
	FormerAddresses []formerAddress `json:"formerAddresses,omitempty"`
}

type accountUnit struct {
	Name     string              `json:"name"`
	Relation domain.UnitRelation `json:"relation"`
	EndsOn   *domain.Date        `json:"endsOn,omitempty"`
}

type formerAddress struct {
	Email string `json:"email"`
	Until string `json:"until"`
}

func (e *userExport) addAccount(ctx context.Context) error {
	u := e.user
	organization, err := e.all.Organization(ctx)
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	levels, err := collect.First(e.all.UserLevels(ctx, []domain.ID{u.ID}))
	if err != nil {
		return fmt.Errorf("read levels: %w", err)
	}

	a := &account{
		ID:           u.ID,
		Organization: organization.Name,
		Name:         u.Name,
		Locale:       u.Locale,
		IsActive:     u.IsActive,
		Levels:       optional.OrZero(levels).Levels,
	}
	if e.reader.SeesDetailsOf(u.ID) {
		a.Email = u.Email
		a.ExternalID = u.ExternalID
		a.Role = u.RoleKey
		if err := e.readUnits(ctx, a); err != nil {
			return err
		}
		if err := e.readFormerAddresses(ctx, a); err != nil {
			return err
		}
	}
	return addJSON(ctx, e.export, "account.json", a)
}

func (e *userExport) readUnits(ctx context.Context, a *account) error {
	memberships, err := e.all.Memberships(ctx, []domain.ID{a.ID})
	if err != nil {
		return fmt.Errorf("read memberships: %w", err)
	}
	for _, m := range memberships {
		unit, err := e.all.Unit(ctx, "", m.UnitID)
		if err != nil {
			return fmt.Errorf("read unit: %w", err)
		}
		a.Units = append(a.Units, accountUnit{Name: unit.Name, Relation: m.Relation, EndsOn: unit.EndsOn})
	}
	return nil
}

// readFormerAddresses tells nothing to someone who may only share the user's mailbox.
func (e *userExport) readFormerAddresses(ctx context.Context, a *account) error {
	if e.reader.SharesMailbox() {
		return nil
	}
	changes, err := e.all.AddressChangesOf(ctx, a.ID)
	if err != nil {
		return fmt.Errorf("read changes of address: %w", err)
	}
	for _, change := range changes {
		if change.OldEmail != nil {
			a.FormerAddresses = append(a.FormerAddresses, formerAddress{*change.OldEmail, timeText(&change.ChangedAt)})
		}
	}
	return nil
}

// addCredentials lists the ways in which the user could sign in. It holds no secret, and no hash of one.
func (e *userExport) addCredentials(ctx context.Context) error {
	tokens, err := e.all.AllTokensOf(ctx, e.user.ID)
	if err != nil {
		return fmt.Errorf("read tokens: %w", err)
	}
	tokens = slices.DeleteFunc(tokens, func(t *domain.AccessToken) bool {
		return t.VersionID != nil && e.versions[*t.VersionID] == nil
	})
	err = addRows(e.export, "sign-ins.csv", tokens, func(t *domain.AccessToken) row {
		return row{
			{"Created at", timeText(&t.CreatedAt)},
			{"Method", string(t.Method)},
			{"Tier", string(t.Tier)},
			{"Label", t.Label},
			{"Last used at", timeText(t.LastUsedAt)},
			{"Expires at", timeText(t.ExpiresAt)},
			{"Revoked at", timeText(t.RevokedAt)},
		}
	})
	if err != nil {
		return err
	}

	identities, err := e.all.IdentitiesOf(ctx, []domain.ID{e.user.ID})
	if err != nil {
		return fmt.Errorf("read identities: %w", err)
	}
	return addRows(e.export, "identities.csv", identities, func(i *store.IdentitiesOfRow) row {
		return row{{"Issuer", i.Issuer}, {"Subject", i.Subject}, {"Linked at", timeText(i.LinkedAt)}}
	})
}

func (e *userExport) addPasskeys(ctx context.Context) error {
	passkeys, err := e.Store.AsViewer(e.reader).AllPasskeysOf(ctx, e.user.ID)
	if err != nil {
		return fmt.Errorf("read passkeys: %w", err)
	}
	return addRows(e.export, "passkeys.csv", passkeys, func(p *domain.Passkey) row {
		return row{
			{"Label", p.Label},
			{"Enrolled at", timeText(&p.CreatedAt)},
			{"Last used at", timeText(p.LastUsedAt)},
			{"Removed at", timeText(p.RemovedAt)},
		}
	})
}

func (e *userExport) addProxies(ctx context.Context) error {
	proxies, err := e.Store.AsViewer(e.reader).AllProxiesOfUser(ctx, e.user.ID)
	if err != nil {
		return fmt.Errorf("read proxies: %w", err)
	}
	return addRows(e.export, "proxies.csv", proxies, proxyRow)
}

// hides says whether a row is about a document that the reader may not see.
func (e *userExport) hides(documentID *domain.ID) bool {
	if documentID == nil {
		return false
	}
	_, isVisible := e.titles[*documentID]
	return !isVisible
}

// addMail leaves out the addresses, which account.json has for those who may see them.
func (e *userExport) addMail(ctx context.Context) error {
	addresses, err := e.all.AddressesOf(ctx, e.user.ID)
	if err != nil {
		return fmt.Errorf("read addresses: %w", err)
	}
	mail, err := e.all.MailTo(ctx, e.user.ID, addresses)
	if err != nil {
		return fmt.Errorf("read mail: %w", err)
	}

	mail = slices.DeleteFunc(mail, func(d *domain.Delivery) bool { return e.hides(d.DocumentID) })
	return addRows(e.export, "mail.csv", mail, func(d *domain.Delivery) row {
		return row{
			{"Queued at", timeText(&d.CreatedAt)},
			{"Kind", text(d.MailKind)},
			{"State", string(d.State)},
			{"Title", e.titles[optional.OrZero(d.DocumentID)]},
			{"Document id", idText(d.DocumentID)},
		}
	})
}

// addEvents lists what the user did and what was done about them, without who else had a part in it.
func (e *userExport) addEvents(ctx context.Context) error {
	if !e.isOwn() && !e.reader.Views(domain.ResourceAudit) {
		return nil
	}
	if _, err := e.Log.Flush(ctx, e.reader.OrganizationID); err != nil {
		return fmt.Errorf("flush log: %w", err)
	}

	var position int64
	for {
		events, err := e.all.EventsOfUser(ctx, position, e.user.ID)
		if err != nil {
			return fmt.Errorf("read events: %w", err)
		}
		if len(events) == 0 {
			return nil
		}
		position = events[len(events)-1].Position + 1

		events = slices.DeleteFunc(events, func(event *domain.Event) bool { return e.hides(event.DocumentID) })
		err = addRows(e.export, "events.csv", events, func(event *domain.Event) row {
			return row{
				{"At", timeText(&event.OccurredAt)},
				{"Type", event.Type},
				{"By them", yesOrNo(e.user.ID.Is(event.ActorID))},
				{"Title", e.titles[optional.OrZero(event.DocumentID)]},
				{"Document id", idText(event.DocumentID)},
			}
		})
		if err != nil {
			return err
		}
	}
}
