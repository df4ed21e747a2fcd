package proofcases

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/format/pades"
)

// What someone without the log's key can do to a sealed file.

const voucherSize = 2048

var sealString = regexp.MustCompile(`/CountersignVoucher<([0-9A-F]+)>/Contents<([0-9A-F]+)>`)

// digitsOf gives the parts of a file that hold the voucher and the seal in hex.
func digitsOf(file []byte) (voucher, seal []byte) {
	match := sealString.FindSubmatch(file)
	return match[1], match[2]
}

func sealedDigest(file []byte) []byte {
	match := sealString.FindSubmatchIndex(file)
	return digestAround(file, match[4]-1, match[5]+1)
}

func digestAround(file []byte, start, end int) []byte {
	digest := sha256.Sum256(slices.Concat(file[:start], file[end:]))
	return digest[:]
}

func overwrite(digits, value []byte) {
	copy(digits, fmt.Sprintf("%X%s", value, strings.Repeat("0", len(digits))))
}

// resealed has a new CMS signature over its bytes, so that a PDF reader finds nothing wrong.
func resealed(file []byte, seal *pades.Seal, timestamp pades.TimestampFunc) []byte {
	return withSignature(file, must(seal.Sign(context.Background(), sealedDigest(file), timestamp)))
}

func signatureIn(file []byte) pades.Signature {
	_, digits := digitsOf(file)
	return must(pades.OpenSignature(must(hex.DecodeString(string(digits))), sealedDigest(file)))
}

func withSignature(file []byte, signature pades.Signature) []byte {
	file = slices.Clone(file)
	_, digits := digitsOf(file)
	overwrite(digits, signature.Marshal())
	return file
}

func withVoucherOf(file, other []byte) []byte {
	file = slices.Clone(file)
	digits, _ := digitsOf(file)
	otherDigits, _ := digitsOf(other)
	copy(digits, otherDigits)
	return file
}

// withSealEnding writes over the end of the seal's padding, which neither signature covers.
func withSealEnding(file []byte, text string) []byte {
	file = slices.Clone(file)
	_, digits := digitsOf(file)
	copy(digits[len(digits)-len(text):], text)
	return file
}
