package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/app"
)

//nolint:lll // A struct tag cannot be broken.
type witnessCommands struct {
	Logs witnessLogsCommand `cmd:"" help:"Print what a witness needs to register each log, and how each witness stands, as lines of JSON."`
	Ask  witnessAskCommand  `cmd:"" help:"Show every log to every witness now, and fail unless all cosign."`
}

type witnessLogsCommand struct {
	Installation installation `embed:""`
}

func (c *witnessLogsCommand) Run(ctx context.Context) error {
	return c.Installation.withApp(ctx, func(a *app.App) error {
		logs, err := a.Witnessing.Logs(ctx)
		if err != nil {
			return err
		}
		for _, log := range logs {
			if err := printJSON(log); err != nil {
				return err
			}
		}
		return nil
	})
}

type witnessAskCommand struct {
	Installation installation `embed:""`
}

func (c *witnessAskCommand) Run(ctx context.Context) error {
	return c.Installation.withApp(ctx, func(a *app.App) error {
		if len(a.Witnessing.Witnesses) == 0 {
			return errors.New("COUNTERSIGN_WITNESSES names no witness")
		}
		if err := a.Witnessing.AskAll(ctx); err != nil {
			return err
		}
		logs, err := a.Witnessing.Logs(ctx)
		if err != nil {
			return err
		}

		problems := 0
		for _, log := range logs {
			for _, w := range log.Witnesses {
				if w.Problem == nil {
					fmt.Printf("%s cosigned the log of %q at size %d.\n", w.Name, log.Organization, w.CosignedSize)
					continue
				}
				problems++
				fmt.Printf("%s did NOT cosign the log of %q (%s): %s.\n",
					w.Name, log.Organization, w.Problem.Kind, w.Problem.Reason)
			}
		}
		if problems > 0 {
			return fmt.Errorf("%s; docs/witnesses.md says what to do", pluralize(problems, "problem"))
		}
		return nil
	})
}
