package documenso_test

import (
	"bytes"
	"errors"
	"io"
	"testing"

	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
)

func complete(server *documensotest.Server, id string) {
	server.Sign(id, ana)
	server.Sign(id, ben)
	server.Seal(id)
}

func TestSealedWaitsForTheSealAndNotTheLastSignature(t *testing.T) {
	server, client := start(t)
	id := must(client.Send(t.Context(), newDraft("request-1"))).ID
	for _, email := range []string{ana, ben} {
		server.Sign(id, email)
		if _, err := client.Sealed(t.Context(), id); !errors.Is(err, documenso.ErrNotSealed) {
			t.Fatalf("after %s signed: %v", email, err)
		}
	}
	server.Seal(id)

	envelope := must(client.Get(t.Context(), id))
	for _, r := range envelope.Recipients {
		if envelope.Status != documenso.StatusCompleted || !r.Signed || r.SignedAt.IsZero() {
			t.Errorf("%s with %+v", envelope.Status, r)
		}
	}
	file := must(client.Sealed(t.Context(), id))
	if !bytes.Equal(must(io.ReadAll(file)), server.Envelopes()[0].SealedFile) || file.Close() != nil {
		t.Error("it is not the sealed file")
	}
}

func TestARejectionIsNoSignature(t *testing.T) {
	server, client := start(t)
	id := must(client.Send(t.Context(), newDraft("request-1"))).ID
	server.Reject(id, ben, "The rent is wrong.")

	envelope := must(client.Get(t.Context(), id))
	if envelope.Status != documenso.StatusRejected || len(envelope.Recipients) != 2 {
		t.Fatalf("got %+v", envelope)
	}
	for _, r := range envelope.Recipients {
		hasReason := r.RejectionReason == "The rent is wrong."
		if r.Signed || !r.SignedAt.IsZero() || r.Rejected != (r.Email == ben) || r.Rejected != hasReason {
			t.Errorf("got %+v", r)
		}
	}
	if _, err := client.Sealed(t.Context(), id); !errors.Is(err, documenso.ErrNotSealed) {
		t.Errorf("Sealed: %v", err)
	}
}

func TestCancelAndDeleteCanBeRepeatedInEveryState(t *testing.T) {
	const gone = ""
	for name, c := range map[string]struct {
		prepare func(s *documensotest.Server, id string)
		want    documenso.Status
	}{
		"pending":     {func(*documensotest.Server, string) {}, documenso.StatusCancelled},
		"completed":   {complete, documenso.StatusCompleted},
		"rejected":    {func(s *documensotest.Server, id string) { s.Reject(id, ana, "No.") }, documenso.StatusRejected},
		"removed":     {(*documensotest.Server).Remove, gone},
		"old version": {func(s *documensotest.Server, _ string) { s.RemoveCancelRoute() }, gone},
	} {
		t.Run(name, func(t *testing.T) {
			server, client := start(t)
			id := must(client.Send(t.Context(), newDraft("request-1"))).ID
			c.prepare(server, id)
			for range 2 {
				if err := client.Cancel(t.Context(), id); err != nil {
					t.Fatal(err)
				}
			}
			got, err := client.Get(t.Context(), id)
			if got.Status != c.want || errors.Is(err, documenso.ErrGone) != (c.want == gone) {
				t.Errorf("after Cancel: %q, %v", got.Status, err)
			}
			for range 2 {
				if err := client.Delete(t.Context(), id); err != nil {
					t.Fatal(err)
				}
			}
			if _, err := client.Get(t.Context(), id); !errors.Is(err, documenso.ErrGone) {
				t.Errorf("after Delete: %v", err)
			}
		})
	}
}

func TestCancelDeletesADraft(t *testing.T) {
	server, client := start(t)
	server.TimeOutNextCreate()
	_, _ = client.Send(t.Context(), newDraft("request-1"))
	found, ok, err := client.Find(t.Context(), "request-1")
	if err != nil || !ok || found.Status != documenso.StatusDraft {
		t.Fatalf("found %+v, %v", found, err)
	}
	if err := client.Cancel(t.Context(), found.ID); err != nil || len(server.Envelopes()) != 0 {
		t.Errorf("got %v and %d envelopes", err, len(server.Envelopes()))
	}
}
