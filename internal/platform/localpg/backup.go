package localpg

import (
	"bufio"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

const (
	// backupName marks the gzip stream, so that Restore runs no other file as SQL.
	backupName = "countersign-cluster.sql"
	// backupComment holds the major version that wrote the stream. An older one may not understand its SQL.
	backupComment = "PostgreSQL %d"
)

// Backup writes a consistent copy of the cluster, roles and grants included,
// while it serves. The copy is pg_dumpall's SQL, gzipped. Unlike a copy of the
// data files it holds no trace of deleted rows, and a later PostgreSQL can
// restore it. What was written before an error is refused by Restore.
func (s *Server) Backup(ctx context.Context, w io.Writer) error {
	c, err := inspect(ctx, s.options)
	if err != nil {
		return err
	}

	out := &firstErrorWriter{w: w}
	compressed, err := gzip.NewWriterLevel(out, gzip.BestSpeed)
	if err != nil {
		return fmt.Errorf("compress the backup: %w", err)
	}
	compressed.Name = backupName
	compressed.Comment = fmt.Sprintf(backupComment, installedVersion(ctx, c.BinDir))

	if err := c.runClient(ctx, invocation{name: "pg_dumpall", stdout: compressed}); err != nil {
		if out.err != nil {
			return fmt.Errorf("write the backup: %w", out.err)
		}
		return err
	}
	if err := compressed.Close(); err != nil {
		return fmt.Errorf("write the backup: %w", err)
	}
	return nil
}

// Restore makes a stopped cluster in o.Dir from what Backup wrote. The folder
// must be missing or empty, and stays so on any error.
func Restore(ctx context.Context, o Options, r io.Reader) error {
	c, err := claim(ctx, o)
	if err != nil {
		return err
	}
	defer c.lock.release()
	if !c.isNew {
		return fmt.Errorf("%s already holds a database: restore into an empty folder", c.Dir)
	}

	// The whole backup is checked before any of it runs, so it is kept in a file without a name.
	spool, err := os.OpenFile(c.Dir+spoolSuffix, os.O_RDWR|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return fsutil.Unwritable(err)
	}
	defer func() { _ = spool.Close() }()
	if err := os.Remove(spool.Name()); err != nil {
		return fmt.Errorf("unlink the copy of the database backup: %w", err)
	}
	size, err := io.Copy(spool, r)
	if err != nil {
		return fmt.Errorf("copy the database backup: %w", err)
	}

	major, err := checkBackup(io.NewSectionReader(spool, 0, size))
	if err != nil {
		return fmt.Errorf("the database backup is damaged: %w", err)
	}
	if major > installedVersion(ctx, c.BinDir) {
		c.BinDir, err = newFinder(o.BinDir, o.logger()).find(ctx, major)
		if err != nil {
			return err
		}
	}

	script, _, err := openBackup(io.NewSectionReader(spool, 0, size))
	if err != nil {
		return fmt.Errorf("read the database backup: %w", err)
	}
	return c.build(ctx, func(ctx context.Context, draft *cluster) error { return draft.load(ctx, script) })
}

// checkBackup reads to the end, where gzip has its checksum. It returns the major version that wrote the backup.
func checkBackup(r io.Reader) (int, error) {
	script, major, err := openBackup(r)
	if err != nil {
		return 0, err
	}
	if _, err := io.Copy(io.Discard, script); err != nil {
		return 0, err
	}
	return major, nil
}

// openBackup returns the script, less the line that creates the superuser, whom initdb has made.
func openBackup(r io.Reader) (script io.Reader, major int, err error) {
	unpacked, err := gzip.NewReader(r)
	if err != nil {
		return nil, 0, err
	}
	_, err = fmt.Sscanf(unpacked.Comment, backupComment, &major)
	if err != nil || unpacked.Name != backupName {
		return nil, 0, errors.New("it is some other file")
	}

	rest := bufio.NewReader(unpacked)
	var head strings.Builder
	for {
		line, err := rest.ReadString('\n')
		if err != nil {
			return nil, 0, err
		}
		if line == "CREATE ROLE "+superuser+";\n" {
			return io.MultiReader(strings.NewReader(head.String()), rest), major, nil
		}
		head.WriteString(line)
	}
}

// load starts the cluster, runs script in it, and shuts it down.
func (c *cluster) load(ctx context.Context, script io.Reader) error {
	postmaster, err := c.launch(ctx)
	if err != nil {
		return err
	}

	loadErr := c.runClient(ctx, invocation{
		name:  "psql",
		args:  []string{"--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1", "--set=VERBOSITY=terse", "--dbname=postgres"},
		stdin: io.MultiReader(script, strings.NewReader("\n\\connect "+database+"\nANALYZE;\n")),
	})
	stopErr := c.shutDown(postmaster)
	if loadErr != nil {
		return loadErr
	}
	return stopErr
}

// runClient runs a program that connects to the running cluster.
func (c *cluster) runClient(ctx context.Context, in invocation) error {
	host := childPath(c.Dir, c.account)
	if host == c.Dir {
		short, release, err := socketFolder(c.Dir)
		if err != nil {
			return err
		}
		defer release()
		host = short
	}

	folder, err := os.Open(c.Dir)
	if err != nil {
		return fmt.Errorf("run %s: %w", in.name, err)
	}
	in.folder = folder
	in.args = append(in.args, "--host", host, "--port", port, "--username", superuser)
	return c.run(ctx, in)
}

// firstErrorWriter keeps the cause, where the program only sees a broken pipe.
type firstErrorWriter struct {
	w   io.Writer
	err error
}

func (f *firstErrorWriter) Write(p []byte) (int, error) {
	if f.err != nil {
		return 0, f.err
	}
	n, err := f.w.Write(p)
	f.err = err
	return n, err
}
