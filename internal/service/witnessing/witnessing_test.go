package witnessing_test

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/proof/cosigntest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/integration/witness"
	"github.com/countersign-io/countersign/internal/integration/witness/witnesstest"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// fixture is a node whose log is registered with real witnesses. Without background work, it asks them only in ask.
type fixture struct {
	*Node
	smtp         *mailtest.Server
	organization domain.ID
	key          string
}

func newFixture(t *testing.T, witnesses []*witnesstest.Server, changes ...func(*Config)) *fixture {
	t.Helper()
	f := &fixture{smtp: mailtest.Start(t)}
	f.Node = Start(t, append([]func(*Config){func(c *Config) {
		c.SMTPURL = f.smtp.URL
		for _, w := range witnesses {
			c.Witnesses = append(c.Witnesses, w.Setting())
		}
	}}, changes...)...)
	f.App.Witnessing.MaxWait = 0
	f.organization = must(domain.ParseID(f.Admin.OrganizationID))
	f.key = f.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").Str
	for _, w := range witnesses {
		w.Register(f.key)
	}
	return f
}

func startOne(t *testing.T, changes ...func(*Config)) (*fixture, *witnesstest.Server) {
	t.Helper()
	w := witnesstest.Start(t, "witness.example")
	return newFixture(t, []*witnesstest.Server{w}, changes...), w
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (f *fixture) size() int64 { return must(f.App.Log.Flush(f.T.Context(), f.organization)).Size }

func (f *fixture) ask() {
	f.T.Helper()
	f.size()
	if err := f.App.Witnessing.AskAll(f.T.Context()); err != nil {
		f.T.Fatal(err)
	}
}

// sign gives a document that its one signer has signed.
func (f *fixture) sign() Document {
	f.T.Helper()
	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, []Vars{{"userId": f.Admin.ID}})
	f.Admin.Sign(d)
	return d
}

func download(link gjson.Result) []byte {
	return Fetch(http.MethodGet, link.Get("url").Str, nil, nil).Body
}

// receipt is one that verifies.
func (f *fixture) receipt(d Document) proof.Receipt {
	link := f.Admin.Version(d, `viewerSignature { receipt { url } }`).Get("viewerSignature.receipt")
	receipt := must(proof.ParseReceipt(download(link)))
	must(receipt.Verify(f.key))
	return receipt
}

func isCosigned(w *witnesstest.Server, checkpoints []string) bool {
	_, err := must(proof.ParseWitness(w.Key)).FirstSaw(checkpoints)
	return err == nil
}

func (f *fixture) problem() gjson.Result {
	return f.Admin.Must(`{ witnesses { problem { kind reason } } }`, nil).Get("witnesses.0.problem")
}

func (f *fixture) wantProblem(kind, reason string) {
	f.T.Helper()
	if got := f.problem(); got.Get("kind").Str != kind || !strings.Contains(got.Get("reason").Str, reason) {
		f.T.Errorf("got the problem %s, want %s: %s", got.Raw, kind, reason)
	}
}

func (f *fixture) wantEvents(want string) {
	f.T.Helper()
	f.size()
	const query = `{ events(filter: {types: ["witness.refused", "witness.resumed"]}) { nodes { type data } } }`
	var got []string
	for _, e := range f.Admin.Must(query, nil).Get("events.nodes").Array() {
		got = append(got, e.Get("type").Str+e.Get("data.cause").Str)
	}
	if strings.Join(got, " ") != want {
		f.T.Errorf("got the events %q, want %q", got, want)
	}
}

// alarms are the texts of all mail about witnesses so far.
func (f *fixture) alarms() []string {
	f.size()
	f.SendDue()
	var texts []string
	for _, m := range f.smtp.Messages() {
		if m.Subject == "A witness refuses the log of Test community" && m.To == "admin@example.com" {
			texts = append(texts, m.Text)
		}
	}
	return texts
}

// showFork has a witness that has not seen the log cosign another one, which the log's own key signs.
func (f *fixture) showFork(w *witnesstest.Server, size int64) {
	f.T.Helper()
	var tree proof.Tree
	for range size {
		tree.Append([32]byte{})
	}
	signer := must(f.App.Log.Signer(must(f.App.Log.Flush(f.T.Context(), f.organization))))
	must(must(witness.New(w.Setting())).Cosign(f.T.Context(), witness.Request{Checkpoint: must(signer.Sign(&tree))}))
}

func TestAReceiptKeepsTheFirstCosignature(t *testing.T) {
	t.Parallel()
	f, w := startOne(t)
	d := f.sign()
	if isCosigned(w, f.receipt(d).Checkpoints()) {
		t.Error("a receipt is cosigned before the witness was asked")
	}

	before := time.Now().Truncate(time.Second)
	f.ask()
	first := f.receipt(d)
	at := must(must(proof.ParseWitness(w.Key)).FirstSaw(first.Checkpoints()))
	if at.Before(before) || at.After(time.Now()) {
		t.Errorf("the witness's time is %v", at)
	}
	Equal(t, f.Admin.Must(`{ witnesses { name key cosignedSize problem { kind } } }`, nil),
		fmt.Sprintf(`{"witnesses": [{"name": "witness.example", "key": %q, "cosignedSize": %d, "problem": null}]}`, w.Key, f.size()))

	f.sign()
	f.ask()
	if again := f.receipt(d); !bytes.Equal(again.Marshal(), first.Marshal()) {
		t.Errorf("the receipt has changed to %s", again.Marshal())
	}

	file := download(f.Admin.Version(d, `certificate { url }`).Get("certificate"))
	verified := must(certificate.Verify(bytes.NewReader(file), int64(len(file)), f.key))
	outcome := f.Admin.Version(d, `signingRequest { outcome { checkpoint } }`).Get("signingRequest.outcome.checkpoint").Str
	for _, checkpoints := range [][]string{verified.Checkpoints[0], verified.Outcome.Checkpoints, {outcome}} {
		if !isCosigned(w, checkpoints) {
			t.Errorf("no cosignature is in %q", checkpoints)
		}
	}

	// They outlast the witness's place in the settings.
	f.Config.Witnesses = nil
	f.Admin = f.StartAnother().Admin
	if !isCosigned(w, f.receipt(d).Checkpoints()) {
		t.Error("the cosignature went with the setting")
	}
}

func TestAWitnessThatWasDownCatchesUpAndCostsTheOtherNothing(t *testing.T) {
	t.Parallel()
	late := witnesstest.Start(t, "late.example")
	prompt := witnesstest.Start(t, "prompt.example")
	f := newFixture(t, []*witnesstest.Server{late, prompt})
	f.ask()

	late.IsDown.Store(true)
	d := f.sign()
	f.ask()
	f.wantProblem("UNREACHABLE", "status 502")
	// If it waited for the witness that is down, the test would time out.
	f.App.Witnessing.MaxWait = time.Hour
	first := f.receipt(d)

	late.IsDown.Store(false)
	f.sign()
	f.ask()
	f.wantProblem("", "")
	receipt := f.receipt(d)
	if receipt.Checkpoint != first.Checkpoint || !isCosigned(prompt, []string{receipt.Checkpoint}) {
		t.Errorf("the earliest time was lost: %s", receipt.Marshal())
	}
	if len(receipt.Later) != 1 || !isCosigned(late, receipt.Checkpoints()) {
		t.Errorf("the late witness is missing: %s", receipt.Marshal())
	}
	later := f.Admin.Version(d, `signingRequest { outcome { laterCheckpoints { checkpoint } } }`)
	Equal(t, later.Get("signingRequest.outcome.laterCheckpoints.#"), "1")
	f.wantEvents("")
	if alarms := f.alarms(); len(alarms) > 0 {
		t.Errorf("an outage was mailed: %q", alarms)
	}
}

func TestSigningDoesNotWaitForAWitnessThatHangs(t *testing.T) {
	t.Parallel()
	f, w := startOne(t)
	w.IsStuck.Store(true)
	// Nothing asks the witness here, so whatever waited for it would do so for this long.
	f.App.Witnessing.MaxWait = time.Hour

	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, []Vars{{"userId": f.Admin.ID}})
	signature := f.Admin.Must(`mutation($input: SignDocumentInput!) { signDocument(input: $input) { signature {
		proof { checkpoint } version { signingRequest { outcome { checkpoint } } } } } }`, d.Signing())
	if !signature.Get("signDocument.signature.version.signingRequest.outcome.checkpoint").Exists() {
		t.Errorf("got %s", signature.Raw)
	}

	f.App.Witnessing.MaxWait = 100 * time.Millisecond
	if isCosigned(w, f.receipt(d).Checkpoints()) {
		t.Error("the receipt is cosigned")
	}
}

func TestAForkedLogRaisesOneAlarmUntilTheWitnessStartsAgain(t *testing.T) {
	t.Parallel()
	f, w := startOne(t)
	f.showFork(w, 1)
	d := f.sign()
	f.ask()
	f.ask()
	w.IsDown.Store(true)
	f.ask()
	w.IsDown.Store(false)
	f.ask()

	f.wantProblem("LOG_FORKED", "a log of 1 entries that this log does not extend")
	f.wantEvents("witness.refusedLOG_FORKED")
	alarms := f.alarms()
	if len(alarms) != 1 || !strings.Contains(alarms[0], "witness.example") || !strings.Contains(alarms[0], "rewritten") {
		t.Errorf("got the mails %q", alarms)
	}
	if strings.Count(f.Logs(), "A WITNESS REFUSES") != 1 || isCosigned(w, f.receipt(d).Checkpoints()) {
		t.Error("the alarm is not logged once, or the fork was cosigned")
	}
	Equal(t, f.NewOrganization("Next door").Must(`{ witnesses { problem { kind } } }`, nil),
		`{"witnesses": [{"problem": null}]}`)

	w.Forget()
	w.Register(f.key)
	f.ask()
	f.wantProblem("", "")
	f.wantEvents("witness.refusedLOG_FORKED witness.resumed")
	if !isCosigned(w, f.receipt(d).Checkpoints()) {
		t.Error("the receipt is not cosigned")
	}
}

func TestEachRefusalSaysWhy(t *testing.T) {
	t.Parallel()
	f, w := startOne(t)
	f.sign()

	size := f.size()
	f.showFork(w, size)
	f.ask()
	f.wantProblem("LOG_FORKED", fmt.Sprintf("a log of %d entries", size))

	w.Forget()
	f.ask()
	f.wantProblem("UNKNOWN_LOG", "status 403")

	w.Register(f.key)
	f.showFork(w, 1000)
	size = f.size()
	f.ask()
	f.wantProblem("LOG_SHORTER", fmt.Sprintf("cosigned 1000 entries of this log, which now has only %d", size))

	w.Forget()
	w.Register(f.key)
	f.Config.Witnesses = []string{cosigntest.New("witness.example").Key() + " " + w.URL}
	f.Node = f.StartAnother()
	f.ask()
	f.wantProblem("WRONG_KEY", "no cosignature by the key witness.example+")
	if alarms := f.alarms(); len(alarms) != 4 {
		t.Errorf("got the mails %q", alarms)
	}
}

func TestTwoNodesKeepAWitnessUpToDate(t *testing.T) {
	t.Parallel()
	f, w := startOne(t)
	f.Config.Background = true
	nodes := []*fixture{new(*f), new(*f)}
	for _, n := range nodes {
		n.Node = f.StartAnother()
		n.App.Witnessing.MaxWait = time.Hour
	}

	for i := range 6 {
		n := nodes[i%2]
		if !isCosigned(w, n.receipt(n.sign()).Checkpoints()) {
			t.Fatalf("a receipt that was downloaded at once is not cosigned; the problem is %s", f.problem().Raw)
		}
	}
	f.wantEvents("")

	w.Forget()
	f.sign()
	Eventually(t, "the refusal is noticed", func() bool { return f.problem().Get("kind").Str == "UNKNOWN_LOG" })
	w.Register(f.key)
	Eventually(t, "it is tried again", func() bool {
		f.Advance(time.Minute)
		return !f.problem().IsObject()
	})
}

func TestAlteredCosignaturesCostNobodyTheirReceipt(t *testing.T) {
	t.Parallel()
	f, w := startOne(t)
	d := f.sign()
	f.ask()
	must(f.Superuser().Exec(t.Context(), `set session_replication_role = replica;
		update cosignatures set checkpoint = replace(checkpoint, '`+eventlog.Origin(f.organization)+`', 'other')`))

	if isCosigned(w, f.receipt(d).Checkpoints()) || !strings.Contains(f.Logs(), "is not of this log") {
		t.Error("the altered checkpoint was used, or not reported")
	}
}

func TestAPasskeysEnrolmentIsProvedInTheCosignedCheckpoint(t *testing.T) {
	t.Parallel()
	f, w := startOne(t, AtLocalhost)
	passkey := f.Enrol(f.Admin)
	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, []Vars{{"userId": f.Admin.ID}})
	f.Admin.Sign(d, f.Admin.Touch(passkey, d))
	f.ask()
	f.sign()

	if receipt := f.receipt(d); receipt.Enrolment == nil || !isCosigned(w, receipt.Checkpoints()) {
		t.Errorf("got %s", receipt.Marshal())
	}
}
