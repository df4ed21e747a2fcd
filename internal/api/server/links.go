package server

import (
	"bufio"
	"context"
	"io"
	"mime"
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/files"
)

const (
	// mostRanges bounds the reads of one download. A request for more ranges gets the whole file.
	mostRanges = 16
	// mostUploads bounds one user's large PUTs in progress, whose bytes no limit has counted yet. Further ones wait.
	mostUploads = 20
	// smallUpload is as large as a GraphQL request may be. Up to this a PUT waits for no other.
	smallUpload = 1 << 20
)

// serveLink takes uploads and gives downloads. The link is the credential, so it is never logged.
func (s *Server) serveLink(w http.ResponseWriter, r *http.Request) {
	ctx, services := r.Context(), s.Services
	opening, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	v, kind, id, err := services.Files.Links.Open(opening, r.PathValue("token"))
	slow := &patientConn{ResponseWriter: w, body: r.Body, control: http.NewResponseController(w)}
	switch {
	case err != nil:
		s.writeFailure(w, err)
	case kind == files.UploadLink && r.Method == http.MethodPut:
		s.answerUpload(slow, r, s.receive(slow, r, v, id))
	case kind == files.UploadLink || r.Method != http.MethodGet && r.Method != http.MethodHead:
		writeJSON(w, http.StatusMethodNotAllowed, plainJSON, s.executor.Refuse(domain.InvalidInput.Errorf("Upload with PUT, and download with GET.")).JSON())
	default:
		// Reading the request has ended, and its deadline must not end the download.
		_ = slow.control.SetReadDeadline(time.Time{})
		// The download goes on under the context of its opening, so the limit on that is not a deadline.
		ctx, stop := context.WithCancel(ctx)
		defer stop()
		stalled := time.AfterFunc(s.longestStall, stop)
		download, err := s.open(ctx, v, kind, id)
		if stalled.Stop(); err == nil {
			err = s.send(slow, r, download)
		}
		if err != nil {
			s.writeFailure(slow, err)
		}
	}
}

// receive outlasts a client that leaves, but not a database or a file store that stands still.
func (s *Server) receive(body io.Reader, r *http.Request, v *domain.Viewer, uploadID domain.ID) error {
	if r.ContentLength < 0 || r.ContentLength > smallUpload {
		waiting, cancel := context.WithTimeout(r.Context(), mutationTimeout)
		defer cancel()
		release, err := s.uploads.Acquire(waiting, v.UserID, mostUploads)
		if err != nil {
			return domain.RateLimited.Errorf("One user may send %d large files at once. Wait for those, and send this one again.", mostUploads)
		}
		defer release()
	}
	ctx, stop := context.WithCancel(context.WithoutCancel(r.Context()))
	defer stop()
	stalled := time.AfterFunc(s.longestStall, stop)
	defer stalled.Stop()
	err := s.Services.Files.Receive(ctx, v, uploadID, watchedReader{body, func() { stalled.Reset(s.longestStall) }}, r.ContentLength)
	if err != nil && ctx.Err() != nil {
		s.Logger.Warn("an upload stood still, and was given up", "error", err)
	}
	return err
}

func (s *Server) answerUpload(w *patientConn, r *http.Request, outcome error) {
	if outcome == nil {
		w.WriteHeader(http.StatusOK)
		return
	}
	if !strings.EqualFold(r.Header.Get("Expect"), "100-continue") && r.ContentLength <= 32<<20 && domain.CodeOf(outcome) != domain.UploadFailed {
		discard(w)
	}
	s.writeFailure(w, outcome)
}

func (s *Server) open(ctx context.Context, v *domain.Viewer, kind files.LinkKind, id domain.ID) (*files.Download, error) {
	switch services := s.Services; kind {
	case files.ReceiptLink:
		return services.Attest.Receipt(ctx, v, id)
	case files.SignatureCertificateLink:
		return services.Attest.SignatureCertificate(ctx, v, id)
	case files.VersionCertificateLink:
		return services.Attest.VersionCertificate(ctx, v, id)
	case files.ExportLink:
		return services.Signing.Export(ctx, v, id)
	default:
		return services.Files.Download(ctx, v, kind, id)
	}
}

// send returns an error only while nothing has been sent.
func (s *Server) send(w *patientConn, r *http.Request, d *files.Download) error {
	header := w.Header()
	header.Set("Cache-Control", "private, no-store")
	header.Set("Referrer-Policy", "no-referrer")
	if d.Redirect != nil {
		url, err := d.Redirect(disposition(d.Name))
		if err == nil {
			http.Redirect(w, r, url, http.StatusFound)
		}
		return err
	}
	// Whatever the file is, it cannot run as a page in our origin.
	header.Set("Content-Type", d.ContentType)
	header.Set("Content-Disposition", disposition(d.Name))
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Content-Security-Policy", "default-src 'none'; sandbox")
	if d.Content != nil {
		defer d.Content.Close()
		if d.Checksum != "" {
			header.Set("ETag", `"`+d.Checksum+`"`)
		}
		if strings.Count(r.Header.Get("Range"), ",") >= mostRanges {
			r.Header.Del("Range")
		}
		ahead := &readAhead{ResponseWriter: w}
		if http.ServeContent(ahead, r, "", time.Time{}, d.Content); ahead.failure != nil && r.Context().Err() == nil {
			s.Logger.Warn("a download broke off", "error", ahead.failure)
		}
		return nil
	}
	if r.Method == http.MethodHead {
		return nil
	}
	// Most are smaller than the buffer, so a failure can still be told as one.
	buffer := bufio.NewWriterSize(w, 1<<20)
	err := d.Write(buffer)
	if err == nil {
		_ = buffer.Flush()
	} else if w.hasWritten {
		s.Logger.Warn("a download broke off", "error", err)
		panic(http.ErrAbortHandler)
	}
	header.Del("Content-Disposition")
	return err
}

// disposition is one well-formed header for any name, and names no folder.
func disposition(name string) string {
	return mime.FormatMediaType("attachment", map[string]string{"filename": strings.Map(func(r rune) rune {
		if r == '/' || r == '\\' || unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return '_'
		}
		return r
	}, name)})
}
