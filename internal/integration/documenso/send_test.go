package documenso_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
)

const (
	ana = "Ana.Ruiz@Example.com"
	ben = "ben@example.com"
)

func start(t *testing.T) (*documensotest.Server, *documenso.Client) {
	t.Helper()
	server := documensotest.Start(t)
	return server, must(documenso.New(server.URL, server.Token, server.WebhookSecret))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func opener(content []byte) func() (io.ReadCloser, error) {
	return func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(content)), nil }
}

func newDraft(externalID string) documenso.Draft {
	return documenso.Draft{
		ExternalID: externalID,
		Title:      "Lease",
		FileName:   "lease.pdf",
		Message:    "Please sign.",
		Signers:    []documenso.Signer{{Name: "Ana", Email: ana, Step: 1}, {Name: "Ben", Email: ben, Step: 1}},
		Open:       opener(samplefiles.PDF("Lease", "The terms.")),
	}
}

func isPermanent(err error) bool {
	apiErr, ok := errors.AsType[*documenso.Error](err)
	return ok && apiErr.IsPermanent()
}

func expectSentOnce(t *testing.T, server *documensotest.Server, sent documenso.Envelope) {
	t.Helper()
	stored := server.Envelopes()
	isDistributedOnce := len(stored) == 1 && stored[0].ID == sent.ID && stored[0].Distributions == 1
	if !isDistributedOnce || sent.Status != documenso.StatusPending {
		t.Fatalf("%d envelopes, or not distributed once; Send gave %+v", len(stored), sent)
	}
	for _, r := range stored[0].Recipients {
		link := server.URL + "/sign/" + r.Token
		hasOwnLink := func(got documenso.Recipient) bool { return got.ID == r.ID && got.SigningURL == link }
		if !slices.ContainsFunc(sent.Recipients, hasOwnLink) {
			t.Errorf("%s did not get their own link", r.Name)
		}
	}
}

func TestSendKeepsTheOrderOfSignersWhoShareAnAddress(t *testing.T) {
	server, client := start(t)
	d := newDraft("request-1")
	d.FileName = "Łódź \"final\"\r\nX-Extra: 1.pdf"
	d.Signers = []documenso.Signer{
		{Name: "Chair", Email: ben, Step: 2},
		{Name: "佐藤花子", Email: ana, Step: 1},
		{Name: "Ana", Email: ana, Step: 1},
	}
	sent := must(client.Send(t.Context(), d))

	expectSentOnce(t, server, sent)
	for i, signer := range d.Signers {
		if sent.Recipients[i].Name != signer.Name {
			t.Errorf("recipient %d is %s, want %s", i, sent.Recipients[i].Name, signer.Name)
		}
	}
	stored := server.Envelopes()[0]
	if !stored.Sequential || stored.FileName != `Łódź "final" X-Extra: 1.pdf` || stored.Message != d.Message {
		t.Errorf("sequential %t, file %q, message %q", stored.Sequential, stored.FileName, stored.Message)
	}
	for _, email := range []string{ana, ana, ben} {
		server.Sign(sent.ID, email) // Fails the test if it is out of order.
	}
}

func TestTheTeamsDefaultRecipientsGetNothing(t *testing.T) {
	server, client := start(t)
	server.AddDefaultRecipient("archive@example.com", "CC")
	server.AddDefaultRecipient("boss@example.com", "APPROVER")
	server.AddDefaultRecipient(ben, "SIGNER")
	server.TimeOutNextCreate()
	_, _ = client.Send(t.Context(), newDraft("request-1"))

	sent := must(client.Send(t.Context(), newDraft("request-1")))
	expectSentOnce(t, server, sent) // It fails for any recipient whom Send does not give.
	complete(server, sent.ID)
}

func TestSendAfterAFailureAsksNobodyTwice(t *testing.T) {
	for name, fault := range map[string]func(*documensotest.Server){
		"create times out":     (*documensotest.Server).TimeOutNextCreate,
		"distribute times out": (*documensotest.Server).TimeOutNextDistribute,
		"rate limit":           (*documensotest.Server).RateLimitNextCall,
		"down":                 func(s *documensotest.Server) { s.SetDown(true) },
	} {
		t.Run(name, func(t *testing.T) {
			server, client := start(t)
			fault(server)
			if _, err := client.Send(t.Context(), newDraft("request-1")); err == nil || isPermanent(err) {
				t.Fatalf("got %v, want an error worth another try", err)
			}
			server.SetDown(false)
			for range 2 {
				expectSentOnce(t, server, must(client.Send(t.Context(), newDraft("request-1"))))
			}
		})
	}
}

func TestADraftThatArrivesLateIsNeverSentAndIsRemoved(t *testing.T) {
	for _, next := range []string{"send", "delete"} {
		server, client := start(t)
		finish := server.StallNextCreate()
		if _, err := client.Send(t.Context(), newDraft("request-1")); err == nil {
			t.Fatal("the stalled create succeeded")
		}
		sent := must(client.Send(t.Context(), newDraft("request-1")))
		finish()
		if found, _, err := client.Find(t.Context(), "request-1"); err != nil || found.ID != sent.ID {
			t.Errorf("found %s, %v; want %s", found.ID, err, sent.ID)
		}
		if next == "send" {
			expectSentOnce(t, server, must(client.Send(t.Context(), newDraft("request-1"))))
		} else if err := client.Delete(t.Context(), sent.ID); err != nil || len(server.Envelopes()) != 0 {
			t.Errorf("Delete: %v, %d envelopes left", err, len(server.Envelopes()))
		}
	}
}

func TestFindComparesExactlyOnEveryPage(t *testing.T) {
	_, client := start(t)
	sent := must(client.Send(t.Context(), newDraft("request-1")))
	for i := range 101 {
		must(client.Send(t.Context(), newDraft(fmt.Sprint("request-1", i))))
	}
	if found, ok, err := client.Find(t.Context(), "request-1"); err != nil || !ok || found.ID != sent.ID {
		t.Errorf("found %s, %t, %v; want %s", found.ID, ok, err, sent.ID)
	}
	for _, other := range []string{"request", "Lease", ""} {
		if _, ok, err := client.Find(t.Context(), other); ok || err != nil {
			t.Errorf("Find(%q) = %t, %v", other, ok, err)
		}
	}
}

func overlap(a, b documensotest.Field) bool {
	horizontally := a.PositionX < b.PositionX+b.Width && b.PositionX < a.PositionX+a.Width
	vertically := a.PositionY < b.PositionY+b.Height && b.PositionY < a.PositionY+a.Height
	return horizontally && vertically
}

func TestSignatureBoxesNeverOverlap(t *testing.T) {
	for _, count := range []int{1, 4, 17, 300} {
		server, client := start(t)
		d := newDraft("request-1")
		d.Signers = slices.Repeat(d.Signers[:1], count)
		d.SignaturePage = 3
		must(client.Send(t.Context(), d))
		stored := server.Envelopes()[0]
		if stored.Sequential {
			t.Error("one step was sent as a sequence")
		}
		for i, r := range stored.Recipients {
			for _, other := range stored.Recipients[:i] {
				a := r.Fields[0]
				b := other.Fields[0]
				if a.Page != 3 || overlap(a, b) {
					t.Fatalf("of %d boxes, %+v and %+v", count, a, b)
				}
			}
		}
	}
}

func TestSendNamesWhatWillNeverWork(t *testing.T) {
	for cause, corrupt := range map[string]func(*documenso.Draft, *documensotest.Server){
		"encrypted": func(d *documenso.Draft, _ *documensotest.Server) {
			d.Open = opener(samplefiles.PasswordPDF())
		},
		"50MB": func(d *documenso.Draft, _ *documensotest.Server) {
			d.Open = opener(make([]byte, 50<<20+1))
		},
		"needs a signer":    func(d *documenso.Draft, _ *documensotest.Server) { d.Signers = nil },
		"signer 2 has no":   func(d *documenso.Draft, _ *documensotest.Server) { d.Signers[1].Email = "" },
		"external id":       func(d *documenso.Draft, _ *documensotest.Server) { d.ExternalID = "" },
		"LIMIT_EXCEEDED":    func(_ *documenso.Draft, s *documensotest.Server) { s.ExhaustPlan() },
		"TOO_MANY_REQUESTS": func(_ *documenso.Draft, s *documensotest.Server) { s.ExhaustMonthlyQuota() },
	} {
		server, client := start(t)
		d := newDraft("request-1")
		corrupt(&d, server)
		_, err := client.Send(t.Context(), d)
		if !isPermanent(err) || !strings.Contains(err.Error(), cause) || len(server.Envelopes()) != 0 {
			t.Errorf("%s: got %v", cause, err)
		}
	}
}

func TestSendRefusesAnEnvelopeWithOtherSigners(t *testing.T) {
	_, client := start(t)
	d := newDraft("request-1")
	must(client.Send(t.Context(), d))
	d.Signers[0].Email = "cleo@example.com"
	if _, err := client.Send(t.Context(), d); !isPermanent(err) {
		t.Errorf("got %v", err)
	}
}

func TestHalfAFileMakesNoEnvelope(t *testing.T) {
	server, client := start(t)
	broken := errors.New("the disk failed")
	d := newDraft("request-1")
	d.Open = func() (io.ReadCloser, error) {
		return io.NopCloser(io.MultiReader(strings.NewReader("%PDF-1.7\n"), iotest.ErrReader(broken))), nil
	}
	if _, err := client.Send(t.Context(), d); err == nil || isPermanent(err) || len(server.Envelopes()) != 0 {
		t.Errorf("got %v and %d envelopes", err, len(server.Envelopes()))
	}
}
