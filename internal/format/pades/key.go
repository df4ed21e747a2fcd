package pades

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"fmt"
	"slices"
	"time"

	"software.sslmate.com/src/go-pkcs12"
)

const (
	generatedSealYears = 50
	minRSABits         = 2048
	maxChainSize       = 64 << 10

	signingUsages = x509.KeyUsageDigitalSignature | x509.KeyUsageContentCommitment
)

// Chain is the certificates of a seal. The first is that of the sealing key.
type Chain []*x509.Certificate

// Holder is the name in the sealing key's certificate.
func (c Chain) Holder() string {
	subject := c[0].Subject
	if subject.CommonName != "" {
		return subject.CommonName
	}
	return subject.String()
}

// Fingerprint is the SHA-256 of the sealing key's certificate.
func (c Chain) Fingerprint() [sha256.Size]byte { return sha256.Sum256(c[0].Raw) }

// Digest is the SHA-256 of all the certificates, joined in their order.
func (c Chain) Digest() [sha256.Size]byte { return sha256.Sum256(c.raw()) }

func (c Chain) raw() []byte {
	var raw []byte
	for _, certificate := range c {
		raw = append(raw, certificate.Raw...)
	}
	return raw
}

// Seal is a key that seals PDFs, with its X.509 chain. It is safe for concurrent use.
type Seal struct {
	key   crypto.Signer
	chain Chain
}

// Chain is shared, and must not be changed.
func (s *Seal) Chain() Chain { return s.chain }

// CheckValidAt refuses a time at which the seal's certificate is not valid. Call it before starting on a file.
func (s *Seal) CheckValidAt(now time.Time) error {
	own := s.chain[0]
	if now.Before(own.NotBefore) || now.After(own.NotAfter) {
		return fmt.Errorf("the seal's certificate is valid only from %s to %s",
			own.NotBefore.UTC().Format(time.RFC3339), own.NotAfter.UTC().Format(time.RFC3339))
	}
	return nil
}

// GenerateSeal makes a P-256 key and a self-signed certificate, as PEM for LoadSeal. The result is secret.
func GenerateSeal(now time.Time) ([]byte, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, fmt.Errorf("generate the seal's key: %w", err)
	}
	template := &x509.Certificate{
		Subject:               pkix.Name{CommonName: "Countersign platform seal"},
		NotBefore:             now.Add(-24 * time.Hour), // for nodes whose clocks are behind
		NotAfter:              now.AddDate(generatedSealYears, 0, 0),
		KeyUsage:              signingUsages,
		BasicConstraintsValid: true,
	}
	certificateDER, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return nil, fmt.Errorf("create the seal's certificate: %w", err)
	}
	keyDER, err := x509.MarshalPKCS8PrivateKey(key)
	if err != nil {
		return nil, fmt.Errorf("encode the seal's key: %w", err)
	}

	keyPEM := pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: keyDER})
	certificatePEM := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificateDER})
	return slices.Concat(keyPEM, certificatePEM), nil
}

// LoadSeal reads a PKCS#8 key and its certificates from PEM, in any order.
func LoadSeal(text []byte) (*Seal, error) {
	var key crypto.PrivateKey
	var chain Chain
	for block, rest := pem.Decode(text); block != nil; block, rest = pem.Decode(rest) {
		switch block.Type {
		case "PRIVATE KEY":
			parsed, err := x509.ParsePKCS8PrivateKey(block.Bytes)
			if err != nil {
				return nil, fmt.Errorf("the seal's PRIVATE KEY is damaged: %w", err)
			}
			key = parsed
		case "CERTIFICATE":
			certificate, err := x509.ParseCertificate(block.Bytes)
			if err != nil {
				return nil, fmt.Errorf("the seal's CERTIFICATE is damaged: %w", err)
			}
			chain = append(chain, certificate)
		}
	}

	if key == nil {
		return nil, errors.New("the seal has no PRIVATE KEY in PEM")
	}
	return newSeal(key, chain)
}

// LoadPKCS12 reads an operator's own RSA or ECDSA key and its certificates from a .p12 or .pfx file.
func LoadPKCS12(data []byte, password string) (*Seal, error) {
	key, first, others, err := pkcs12.DecodeChain(data, password)
	if errors.Is(err, pkcs12.ErrIncorrectPassword) {
		return nil, errors.New("the password of the PKCS#12 file is wrong")
	}
	if err != nil {
		return nil, fmt.Errorf("the file is not PKCS#12 with one key and its certificate: %w", err)
	}
	return newSeal(key, append(Chain{first}, others...))
}

// newSeal moves the key's own certificate to the front of the chain.
func newSeal(private crypto.PrivateKey, chain Chain) (*Seal, error) {
	var key crypto.Signer
	var isOwnPublicKey func(crypto.PublicKey) bool
	switch private := private.(type) {
	case *ecdsa.PrivateKey:
		key = private
		isOwnPublicKey = private.PublicKey.Equal
	case *rsa.PrivateKey:
		if bits := private.N.BitLen(); bits < minRSABits {
			return nil, fmt.Errorf("the seal's RSA key has %d bits, and needs at least %d", bits, minRSABits)
		}
		key = private
		isOwnPublicKey = private.PublicKey.Equal
	default:
		return nil, errors.New("the seal's key must be RSA or ECDSA: PDF readers check no other kind")
	}

	own := slices.IndexFunc(chain, func(c *x509.Certificate) bool { return isOwnPublicKey(c.PublicKey) })
	if own < 0 {
		return nil, errors.New("the seal has no certificate for its key")
	}
	chain[0], chain[own] = chain[own], chain[0]

	if !allowsSigning(chain[0]) {
		return nil, errors.New("the seal's certificate does not allow signing")
	}
	if len(chain.raw()) > maxChainSize {
		return nil, fmt.Errorf("the seal's certificates are larger than %d KiB", maxChainSize>>10)
	}
	return &Seal{key: key, chain: chain}, nil
}

func allowsSigning(certificate *x509.Certificate) bool {
	isUnrestricted := certificate.KeyUsage == 0
	return isUnrestricted || certificate.KeyUsage&signingUsages != 0
}
