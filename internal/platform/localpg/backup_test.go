package localpg

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5"
)

const sampleData = `
	CREATE ROLE reader;
	CREATE TABLE entry (id int GENERATED ALWAYS AS IDENTITY, name text, seal bytea);
	INSERT INTO entry (name, seal) VALUES
		(E'佐藤\n\\.\nCREATE ROLE postgres;', '\x00ff'), ('hidden', NULL), ('erased', NULL);
	DELETE FROM entry WHERE name = 'erased';
	ALTER TABLE entry ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
	CREATE POLICY first ON entry TO reader USING (id = 1);
	GRANT SELECT ON entry TO reader`

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

func gzipBackup(t *testing.T, name string, major int, script string) []byte {
	var out bytes.Buffer
	compressed := gzip.NewWriter(&out)
	compressed.Name = name
	compressed.Comment = fmt.Sprintf(backupComment, major)
	_, err := io.WriteString(compressed, script)
	check(t, err)
	check(t, compressed.Close())
	return out.Bytes()
}

func TestBackupAndRestore(t *testing.T) {
	dir := newDir(t)
	server := start(t, dir)
	wantQuery(t, server.URL(), sampleData, "")
	writer, err := pgx.Connect(t.Context(), server.URL())
	check(t, err)
	defer func() { _ = writer.Close(t.Context()) }()
	_, err = writer.Exec(t.Context(), "BEGIN; INSERT INTO entry (name) VALUES ('uncommitted')")
	check(t, err)

	attached, err := Attach(Options{Dir: dir})
	check(t, err)
	var out bytes.Buffer
	check(t, attached.Backup(t.Context(), &out))
	backup := out.Bytes()

	t.Run("rows, roles and policies come back", func(t *testing.T) {
		target := newDir(t)
		check(t, os.Mkdir(target, 0o755))
		check(t, Restore(t.Context(), options(target), bytes.NewReader(backup)))
		wantError(t, Restore(t.Context(), options(target), bytes.NewReader(backup)), "already holds a database")

		url := start(t, target).URL()
		wantQuery(t, url, "SELECT count(*) FROM entry", "2")
		wantQuery(t, url, "SET ROLE reader; SELECT string_agg(name || seal::text, '') FROM entry",
			"佐藤\n\\.\nCREATE ROLE postgres;\\x00ff")
		wantQuery(t, url, "INSERT INTO entry DEFAULT VALUES RETURNING id > 3", "t")
	})
	t.Run("a folder in use is refused", func(t *testing.T) {
		if err := Restore(t.Context(), options(dir), bytes.NewReader(backup)); !errors.Is(err, ErrRunning) {
			t.Errorf("got %v", err)
		}
	})
	t.Run("a full disk is named", func(t *testing.T) {
		full := errors.New("no space left")
		if err := server.Backup(t.Context(), failingWriter{full}); !errors.Is(err, full) {
			t.Errorf("got %v", err)
		}
	})

	flipped := slices.Clone(backup)
	flipped[len(flipped)/2] ^= 1
	failingSQL := gzipBackup(t, backupName, oldestMajor, "CREATE ROLE postgres;\nCREATE EXTENSION missing;\n")
	for name, c := range map[string]struct {
		content []byte
		cause   string
	}{
		"empty":        {nil, "damaged"},
		"cut short":    {backup[:len(backup)-1], "damaged"},
		"a bit wrong":  {flipped, "damaged"},
		"another file": {gzipBackup(t, "notes.sql", oldestMajor, "CREATE ROLE postgres;\n"), "some other file"},
		"too new":      {gzipBackup(t, backupName, 99, "CREATE ROLE postgres;\n"), "needs PostgreSQL 99"},
		"failing SQL":  {failingSQL, "missing"},
	} {
		t.Run(name, func(t *testing.T) {
			target := newDir(t)
			wantError(t, Restore(t.Context(), options(target), bytes.NewReader(c.content)), c.cause)
			if left, _ := filepath.Glob(target + "*"); !slices.Equal(left, []string{target + ".lock"}) {
				t.Errorf("it left %v", left)
			}
		})
	}
}
