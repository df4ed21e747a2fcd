package server

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

const (
	// maxLargeUploads bounds one user's large PUTs in progress, whose bytes no limit has counted yet. Further ones wait.
	maxLargeUploads = 20
	// maxSmallUploadBytes is as large as a GraphQL request may be. Up to this a PUT waits for no other.
	maxSmallUploadBytes = 1 << 20
)

func (s *Server) serveUpload(conn *transferConn, r *http.Request, viewer *domain.Viewer, uploadID domain.ID) {
	if err := s.receiveUpload(conn, r, viewer, uploadID); err != nil {
		if shouldDrain(r, err) {
			drainBody(conn)
		}
		writeJSON(conn, statusOf(err), plainJSON, s.executor.Refuse(err).In(languageOf(r)).JSON())
		return
	}
	conn.WriteHeader(http.StatusOK)
}

// shouldDrain reports whether reading the rest of a refused upload helps its client to see the answer.
func shouldDrain(r *http.Request, err error) bool {
	expectsContinue := strings.EqualFold(r.Header.Get("Expect"), "100-continue")
	return !expectsContinue && r.ContentLength <= maxDrainBytes && domain.CodeOf(err) != domain.UploadFailed
}

// receiveUpload outlasts a client that leaves, but not a database or a file store that stalls.
func (s *Server) receiveUpload(body io.Reader, r *http.Request, viewer *domain.Viewer, uploadID domain.ID) error {
	mayBeLarge := r.ContentLength < 0 || r.ContentLength > maxSmallUploadBytes
	if mayBeLarge {
		waitCtx, cancelWait := context.WithTimeout(r.Context(), mutationTimeout)
		defer cancelWait()
		release, err := s.largeUploads.Acquire(waitCtx, viewer.UserID, maxLargeUploads)
		if err != nil {
			return domain.RateLimited.Errorf(
				"One user may send %d large files at once. Wait for those, and send this one again.", maxLargeUploads)
		}
		defer release()
	}

	ctx, cancel := context.WithCancel(context.WithoutCancel(r.Context()))
	defer cancel()
	stallTimer := time.AfterFunc(s.stallTimeout, cancel)
	defer stallTimer.Stop()
	body = progressReader{Reader: body, afterRead: func() { stallTimer.Reset(s.stallTimeout) }}

	length := r.ContentLength
	if boundary := formBoundary(r.Header.Get("Content-Type")); boundary != "" {
		body = newFormFile(body, boundary)
		length = -1
	}

	if err := s.Services.Files.Receive(ctx, viewer, uploadID, body, length); err != nil {
		if ctx.Err() != nil {
			s.Logger.Warn("an upload stalled, and timed out", "error", err)
		}
		return fmt.Errorf("receive upload: %w", err)
	}
	return nil
}
