package signing_test

import (
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/jackc/pgx/v5"
)

// pollWhenDue moves the clock to the next poll and makes it, as the background job would. It gives the wait.
func (o providerFixture) pollWhenDue(conn *pgx.Conn) time.Duration {
	o.T.Helper()
	var due time.Time
	if err := conn.QueryRow(o.T.Context(), `select min(check_at) from provider_envelopes`).Scan(&due); err != nil {
		o.T.Fatal(err)
	}
	wait := max(due.Sub(o.App.Clock.Now()), 0)
	o.Advance(wait)
	_ = o.App.Signing.Reconcile(o.T.Context(), idOf(o.Admin.OrganizationID)) // The tests look at what follows from it.
	return wait
}

func TestAQuietEnvelopeCostsFewCallsAMonth(t *testing.T) {
	t.Parallel()
	for hasWebhook, limit := range map[bool]int{false: 425, true: 70} {
		o := startWithProvider(t)
		o.App.Signing.HasWebhook = hasWebhook
		conn := o.Superuser()
		_, id := o.ask()
		before := o.provider.Calls()
		for elapsed := time.Duration(0); elapsed < 30*day; {
			elapsed += o.pollWhenDue(conn)
		}
		calls := o.provider.Calls() - before
		t.Logf("with a webhook %t: %d calls", hasWebhook, calls)
		if calls > limit {
			t.Errorf("that is more than %d", limit)
		}

		// After a signature, the next may follow soon.
		o.sign(id, 0)
		o.poll()
		if wait := o.pollWhenDue(conn); wait > time.Minute {
			t.Errorf("after a signature, the next poll waits %v", wait)
		}
	}
}

func TestFailuresMakePollsRarer(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	o.App.Signing.HasWebhook = false
	conn := o.Superuser()
	o.ask()
	o.provider.SetDown(true)
	o.pollWhenDue(conn)
	var last time.Duration
	for range 11 {
		wait := o.pollWhenDue(conn)
		if wait < last*3/2 {
			t.Fatalf("a wait of %v followed one of %v", wait, last)
		}
		last = wait
	}

	o.provider.SetDown(false)
	o.pollWhenDue(conn)
	if wait := o.pollWhenDue(conn); wait > 2*time.Hour {
		t.Errorf("after a success, the next poll waits %v", wait)
	}
}

func TestNothingCallsTheProviderBeforeItsRetryAfter(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d, id := o.ask()
	erased, _ := o.ask()
	unsent := o.Admin.Publish("Lease")
	o.sign(id, 0)
	before := o.provider.Calls()

	o.provider.RateLimitNextCallFor(time.Hour)
	o.Admin.Must(runLifecycle, nil)
	o.Advance(59 * time.Minute)
	other := o.StartAnother()
	o.provider.Webhook(other.URL+"/hooks/documenso", "DOCUMENT_SIGNED", id)
	other.Admin.Must(runLifecycle, nil)
	other.Admin.Fails(domain.Unavailable, RequestSignatures, requestInput(unsent, named(o.m...), externally))
	other.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": erased.ID})
	if calls := o.provider.Calls() - before; calls != 1 {
		t.Errorf("the provider was called %d times", calls)
	}

	o.Advance(time.Minute)
	o.Admin.Must(runLifecycle, nil)
	expectProgress(o.Node, d, "PENDING_SIGNING", 1, 0, 2)
	Equal(t, o.Admin.Document(erased, `status`), `{"status": "DELETED"}`)

	before = o.provider.Calls()
	o.provider.RateLimitNextCallFor(time.Minute)
	for range 2 {
		o.Admin.Fails(domain.Unavailable, RequestSignatures, requestInput(unsent, named(o.m...), externally))
	}
	if calls := o.provider.Calls() - before; calls != 1 {
		t.Errorf("sending called the provider %d times", calls)
	}
}
