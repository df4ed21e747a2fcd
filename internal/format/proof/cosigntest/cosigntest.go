// Package cosigntest cosigns checkpoints for tests, as a witness does, but without checking them.
package cosigntest

import (
	"crypto/ed25519"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"strings"
	"time"
)

// Witness has a key that depends on its name alone.
type Witness struct {
	name string
	key  ed25519.PrivateKey
}

// New makes a witness with a name such as "witness.example".
func New(name string) Witness {
	seed := sha256.Sum256([]byte(name))
	return Witness{name: name, key: ed25519.NewKeyFromSeed(seed[:])}
}

func (w Witness) typedKey() []byte { return append([]byte{0x04}, w.key[ed25519.SeedSize:]...) }

func (w Witness) id() []byte {
	digest := sha256.Sum256(append([]byte(w.name+"\n"), w.typedKey()...))
	return digest[:4]
}

// Key is the witness's verifier key.
func (w Witness) Key() string {
	return fmt.Sprintf("%s+%x+%s", w.name, w.id(), base64.StdEncoding.EncodeToString(w.typedKey()))
}

// Cosign returns the checkpoint with one more line.
func (w Witness) Cosign(checkpoint string, at time.Time) string {
	text, _, _ := strings.Cut(checkpoint, "\n\n")
	signature := ed25519.Sign(w.key, fmt.Appendf(nil, "cosignature/v1\ntime %d\n%s\n", at.Unix(), text))
	data := append(binary.BigEndian.AppendUint64(w.id(), uint64(at.Unix())), signature...)
	return fmt.Sprintf("%s— %s %s\n", checkpoint, w.name, base64.StdEncoding.EncodeToString(data))
}
