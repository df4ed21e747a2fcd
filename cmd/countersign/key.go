package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/app"
)

//nolint:lll // A struct tag cannot be broken.
type keyCommands struct {
	Rotate keyRotateCommand `cmd:"" help:"Wrap every stored key with a new master key. Files, links and verifier keys stay as they are."`
}

//nolint:lll // A struct tag cannot be broken.
type keyRotateCommand struct {
	NewMasterKey string       `env:"COUNTERSIGN_NEW_MASTER_KEY" placeholder:"KEY" help:"32 bytes in base64. Generated if the master key is kept in the data folder."`
	Installation installation `embed:""`
}

func (c *keyRotateCommand) Run(ctx context.Context) error {
	settings := c.Installation.Settings
	count, err := app.RotateKey(ctx, settings, c.Installation.quietLogger(), strings.TrimSpace(c.NewMasterKey))
	if err != nil {
		return err
	}

	if count == 0 {
		fmt.Println("The database already uses the new master key.")
	} else {
		fmt.Printf("Wrapped %d keys with the new master key.\n", count)
	}
	if settings.MasterKey == "" {
		fmt.Printf("It is in %s. Make a new backup.\n", settings.MasterKeyFile())
	} else {
		fmt.Println("Start every node with it as COUNTERSIGN_MASTER_KEY. Earlier backups still need the old one.")
	}
	return nil
}
