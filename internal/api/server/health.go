package server

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

const readinessTimeout = 3 * time.Second

func serveLiveness(w http.ResponseWriter, _ *http.Request) {
	writeText(w, http.StatusOK, "ok")
}

func (s *Server) serveReadiness(w http.ResponseWriter, r *http.Request) {
	if s.isDraining.Load() {
		writeText(w, http.StatusServiceUnavailable, "The server is shutting down.")
		return
	}

	ctx, cancel := context.WithTimeout(r.Context(), readinessTimeout)
	defer cancel()
	err := s.Ready(ctx)
	if notReady, ok := errors.AsType[*domain.Error](err); ok {
		s.Logger.Warn("not ready", "error", notReady)
		writeText(w, http.StatusServiceUnavailable, notReady.Message)
		return
	}
	writeText(w, http.StatusOK, "ok")
}
