package main

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
)

//nolint:lll // A struct tag cannot be broken.
type identityCommands struct {
	List   identityListCommand   `cmd:"" help:"Count the users who are linked to each issuer in each organization, as lines of JSON."`
	Unlink identityUnlinkCommand `cmd:"" help:"End every link to an issuer whose subjects have changed. Users are linked again by their verified addresses."`
}

type identityListCommand struct {
	Installation installation `embed:""`
}

func (c *identityListCommand) Run(ctx context.Context) error {
	return c.Installation.withApp(ctx, func(a *app.App) error {
		uses, err := a.People.IssuerUses(ctx)
		if err != nil {
			return err
		}
		for _, use := range uses {
			if err := printJSON(use); err != nil {
				return err
			}
		}
		return nil
	})
}

type identityUnlinkCommand struct {
	Issuer       string       `required:"" placeholder:"URL" help:"The issuer, exactly as 'identity list' prints it."`
	Organization *domain.ID   `placeholder:"ID" help:"Only in this organization."`
	Installation installation `embed:""`
}

func (c *identityUnlinkCommand) Run(ctx context.Context) error {
	return c.Installation.withApp(ctx, func(a *app.App) error {
		uses, err := a.People.IssuerUses(ctx)
		if err != nil {
			return err
		}

		var total int
		for _, use := range uses {
			isChosen := c.Organization == nil || *c.Organization == use.OrganizationID
			if use.Issuer != c.Issuer || !isChosen {
				continue
			}
			count, err := a.People.UnlinkIssuer(ctx, use.OrganizationID, c.Issuer)
			if err != nil {
				return fmt.Errorf("stopped after %s: %w", pluralize(total, "user"), err)
			}
			total += count
		}
		if total == 0 {
			return fmt.Errorf("nobody is linked to %s: `countersign identity list` prints the issuers", c.Issuer)
		}
		fmt.Printf("Unlinked %s.\n", pluralize(total, "user"))
		return nil
	})
}
