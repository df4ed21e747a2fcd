package main

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
)

type tokenCommands struct {
	Create tokenCreateCommand `cmd:"" help:"Create a token for a user, such as a locked-out administrator, and print it as JSON."`
}

type tokenCreateCommand struct {
	User         domain.ID     `required:"" placeholder:"ID" help:"The user's id."`
	ValidFor     time.Duration `default:"720h" help:"How long the token works."`
	Installation installation  `embed:""`
}

func (c *tokenCreateCommand) Run(ctx context.Context) error {
	return c.Installation.use(ctx, func(a *app.App) error { return printCredentials(a.Auth.CreateOperatorToken(ctx, c.User, c.ValidFor)) })
}
