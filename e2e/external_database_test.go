package e2e_test

import (
	"net/http"
	"os/exec"
	"regexp"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/localpg"
)

const addFutureMigration = `insert into goose_db_version (version_id, is_applied) values (999, true)`

func TestBehindPgBouncer(t *testing.T) {
	t.Parallel()
	database := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+database.startPooler(), "DATABASE_DIRECT_URL="+database.url())
	first := s.serve()
	second := s.serve()
	w := newWorkload(s, first, second).start()

	// Two organizations share the pooler's connections, and one sees nothing of the other.
	outsider := s.newOrganization(second)
	d := publishText(outsider, "Bylaws")
	outsider.Ask(d, []Vars{{"userId": outsider.ID}})
	progress := first.as(outsider).Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { status } }`,
		Vars{"id": d.VersionID})
	Equal(t, progress.Next(), `{"status": "PENDING_SIGNING"}`)
	for range 20 {
		Equal(t, outsider.Must(`{ documents { nodes { title } } signatures { nodes { id } } }`, nil),
			`{"documents": {"nodes": [{"title": "Bylaws"}]}, "signatures": {"nodes": []}}`)
	}
	outsider.Sign(d)
	Equal(t, progress.Next(), `{"status": "SIGNED"}`)

	w.awaitProgress()
	w.stop()
	w.checkNothingLost(second, w.rounds())
	s.run("audit")
}

func TestAPoolerWithoutADirectURLIsToldTheCure(t *testing.T) {
	t.Parallel()
	const cure = "set COUNTERSIGN_DATABASE_DIRECT_URL to PostgreSQL itself"
	database := startPostgres(t)
	for _, order := range []string{"server_round_robin = 0", "server_round_robin = 1"} {
		pooler := database.startPooler(order)
		s := newInstallation(t, "DATABASE_URL="+pooler)
		s.expectRefusal(cure, "serve")
		s.expectRefusal(cure, "migrate")
		s.with("DATABASE_DIRECT_URL="+pooler+"&application_name=direct").expectRefusal(cure, "serve")
	}

	// Without named statements it starts, as it does behind a newer PgBouncer, and only LISTEN is broken.
	s := newInstallation(t)
	deaf := s.with("DATABASE_URL=" + database.startPooler() + "&default_query_exec_mode=cache_describe")
	deaf.serve().awaitLine(`(LISTEN hears nothing).*` + cure)

	// In session mode a pooler breaks nothing.
	inSessions := database.startPooler("pool_mode = session", "default_pool_size = 20")
	s.with("DATABASE_URL=" + inSessions).serve().stop()
}

func TestOutsideDatabaseRefusals(t *testing.T) {
	t.Parallel()
	database := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+database.url())
	superuser := connect(t, database.server.URL())

	for _, command := range [][]string{{"audit"}, {"lifecycle"}, {"key", "rotate"}} {
		s.expectRefusal("the database is empty", command...)
	}
	execute(t, superuser, `alter role signer nocreaterole`)
	s.with("LOG_LEVEL=warn").expectRefusal("CREATEROLE", "migrate")
	execute(t, superuser, `alter role signer createrole`)
	s.run("migrate")
	s.run("migrate")

	s.with("MASTER_KEY="+keyring.Generate()).
		run("org", "create", "--name", "Harbour View", "--admin-email", "ana@example.com")
	s.with("MASTER_KEY="+keyring.Generate()).expectRefusal("the master key is not the one", "serve")
	s.expectRefusal("set COUNTERSIGN_MASTER_KEY", "serve")
	s.expectRefusal("pg_dump", "backup", "backup.tar")

	execute(t, connect(t, database.url()), addFutureMigration)
	for _, command := range []string{"serve", "migrate", "audit"} {
		s.expectRefusal("upgrade this binary", command)
	}

	check(t, database.server.Stop())
	s.expectRefusal("check that it runs", "serve")
}

func TestRequestsWaitForALongStart(t *testing.T) {
	t.Parallel()
	database := startPostgres(t)
	address := freeAddress(t)
	otherNode := connect(t, database.url())
	execute(t, otherNode, `begin; select pg_advisory_xact_lock(1, 1)`)
	n := newInstallation(t, "DATABASE_URL="+database.url(), "LISTEN="+address).launch()
	n.url = "http://" + address
	Eventually(t, "/healthz answers", func() bool { return n.get("/healthz").Status == http.StatusOK })

	answers := make(chan Response, 2)
	go func() { answers <- n.get("/readyz") }()
	go func() { answers <- (&Client{URL: n.url}).Do(`{ __typename }`, nil) }()
	for range 20 {
		if health := n.get("/healthz"); string(health.Body) != "starting\n" || len(answers) > 0 {
			t.Fatalf("/healthz says %s, and %d other requests were answered", health.Body, len(answers))
		}
	}
	execute(t, otherNode, `rollback`)
	for range 2 {
		answer := <-answers
		isExpectedBody := string(answer.Body) == "ok\n" || answer.Get("data.__typename").Str == "Query"
		if answer.Status != http.StatusOK || !isExpectedBody {
			t.Errorf("a request that waited got %d %s", answer.Status, answer.Body)
		}
	}
	n.awaitLine(`(migrating the database)`)
}

// TestDumpOfAnOutsideDatabase runs the manual's own commands, into a cluster that has none of the roles.
func TestDumpOfAnOutsideDatabase(t *testing.T) {
	t.Parallel()
	source := startPostgres(t)
	target := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+source.url())
	n := s.serve()
	w := newWorkload(s, n).start()
	w.stop()

	programs, err := localpg.FindBinaries(t.Context())
	check(t, err)
	manual := string(readFile(t, "../docs/operations.md"))
	script := regexp.MustCompile("(?m)^pg_dump [^`]+").FindString(manual)
	commands := exec.Command("sh", "-ec", script)
	commands.Dir = t.TempDir()
	commands.Env = []string{"PATH=" + programs, "COUNTERSIGN_DATABASE_URL=" + source.url(), "NEW_URL=" + target.url()}
	if output, err := commands.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	n.stop()

	restored := s.with("DATABASE_URL=" + target.url())
	second := restored.serve()
	w.checkNothingLost(second, w.rounds())
	publishText(second.as(w.admin), "After the restore")
	restored.run("audit")
}

// publishText spares a test the start of the PDF engine.
func publishText(admin *Client, title string) Document {
	admin.T.Helper()
	return admin.Publish(title, Vars{"uploadId": admin.Upload("text.txt", []byte(title))})
}
