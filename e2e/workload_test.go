package e2e_test

import (
	"bytes"
	"context"
	"crypto/rand"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	publishers = 3
	signers    = 3
)

// crowd uploads, publishes and signs without a pause. Like a careful client, it repeats a call that gave UNAVAILABLE or
// no answer. Any other error fails the test.
type crowd struct {
	t       *testing.T
	admin   *Client
	members []*Client
	// erases makes every second document one that is erased once it is signed.
	erases bool

	// nodes take turns, as behind a load balancer.
	nodes                         atomic.Pointer[[]*node]
	calls, unavailable, unreached atomic.Int64
	isStopping                    atomic.Bool
	running                       sync.WaitGroup

	mu   sync.Mutex
	done []round
}

// round is one document, and all that the server acknowledged about it.
type round struct {
	Document
	content    []byte
	signatures [signers]gjson.Result
	isErased   bool
}

func newCrowd(s site, nodes ...*node) *crowd {
	c := &crowd{t: s.t, admin: s.newOrganization(nodes[0])}
	for i := range signers {
		c.members = append(c.members, c.admin.NewUser(fmt.Sprint("Member ", i), "member"))
	}
	c.use(nodes...)
	return c
}

func (c *crowd) use(nodes ...*node) { c.nodes.Store(&nodes) }

// start returns once work is under way.
func (c *crowd) start() *crowd {
	c.t.Helper()
	for range publishers {
		c.running.Go(func() {
			for i := 0; !c.isStopping.Load() && c.publishAndSign(c.t.Context(), c.erases && i%2 == 1); i++ {
			}
		})
	}
	c.t.Cleanup(c.running.Wait)
	c.awaitProgress()
	return c
}

// stop lets each document be finished.
func (c *crowd) stop() {
	c.isStopping.Store(true)
	c.running.Wait()
}

func (c *crowd) rounds() []round {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.Clone(c.done)
}

func (c *crowd) await(what string, hasHappened func() bool) {
	c.t.Helper()
	Eventually(c.t, what, func() bool { return c.t.Failed() || hasHappened() })
	if c.t.Failed() {
		c.t.FailNow()
	}
}

func (c *crowd) awaitProgress() {
	c.t.Helper()
	goal := len(c.rounds()) + 2*publishers
	c.await("more documents are signed", func() bool { return len(c.rounds()) >= goal })
}

func (c *crowd) awaitUnavailable() {
	c.t.Helper()
	goal := c.unavailable.Load() + publishers
	c.await("callers get UNAVAILABLE", func() bool { return c.unavailable.Load() >= goal })
}

// insist repeats a call until it is answered. A repeat may give the code ifDone, which says that an earlier one worked.
func (c *crowd) insist(ctx context.Context, ifDone domain.ErrorCode, call func(*node) Response) (Response, bool) {
	deadline := time.Now().Add(patience)
	for attempt := 0; ctx.Err() == nil; attempt++ {
		nodes := *c.nodes.Load()
		response := call(nodes[int(c.calls.Add(1))%len(nodes)])
		switch code := response.Code(); {
		case response.Status == http.StatusOK && (code == "" || code == ifDone && attempt > 0):
			return response, true
		case response.Status != 0 && code != domain.Unavailable || time.Now().After(deadline):
			c.t.Errorf("attempt %d gave %d %s", attempt+1, response.Status, response.Body)
			return response, false
		case code == domain.Unavailable:
			c.unavailable.Add(1)
		default:
			c.unreached.Add(1)
		}
		time.Sleep(50 * time.Millisecond)
	}
	return Response{}, false
}

func (c *crowd) publishAndSign(ctx context.Context, erase bool) bool {
	var hasFailed atomic.Bool
	send := func(ifDone domain.ErrorCode, call func(*node) Response) gjson.Result {
		if hasFailed.Load() {
			return gjson.Result{}
		}
		response, ok := c.insist(ctx, ifDone, call)
		hasFailed.CompareAndSwap(false, !ok)
		return response.Get("data.@values.0")
	}
	mutate := func(user *Client, ifDone domain.ErrorCode, query string, variables Vars) gjson.Result {
		return send(ifDone, func(n *node) Response { return n.as(user).Do(query, variables) })
	}

	r := round{content: bytes.Repeat([]byte(rand.Text()+"\n"), 3000), isErased: erase}
	upload := mutate(c.admin, "", `mutation { createUpload(input: {fileName: "minutes.txt"}) { uploadId url } }`, nil)
	send("", func(n *node) Response { return Fetch(http.MethodPut, n.link(upload.Get("url").Str), r.content, nil) })
	d := mutate(c.admin, "", CreateDocument, Input(Vars{"title": "Minutes", "uploadId": upload.Get("uploadId").Str})).Get("document")
	r.Document = Document{ID: d.Get("id").Str, VersionID: d.Get("currentVersion.id").Str, Checksum: d.Get("currentVersion.file.checksum").Str}
	mutate(c.admin, domain.InvalidTransition, RequestSignatures,
		Input(Vars{"versionId": r.VersionID, "signers": []Vars{{"role": "member"}}, "consentText": Consent}))
	var signing sync.WaitGroup
	for i, member := range c.members {
		signing.Go(func() { r.signatures[i] = mutate(member, "", SignDocument, r.Signing()).Get("signature") })
	}
	signing.Wait()
	if erase {
		mutate(c.admin, "", `mutation($id: ID!) { deleteDocument(id: $id) { __typename } }`, Vars{"id": r.ID})
	}
	if hasFailed.Load() {
		return false
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.done = append(c.done, r)
	return true
}

// checkKept demands each acknowledged signature, in the log, and each file that was not erased.
func (c *crowd) checkKept(n *node, rounds []round) {
	c.t.Helper()
	admin := n.as(c.admin)
	for _, r := range rounds {
		stored := admin.Must(`query($id: ID!) { signatures(filter: {versionId: $id}) { nodes { id hash signedAt verification { isValid } } } }`, Vars{"id": r.VersionID})
		Equal(c.t, stored.Get("signatures.nodes.#.verification.isValid"), `[true, true, true]`)
		for _, signature := range r.signatures {
			Equal(c.t, stored.Get(fmt.Sprintf(`signatures.nodes.#(id==%q).{id,hash,signedAt}`, signature.Get("id").Str)), signature.Raw)
		}
		if r.isErased {
			continue
		}
		version := admin.Version(r.Document, `signingStatus file { download { url } }`)
		Equal(c.t, version.Get("signingStatus"), `"SIGNED"`)
		if download := Fetch(http.MethodGet, version.Get("file.download.url").Str, nil, nil); !bytes.Equal(download.Body, r.content) {
			c.t.Fatalf("the file of %s gave %d and other bytes: %.200q", r.ID, download.Status, download.Body)
		}
	}
}

// finish demands that work goes on, that nothing is lost, and that no repeat made anything twice.
func (c *crowd) finish(s site, n *node) {
	c.t.Helper()
	n.awaitReadiness(http.StatusOK, "ok")
	c.awaitProgress()
	c.stop()
	rounds := c.rounds()
	c.checkKept(n, rounds)
	want := fmt.Sprintf("%d signatures and %d files", signers*len(rounds), len(rounds))
	if report := s.run("audit"); !strings.Contains(report, " "+want) {
		c.t.Fatalf("the audit must find %s, and says: %s", want, report)
	}
	c.t.Logf("%s; calls repeated: %d after UNAVAILABLE, %d after no answer", want, c.unavailable.Load(), c.unreached.Load())
}
