package files_test

import (
	"bytes"
	"io/fs"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/blob/s3test"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	createUpload   = `mutation($input: CreateUploadInput!) { createUpload(input: $input) { uploadId } }`
	deleteDocument = `mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`
)

// fixture is a node, and the folder in which its store keeps everything.
type fixture struct {
	*Node
	dir    string
	bucket *s3test.Server
}

func onDisk(t testing.TB, changes ...func(*Config)) fixture {
	t.Helper()
	n := Start(t, changes...)
	return fixture{Node: n, dir: n.Config.FilesDir()}
}

// onS3 has a versioned bucket.
func onS3(t testing.TB, changes ...func(*Config)) fixture {
	t.Helper()
	bucket := s3test.Start(t, true)
	n := Start(t, append(changes, func(c *Config) {
		s := bucket.Config
		c.S3Endpoint = s.Endpoint
		c.S3Bucket = s.Bucket
		c.S3Region = s.Region
		c.S3AccessKey = s.AccessKey
		c.S3SecretKey = s.SecretKey
	})...)
	return fixture{Node: n, dir: bucket.Dir, bucket: bucket}
}

var stores = map[string]func(testing.TB, ...func(*Config)) fixture{"disk": onDisk, "s3": onS3}

func inBothStores(t *testing.T, test func(*testing.T, fixture)) {
	t.Parallel()
	for name, start := range stores {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, start(t))
		})
	}
}

// objects are the paths of all that holds bytes: objects, their old versions, and parts of unfinished ones.
func (s fixture) objects() []string {
	var paths []string
	// What vanishes during the walk is not there.
	_ = filepath.WalkDir(s.dir, func(path string, _ fs.DirEntry, _ error) error {
		if info, err := os.Stat(path); err == nil && !info.IsDir() && info.Size() > 0 {
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}

func (s fixture) wantObjects(want int) {
	s.T.Helper()
	if paths := s.objects(); len(paths) != want {
		s.T.Fatalf("the store must hold %d objects, and holds %q", want, paths)
	}
}

func (s fixture) anyObjectHas(text string) bool {
	for _, path := range s.objects() {
		if content, _ := os.ReadFile(path); bytes.Contains(content, []byte(text)) {
			return true
		}
	}
	return false
}

func (s fixture) sweep() {
	s.T.Helper()
	check(s.T, s.App.Files.Sweep(s.T.Context()))
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// pdfHeader begins each of randomPDF's files.
const pdfHeader = "%PDF-1.7\n"

// randomPDF passes for a PDF, and no stretch of it is like another.
func randomPDF(size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(content)
	copy(content, pdfHeader)
	return content
}

func publish(c *Client, name string, content []byte, upload ...Vars) Document {
	c.T.Helper()
	return c.Publish(name, Vars{"uploadId": c.Upload(name, content, upload...)})
}

func documentInput(uploadID string, changes ...Vars) Vars {
	return Input(Vars{"title": "A file", "uploadId": uploadID}, changes...)
}

func linkTo(c *Client, d Document) string {
	c.T.Helper()
	return c.Version(d, `file { download { url } }`).Get("file.download.url").String()
}

func get(url string) Response { return Fetch(http.MethodGet, url, nil, nil) }

func put(url string, content []byte) Response { return Fetch(http.MethodPut, url, content, nil) }

func wantBytes(t testing.TB, r Response, status int, content []byte) {
	t.Helper()
	if r.Status != status || !bytes.Equal(r.Body, content) {
		t.Fatalf("want %d with %d bytes, and got %d with %d: %.100q", status, len(content), r.Status, len(r.Body), r.Body)
	}
}

func wantRefusal(t testing.TB, r Response, status int, code domain.ErrorCode, words string) {
	t.Helper()
	if r.Status != status || r.Code() != code || !strings.Contains(r.Get("errors.0.message").String(), words) {
		t.Fatalf("want %d %s about %q, and got %d %.300s", status, code, words, r.Status, r.Body)
	}
}

func wantInvalidLink(t testing.TB, url string) {
	t.Helper()
	wantRefusal(t, get(url), http.StatusNotFound, domain.NotFound, "link")
}
