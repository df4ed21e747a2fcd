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

// RotateKey wraps every stored key with newKey, or with a generated one if the master key is kept in its file, and
// counts them. It can always be run again.
func RotateKey(ctx context.Context, s Settings, logger *slog.Logger, newKey string) (int, error) {
	if s.MasterKey != "" && newKey == "" {
		return 0, errors.New("the master key comes from a setting, so give the new one as COUNTERSIGN_NEW_MASTER_KEY: " +
			"make it with `openssl rand -base64 32`")
	}
	if newKey != "" {
		if _, err := keyring.Parse(newKey); err != nil {
			return 0, fmt.Errorf("check COUNTERSIGN_NEW_MASTER_KEY: %w", err)
		}
	}
	if err := s.CheckInstalled(); err != nil {
		return 0, err
	}

	database, err := OpenDatabase(ctx, s, logger, true)
	if err != nil {
		return 0, err
	}
	count, err := rotate(ctx, database, s, newKey)
	if err := errors.Join(err, database.Close()); err != nil {
		return 0, err
	}
	return count, nil
}

func rotate(ctx context.Context, database *Database, s Settings, newKey string) (int, error) {
	if err := migrations.Check(ctx, database.DirectURL); err != nil {
		return 0, err
	}
	db, err := database.openCommandStore(ctx)
	if err != nil {
		return 0, err
	}
	defer db.Close()

	wrappedRoot, err := db.AcrossOrganizations().Secret(ctx, rootSecret)
	if store.IsNoRows(err) {
		return 0, errors.New("this database has no master key yet, so there is nothing to rotate")
	}
	if err != nil {
		return 0, fmt.Errorf("read the root secret: %w", err)
	}

	old, err := loadMasterKey(s, wrappedRoot)
	if err != nil {
		return 0, err
	}
	if canUnwrapRoot(newKey, wrappedRoot) {
		return 0, nil // An earlier run has done it.
	}
	if _, err := old.Unwrap(keyring.RootKey, wrappedRoot); err != nil {
		return 0, errWrongKey
	}

	if s.MasterKey == "" {
		return rotateKeyFile(ctx, db, s, old, newKey)
	}
	next, err := parseNewKey(newKey)
	if err != nil {
		return 0, err
	}
	return rewrapKeys(ctx, db, old, next)
}

// rotateKeyFile is for a master key that is kept in the data folder. newKey may be empty.
func rotateKeyFile(ctx context.Context, db *store.Store, s Settings, old *keyring.Master, newKey string) (int, error) {
	savedKey, err := saveNextKey(s, newKey)
	if err != nil {
		return 0, err
	}
	next, err := parseNewKey(savedKey)
	if err != nil {
		return 0, err
	}

	count, err := rewrapKeys(ctx, db, old, next)
	if err != nil {
		return 0, err
	}

	// Any value that the new key has wrapped tells finishRotation which key the database uses now.
	if err := finishRotation(s, next.Wrap(keyring.RootKey, nil)); err != nil {
		return 0, err
	}
	return count, nil
}

func parseNewKey(key string) (*keyring.Master, error) {
	master, err := keyring.Parse(key)
	if err != nil {
		return nil, fmt.Errorf("read the new master key: %w", err)
	}
	return master, nil
}

func rewrapKeys(ctx context.Context, db *store.Store, old, next *keyring.Master) (int, error) {
	count, err := db.Rewrap(ctx, next.ID(), func(wrapped []byte) ([]byte, error) { return old.Rewrap(wrapped, next) })
	if err != nil {
		return 0, fmt.Errorf("the rotation did not finish; keep both keys, and run it again: %w", err)
	}
	return count, nil
}

// saveNextKey writes the wanted key, or a generated one, to nextKeyFile, and gives the key that the file holds. It
// never replaces the key of an earlier attempt, whose commit may still be on its way.
func saveNextKey(s Settings, wanted string) (string, error) {
	path := s.nextKeyFile()
	if err := createKeyFileIfAbsent(path, cmp.Or(wanted, keyring.Generate())); err != nil {
		return "", err
	}

	text, err := os.ReadFile(path)
	if err != nil {
		return "", fmt.Errorf("read the new master key: %w", err)
	}
	saved := string(bytes.TrimSpace(text))
	if wanted != "" && saved != wanted {
		return "", fmt.Errorf("an earlier rotation to the key in %s did not finish: "+
			"run `countersign key rotate` without a new key first", path)
	}
	return saved, nil
}

// finishRotation makes the next key the master key, if it is the one that wrapped the database's root secret.
func finishRotation(s Settings, wrappedRoot []byte) error {
	if !hasCommittedNextKey(s, wrappedRoot) {
		return nil
	}

	// The file is gone if a node that shares the folder has been quicker.
	err := keyring.ReplaceFile(s.nextKeyFile(), s.MasterKeyFile())
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fsutil.Unwritable(err)
	}
	return nil
}

func hasCommittedNextKey(s Settings, wrappedRoot []byte) bool {
	next, err := os.ReadFile(s.nextKeyFile())
	return err == nil && canUnwrapRoot(string(next), wrappedRoot)
}

func canUnwrapRoot(key string, wrappedRoot []byte) bool {
	master, err := keyring.Parse(key)
	if err != nil {
		return false
	}
	_, err = master.Unwrap(keyring.RootKey, wrappedRoot)
	return err == nil
}
