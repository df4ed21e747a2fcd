package e2e_test

import (
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestStartSaysWhatToDo(t *testing.T) {
	t.Parallel()
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	defer taken.Close()
	for _, c := range []struct {
		setting string
		advice  string
	}{
		{
			"LISTEN=" + taken.Addr().String(),
			"already in use: stop what listens there, or choose another address with COUNTERSIGN_LISTEN",
		},
		{"METRICS_LISTEN=" + taken.Addr().String(), "choose another address with COUNTERSIGN_METRICS_LISTEN"},
		{"LISTEN=8080", "HOST:PORT"},
		{"POSTGRES_BIN_DIR=" + t.TempDir(), "PostgreSQL 15 or later is needed: run `"},
		{"DATA_DIR=" + binary + "/data", "choose another with COUNTERSIGN_DATA_DIR"},
		{"DATABASE_URL=postgres://ana:s3cret@/none?host=" + t.TempDir(), "check that it runs"},
		{"DATABASE_URL=postgres://ana:s3cret@%", "postgres://USER:PASSWORD@HOST/DATABASE"},
		{"DATABASE_DIRECT_URL=postgres://", "needs COUNTERSIGN_DATABASE_URL"},
		{"MASTER_KEY=s3cret", "openssl rand -base64 32"},
		{"PUBLIC_URL=sign.example.com", "COUNTERSIGN_PUBLIC_URL"},
		{"TRUSTED_PROXIES=proxy", "COUNTERSIGN_TRUSTED_PROXIES"},
		{"CORS_ORIGINS=app.example.com", "COUNTERSIGN_CORS_ORIGINS"},
		{"WEBHOOK_ALLOW=all", "COUNTERSIGN_WEBHOOK_ALLOW"},
		{"OTLP_ENDPOINT=collector", "COUNTERSIGN_OTLP_ENDPOINT"},
	} {
		line := newInstallation(t, c.setting, "LOG_LEVEL=warn").expectRefusal(c.advice, "serve")
		if strings.Contains(line, "s3cret") {
			t.Errorf("a secret is shown: %s", line)
		}
	}
}

func TestMistypedFolderIsNoInstallation(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	for _, command := range [][]string{{"audit"}, {"lifecycle"}, {"backup", "backup.tar"}, {"key", "rotate"}} {
		s.expectRefusal("there is no database in "+s.dir, command...)
	}
}

func TestAsOrdinaryUser(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	check(t, os.Mkdir(s.dir, 0o500))
	if os.Geteuid() == 0 {
		const nobody = 65534
		s.account = &syscall.Credential{Uid: nobody, Gid: nobody}
		s.binary = filepath.Join(filepath.Dir(s.dir), "countersign")
		check(t, os.Chown(s.dir, nobody, nobody))
		// A process of its own writes the copy, since a file that this one has open for writing cannot be run.
		check(t, exec.Command("install", "-m", "755", binary, s.binary).Run())
	}
	s.expectRefusal("cannot write to the data folder; make it writable", "serve")
	s.expectRefusal("cannot write to the data folder", "migrate")

	check(t, os.Chmod(s.dir, 0o700))
	first := s.serve("--demo")
	const organization = `{ organization { id } documents { totalCount } }`
	firstAdmin := &Client{T: t, URL: first.url, Token: first.awaitLine(`/sign-in#token=(\S+)`)}
	made := firstAdmin.Must(organization, nil)
	first.stop()

	n := s.serve("--demo")
	admin := &Client{T: t, URL: n.url, Token: n.awaitLine(`/sign-in#token=(\S+)`)}
	Equal(t, admin.Must(organization, nil), made.Raw)
	if report := s.run("audit"); !strings.Contains(report, " 1 organization,") {
		t.Errorf("the audit says: %s", report)
	}
	pending := admin.Must(`{ documents(filter: {signingStatus: PENDING_SIGNING}) { totalCount } }`, nil)
	Equal(t, pending.Get("documents.totalCount"), `2`)
	Equal(t, admin.Must(`{ templates { nodes { name documentType } } }`, nil).Get("templates.nodes.#.[name,documentType]"),
		`[["Guest registration", "FORM"], ["Proxy for the assembly", "GENERAL"]]`)
	if page := n.get("/"); page.Status != http.StatusOK || !strings.Contains(string(page.Body), "<script") {
		t.Errorf("the console gave %d %.200s", page.Status, page.Body)
	}
}

func TestPlainServeMakesNoDemoData(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	n := s.serve()
	n.awaitReadiness(http.StatusOK, "ok")
	s.newOrganization(n)
	n.stop()
	if report := s.run("audit"); !strings.Contains(report, " 1 organization,") {
		t.Errorf("the audit says: %s", report)
	}
	if strings.Contains(n.log(), "/sign-in#") {
		t.Error("a sign-in link was printed")
	}
}

func TestCommandsShareTheDatabase(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	// Each of these could be the one that makes the database, and none may stop it under another.
	var printed [3]string
	var commands sync.WaitGroup
	for i := range printed {
		commands.Go(func() {
			stdout, stderr, err := s.try("org", "create", "--name", "Harbour View", "--admin-email", "ana@example.com")
			printed[i] = stdout
			if err != nil {
				t.Errorf("org create: %v: %s", err, stderr)
			}
		})
	}
	n := s.serve()
	commands.Wait()
	for _, credentials := range printed {
		Equal(t, n.client(credentials).Must(`{ documents { totalCount } }`, nil), `{"documents": {"totalCount": 0}}`)
	}

	admin := s.newOrganization(n)
	publishText(admin, "Bylaws")
	again := n.client(s.run("token", "create", "--user", admin.ID))
	Equal(t, again.Must(`{ documents { nodes { title } } }`, nil).Get("documents.nodes"), `[{"title": "Bylaws"}]`)
	s.expectRefusal("no such user", "token", "create", "--user", admin.OrganizationID)
	s.expectRefusal("--admin-email", "org", "create", "--name", "Harbour View", "--admin-email", "ana")
	s.expectRefusal("in use by a running countersign server", "serve")
	s.run("migrate")
	n.awaitReadiness(http.StatusOK, "ok")
	if strings.Contains(n.log(), admin.Token) || strings.Contains(n.log(), "/files/") {
		t.Error("the log holds a token or a link")
	}
}

func TestLifecycleForAScheduler(t *testing.T) {
	t.Parallel()
	s := newInstallation(t, "LIFECYCLE_INTERVAL=0")
	admin := s.newOrganization(s.serve())
	admin.Publish("Insurance", Vars{
		"uploadId":  admin.Upload("text.txt", []byte("Insured")),
		"expiresOn": time.Now().AddDate(0, 0, 5).Format(time.DateOnly),
	})
	for _, reminders := range []string{"1", "0"} {
		Equal(t, gjson.Parse(s.run("lifecycle")),
			`{"remindersSent": `+reminders+`, "expired": 0, "deletionsProcessed": 0, "deleted": 0, "deletionsFailed": 0}`)
	}
}

func TestGracefulShutdown(t *testing.T) {
	t.Parallel()
	s := newInstallation(t, "SHUTDOWN_DELAY=3s")
	n := s.serve()
	admin := s.newOrganization(n)
	socket := admin.Connect()
	upload := startSlowUpload(s, admin)

	n.signal(syscall.SIGTERM)
	n.awaitReadiness(http.StatusServiceUnavailable, "shutting down")
	if code := socket.CloseCode(); code != 1001 {
		t.Errorf("the socket was closed with %d", code)
	}
	Eventually(t, "new connections are refused", func() bool { return n.get("/healthz").Status == 0 })
	if status := upload.finish(); status != http.StatusOK {
		t.Errorf("the upload in progress gave %d", status)
	}
	if code := n.exitCode(); code != 0 {
		t.Errorf("the node exited with %d", code)
	}
	if _, err := os.Stat(s.path("postgres/postmaster.pid")); err == nil {
		t.Error("PostgreSQL was not shut down")
	}

	restarted := s.with("SHUTDOWN_DELAY=0s").serve()
	restarted.as(admin).Publish("Minutes", Vars{"uploadId": upload.id})
}

// slowUpload is a PUT of which the server has begun to store the first half.
type slowUpload struct {
	id     string
	body   *io.PipeWriter
	status chan int
}

func startSlowUpload(s installation, user *Client) *slowUpload {
	id, url := user.StartUpload("minutes.txt")
	reader, writer := io.Pipe()
	s.t.Cleanup(func() { _ = writer.Close() })
	upload := &slowUpload{id: id, body: writer, status: make(chan int, 1)}
	request, err := http.NewRequest(http.MethodPut, url, reader)
	check(s.t, err)

	go func() {
		defer close(upload.status)
		if response, err := http.DefaultClient.Do(request); err == nil {
			upload.status <- response.StatusCode
			_ = response.Body.Close()
		}
	}()

	_, err = io.WriteString(writer, strings.Repeat("The first half.\n", 1000))
	check(s.t, err)
	Eventually(s.t, "the upload begins", func() bool {
		partial, _ := os.ReadDir(s.path("files/.partial"))
		return len(partial) > 0
	})
	return upload
}

func (u *slowUpload) finish() (status int) {
	_, _ = io.WriteString(u.body, "The second half.\n")
	_ = u.body.Close()
	return <-u.status
}
