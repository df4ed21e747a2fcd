package certificate

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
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
	sealYears     = 50
	minRSABits    = 2048
	maxChainBytes = 64 << 10
)

// Seal is the key that seals certificates, with its X.509 chain. It is safe for concurrent use.
type Seal struct {
	key crypto.Signer
	// chain starts with the key's own certificate.
	chain []*x509.Certificate
}

// GenerateSeal makes a P-256 key and a self-signed certificate, as PEM for LoadSeal. The result is secret.
func GenerateSeal(now time.Time) ([]byte, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, err
	}
	template := &x509.Certificate{
		Subject:               pkix.Name{CommonName: "Countersign platform seal"},
		NotBefore:             now.Add(-24 * time.Hour), // for nodes whose clocks are behind
		NotAfter:              now.AddDate(sealYears, 0, 0),
		KeyUsage:              x509.KeyUsageDigitalSignature | x509.KeyUsageContentCommitment,
		BasicConstraintsValid: true,
	}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return nil, err
	}
	private, err := x509.MarshalPKCS8PrivateKey(key)
	if err != nil {
		return nil, err
	}
	return append(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private}),
		pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate})...), nil
}

// LoadSeal reads a PKCS#8 key and its certificates from PEM, in any order.
func LoadSeal(text []byte) (*Seal, error) {
	var key crypto.PrivateKey
	var chain []*x509.Certificate
	for block, rest := pem.Decode(text); block != nil; block, rest = pem.Decode(rest) {
		var err error
		switch block.Type {
		case "PRIVATE KEY":
			key, err = x509.ParsePKCS8PrivateKey(block.Bytes)
		case "CERTIFICATE":
			var certificate *x509.Certificate
			certificate, err = x509.ParseCertificate(block.Bytes)
			chain = append(chain, certificate)
		}
		if err != nil {
			return nil, fmt.Errorf("the seal's %s is damaged: %w", block.Type, err)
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
	return newSeal(key, append([]*x509.Certificate{first}, others...))
}

func newSeal(private crypto.PrivateKey, chain []*x509.Certificate) (*Seal, error) {
	var key crypto.Signer
	var isPublicHalf func(crypto.PublicKey) bool
	switch private := private.(type) {
	case *ecdsa.PrivateKey:
		key, isPublicHalf = private, private.PublicKey.Equal
	case *rsa.PrivateKey:
		if private.N.BitLen() < minRSABits {
			return nil, fmt.Errorf("the seal's RSA key has %d bits, and needs at least %d", private.N.BitLen(), minRSABits)
		}
		key, isPublicHalf = private, private.PublicKey.Equal
	default:
		return nil, errors.New("the seal's key must be RSA or ECDSA: PDF readers check no other kind")
	}
	own := slices.IndexFunc(chain, func(c *x509.Certificate) bool { return isPublicHalf(c.PublicKey) })
	if own < 0 {
		return nil, errors.New("the seal has no certificate for its key")
	}
	chain[0], chain[own] = chain[own], chain[0]
	if usage := chain[0].KeyUsage; usage != 0 && usage&(x509.KeyUsageDigitalSignature|x509.KeyUsageContentCommitment) == 0 {
		return nil, errors.New("the seal's certificate does not allow signing")
	}
	if len(rawChain(chain)) > maxChainBytes {
		return nil, fmt.Errorf("the seal's certificates are larger than %d KiB", maxChainBytes>>10)
	}
	return &Seal{key: key, chain: chain}, nil
}

// CheckValidAt says why Write would refuse the seal at that time, so that a server can warn when it starts.
func (s *Seal) CheckValidAt(now time.Time) error {
	if own := s.chain[0]; now.Before(own.NotBefore) || now.After(own.NotAfter) {
		return fmt.Errorf("the seal's certificate is valid only from %s to %s",
			own.NotBefore.UTC().Format(time.RFC3339), own.NotAfter.UTC().Format(time.RFC3339))
	}
	return nil
}

func rawChain(chain []*x509.Certificate) (raw []byte) {
	for _, certificate := range chain {
		raw = append(raw, certificate.Raw...)
	}
	return raw
}

func holder(certificate *x509.Certificate) string {
	if name := certificate.Subject.CommonName; name != "" {
		return name
	}
	return certificate.Subject.String()
}
