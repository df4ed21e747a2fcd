package backup_test

import (
	"archive/tar"
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/backup"
	"github.com/countersign-io/countersign/internal/platform/blob"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// newStore holds each key as its own content.
func newStore(t *testing.T, keys ...string) (store blob.Store, dir string) {
	dir = t.TempDir()
	disk, err := blob.NewDisk(dir)
	check(t, err)
	for _, key := range keys {
		check(t, disk.Put(t.Context(), key, strings.NewReader(key)))
	}
	return backup.GuardDeletes(disk, dir), dir
}

// dumpOf is a database that is only the list of its objects.
func dumpOf(keys string) func(context.Context, io.Writer) error {
	return func(_ context.Context, w io.Writer) error {
		_, err := io.WriteString(w, keys)
		return err
	}
}

func restore(t *testing.T, path, dir string) error {
	archive, err := backup.Open(t.Context(), path)
	if err != nil {
		return err
	}
	defer archive.Close()
	_, err = archive.Restore(t.Context(), backup.Target{
		Dir:           dir,
		FilesDir:      filepath.Join(dir, "files"),
		MasterKeyFile: filepath.Join(dir, "master.key"),
		Load: func(_ context.Context, dump io.Reader) (map[string]bool, error) {
			text, err := io.ReadAll(dump)
			if err != nil {
				return nil, err
			}
			objects := map[string]bool{}
			for key := range strings.FieldsSeq(string(text)) {
				objects[key] = true
			}
			return objects, nil
		},
	})
	return err
}

func wantFiles(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	have := map[string]string{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if !entry.IsDir() {
			content, _ := os.ReadFile(filepath.Join(dir, name))
			have[name] = string(content)
		}
		return nil
	}))
	if !maps.Equal(have, want) {
		t.Fatalf("the folder holds %v, not %v", have, want)
	}
}

func TestArchiveHoldsWhatTheDumpSaw(t *testing.T) {
	t.Parallel()
	store, dir := newStore(t, "o/stays", "o/erased-before", "o/erased-after")
	path := filepath.Join(t.TempDir(), "backup.tar")
	restored := t.TempDir()

	dumpAmidChanges := func(ctx context.Context, w io.Writer) error {
		check(t, store.Delete(ctx, "o/erased-before"))
		check(t, store.Put(ctx, "o/brief", strings.NewReader("o/brief")))

		check(t, dumpOf("o/stays o/erased-after o/brief")(ctx, w))

		check(t, store.Delete(ctx, "o/erased-after"))
		check(t, store.Delete(ctx, "o/brief"))
		check(t, store.Delete(ctx, "o/brief"))
		check(t, store.Put(ctx, "o/late", strings.NewReader("o/late")))
		return nil
	}
	_, err := backup.Create(t.Context(), path, backup.Source{FilesDir: dir, MasterKey: "key", Dump: dumpAmidChanges})
	check(t, err)
	check(t, restore(t, path, restored))
	wantFiles(t, restored, map[string]string{
		"master.key":           "key",
		"files/o/stays":        "o/stays",
		"files/o/erased-after": "o/erased-after",
		"files/o/brief":        "o/brief",
	})
	wantFiles(t, dir, map[string]string{"o/stays": "o/stays", "o/late": "o/late"})
}

func TestDeadBackupKeepsNothing(t *testing.T) {
	t.Parallel()
	store, dir := newStore(t, "o/a")
	check(t, os.Mkdir(filepath.Join(dir, ".kept"), 0o700))
	check(t, os.WriteFile(filepath.Join(dir, ".kept", "o%2Fb"), []byte("erased"), 0o600))
	check(t, store.Delete(t.Context(), "o/a"))
	wantFiles(t, dir, nil)
}

func TestFailedBackupLeavesTheEarlierOne(t *testing.T) {
	t.Parallel()
	_, dir := newStore(t, "o/a")
	path := filepath.Join(t.TempDir(), "backup.tar")
	source := backup.Source{FilesDir: dir, Dump: dumpOf("o/a")}
	leftover := filepath.Join(filepath.Dir(path), ".backup.tar.partial-1")
	check(t, os.WriteFile(leftover, []byte("of a killed backup"), 0o600))
	for range 2 {
		_, err := backup.Create(t.Context(), path, source)
		check(t, err)
	}
	earlier, err := os.ReadFile(path)
	check(t, err)

	startSecondBackup := func(ctx context.Context, _ io.Writer) error {
		_, err := backup.Create(ctx, path, source)
		return err
	}
	_, err = backup.Create(t.Context(), path, backup.Source{FilesDir: dir, Dump: startSecondBackup})
	if err == nil || !strings.Contains(err.Error(), "another backup") {
		t.Fatalf("two backups at once gave %v", err)
	}
	wantFiles(t, filepath.Dir(path), map[string]string{"backup.tar": string(earlier)})
}

func TestAnyDamageIsRefused(t *testing.T) {
	t.Parallel()
	_, dir := newStore(t, "o/a")
	path := filepath.Join(t.TempDir(), "backup.tar")
	restored := t.TempDir()
	_, err := backup.Create(t.Context(), path, backup.Source{FilesDir: dir, MasterKey: "key", Dump: dumpOf("o/a")})
	check(t, err)
	whole, err := os.ReadFile(path)
	check(t, err)
	for at := len(whole) - 1; at >= 0; at -= 61 {
		altered := bytes.Clone(whole)
		altered[at] ^= 1
		for _, content := range [][]byte{altered, whole[:at]} {
			check(t, os.WriteFile(path, content, 0o600))
			if err := restore(t, path, restored); err == nil || !strings.Contains(err.Error(), "damaged") {
				t.Fatalf("damage at byte %d gave %v", at, err)
			}
		}
	}
	wantFiles(t, restored, nil)
}

func TestWrongEntriesAreRefused(t *testing.T) {
	t.Parallel()
	type entry struct {
		name    string
		content string
	}
	format := entry{"FORMAT", "countersign-backup 1\n"}
	for problem, entries := range map[string][]entry{
		"newer Countersign": {{"FORMAT", "countersign-backup 2\n"}},
		"incomplete":        {format, {"master.key", "key"}},
		"does not belong": {
			format,
			{"database.sql.gz", "o/a ../../outside"},
			{"files/o/a", "a"},
			{"files/../../outside", "x"},
		},
	} {
		var content bytes.Buffer
		w := tar.NewWriter(&content)
		for _, e := range entries {
			check(t, w.WriteHeader(&tar.Header{Name: e.name, Size: int64(len(e.content))}))
			_, err := io.WriteString(w, e.content)
			check(t, err)
		}
		check(t, w.Close())

		path := filepath.Join(t.TempDir(), "backup.tar")
		parent := t.TempDir()
		archive := fmt.Appendf(content.Bytes(), "sha256 %x\n", sha256.Sum256(content.Bytes()))
		check(t, os.WriteFile(path, archive, 0o600))
		check(t, os.Mkdir(filepath.Join(parent, "data"), 0o700))
		if err := restore(t, path, filepath.Join(parent, "data")); err == nil || !strings.Contains(err.Error(), problem) {
			t.Errorf("the error must say %q, and is %v", problem, err)
		}
		wantFiles(t, parent, nil)
	}
}
