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
		writeText(w, http.StatusUnauthorized, "The secret is missing or wrong.")
		return
	}
	if err != nil {
		writeText(w, http.StatusBadRequest, "This is not a webhook of Documenso.")
		return
	}

	envelopeID = domain.Sanitize(envelopeID, domain.MaxName)
	if err := s.Services.Signing.PollEnvelopeSoon(r.Context(), envelopeID); err != nil {
		writeText(w, http.StatusServiceUnavailable, "Try again.")
		return
	}
	writeText(w, http.StatusOK, "ok")
}
