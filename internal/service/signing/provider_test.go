package signing_test

import (
	"bytes"
	"context"
	"net/http"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/signing"
)

var externally = Vars{"method": "EXTERNAL_PROVIDER"}

// providerFixture is a node with a provider and two members.
type providerFixture struct {
	*Node
	provider *documensotest.Server
	m        []*Client
}

func startWithProvider(t *testing.T, changes ...func(*Config)) providerFixture {
	provider := documensotest.Start(t)
	n := Start(t, append(changes, func(c *Config) {
		c.DocumensoURL = provider.URL
		c.DocumensoToken = provider.Token
		c.DocumensoWebhookSecret = provider.WebhookSecret
	})...)
	provider.SetClock(n.App.Clock.Now)
	return providerFixture{n, provider, members(n, 2)}
}

func (o providerFixture) ask() (d Document, envelopeID string) {
	o.T.Helper()
	return o.askOn(o.Admin.Publish("Minutes"))
}

func (o providerFixture) askOn(d Document, changes ...Vars) (_ Document, envelopeID string) {
	o.T.Helper()
	o.Admin.Ask(d, []Vars{{"role": "member"}}, append(changes, externally)...)
	return d, o.Admin.Version(d, `signingRequest { sessionId }`).Get("signingRequest.sessionId").String()
}

// sign has members sign at the provider, whose clock agrees with the node's.
func (o providerFixture) sign(envelopeID string, members ...int) {
	o.T.Helper()
	for _, member := range members {
		o.provider.SignAt(envelopeID, address(member), new(o.App.Clock.Now()))
	}
}

func (o providerFixture) poll() {
	o.T.Helper()
	if err := o.App.Signing.Reconcile(o.T.Context(), idOf(o.Admin.OrganizationID)); err != nil {
		o.T.Fatal(err)
	}
}

// envelope is the zero value once it is deleted.
func (o providerFixture) envelope(id string) documensotest.Envelope {
	return collect.Index(o.provider.Envelopes(), func(e documensotest.Envelope) string { return e.ID })[id]
}

func (o providerFixture) expectEnvelope(id, status string) {
	o.T.Helper()
	if got := o.envelope(id).Status; got != status {
		o.T.Fatalf("the envelope is %q, not %q", got, status)
	}
}

func (o providerFixture) expectSealed(c *Client, d Document, id string) {
	o.T.Helper()
	url := c.Version(d, `signingRequest { signedFile { download { url } } }`).Get("signingRequest.signedFile.download.url")
	if !bytes.Equal(download(o.T, url), o.envelope(id).SealedFile) {
		o.T.Error("the stored file is not the sealed one")
	}
}

func TestSigningAtTheProvider(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d, id := o.ask()
	const request = `signingRequest { sessionId signedFile { id } signers { nodes { signingUrl } } }`
	for _, recipient := range o.envelope(id).Recipients {
		member := map[string]*Client{address(0): o.m[0], address(1): o.m[1]}[recipient.Email]
		own := member.Version(d, request).Get("signingRequest")
		Equal(t, own.Get("[sessionId,signers.nodes.#]"), `[null, 1]`)
		if !strings.HasSuffix(own.Get("signers.nodes.0.signingUrl").String(), "/"+recipient.Token) {
			t.Errorf("%s was given %s", recipient.Email, own.Raw)
		}
	}
	Equal(t, o.Admin.Version(d, request).Get("signingRequest.signers.nodes.#.signingUrl"), `[null, null]`)
	reader := o.Admin.NewToken(o.m[0].ID, Vars{"tier": "READ"})
	Equal(t, reader.Version(d, request).Get("signingRequest.signers.nodes.#.signingUrl"), `[null]`)
	o.m[0].Fails(domain.InvalidTransition, SignDocument, d.Signing())
	newcomer := o.Admin.NewUser("Newcomer", "member")
	o.Admin.Fails(domain.InvalidTransition, updateSigners, versionVars(d, Vars{"add": named(newcomer)}))
	o.Admin.Must(updateUser, Input(Vars{"id": o.m[1].ID, "role": "guest"}))

	o.provider.Sign(id, address(0))
	o.poll()
	expectProgress(o.Node, d, "PENDING_SIGNING", 1, 0, 2)
	Equal(t, o.m[0].Version(d, `viewerSignature { method type ipAddress authentication verifiedEmail verification { isValid } }`).Get("viewerSignature"),
		`{"method": "EXTERNAL_PROVIDER", "type": null, "ipAddress": null, "authentication": null, "verifiedEmail": "member0@example.com", "verification": {"isValid": true}}`)
	o.provider.Sign(id, address(1))
	o.poll()
	expectProgress(o.Node, d, "SIGNED", 2, 0, 2)
	Equal(t, o.Admin.Version(d, request).Get("signingRequest.signedFile"), `null`)

	o.provider.Seal(id)
	o.poll()
	o.poll()
	o.expectSealed(o.m[0], d, id)
	o.Admin.Grant(d, Vars{"userId": newcomer.ID, "canDownload": true})
	Equal(t, newcomer.Version(d, request).Get("signingRequest.signedFile"), `null`)
	sealedID := o.Admin.Version(d, request).Get("signingRequest.signedFile.id").String()
	expectNode(o.m[0], sealedID, true)
	expectNode(newcomer, sealedID, false)
	Equal(t, events(o.Admin, d, "signature.captured").Get("#"), `2`)
	Equal(t, events(o.Admin, d, "signing.sealed").Get("#"), `1`)
}

func TestAWebhookIsOnlyAHintAndPollingNeedsNone(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t, func(c *Config) { c.Background = true })
	d, id := o.ask()
	hook := o.URL + "/hooks/documenso"
	if status := Fetch(http.MethodPost, hook, []byte(`{"payload": {"envelopeId": "`+id+`"}}`), nil).Status; status != http.StatusUnauthorized {
		t.Errorf("a webhook without the secret gave %d", status)
	}
	o.provider.Sign(id, address(0))
	known := o.provider.Webhook(hook, "DOCUMENT_COMPLETED", id)
	unknown := o.provider.Webhook(hook, "DOCUMENT_SIGNED", "envelope_x")
	if known != 200 || unknown != 200 {
		t.Errorf("webhooks gave %d and %d", known, unknown)
	}
	Eventually(t, "the first signature", func() bool { return o.m[0].Version(d, `viewerSignature { id }`).Get("viewerSignature").IsObject() })
	expectProgress(o.Node, d, "PENDING_SIGNING", 1, 0, 2)

	o.provider.Sign(id, address(1))
	o.provider.Seal(id)
	Eventually(t, "the sealed file", func() bool {
		o.Advance(10 * time.Second)
		return o.Admin.Version(d, `signingRequest { signedFile { id } }`).Get("signingRequest.signedFile").IsObject()
	})
	if strings.Contains(o.Logs(), o.envelope(id).Recipients[0].Token) {
		t.Error("a signing token was logged")
	}
}

func TestHowAnEnvelopeEnds(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	rejected, id := o.ask()
	o.provider.Reject(id, address(1), "Too dear")
	o.poll()
	expectProgress(o.Node, rejected, "PENDING_SIGNING", 0, 1, 2)
	Equal(t, o.Admin.Version(rejected, `signingRequest { signedFile { id } signers { nodes { declineReason } } }`).Get("signingRequest"),
		`{"signedFile": null, "signers": {"nodes": [{"declineReason": null}, {"declineReason": "Too dear"}]}}`)

	revoked, revokedID := o.ask()
	superseded, supersededID := o.ask()
	papered, paperedID := o.ask()
	erased, erasedID := o.ask()
	o.provider.SetDown(true)
	o.Admin.Must(revokeSigning, versionVars(revoked))
	expectProgress(o.Node, o.Admin.NewVersion(superseded), "UNSIGNED", 0, 0, 0)
	o.Admin.Must(recordPaper, paperInput(o.Node, papered, o.m[0]))
	o.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": erased.ID})
	o.provider.SetDown(false)
	o.provider.Sign(paperedID, address(1))
	o.Admin.Must(runLifecycle, nil)

	expectProgress(o.Node, papered, "SIGNED", 2, 0, 2)
	Equal(t, o.Admin.Document(erased, `status`), `{"status": "DELETED"}`)
	statuses := map[string]string{revokedID: "CANCELLED", supersededID: "CANCELLED", paperedID: "CANCELLED", erasedID: ""}
	for id, status := range statuses {
		o.expectEnvelope(id, status)
	}

	finishedOnPaper, id := o.ask()
	o.sign(id, 0)
	o.poll()
	o.Admin.Must(recordPaper, paperInput(o.Node, finishedOnPaper, o.m[1]))
	expectProgress(o.Node, finishedOnPaper, "SIGNED", 2, 0, 2)
	o.poll()
	o.expectEnvelope(id, "CANCELLED")
}

func TestErasingWaitsUntilTheEnvelopeIsDeleted(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d, id := o.ask()
	o.sign(id, 0, 1)
	o.provider.Seal(id)
	o.poll()
	sealed := o.Admin.Version(d, `signingRequest { signedFile { download { url } } }`).Get("signingRequest.signedFile.download.url")
	download(t, sealed)

	provider := o.App.Signing.Provider
	o.App.Signing.Provider = nil
	o.Admin.Must(deleteDocument, Vars{"id": o.Admin.Publish("Never sent").ID})
	o.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": d.ID})
	Equal(t, o.Admin.Document(d, `status`), `{"status": "ERASING"}`)

	o.App.Signing.Provider = provider
	o.Admin.Must(runLifecycle, nil)
	Equal(t, o.Admin.Document(d, `status`), `{"status": "DELETED"}`)
	o.expectEnvelope(id, "")
	var objects int
	if err := o.Superuser().QueryRow(t.Context(), `select count(object_key) from files`).Scan(&objects); err != nil || objects > 0 {
		t.Errorf("%d files keep their bytes: %v", objects, err)
	}
	if status := Fetch(http.MethodGet, sealed.String(), nil, nil).Status; status != http.StatusNotFound {
		t.Errorf("the sealed file still gives %d", status)
	}
}

func TestTheSigningURLIsOnlyForWhoeverMaySignNow(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	expectURL := func(c *Client, d Document, isGiven bool) {
		t.Helper()
		own := c.Version(d, `signingRequest { viewerSigner { signingUrl } signers { nodes { signingUrl } } }`).Get("signingRequest")
		if strings.Count(own.Raw, "/sign/") != map[bool]int{true: 2}[isGiven] {
			t.Errorf("the signer was given %s", own.Raw)
		}
	}
	verifiedOnly := Vars{"requireVerifiedIdentity": true}
	guarded, _ := o.askOn(o.Admin.Publish("Lease"), verifiedOnly)
	expectURL(o.m[0], guarded, false)
	expectURL(byLink(o.Node, o.m[0], address(0)), guarded, true)

	late, id := o.askOn(o.Admin.Publish("Minutes"), Vars{"deadline": o.Day(1)})
	expired, _ := o.askOn(o.Admin.Publish("Permit", Vars{"expiresOn": o.Day(1)}))
	expectURL(o.m[0], late, true)
	o.Advance(2 * day)
	expectURL(o.m[0], late, false)
	expectURL(o.m[0], expired, false)
	o.sign(id, 1)
	o.poll()
	expectProgress(o.Node, late, "PENDING_SIGNING", 1, 0, 2)
	o.Admin.Must(setDeadline, versionVars(late))
	expectURL(o.m[0], late, true)

	o.Admin.NewUser("Partner", "guest", Vars{"email": address(1)})
	expectRefusals(t, o.Node, RequestSignatures, []refusal{
		{"a shared address", o.Admin, domain.InvalidInput,
			requestInput(o.Admin.Publish("Deed"), named(o.m...), externally, verifiedOnly)},
	})
}

func TestAFailedSendRecordsNothingAndMakesNoSecondEnvelope(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d := o.Admin.Publish("Lease")
	unreachable := o.Admin.NewUser("No address", "guest")
	upload := func(content []byte) Document {
		return o.Admin.Publish("Other", Vars{"uploadId": o.Admin.Upload("file", content)})
	}
	expectRefusals(t, o.Node, RequestSignatures, []refusal{
		{"a signer without an address", o.Admin, domain.InvalidInput, requestInput(d, named(unreachable), externally)},
		{"a quorum", o.Admin, domain.InvalidInput, requestInput(d, named(o.m...), externally, quorum(1, 2, false))},
		{"counting by unit", o.Admin, domain.InvalidInput,
			requestInput(d, named(o.m...), externally, Vars{"countBy": "UNIT"})},
		{"a picture", o.Admin, domain.InvalidInput, requestInput(upload(samplefiles.PNG(9, 9)), named(o.m...), externally)},
		{"a PDF with a password", o.Admin, domain.InvalidInput,
			requestInput(upload(samplefiles.PasswordPDF()), named(o.m...), externally)},
	})
	o.provider.SetDown(true)
	expectRefusals(t, o.Node, RequestSignatures,
		[]refusal{{"an outage", o.Admin, domain.Unavailable, requestInput(d, named(o.m...), externally)}})
	o.provider.SetDown(false)

	o.provider.TimeOutNextCreate()
	o.provider.TimeOutNextDistribute()
	o.Admin.Fails(domain.Unavailable, RequestSignatures, requestInput(d, named(o.m...), externally))
	o.Admin.Ask(d, named(o.m...), externally)
	if all := o.provider.Envelopes(); len(all) != 1 || all[0].Distributions != 1 {
		t.Fatalf("the provider has %+v", all)
	}

	o.provider.TimeOutNextCreate()
	o.provider.TimeOutNextDistribute()
	o.Admin.Fails(domain.Unavailable, RequestSignatures,
		requestInput(o.Admin.Publish("Given up"), named(o.m...), externally))
	o.Advance(2 * time.Hour)
	o.poll()
	if all := o.provider.Envelopes(); len(all) != 1 || all[0].Title != "Lease" {
		t.Errorf("an envelope that no request took is still there: %+v", all)
	}
}

// watched runs a test's code after each call to the provider.
type watched struct {
	signing.Provider
	after func()
}

func (w *watched) Send(ctx context.Context, draft documenso.Draft) (documenso.Envelope, error) {
	defer w.after()
	return w.Provider.Send(ctx, draft)
}

func (w *watched) Get(ctx context.Context, id string) (documenso.Envelope, error) {
	defer w.after()
	return w.Provider.Get(ctx, id)
}

func (w *watched) Find(ctx context.Context, externalID string) (documenso.Envelope, bool, error) {
	defer w.after()
	return w.Provider.Find(ctx, externalID)
}

// afterNextCall runs meanwhile once, before the server acts on the provider's answer.
func (o providerFixture) afterNextCall(meanwhile func()) {
	provider := &watched{Provider: o.App.Signing.Provider}
	provider.after = func() {
		provider.after = func() {}
		meanwhile()
	}
	o.App.Signing.Provider = provider
}

func TestARequestDoesNotTakeAnEnvelopeThatIsBeingDeleted(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d := o.Admin.Publish("Lease")
	o.provider.TimeOutNextCreate()
	o.provider.TimeOutNextDistribute()
	o.Admin.Fails(domain.Unavailable, RequestSignatures, requestInput(d, named(o.m...), externally))
	o.Advance(2 * time.Hour)
	o.afterNextCall(func() {
		o.Admin.Fails(domain.Conflict, RequestSignatures,
			requestInput(d, named(o.m...), externally))
	})
	o.poll()

	_, id := o.askOn(d)
	o.sign(id, 0, 1)
	o.poll()
	expectProgress(o.Node, d, "SIGNED", 2, 0, 2)
}

func TestNoLockIsHeldWhileTheProviderIsCalled(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d := o.Admin.Publish("Lease")
	// This needs the locks of both the people and the document.
	o.App.Signing.Provider = &watched{o.App.Signing.Provider, func() {
		o.Admin.Do(updateUser, Input(Vars{"id": o.m[1].ID, "isActive": false}))
		o.Admin.Do(`mutation($id: ID!) { updateDocument(input: {id: $id, tags: ["x"]}) { document { id } } }`, Vars{"id": d.ID})
	}}
	o.Admin.Fails(domain.Conflict, RequestSignatures, requestInput(d, named(o.m...), externally))
	Equal(t, o.Admin.Document(d, `tags requiresSignature`), `{"tags": ["x"], "requiresSignature": false}`)
}

func TestAStaleReadingDoesNotCancelAnEnvelopeThatAllHaveSigned(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d, id := o.ask()
	o.provider.Sign(id, address(0))
	o.afterNextCall(func() {
		o.provider.Sign(id, address(1))
		o.poll()
	})
	o.poll()
	o.expectEnvelope(id, "PENDING")
	o.provider.Seal(id)
	o.poll()
	o.expectSealed(o.Admin, d, id)
}
