package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/integration/revocation"
	"github.com/countersign-io/countersign/internal/integration/tsa"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

//nolint:lll // A struct tag cannot be broken.
type timestampCommand struct {
	Files        []string `arg:"" name:"file" help:"Signed copies or certificates. Each is replaced by itself with more at its end."`
	Key          string   `required:"" help:"The organization's verifierKey, or a file that holds it."`
	TimestampURL string   `required:"" env:"COUNTERSIGN_TIMESTAMP_URL" placeholder:"URL" help:"An RFC 3161 server."`
	Output       string   `placeholder:"FILE" help:"Write there, and leave the one file as it is."`
}

// Run goes on after a file that fails, so that one cannot keep an archive from being renewed.
func (c *timestampCommand) Run(ctx context.Context) error {
	key, err := readVerifierKey(c.Key)
	if err != nil {
		return err
	}
	if c.TimestampURL == "" {
		return errors.New("--timestamp-url is empty")
	}
	if c.Output != "" && len(c.Files) > 1 {
		return errors.New("--output takes only one file")
	}

	archiver := pades.Archiver{Timestamp: tsa.New(c.TimestampURL), Validation: revocation.New(time.Now).Gather}
	failures := 0
	for _, path := range c.Files {
		err := c.addTimestamp(ctx, archiver, path, key)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			fmt.Fprintf(os.Stderr, "%s: %s\n", path, describeFailure(ctx, err))
			failures++
		}
	}
	if failures > 0 {
		return fmt.Errorf("%s of %d got no time-stamp", pluralize(failures, "file"), len(c.Files))
	}
	return nil
}

func (c *timestampCommand) addTimestamp(ctx context.Context, archiver pades.Archiver, path, key string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if _, err := verifyPDF(file, key); err != nil {
		return fmt.Errorf("it is not valid: %w", err)
	}
	extension, err := certificate.AddTimestamp(ctx, archiver, file, info.Size())
	if err != nil {
		return err
	}

	target := c.Output
	if target == "" {
		target, err = filepath.EvalSymlinks(path)
		if err != nil {
			return err
		}
	}
	content := io.MultiReader(io.NewSectionReader(file, 0, info.Size()), bytes.NewReader(extension))
	additions, err := replaceIfValid(target, content, info.Mode().Perm(), key)
	if err != nil {
		return err
	}
	fmt.Printf("%s: time-stamped %s.\n", target, describeTimestamp(additions.Timestamps[len(additions.Timestamps)-1]))
	return nil
}

// replaceIfValid writes beside the target first, so that no failure leaves less than there was.
func replaceIfValid(target string, content io.Reader, mode os.FileMode, key string) (pades.Additions, error) {
	temporary, err := os.CreateTemp(filepath.Dir(target), ".countersign-*")
	if err != nil {
		return pades.Additions{}, err
	}
	defer os.Remove(temporary.Name())
	defer temporary.Close()

	if _, err := io.Copy(temporary, content); err != nil {
		return pades.Additions{}, err
	}
	verified, err := verifyPDF(temporary, key)
	if err != nil {
		return pades.Additions{}, fmt.Errorf("it would not be valid with the time-stamp: %w", err)
	}
	if err := temporary.Chmod(mode); err != nil {
		return pades.Additions{}, err
	}
	if err := temporary.Sync(); err != nil {
		return pades.Additions{}, err
	}
	if err := os.Rename(temporary.Name(), target); err != nil {
		return pades.Additions{}, err
	}
	return verified.Additions, fsutil.SyncDir(filepath.Dir(target))
}

func describeTimestamp(stamp pades.ArchiveTimestamp) string {
	return fmt.Sprintf("at %s by %q, whose certificate lasts until %s",
		stamp.Time.UTC().Format(time.RFC3339), stamp.Authority.Holder(), stamp.Authority[0].NotAfter.Format(time.DateOnly))
}
