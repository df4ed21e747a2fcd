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
	return c.Installation.withApp(ctx, func(a *app.App) error {
		// A run that fails in part still has a summary of what it did.
		summary, runErr := a.Lifecycle.RunAll(ctx)
		printErr := printJSON(summary)
		return errors.Join(runErr, printErr)
	})
}
