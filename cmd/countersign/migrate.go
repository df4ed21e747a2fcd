package main

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/migrations"
)

type migrateCommand struct {
	Installation installation `embed:""`
}

// Run needs neither the master key nor the file store.
func (c *migrateCommand) Run(ctx context.Context) error {
	logger := c.Installation.logger()
	database, err := app.OpenDatabase(ctx, c.Installation.Settings, logger, false)
	if err != nil {
		return err
	}
	err = migrations.Apply(ctx, database.DirectURL, logger)
	return errors.Join(err, database.Close())
}
