package main

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/app"
)

type lifecycleCommand struct {
	Installation installation `embed:""`
}

// Run only logs reminders. A server sends the mail that follows from them.
func (c *lifecycleCommand) Run(ctx context.Context) error {
	return c.Installation.use(ctx, func(a *app.App) error {
		summary, err := a.Lifecycle.RunAll(ctx)
		return errors.Join(err, printJSON(summary))
	})
}
