package e2e_test

import (
	"context"
	"fmt"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/localpg"
)

// postgres is an outside cluster, which has never seen Countersign. The database's owner has CREATEROLE and no more.
type postgres struct {
	t      *testing.T
	dir    string
	server *localpg.Server
}

func startPostgres(t *testing.T) *postgres {
	p := &postgres{t: t, dir: filepath.Join(sharedTempDir(t), "cluster")}
	p.start()
	t.Cleanup(func() { _ = p.server.Stop() })
	superuser := connect(t, p.server.URL())
	execute(t, superuser, `create role signer login createrole`)
	execute(t, superuser, `create database signing owner signer`)
	return p
}

// start does without fsync, which only a power cut would show.
func (p *postgres) start() {
	var err error
	p.server, err = localpg.Start(p.t.Context(), localpg.Options{Dir: p.dir, Settings: map[string]string{"fsync": "off"}})
	check(p.t, err)
}

// crash is `pg_ctl stop -m immediate`, and keeps the cluster down until start.
func (p *postgres) crash() {
	check(p.t, syscall.Kill(p.server.PID(), syscall.SIGQUIT))
	_ = p.server.Stop()
}

func (p *postgres) url() string { return "postgres://signer@/signing?host=" + url.QueryEscape(p.dir) }

// startPooler runs PgBouncer in transaction mode, with fewer connections than a node has, and gives its URL.
// Changes are lines of its settings.
func (p *postgres) startPooler(changes ...string) string {
	t := p.t
	dir := sharedTempDir(t)
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		program = "/usr/sbin/pgbouncer"
	}
	settings := fmt.Sprintf(`[databases]
signing = host=%s user=signer
[pgbouncer]
unix_socket_dir = %s
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
%s
`, p.dir, dir, strings.Join(changes, "\n"))
	check(t, os.WriteFile(filepath.Join(dir, "pgbouncer.ini"), []byte(settings), 0o644))

	cmd := exec.Command(program, filepath.Join(dir, "pgbouncer.ini"))
	if os.Geteuid() == 0 {
		// It refuses to run as root, and only the cluster's account can reach the socket.
		var owner syscall.Stat_t
		check(t, syscall.Stat(p.dir, &owner))
		check(t, os.Chown(dir, int(owner.Uid), int(owner.Gid)))
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: owner.Uid, Gid: owner.Gid}}
	}
	if err := cmd.Start(); err != nil {
		t.Fatalf("run `scripts/need pgbouncer`: %v", err)
	}
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})

	Eventually(t, "PgBouncer listens", func() bool {
		conn, err := net.Dial("unix", filepath.Join(dir, ".s.PGSQL.6432"))
		if err != nil {
			return false
		}
		return conn.Close() == nil
	})
	return "postgres://signer@/signing?port=6432&host=" + url.QueryEscape(dir)
}

func connect(t *testing.T, url string) *pgx.Conn {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	check(t, err)
	t.Cleanup(func() { _ = conn.Close(context.Background()) })
	return conn
}

func execute(t *testing.T, conn *pgx.Conn, statement string) {
	t.Helper()
	_, err := conn.Exec(t.Context(), statement)
	check(t, err)
}

func queryInt(t *testing.T, conn *pgx.Conn, query string) int {
	t.Helper()
	var n int
	check(t, conn.QueryRow(t.Context(), query).Scan(&n))
	return n
}
