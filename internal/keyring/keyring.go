// Package keyring holds the master key. It wraps the secrets that the database stores, so the database alone reveals none.
package keyring

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"strings"
)

// Size is that of a key, in bytes.
const Size = 32

// ErrWrongKey means that a value was wrapped by another key, or has been altered.
var ErrWrongKey = errors.New("a stored key cannot be opened with this master key")

// Master wraps with AES-256-GCM. It is safe for concurrent use.
type Master struct {
	aead cipher.AEAD
	id   []byte
}

const idSize = 8

// Random returns a new key.
func Random() []byte {
	key := make([]byte, Size)
	_, _ = rand.Read(key)
	return key
}

// Generate returns a new master key, as Parse takes it.
func Generate() string { return base64.StdEncoding.EncodeToString(Random()) }

// Parse reads 32 bytes in base64.
func Parse(text string) (*Master, error) {
	key, err := base64.RawStdEncoding.DecodeString(strings.NewReplacer("-", "+", "_", "/", "=", "").Replace(strings.TrimSpace(text)))
	if err != nil || len(key) != Size {
		return nil, errors.New("the master key must be 32 bytes in base64: make one with `openssl rand -base64 32`")
	}
	block, err := aes.NewCipher(key)
	if err != nil {
		return nil, err
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	return &Master{aead: aead, id: MAC(key).For("id")[:idSize]}, err
}

// ID begins everything that this key wraps. It reveals nothing of the key.
func (m *Master) ID() []byte { return bytes.Clone(m.id) }

// Wrap encrypts a secret for storing.
func (m *Master) Wrap(secret []byte) []byte { return m.aead.Seal(m.ID(), nil, secret, nil) }

// Unwrap gives the secret, or ErrWrongKey.
func (m *Master) Unwrap(wrapped []byte) ([]byte, error) {
	sealed, isOurs := bytes.CutPrefix(wrapped, m.id)
	secret, err := m.aead.Open(nil, nil, sealed, nil)
	if err != nil || !isOurs {
		return nil, ErrWrongKey
	}
	return secret, nil
}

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
