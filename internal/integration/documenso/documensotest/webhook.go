package documensotest

import (
	"bytes"
	"net/http"
	"time"
)

// Webhook posts an event, such as DOCUMENT_SIGNED, to target and returns the
// answer's status. The event need not be true, nor the envelope exist.
func (s *Server) Webhook(target, event, envelopeID string) int {
	s.t.Helper()
	body := s.webhookBody(target, event, envelopeID)
	request, err := http.NewRequest(http.MethodPost, target, bytes.NewReader(body))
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
	resp, err := client.Do(request)
	if err != nil {
		s.t.Errorf("documensotest: %v", err)
		return 0
	}
	_ = resp.Body.Close()
	return resp.StatusCode
}

func (s *Server) webhookBody(target, event, envelopeID string) []byte {
	s.mu.Lock()
	defer s.mu.Unlock()
	details := object{}
	if e := s.find(envelopeID); e != nil {
		details = e.summary()
		details["recipients"] = e.Recipients
	}
	const legacyID = 42
	details["id"] = legacyID
	details["envelopeId"] = envelopeID

	body := object{"event": event, "payload": details, "createdAt": now(), "webhookEndpoint": target}
	return jsonResponse(http.StatusOK, body).body
}
