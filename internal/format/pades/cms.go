package pades

import (
	"bytes"
	"context"
	"crypto"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"encoding/asn1"
	"errors"
	"fmt"
	"slices"

	tag "golang.org/x/crypto/cryptobyte/asn1"
)

// cmsOverhead is room for all of a signature but its certificates, its issuer's name and its time-stamp.
const cmsOverhead = 3 << 10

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
)

// ErrAltered means that a seal is not well formed, or is not for the bytes that it should cover.
var ErrAltered = errors.New("the seal was altered")

// Signature is a detached CMS signature in the one form that PAdES B-B and B-T need. The usual libraries add a
// signing-time attribute, which PAdES forbids, and want the whole content in memory.
type Signature struct {
	Chain Chain
	// Timestamp is an RFC 3161 token, or nil. The signature does not cover it: see CheckTimestamp.
	Timestamp []byte

	digest []byte
	value  []byte
}

// Sign signs the SHA-256 of a PDF's byte ranges. It adds a time-stamp unless timestamp is nil.
func (s *Seal) Sign(ctx context.Context, digest []byte, timestamp TimestampFunc) (Signature, error) {
	signature := Signature{Chain: s.chain, digest: digest}
	signedDigest := sha256.Sum256(signature.signedBytes())
	value, err := s.key.Sign(rand.Reader, signedDigest[:], crypto.SHA256)
	if err != nil {
		return Signature{}, fmt.Errorf("sign with the seal's key: %w", err)
	}
	signature.value = value

	if timestamp != nil {
		valueDigest := sha256.Sum256(value)
		token, err := fetchTimestamp(ctx, timestamp, valueDigest[:])
		if err != nil {
			return Signature{}, fmt.Errorf("get the time-stamp: %w", err)
		}
		signature.Timestamp = token
	}
	return signature, nil
}

// MaxSignatureSize is the room that a PDF must leave for a marshalled signature of this seal, before hex doubles it.
func (s *Seal) MaxSignatureSize(isTimestamped bool) int {
	size := cmsOverhead + len(s.chain.raw()) + len(s.chain[0].RawIssuer)
	if isTimestamped {
		size += MaxTimestampSize
	}
	return size
}

// Marshal returns the signature in DER, as RFC 5652's ContentInfo.
func (s Signature) Marshal() []byte {
	own := s.Chain[0]
	version := derValue(1)
	digestAlgorithm := derSequence(derValue(oidSHA256))
	_, signatureAlgorithm := s.algorithm()
	var unsignedAttributes []byte
	if s.Timestamp != nil {
		unsignedAttributes = derElement(contextTag1, derAttribute(oidTimestampToken, s.Timestamp))
	}

	signerInfo := derSequence(
		version,
		derSequence(own.RawIssuer, derValue(own.SerialNumber)),
		digestAlgorithm,
		derElement(contextTag0, s.signedAttributes()),
		signatureAlgorithm,
		derValue(s.value),
		unsignedAttributes,
	)
	signedData := derSequence(
		version,
		derElement(tag.SET, digestAlgorithm),
		derSequence(derValue(oidData)),
		derElement(contextTag0, s.Chain.raw()),
		derElement(tag.SET, signerInfo),
	)
	return derSequence(derValue(oidSignedData), derElement(contextTag0, signedData))
}

// signedAttributes are in DER's order, which here is by length.
func (s Signature) signedAttributes() []byte {
	fingerprint := s.Chain.Fingerprint()
	certificateID := derSequence(derValue(fingerprint[:]))
	return slices.Concat(
		derAttribute(oidContentType, derValue(oidData)),
		derAttribute(oidMessageDigest, derValue(s.digest)),
		derAttribute(oidSigningCertificate, derSequence(derSequence(certificateID))),
	)
}

// signedBytes are what the key signs.
func (s Signature) signedBytes() []byte { return derElement(tag.SET, s.signedAttributes()) }

// algorithm gives the signature's algorithm, and its identifier in DER.
func (s Signature) algorithm() (x509.SignatureAlgorithm, []byte) {
	if s.Chain[0].PublicKeyAlgorithm == x509.RSA {
		return x509.SHA256WithRSA, derSequence(derValue(oidRSAWithSHA256), asn1.NullBytes)
	}
	return x509.ECDSAWithSHA256, derSequence(derValue(oidECDSAWithSHA256))
}

// OpenSignature checks a marshalled signature, padded with zeros, over the given digest. It picks out the parts that
// vary and builds the rest again, so no other byte can differ. It says nothing of whose the certificates are, and
// leaves the time-stamp to CheckTimestamp. Its only error is ErrAltered.
func OpenSignature(padded, digest []byte) (Signature, error) {
	signature, ok := parseSignature(padded)
	if !ok {
		return Signature{}, ErrAltered
	}
	signature.digest = digest

	padding, isSame := bytes.CutPrefix(padded, signature.Marshal())
	if !isSame || !isAllZeros(padding) {
		return Signature{}, ErrAltered
	}

	algorithm, _ := signature.algorithm()
	if err := signature.Chain[0].CheckSignature(algorithm, signature.signedBytes(), signature.value); err != nil {
		return Signature{}, ErrAltered
	}
	return signature, nil
}

func isAllZeros(data []byte) bool { return len(bytes.TrimLeft(data, "\x00")) == 0 }

// parseSignature picks out the chain, the signature value and the time-stamp. It checks nothing else.
func parseSignature(der []byte) (Signature, bool) {
	var signature Signature
	r := derReader{rest: der}

	r.enter(tag.SEQUENCE)         // ContentInfo
	r.skip(tag.OBJECT_IDENTIFIER) // contentType
	r.enter(contextTag0)          // content

	r.enter(tag.SEQUENCE) // SignedData
	r.skip(tag.INTEGER)   // version
	r.skip(tag.SET)       // digestAlgorithms
	r.skip(tag.SEQUENCE)  // encapContentInfo
	certificates := r.read(contextTag0)
	r.enter(tag.SET) // signerInfos

	r.enter(tag.SEQUENCE) // SignerInfo
	r.skip(tag.INTEGER)   // version
	r.skip(tag.SEQUENCE)  // sid
	r.skip(tag.SEQUENCE)  // digestAlgorithm
	r.skip(contextTag0)   // signedAttrs
	r.skip(tag.SEQUENCE)  // signatureAlgorithm
	signature.value = r.read(tag.OCTET_STRING)

	if r.isAt(contextTag1) {
		r.enter(contextTag1)          // unsignedAttrs
		r.enter(tag.SEQUENCE)         // Attribute
		r.skip(tag.OBJECT_IDENTIFIER) // attrType
		signature.Timestamp = r.read(tag.SET)
	}
	if r.hasFailed {
		return Signature{}, false
	}

	chain, err := x509.ParseCertificates(certificates)
	if err != nil {
		return Signature{}, false
	}
	signature.Chain = chain
	return signature, len(chain) > 0
}
