package signing_test

import (
	"bytes"
	"slices"
	"sync"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func by(proxyID string) Vars { return Vars{"proxyId": proxyID} }

func forVersion(d Document) Vars { return Vars{"versionId": d.VersionID} }

func titlesOf(c *Client) gjson.Result {
	c.T.Helper()
	return c.Must(`{ documents { nodes { title } } }`, nil).Get("documents.nodes.#.title")
}

func TestAHolderReadsWhatTheyAreToSignForAndNothingMore(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin = n.Admin.NewToken(n.Admin.ID)
	m := members(n, 4)
	grantor := m[0]
	holder := m[1]
	ask := func(title string, document, request Vars) Document {
		d := n.Admin.Publish(title, document)
		n.Admin.Ask(d, named(grantor, m[3]), request)
		return d
	}
	grantor.Sign(ask("Signed already", nil, nil))
	forbidden := ask("No proxies", nil, Vars{"allowProxies": false})
	personal := ask("Personal", Vars{"type": "POWER_OF_ATTORNEY"}, nil)
	n.Admin.Grant(n.Admin.Publish("Shared with the grantor"), Vars{"userId": grantor.ID})
	d := ask("Open", nil, nil)

	proxy := grantor.Appoint(holder, Vars{"validUntil": n.Day(1)})
	Equal(t, titlesOf(holder), `["Open"]`)
	Equal(t, holder.Must(`{ pendingSignatures { nodes { document { title viewerCan } signingRequest { signers { totalCount }
		viewerVoices { user { name } isOpen proxy { grantor { name } } } } } } }`, nil).Get("pendingSignatures.nodes"),
		`[{"document": {"title": "Open", "viewerCan": ["VIEW", "DOWNLOAD"]}, "signingRequest": {"signers": {"totalCount": 0},
			"viewerVoices": [{"user": {"name": "Member 0"}, "isOpen": true, "proxy": {"grantor": {"name": "Member 0"}}}]}}]`)
	download(t, holder.Version(d, "file { download { url } }").Get("file.download.url"))
	holder.Fails(domain.NotFound, SignDocument, forbidden.Signing(by(proxy)))
	holder.Fails(domain.NotFound, SignDocument, personal.Signing(by(proxy)))
	holder.Fails(domain.Forbidden, SignDocument, d.Signing())
	for _, refused := range []Document{forbidden, personal} {
		grantor.Fails(domain.Forbidden, AppointProxy, Input(Vars{"holderId": holder.ID}, forVersion(refused)))
	}

	// It is not passed on.
	holder.Fails(domain.Forbidden, AppointProxy, Input(Vars{"holderId": m[2].ID}, forVersion(d)))
	passedOn := holder.Appoint(m[2])
	Equal(t, titlesOf(m[2]), `[]`)
	m[2].Fails(domain.NotFound, SignDocument, d.Signing(by(passedOn)))
	m[2].Fails(domain.NotFound, SignDocument, d.Signing(by(proxy)))
	m[2].Fails(domain.NotFound, RevokeProxy, Vars{"id": proxy})
	holder.Fails(domain.Forbidden, RevokeProxy, Vars{"id": proxy})
	n.Admin.Fails(domain.Forbidden, RevokeProxy, Vars{"id": proxy})
	Equal(t, m[3].Must(`query($id: ID) { proxies(versionId: $id) { id } }`, versionVars(d)), `{"proxies": []}`)
	Equal(t, n.Admin.Must(`query($id: ID) { proxies(versionId: $id) { id } }`, versionVars(d)), `{"proxies": [{"id": "`+proxy+`"}]}`)

	// Nor does it get around the grantor's own levels.
	n.Admin.SetLevel(grantor, "documents", "BLOCK")
	Equal(t, titlesOf(holder), `[]`)
	holder.Fails(domain.NotFound, SignDocument, d.Signing(by(proxy)))
	n.Admin.SetLevel(grantor, "documents", "EDIT")

	n.Advance(2 * day)
	Equal(t, titlesOf(holder), `[]`)
	holder.Fails(domain.Forbidden, SignDocument, d.Signing(by(proxy)))

	again := grantor.Appoint(holder)
	live := holder.Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { signed } }`, versionVars(d))
	live.Next()
	grantor.Must(RevokeProxy, Vars{"id": again})
	if code := live.Error(); code != "NOT_FOUND" {
		t.Errorf("the holder's subscription ended with %s", code)
	}
	holder.Fails(domain.Forbidden, SignDocument, d.Signing(by(again)))
}

func TestASignatureByProxyNamesBothAndTheGrantorCanActFirst(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 5)
	holder := m[0]
	d := newRequest(n, named(m...), onePlainQuestion, quorum(1, 5, false))
	proxies := collect.Map(m[1:4], func(grantor *Client) string { return grantor.Appoint(holder, forVersion(d)) })

	m[2].Sign(d, Votes("AGAINST"))
	m[3].Must(declineToSign, versionVars(d))
	link := n.Admin.OpenLink(n.Admin.NewLink(d, holder.ID).Code)
	for _, late := range proxies[1:] {
		link.Fails(domain.Conflict, SignDocument, d.Signing(Votes("FOR"), by(late)))
	}
	id := link.Sign(d, Votes("FOR"), by(proxies[0]))
	if link.Sign(d, Votes("AGAINST"), by(proxies[0])) != id || m[1].Sign(d, Votes("AGAINST")) != id {
		t.Fatal("a second ballot was taken")
	}
	m[1].Must(RevokeProxy, Vars{"id": proxies[0]})

	const fields = `signer { name } signerName proxy { holder { name } } votes { choice } verification { isValid }`
	for _, viewer := range []*Client{holder, m[1], n.Admin} {
		Equal(t, signature(viewer, id, fields), `{"signer": {"name": "Member 1"}, "signerName": "Member 1",
			"proxy": {"holder": {"name": "Member 0"}}, "votes": [{"choice": "FOR"}], "verification": {"isValid": true}}`)
	}
	Equal(t, signature(m[4], id, fields), `null`)
	Equal(t, holder.Must(`{ signatures { totalCount } }`, nil).Get("signatures.totalCount"), `1`)
	Equal(t, link.Version(d, `signingRequest { viewerVoices { user { name } isOpen signature { votes { choice } } } }`).
		Get("signingRequest.viewerVoices"), `[{"user": {"name": "Member 0"}, "isOpen": true, "signature": null},
		{"user": {"name": "Member 2"}, "isOpen": false, "signature": null}]`)

	n.Admin.Must(CloseVote, versionVars(d))
	verified := verifiedCertificate(n, d)
	if record := verified.Records[1]; record.HolderName != "Member 0" || verified.Count.Vote.Represented.Heads != 1 {
		t.Errorf("the certificate has %+v and %+v", record, verified.Count.Vote)
	}
	Equal(t, events(n.Admin, d, "proxy.appointed").Get("#.actor.name"), `["Member 1", "Member 2", "Member 3"]`)
	export := download(t, n.Admin.Version(d, "signingRequest { export { url } }").Get("signingRequest.export.url"))
	if !bytes.Contains(export, []byte(",FOR,Member 0\r\n")) {
		t.Errorf("the export is\n%s", export)
	}
}

func TestMaxProxiesHoldsWhenAllAreUsedAtOnceOnTwoNodes(t *testing.T) {
	t.Parallel()
	n := Start(t)
	other := n.StartAnother()
	m := members(n, 9)
	n.Admin.Must(`mutation { updateOrganization(input: {maxProxies: 3}) { __typename } }`, nil)
	d := newRequest(n, named(m...))

	codes := make([]domain.ErrorCode, 8)
	proxies := collect.Map(m[1:], func(grantor *Client) string { return grantor.Appoint(m[0]) })
	var signing sync.WaitGroup
	for i, proxy := range proxies {
		holder := m[0].On([]*Node{n, other}[i%2])
		signing.Go(func() { codes[i] = holder.Do(SignDocument, d.Signing(by(proxy))).Code() })
	}
	signing.Wait()

	slices.Sort(codes)
	want := slices.Concat(make([]domain.ErrorCode, 3), slices.Repeat([]domain.ErrorCode{domain.LimitExceeded}, 5))
	if !slices.Equal(codes, want) {
		t.Fatalf("the answers are %q", codes)
	}
	m[0].Sign(d)
	expectProgress(n, d, "PENDING_SIGNING", 4, 0, 9)
}

func TestAProxyIsNoWayAroundAVerifiedIdentity(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 5)
	d := newRequest(n, named(m...), Vars{"requireVerifiedIdentity": true})
	holder := byLink(n, m[0], address(0))

	holder.Fails(domain.Forbidden, SignDocument, d.Signing(by(m[1].Appoint(holder))))
	verified := byLink(n, m[2], address(2)).Appoint(holder)
	m[0].Fails(domain.Forbidden, SignDocument, d.Signing(by(verified)))
	Equal(t, signature(m[2], holder.Sign(d, by(verified)), "viewerCanDispute"), `{"viewerCanDispute": false}`)

	n.Admin.Must(updateUser, Input(Vars{"id": m[3].ID, "email": "borrowed@example.com"}))
	borrowed := byLink(n, m[3], "borrowed@example.com").Appoint(holder)
	n.Admin.Must(updateUser, Input(Vars{"id": m[3].ID, "email": address(3)}))
	holder.Fails(domain.Forbidden, SignDocument, d.Signing(by(borrowed)))

	paper := n.Admin.Appoint(holder,
		Vars{"grantorId": m[4].ID, "uploadId": n.Admin.Upload("proxy.png", samplefiles.PNG(8, 8))})
	Equal(t, signature(m[4], holder.Sign(d, by(paper)), "viewerCanDispute"), `{"viewerCanDispute": true}`)
}

func TestAPaperProxyNeedsItsScanAndKeepsIt(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	coordinator := n.Admin.NewUser("Coordinator", "coordinator")
	scan := samplefiles.PNG(8, 8)
	paper := func(enterer, holder *Client, changes ...Vars) Vars {
		return Input(Vars{"grantorId": m[0].ID, "holderId": holder.ID, "uploadId": enterer.Upload("proxy.png", scan)},
			changes...)
	}

	m[1].Fails(domain.Forbidden, AppointProxy, paper(m[1], m[2]))
	coordinator.Fails(domain.InvalidInput, AppointProxy, paper(coordinator, m[1], Vars{"uploadId": nil}))
	coordinator.Fails(domain.Forbidden, AppointProxy, paper(coordinator, coordinator))
	coordinator.Fails(domain.NotFound, AppointProxy, paper(coordinator, m[1], forVersion(newRequest(n, named(m[0])))))
	coordinator.Fails(domain.InvalidInput, AppointProxy, paper(coordinator, m[1], Vars{"validUntil": n.Day(-1)}))

	input := paper(coordinator, m[1])
	Equal(t, coordinator.Must(AppointProxy, input), coordinator.Must(AppointProxy, input).Raw)
	const list = `{ proxies { validUntil enteredBy { name } scan { download { url } } } }`
	own := m[0].Must(list, nil).Get("proxies")
	hasScan := bytes.Equal(download(t, own.Get("0.scan.download.url")), scan)
	if len(own.Array()) != 1 || own.Get("0.validUntil").String() != n.Day(90) || !hasScan {
		t.Fatalf("the grantor has %s", own)
	}
	Equal(t, m[1].Must(list, nil).Get("proxies.0.[enteredBy.name,scan]"), `["Coordinator", null]`)

	const find = `query($search: String!) { proxyCandidates(search: $search) { name email } }`
	Equal(t, m[0].Must(find, Vars{"search": "Member"}), `{"proxyCandidates": []}`)
	Equal(t, m[0].Must(find, Vars{"search": address(2)}), `{"proxyCandidates": [{"name": "Member 2", "email": null}]}`)
	n.Admin.NewUser("Guest", "guest").Fails(domain.Forbidden, find, Vars{"search": address(2)})
}
