package app

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/migrations"
	"github.com/countersign-io/countersign/store"
)

// probeSize is more than one part of an upload to S3.
const probeSize = 6 << 20

var needsDatabase = off("not tried, since it needs the database", "")

func (d *Doctor) checkDatabase(ctx context.Context) Finding {
	if d.Settings.CheckInstalled() != nil {
		return warned("there is none in "+d.Settings.DataDir+" yet",
			"`countersign serve` makes one. If there should be one, check COUNTERSIGN_DATA_DIR or COUNTERSIGN_DATABASE_URL.")
	}

	var err error
	d.database, err = OpenDatabase(ctx, d.Settings, d.Logger, false)
	if err != nil {
		return failed(err, "")
	}
	err = migrations.Check(ctx, d.database.DirectURL)
	if errors.Is(err, migrations.ErrEmptyDatabase) || errors.Is(err, migrations.ErrOlderDatabase) {
		return warned(err.Error(), "")
	}
	if err != nil {
		return failed(err, "")
	}

	d.store, err = d.database.openCommandStore(ctx)
	if err != nil {
		return failed(err, "")
	}
	return works("PostgreSQL answers, and its schema is this release's")
}

func (d *Doctor) checkListen(ctx context.Context) Finding {
	if d.database == nil {
		return needsDatabase
	}
	err := store.CheckListen(ctx, d.database.DirectURL, d.database.URL)
	if errors.Is(err, store.ErrNotHeard) {
		return failed(err, "Set COUNTERSIGN_DATABASE_DIRECT_URL to the same database, without the pooler.")
	}
	if err != nil {
		return failed(err, "Check COUNTERSIGN_DATABASE_URL and COUNTERSIGN_DATABASE_DIRECT_URL. A standby cannot listen.")
	}
	return works("a notification arrives")
}

func (d *Doctor) checkMasterKey(ctx context.Context) Finding {
	if d.store == nil {
		return needsDatabase
	}
	wrappedRoot, err := d.store.AcrossOrganizations().Secret(ctx, rootSecret)
	if store.IsNoRows(err) {
		return off("the database has none yet", "")
	}
	if err != nil {
		return failed(fmt.Errorf("read the root secret: %w", err), "")
	}

	master, err := loadMasterKey(d.Settings, wrappedRoot)
	if err != nil {
		return failed(err, "")
	}
	d.root, err = master.Unwrap(keyring.RootKey, wrappedRoot)
	if err != nil {
		return failed(errWrongKey, "")
	}
	return works("it opens the database's keys")
}

func (d *Doctor) checkFiles(ctx context.Context) Finding {
	advice := "Check COUNTERSIGN_DATA_DIR, its owner and its free space."
	if d.Settings.UsesS3() {
		advice = "Give the keys the rights that docs/storage.md lists, and check the COUNTERSIGN_S3_ settings."
	} else if _, err := os.Stat(d.Settings.FilesDir()); errors.Is(err, fs.ErrNotExist) {
		return d.checkMissingFolder(ctx)
	}

	var opened integrations
	if err := opened.openFileStore(ctx, d.Settings); err != nil {
		return failed(err, "")
	}
	if err := storeReadAndErase(ctx, opened.blobs, opened.redirects); err != nil {
		return failed(err, advice)
	}
	if d.store != nil {
		service := files.Service{Store: d.store, Blobs: opened.blobs}
		if err := service.CheckStore(ctx); errors.Is(err, files.ErrWrongStore) {
			return failed(files.ErrWrongStore, "")
		}
	}

	if strings.Contains(d.Settings.S3Endpoint, "storage.googleapis.com") {
		return warned("an object was stored, read and erased, but soft delete may keep it, and cannot be seen from here",
			"Make sure that it is off: `gcloud storage buckets update gs://"+d.Settings.S3Bucket+" --clear-soft-delete`.")
	}
	return works("an object was stored, read and erased")
}

// checkMissingFolder does not make the folder, since a restore needs it empty and its name may be mistyped.
func (d *Doctor) checkMissingFolder(ctx context.Context) Finding {
	if d.store != nil {
		isThere := func(string) (bool, error) { return false, nil }
		if err := files.CheckStore(ctx, d.store, isThere); err != nil {
			return failed(err, "")
		}
	}

	for parent := d.Settings.DataDir; ; parent = filepath.Dir(parent) {
		probe, err := os.MkdirTemp(parent, ".doctor-")
		if errors.Is(err, fs.ErrNotExist) && parent != filepath.Dir(parent) {
			continue
		}
		if err == nil {
			err = os.Remove(probe)
		}
		if err != nil {
			return failed(fsutil.Unwritable(err), "")
		}
		return works("%s does not exist yet, and can be made", d.Settings.FilesDir())
	}
}

// storeReadAndErase also follows a presigned link, unless redirects is nil.
func storeReadAndErase(ctx context.Context, blobs blob.Store, redirects *blob.S3) (err error) {
	key := "doctor-" + rand.Text()
	content := make([]byte, probeSize)
	_, _ = rand.Read(content) // It never fails.
	defer func() {
		// A store that failed may have kept a part.
		if deleteErr := blobs.Delete(context.WithoutCancel(ctx), key); err == nil && deleteErr != nil {
			err = fmt.Errorf("erasing would never finish: %w", deleteErr)
		}
	}()

	if err := blobs.Put(ctx, key, bytes.NewReader(content)); err != nil {
		return err
	}
	object, err := blobs.Open(ctx, key)
	if err != nil {
		return err
	}
	defer object.Close()
	if err := checkContent(io.NewSectionReader(object, 0, object.Size()), content); err != nil {
		return err
	}
	if redirects == nil {
		return nil
	}
	if err := followPresignedLink(ctx, redirects, key, content); err != nil {
		return fmt.Errorf("a redirect to COUNTERSIGN_S3_PUBLIC_ENDPOINT does not work from here: %w", err)
	}
	return nil
}

func followPresignedLink(ctx context.Context, bucket *blob.S3, key string, content []byte) error {
	link, err := bucket.Presign(ctx, key, time.Minute, "application/octet-stream", "attachment")
	if err != nil {
		return err
	}
	response, err := get(ctx, link, nil)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("status %d; a proxy must pass on the host and the path as they are", response.StatusCode)
	}
	return checkContent(response.Body, content)
}

func checkContent(r io.Reader, want []byte) error {
	got, err := io.ReadAll(io.LimitReader(r, probeSize+1))
	if err != nil {
		return fmt.Errorf("read the object: %w", err)
	}
	if !bytes.Equal(got, want) {
		return errors.New("other bytes came back than were stored")
	}
	return nil
}
