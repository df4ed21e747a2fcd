package s3test

import (
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"

	"github.com/minio/minio-go/v7/pkg/signer"
)

// Middleware handles a request to the server. next passes it on.
type Middleware func(w http.ResponseWriter, r *http.Request, next http.Handler)

// Front puts handle before the server, at another address.
func (s *Server) Front(handle Middleware) *httptest.Server {
	next := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: s.address})
	next.ErrorLog = log.New(io.Discard, "", 0)
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { handle(w, r, next) }))
	s.t.Cleanup(front.Close)
	return front
}

// signedAgain is a request that a front has changed, with the server's own keys in place of the caller's.
func (s *Server) signedAgain(r *http.Request, query url.Values) *http.Request {
	for name := range query {
		if strings.HasPrefix(name, "X-Amz-") {
			query.Del(name)
		}
	}
	r.URL.RawQuery = query.Encode()
	r.Header.Del("X-Amz-Security-Token")
	if r.Header.Get("X-Amz-Content-Sha256") == "" {
		r.Header.Set("X-Amz-Content-Sha256", "UNSIGNED-PAYLOAD")
	}
	return signer.SignV4(*r, s.Config.AccessKey, s.Config.SecretKey, "", s.Config.Region)
}

// Refuse answers with an error as S3 writes it.
func Refuse(w http.ResponseWriter, status int, code string) {
	w.WriteHeader(status)
	_, _ = fmt.Fprintf(w, "<Error><Code>%s</Code></Error>", code)
}
