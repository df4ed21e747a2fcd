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

// workload uploads, publishes and signs without a pause. Like a careful client, it repeats a call that gave UNAVAILABLE
// or no answer. Any other error fails the test.
type workload struct {
	t       *testing.T
	admin   *Client
	members []*Client
	// erases makes every second document one that is erased once it is signed.
	erases bool

	// nodes are called round-robin, as behind a load balancer.
	nodes       atomic.Pointer[[]*node]
	calls       atomic.Int64
	unavailable atomic.Int64
	unanswered  atomic.Int64
	isStopping  atomic.Bool
	running     sync.WaitGroup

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

func newWorkload(s installation, nodes ...*node) *workload {
	w := &workload{t: s.t, admin: s.newOrganization(nodes[0])}
	for i := range signers {
		w.members = append(w.members, w.admin.NewUser(fmt.Sprint("Member ", i), "member"))
	}
	w.use(nodes...)
	return w
}

func (w *workload) use(nodes ...*node) { w.nodes.Store(&nodes) }

// start returns once work is under way.
func (w *workload) start() *workload {
	w.t.Helper()
	for range publishers {
		w.running.Go(func() {
			for i := 0; !w.isStopping.Load(); i++ {
				erase := w.erases && i%2 == 1
				if ok := w.publishAndSign(w.t.Context(), erase); !ok {
					return
				}
			}
		})
	}
	w.t.Cleanup(w.running.Wait)
	w.awaitProgress()
	return w
}

// stop lets each document be finished.
func (w *workload) stop() {
	w.isStopping.Store(true)
	w.running.Wait()
}

func (w *workload) rounds() []round {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clone(w.done)
}

func (w *workload) await(what string, hasHappened func() bool) {
	w.t.Helper()
	Eventually(w.t, what, func() bool { return w.t.Failed() || hasHappened() })
	if w.t.Failed() {
		w.t.FailNow()
	}
}

func (w *workload) awaitProgress() {
	w.t.Helper()
	goal := len(w.rounds()) + 2*publishers
	w.await("more documents are signed", func() bool { return len(w.rounds()) >= goal })
}

func (w *workload) awaitUnavailable() {
	w.t.Helper()
	goal := w.unavailable.Load() + publishers
	w.await("callers get UNAVAILABLE", func() bool { return w.unavailable.Load() >= goal })
}

// retry repeats a call until it is answered. A repeat may give the code ifDone, which says that an earlier one worked.
func (w *workload) retry(ctx context.Context, ifDone domain.ErrorCode, call func(*node) Response) (Response, bool) {
	deadline := time.Now().Add(waitTimeout)
	for attempt := 0; ctx.Err() == nil; attempt++ {
		nodes := *w.nodes.Load()
		next := int(w.calls.Add(1)) % len(nodes)
		response := call(nodes[next])

		code := response.Code()
		wasDoneBefore := attempt > 0 && code == ifDone
		isRetryable := response.Status == 0 || code == domain.Unavailable
		switch {
		case response.Status == http.StatusOK && (code == "" || wasDoneBefore):
			return response, true
		case !isRetryable || time.Now().After(deadline):
			w.t.Errorf("attempt %d gave %d %s", attempt+1, response.Status, response.Body)
			return response, false
		case code == domain.Unavailable:
			w.unavailable.Add(1)
		default:
			w.unanswered.Add(1)
		}
		time.Sleep(50 * time.Millisecond)
	}
	return Response{}, false
}

func (w *workload) publishAndSign(ctx context.Context, erase bool) bool {
	var hasFailed atomic.Bool
	send := func(ifDone domain.ErrorCode, call func(*node) Response) gjson.Result {
		if hasFailed.Load() {
			return gjson.Result{}
		}
		response, ok := w.retry(ctx, ifDone, call)
		if !ok {
			hasFailed.Store(true)
		}
		return response.Get("data.@values.0")
	}
	mutate := func(user *Client, ifDone domain.ErrorCode, query string, variables Vars) gjson.Result {
		return send(ifDone, func(n *node) Response { return n.as(user).Do(query, variables) })
	}

	r := round{content: bytes.Repeat([]byte(rand.Text()+"\n"), 3000), isErased: erase}
	upload := mutate(w.admin, "", `mutation { createUpload(input: {fileName: "minutes.txt"}) { uploadId url } }`, nil)
	send("", func(n *node) Response { return Fetch(http.MethodPut, n.link(upload.Get("url").Str), r.content, nil) })
	input := Input(Vars{"title": "Minutes", "uploadId": upload.Get("uploadId").Str})
	d := mutate(w.admin, "", CreateDocument, input).Get("document")
	r.Document = Document{
		ID:        d.Get("id").Str,
		VersionID: d.Get("currentVersion.id").Str,
		Checksum:  d.Get("currentVersion.file.checksum").Str,
	}
	mutate(w.admin, domain.InvalidTransition, RequestSignatures,
		Input(Vars{"versionId": r.VersionID, "signers": []Vars{{"role": "member"}}, "consentText": Consent}))

	var signing sync.WaitGroup
	for i, member := range w.members {
		signing.Go(func() { r.signatures[i] = mutate(member, "", SignDocument, r.Signing()).Get("signature") })
	}
	signing.Wait()
	if erase {
		mutate(w.admin, "", `mutation($id: ID!) { deleteDocument(id: $id) { __typename } }`, Vars{"id": r.ID})
	}
	if hasFailed.Load() {
		return false
	}

	w.mu.Lock()
	defer w.mu.Unlock()
	w.done = append(w.done, r)
	return true
}

// checkNothingLost requires each acknowledged signature, in the log, and each file that was not erased.
func (w *workload) checkNothingLost(n *node, rounds []round) {
	w.t.Helper()
	admin := n.as(w.admin)
	for _, r := range rounds {
		stored := admin.Must(`query($id: ID!) {
			signatures(filter: {versionId: $id}) { nodes { id hash signedAt verification { isValid } } } }`,
			Vars{"id": r.VersionID})
		Equal(w.t, stored.Get("signatures.nodes.#.verification.isValid"), `[true, true, true]`)
		for _, signature := range r.signatures {
			path := fmt.Sprintf(`signatures.nodes.#(id==%q).{id,hash,signedAt}`, signature.Get("id").Str)
			Equal(w.t, stored.Get(path), signature.Raw)
		}
		if r.isErased {
			continue
		}
		version := admin.Version(r.Document, `signingStatus file { download { url } }`)
		Equal(w.t, version.Get("signingStatus"), `"SIGNED"`)
		download := Fetch(http.MethodGet, version.Get("file.download.url").Str, nil, nil)
		if !bytes.Equal(download.Body, r.content) {
			w.t.Fatalf("the file of %s gave %d and other bytes: %.200q", r.ID, download.Status, download.Body)
		}
	}
}

// finish checks that work goes on, that nothing is lost, and that no repeat made anything twice.
func (w *workload) finish(s installation, n *node) {
	w.t.Helper()
	n.awaitReadiness(http.StatusOK, "ok")
	w.awaitProgress()
	w.stop()
	rounds := w.rounds()
	w.checkNothingLost(n, rounds)

	want := fmt.Sprintf("%d signatures and %d files", signers*len(rounds), len(rounds))
	if report := s.run("audit"); !strings.Contains(report, " "+want) {
		w.t.Fatalf("the audit must find %s, and says: %s", want, report)
	}
	w.t.Logf("%s; calls repeated: %d after UNAVAILABLE, %d after no answer",
		want, w.unavailable.Load(), w.unanswered.Load())
}
