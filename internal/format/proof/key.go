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

var errMalformedSignerKey = errors.New("the log's signing key is malformed")

// GenerateKey makes an Ed25519 key for the log named origin. The signer key is secret.
func GenerateKey(origin string) (signerKey, verifierKey string, err error) {
	if !isOrigin(origin) {
		return "", "", fmt.Errorf("%q cannot name a log: it must be printable text without spaces or plus signs", origin)
	}
	signerKey, verifierKey, err = note.GenerateKey(rand.Reader, origin)
	if err != nil {
		return "", "", fmt.Errorf("generate the log's key: %w", err)
	}
	return signerKey, verifierKey, nil
}

func isOrigin(name string) bool {
	return name != "" && !strings.ContainsFunc(name, isForbiddenInOrigin)
}

func isForbiddenInOrigin(r rune) bool {
	return r == '+' || r == ' ' || r == unicode.ReplacementChar || !unicode.IsPrint(r)
}

// Signer signs for one log. It is safe for concurrent use.
type Signer struct {
	key         note.Signer
	verifierKey string
}

// NewSigner loads a signer key made by GenerateKey. Its error gives no cause, which might show part of the key.
func NewSigner(signerKey string) (*Signer, error) {
	key, err := note.NewSigner(signerKey)
	if err != nil {
		return nil, errMalformedSignerKey
	}
	if !isOrigin(key.Name()) {
		return nil, errMalformedSignerKey
	}

	public, ok := publicKeyOf(signerKey)
	if !ok {
		return nil, errMalformedSignerKey
	}
	verifierKey, err := note.NewEd25519VerifierKey(key.Name(), public)
	if err != nil {
		return nil, errMalformedSignerKey
	}
	return &Signer{key: key, verifierKey: verifierKey}, nil
}

// publicKeyOf derives the public half, which package note does not reveal. note.NewSigner must have checked the key's
// form, which is PRIVATE+KEY+name+id+base64(algorithm, seed).
func publicKeyOf(signerKey string) (ed25519.PublicKey, bool) {
	parts := strings.SplitN(signerKey, "+", 5)
	algorithmAndSeed, err := base64.StdEncoding.DecodeString(parts[4])
	if err != nil {
		return nil, false
	}
	if len(algorithmAndSeed) != 1+ed25519.SeedSize {
		return nil, false
	}
	private := ed25519.NewKeyFromSeed(algorithmAndSeed[1:])
	return ed25519.PublicKey(private[ed25519.SeedSize:]), true
}

// VerifierKey is the public key that checks what this signer signs.
func (s *Signer) VerifierKey() string { return s.verifierKey }

func (s *Signer) signNote(text string) (string, error) {
	signed, err := note.Sign(&note.Note{Text: text}, s.key)
	if err != nil {
		return "", fmt.Errorf("sign a note: %w", err)
	}
	return string(signed), nil
}

// openNote returns the text of a note that the key signed, and the key's name. kind is what errors call the note.
func openNote(kind, signed, verifierKey string) (text, origin string, err error) {
	key, err := note.NewVerifier(strings.TrimSpace(verifierKey))
	if err != nil {
		return "", "", errors.New("the verifier key is malformed: it must look like name+1a2b3c4d+base64")
	}
	opened, err := note.Open([]byte(signed), note.VerifierList(key))
	if err != nil {
		return "", "", explainNoteError(kind, err)
	}
	return opened.Text, key.Name(), nil
}

// explainNoteError puts an error of note.Open in words for people.
func explainNoteError(kind string, err error) error {
	if _, ok := errors.AsType[*note.UnverifiedNoteError](err); ok {
		return fmt.Errorf("the %s was not signed with this key: "+
			"it comes from another log, or the key is the wrong one", kind)
	}
	if _, ok := errors.AsType[*note.InvalidSignatureError](err); ok {
		return fmt.Errorf("the %s was altered after it was signed", kind)
	}
	return fmt.Errorf("the %s is not a well-formed signed note", kind)
}
