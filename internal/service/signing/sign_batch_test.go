package signing_test

import (
	"strings"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// The document is locked until all attempts have arrived, so that they share a transaction.
func TestEachAttemptOfABatchGetsItsOwnAnswer(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 8)
	d := newRequest(n, named(m[:6]...))
	n.Admin.SetLevel(m[5], "signatures", "VIEW")
	n.Admin.Grant(d, Vars{"userId": m[6].ID})
	attempts := []struct {
		client *Client
		input  Vars
		want   domain.ErrorCode
	}{
		{m[0], d.Signing(), ""},
		{m[1], d.Signing(), ""},
		{m[1], d.Signing(), ""},
		{m[2], d.Signing(Vars{"checksum": strings.Repeat("0", 64)}), domain.Conflict},
		{m[3], d.Signing(Vars{"unitId": n.Admin.NewUnit("Another's")}), domain.InvalidInput},
		{m[4], d.Signing(), ""},
		{m[5], d.Signing(), domain.Forbidden},
		{m[6], d.Signing(), domain.Forbidden},
		{m[7], d.Signing(), domain.NotFound},
	}

	lock, err := n.Superuser().Begin(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := lock.Exec(t.Context(), `select from documents where id = $1 for update`, d.ID); err != nil {
		t.Fatal(err)
	}
	answers := make([]Response, len(attempts))
	var signing sync.WaitGroup
	for i, a := range attempts {
		signing.Go(func() { answers[i] = a.client.Do(SignDocument, a.input) })
	}
	// The second batch starts without the first once that has taken a second, and has all who came meanwhile.
	observer := n.Superuser()
	Eventually(t, "a second batch", func() bool {
		var waiting int
		err := observer.QueryRow(t.Context(), `select count(*) from pg_stat_activity
			where datname = current_database() and wait_event_type = 'Lock'`).Scan(&waiting)
		return err == nil && waiting >= 2
	})
	if err := lock.Rollback(t.Context()); err != nil {
		t.Fatal(err)
	}
	signing.Wait()

	for i, a := range attempts {
		if answers[i].Code() != a.want {
			t.Errorf("attempt %d gave %s, want %q", i, answers[i].Body, a.want)
		}
	}
	const id = "data.signDocument.signature.id"
	Equal(t, answers[2].Get(id), answers[1].Get(id).Raw)
	expectProgress(n, d, "PENDING_SIGNING", 3, 0, 6)
}
