package proof

import (
	"crypto/ed25519"
	"crypto/rand"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/mod/sumdb/note"
)

var errSignerKey = errors.New("the log's signing key is malformed")

// GenerateKey makes an Ed25519 key for the log named origin. The signer key is secret.
func GenerateKey(origin string) (signerKey, verifierKey string, err error) {
	if !isOrigin(origin) {
		return "", "", fmt.Errorf("%q cannot name a log: it must be printable text without spaces or plus signs", origin)
	}
	return note.GenerateKey(rand.Reader, origin)
}

func isOrigin(name string) bool {
	return name != "" && !strings.ContainsFunc(name, func(r rune) bool {
		return r == '+' || r == ' ' || r == unicode.ReplacementChar || !unicode.IsPrint(r)
	})
}

// Signer signs for one log. It is safe for concurrent use.
type Signer struct {
	key         note.Signer
	verifierKey string
}

// NewSigner loads a signer key made by GenerateKey.
func NewSigner(signerKey string) (*Signer, error) {
	key, err := note.NewSigner(signerKey)
	if err != nil || !isOrigin(key.Name()) {
		return nil, errSignerKey
	}
	// note has checked the form PRIVATE+KEY+name+id+base64(algorithm, seed), but does not reveal the public half.
	seed, err := base64.StdEncoding.DecodeString(strings.SplitN(signerKey, "+", 5)[4])
	if err != nil || len(seed) != 1+ed25519.SeedSize {
		return nil, errSignerKey
	}
	public := ed25519.NewKeyFromSeed(seed[1:])[ed25519.SeedSize:]
	verifierKey, err := note.NewEd25519VerifierKey(key.Name(), ed25519.PublicKey(public))
	if err != nil {
		return nil, errSignerKey
	}
	return &Signer{key: key, verifierKey: verifierKey}, nil
}

// VerifierKey is the public key that checks what this signer signs.
func (s *Signer) VerifierKey() string { return s.verifierKey }

func (s *Signer) signNote(text string) (string, error) {
	signed, err := note.Sign(&note.Note{Text: text}, s.key)
	return string(signed), err
}

// openNote returns the text of a note that the key signed, and the key's name. Errors call the note what.
func openNote(what, signed, verifierKey string) (text, origin string, err error) {
	key, err := note.NewVerifier(strings.TrimSpace(verifierKey))
	if err != nil {
		return "", "", errors.New("the verifier key is malformed: it must look like name+1a2b3c4d+base64")
	}
	opened, err := note.Open([]byte(signed), note.VerifierList(key))
	if err == nil {
		return opened.Text, key.Name(), nil
	}
	if _, ok := errors.AsType[*note.UnverifiedNoteError](err); ok {
		return "", "", fmt.Errorf("the %s was not signed with this key: it comes from another log, or the key is the wrong one", what)
	}
	if _, ok := errors.AsType[*note.InvalidSignatureError](err); ok {
		return "", "", fmt.Errorf("the %s was altered after it was signed", what)
	}
	return "", "", fmt.Errorf("the %s is not a well-formed signed note", what)
}
