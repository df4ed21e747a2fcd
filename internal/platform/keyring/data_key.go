package keyring

import (
	"crypto/aes"
	"crypto/cipher"
	"errors"
	"fmt"
)

// ErrAltered means that a value was sealed by another key or in another place, or has been altered.
var ErrAltered = errors.New("an encrypted value has been altered")

// DataKey encrypts small values with AES-256-GCM. It is safe for concurrent use.
type DataKey struct {
	aead cipher.AEAD
}

// NewDataKey takes a key that Random made.
func NewDataKey(key []byte) (*DataKey, error) {
	block, err := aes.NewCipher(key)
	if err != nil {
		return nil, fmt.Errorf("set up AES: %w", err)
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	if err != nil {
		return nil, fmt.Errorf("set up GCM: %w", err)
	}
	return &DataKey{aead: aead}, nil
}

// Seal encrypts a value. It opens only for the same place, such as the id of its row.
func (k *DataKey) Seal(place, value []byte) []byte {
	return k.aead.Seal(nil, nil, value, place)
}

// Open gives the value, or ErrAltered.
func (k *DataKey) Open(place, sealed []byte) ([]byte, error) {
	value, err := k.aead.Open(nil, nil, sealed, place)
	if err != nil {
		return nil, ErrAltered
	}
	return value, nil
}
