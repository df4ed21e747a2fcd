package documensotest

import (
	"cmp"
	"encoding/json"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

// about serves a route whose body names an envelope.
func (s *Server) about(handle func(*Envelope) answer) handler {
	return func(r *http.Request) answer {
		var body struct{ EnvelopeID string }
		if r.Header.Get("Content-Type") != "application/json" || json.NewDecoder(r.Body).Decode(&body) != nil {
			return badRequest("INVALID_BODY", "Input validation failed")
		}
		if e := s.find(body.EnvelopeID); e != nil {
			return handle(e)
		}
		return notFound()
	}
}

func (s *Server) distribute(e *Envelope) answer {
	if e.Status != draft && e.Status != pending {
		return badRequest("INVALID_REQUEST", "Can not send a finished document")
	}
	var recipients []object
	for _, r := range e.Recipients {
		if r.Role == "SIGNER" && !slices.ContainsFunc(r.Fields, func(f Field) bool { return f.Type == "SIGNATURE" }) {
			return badRequest("MISSING_SIGNATURE_FIELD", "Signers must have at least one signature field")
		}
		recipients = append(recipients, object{
			"id": r.ID, "name": r.Name, "email": r.Email, "token": r.Token, "role": r.Role,
			"signingOrder": r.SigningOrder, "signingUrl": s.URL + "/sign/" + r.Token,
		})
	}
	e.Status = pending
	e.Distributions++
	distributed := reply(http.StatusOK, object{"success": true, "id": e.ID, "recipients": recipients})
	distributed.lost = take(&s.faults.loseDistribute)
	return distributed
}

func (s *Server) cancel(e *Envelope) answer {
	if s.faults.noCancel {
		return notFound()
	}
	if e.Status != pending {
		return badRequest("INVALID_REQUEST", "Only pending documents can be cancelled")
	}
	e.end(cancelled)
	return reply(http.StatusOK, object{"success": true})
}

func (s *Server) delete(e *Envelope) answer {
	e.deletedAt = now()
	if e.Status == draft || e.Status == pending {
		s.envelopes = slices.DeleteFunc(s.envelopes, func(other *Envelope) bool { return other == e })
	}
	return reply(http.StatusOK, object{"success": true})
}

func (s *Server) get(r *http.Request) answer {
	e := s.find(r.PathValue("id"))
	if e == nil {
		return notFound()
	}
	body := e.summary()
	body["recipients"] = e.Recipients
	body["envelopeItems"] = []object{{"id": e.itemID(), "title": e.FileName, "order": 1}}
	return reply(http.StatusOK, body)
}

func (s *Server) list(r *http.Request) answer {
	query := r.FormValue("query")
	page, _ := strconv.Atoi(cmp.Or(r.FormValue("page"), "1"))
	perPage, _ := strconv.Atoi(cmp.Or(r.FormValue("perPage"), "10"))
	if page < 1 || perPage < 1 || perPage > 100 {
		return badRequest("INVALID_BODY", "Input validation failed")
	}
	found := []object{}
	for _, e := range slices.Backward(s.envelopes) {
		if e.deletedAt == nil && (strings.Contains(e.ExternalID, query) || strings.Contains(e.Title, query)) {
			found = append(found, e.summary())
		}
	}
	count := len(found)
	return reply(http.StatusOK, object{
		"data":  found[min(count, (page-1)*perPage):min(count, page*perPage)],
		"count": count, "currentPage": page, "perPage": perPage, "totalPages": (count + perPage - 1) / perPage,
	})
}

func (s *Server) download(r *http.Request) answer {
	for _, e := range s.envelopes {
		if e.itemID() != r.PathValue("item") {
			continue
		}
		if cmp.Or(r.FormValue("version"), "signed") == "signed" && e.SealedFile != nil {
			return answer{status: http.StatusOK, body: e.SealedFile}
		}
		return answer{status: http.StatusOK, body: e.File}
	}
	return reply(http.StatusNotFound, object{"error": "Envelope item not found"})
}
