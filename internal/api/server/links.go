package server

import (
	"context"
	"fmt"
	"net/http"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/files"
)

// serveLink takes uploads and gives downloads. The link is the credential, so it is never logged.
func (s *Server) serveLink(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), queryTimeout)
	defer cancel()
	viewer, kind, id, err := s.Services.Files.Links.Open(ctx, r.PathValue("token"))
	if err != nil {
		s.writeError(w, fmt.Errorf("open link: %w", err))
		return
	}

	isUploadLink := kind == files.UploadLink
	isRead := r.Method == http.MethodGet || r.Method == http.MethodHead
	switch {
	case isUploadLink && r.Method == http.MethodPut:
		s.serveUpload(newTransferConn(w, r), r, viewer, id)
	case !isUploadLink && isRead:
		s.serveDownload(newTransferConn(w, r), r, viewer, kind, id)
	default:
		result := s.executor.Refuse(domain.InvalidInput.Errorf("Upload with PUT, and download with GET."))
		writeJSON(w, http.StatusMethodNotAllowed, plainJSON, result.JSON())
	}
}

func (s *Server) serveInvalidLink(w http.ResponseWriter, _ *http.Request) {
	s.writeError(w, files.InvalidLink())
}
