package revocation

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/integration/revocation/pkitest"
)

func TestTheChainIsCompletedAndEachCertificateChecked(t *testing.T) {
	for status, want := range map[pkitest.Status]string{pkitest.CRL: "3 2 0", pkitest.OCSP: "3 1 1"} {
		authority := pkitest.Start(t, status)
		data, err := New(time.Now).Gather(t.Context(), []pades.Chain{authority.Seal.Chain()})
		if got := fmt.Sprint(len(data.Certificates), len(data.CRLs), len(data.OCSPs)); err != nil || got != want {
			t.Errorf("got %s certificates, CRLs and responses, want %s: %v", got, want, err)
		}

		authority.IsRevoked.Store(true)
		if _, err := New(time.Now).Gather(t.Context(), []pades.Chain{authority.Seal.Chain()}); !errors.Is(err, ErrRevoked) {
			t.Errorf("a revoked certificate: got %v", err)
		}
	}
}

func TestAnswersAndFailuresAreKeptForATime(t *testing.T) {
	authority := pkitest.Start(t, pkitest.CRL)
	now := time.Now()
	client := New(func() time.Time { return now })

	for _, step := range []struct {
		after   time.Duration
		isDown  bool
		isAsked bool
		want    string
	}{
		{0, false, true, "<nil>"},
		{cacheTime / 2, true, false, "<nil>"},
		{cacheTime, true, true, "status 503"},
		{retryTime / 2, false, false, "status 503"},
		{retryTime, false, true, "<nil>"},
		{30 * 24 * time.Hour, false, true, "out of date"},
	} {
		now = now.Add(step.after)
		authority.IsDown.Store(step.isDown)
		authority.Requests.Store(0)
		_, err := client.Gather(t.Context(), []pades.Chain{authority.Seal.Chain()})
		isAsked := authority.Requests.Load() > 0
		if isAsked != step.isAsked || !strings.Contains(fmt.Sprint(err), step.want) {
			t.Errorf("%+v: asked %t, got %v", step, isAsked, err)
		}
	}
}

func TestAMissingIssuerIsNamed(t *testing.T) {
	alone := pkitest.Start(t, pkitest.CRL).Seal.Chain()[:1]
	_, err := New(time.Now).Gather(t.Context(), []pades.Chain{alone})
	if !strings.Contains(fmt.Sprint(err), `find the issuer of the certificate of "Notary Ltd": it did not come with`) {
		t.Errorf("got %v", err)
	}
}
