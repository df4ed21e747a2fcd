package blob_test

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/blob/s3test"
)

func storeBehindProxy(t *testing.T, handle s3test.Middleware) (*blob.S3, *httptest.Server) {
	server := s3test.Start(t, false)
	front := server.Front(handle)
	cfg := server.Config
	cfg.Endpoint = front.URL
	store, err := blob.NewS3(t.Context(), cfg)
	check(t, err)
	return store, front
}

func TestSequentialReadsShareOneRequestAndSurviveAHangUp(t *testing.T) {
	t.Parallel()
	var gets atomic.Int32
	store, front := storeBehindProxy(t, func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.Method == http.MethodGet {
			gets.Add(1)
		}
		next.ServeHTTP(w, r)
	})
	data := randomBytes(24 << 20) // More than the sockets hold.
	check(t, store.Put(t.Context(), key, bytes.NewReader(data)))
	wantBytes(t, open(t, store, key), data)
	if n := gets.Load(); n != 2 {
		t.Errorf("%d GETs, want one to open and one to read", n)
	}

	r := io.NewSectionReader(open(t, store, key), 0, int64(len(data)))
	got := make([]byte, len(data))
	_, err := io.ReadFull(r, got[:1<<20])
	check(t, err)
	front.CloseClientConnections()
	_, err = io.ReadFull(r, got[1<<20:])
	check(t, err)
	if !bytes.Equal(got, data) {
		t.Error("the bytes differ after a hang-up")
	}
}

func TestSilentServiceFailsEveryCall(t *testing.T) {
	t.Parallel()
	var silent atomic.Bool
	store, _ := storeBehindProxy(t, func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if silent.Load() {
			<-t.Context().Done()
			return
		}
		next.ServeHTTP(w, r)
	})
	check(t, store.Put(t.Context(), key, bytes.NewReader(randomBytes(2*blob.HeadSize))))
	object := open(t, store, key)

	silent.Store(true)
	store.SetIdleTimeout(20 * time.Millisecond)
	results := testStore{Store: store}.tryEveryCall(t.Context(), key)
	results["Ping"] = store.Ping(t.Context())
	_, results["ReadAt"] = object.ReadAt(make([]byte, 10), blob.HeadSize)
	for call, err := range results {
		if !errors.Is(err, blob.ErrIdleTimeout) {
			t.Errorf("%s = %v, want %v", call, err, blob.ErrIdleTimeout)
		}
	}
}

func TestReplacedObjectIsNotSpliced(t *testing.T) {
	t.Parallel()
	s := newS3TestStore(t, false)
	check(t, s.Put(t.Context(), key, bytes.NewReader(randomBytes(2*blob.HeadSize))))
	object := open(t, s, key)
	check(t, s.Put(t.Context(), key, bytes.NewReader(randomBytes(2*blob.HeadSize+1))))
	if _, err := object.ReadAt(make([]byte, 10), blob.HeadSize); err == nil {
		t.Error("read bytes of another version")
	}
}

func TestPresignedLinkServesTheFileAtThePublicEndpoint(t *testing.T) {
	t.Parallel()
	server := s3test.Start(t, false)
	cfg := server.Config
	cfg.Region = ""
	passOn := func(w http.ResponseWriter, r *http.Request, next http.Handler) { next.ServeHTTP(w, r) }
	cfg.PublicEndpoint = server.Front(passOn).URL + "/"
	store, err := blob.NewS3(t.Context(), cfg)
	check(t, err)
	data := randomBytes(100)
	check(t, store.Put(t.Context(), key, bytes.NewReader(data)))

	for _, name := range []string{"Umowa najmu – Łódź.pdf", "Minutes, board's copy.pdf"} {
		disposition := mime.FormatMediaType("attachment", map[string]string{"filename": name})
		link, err := store.Presign(t.Context(), key, time.Minute, "application/pdf", disposition)
		check(t, err)
		if !strings.HasPrefix(link, cfg.PublicEndpoint) {
			t.Fatalf("the link is not at %s", cfg.PublicEndpoint)
		}
		response, err := http.Get(link)
		check(t, err)
		got, err := io.ReadAll(response.Body)
		check(t, err)
		check(t, response.Body.Close())

		hasType := response.Header.Get("Content-Type") == "application/pdf"
		hasDisposition := response.Header.Get("Content-Disposition") == disposition
		if !bytes.Equal(got, data) || !hasType || !hasDisposition {
			t.Errorf("got %s, %d bytes, %v", response.Status, len(got), response.Header)
		}
	}
}

func TestBadSettingsAreNamed(t *testing.T) {
	t.Parallel()
	server := s3test.Start(t, false)
	host := strings.TrimPrefix(server.Config.Endpoint, "http://")
	for _, c := range []struct {
		want   string
		change func(*blob.S3Config)
	}{
		{"endpoint must be a URL", func(c *blob.S3Config) { c.Endpoint = host }},
		{"endpoint must be a URL", func(c *blob.S3Config) { c.Endpoint = "http://me:" + c.SecretKey + "@" + host }},
		{"public endpoint must be a URL", func(c *blob.S3Config) { c.PublicEndpoint = c.Endpoint + "/files" }},
		{"needs a bucket", func(c *blob.S3Config) { c.Bucket = "" }},
		{"create it", func(c *blob.S3Config) { c.Bucket = "missing" }},
		{"create it", func(c *blob.S3Config) {
			c.Bucket = "missing"
			c.Region = ""
		}},
		{"the keys", func(c *blob.S3Config) { c.SecretKey = "wrong" }},
	} {
		cfg := server.Config
		c.change(&cfg)
		_, err := blob.NewS3(t.Context(), cfg)
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), server.Config.SecretKey) {
			t.Errorf("NewS3 = %v, want %q and no secret", err, c.want)
		}
	}
}
