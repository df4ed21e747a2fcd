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
	if !c.isWebhookSecret(r.Header.Get("X-Documenso-Secret")) {
		return "", ErrBadSecret
	}

	var event struct {
		Payload struct {
			EnvelopeID string `json:"envelopeId"`
		} `json:"payload"`
	}
	err = json.NewDecoder(io.LimitReader(r.Body, maxResponseBytes)).Decode(&event)
	if err != nil || !isEnvelopeID(event.Payload.EnvelopeID) {
		// The decoder's error could quote the body, which holds signing tokens.
		return "", errors.New("the webhook's body is not JSON with a payload.envelopeId")
	}
	return event.Payload.EnvelopeID, nil
}

func (c *Client) isWebhookSecret(given string) bool {
	if c.webhookSecret == "" {
		return false
	}
	// Hashes have one length, so the comparison does not reveal the secret's.
	givenHash := sha256.Sum256([]byte(given))
	wantedHash := sha256.Sum256([]byte(c.webhookSecret))
	return subtle.ConstantTimeCompare(givenHash[:], wantedHash[:]) == 1
}

func isEnvelopeID(id string) bool {
	return id != "" && len(id) <= maxLabelBytes && isVisibleASCII(id)
}
