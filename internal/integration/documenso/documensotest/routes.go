package documensotest

import (
	"cmp"
	"encoding/json"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

// withEnvelope serves a route whose body names an envelope.
func (s *Server) withEnvelope(handle func(*Envelope) response) handler {
	return func(r *http.Request) response {
		if r.Header.Get("Content-Type") != "application/json" {
			return invalidBody()
		}
		var body struct{ EnvelopeID string }
		if err := json.NewDecoder(r.Body).Decode(&body); err != nil {
			return invalidBody()
		}
		if e := s.find(body.EnvelopeID); e != nil {
			return handle(e)
		}
		return notFound()
	}
}

func (s *Server) distribute(e *Envelope) response {
	if e.Status != statusDraft && e.Status != statusPending {
		return badRequest("INVALID_REQUEST", "Can not send a finished document")
	}

	var recipients []object
	for _, r := range e.Recipients {
		hasSignatureField := slices.ContainsFunc(r.Fields, func(f Field) bool { return f.Type == "SIGNATURE" })
		if r.Role == "SIGNER" && !hasSignatureField {
			return badRequest("MISSING_SIGNATURE_FIELD", "Signers must have at least one signature field")
		}
		recipients = append(recipients, object{
			"id":           r.ID,
			"name":         r.Name,
			"email":        r.Email,
			"token":        r.Token,
			"role":         r.Role,
			"signingOrder": r.SigningOrder,
			"signingUrl":   s.URL + "/sign/" + r.Token,
		})
	}

	e.Status = statusPending
	s.mailRecipients(e)
	distributed := jsonResponse(http.StatusOK, object{"success": true, "id": e.ID, "recipients": recipients})
	distributed.dropConnection = consumeFault(&s.faults.loseDistribute)
	return distributed
}

func (s *Server) cancel(e *Envelope) response {
	if s.faults.noCancelRoute {
		return notFound()
	}
	if e.Status != statusPending {
		return badRequest("INVALID_REQUEST", "Only pending documents can be cancelled")
	}
	e.end(statusCancelled)
	return jsonResponse(http.StatusOK, object{"success": true})
}

func (s *Server) delete(e *Envelope) response {
	e.deletedAt = now()
	if e.Status == statusDraft || e.Status == statusPending {
		s.envelopes = slices.DeleteFunc(s.envelopes, func(other *Envelope) bool { return other == e })
	}
	return jsonResponse(http.StatusOK, object{"success": true})
}

func (s *Server) get(r *http.Request) response {
	e := s.find(r.PathValue("id"))
	if e == nil {
		return notFound()
	}
	body := e.summary()
	body["recipients"] = e.Recipients
	body["envelopeItems"] = []object{{"id": e.itemID(), "title": e.FileName, "order": 1}}
	return jsonResponse(http.StatusOK, body)
}

func (s *Server) list(r *http.Request) response {
	query := r.FormValue("query")
	page, _ := strconv.Atoi(cmp.Or(r.FormValue("page"), "1"))
	perPage, _ := strconv.Atoi(cmp.Or(r.FormValue("perPage"), "10"))
	if page < 1 || perPage < 1 || perPage > 100 {
		return invalidBody()
	}

	found := []object{}
	for _, e := range slices.Backward(s.envelopes) {
		matches := strings.Contains(e.ExternalID, query) || strings.Contains(e.Title, query)
		if matches && e.deletedAt == nil {
			found = append(found, e.summary())
		}
	}

	count := len(found)
	return jsonResponse(http.StatusOK, object{
		"data":        found[min(count, (page-1)*perPage):min(count, page*perPage)],
		"count":       count,
		"currentPage": page,
		"perPage":     perPage,
		"totalPages":  (count + perPage - 1) / perPage,
	})
}

func (s *Server) download(r *http.Request) response {
	for _, e := range s.envelopes {
		if e.itemID() != r.PathValue("item") {
			continue
		}
		if cmp.Or(r.FormValue("version"), "signed") == "signed" && e.SealedFile != nil {
			return response{status: http.StatusOK, body: e.SealedFile}
		}
		return response{status: http.StatusOK, body: e.File}
	}
	return jsonResponse(http.StatusNotFound, object{"error": "Envelope item not found"})
}
