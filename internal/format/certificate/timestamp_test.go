package certificate

import (
	"context"
	"errors"
	"math/big"
	"os"
	"testing"

	"github.com/digitorus/timestamp"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
)

func TestSealIsTimestamped(t *testing.T) {
	f := newFixture().sign("A")
	f.options.Timestamp = padestest.Authority()
	path := f.save(t)
	wantSealed(t, path)
	wantText(t, f.text(t), "carries an RFC 3161 time-stamp")

	file := must(os.ReadFile(path))
	seal := sealOf(file)
	if stamp := must(timestamp.Parse(seal.Timestamp)); !stamp.Time.Equal(issuedAt) {
		t.Errorf("stamped at %v", stamp.Time)
	}

	otherFile := must(f.write())
	for message, token := range map[string][]byte{
		"time-stamp was removed": nil,
		"for other data":         sealOf(otherFile).Timestamp,
		"not a valid time-stamp": {0x30, 0x81},
	} {
		seal.Timestamp = token
		_, err := f.verify(withSeal(file, seal))
		wantError(t, err, message)
	}
}

// The failures of HTTP are tested in package tsa.
func TestNoCertificateWithoutItsTimestamp(t *testing.T) {
	answer := func(reply []byte, err error) pades.TimestampFunc {
		return func(context.Context, []byte) ([]byte, error) { return reply, err }
	}
	for message, authority := range map[string]pades.TimestampFunc{
		"unreachable":            answer(nil, errors.New("unreachable")),
		"not a valid time-stamp": answer([]byte("<html>"), nil),
		"rejected":               answer(timestamp.CreateErrorResponse(timestamp.Rejection, timestamp.SystemFailure)),
		"another request":        padestest.Authority(func(s *timestamp.Timestamp) { s.Nonce = big.NewInt(1) }),
		"for other data":         padestest.Authority(func(s *timestamp.Timestamp) { s.HashedMessage[0]++ }),
		"lacks the certificate":  padestest.Authority(func(s *timestamp.Timestamp) { s.AddTSACertificate = false }),
	} {
		f := newFixture()
		f.options.Timestamp = authority
		_, err := f.write()
		wantError(t, err, message)
	}
}
