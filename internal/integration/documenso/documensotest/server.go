// Package documensotest is a loopback server that acts as the envelope routes
// of Documenso's API v2 are documented to, including what is easy to get wrong:
// it hands out the unsigned file as "signed", seals only when told to, matches
// searches by substring, returns recipients in an order of its own, lets
// its team change them, lets links expire, and never removes a file.
//
// It shares no code with package documenso, so that each checks the other.
package documensotest

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

// Server is one Documenso team. Its methods are safe for concurrent use, and
// fail the test if they are asked for what could not happen at Documenso.
type Server struct {
	// URL, Token and WebhookSecret are the arguments for documenso.New.
	URL           string
	Token         string
	WebhookSecret string

	t  testing.TB
	mu sync.Mutex
	// The fields below are guarded by mu.
	envelopes         []*Envelope
	lastID            int64
	faults            faults
	clock             func() time.Time
	defaultRecipients []Recipient
	calls             int
	storedFiles       int
}

// Calls counts the requests so far.
func (s *Server) Calls() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.calls
}

// StoredFiles counts the uploads whose bytes the server has. No delete lowers it.
func (s *Server) StoredFiles() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.storedFiles
}

// Start runs a server until the test ends.
func Start(t testing.TB) *Server {
	s := &Server{Token: "api_test0123456789", WebhookSecret: "webhook-secret-for-tests", t: t, clock: time.Now}
	routes := http.NewServeMux()
	for pattern, handle := range map[string]handler{
		"POST /api/v2/envelope/create":              s.create,
		"POST /api/v2/envelope/distribute":          s.withEnvelope(s.distribute),
		"POST /api/v2/envelope/cancel":              s.withEnvelope(s.cancel),
		"POST /api/v2/envelope/delete":              s.withEnvelope(s.delete),
		"POST /api/v2/envelope/recipient/delete":    s.deleteRecipient,
		"GET /api/v2/envelope":                      s.list,
		"GET /api/v2/envelope/{id}":                 s.get,
		"GET /api/v2/envelope/item/{item}/download": s.download,
		"/": func(*http.Request) response { return notFound() },
	} {
		routes.Handle(pattern, s.serve(handle))
	}

	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	s.URL = server.URL
	return s
}

type handler func(*http.Request) response

type response struct {
	status     int
	body       []byte
	retryAfter string
	// dropConnection hangs up in place of responding.
	dropConnection bool
}

func (s *Server) serve(handle handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		resp := s.respond(handle, r)
		if resp.dropConnection {
			panic(http.ErrAbortHandler)
		}

		if json.Valid(resp.body) {
			w.Header().Set("Content-Type", "application/json")
		}
		if resp.retryAfter != "" {
			w.Header().Set("Retry-After", resp.retryAfter)
		}
		w.WriteHeader(resp.status)
		_, _ = w.Write(resp.body)
	}
}

func (s *Server) respond(handle handler, r *http.Request) response {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.calls++
	switch {
	case s.faults.down:
		return response{status: http.StatusBadGateway, body: []byte("<html><h1>502 Bad Gateway</h1></html>")}
	case s.faults.rateLimitNext > 0:
		seconds := int(s.faults.rateLimitNext.Seconds())
		s.faults.rateLimitNext = 0
		return response{
			status:     http.StatusTooManyRequests,
			body:       []byte(`{"error":"Too many requests"}`),
			retryAfter: strconv.Itoa(seconds),
		}
	case strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ") != s.Token:
		return errorResponse(http.StatusUnauthorized, "UNAUTHORIZED", "Invalid token")
	default:
		return handle(r)
	}
}

// object is a JSON object.
type object map[string]any

func jsonResponse(status int, body object) response {
	encoded, err := json.Marshal(body)
	if err != nil {
		panic(err)
	}
	return response{status: status, body: encoded}
}

func errorResponse(status int, code, message string) response {
	kind := strings.ToUpper(strings.ReplaceAll(http.StatusText(status), " ", "_"))
	return jsonResponse(status, object{
		"message": message,
		"code":    kind,
		"data":    object{"code": kind, "httpStatus": status, "appError": object{"code": code, "message": message}},
	})
}

func badRequest(code, message string) response {
	return errorResponse(http.StatusBadRequest, code, message)
}

func invalidBody() response { return badRequest("INVALID_BODY", "Input validation failed") }

func notFound() response { return errorResponse(http.StatusNotFound, "NOT_FOUND", "Not found") }
