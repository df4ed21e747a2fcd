package server

import (
	"io"
	"net/http"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
)

const (
	plainJSON           = "application/json; charset=utf-8"
	graphQLResponseJSON = "application/graphql-response+json; charset=utf-8"
)

func writeText(w http.ResponseWriter, status int, text string) {
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	_, _ = io.WriteString(w, text+"\n")
}

func writeJSON(w http.ResponseWriter, status int, contentType string, body []byte) {
	header := w.Header()
	header.Set("Content-Type", contentType)
	header.Set("Content-Length", strconv.Itoa(len(body)))
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")
	if status == http.StatusTooManyRequests || status == http.StatusServiceUnavailable {
		header.Set("Retry-After", "1")
	}
	w.WriteHeader(status)
	_, _ = w.Write(body)
}

var statusByCode = map[domain.ErrorCode]int{
	domain.Unauthenticated: http.StatusUnauthorized,
	domain.Forbidden:       http.StatusForbidden,
	domain.NotFound:        http.StatusNotFound,
	domain.Conflict:        http.StatusConflict,
	domain.FileTooLarge:    http.StatusRequestEntityTooLarge,
	domain.LimitExceeded:   http.StatusRequestEntityTooLarge,
	domain.RateLimited:     http.StatusTooManyRequests,
	domain.Unavailable:     http.StatusServiceUnavailable,
	domain.Internal:        http.StatusInternalServerError,
}

func statusOf(err error) int {
	if status, ok := statusByCode[domain.CodeOf(err)]; ok {
		return status
	}
	return http.StatusBadRequest
}

// writeError gives an error outside GraphQL the same shape as one inside.
func (s *Server) writeError(w http.ResponseWriter, err error) {
	writeJSON(w, statusOf(err), plainJSON, s.executor.Refuse(err).JSON())
}
