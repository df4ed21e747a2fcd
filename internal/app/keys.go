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
const rootSecret, sealSecret = "root", "seal"

var errWrongKey = errors.New("the master key is not the one that this database uses: give that one as COUNTERSIGN_MASTER_KEY")

type keys struct {
	master *keyring.Master
	// root outlives a change of the master key, so links and queued events do too.
	root keyring.MAC
	seal *pades.Seal
}

// MasterKeyFile holds the master key unless a setting does.
func (s Settings) MasterKeyFile() string { return filepath.Join(s.DataDir, "master.key") }

func loadKeys(ctx context.Context, s *store.Store, settings Settings) (*keys, error) {
	q := s.AcrossOrganizations()
	root, err := q.Secret(ctx, rootSecret)
	if err != nil && !store.IsNoRows(err) {
		return nil, err
	}
	k := &keys{}
	if k.master, err = loadMaster(settings, root); err != nil {
		return nil, err
	}
	if k.root, err = secret(ctx, q, k.master, rootSecret, keyring.RootKey, func() ([]byte, error) { return keyring.Random(), nil }); err != nil {
		return nil, err
	}
	if settings.SealFile != "" {
		k.seal, err = loadSealFile(settings)
		return k, err
	}
	pem, err := secret(ctx, q, k.master, sealSecret, keyring.SealKey, func() ([]byte, error) { return pades.GenerateSeal(s.Clock.Now()) })
	if err == nil {
		k.seal, err = pades.LoadSeal(pem)
	}
	return k, err
}

func loadSealFile(settings Settings) (seal *pades.Seal, err error) {
	data, err := os.ReadFile(settings.SealFile)
	if err == nil {
		seal, err = pades.LoadPKCS12(data, settings.SealPassword)
	}
	if err != nil {
		return nil, fmt.Errorf("check COUNTERSIGN_SEAL_FILE and COUNTERSIGN_SEAL_PASSWORD: %w", err)
	}
	return seal, nil
}

// loadMaster generates a key only for a database that has no root secret yet, since a new key could open nothing that is stored.
func loadMaster(s Settings, root []byte) (*keyring.Master, error) {
	if s.MasterKey != "" {
		return keyring.Parse(s.MasterKey)
	}
	if err := finishRotation(s, root); err != nil {
		return nil, err
	}
	text, err := os.ReadFile(s.MasterKeyFile())
	if errors.Is(err, fs.ErrNotExist) {
		if root != nil {
			return nil, fmt.Errorf("the database has a master key, and this node does not: set COUNTERSIGN_MASTER_KEY, or put back %s", s.MasterKeyFile())
		}
		if err := keyring.CreateFile(s.MasterKeyFile(), keyring.Generate()); err != nil && !errors.Is(err, fs.ErrExist) {
			return nil, fsutil.Unwritable(err)
		}
		text, err = os.ReadFile(s.MasterKeyFile())
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the master key: %w", err)
	}
	master, err := keyring.Parse(string(text))
	if err != nil {
		return nil, fmt.Errorf("%s is damaged; put it back from a backup: %w", s.MasterKeyFile(), err)
	}
	return master, nil
}

// secret reads one of the installation's secrets. Of nodes that start together, the first to store one decides it.
func secret(ctx context.Context, q *store.Queries, master *keyring.Master, name string, purpose keyring.Purpose, generate func() ([]byte, error)) ([]byte, error) {
	wrapped, err := q.Secret(ctx, name)
	if store.IsNoRows(err) {
		var fresh []byte
		if fresh, err = generate(); err == nil {
			err = q.AddSecret(ctx, name, master.Wrap(purpose, fresh))
		}
		if err == nil {
			wrapped, err = q.Secret(ctx, name)
		}
	}
	if err != nil {
		return nil, err
	}
	value, err := master.Unwrap(purpose, wrapped)
	if err != nil {
		return nil, errWrongKey
	}
	return value, nil
}
