package main

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/app"
)

type backupCommand struct {
	File         string       `arg:"" help:"The archive to write. An earlier backup of that name is replaced."`
	Installation installation `embed:""`
}

func (c *backupCommand) Run(ctx context.Context) error {
	contents, err := app.Backup(ctx, c.Installation.Settings, c.Installation.quietLogger(), c.File)
	if err != nil {
		return err
	}

	fmt.Printf("Wrote the database and %d files to %s.\n", contents.Files, c.File)
	if contents.HasMasterKey {
		fmt.Println("It holds the master key too, so keep it as private as the data folder.")
	} else {
		fmt.Println("It does not hold the master key, which is not in the data folder. Keep a copy of that elsewhere.")
	}
	if c.Installation.UsesS3() {
		fmt.Println("It does not hold the files in the S3 bucket. Copy the bucket now.")
	}
	return nil
}
