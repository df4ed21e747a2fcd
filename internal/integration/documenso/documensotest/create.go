package documensotest

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"io"
	"net/http"
	"slices"
	"strings"
)

const maxFileBytes = 50 << 20

type payload struct {
	Title      string
	Type       string
	ExternalID string
	Recipients []Recipient
	Meta       struct {
		Message                  string
		SigningOrder             string
		EnvelopeExpirationPeriod struct{ Disabled bool }
	}
}

func (s *Server) create(r *http.Request) response {
	file, header, err := r.FormFile("files")
	if err != nil {
		return badRequest("INVALID_BODY", "Expected a form with files")
	}
	defer func() { _ = file.Close() }()
	content, err := io.ReadAll(file)
	if err != nil {
		return invalidBody()
	}
	var p payload
	if err := json.Unmarshal([]byte(r.FormValue("payload")), &p); err != nil {
		return invalidBody()
	}

	switch {
	case !p.isValid():
		return invalidBody()
	case header.Header.Get("Content-Type") != "application/pdf":
		return badRequest("INVALID_BODY", "Only PDF files are allowed")
	case len(content) > maxFileBytes:
		return badRequest("INVALID_BODY", "File cannot be larger than 50MB")
	case !bytes.Contains(content, []byte("%PDF-")) || bytes.Contains(content, []byte("/Encrypt")):
		return badRequest("INVALID_DOCUMENT_FILE", "The document is encrypted or is not a valid PDF")
	case s.faults.quotaError != nil:
		return *s.faults.quotaError
	}

	s.storedFiles++
	e := s.newDraft(p, header.Filename, content)
	if consumeFault(&s.faults.stallCreate) {
		s.faults.stalled = append(s.faults.stalled, e)
		return response{dropConnection: true}
	}
	s.envelopes = append(s.envelopes, e)
	created := jsonResponse(http.StatusOK, object{"id": e.ID})
	created.dropConnection = consumeFault(&s.faults.loseCreate)
	return created
}

// newDraft rewrites the file and reorders the recipients, as Documenso may.
func (s *Server) newDraft(p payload, fileName string, content []byte) *Envelope {
	pdfStart := bytes.Index(content, []byte("%PDF-"))
	e := &Envelope{
		ID:         "envelope_" + strings.ToLower(rand.Text()),
		Status:     statusDraft,
		ExternalID: p.ExternalID,
		Title:      p.Title,
		FileName:   fileName,
		Message:    p.Meta.Message,
		Sequential: p.Meta.SigningOrder == "SEQUENTIAL",
		File:       append(content[pdfStart:], "\n% flattened\n"...),
		linksLast:  p.Meta.EnvelopeExpirationPeriod.Disabled,
	}
	for _, recipient := range slices.Backward(slices.Concat(p.Recipients, s.defaultRecipients)) {
		e.Recipients = append(e.Recipients, s.newRecipient(recipient))
	}
	return e
}

func (p payload) isValid() bool {
	for _, r := range p.Recipients {
		if !strings.Contains(r.Email, "@") || r.Role == "" || slices.ContainsFunc(r.Fields, Field.isOffPage) {
			return false
		}
	}
	return p.Title != "" && p.Type == "DOCUMENT" && len(p.ExternalID) <= 255
}

func (f Field) isOffPage() bool {
	return f.Page < 1 || min(f.PositionX, f.PositionY) < 0 || min(f.Width, f.Height) <= 0 ||
		max(f.PositionX+f.Width, f.PositionY+f.Height) > 100
}
