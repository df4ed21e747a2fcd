package documensotest

import (
	"crypto/rand"
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"time"
)

// These are what members of the team can do in Documenso's own pages.

// SetClock makes the server go by another time than the machine's.
func (s *Server) SetClock(now func() time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.clock = now
}

// AddDefaultRecipient is the team setting that adds someone, with no signing order, to every new envelope.
func (s *Server) AddDefaultRecipient(email, role string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.defaultRecipients = append(s.defaultRecipients, Recipient{Name: "Default", Email: email, Role: role})
}

// AddRecipient adds someone to an envelope that has been sent.
func (s *Server) AddRecipient(envelopeID, email, role string) {
	s.t.Helper()
	s.changePending(envelopeID, func(e *Envelope) {
		e.Recipients = append(e.Recipients, s.newRecipient(Recipient{Name: "Added", Email: email, Role: role}))
	})
}

// ChangeRecipient changes the name, address or role of someone who has not signed. Their id and link stay.
func (s *Server) ChangeRecipient(envelopeID, email string, change func(*Recipient)) {
	s.t.Helper()
	s.changePending(envelopeID, func(e *Envelope) {
		i := slices.IndexFunc(e.Recipients, func(r Recipient) bool { return r.Email == email && r.canBeChanged() })
		if i < 0 {
			s.t.Errorf("documensotest: %s cannot be changed", email)
			return
		}
		change(&e.Recipients[i])
		e.Recipients[i].settle()
	})
}

// RemoveRecipient takes someone out who has not signed.
func (s *Server) RemoveRecipient(envelopeID, email string) {
	s.t.Helper()
	s.changePending(envelopeID, func(e *Envelope) {
		isRemoved := func(r Recipient) bool { return r.Email == email && r.canBeChanged() }
		e.Recipients = slices.DeleteFunc(e.Recipients, isRemoved)
	})
}

// Resend mails those who have not signed again, with links that expire as they do by default.
func (s *Server) Resend(envelopeID string) {
	s.t.Helper()
	s.changePending(envelopeID, func(e *Envelope) {
		e.linksLast = false
		s.mailRecipients(e)
	})
}

// CancelByHand cancels an envelope as its owner would.
func (s *Server) CancelByHand(envelopeID string) {
	s.t.Helper()
	s.changePending(envelopeID, func(e *Envelope) { e.end(statusCancelled) })
}

func (s *Server) changePending(envelopeID string, change func(*Envelope)) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	e := s.find(envelopeID)
	if e == nil || e.Status != statusPending {
		s.t.Errorf("documensotest: envelope %q is not pending", envelopeID)
		return
	}
	change(e)
}

func (s *Server) newRecipient(r Recipient) Recipient {
	s.lastID++
	r.ID = s.lastID
	r.Token = rand.Text()
	r.settle()
	return r
}

// settle does what Documenso does on saving a recipient: one in copy counts as signed, with no act of theirs.
func (r *Recipient) settle() {
	r.Email = strings.ToLower(r.Email)
	r.SigningStatus = statusNotSigned
	if r.Role == roleCC {
		r.SigningStatus = statusSigned
	}
}

func (r *Recipient) canBeChanged() bool {
	return r.Role == roleCC || r.SigningStatus == statusNotSigned
}

// mailRecipients starts the links' three months, unless the envelope was made without that limit.
func (s *Server) mailRecipients(e *Envelope) {
	e.Distributions++
	if e.linksLast {
		return
	}
	for _, r := range e.unsignedRecipients() {
		r.ExpiresAt = new(s.clock().AddDate(0, 3, 0))
	}
}

func (s *Server) deleteRecipient(request *http.Request) response {
	var body struct{ RecipientID int64 }
	if err := json.NewDecoder(request.Body).Decode(&body); err != nil {
		return invalidBody()
	}
	for _, e := range s.envelopes {
		i := slices.IndexFunc(e.Recipients, func(r Recipient) bool { return r.ID == body.RecipientID })
		if i < 0 {
			continue
		}
		if e.completedAt != nil || !e.Recipients[i].canBeChanged() {
			return badRequest("INVALID_REQUEST", "Recipient has already interacted with the document.")
		}
		e.Recipients = slices.Delete(e.Recipients, i, i+1)
		return jsonResponse(http.StatusOK, object{"success": true})
	}
	return notFound()
}
