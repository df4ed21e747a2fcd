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

const maxFile = 50 << 20

type payload struct {
	Title, Type, ExternalID string
	Recipients              []Recipient
	Meta                    struct{ Message, SigningOrder string }
}

func (s *Server) create(r *http.Request) answer {
	file, header, err := r.FormFile("files")
	if err != nil {
		return badRequest("INVALID_BODY", "Expected a form with files")
	}
	defer func() { _ = file.Close() }()
	content, err := io.ReadAll(file)
	var p payload
	switch {
	case err != nil || json.Unmarshal([]byte(r.FormValue("payload")), &p) != nil || !p.valid():
		return badRequest("INVALID_BODY", "Input validation failed")
	case header.Header.Get("Content-Type") != "application/pdf":
		return badRequest("INVALID_BODY", "Only PDF files are allowed")
	case len(content) > maxFile:
		return badRequest("INVALID_BODY", "File cannot be larger than 50MB")
	case !bytes.Contains(content, []byte("%PDF-")) || bytes.Contains(content, []byte("/Encrypt")):
		return badRequest("INVALID_DOCUMENT_FILE", "The document is encrypted or is not a valid PDF")
	case s.faults.quota != nil:
		return *s.faults.quota
	}

	e := &Envelope{
		ID: "envelope_" + strings.ToLower(rand.Text()), Status: draft,
		ExternalID: p.ExternalID, Title: p.Title, FileName: header.Filename, Message: p.Meta.Message,
		Sequential: p.Meta.SigningOrder == "SEQUENTIAL",
		File:       append(content[bytes.Index(content, []byte("%PDF-")):], "\n% flattened\n"...),
	}
	for _, recipient := range slices.Backward(p.Recipients) {
		s.lastID++
		recipient.ID, recipient.Token, recipient.SigningStatus = s.lastID, rand.Text(), notSigned
		recipient.Email = strings.ToLower(recipient.Email)
		e.Recipients = append(e.Recipients, recipient)
	}
	if take(&s.faults.stallCreate) {
		s.faults.stalled = append(s.faults.stalled, e)
		return answer{lost: true}
	}
	s.envelopes = append(s.envelopes, e)
	created := reply(http.StatusOK, object{"id": e.ID})
	created.lost = take(&s.faults.loseCreate)
	return created
}

func (p payload) valid() bool {
	for _, r := range p.Recipients {
		if !strings.Contains(r.Email, "@") || r.Role == "" || slices.ContainsFunc(r.Fields, Field.offPage) {
			return false
		}
	}
	return p.Title != "" && p.Type == "DOCUMENT" && len(p.ExternalID) <= 255
}

func (f Field) offPage() bool {
	return f.Page < 1 || min(f.PositionX, f.PositionY) < 0 || min(f.Width, f.Height) <= 0 ||
		max(f.PositionX+f.Width, f.PositionY+f.Height) > 100
}
