// Package passkeytest has a passkey in software, and receipts that were signed with it.
package passkeytest

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// Flags of authenticator data.
const (
	UserPresent  = 0x01
	UserVerified = 0x04
)

// Authenticator is one passkey, and the browser around it. A test changes its fields to make it misbehave.
type Authenticator struct {
	Algorithm proof.Algorithm
	Key       crypto.Signer
	RPID      string
	Origin    string
	IsFramed  bool
	Flags     byte
	// Counter goes up with each assertion, unless it is 0.
	Counter uint32
	// EditClientData, if set, changes the client data before it is signed.
	EditClientData func(string) string
}

// New makes a passkey with a fresh key.
func New(algorithm proof.Algorithm, rpID, origin string) *Authenticator {
	a := &Authenticator{Algorithm: algorithm, RPID: rpID, Origin: origin, Flags: UserPresent | UserVerified}
	switch algorithm {
	case proof.EdDSA:
		a.Key = ed25519.NewKeyFromSeed([]byte(rand.Text() + rand.Text())[:ed25519.SeedSize])
	case proof.RS256:
		a.Key = must(rsa.GenerateKey(rand.Reader, 2048))
	default:
		a.Key = must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))
	}
	return a
}

// PublicKey is spelled as in an enrolment record.
func (a *Authenticator) PublicKey() string {
	return base64.StdEncoding.EncodeToString(must(x509.MarshalPKIXPublicKey(a.Key.Public())))
}

// Assert signs a challenge.
func (a *Authenticator) Assert(challenge []byte) proof.Assertion {
	if a.Counter > 0 {
		a.Counter++
	}
	assertion := proof.Assertion{
		AuthenticatorData: a.authenticatorData(a.Flags),
		ClientDataJSON:    a.clientData("webauthn.get", challenge),
	}

	clientDataHash := sha256.Sum256(assertion.ClientDataJSON)
	message := slices.Concat(assertion.AuthenticatorData, clientDataHash[:])
	if a.Algorithm == proof.EdDSA {
		assertion.Signature = must(a.Key.Sign(rand.Reader, message, crypto.Hash(0)))
		return assertion
	}
	digest := sha256.Sum256(message)
	assertion.Signature = must(a.Key.Sign(rand.Reader, digest[:], crypto.SHA256))
	return assertion
}

// Attest gives the two signed parts of a new credential, for its key in COSE.
func (a *Authenticator) Attest(challenge, credentialID, key []byte) (authenticatorData, clientData []byte) {
	const hasCredential, modelIDSize = 0x40, 16
	data := append(a.authenticatorData(a.Flags|hasCredential), make([]byte, modelIDSize)...)
	data = binary.BigEndian.AppendUint16(data, uint16(len(credentialID)))
	return slices.Concat(data, credentialID, key), a.clientData("webauthn.create", challenge)
}

func (a *Authenticator) authenticatorData(flags byte) []byte {
	hostHash := sha256.Sum256([]byte(a.RPID))
	return binary.BigEndian.AppendUint32(append(hostHash[:], flags), a.Counter)
}

func (a *Authenticator) clientData(kind string, challenge []byte) []byte {
	text := fmt.Sprintf(`{"type":%q,"challenge":%q,"origin":%q,"crossOrigin":%t}`,
		kind, base64.RawURLEncoding.EncodeToString(challenge), a.Origin, a.IsFramed)
	if a.EditClientData != nil {
		text = a.EditClientData(text)
	}
	return []byte(text)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
