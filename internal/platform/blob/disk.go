package blob

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

// partialFolder holds files that are still being written. No key can name it.
// Its absence shows that the store itself is gone, as when a volume is
// unmounted, which must not pass for a file having been erased.
const partialFolder = ".partial"

// Disk is a Store in a folder, where a key is a file's path.
type Disk struct {
	dir string
}

// NewDisk makes dir if need be, and checks that it can be written to.
func NewDisk(dir string) (*Disk, error) {
	if dir == "" {
		return nil, errors.New("no folder was given for the files")
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	d := &Disk{dir: dir}
	if err := os.MkdirAll(d.path(partialFolder), 0o700); err != nil {
		return nil, fmt.Errorf("cannot make the folder for files (mend its permissions or choose another): %w", err)
	}
	// A full disk is no reason not to start: what is there can still be read and erased.
	if err := d.Ping(context.Background()); errors.Is(err, fs.ErrPermission) {
		return nil, err
	}
	// The parent may be closed to us, and then we did not make dir.
	_ = fsutil.SyncDir(filepath.Dir(dir))
	return d, nil
}

func (d *Disk) path(key string) string { return filepath.Join(d.dir, filepath.FromSlash(key)) }

// partialPrefix begins the name of every unfinished file of key.
func partialPrefix(key string) string { return fmt.Sprintf("%x-", sha256.Sum256([]byte(key))) }

// Put implements Store.
func (d *Disk) Put(ctx context.Context, key string, r io.Reader) error {
	if err := checkKey(key); err != nil {
		return err
	}
	file, err := os.CreateTemp(d.path(partialFolder), partialPrefix(key))
	if err != nil {
		return fmt.Errorf("store %s: %w", key, err)
	}
	if _, err = io.Copy(file, contextReader{ctx, r}); err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = d.publish(file.Name(), key)
	}
	if err != nil {
		_ = os.Remove(file.Name())
		return fmt.Errorf("store %s: %w", key, err)
	}
	return nil
}

// publish syncs every folder above key, since a concurrent Put may have made
// one and not synced it yet.
func (d *Disk) publish(partial, key string) error {
	if err := os.MkdirAll(d.path(path.Dir(key)), 0o700); err != nil {
		return err
	}
	if err := os.Rename(partial, d.path(key)); err != nil {
		return err
	}
	for key != "." {
		key = path.Dir(key)
		if err := fsutil.SyncDir(d.path(key)); err != nil {
			return err
		}
	}
	return nil
}

// Open implements Store.
func (d *Disk) Open(_ context.Context, key string) (Object, error) {
	if err := checkKey(key); err != nil {
		return nil, err
	}
	file, err := os.Open(d.path(key))
	if errors.Is(err, fs.ErrNotExist) {
		if _, err = os.Stat(d.path(partialFolder)); err == nil {
			err = ErrNotFound
		}
	}
	if err != nil {
		return nil, fmt.Errorf("open %s: %w", key, err)
	}
	info, err := file.Stat()
	if err != nil {
		_ = file.Close()
		return nil, fmt.Errorf("open %s: %w", key, err)
	}
	return diskObject{file, info.Size()}, nil
}

type diskObject struct {
	*os.File
	size int64
}

func (o diskObject) Size() int64 { return o.size }

// Delete implements Store.
func (d *Disk) Delete(_ context.Context, key string) error {
	if err := checkKey(key); err != nil {
		return err
	}
	partials, err := os.ReadDir(d.path(partialFolder))
	if err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	prefix := partialPrefix(key)
	for _, partial := range partials {
		if strings.HasPrefix(partial.Name(), prefix) {
			err = errors.Join(err, removeDurably(d.path(partialFolder+"/"+partial.Name())))
		}
	}
	if err = errors.Join(err, removeDurably(d.path(key))); err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	return nil
}

// Ping implements Store. It writes a byte, so it fails on a full disk.
func (d *Disk) Ping(context.Context) error {
	file, err := os.CreateTemp(d.path(partialFolder), "ping-")
	if err == nil {
		_ = os.Remove(file.Name())
		_, err = file.Write([]byte{0})
		_ = file.Close()
	}
	if err != nil {
		return fmt.Errorf("cannot write to the folder for files (check its permissions and free space): %w", err)
	}
	return nil
}

func removeDurably(name string) error {
	err := os.Remove(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	return fsutil.SyncDir(filepath.Dir(name))
}
