package main

import (
	"context"
	"errors"
	"strings"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
)

type orgCommands struct {
	Create orgCreateCommand `cmd:"" help:"Create an organization with its first administrator, and print their ids and a token as JSON."`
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

func printCredentials(payload *domain.AccessTokenPayload, err error) error {
	if err != nil {
		return err
	}
	return printJSON(credentials{OrganizationID: payload.AccessToken.OrganizationID, UserID: payload.AccessToken.UserID, Token: payload.Secret})
}

func (c *orgCreateCommand) Run(ctx context.Context) error {
	if domain.CheckEmail(strings.TrimSpace(c.AdminEmail)) != nil {
		return errors.New("--admin-email must be one e-mail address, such as ana@example.com")
	}
	return c.Installation.useOrCreate(ctx, func(a *app.App) error {
		return printCredentials(a.Auth.CreateOrganization(ctx, domain.Organization{Name: c.Name}, domain.CreateUserInput{Name: c.AdminName, Email: &c.AdminEmail}))
	})
}
