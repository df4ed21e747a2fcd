package tsa_test

import (
	"crypto/sha256"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/integration/tsa"
)

// signWith makes a signature that a server with this handler time-stamps. The server's address holds a secret.
func signWith(t *testing.T, handler http.Handler) (pades.Signature, error) {
	t.Helper()
	server := httptest.NewServer(handler)
	defer server.Close()

	seal, err := pades.LoadPKCS12(padestest.PKCS12(padestest.NewKey(), 0), padestest.Password)
	if err != nil {
		t.Fatal(err)
	}
	return seal.Sign(t.Context(), make([]byte, sha256.Size), tsa.New(server.URL+"/?key=secret"))
}

func TestASignatureIsTimestampedOverHTTP(t *testing.T) {
	authority := padestest.Authority()
	signature, err := signWith(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if got := r.Header.Get("Content-Type"); got != "application/timestamp-query" {
			t.Errorf("the query's type is %q", got)
		}
		query, err := io.ReadAll(r.Body)
		if err != nil {
			t.Error(err)
		}
		reply, err := authority(r.Context(), query)
		if err != nil {
			t.Error(err)
		}
		_, _ = w.Write(reply)
	}))
	if err != nil {
		t.Fatal(err)
	}
	if err := signature.CheckTimestamp(); err != nil {
		t.Error(err)
	}
}

func TestFailuresAreNamedWithoutTheAddress(t *testing.T) {
	answer := func(body []byte) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(body) }
	}
	hangUp := func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }

	for message, handler := range map[string]http.Handler{
		"status 404":             http.NotFoundHandler(),
		"status 307":             http.RedirectHandler("/elsewhere", http.StatusTemporaryRedirect),
		"not a valid time-stamp": answer([]byte("<html>")),
		"larger than":            answer(make([]byte, 1<<20)),
		"EOF":                    http.HandlerFunc(hangUp),
	} {
		_, err := signWith(t, handler)
		if err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("got error %v, want one that says %q", err, message)
			continue
		}
		if strings.Contains(err.Error(), "secret") {
			t.Errorf("the error reveals the address: %v", err)
		}
	}
}

func TestNoAddressMeansNoAuthority(t *testing.T) {
	if tsa.New("") != nil {
		t.Error("an empty address gave an authority")
	}
}
