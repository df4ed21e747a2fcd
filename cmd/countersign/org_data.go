package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
	"github.com/countersign-io/countersign/internal/service/erasure"
	"github.com/countersign-io/countersign/internal/service/exports"
	"github.com/countersign-io/countersign/store"
)

// oneOrganization is the flags of a command that works on one organization.
type oneOrganization struct {
	Organization domain.ID    `required:"" placeholder:"ID" help:"The organization's id, as 'org list' prints it."`
	Installation installation `embed:""`
}

func (c *oneOrganization) with(ctx context.Context, command func(*app.App, *domain.Organization) error) error {
	return c.Installation.withApp(ctx, func(a *app.App) error {
		o, err := a.Store.InOrganization(c.Organization).Organization(ctx)
		if err != nil {
			return store.IfNoRows(err, errors.New("no organization has this id: `countersign org list` prints them"))
		}
		return command(a, o)
	})
}

type orgListCommand struct {
	Installation installation `embed:""`
}

func (c *orgListCommand) Run(ctx context.Context) error {
	return c.Installation.withApp(ctx, func(a *app.App) error {
		return a.Store.ForEachOrganization(ctx, func(o *domain.Organization) error { return printStorage(ctx, a, o) })
	})
}

// storage is what org list and org limit print.
type storage struct {
	OrganizationID domain.ID `json:"organizationId"`
	Name           string    `json:"name"`
	StoredBytes    int64     `json:"storedBytes"`
	MaxStoredBytes *int64    `json:"maxStoredBytes"`
}

func printStorage(ctx context.Context, a *app.App, o *domain.Organization) error {
	stored, err := a.Files.StoredBytes(ctx, o.ID)
	if err != nil {
		return err
	}
	return printJSON(storage{OrganizationID: o.ID, Name: o.Name, StoredBytes: stored, MaxStoredBytes: o.MaxStoredBytes})
}

type orgLimitCommand struct {
	MaxStoredBytes string          `required:"" placeholder:"SIZE" help:"Such as 500000000, 500MB or 10GiB, or none."`
	Target         oneOrganization `embed:""`
}

func (c *orgLimitCommand) Run(ctx context.Context) error {
	var limit *int64
	if c.MaxStoredBytes != "none" {
		size, err := humanize.ParseBytes(c.MaxStoredBytes)
		// Some write a comma for the decimal point, and the parser would drop it.
		if err != nil || size > math.MaxInt64 || strings.Contains(c.MaxStoredBytes, ",") {
			return errors.New("--max-stored-bytes must be a size, such as 500000000, 500MB or 1.5GiB, or none")
		}
		limit = new(int64(size))
	}

	return c.Target.with(ctx, func(a *app.App, o *domain.Organization) error {
		if err := a.Files.SetMaxStoredBytes(ctx, o.ID, limit); err != nil {
			return err
		}
		o.MaxStoredBytes = limit
		return printStorage(ctx, a, o)
	})
}

type orgExportCommand struct {
	Folder string          `arg:"" help:"The folder to make. It must not exist."`
	Target oneOrganization `embed:""`
}

func (c *orgExportCommand) Run(ctx context.Context) error {
	folder := filepath.Clean(c.Folder)
	if _, err := os.Lstat(folder); !errors.Is(err, fs.ErrNotExist) {
		return cmp.Or(err, fmt.Errorf("%s exists already: name a folder that does not", folder))
	}

	return c.Target.with(ctx, func(a *app.App, o *domain.Organization) error {
		summary, err := exportInto(ctx, a, o, folder)
		if err != nil {
			return fmt.Errorf("nothing was exported: %w", err)
		}
		fmt.Printf("Wrote %s and %s to %s. Nothing in it is encrypted.\n",
			pluralize(summary.Documents, "document"), pluralize(summary.Signatures, "signature"), folder)
		if summary.Omitted > 0 {
			return fmt.Errorf("the export lacks %s: see missing.csv in it", pluralize(summary.Omitted, "file"))
		}
		return nil
	})
}

// exportInto gives the folder its name only at the end, so that half an export never passes for a whole one.
func exportInto(ctx context.Context, a *app.App, o *domain.Organization, folder string) (exports.Summary, error) {
	partial, err := os.MkdirTemp(filepath.Dir(folder), filepath.Base(folder)+".partial-")
	if err != nil {
		return exports.Summary{}, fmt.Errorf("make the folder: %w", err)
	}
	defer func() { _ = os.RemoveAll(partial) }()
	root, err := os.OpenRoot(partial)
	if err != nil {
		return exports.Summary{}, fmt.Errorf("open the folder: %w", err)
	}

	summary, writeErr := a.Exports.WriteOrganization(ctx, o, root)
	if err := errors.Join(writeErr, root.Close()); err != nil {
		return exports.Summary{}, err
	}
	if err := os.Rename(partial, folder); err != nil {
		return exports.Summary{}, fmt.Errorf("name the folder: %w", err)
	}
	return summary, fsutil.SyncDir(filepath.Dir(folder))
}

type orgDeleteCommand struct {
	Confirm          string          `placeholder:"NAME" help:"The organization's name. Without it, nothing is deleted."`
	IgnoreKeepSigned bool            `help:"Also delete the signed documents that keepSignedYears keeps."`
	Target           oneOrganization `embed:""`
}

func (c *orgDeleteCommand) Run(ctx context.Context) error {
	return c.Target.Installation.withApp(ctx, func(a *app.App) error {
		err := a.Erasure.DeleteOrganization(ctx, erasure.OrganizationDeletion{
			ID:                c.Target.Organization,
			ConfirmedName:     c.Confirm,
			IgnoresKeepSigned: c.IgnoreKeepSigned,
		})
		if err != nil {
			return err
		}
		fmt.Println("Deleted the organization, with all of its rows and files. Earlier backups still hold it.")
		return nil
	})
}
