package apitest

import (
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/rsa"
	"encoding/base64"
	"math/big"
	"net/url"

	"github.com/go-webauthn/webauthn/protocol/webauthncbor"
	"github.com/tidwall/gjson"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/proof/passkeytest"
)

// The operations on passkeys.
const (
	BeginEnrolment = `mutation { result: beginPasskeyEnrolment { ticket options } }`
	EnrolPasskey   = `mutation($answer: PasskeyAnswerInput!) {
		enrolPasskey(label: "Phone", answer: $answer) { passkey { id } } }`
	RemovePasskey     = `mutation($id: ID!) { removePasskey(id: $id) { deletedId } }`
	BeginSignIn       = `mutation { result: beginPasskeySignIn { ticket options } }`
	SignInWithPasskey = `mutation($answer: PasskeyAnswerInput!) { result: signInWithPasskey(answer: $answer) {
		secret accessToken { id user { id } } } }`
	BeginSignature = `mutation($input: SignDocumentInput!) { result: beginPasskeySignature(input: $input) {
		ticket options } }`
)

// AtLocalhost gives a node a public URL under which there can be passkeys.
func AtLocalhost(c *Config) { c.Host = "localhost" }

// SignedIn is the same user, who has just opened a link that was mailed to them.
func (n *Node) SignedIn(user *Client) *Client { return n.SignedInBy(user, domain.EmailLink) }

// SignedInBy is the same user, who has just come from their mail or from the identity provider.
func (n *Node) SignedInBy(user *Client, method domain.AuthenticationMethod) *Client {
	n.T.Helper()
	organization, _ := domain.ParseID(user.OrganizationID)
	userID, _ := domain.ParseID(user.ID)
	u, err := n.App.Store.InOrganization(organization).User(n.T.Context(), "", userID)
	if err != nil {
		n.T.Fatal(err)
	}
	code, err := n.App.Authn.NewCode(n.T.Context(), organization, userID, method, u.Mailbox)
	if err != nil {
		n.T.Fatal(err)
	}
	const signIn = `mutation($code: String!) { signIn(code: $code) { secret accessToken { id user { id } } } }`
	return user.WithToken(user.Must(signIn, Vars{"code": code}).Get("signIn"))
}

// Passkey is a device and its browser. ID is set once it is enrolled.
type Passkey struct {
	*passkeytest.Authenticator

	ID           string
	CredentialID []byte
}

// NewPasskey is one for the node's public URL, not enrolled yet.
func (n *Node) NewPasskey(algorithm proof.Algorithm) *Passkey {
	public, _ := url.Parse(n.Config.PublicURL) // The node has started with it.
	return &Passkey{
		Authenticator: passkeytest.New(algorithm, public.Hostname(), n.Config.PublicURL),
		CredentialID:  []byte(rand.Text()),
	}
}

// Enrol signs a user in by mail, and enrols a new passkey for them.
func (n *Node) Enrol(user *Client) *Passkey {
	n.T.Helper()
	passkey := n.NewPasskey(proof.ES256)
	n.SignedIn(user).Enrol(passkey)
	return passkey
}

// Enrol enrols a passkey with the client's own token.
func (c *Client) Enrol(p *Passkey) {
	c.T.Helper()
	answer := p.Create(c.Must(BeginEnrolment, nil).Get("result"))
	p.ID = c.Must(EnrolPasskey, Vars{"answer": answer}).Get("enrolPasskey.passkey.id").String()
}

// SignInAnswer has a passkey answer a new challenge, and gives the variables of SignInWithPasskey.
func (c *Client) SignInAnswer(p *Passkey) Vars {
	c.T.Helper()
	return Vars{"answer": p.Get(c.Must(BeginSignIn, nil).Get("result"))}
}

// Touch has a passkey sign what d.Signing gives for the changes. Pass the result to Sign or Signing, with those.
func (c *Client) Touch(p *Passkey, d Document, changes ...Vars) Vars {
	c.T.Helper()
	return Vars{"passkey": p.Get(c.Must(BeginSignature, d.Signing(changes...)).Get("result"))}
}

// Create answers a PasskeyChallenge as navigator.credentials.create does.
func (p *Passkey) Create(challenge gjson.Result) Vars {
	authenticatorData, clientData := p.Attest(challengeOf(challenge), p.CredentialID, encodeCBOR(p.coseKey()))
	attestation := encodeCBOR(Vars{"fmt": "none", "attStmt": Vars{}, "authData": authenticatorData})
	return p.answer(challenge, Vars{"clientDataJSON": base64URL(clientData), "attestationObject": base64URL(attestation)})
}

// Get answers a PasskeyChallenge as navigator.credentials.get does, whichever passkeys that allows.
func (p *Passkey) Get(challenge gjson.Result) Vars {
	assertion := p.Assert(challengeOf(challenge))
	return p.answer(challenge, Vars{
		"clientDataJSON":    base64URL(assertion.ClientDataJSON),
		"authenticatorData": base64URL(assertion.AuthenticatorData),
		"signature":         base64URL(assertion.Signature),
	})
}

func (p *Passkey) answer(challenge gjson.Result, response Vars) Vars {
	id := base64URL(p.CredentialID)
	return Vars{
		"ticket":     challenge.Get("ticket").String(),
		"credential": Vars{"id": id, "rawId": id, "type": "public-key", "response": response},
	}
}

// coseKey uses the numbers of RFC 9053 and RFC 8230.
func (p *Passkey) coseKey() map[int]any {
	switch key := p.Key.Public().(type) {
	case ed25519.PublicKey:
		return map[int]any{1: 1, 3: -8, -1: 6, -2: []byte(key)}
	case *rsa.PublicKey:
		return map[int]any{1: 3, 3: -257, -1: key.N.Bytes(), -2: big.NewInt(int64(key.E)).Bytes()}
	default:
		point, _ := key.(*ecdsa.PublicKey).Bytes() // The key is valid.
		return map[int]any{1: 2, 3: -7, -1: 1, -2: point[1:33], -3: point[33:]}
	}
}

func challengeOf(challenge gjson.Result) []byte {
	bytes, _ := base64.RawURLEncoding.DecodeString(challenge.Get("options.challenge").String()) // Or the answer fails.
	return bytes
}

func base64URL(data []byte) string { return base64.RawURLEncoding.EncodeToString(data) }

func encodeCBOR[T Vars | map[int]any](value T) []byte {
	data, err := webauthncbor.Marshal(value)
	if err != nil {
		panic(err)
	}
	return data
}
