package documenso

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/json"
	"errors"
	"io"
	"net/http"
)

// ReadWebhook says which envelope may have changed. Nothing else in a webhook
// is believed, since it can be replayed, late or lost: read the envelope with
// Get. Unless the secret is right the body is not read, and the error is ErrBadSecret.
func (c *Client) ReadWebhook(r *http.Request) (envelopeID string, err error) {
	// Hashes have one length, so the comparison does not reveal the secret's.
	given, wanted := sha256.Sum256([]byte(r.Header.Get("X-Documenso-Secret"))), sha256.Sum256([]byte(c.webhookSecret))
	if c.webhookSecret == "" || subtle.ConstantTimeCompare(given[:], wanted[:]) != 1 {
		return "", ErrBadSecret
	}
	var event struct {
		Payload struct {
			EnvelopeID string `json:"envelopeId"`
		} `json:"payload"`
	}
	// The decoder's error could quote the body, which holds signing tokens.
	err = json.NewDecoder(io.LimitReader(r.Body, maxAnswer)).Decode(&event)
	if id := event.Payload.EnvelopeID; err == nil && isEnvelopeID(id) {
		return id, nil
	}
	return "", errors.New("the webhook's body is not JSON with a payload.envelopeId")
}

func isEnvelopeID(id string) bool {
	for _, b := range []byte(id) {
		if b <= ' ' || b > '~' {
			return false
		}
	}
	return id != "" && len(id) <= maxLabel
}
