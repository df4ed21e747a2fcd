package pades

import (
	"bytes"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"errors"
	"slices"
	"testing"

	"github.com/digitorus/timestamp"

	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/pdf"
)

// The inputs here carry their own certificates, so they mean the same to every fuzzing process.

// FuzzOpenSignature holds that an accepted CMS signature has one spelling, and is for one digest.
func FuzzOpenSignature(f *testing.F) {
	digest := sha256.Sum256([]byte("sealed"))
	otherDigest := sha256.Sum256([]byte("never sealed"))

	rsaFile := padestest.PKCS12(must(rsa.GenerateKey(rand.Reader, minRSABits)), 0)
	for _, seal := range []*Seal{newTestSeal(), must(LoadPKCS12(rsaFile, padestest.Password))} {
		for _, authority := range []TimestampFunc{nil, padestest.Authority()} {
			der := must(seal.Sign(f.Context(), digest[:], authority)).Marshal()
			must(OpenSignature(der, digest[:]))
			f.Add(der)
			f.Add(slices.Concat(der, []byte{0, 0}))
			f.Add(slices.Concat(der, []byte{0, 1}))
			f.Add(der[:len(der)/2])
		}
	}

	f.Fuzz(func(t *testing.T, padded []byte) {
		if _, err := OpenSignature(padded, otherDigest[:]); !errors.Is(err, ErrAltered) {
			t.Errorf("for a digest that was never sealed, got %v", err)
		}

		signature, err := OpenSignature(padded, digest[:])
		if err != nil {
			return
		}
		padding, isSame := bytes.CutPrefix(padded, signature.Marshal())
		if !isSame || !bytes.Equal(padding, make([]byte, len(padding))) {
			t.Error("a signature has two spellings")
		}
	})
}

// FuzzTimestamp holds that a token or a reply passes only for the signature value that was stamped.
func FuzzTimestamp(f *testing.F) {
	stamped := []byte("stamped")
	query := must(timestamp.CreateRequest(bytes.NewReader(stamped), &timestamp.RequestOptions{Certificates: true}))
	reply := must(padestest.Authority()(f.Context(), query))
	f.Add(reply)
	digest := sha256.Sum256(stamped)
	otherDigest := sha256.Sum256([]byte("never stamped"))
	f.Add(must(openTimestamp(timestamp.ParseResponse, reply, digest[:])).RawToken)
	f.Add(must(timestamp.CreateErrorResponse(timestamp.Rejection, timestamp.SystemFailure)))
	f.Add([]byte{0x30, 0x81})

	f.Fuzz(func(t *testing.T, der []byte) {
		for _, parse := range []timestampParser{timestamp.Parse, timestamp.ParseResponse} {
			if _, err := openTimestamp(parse, der, otherDigest[:]); err == nil {
				t.Error("a time-stamp for other data was accepted")
			}
		}
	})
}

// FuzzReadEnding holds that the digest of any file that has an ending covers all but the signature.
func FuzzReadEnding(f *testing.F) {
	f.Add(must(sealBlankPage(f, ExtraEntry{})), uint8(0))
	f.Add(must(sealBlankPage(f, digestEntry(32))), uint8(32))
	f.Add([]byte("<>/ByteRange[0 0000000000 0000000002 0000000076]>>\nendobj\n\nstartxref\n58\n%%EOF\n"), uint8(0))

	f.Fuzz(func(t *testing.T, file []byte, extraSize uint8) {
		ending, err := readEnding(file, int(extraSize))
		if errors.Is(err, pdf.ErrLayout) {
			return
		}
		if err != nil {
			t.Fatal(err)
		}

		digests := must(ending.Digests())
		want := sha256.Sum256(slices.Concat(file[:ending.SignatureStart], file[ending.SignatureEnd:]))
		if !bytes.Equal(digests.Sealed, want[:]) {
			t.Errorf("the digest is %x, want %x", digests.Sealed, want)
		}
		if extra, err := ending.Extra(); err == nil && len(extra) != int(extraSize) {
			t.Errorf("the extra entry has %d bytes, want %d", len(extra), extraSize)
		}
		if _, err := ending.OpenSignature(digests); err != nil && !errors.Is(err, ErrAltered) {
			t.Errorf("opening the signature gave %v", err)
		}
	})
}
