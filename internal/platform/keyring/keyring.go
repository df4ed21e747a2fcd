// Package keyring holds the master key. It wraps the secrets that the database stores, so the database alone reveals
// none.
package keyring

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
)

// Size is that of a key, in bytes.
const Size = 32

// ErrWrongKey means that a value was wrapped by another key or for another purpose, or has been altered.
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

// toRawStdBase64 turns every spelling of base64, URL-safe or padded, into one.
var toRawStdBase64 = strings.NewReplacer("-", "+", "_", "/", "=", "")

// Parse reads 32 bytes in base64.
func Parse(text string) (*Master, error) {
	encoded := toRawStdBase64.Replace(strings.TrimSpace(text))
	key, err := base64.RawStdEncoding.DecodeString(encoded)
	if err != nil || len(key) != Size {
		return nil, errors.New("the master key must be 32 bytes in base64: make one with `openssl rand -base64 32`")
	}

	block, err := aes.NewCipher(key)
	if err != nil {
		return nil, fmt.Errorf("set up AES: %w", err)
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	if err != nil {
		return nil, fmt.Errorf("set up GCM: %w", err)
	}
	return &Master{aead: aead, id: MAC(key).For("id")[:idSize]}, nil
}

// ID begins everything that this key wraps. It reveals nothing of the key.
func (m *Master) ID() []byte { return bytes.Clone(m.id) }

// Purpose is what a secret is for. A value opens only for its own, so whoever can write to the database cannot move a
// key into a column that the server would show them. The numbers are stored; another layout would take new ones.
type Purpose byte

// There is one for each kind of secret that is stored.
const (
	RootKey       Purpose = 1
	SealKey       Purpose = 2
	LogKey        Purpose = 3
	FileKey       Purpose = 4
	SigningURL    Purpose = 5
	WebhookSecret Purpose = 6
	FieldsKey     Purpose = 7
	BatchKey      Purpose = 8
)

func (m *Master) header(purpose Purpose) []byte { return append(m.ID(), byte(purpose)) }

// Wrap encrypts a secret for storing: the key's id, the purpose, and the sealed secret, which authenticates both.
func (m *Master) Wrap(purpose Purpose, secret []byte) []byte {
	return m.aead.Seal(m.header(purpose), nil, secret, m.header(purpose))
}

// Unwrap gives the secret, or ErrWrongKey.
func (m *Master) Unwrap(purpose Purpose, wrapped []byte) ([]byte, error) {
	header := m.header(purpose)
	sealed, hasHeader := bytes.CutPrefix(wrapped, header)
	if !hasHeader {
		return nil, ErrWrongKey
	}

	secret, err := m.aead.Open(nil, nil, sealed, header)
	if err != nil {
		return nil, ErrWrongKey
	}
	return secret, nil
}

// Rewrap gives a value of this key's as next would have wrapped it.
func (m *Master) Rewrap(wrapped []byte, next *Master) ([]byte, error) {
	if len(wrapped) <= idSize {
		return nil, ErrWrongKey
	}
	purpose := Purpose(wrapped[idSize])
	secret, err := m.Unwrap(purpose, wrapped)
	if err != nil {
		return nil, err
	}
	return next.Wrap(purpose, secret), nil
}
