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
	s.answerProbe(w, r)
	if s.isDraining.Load() {
		writeText(w, http.StatusServiceUnavailable, "The server is shutting down.")
		return
	}

	ctx, cancel := context.WithTimeout(r.Context(), readinessTimeout)
	defer cancel()
	err := s.Ready(ctx)
	if err == nil {
		writeText(w, http.StatusOK, "ok")
		return
	}

	s.Logger.Warn("not ready", "error", err)
	reason := "The server is not ready. Its log says why."
	if coded, ok := errors.AsType[*domain.Error](err); ok {
		reason = coded.Message
	}
	writeText(w, http.StatusServiceUnavailable, reason)
}
