package proof

import (
	"bytes"
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
)

// Algorithm is how a passkey signs, by its name in COSE.
type Algorithm string

// Nearly all passkeys use ES256. Windows Hello may use RS256, and security keys EdDSA.
const (
	ES256 Algorithm = "ES256"
	EdDSA Algorithm = "EdDSA"
	RS256 Algorithm = "RS256"
)

const (
	minRSABits = 2048
	maxRSABits = 4096

	// Authenticator data starts with the hash of the host name, a byte of flags and a counter.
	flagsOffset          = sha256.Size
	minAuthenticatorData = flagsOffset + 1 + 4
	presentAndVerified   = 0x01 | 0x04
)

// ErrOtherChallenge means that a passkey did sign, but something else.
var ErrOtherChallenge = errors.New("the passkey signed something else than what the record says")

// Assertion is a passkey's answer to a challenge, as WebAuthn defines it.
type Assertion struct {
	AuthenticatorData []byte
	ClientDataJSON    []byte
	Signature         []byte
}

// Asserted is what a valid assertion tells, for a server that can hold it to more than a verifier can.
type Asserted struct {
	Origin string
	// IsFramed says that the page was inside one of another origin.
	IsFramed bool
	// Counter is 0 for a passkey that keeps none.
	Counter uint32
}

// Verify checks that the enrolled passkey signed the challenge on its own site, for a user whom the device verified.
// The server admits signatures by it too, so it logs none that a verifier would refuse.
func (a Assertion) Verify(enrolment EnrolmentRecord, challenge []byte) (Asserted, error) {
	verify, err := enrolment.verifier()
	if err != nil {
		return Asserted{}, err
	}
	clientDataHash := sha256.Sum256(a.ClientDataJSON)
	if !verify(slices.Concat(a.AuthenticatorData, clientDataHash[:]), a.Signature) {
		return Asserted{}, errors.New("the enrolled passkey did not make this signature")
	}

	hostHash := sha256.Sum256([]byte(enrolment.RPID))
	if len(a.AuthenticatorData) < minAuthenticatorData || !bytes.HasPrefix(a.AuthenticatorData, hostHash[:]) {
		return Asserted{}, errors.New("the passkey signed for another site than the one it was enrolled at")
	}
	if a.AuthenticatorData[flagsOffset]&presentAndVerified != presentAndVerified {
		return Asserted{}, errors.New("the passkey's device did not verify its user")
	}

	asserted, err := checkClientData(a.ClientDataJSON, enrolment.RPID, challenge)
	if err != nil {
		return Asserted{}, err
	}
	asserted.Counter = binary.BigEndian.Uint32(a.AuthenticatorData[flagsOffset+1:])
	return asserted, nil
}

var originPattern = regexp.MustCompile(`^https?://([^:/]+)(?::[0-9]+)?$`)

// checkClientData ignores unknown members, since browsers add some on purpose.
func checkClientData(text []byte, host string, challenge []byte) (Asserted, error) {
	members, err := splitObject(text)
	if err != nil {
		return Asserted{}, fmt.Errorf("the passkey's client data cannot be read: %w", err)
	}
	textOf := func(key string) string {
		var value string
		_ = json.Unmarshal(members[key], &value) // What is no string stays empty, and then fails its check.
		return value
	}

	origin := originPattern.FindStringSubmatch(textOf("origin"))
	switch {
	case textOf("type") != "webauthn.get":
		return Asserted{}, errors.New("the passkey's client data is not that of an assertion")
	case origin == nil || origin[1] != host:
		return Asserted{}, errors.New("the passkey signed on a page of another site")
	case textOf("challenge") != base64.RawURLEncoding.EncodeToString(challenge):
		return Asserted{}, ErrOtherChallenge
	default:
		return Asserted{Origin: origin[0], IsFramed: string(members["crossOrigin"]) == "true"}, nil
	}
}

// CheckKey refuses an enrolment under which no assertion could verify.
func (r EnrolmentRecord) CheckKey() error {
	_, err := r.verifier()
	return err
}

func (r EnrolmentRecord) verifier() (func(message, signature []byte) bool, error) {
	unusable := fmt.Errorf("the passkey's public key is not one for %.40q", r.Algorithm)
	der, ok := decodeBase64(r.PublicKey)
	if !ok {
		return nil, unusable
	}
	parsed, err := x509.ParsePKIXPublicKey(der)
	if err != nil {
		return nil, unusable
	}

	switch key := parsed.(type) {
	case *ecdsa.PublicKey:
		if r.Algorithm == ES256 && key.Curve == elliptic.P256() {
			return func(message, signature []byte) bool {
				digest := sha256.Sum256(message)
				return ecdsa.VerifyASN1(key, digest[:], signature)
			}, nil
		}
	case ed25519.PublicKey:
		if r.Algorithm == EdDSA {
			return func(message, signature []byte) bool { return ed25519.Verify(key, message, signature) }, nil
		}
	case *rsa.PublicKey:
		if bits := key.N.BitLen(); r.Algorithm == RS256 && minRSABits <= bits && bits <= maxRSABits {
			return func(message, signature []byte) bool {
				digest := sha256.Sum256(message)
				return rsa.VerifyPKCS1v15(key, crypto.SHA256, digest[:], signature) == nil
			}, nil
		}
	}
	return nil, unusable
}

func encodeBase64(data []byte) string { return base64.StdEncoding.EncodeToString(data) }

// decodeBase64 accepts one spelling of each value.
func decodeBase64(text string) ([]byte, bool) {
	data, err := base64.StdEncoding.DecodeString(text)
	return data, err == nil && encodeBase64(data) == text
}
