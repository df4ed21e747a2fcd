package app

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/migrations"
	"github.com/countersign-io/countersign/store"
)

// nextKeyFile holds a new master key from before the database changes until it replaces the old one. So whenever a
// rotation is cut off, one of the two files opens the database.
func (s Settings) nextKeyFile() string { return s.MasterKeyFile() + ".next" }

// RotateKey wraps every stored key with newKey, or with a generated one if the master key is kept in its file, and counts
// them. It can always be run again.
func RotateKey(ctx context.Context, s Settings, logger *slog.Logger, newKey string) (count int, err error) {
	if s.MasterKey != "" && newKey == "" {
		return 0, errors.New("the master key comes from a setting, so give the new one as COUNTERSIGN_NEW_MASTER_KEY: make it with `openssl rand -base64 32`")
	}
	if _, err := keyring.Parse(newKey); newKey != "" && err != nil {
		return 0, fmt.Errorf("check COUNTERSIGN_NEW_MASTER_KEY: %w", err)
	}
	if err := s.CheckInstalled(); err != nil {
		return 0, err
	}
	database, err := OpenDatabase(ctx, s, logger, true)
	if err != nil {
		return 0, err
	}
	if err = migrations.Check(ctx, database.DirectURL); err == nil {
		err = database.use(ctx, func(db *store.Store) (err error) {
			count, err = rotate(ctx, db, s, newKey)
			return err
		})
	}
	return count, errors.Join(err, database.Close())
}

func rotate(ctx context.Context, db *store.Store, s Settings, newKey string) (int, error) {
	root, err := db.AcrossOrganizations().Secret(ctx, rootSecret)
	if err != nil {
		return 0, store.IfNoRows(err, errors.New("this database has no master key yet, so there is nothing to rotate"))
	}
	old, err := loadMaster(s, root)
	if err != nil || opens(newKey, root) {
		return 0, err
	}
	if _, err := old.Unwrap(keyring.RootKey, root); err != nil {
		return 0, errWrongKey
	}
	if s.MasterKey == "" {
		if newKey, err = keepNextKey(s, newKey); err != nil {
			return 0, err
		}
	}
	next, err := keyring.Parse(newKey)
	if err != nil {
		return 0, err
	}
	count, err := db.Rewrap(ctx, next.ID(), func(wrapped []byte) ([]byte, error) { return old.Rewrap(wrapped, next) })
	if err != nil {
		return 0, fmt.Errorf("the rotation did not finish; keep both keys, and run it again: %w", err)
	}
	if s.MasterKey == "" {
		err = finishRotation(s, next.Wrap(keyring.RootKey, nil))
	}
	return count, err
}

// keepNextKey never replaces the key of an earlier attempt, whose commit may still be on its way.
func keepNextKey(s Settings, wanted string) (string, error) {
	if err := keyring.CreateFile(s.nextKeyFile(), cmp.Or(wanted, keyring.Generate())); err != nil && !errors.Is(err, fs.ErrExist) {
		return "", fsutil.Unwritable(err)
	}
	text, err := os.ReadFile(s.nextKeyFile())
	kept := string(bytes.TrimSpace(text))
	if err == nil && wanted != "" && kept != wanted {
		err = fmt.Errorf("an earlier rotation to the key in %s did not finish: run `countersign key rotate` without a new key first", s.nextKeyFile())
	}
	return kept, err
}

// finishRotation makes the next key the master key, if it is the one that wrapped the database's value.
func finishRotation(s Settings, wrapped []byte) error {
	if next, err := os.ReadFile(s.nextKeyFile()); err != nil || !opens(string(next), wrapped) {
		return nil
	}
	// A node that shares the folder may have been quicker.
	if err := keyring.ReplaceFile(s.nextKeyFile(), s.MasterKeyFile()); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fsutil.Unwritable(err)
	}
	return nil
}

func opens(key string, wrapped []byte) bool {
	master, err := keyring.Parse(key)
	if err == nil {
		_, err = master.Unwrap(keyring.RootKey, wrapped)
	}
	return err == nil
}
