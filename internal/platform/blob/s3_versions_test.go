package blob_test

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/blob/s3test"
)

func TestGoogleLosesEveryGeneration(t *testing.T) {
	t.Parallel()
	for _, versioned := range []bool{false, true} {
		server := s3test.Start(t, versioned)
		store, err := blob.NewS3(t.Context(), server.AsGoogle())
		check(t, err)
		for size := range 5 {
			check(t, store.Put(t.Context(), key, bytes.NewReader(randomBytes(100+size))))
		}
		neighbour := randomBytes(7)
		check(t, store.Put(t.Context(), key+"2", bytes.NewReader(neighbour)))

		check(t, store.Delete(t.Context(), key))
		check(t, store.Delete(t.Context(), key))
		wantBytes(t, open(t, store, key+"2"), neighbour)
		if left := storedBytes(t, server.Dir); left != int64(len(neighbour)) {
			t.Errorf("%d bytes are left", left)
		}
	}
}

// answers has a front's own answer for each query parameter or method that it names. The rest is passed on.
type answers map[string]http.HandlerFunc

func (a answers) handle(w http.ResponseWriter, r *http.Request, next http.Handler) {
	for name, answer := range a {
		if r.URL.Query().Has(name) || r.Method == name {
			answer(w, r)
			return
		}
	}
	next.ServeHTTP(w, r)
}

func refusal(status int, code string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { s3test.Refuse(w, status, code) }
}

func success(body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, body) }
}

func TestBytesAreNeverCalledGoneWhileAVersionMayRemain(t *testing.T) {
	t.Parallel()
	lacking := refusal(http.StatusNotImplemented, "NotImplemented")
	denied := refusal(http.StatusForbidden, "AccessDenied")
	plainListing := success(`<ListBucketResult><Contents><Key>` + key + `</Key></Contents></ListBucketResult>`)
	servers := map[bool]*s3test.Server{false: s3test.Start(t, false), true: s3test.Start(t, true)}

	for name, c := range map[string]struct {
		versioned bool
		front     answers
		fails     string
	}{
		"a service without versions":     {false, answers{"versions": lacking, "versioning": lacking}, ""},
		"keys that are only for objects": {false, answers{"versions": lacking, "versioning": denied}, ""},
		"a plain listing":                {false, answers{"versions": plainListing}, ""},
		"no right to list":               {true, answers{"versions": denied}, "AccessDenied"},
		"a proxy's page":                 {true, answers{"versions": success("<html></html>")}, "not a listing"},
		"versions that are not listed":   {true, answers{"versions": lacking}, "keeps versions"},
		"a plain listing of versions":    {true, answers{"versions": plainListing}, "keeps versions"},
		"only a delete marker tells":     {true, answers{"versions": lacking, "versioning": denied}, "keeps versions"},
		"a delete that does nothing":     {true, answers{"DELETE": success("")}, "still has it"},
		"the same without versions":      {false, answers{"versions": lacking, "DELETE": success("")}, "still has it"},
	} {
		server := servers[c.versioned]
		cfg := server.Config
		cfg.Endpoint = server.Front(c.front.handle).URL
		store, err := blob.NewS3(t.Context(), cfg)
		check(t, err)
		check(t, store.Put(t.Context(), key, bytes.NewReader(randomBytes(10))))

		err = store.Delete(t.Context(), key)
		if c.fails != "" {
			if err == nil || !strings.Contains(err.Error(), c.fails) {
				t.Errorf("%s: Delete = %v, want %q", name, err, c.fails)
			}
			continue
		}
		if _, openErr := store.Open(t.Context(), key); err != nil || !errors.Is(openErr, blob.ErrNotFound) {
			t.Errorf("%s: Delete = %v, Open = %v", name, err, openErr)
		}
	}
}
