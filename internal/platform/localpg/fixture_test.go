package localpg

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
)

// ownerEnvVar makes the test binary a program that runs the cluster in that
// folder, prints its URL, and stops it when its standard input ends.
const ownerEnvVar = "LOCALPG_TEST_OWNER"

func TestMain(m *testing.M) {
	dir := os.Getenv(ownerEnvVar)
	if dir == "" {
		os.Exit(m.Run())
	}
	if err := runOwner(dir); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
}

func runOwner(dir string) error {
	server, err := Start(context.Background(), options(dir))
	if err != nil {
		return err
	}
	fmt.Println(server.URL())
	_, _ = io.Copy(io.Discard, os.Stdin)
	return server.Stop()
}

// options leave fsync off: it guards against a power cut, not a killed process.
func options(dir string) Options {
	return Options{Dir: dir, Settings: map[string]string{"fsync": "off"}}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %v, want an error that says %q", err, cause)
	}
}

// newDir lies in a folder that only this user can enter, as /root is.
func newDir(t *testing.T) string {
	parent := t.TempDir()
	check(t, os.Chmod(parent, 0o700))
	return filepath.Join(parent, "postgres")
}

func start(t *testing.T, dir string) *Server {
	t.Helper()
	server, err := Start(t.Context(), options(dir))
	check(t, err)
	t.Cleanup(func() { check(t, server.Stop()) })
	return server
}

// tryQuery runs statements, and returns the first value that the last one gives.
func tryQuery(ctx context.Context, url, statements string) (string, error) {
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		return "", err
	}
	defer func() { _ = conn.Close(ctx) }()
	results, err := conn.PgConn().Exec(ctx, statements).ReadAll()
	if err != nil {
		return "", err
	}

	rows := results[len(results)-1].Rows
	if len(rows) == 0 {
		return "", nil
	}
	return string(rows[0][0]), nil
}

func wantQuery(t *testing.T, url, statements, want string) {
	t.Helper()
	if got, err := tryQuery(t.Context(), url, statements); err != nil || got != want {
		t.Fatalf("%s: got %q, %v; want %q", statements, got, err, want)
	}
}

const (
	writeNote = "CREATE TABLE note AS SELECT 'kept' AS text"
	readNote  = "SELECT string_agg(text, ',') FROM note"
)

func eventually(t *testing.T, what string, happened func() bool) {
	t.Helper()
	deadline := time.Now().Add(time.Minute)
	for !happened() {
		if time.Now().After(deadline) {
			t.Fatalf("still waiting until %s", what)
		}
		time.Sleep(pollInterval)
	}
}

// owner is another process that has started a cluster, or has tried to.
type owner struct {
	cmd    *exec.Cmd
	output string // The URL, or the error.
}

// startOwner runs as account, or as this user if that is nil.
func startOwner(t *testing.T, dir string, account *syscall.Credential) *owner {
	t.Helper()
	program, err := os.Executable()
	check(t, err)
	if account != nil {
		content, err := os.ReadFile(program)
		check(t, err)
		program = filepath.Join(folderOwnedBy(t, account), "owner")
		check(t, os.WriteFile(program, content, 0o700))
		check(t, os.Chown(program, int(account.Uid), int(account.Gid)))
	}

	cmd := exec.Command(program)
	cmd.Dir = "/"
	cmd.Env = append(os.Environ(), ownerEnvVar+"="+dir)
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: account}
	stdin, err := cmd.StdinPipe()
	check(t, err)
	stdout, err := cmd.StdoutPipe()
	check(t, err)
	check(t, cmd.Start())
	t.Cleanup(func() {
		_ = stdin.Close()
		_ = cmd.Wait()
	})

	output, err := bufio.NewReader(stdout).ReadString('\n')
	check(t, err)
	return &owner{cmd: cmd, output: strings.TrimSpace(output)}
}

func (o *owner) kill(t *testing.T) {
	check(t, o.cmd.Process.Kill())
	_ = o.cmd.Wait()
}

// ordinaryUser is this user, unless that is root.
func ordinaryUser(t *testing.T) *syscall.Credential {
	account, err := accountFor("")
	check(t, err)
	return account
}

func folderOwnedBy(t *testing.T, account *syscall.Credential) string {
	dir, err := os.MkdirTemp("/tmp", "localpg-")
	check(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	if account != nil {
		check(t, os.Chown(dir, int(account.Uid), int(account.Gid)))
	}
	return dir
}
