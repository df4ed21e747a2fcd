package certificate

import (
	"bytes"
	"crypto"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"encoding/asn1"
	"errors"
	"slices"

	"golang.org/x/crypto/cryptobyte"
	tag "golang.org/x/crypto/cryptobyte/asn1"
)

var (
	oidData               = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 7, 1}
	oidSignedData         = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 7, 2}
	oidContentType        = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 3}
	oidMessageDigest      = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 4}
	oidTimestampToken     = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 14}
	oidSigningCertificate = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 47}
	oidSHA256             = asn1.ObjectIdentifier{2, 16, 840, 1, 101, 3, 4, 2, 1}
	oidRSAWithSHA256      = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 1, 11}
	oidECDSAWithSHA256    = asn1.ObjectIdentifier{1, 2, 840, 10045, 4, 3, 2}

	tag0 = tag.Tag(0).ContextSpecific().Constructed()
	tag1 = tag.Tag(1).ContextSpecific().Constructed()

	errSealAltered = errors.New("the certificate's seal was altered")
)

// cms is a detached CMS signature in the one form that PAdES B-B and B-T need. The usual libraries add a
// signing-time attribute, which PAdES forbids, and want the whole content in memory.
type cms struct {
	chain     []*x509.Certificate
	digest    []byte
	signature []byte
	timestamp []byte
}

func (s *Seal) sign(digest []byte) (cms, error) {
	c := cms{chain: s.chain, digest: digest}
	signed := sha256.Sum256(der(tag.SET, c.signedAttributes()))
	var err error
	c.signature, err = s.key.Sign(rand.Reader, signed[:], crypto.SHA256)
	return c, err
}

// signedAttributes are in DER's order, which here is by length.
func (c cms) signedAttributes() []byte {
	fingerprint := sha256.Sum256(c.chain[0].Raw)
	return slices.Concat(
		attribute(oidContentType, derOf(oidData)),
		attribute(oidMessageDigest, derOf(c.digest)),
		attribute(oidSigningCertificate, sequence(sequence(sequence(derOf(fingerprint[:]))))))
}

func (c cms) algorithm() (x509.SignatureAlgorithm, []byte) {
	if c.chain[0].PublicKeyAlgorithm == x509.RSA {
		return x509.SHA256WithRSA, sequence(derOf(oidRSAWithSHA256), asn1.NullBytes)
	}
	return x509.ECDSAWithSHA256, sequence(derOf(oidECDSAWithSHA256))
}

func (c cms) marshal() []byte {
	var unsigned []byte
	if c.timestamp != nil {
		unsigned = der(tag1, attribute(oidTimestampToken, c.timestamp))
	}
	_, algorithm := c.algorithm()
	version, hash := derOf(1), sequence(derOf(oidSHA256))
	signer := sequence(version, sequence(c.chain[0].RawIssuer, derOf(c.chain[0].SerialNumber)), hash,
		der(tag0, c.signedAttributes()), algorithm, derOf(c.signature), unsigned)
	return sequence(derOf(oidSignedData), der(tag0,
		sequence(version, der(tag.SET, hash), sequence(derOf(oidData)), der(tag0, rawChain(c.chain)), der(tag.SET, signer))))
}

// openCMS checks a seal, padded with zeros, over the given digest. It picks out the parts that vary and
// builds the rest again, so no other byte can differ. It says nothing of whose the certificates are.
func openCMS(padded, digest []byte) (cms, error) {
	c := cms{digest: digest}
	var chain, unsigned cryptobyte.String
	s := cryptobyte.String(padded)
	enter := func(t tag.Tag) bool {
		var inner cryptobyte.String
		ok := s.ReadASN1(&inner, t)
		s = inner
		return ok
	}
	ok := enter(tag.SEQUENCE) && s.SkipASN1(tag.OBJECT_IDENTIFIER) && enter(tag0) && enter(tag.SEQUENCE) &&
		s.SkipASN1(tag.INTEGER) && s.SkipASN1(tag.SET) && s.SkipASN1(tag.SEQUENCE) && s.ReadASN1(&chain, tag0) &&
		enter(tag.SET) && enter(tag.SEQUENCE) && s.SkipASN1(tag.INTEGER) && s.SkipASN1(tag.SEQUENCE) &&
		s.SkipASN1(tag.SEQUENCE) && s.SkipASN1(tag0) && s.SkipASN1(tag.SEQUENCE) &&
		s.ReadASN1Bytes(&c.signature, tag.OCTET_STRING) && s.ReadOptionalASN1(&unsigned, nil, tag1)
	if s = unsigned; ok && !s.Empty() {
		ok = enter(tag.SEQUENCE) && s.SkipASN1(tag.OBJECT_IDENTIFIER) && s.ReadASN1Bytes(&c.timestamp, tag.SET)
	}
	var err error
	if c.chain, err = x509.ParseCertificates(chain); !ok || err != nil || len(c.chain) == 0 {
		return cms{}, errSealAltered
	}
	padding, isSame := bytes.CutPrefix(padded, c.marshal())
	algorithm, _ := c.algorithm()
	if !isSame || len(bytes.TrimLeft(padding, "\x00")) > 0 ||
		c.chain[0].CheckSignature(algorithm, der(tag.SET, c.signedAttributes()), c.signature) != nil {
		return cms{}, errSealAltered
	}
	return c, nil
}

func der(t tag.Tag, parts ...[]byte) []byte {
	var b cryptobyte.Builder
	b.AddASN1(t, func(b *cryptobyte.Builder) { b.AddBytes(slices.Concat(parts...)) })
	return b.BytesOrPanic()
}

// derOf is only given numbers, bytes and identifiers, which cannot fail to encode.
func derOf[T any](value T) []byte {
	var b cryptobyte.Builder
	b.MarshalASN1(value)
	return b.BytesOrPanic()
}

func sequence(parts ...[]byte) []byte { return der(tag.SEQUENCE, parts...) }

func attribute(oid asn1.ObjectIdentifier, value []byte) []byte {
	return sequence(derOf(oid), der(tag.SET, value))
}
