package delivery_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

const (
	createWebhook = `mutation($url: String!, $types: [String!]! = []) { createWebhook(url: $url, eventTypes: $types) { secret webhook { id } } }`
	deleteWebhook = `mutation($id: ID!) { deleteWebhook(id: $id) { deletedId } }`
)

// receiver checks each call with the standard's own library.
type receiver struct {
	id     string
	status atomic.Int64

	mu         sync.Mutex
	verifier   *standardwebhooks.Webhook
	ids        []string
	bodies     []string
	lastHeader http.Header
}

func (f *fixture) startReceiver(status int64, types ...string) *receiver {
	f.T.Helper()
	r := &receiver{}
	r.status.Store(status)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, call *http.Request) {
		body, _ := io.ReadAll(call.Body)
		r.mu.Lock()
		defer r.mu.Unlock()
		if err := r.verifier.Verify(body, call.Header); err != nil {
			f.T.Errorf("a call does not verify: %v", err)
		}
		r.ids = append(r.ids, call.Header.Get("Webhook-Id"))
		r.bodies = append(r.bodies, string(body))
		r.lastHeader = call.Header
		if r.status.Load() == http.StatusTooManyRequests {
			w.Header().Set("Retry-After", "3600")
		}
		w.WriteHeader(int(r.status.Load()))
	}))
	f.T.Cleanup(server.Close)
	r.mu.Lock()
	defer r.mu.Unlock()
	input := Vars{"url": server.URL + "/hook", "types": append([]string{}, types...)}
	created := f.Admin.Must(createWebhook, input).Get("createWebhook")
	verifier, err := standardwebhooks.NewWebhook(created.Get("secret").String())
	if err != nil {
		f.T.Fatal(err)
	}
	r.verifier = verifier
	r.id = created.Get("webhook.id").String()
	return r
}

func (r *receiver) calls() gjson.Result {
	r.mu.Lock()
	defer r.mu.Unlock()
	return gjson.Parse("[" + strings.Join(r.bodies, ",") + "]")
}

func (r *receiver) distinctIDs() []string {
	r.mu.Lock()
	defer r.mu.Unlock()
	return collect.Distinct(r.ids)
}

func (f *fixture) expectEnabled(want string) {
	f.T.Helper()
	Equal(f.T, f.Admin.Must(`{ webhooks { isEnabled } }`, nil).Get("webhooks.#.isEnabled"), want)
}

func TestAWebhookGetsEachLaterEventOnceAndWithoutContent(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	signatures := f.startReceiver(http.StatusNoContent, "signature.captured")
	cursor := f.Admin.Must(`{ eventCursor }`, nil).Get("eventCursor").String()
	all := f.startReceiver(http.StatusOK)
	ana := f.newUser("Zanzibar", "member")
	d := f.Admin.Publish("Zanzibar", Vars{
		"description": "Zanzibar",
		"tags":        []string{"Zanzibar"},
		"metadata":    Vars{"place": "Zanzibar"},
	})
	f.Admin.Ask(d, asSigners(ana))
	signature := ana.Sign(d, Vars{"type": "TYPE", "data": "Zanzibar"})
	ana.Sign(d)
	f.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Zanzibar") { version { id } } }`,
		Vars{"id": d.VersionID})
	f.NewOrganization("Next door").Publish("Theirs")
	f.dispatch()
	f.dispatch()

	log := f.Admin.Must(`query($after: String) { events(after: $after, first: 100) { nodes { type occurredAt id cursor } } }`,
		Vars{"after": cursor})
	Equal(t, all.calls().Get("#.[type,timestamp,data.eventId,data.cursor]"),
		log.Get("events.nodes.#.[type,occurredAt,id,cursor]").Raw)
	if text := all.calls().Raw; strings.Contains(strings.ToLower(text), "zanzibar") {
		t.Errorf("a call holds content: %s", text)
	}
	Equal(t, signatures.calls().Get("#.data.[organizationId,documentId,versionId,actorId,signatureId]"),
		`[["`+strings.Join([]string{ana.OrganizationID, d.ID, d.VersionID, ana.ID, signature}, `", "`)+`"]]`)
}

func TestAFailingReceiverIsTriedForDaysAndThenDisabled(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	r := f.startReceiver(http.StatusServiceUnavailable, "unit.created")
	f.Admin.NewUnit("First")
	for range 5 {
		f.dispatch()
		f.Advance(7 * time.Minute)
	}
	f.dispatch()
	Equal(t, f.deliveries("state attempts lastError"),
		`[{"state": "PENDING", "attempts": 5, "lastError": "the receiver answered 503 Service Unavailable"}]`)
	for range 7 {
		f.expectEnabled(`[true]`)
		f.Advance(30 * time.Hour)
		f.dispatch()
	}
	f.expectEnabled(`[false]`)
	Equal(t, f.deliveries("state attempts"), `[{"state": "FAILED", "attempts": 12}]`)
	Equal(t, f.deliveries("id").Get("#.id"), `["`+strings.Join(r.distinctIDs(), `", "`)+`"]`)
	Equal(t, f.Admin.Must(`{ events(filter: {types: ["webhook.disabled"]}) { nodes { data } } }`, nil).Get("events.nodes.#.data.webhookId"),
		`["`+r.id+`"]`)

	f.Admin.NewUnit("While disabled")
	f.dispatch()
	Equal(t, f.deliveries("state attempts").Get("0"), `{"state": "FAILED", "attempts": 0}`)
	r.status.Store(http.StatusOK)
	f.retryNewest()
	f.expectEnabled(`[true]`)
	f.Admin.NewUnit("Afterwards")
	f.dispatch()
	Equal(t, f.deliveries("state").Get("#.state"), `["DELIVERED", "DELIVERED", "FAILED"]`)

	f.Advance(91 * day)
	f.Admin.NewUnit("Much later")
	f.dispatch()
	if err := f.App.Delivery.Sweep(t.Context()); err != nil {
		t.Fatal(err)
	}
	Equal(t, f.deliveries("state").Get("#"), `1`)
}

func TestTheAnswerDecidesHowOftenACallIsTried(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	var receivers []*receiver
	statuses := []int64{http.StatusBadRequest, http.StatusFound, http.StatusGone, http.StatusTooManyRequests}
	for _, status := range statuses {
		receivers = append(receivers, f.startReceiver(status, "unit.created"))
	}
	f.Admin.NewUnit("First")
	for range 5 {
		f.dispatch()
		f.Advance(5 * time.Minute)
	}
	Equal(t, f.deliveries("state attempts").Get("@reverse.#.[state,attempts]"),
		`[["FAILED", 3], ["FAILED", 3], ["FAILED", 1], ["PENDING", 1]]`)
	f.expectEnabled(`[true, true, false, true]`)

	// Two failures that are days apart are not a lasting one.
	f.Admin.Must(deleteWebhook, Vars{"id": receivers[3].id})
	receivers[0].status.Store(http.StatusBadGateway)
	f.Advance(10 * day)
	f.Admin.NewUnit("Second")
	f.dispatch()
	Equal(t, f.Admin.Must(`{ webhooks { isEnabled } }`, nil).Get("webhooks.0.isEnabled"), `true`)
	Equal(t, receivers[3].calls().Get("#"), `1`)
}

func TestLoopbackIsRefusedUnlessTheOperatorAllowsIt(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail, func(c *Config) { c.WebhookAllow = nil })
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		t.Error("the receiver was called")
	}))
	defer server.Close()
	Equal(t, f.Admin.Fails(domain.InvalidInput, createWebhook, Vars{"url": server.URL}).Get("extensions.field"), `"url"`)
	f.Admin.Must(createWebhook, Vars{"url": strings.Replace(server.URL, "127.0.0.1", "localhost", 1)})
	f.dispatch()
	Equal(t, f.deliveries("state lastError"),
		`[{"state": "FAILED", "lastError": "the address is not public, and the server's operator has not allowed it"}]`)
}

func TestOnlyAdministratorsSeeAndChangeWebhooksAndDeliveries(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	r := f.startReceiver(http.StatusOK, "unit.created")
	for _, name := range []string{"A", "B", "C"} {
		f.Admin.NewUnit(name)
	}
	f.dispatch()
	ids := f.deliveries("id").Get("#.id")
	webhook := Vars{"id": r.id}
	delivery := Vars{"id": ids.Get("0").String()}
	cora := f.newUser("Cora", "coordinator")
	auditor := f.newUser("Auditor", "member")
	stranger := f.NewOrganization("Next door")
	f.Admin.SetLevel(auditor, "admin", "VIEW")
	for _, user := range []*Client{cora, auditor} {
		user.Fails(domain.Forbidden, createWebhook, Vars{"url": f.URL})
		user.Fails(domain.Forbidden, deleteWebhook, webhook)
		user.Fails(domain.Forbidden, retryDelivery, delivery)
	}
	cora.Fails(domain.Forbidden, `{ webhooks { id } }`, nil)
	cora.Fails(domain.Forbidden, `{ deliveries { nodes { id } } }`, nil)
	stranger.Fails(domain.NotFound, deleteWebhook, webhook)
	stranger.Fails(domain.NotFound, retryDelivery, delivery)
	for user, want := range map[*Client]string{
		cora:     `[null, null]`,
		stranger: `[null, null]`,
		auditor:  `[{"__typename": "Webhook"}, {"__typename": "Delivery"}]`,
	} {
		Equal(t, user.Must(`query($w: ID!, $d: ID!) { w: node(id: $w) { __typename } d: node(id: $d) { __typename } }`,
			Vars{"w": r.id, "d": delivery["id"]}).Get("[w,d]"), want)
	}

	const page = `query($state: DeliveryState, $after: String) { deliveries(state: $state, first: 2, after: $after) { nodes { id } pageInfo { endCursor } } }`
	first := auditor.Must(page, Vars{"state": "DELIVERED"}).Get("deliveries")
	Equal(t, first.Get("nodes.#.id"), ids.Get("[0,1]").Raw)
	second := auditor.Must(page, Vars{"after": first.Get("pageInfo.endCursor").String()}).Get("deliveries")
	Equal(t, second.Get("nodes.#.id"), ids.Get("[2]").Raw)
	Equal(t, auditor.Must(page, Vars{"state": "FAILED"}).Get("deliveries.nodes"), `[]`)

	f.Admin.Fails(domain.InvalidInput, createWebhook, Vars{"url": f.URL, "types": []string{"everything"}})
	f.Admin.Must(deleteWebhook, webhook)
	f.Admin.Fails(domain.Conflict, retryDelivery, delivery)
}
