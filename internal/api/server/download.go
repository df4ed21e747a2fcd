package server

import (
	"bufio"
	"context"
	"fmt"
	"mime"
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/files"
)

const (
	// maxRanges bounds the reads of one download. A request for more ranges gets the whole file.
	maxRanges = 16
	// generatedBufferSize is more than most generated files need, so a failure can still be answered as one.
	generatedBufferSize = 1 << 20
)

func (s *Server) serveDownload(
	conn *transferConn, r *http.Request, viewer *domain.Viewer, kind files.LinkKind, id domain.ID,
) {
	// Reading the request has ended, and its deadline must not end the download.
	_ = conn.control.SetReadDeadline(time.Time{})

	// The download goes on under the context of its opening, so the timeout on that is a timer and not a deadline.
	ctx, cancel := context.WithCancel(r.Context())
	defer cancel()
	stallTimer := time.AfterFunc(s.stallTimeout, cancel)
	download, err := s.openDownload(ctx, viewer.ReadingIn(r.URL.Query().Get("language")), kind, id)
	stallTimer.Stop()
	if err != nil {
		s.writeError(conn, fmt.Errorf("open download: %w", err))
		return
	}

	if err := s.sendDownload(conn, r, download); err != nil {
		s.writeError(conn, err)
	}
}

func (s *Server) openDownload(
	ctx context.Context, viewer *domain.Viewer, kind files.LinkKind, id domain.ID,
) (*files.Download, error) {
	switch kind {
	case files.ReceiptLink:
		return s.Services.Verification.Receipt(ctx, viewer, id)
	case files.SignatureCertificateLink:
		return s.Services.Verification.SignatureCertificate(ctx, viewer, id)
	case files.VersionCertificateLink:
		return s.Services.Verification.VersionCertificate(ctx, viewer, id)
	case files.SignatureCopyLink:
		return s.Services.Copies.OfSignature(ctx, viewer, id)
	case files.VersionCopyLink:
		return s.Services.Copies.OfVersion(ctx, viewer, id)
	case files.ExportLink:
		return s.Services.Signing.Export(ctx, viewer, id)
	case files.UnitsExportLink:
		return s.Services.Signing.ExportUnits(ctx, viewer, id)
	case files.EmptySheetLink:
		return s.Services.Templates.EmptySheet(ctx, viewer, id)
	case files.BatchExportLink:
		return s.Services.Templates.Export(ctx, viewer, id)
	case files.BatchCopiesLink:
		return s.Services.Templates.SignedCopies(ctx, viewer, id)
	case files.UserExportLink:
		return s.Services.Exports.OfUser(ctx, viewer, id)
	default:
		return s.Services.Files.Download(ctx, viewer, kind, id)
	}
}

// sendDownload returns an error only while nothing has been sent.
func (s *Server) sendDownload(conn *transferConn, r *http.Request, download *files.Download) error {
	header := conn.Header()
	header.Set("Cache-Control", "private, no-store")
	header.Set("Referrer-Policy", "no-referrer")

	if download.Redirect != nil {
		url, err := download.Redirect(contentDisposition(download.Name))
		if err != nil {
			return fmt.Errorf("make redirect to file store: %w", err)
		}
		http.Redirect(conn, r, url, http.StatusFound)
		return nil
	}

	// Whatever the file is, it cannot run as a page in our origin.
	header.Set("Content-Type", download.ContentType)
	header.Set("Content-Disposition", contentDisposition(download.Name))
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Content-Security-Policy", "default-src 'none'; sandbox")

	if download.Content != nil {
		s.sendContent(conn, r, download)
		return nil
	}
	if r.Method == http.MethodHead {
		return nil
	}
	return s.sendGenerated(conn, download)
}

// sendContent sends a file that can seek, so with ranges and conditional requests.
func (s *Server) sendContent(conn *transferConn, r *http.Request, download *files.Download) {
	defer download.Content.Close()

	if download.Checksum != "" {
		conn.Header().Set("ETag", `"`+download.Checksum+`"`)
	}
	if strings.Count(r.Header.Get("Range"), ",") >= maxRanges {
		r.Header.Del("Range")
	}

	writer := &readAheadWriter{ResponseWriter: conn}
	http.ServeContent(writer, r, "", time.Time{}, download.Content)
	if writer.readErr != nil && r.Context().Err() == nil {
		s.Logger.Warn("a download broke off", "error", writer.readErr)
	}
}

// sendGenerated sends a file as it is being made. If that fails after the first bytes, it aborts the response.
func (s *Server) sendGenerated(conn *transferConn, download *files.Download) error {
	// An error in JSON is no attachment. Once bytes have been sent, this changes nothing.
	defer conn.Header().Del("Content-Disposition")

	buffer := bufio.NewWriterSize(conn, generatedBufferSize)
	if err := download.Write(buffer); err != nil {
		if conn.hasWritten {
			s.Logger.Warn("a download broke off", "error", err)
			panic(http.ErrAbortHandler)
		}
		return fmt.Errorf("generate download: %w", err)
	}
	_ = buffer.Flush() // A client that has left needs no answer.
	return nil
}

// contentDisposition is one well-formed header for any name, and names no folder.
func contentDisposition(name string) string {
	safeName := strings.Map(func(r rune) rune {
		if r == '/' || r == '\\' || unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return '_'
		}
		return r
	}, name)
	return mime.FormatMediaType("attachment", map[string]string{"filename": safeName})
}
