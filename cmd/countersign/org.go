package main

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
)

//nolint:lll // A struct tag cannot be broken.
type orgCommands struct {
	Create orgCreateCommand `cmd:"" help:"Create an organization with its first administrator, and print their ids and a token as JSON."`
	List   orgListCommand   `cmd:"" help:"Print each organization's id, name, stored bytes and cap, as lines of JSON."`
	Limit  orgLimitCommand  `cmd:"" help:"Cap the bytes that an organization may store."`
	Export orgExportCommand `cmd:"" help:"Write an organization into a folder, as files that are useful without Countersign."`
	Delete orgDeleteCommand `cmd:"" help:"Delete an organization for good, with all of its rows and files."`
}

type orgCreateCommand struct {
	Name         string       `required:"" help:"The organization's name."`
	AdminEmail   string       `required:"" placeholder:"ADDRESS" help:"The administrator's e-mail address."`
	AdminName    string       `default:"Administrator" help:"The administrator's name."`
	Installation installation `embed:""`
}

// credentials is what org create and token create print.
type credentials struct {
	OrganizationID domain.ID `json:"organizationId"`
	UserID         domain.ID `json:"userId"`
	Token          string    `json:"token"`
}

func printCredentials(payload *domain.AccessTokenPayload) error {
	return printJSON(credentials{
		OrganizationID: payload.AccessToken.OrganizationID,
		UserID:         payload.AccessToken.UserID,
		Token:          payload.Secret,
	})
}

func (c *orgCreateCommand) Run(ctx context.Context) error {
	if err := domain.CleanEmail("email", &c.AdminEmail); err != nil {
		return errors.New("--admin-email must be one e-mail address, such as ana@example.com")
	}

	return c.Installation.withMigratedApp(ctx, func(a *app.App) error {
		organization := domain.Organization{Name: c.Name}
		admin := domain.CreateUserInput{Name: c.AdminName, Email: &c.AdminEmail}
		payload, err := a.Authn.CreateOrganization(ctx, organization, admin)
		if err != nil {
			return err
		}
		return printCredentials(payload)
	})
}
