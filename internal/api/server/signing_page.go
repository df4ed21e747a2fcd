package server

import (
	"bytes"
	"context"
	"fmt"
	"net/http"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// serveSigningPage is the same for every link of an organization, and records nothing. The code stays in the browser.
func (s *Server) serveSigningPage(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), queryTimeout)
	defer cancel()

	organization, err := domain.ParseID(r.PathValue("organization"))
	if err != nil {
		http.NotFound(w, r)
		return
	}
	// In an outage the page is framed by nobody, and says itself that the server does not answer.
	origins, _ := s.Services.People.EmbedOrigins(ctx, organization)
	s.Console.ServeSigningPage(w, r, origins)
}

func (s *Server) serveLogo(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), queryTimeout)
	defer cancel()

	organization, err := domain.ParseID(r.PathValue("organization"))
	if err != nil {
		http.NotFound(w, r)
		return
	}
	logo, err := s.Services.People.Logo(ctx, organization, r.PathValue("checksum"))
	if err != nil {
		s.writeError(w, fmt.Errorf("read logo: %w", err))
		return
	}

	header := w.Header()
	header.Set("Content-Type", logo.ContentType)
	header.Set("Cache-Control", "public, max-age=31536000, immutable")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Content-Security-Policy", "default-src 'none'; sandbox")
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(logo.Content))
}
