package keyring

import (
	"crypto/hmac"
	"crypto/sha256"
)

// MAC is a key for HMAC-SHA256.
type MAC []byte

// For derives the key for one purpose, so that what is signed for one cannot pass for another.
func (k MAC) For(purpose string) MAC { return k.Sum([]byte(purpose)) }

// Sum signs the parts as one message.
func (k MAC) Sum(parts ...[]byte) []byte {
	mac := hmac.New(sha256.New, k)
	for _, part := range parts {
		mac.Write(part)
	}
	return mac.Sum(nil)
}

// Matches checks a sum in constant time.
func (k MAC) Matches(sum []byte, parts ...[]byte) bool { return hmac.Equal(sum, k.Sum(parts...)) }
