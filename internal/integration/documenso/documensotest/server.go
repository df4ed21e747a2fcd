// Package documensotest is a loopback server that acts as the envelope routes
// of Documenso's API v2 are documented to, including what is easy to get wrong:
// it hands out the unsigned file as "signed", seals only when told to, matches
// searches by substring, and returns recipients in an order of its own.
//
// It shares no code with package documenso, so that each checks the other.
package documensotest

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
)

// Server is one Documenso team. Its methods are safe for concurrent use, and
// fail the test if they are asked for what could not happen at Documenso.
type Server struct {
	// URL, Token and WebhookSecret are the arguments for documenso.New.
	URL, Token, WebhookSecret string

	t  testing.TB
	mu sync.Mutex
	// The fields below are guarded by mu.
	envelopes []*Envelope
	lastID    int64
	faults    faults
}

// Start runs a server until the test ends.
func Start(t testing.TB) *Server {
	s := &Server{Token: "api_test0123456789", WebhookSecret: "webhook-secret-for-tests", t: t}
	routes := http.NewServeMux()
	for pattern, handle := range map[string]handler{
		"POST /api/v2/envelope/create":              s.create,
		"POST /api/v2/envelope/distribute":          s.about(s.distribute),
		"POST /api/v2/envelope/cancel":              s.about(s.cancel),
		"POST /api/v2/envelope/delete":              s.about(s.delete),
		"GET /api/v2/envelope":                      s.list,
		"GET /api/v2/envelope/{id}":                 s.get,
		"GET /api/v2/envelope/item/{item}/download": s.download,
		"/": func(*http.Request) answer { return notFound() },
	} {
		routes.Handle(pattern, s.serve(handle))
	}
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	s.URL = server.URL
	return s
}

type handler func(*http.Request) answer

type answer struct {
	status     int
	body       []byte
	retryAfter string
	// lost drops the connection in place of the answer.
	lost bool
}

func (s *Server) serve(handle handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		a := s.answer(handle, r)
		if a.lost {
			panic(http.ErrAbortHandler)
		}
		if json.Valid(a.body) {
			w.Header().Set("Content-Type", "application/json")
		}
		if a.retryAfter != "" {
			w.Header().Set("Retry-After", a.retryAfter)
		}
		w.WriteHeader(a.status)
		_, _ = w.Write(a.body)
	}
}

func (s *Server) answer(handle handler, r *http.Request) answer {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.faults.down:
		return answer{status: http.StatusBadGateway, body: []byte("<html><h1>502 Bad Gateway</h1></html>")}
	case s.faults.limited:
		s.faults.limited = false
		return answer{status: http.StatusTooManyRequests, body: []byte(`{"error":"Too many requests"}`), retryAfter: "7"}
	case strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ") != s.Token:
		return refuse(http.StatusUnauthorized, "UNAUTHORIZED", "Invalid token")
	default:
		return handle(r)
	}
}

// object is a JSON object.
type object map[string]any

func reply(status int, body object) answer {
	encoded, err := json.Marshal(body)
	if err != nil {
		panic(err)
	}
	return answer{status: status, body: encoded}
}

func refuse(status int, code, message string) answer {
	kind := strings.ToUpper(strings.ReplaceAll(http.StatusText(status), " ", "_"))
	return reply(status, object{
		"message": message, "code": kind,
		"data": object{"code": kind, "httpStatus": status, "appError": object{"code": code, "message": message}},
	})
}

func badRequest(code, message string) answer { return refuse(http.StatusBadRequest, code, message) }

func notFound() answer { return refuse(http.StatusNotFound, "NOT_FOUND", "Not found") }
