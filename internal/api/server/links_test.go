package server_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/api/server"
	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/blob"
)

func downloadURL(c *Client, d Document) string {
	return c.Version(d, `file { download { url } }`).Get("file.download.url").String()
}

func TestALinkBehindASlowStatementIsUnavailable(t *testing.T) {
	t.Parallel()
	n := Start(t)
	secondURL := "http://" + startSecondServer(n, func(s *server.Server) { s.SetStallTimeout(200 * time.Millisecond) })
	download := downloadURL(n.Admin, n.Admin.Publish("Minutes"))
	_, upload := n.Admin.StartUpload("a.png")
	send := func(base string, want domain.ErrorCode) {
		t.Helper()
		for method, url := range map[string]string{http.MethodGet: download, http.MethodPut: upload} {
			answer := Fetch(method, strings.Replace(url, n.URL, base, 1), smallFile, nil)
			wantOK := want == ""
			if answer.Code() != want || (answer.Status == http.StatusOK) != wantOK {
				t.Errorf("a %s gave %d %.200s", method, answer.Status, answer.Body)
			}
		}
	}
	release := holdLock(n, `lock table files`)
	send(secondURL, domain.Unavailable)
	release()
	send(n.URL, "")
}

// faultyStore is a node's real file store. A Put waits while putLock is held, and reads fail from brokenFrom on.
type faultyStore struct {
	blob.Store
	putLock    sync.RWMutex
	puts       atomic.Int64
	brokenFrom atomic.Int64
}

func (s *faultyStore) install(c *Config) {
	c.Options.WrapBlobs = func(real blob.Store) blob.Store {
		s.Store = real
		return s
	}
}

func (s *faultyStore) Put(ctx context.Context, key string, r io.Reader) error {
	s.puts.Add(1)
	s.putLock.RLock()
	defer s.putLock.RUnlock()
	return s.Store.Put(ctx, key, r)
}

func (s *faultyStore) Open(ctx context.Context, key string) (blob.Object, error) {
	object, err := s.Store.Open(ctx, key)
	if err != nil {
		return nil, err
	}
	if from := s.brokenFrom.Load(); from > 0 {
		return brokenObject{Object: object, from: from}, nil
	}
	return object, nil
}

type brokenObject struct {
	blob.Object
	from int64
}

func (o brokenObject) ReadAt(p []byte, at int64) (int, error) {
	if at+int64(len(p)) > o.from {
		return 0, errors.New("the disk is worn out")
	}
	return o.Object.ReadAt(p, at)
}

func TestOneUsersLargeUploadsAreQueued(t *testing.T) {
	t.Parallel()
	var files faultyStore
	n := Start(t, files.install)
	largeFile := bytes.Repeat([]byte("Some text.\n"), 100_000)
	_, url := n.Admin.StartUpload("a.txt")
	_, smallURL := n.Admin.StartUpload("a.png")
	_, othersURL := n.Admin.NewUser("Ana", "member").StartUpload("a.txt")

	var arrived atomic.Int64
	address := startSecondServer(n, func(s *server.Server) {
		s.Wrap(func(next http.Handler) http.Handler {
			return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				arrived.Add(1)
				next.ServeHTTP(w, r)
			})
		})
	})
	var sending sync.WaitGroup
	put := func(url string, file []byte) {
		sending.Go(func() {
			answer := Fetch(http.MethodPut, strings.Replace(url, n.URL, "http://"+address, 1), file, nil)
			if answer.Status != http.StatusOK {
				t.Errorf("a PUT gave %d %s", answer.Status, answer.Body)
			}
		})
	}

	files.putLock.Lock()
	files.puts.Store(0)
	for range 40 {
		put(url, largeFile)
	}
	Eventually(t, "the PUTs have arrived", func() bool { return arrived.Load() == 40 && files.puts.Load() >= 20 })
	put(othersURL, largeFile)
	put(smallURL, smallFile)
	Eventually(t, "another user's PUT and a small one have begun", func() bool { return files.puts.Load() >= 22 })
	eventCursor(n.Admin) // A round trip, in which a PUT too many would begin.
	if files.puts.Load() != 22 {
		t.Errorf("%d PUTs write at once", files.puts.Load())
	}
	files.putLock.Unlock()
	sending.Wait()
}

func TestADownloadThatBreaksOffIsLogged(t *testing.T) {
	t.Parallel()
	var files faultyStore
	n := Start(t, files.install)
	upload := n.Admin.Upload("a.txt", bytes.Repeat([]byte("Some text.\n"), 200_000), Vars{"encrypt": false})
	url := downloadURL(n.Admin, n.Admin.Publish("Notes", Vars{"uploadId": upload}))
	files.brokenFrom.Store(1 << 20)
	if answer := Fetch(http.MethodGet, url, nil, nil); answer.Status == http.StatusOK {
		t.Fatalf("%d bytes came without an error", len(answer.Body))
	}
	Eventually(t, "the failure is logged", func() bool { return strings.Contains(n.Logs(), "a download broke off") })
	if logs := n.Logs(); !strings.Contains(logs, "worn out") || strings.Contains(logs, url[len(url)-20:]) {
		t.Errorf("the log is %s", logs)
	}
}
