package e2e_test

import (
	"net/http"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/countersign-io/countersign/internal/platform/blob/s3test"
	"github.com/countersign-io/countersign/internal/platform/keyring"
)

func TestServerIsKilled(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	n := s.serve()
	w := newWorkload(s, n).start()
	for range 3 {
		n.signal(syscall.SIGKILL)
		n.exitCode()
		n = s.serve()
		w.use(n)
		w.awaitProgress()
	}
	w.finish(s, n)
	if w.unanswered.Load() == 0 {
		t.Error("no call was cut off, so nothing was tested")
	}
}

func TestPrivatePostgresStopsAtOnce(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	n := s.serve()
	w := newWorkload(s, n).start()
	for crashes := 1; crashes <= 2; crashes++ {
		line, _, _ := strings.Cut(string(readFile(t, s.path("postgres/postmaster.pid"))), "\n")
		postmaster, err := strconv.Atoi(line)
		check(t, err)
		check(t, syscall.Kill(postmaster, syscall.SIGQUIT))
		w.await("PostgreSQL is restarted", func() bool {
			return strings.Count(n.log(), "PostgreSQL is running again") == crashes
		})
		w.awaitProgress()
	}
	w.finish(s, n)
	if w.unavailable.Load() == 0 || w.unanswered.Load() > 0 {
		t.Errorf("%d calls got UNAVAILABLE, and %d no answer", w.unavailable.Load(), w.unanswered.Load())
	}
}

func TestOutsidePostgresStopsAtOnce(t *testing.T) {
	t.Parallel()
	database := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+database.url())
	n := s.serve()
	w := newWorkload(s, n).start()
	database.crash()
	n.awaitReadiness(http.StatusServiceUnavailable, "database")
	w.awaitUnavailable()
	database.start()
	w.finish(s, n)
}

func TestFileStoreIsDown(t *testing.T) {
	t.Parallel()
	bucket := s3test.Start(t, false)
	s := newInstallation(t,
		"S3_ENDPOINT="+bucket.Config.Endpoint,
		"S3_BUCKET="+bucket.Config.Bucket,
		"S3_REGION="+bucket.Config.Region,
		"S3_ACCESS_KEY="+bucket.Config.AccessKey,
		"S3_SECRET_KEY="+bucket.Config.SecretKey,
	)
	n := s.serve()
	w := newWorkload(s, n).start()
	bucket.Stop()
	n.awaitReadiness(http.StatusServiceUnavailable, "file store")
	w.awaitUnavailable()
	bucket.Restart()
	w.finish(s, n)
}

func TestRollingRestart(t *testing.T) {
	t.Parallel()
	s := newInstallation(t, "DATABASE_URL="+startPostgres(t).url(), "MASTER_KEY="+keyring.Generate(), "SHUTDOWN_DELAY=1s")
	// Both find an empty database, and migrate it together.
	nodes := []*node{s.launch(), s.launch()}
	nodes[0].awaitStart()
	nodes[1].awaitStart()
	w := newWorkload(s, nodes[0], nodes[1]).start()
	for i, old := range nodes {
		old.signal(syscall.SIGTERM)
		w.await("the node says that it is leaving", func() bool { return old.get("/readyz").Status != http.StatusOK })
		w.use(nodes[1-i])
		if code := old.exitCode(); code != 0 {
			t.Fatalf("the node exited with %d", code)
		}
		w.awaitProgress()
		nodes[i] = s.serve()
		w.use(nodes[0], nodes[1])
		w.awaitProgress()
	}
	w.finish(s, nodes[0])
	if w.unavailable.Load() > 0 {
		t.Errorf("%d calls got UNAVAILABLE, though one node was always up", w.unavailable.Load())
	}
}
