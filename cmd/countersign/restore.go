package main

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/app"
)

type restoreCommand struct {
	File         string       `arg:"" help:"An archive that 'countersign backup' wrote."`
	Installation installation `embed:""`
}

func (c *restoreCommand) Run(ctx context.Context) error {
	contents, err := app.Restore(ctx, c.Installation.Settings, c.Installation.quietLogger(), c.File)
	if err != nil {
		return err
	}

	fmt.Printf("Restored the database and %d files into %s. Check them with `countersign audit`.\n",
		contents.Files, c.Installation.DataDir)
	if !contents.HasMasterKey {
		fmt.Println("The archive has no master key: set COUNTERSIGN_MASTER_KEY to the one in use when it was made.")
	}
	if len(c.Installation.Witnesses) > 0 {
		fmt.Println("Witnesses refuse a log that has lost its end: docs/witnesses.md has the way on.")
	}
	return nil
}
