package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

// The names of the rows in instance_secrets.
const (
	rootSecret = "root"
	sealSecret = "seal"
)

var errWrongKey = errors.New("the master key is not the one that this database uses: " +
	"give that one as COUNTERSIGN_MASTER_KEY")

type keys struct {
	master *keyring.Master
	// root outlives a change of the master key, so links and queued events do too.
	root keyring.MAC
	seal *pades.Seal
}

// MasterKeyFile holds the master key unless a setting does.
func (s Settings) MasterKeyFile() string { return filepath.Join(s.DataDir, "master.key") }

// loadKeys reads the installation's keys, and generates them on its first start.
func loadKeys(ctx context.Context, db *store.Store, s Settings) (*keys, error) {
	wrappedRoot, err := db.AcrossOrganizations().Secret(ctx, rootSecret)
	if err != nil && !store.IsNoRows(err) {
		return nil, fmt.Errorf("read the root secret: %w", err)
	}
	master, err := loadMasterKey(s, wrappedRoot)
	if err != nil {
		return nil, err
	}

	root, err := loadSecret(ctx, db, master, secret{
		name:     rootSecret,
		purpose:  keyring.RootKey,
		generate: func() ([]byte, error) { return keyring.Random(), nil },
	})
	if err != nil {
		return nil, err
	}

	seal, err := loadSeal(ctx, db, master, s)
	if err != nil {
		return nil, err
	}
	return &keys{master: master, root: root, seal: seal}, nil
}

// loadSeal gives the operator's seal, or else a generated one that the database keeps.
func loadSeal(ctx context.Context, db *store.Store, master *keyring.Master, s Settings) (*pades.Seal, error) {
	if s.SealFile != "" {
		seal, err := readSealFile(s.SealFile, s.SealPassword)
		if err != nil {
			return nil, fmt.Errorf("check COUNTERSIGN_SEAL_FILE and COUNTERSIGN_SEAL_PASSWORD: %w", err)
		}
		return seal, nil
	}

	pem, err := loadSecret(ctx, db, master, secret{
		name:     sealSecret,
		purpose:  keyring.SealKey,
		generate: func() ([]byte, error) { return pades.GenerateSeal(db.Clock.Now()) },
	})
	if err != nil {
		return nil, err
	}
	seal, err := pades.LoadSeal(pem)
	if err != nil {
		return nil, fmt.Errorf("load the stored seal: %w", err)
	}
	return seal, nil
}

func readSealFile(path, password string) (*pades.Seal, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return pades.LoadPKCS12(data, password)
}

// loadMasterKey generates a key only for a database that has no root secret yet, since a new key could open nothing
// that is stored.
func loadMasterKey(s Settings, wrappedRoot []byte) (*keyring.Master, error) {
	if s.MasterKey != "" {
		return keyring.Parse(s.MasterKey)
	}
	if err := finishRotation(s, wrappedRoot); err != nil {
		return nil, err
	}

	path := s.MasterKeyFile()
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		if wrappedRoot != nil {
			return nil, fmt.Errorf("the database has a master key, and this node does not: "+
				"set COUNTERSIGN_MASTER_KEY, or put back %s", path)
		}
		if err := createKeyFileIfAbsent(path, keyring.Generate()); err != nil {
			return nil, err
		}
		text, err = os.ReadFile(path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the master key: %w", err)
	}

	master, err := keyring.Parse(string(text))
	if err != nil {
		return nil, fmt.Errorf("%s is damaged; put it back from a backup: %w", path, err)
	}
	return master, nil
}

// createKeyFileIfAbsent leaves a file that exists as it is, so the caller must read the key back.
func createKeyFileIfAbsent(path, key string) error {
	err := keyring.CreateFile(path, key)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		return fsutil.Unwritable(err)
	}
	return nil
}

// secret describes a row of instance_secrets, whose value the master key wraps.
type secret struct {
	name     string
	purpose  keyring.Purpose
	generate func() ([]byte, error)
}

// loadSecret reads one of the installation's secrets, and generates it if there is none yet.
func loadSecret(ctx context.Context, db *store.Store, master *keyring.Master, s secret) ([]byte, error) {
	q := db.AcrossOrganizations()
	wrapped, err := q.Secret(ctx, s.name)
	if store.IsNoRows(err) {
		if err := addSecret(ctx, q, master, s); err != nil {
			return nil, err
		}
		// Of nodes that start together, the first to store one decides it.
		wrapped, err = q.Secret(ctx, s.name)
	}
	if err != nil {
		return nil, fmt.Errorf("read the %s secret: %w", s.name, err)
	}

	value, err := master.Unwrap(s.purpose, wrapped)
	if err != nil {
		return nil, errWrongKey
	}
	return value, nil
}

func addSecret(ctx context.Context, q *store.Queries, master *keyring.Master, s secret) error {
	value, err := s.generate()
	if err != nil {
		return fmt.Errorf("generate the %s secret: %w", s.name, err)
	}
	if err := q.AddSecret(ctx, s.name, master.Wrap(s.purpose, value)); err != nil {
		return fmt.Errorf("store the %s secret: %w", s.name, err)
	}
	return nil
}
