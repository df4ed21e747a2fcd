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
		return nil, fmt.Errorf("resolve the folder for files: %w", err)
	}

	d := &Disk{dir: dir}
	if err := os.MkdirAll(d.path(partialFolder), 0o700); err != nil {
		return nil, fmt.Errorf("cannot make the folder for files (mend its permissions or choose another): %w", err)
	}
	// A full disk is no reason not to start: what is there can still be read and erased.
	err = d.Ping(context.Background())
	if errors.Is(err, fs.ErrPermission) {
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
	if err := d.put(key, contextReader{ctx, r}); err != nil {
		return fmt.Errorf("store %s: %w", key, err)
	}
	return nil
}

func (d *Disk) put(key string, r io.Reader) error {
	partial, err := os.CreateTemp(d.path(partialFolder), partialPrefix(key))
	if err != nil {
		return err
	}
	if err := fsutil.WriteAndClose(partial, r); err != nil {
		_ = os.Remove(partial.Name())
		return err
	}
	if err := d.publish(partial.Name(), key); err != nil {
		_ = os.Remove(partial.Name())
		return err
	}
	return nil
}

// publish moves a finished file to its key. It syncs every folder above key,
// since a concurrent Put may have made one and not synced it yet.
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
		err = d.explainMissing()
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

// explainMissing returns ErrNotFound, unless the whole store is missing.
func (d *Disk) explainMissing() error {
	if _, err := os.Stat(d.path(partialFolder)); err != nil {
		return err
	}
	return ErrNotFound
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

	// One file that cannot be removed is no reason to keep the others.
	var errs []error
	prefix := partialPrefix(key)
	for _, partial := range partials {
		if strings.HasPrefix(partial.Name(), prefix) {
			errs = append(errs, removeDurably(d.path(partialFolder+"/"+partial.Name())))
		}
	}
	errs = append(errs, removeDurably(d.path(key)))
	if err := errors.Join(errs...); err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	return nil
}

// Ping implements Store. It writes a byte, so it fails on a full disk.
func (d *Disk) Ping(context.Context) error {
	if err := d.writeProbe(); err != nil {
		return fmt.Errorf("cannot write to the folder for files (check its permissions and free space): %w", err)
	}
	return nil
}

func (d *Disk) writeProbe() error {
	file, err := os.CreateTemp(d.path(partialFolder), "ping-")
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	_ = os.Remove(file.Name())

	_, err = file.Write([]byte{0})
	return err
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
