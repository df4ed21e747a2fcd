package server

import (
	"errors"
	"net/http"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
)

// serveDocumensoHook only brings a poll forward, so nothing in the body is believed.
func (s *Server) serveDocumensoHook(w http.ResponseWriter, r *http.Request) {
	if s.Documenso == nil {
		writeText(w, http.StatusNotFound, "No signing provider is configured.")
		return
	}

	envelopeID, err := s.Documenso.ReadWebhook(r)
	if errors.Is(err, documenso.ErrBadSecret) {
		s.Logger.Warn("a webhook was refused: if it is Documenso's, check COUNTERSIGN_DOCUMENSO_WEBHOOK_SECRET")
		writeText(w, http.StatusUnauthorized, "The secret is missing or wrong.")
		return
	}
	if err != nil {
		s.Logger.Warn("a webhook of Documenso could not be read", "error", err)
		writeText(w, http.StatusBadRequest, "This is not a webhook of Documenso.")
		return
	}

	envelopeID = domain.Sanitize(envelopeID, domain.MaxName)
	if err := s.Services.Signing.PollEnvelopeSoon(r.Context(), envelopeID); err != nil {
		s.Logger.Warn("a webhook of Documenso was lost, so its envelope waits for the next poll", "error", err)
		writeText(w, http.StatusServiceUnavailable, "Try again.")
		return
	}
	writeText(w, http.StatusOK, "ok")
}
