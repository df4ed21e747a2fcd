package documensotest

import (
	"bytes"
	"net/http"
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
	s.act(envelopeID, email, func(_ *Envelope, r *Recipient) { r.SigningStatus, r.SignedAt = signed, at })
}

// Reject ends the envelope as that recipient. As at Documenso, it is sealed all the same.
func (s *Server) Reject(envelopeID, email, reason string) {
	s.t.Helper()
	s.act(envelopeID, email, func(e *Envelope, r *Recipient) {
		r.SigningStatus, r.SignedAt, r.RejectionReason = rejected, now(), &reason
		e.end(rejected)
	})
}

// Seal is the background job that completes an envelope after the last signature.
func (s *Server) Seal(envelopeID string) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	e := s.find(envelopeID)
	if e == nil || e.Status != pending || len(e.waiting()) > 0 {
		s.t.Errorf("documensotest: envelope %q is not pending with every signature given", envelopeID)
		return
	}
	e.end(completed)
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

func (s *Server) act(envelopeID, email string, do func(*Envelope, *Recipient)) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	e := s.find(envelopeID)
	if e == nil || e.Status != pending {
		s.t.Errorf("documensotest: envelope %q is not pending", envelopeID)
		return
	}
	waiting := e.waiting()
	i := slices.IndexFunc(waiting, func(r *Recipient) bool { return strings.EqualFold(r.Email, email) })
	if i < 0 || e.Sequential && i > 0 {
		s.t.Errorf("documensotest: it is not the turn of %s", email)
		return
	}
	do(e, waiting[i])
}

// waiting lists those who have yet to sign, in their signing order.
func (e *Envelope) waiting() (waiting []*Recipient) {
	for i := range e.Recipients {
		if e.Recipients[i].SigningStatus == notSigned {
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

// Webhook posts an event, such as DOCUMENT_SIGNED, to target and returns the
// answer's status. The event need not be true, nor the envelope exist.
func (s *Server) Webhook(target, event, envelopeID string) int {
	s.t.Helper()
	request, err := http.NewRequest(http.MethodPost, target, bytes.NewReader(s.webhookBody(target, event, envelopeID)))
	if err != nil {
		s.t.Errorf("documensotest: %v", err)
		return 0
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("X-Documenso-Secret", s.WebhookSecret)
	client := http.Client{
		Timeout:       10 * time.Second,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	response, err := client.Do(request)
	if err != nil {
		s.t.Errorf("documensotest: %v", err)
		return 0
	}
	_ = response.Body.Close()
	return response.StatusCode
}

func (s *Server) webhookBody(target, event, envelopeID string) []byte {
	s.mu.Lock()
	defer s.mu.Unlock()
	about := object{}
	if e := s.find(envelopeID); e != nil {
		about = e.summary()
		about["recipients"] = e.Recipients
	}
	const legacyID = 42
	about["id"], about["envelopeId"] = legacyID, envelopeID
	return reply(http.StatusOK, object{"event": event, "payload": about, "createdAt": now(), "webhookEndpoint": target}).body
}
