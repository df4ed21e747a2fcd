package server_test

import (
	"bytes"
	"encoding/hex"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

const (
	createNamedUser = `mutation($name: String!) { createUser(input: {name: $name}) { user { id name } } }`
	newVersion      = `mutation($id: ID!) { createVersion(input: {documentId: $id}) { version { id number signingStatus } } }`
)

func count(n *Node, rows string, args ...any) int {
	n.T.Helper()
	var total int
	if err := n.Superuser().QueryRow(n.T.Context(), `select count(*) from `+rows, args...).Scan(&total); err != nil {
		n.T.Fatal(err)
	}
	return total
}

// loseResponses leaves what a node leaves that is killed right after its commit, once its lease has ended.
func loseResponses(n *Node) {
	n.T.Helper()
	const lose = `update idempotency_keys set response = null, holder = gen_random_uuid(), held_until = now()`
	if _, err := n.Superuser().Exec(n.T.Context(), lose); err != nil {
		n.T.Fatal(err)
	}
}

func expectSame(t *testing.T, when string, got, first Response) {
	t.Helper()
	if !bytes.Equal(got.Body, first.Body) {
		t.Errorf("%s the answer is\n%s\nand the first was\n%s", when, got.Body, first.Body)
	}
}

// A new mutation passes if the first transaction that it commits is the one that acts (see store.WithoutRecorder), and
// resolvers/idempotency_outcome.go can make its payload from that transaction's result.
func TestEveryMutationActsOnceAndGivesItsFirstResult(t *testing.T) {
	t.Parallel()
	n := Start(t, AtLocalhost, func(c *Config) {
		c.RateLimit = 0
		c.WebhookAllow = []string{"127.0.0.1"}
		c.SMTPURL = mailtest.Start(t).URL
	})
	database := n.Superuser()
	// What a mutation does shows in one of these.
	effects := func() (total int) {
		const sum = `select (select count(*) from events) + (select count(*) from event_queue)
			+ (select count(*) from files) + (select count(*) from deliveries)`
		if err := database.QueryRow(t.Context(), sum).Scan(&total); err != nil {
			t.Fatal(err)
		}
		return total
	}

	for _, field := range schema.Mutation.Fields {
		t.Run(field.Name, func(t *testing.T) {
			call := newFieldCall(schema.Mutation, field)
			call.selection = strings.ReplaceAll(call.selection, " lastUsedAt", "")
			if field.Name == "sendTemplate" {
				call.selection = `{ count batch { id total } }` // A preview is content, which no outcome holds.
			}
			org := newSampleOrg(n.NewOrganization("Retries").In(t))
			org = org.preparedFor(n, call)
			query, variables := call.withVariables(org.validArguments(call))
			keyed := org.WithKey("key")

			first := keyed.Do(query, variables)
			if first.Code() != "" && !needsMailedCode(field.Name) {
				t.Fatalf("the first call gives %s", first.Body)
			}
			before := effects()
			expectSame(t, "repeated,", keyed.Do(query, variables), first)
			if _, err := database.Exec(t.Context(), `update idempotency_keys set response = null`); err != nil {
				t.Fatal(err)
			}
			again := keyed.Do(query, variables)
			// A challenge changes nothing, and names its user, so a new one is made.
			if field.Type.Name() != "PasskeyChallenge" || again.Code() != first.Code() {
				expectSame(t, "without the first response,", again, first)
			}
			if after := effects(); after != before {
				t.Errorf("the repeats have added %d rows", after-before)
			}
		})
	}
}

func TestARetriedVersionLeavesTheSignedOneAlone(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	keyed := n.Admin.WithKey("second version")
	first := keyed.Do(newVersion, Vars{"id": d.ID})
	d.VersionID = first.Get("data.createVersion.version.id").Str
	n.Admin.Ask(d, []Vars{{"userId": n.Admin.ID}})
	n.Admin.Sign(d)

	expectSame(t, "after signing,", keyed.Do(strings.ReplaceAll(newVersion, " ", "\n "), Vars{"id": d.ID}), first)
	loseResponses(n)
	Equal(t, keyed.Must(newVersion, Vars{"id": d.ID}).Get("createVersion.version.[number,signingStatus]"), `[2, "SIGNED"]`)
	Equal(t, n.Admin.Document(d, "currentVersion { number signingStatus }").Get("currentVersion.@values"), `[2, "SIGNED"]`)
}

func TestAKeyBelongsToOneUserOneRequestAndOneDay(t *testing.T) {
	t.Parallel()
	n := Start(t)
	keyed := n.Admin.WithKey("1")
	ana := Vars{"name": "Ana"}
	first := keyed.Do(createNamedUser, ana)

	Equal(t, keyed.Fails(domain.Conflict, createNamedUser, Vars{"name": "Ben"}).Get("extensions.field"), `"idempotencyKey"`)
	keyed.Must(`{ viewer { id } }`, nil)
	expectSame(t, "by another token,", n.Admin.NewToken(n.Admin.ID).WithKey("1").Do(createNamedUser, ana), first)
	n.Admin.NewToken(n.Admin.ID, Vars{"tier": "READ"}).WithKey("1").Fails(domain.Forbidden, createNamedUser, ana)
	n.Anonymous().WithKey("1").Fails(domain.Unauthenticated, createNamedUser, ana)
	for _, key := range []string{"", strings.Repeat("k", 256)} {
		n.Admin.WithKey(key).Fails(domain.InvalidInput, createNamedUser, ana)
	}
	if got := count(n, `users where name = 'Ana'`); got != 1 {
		t.Errorf("%d users were made", got)
	}

	n.Admin.NewUser("Eva", "admin").WithKey("1").Must(createNamedUser, ana)
	n.Advance(23 * time.Hour)
	expectSame(t, "within the day,", keyed.Do(createNamedUser, ana), first)
	n.Advance(time.Hour)
	keyed.Must(createNamedUser, ana)
	if got := count(n, `users where name = 'Ana'`); got != 3 {
		t.Errorf("%d users were made, want one for each user and day", got)
	}

	if err := n.App.Idempotency.Sweep(t.Context()); err != nil {
		t.Fatal(err)
	}
	if got := count(n, `idempotency_keys`); got != 1 {
		t.Errorf("the sweep left %d keys", got)
	}
}

func TestCallsInParallelOnTwoNodesAndASocketActOnce(t *testing.T) {
	t.Parallel()
	n := Start(t)
	clients := []*Client{n.Admin.WithKey("k"), n.Admin.WithKey("k").On(n.StartAnother())}
	ids := make([]string, 12)
	var calls sync.WaitGroup
	for i := range ids {
		calls.Go(func() {
			ids[i] = clients[i%2].Do(createNamedUser, Vars{"name": "Ana"}).Get("data.createUser.user.id").Str
		})
	}
	payload := Vars{"query": createNamedUser, "variables": Vars{"name": "Ana"}, "extensions": Vars{"idempotencyKey": "k"}}
	bySocket := n.Admin.Connect().Start(payload).Message().Get("payload.data.createUser.user.id").Str
	calls.Wait()

	if got := slices.Compact(append(ids, bySocket)); len(got) != 1 || count(n, `users where name = 'Ana'`) != 1 {
		t.Errorf("the calls gave %v", got)
	}
}

// A node that stalls past its lease must not commit beside the one that took over.
func TestACallThatHasLostItsKeyChangesNothing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	lock, err := n.Superuser().Begin(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := lock.Exec(t.Context(), `select from documents for update`); err != nil {
		t.Fatal(err)
	}

	stalled := make(chan Response)
	go func() { stalled <- n.Admin.WithKey("k").Do(newVersion, Vars{"id": d.ID}) }()
	Eventually(t, "the key is claimed", func() bool {
		claimed, err := lock.Exec(t.Context(), `select from idempotency_keys`)
		return err == nil && claimed.RowsAffected() == 1
	})
	loseResponses(n)
	if err := lock.Rollback(t.Context()); err != nil {
		t.Fatal(err)
	}

	second := n.Admin.WithKey("k").Do(newVersion, Vars{"id": d.ID})
	expectSame(t, "after the takeover,", <-stalled, second)
	Equal(t, n.Admin.Document(d, "currentVersion { number }").Get("currentVersion.number"), `2`)
}

func TestARetryGoesOnAfterAFailureThatPasses(t *testing.T) {
	t.Parallel()
	var blobs FailingDeleteStore
	n := Start(t, blobs.Install)
	owner := n.Admin.NewUser("Ana", "member")
	n.Admin.SetLevel(owner, "publishing", "EDIT")
	n.Admin.SetLevel(owner, "documents", "EDIT")
	d := owner.Publish("Minutes")
	const both = `mutation($id: ID!) {
		createUpload(input: {fileName: "a.pdf"}) { uploadId }
		deleteDocument(id: $id) { deletedId } }`

	blobs.IsDown.Store(true)
	first := owner.WithKey("k").Do(both, Vars{"id": d.ID})
	Equal(t, first.Get("errors.#.extensions.code"), `["UNAVAILABLE"]`)
	owner.WithKey("k").Fails(domain.Unavailable, both, Vars{"id": d.ID})
	blobs.IsDown.Store(false)
	for range 2 {
		again := owner.WithKey("k").Must(both, Vars{"id": d.ID})
		Equal(t, again.Get("createUpload"), first.Get("data.createUpload").Raw)
	}
	Equal(t, n.Admin.Document(d, "status").Get("status"), `"DELETED"`)
}

func TestARetriedErasureOfAUserFinishesTheirDocuments(t *testing.T) {
	t.Parallel()
	var blobs FailingDeleteStore
	n := Start(t, blobs.Install)
	ana := n.Admin.NewUser("Ana", "member")
	d := ana.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	const erase = `mutation($id: ID!) { eraseUser(id: $id) { user { name } } }`

	blobs.IsDown.Store(true)
	for range 2 {
		n.Admin.WithKey("k").Fails(domain.Unavailable, erase, Vars{"id": ana.ID})
	}
	blobs.IsDown.Store(false)
	Equal(t, n.Admin.WithKey("k").Must(erase, Vars{"id": ana.ID}).Get("eraseUser.user.name"), `"Erased"`)
	Equal(t, n.Admin.Document(d, "status").Get("status"), `"DELETED"`)
}

func TestWhatIsKeptHoldsNoSecretAndNothingErased(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const createToken = `mutation($id: ID!) { createAccessToken(input: {userId: $id}) { secret } }`
	const retitle = `mutation($id: ID!) { updateDocument(input: {id: $id, title: "Ana's diagnosis"}) { document { title } } }`
	d := n.Admin.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	token := n.Admin.WithKey("token").Do(createToken, Vars{"id": n.Admin.ID})
	n.Admin.WithKey("title").Must(retitle, Vars{"id": d.ID})
	for _, text := range []string{token.Get("data.createAccessToken.secret").Str, "diagnosis", "title"} {
		const holds = `idempotency_keys k where strpos(k::text, $1) > 0 or strpos(k::text, $2) > 0`
		if count(n, holds, text, hex.EncodeToString([]byte(text))) > 0 {
			t.Errorf("%q is kept in the clear", text)
		}
	}

	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	if got := count(n, `idempotency_keys where response is not null`); got != 0 {
		t.Errorf("%d responses have outlived the erasing", got)
	}
	Equal(t, n.Admin.WithKey("title").Must(retitle, Vars{"id": d.ID}).Get("updateDocument.document.title"), `"Erased"`)
	expectSame(t, "after an erasing,", n.Admin.WithKey("token").Do(createToken, Vars{"id": n.Admin.ID}), token)
}

func TestACallerWithoutATokenGetsTheSameTokenWhileItWorks(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"userId": ana.ID}})
	link := n.Admin.NewLink(d, ana.ID)
	const open = `mutation($code: String!) { openSigningLink(code: $code) { secret accessToken { id } } }`
	keyed := n.Anonymous().WithKey("k")

	first := keyed.Do(open, Vars{"code": link.Code})
	expectSame(t, "repeated,", keyed.Do(open, Vars{"code": link.Code}), first)
	keyed.Fails(domain.Unauthenticated, open, Vars{"code": "wrong"})
	if got := count(n, `idempotency_keys`); got != 1 {
		t.Errorf("%d keys are kept, want none for a refusal", got)
	}
	n.Admin.Must(`mutation($id: ID!) { revokeSigningLink(id: $id) { deletedId } }`, Vars{"id": link.ID})
	keyed.Fails(domain.Unauthenticated, open, Vars{"code": link.Code})

	wrongType := Fetch(http.MethodPost, n.URL+"/graphql", []byte(`{"query": "{ __typename }", "extensions": {"idempotencyKey": 1}}`),
		http.Header{"Content-Type": {"application/json"}})
	Equal(t, wrongType.Get("errors.0.extensions.code"), `"INVALID_INPUT"`)
}
