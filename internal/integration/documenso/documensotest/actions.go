package documensotest

import (
	"slices"
	"strings"
	"time"
)

// Sign signs as the first recipient with that address who has not yet. The
// envelope stays pending until Seal, and no webhook is sent.
func (s *Server) Sign(envelopeID, email string) {
	s.t.Helper()
	s.SignAt(envelopeID, email, now())
}

// SignAt is Sign at another time than the machine's, or with none.
func (s *Server) SignAt(envelopeID, email string, at *time.Time) {
	s.t.Helper()
	s.actAsRecipient(envelopeID, email, func(_ *Envelope, r *Recipient) {
		r.SigningStatus = statusSigned
		r.SignedAt = at
	})
}

// Reject ends the envelope as that recipient. As at Documenso, it is sealed all the same.
func (s *Server) Reject(envelopeID, email, reason string) {
	s.t.Helper()
	s.actAsRecipient(envelopeID, email, func(e *Envelope, r *Recipient) {
		r.SigningStatus = statusRejected
		r.SignedAt = now()
		r.RejectionReason = &reason
		e.end(statusRejected)
	})
}

// Seal is the background job that completes an envelope after the last signature.
func (s *Server) Seal(envelopeID string) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	e := s.find(envelopeID)
	if e == nil || e.Status != statusPending || len(e.unsignedRecipients()) > 0 {
		s.t.Errorf("documensotest: envelope %q is not pending with every signature given", envelopeID)
		return
	}
	e.end(statusCompleted)
}

// Remove deletes an envelope as its owner would, in Documenso's own pages.
func (s *Server) Remove(envelopeID string) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	if e := s.find(envelopeID); e != nil {
		s.delete(e)
	} else {
		s.t.Errorf("documensotest: there is no envelope %q", envelopeID)
	}
}

func (s *Server) actAsRecipient(envelopeID, email string, do func(*Envelope, *Recipient)) {
	s.t.Helper()
	s.changePending(envelopeID, func(e *Envelope) {
		waiting := e.unsignedRecipients()
		i := slices.IndexFunc(waiting, func(r *Recipient) bool { return strings.EqualFold(r.Email, email) })
		isOutOfOrder := e.Sequential && i > 0
		switch {
		case i < 0 || isOutOfOrder:
			s.t.Errorf("documensotest: it is not the turn of %s", email)
		case waiting[i].ExpiresAt != nil && waiting[i].ExpiresAt.Before(s.clock()):
			s.t.Errorf("documensotest: the link of %s has expired", email)
		default:
			do(e, waiting[i])
		}
	})
}

// unsignedRecipients lists those who have yet to sign, in their signing order.
func (e *Envelope) unsignedRecipients() []*Recipient {
	var waiting []*Recipient
	for i := range e.Recipients {
		if e.Recipients[i].SigningStatus == statusNotSigned {
			waiting = append(waiting, &e.Recipients[i])
		}
	}
	slices.SortStableFunc(waiting, func(a, b *Recipient) int {
		if a.SigningOrder == nil || b.SigningOrder == nil {
			return 0
		}
		return *a.SigningOrder - *b.SigningOrder
	})
	return waiting
}
