package main

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
)

//nolint:lll // A struct tag cannot be broken.
type tokenCommands struct {
	Create tokenCreateCommand `cmd:"" help:"Create a token for a user, such as a locked-out administrator, and print it as JSON."`
}

type tokenCreateCommand struct {
	User         domain.ID     `required:"" placeholder:"ID" help:"The user's id."`
	ValidFor     time.Duration `default:"720h" help:"How long the token works."`
	Installation installation  `embed:""`
}

func (c *tokenCreateCommand) Run(ctx context.Context) error {
	return c.Installation.withApp(ctx, func(a *app.App) error {
		payload, err := a.Authn.CreateOperatorToken(ctx, c.User, c.ValidFor)
		if err != nil {
			return err
		}
		return printCredentials(payload)
	})
}
