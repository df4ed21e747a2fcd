// Package webhook delivers events as Standard Webhooks (https://www.standardwebhooks.com).
//
// A webhook's URL comes from a customer, so a Guard keeps calls away from the operator's own network. It judges the
// address of each connection just before it is made, after the name was resolved, so a name that changes its answer
// gains nothing. Proxies and redirects would move the real destination out of its sight, and neither is used.
//
// Send makes one attempt. Retrying and disabling are the caller's, guided by Failure.
package webhook

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"strings"
)

const (
	secretPrefix = "whsec_"
	secretBytes  = 32
	minKeyBytes  = 24
)

// NewSecret returns a random signing secret for one endpoint.
func NewSecret() string {
	key := make([]byte, secretBytes)
	rand.Read(key)
	return secretPrefix + base64.StdEncoding.EncodeToString(key)
}

// sign returns one value for the webhook-signature header.
func sign(secret, id, timestamp string, body []byte) (string, error) {
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, secretPrefix))
	if err != nil || len(key) < minKeyBytes {
		return "", errors.New("the signing secret is malformed")
	}

	mac := hmac.New(sha256.New, key)
	mac.Write([]byte(id + "." + timestamp + "."))
	mac.Write(body)
	return "v1," + base64.StdEncoding.EncodeToString(mac.Sum(nil)), nil
}
