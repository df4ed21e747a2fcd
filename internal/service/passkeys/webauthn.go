package passkeys

import (
	"cmp"
	"crypto"
	"crypto/ed25519"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"errors"
	"math/big"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/protocol/webauthncose"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// This file speaks WebAuthn's JSON and CBOR. Assertions are judged by the package proof, as a verifier judges them.

type (
	creationOptions = protocol.PublicKeyCredentialCreationOptions
	requestOptions  = protocol.PublicKeyCredentialRequestOptions
)

// maxAssertionSize bounds what a signer can put into a record. A usual assertion has 300 bytes.
const maxAssertionSize = 4 << 10

var algorithms = []protocol.CredentialParameter{
	{Type: protocol.PublicKeyCredentialType, Algorithm: webauthncose.AlgES256},
	{Type: protocol.PublicKeyCredentialType, Algorithm: webauthncose.AlgEdDSA},
	{Type: protocol.PublicKeyCredentialType, Algorithm: webauthncose.AlgRS256},
}

func describeCredential(id []byte) protocol.CredentialDescriptor {
	return protocol.CredentialDescriptor{Type: protocol.PublicKeyCredentialType, CredentialID: id}
}

// creationOptions ask for a passkey that the device can find by itself, so that signing in needs no name.
func (s Site) creationOptions(challenge []byte, organization string, u *domain.User, known [][]byte) creationOptions {
	return creationOptions{
		Challenge: challenge,
		Timeout:   int(ChallengeLifetime.Milliseconds()),
		RelyingParty: protocol.RelyingPartyEntity{
			ID:               s.Host,
			CredentialEntity: protocol.CredentialEntity{Name: organization},
		},
		User: protocol.UserEntity{
			ID: protocol.URLEncodedBase64(u.ID[:]),
			// Devices show only this, and one person may be in several organizations.
			CredentialEntity: protocol.CredentialEntity{
				Name: cmp.Or(optional.OrZero(u.Email), u.Name) + " (" + organization + ")",
			},
			DisplayName: u.Name,
		},
		Parameters:            algorithms,
		CredentialExcludeList: collect.Map(known, describeCredential),
		Attestation:           protocol.PreferNoAttestation,
		AuthenticatorSelection: protocol.AuthenticatorSelection{
			RequireResidentKey: new(true),
			ResidentKey:        protocol.ResidentKeyRequirementRequired,
			UserVerification:   protocol.VerificationRequired,
		},
	}
}

func (s Site) requestOptions(challenge []byte, allowed [][]byte) requestOptions {
	return requestOptions{
		Challenge:          challenge,
		Timeout:            int(ChallengeLifetime.Milliseconds()),
		RelyingPartyID:     s.Host,
		AllowedCredentials: collect.Map(allowed, describeCredential),
		UserVerification:   protocol.VerificationRequired,
	}
}

// newCredential is what a device has just made.
type newCredential struct {
	id        []byte
	counter   uint32
	algorithm proof.Algorithm
	publicKey string
}

// readCreation accepts only a credential for this challenge, made on this site's own page for a verified user.
func (s Site) readCreation(credential domain.JSON, challenge []byte) (newCredential, error) {
	refusal := domain.Invalid("credential", "This is not a new passkey for this challenge, made at %s "+
		"on a device that verified its user.", s.Origin)
	parsed, err := protocol.ParseCredentialCreationResponseBytes(credential)
	if err != nil {
		return newCredential{}, refusal
	}
	const allowsFrames, needsVerifiedUser, needsPresentUser = false, true, true
	_, err = parsed.Verify(base64.RawURLEncoding.EncodeToString(challenge), s.Host, []string{s.Origin}, nil, nil,
		protocol.TopOriginExplicitVerificationMode, allowsFrames, needsVerifiedUser, needsPresentUser, nil, algorithms,
		protocol.AttestationPolicy{}, protocol.SignaturePolicy{})
	if err != nil {
		return newCredential{}, refusal
	}

	data := parsed.Response.AttestationObject.AuthData
	algorithm, key, err := readPublicKey(data.AttData.CredentialPublicKey)
	if err != nil {
		return newCredential{}, unusableKey()
	}
	der, err := x509.MarshalPKIXPublicKey(key)
	if err != nil {
		return newCredential{}, unusableKey()
	}
	return newCredential{
		id:        data.AttData.CredentialID,
		counter:   data.Counter,
		algorithm: algorithm,
		publicKey: base64.StdEncoding.EncodeToString(der),
	}, nil
}

func unusableKey() error {
	return domain.Invalid("credential", "A passkey's key must be P-256, Ed25519, or RSA of 2,048 to 4,096 bits.")
}

func readPublicKey(cose []byte) (proof.Algorithm, crypto.PublicKey, error) {
	parsed, err := webauthncose.ParsePublicKey(cose)
	if err != nil {
		return "", nil, err
	}
	switch key := parsed.(type) {
	case webauthncose.EC2PublicKeyData:
		public, err := key.ToECDSA()
		return proof.ES256, public, err
	case webauthncose.OKPPublicKeyData:
		return proof.EdDSA, ed25519.PublicKey(key.XCoord), nil
	case webauthncose.RSAPublicKeyData:
		exponent, err := webauthncose.ParseRSAPublicKeyDataExponent(&key)
		return proof.RS256, &rsa.PublicKey{N: new(big.Int).SetBytes(key.Modulus), E: exponent}, err
	default:
		return "", nil, errors.ErrUnsupported
	}
}

// Answer is an assertion for a challenge that has not expired. Nothing else of it is checked yet.
type Answer struct {
	Ticket       Ticket
	credentialID []byte
	assertion    proof.Assertion
}

func (s *Service) readAnswer(p purpose, holder domain.ID, input domain.PasskeyAnswerInput) (*Answer, error) {
	ticket, err := s.openTicket(p, holder, input.Ticket)
	if err != nil {
		return nil, err
	}
	refusal := domain.Invalid("credential", "This is not a passkey's answer, as `PublicKeyCredential.toJSON` gives it.")
	parsed, err := protocol.ParseCredentialRequestResponseBytes(input.Credential)
	if err != nil {
		return nil, refusal
	}
	response := parsed.Raw.AssertionResponse
	if len(response.AuthenticatorData)+len(response.ClientDataJSON)+len(response.Signature) > maxAssertionSize {
		return nil, refusal
	}
	return &Answer{
		Ticket:       ticket,
		credentialID: parsed.RawID,
		assertion: proof.Assertion{
			AuthenticatorData: response.AuthenticatorData,
			ClientDataJSON:    response.ClientDataJSON,
			Signature:         response.Signature,
		},
	}, nil
}
