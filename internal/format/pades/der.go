package pades

import (
	"encoding/asn1"
	"math/big"
	"slices"

	"golang.org/x/crypto/cryptobyte"
	tag "golang.org/x/crypto/cryptobyte/asn1"
)

// The tags that ASN.1 writes as [0] and [1].
var (
	contextTag0 = tag.Tag(0).ContextSpecific().Constructed()
	contextTag1 = tag.Tag(1).ContextSpecific().Constructed()
)

func derElement(t tag.Tag, parts ...[]byte) []byte {
	var b cryptobyte.Builder
	b.AddASN1(t, func(b *cryptobyte.Builder) { b.AddBytes(slices.Concat(parts...)) })
	return b.BytesOrPanic()
}

// derValue is only given numbers, bytes and identifiers, which cannot fail to encode.
func derValue[T int | *big.Int | []byte | asn1.ObjectIdentifier](value T) []byte {
	var b cryptobyte.Builder
	b.MarshalASN1(value)
	return b.BytesOrPanic()
}

func derSequence(parts ...[]byte) []byte { return derElement(tag.SEQUENCE, parts...) }

func derAttribute(oid asn1.ObjectIdentifier, value []byte) []byte {
	return derSequence(derValue(oid), derElement(tag.SET, value))
}

// derReader walks forwards and inwards through DER. Once a step has failed, hasFailed stays set.
type derReader struct {
	rest      cryptobyte.String
	hasFailed bool
}

// read returns the content of the next element, which must have this tag.
func (r *derReader) read(t tag.Tag) []byte {
	var content cryptobyte.String
	ok := r.rest.ReadASN1(&content, t)
	if !ok {
		r.hasFailed = true
		return nil
	}
	return content
}

func (r *derReader) skip(t tag.Tag) { r.read(t) }

// enter goes on inside the next element, and drops what follows it.
func (r *derReader) enter(t tag.Tag) { r.rest = r.read(t) }

func (r *derReader) isAt(t tag.Tag) bool { return r.rest.PeekASN1Tag(t) }
