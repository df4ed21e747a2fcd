package delivery_test

import (
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	updateWebhook = `mutation($id: ID!, $url: String, $types: [String!], $isEnabled: Boolean) {
		updateWebhook(id: $id, url: $url, eventTypes: $types, isEnabled: $isEnabled) { webhook { eventTypes isEnabled } } }`
	rotateSecret = `mutation($id: ID!) { rotateWebhookSecret(id: $id) { secret } }`
	testWebhook  = `mutation($id: ID!) { testWebhook(id: $id) { delivery { id eventType } } }`
)

func TestAChangeToAWebhookHoldsForLaterEvents(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	r := f.startReceiver(http.StatusOK, "unit.created")
	f.Admin.NewUnit("Before")
	f.newUser("Before", "member")
	Equal(t,
		f.Admin.Must(updateWebhook, Vars{"id": r.id, "types": []string{"user.created"}}).Get("updateWebhook.webhook"),
		`{"eventTypes": ["user.created"], "isEnabled": true}`)
	f.Admin.NewUnit("After")
	f.newUser("After", "member")
	f.dispatch()
	Equal(t, r.calls().Get("#.type"), `["unit.created", "user.created"]`)

	Equal(t, f.Admin.Must(updateWebhook, Vars{"id": r.id, "isEnabled": false}).Get("updateWebhook.webhook"),
		`{"eventTypes": ["user.created"], "isEnabled": false}`)
	f.newUser("Unheard", "member")
	f.Admin.Must(updateWebhook, Vars{"id": r.id, "isEnabled": true, "types": []string{}})
	f.dispatch()
	Equal(t, r.calls().Get("#.type"), `["unit.created", "user.created", "webhook.updated"]`)
	Equal(t, r.calls().Get("2.data.changed"), `["eventTypes", "isEnabled"]`)

	f.Admin.Fails(domain.InvalidInput, updateWebhook, Vars{"id": r.id, "url": "ftp://127.0.0.1/"})
	f.Admin.Fails(domain.InvalidInput, updateWebhook, Vars{"id": r.id, "types": []string{"no dots"}})
}

func TestWaitingCallsFollowANewURLWhoseSetterCountsAsAMaker(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	r := f.startReceiver(http.StatusServiceUnavailable, "unit.created")
	f.Admin.NewUnit("First")
	f.dispatch()

	moved := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	t.Cleanup(moved.Close)
	other := f.newUser("Other", "admin")
	other.Must(updateWebhook, Vars{"id": r.id, "url": moved.URL})
	f.Advance(time.Minute)
	f.dispatch()
	Equal(t, f.Admin.Must(`{ deliveries { nodes { recipient state } } }`, nil).Get("deliveries.nodes"),
		`[{"recipient": "`+moved.URL+`", "state": "DELIVERED"}]`)

	f.Admin.Must(`mutation($id: ID!) { updateUser(input: {id: $id, endIssuedCredentials: true}) { user { id } } }`,
		Vars{"id": other.ID})
	f.expectEnabled(`[false]`)
	for _, mutation := range []string{updateWebhook, rotateSecret, testWebhook} {
		f.Admin.Fails(domain.Conflict, mutation, Vars{"id": r.id})
	}
}

func TestEachEarlierSecretSignsForADay(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	r := f.startReceiver(http.StatusOK, "unit.created")
	first := r.verifier
	var last string
	for range 10 {
		last = f.Admin.Must(rotateSecret, Vars{"id": r.id}).Get("rotateWebhookSecret.secret").String()
	}
	f.Admin.Fails(domain.LimitExceeded, rotateSecret, Vars{"id": r.id})

	f.Advance(23 * time.Hour)
	f.Admin.NewUnit("Under the first secret")
	f.dispatch()

	verifier, err := standardwebhooks.NewWebhook(last)
	if err != nil {
		t.Fatal(err)
	}
	r.mu.Lock()
	r.verifier = verifier
	r.mu.Unlock()
	f.Advance(2 * time.Hour)
	f.Admin.NewUnit("Under the last")
	f.dispatch()

	r.mu.Lock()
	defer r.mu.Unlock()
	if len(r.bodies) != 2 || first.Verify([]byte(r.bodies[1]), r.lastHeader) == nil {
		t.Errorf("got %d calls, or the first secret still signs after a day", len(r.bodies))
	}
	f.Admin.Must(rotateSecret, Vars{"id": r.id})
}

func TestATestGoesOnceToOneWebhookEvenIfItIsDisabled(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	r := f.startReceiver(http.StatusServiceUnavailable, "unit.created")
	f.Admin.Must(updateWebhook, Vars{"id": r.id, "isEnabled": false})
	all := f.startReceiver(http.StatusOK)

	delivery := f.Admin.Must(testWebhook, Vars{"id": r.id}).Get("testWebhook.delivery")
	f.dispatch()
	Equal(t, r.calls().Get("#.[type,data.deliveryId]"), `[["webhook.tested", `+delivery.Get("id").Raw+`]]`)
	Equal(t, all.calls().Get("#.type"), `["webhook.created"]`)
	Equal(t, f.Admin.Must(`{ deliveries(state: FAILED) { nodes { id eventType } } }`, nil).Get("deliveries.nodes"),
		"["+delivery.Raw+"]")
	f.expectEnabled(`[false, true]`)
}
