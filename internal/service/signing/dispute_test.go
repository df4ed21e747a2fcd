package signing_test

import (
	"fmt"
	"regexp"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

const disputeSignature = `mutation($id: ID!, $reason: String! = "I never signed this") {
	disputeSignature(signatureId: $id, reason: $reason) { signature { dispute { reason } viewerCanDispute } } }`

func enterPaper(n *Node, d Document, signer *Client, changes ...Vars) string {
	n.T.Helper()
	return n.Admin.Must(recordPaper,
		paperInput(n, d, signer, changes...)).Get("recordPaperSignature.signature.id").String()
}

func TestADisputedSignatureStopsCountingWhilePending(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	d := newRequest(n, named(m[0], m[1]))
	scan := Vars{"uploadId": n.Admin.Upload("scan.png", samplefiles.PNG(8, 8))}
	forged := enterPaper(n, d, m[0], scan)
	Equal(t, signature(m[0], forged, `viewerCanDispute dispute { reason }`), `{"viewerCanDispute": true, "dispute": null}`)
	Equal(t, signature(n.Admin, forged, `viewerCanDispute`), `{"viewerCanDispute": false}`)

	n.Admin.Fails(domain.Forbidden, disputeSignature, Vars{"id": forged})
	m[1].Fails(domain.NotFound, disputeSignature, Vars{"id": forged})
	m[0].Fails(domain.InvalidInput, disputeSignature, Vars{"id": forged, "reason": " "})
	const disputed = `{"dispute": {"reason": "I never signed this"}, "viewerCanDispute": false}`
	Equal(t, m[0].Must(disputeSignature, Vars{"id": forged}).Get("disputeSignature.signature"), disputed)
	Equal(t, m[0].Must(disputeSignature, Vars{"id": forged, "reason": "Again"}).Get("disputeSignature.signature"),
		disputed)

	expectProgress(n, d, "PENDING_SIGNING", 0, 1, 2)
	Equal(t, signature(n.Admin, forged, `verification { isValid problems }`), `{"verification": {"isValid": false, "problems": ["DISPUTED"]}}`)
	Equal(t, events(n.Admin, d, domain.SignatureDisputed).Get("#.data.signatureId"), fmt.Sprintf(`[%q]`, forged))
	Equal(t, n.Admin.Version(d, `signingRequest { signers { nodes { state signature { dispute { reason } } } } }`).Get("signingRequest.signers.nodes.0"),
		`{"state": "DECLINED", "signature": {"dispute": {"reason": "I never signed this"}}}`)
	export := string(download(t, n.Admin.Version(d, `signingRequest { export { url } }`).Get("signingRequest.export.url")))
	if !regexp.MustCompile(forged + `,\d{4}-\d\d-\d\dT`).MatchString(export) {
		t.Errorf("the export does not say when the signature was disputed:\n%s", export)
	}

	n.Admin.Fails(domain.Conflict, recordPaper, paperInput(n, d, m[0]))
	n.Admin.Fails(domain.Conflict, recordPaper, paperInput(n, d, m[0], scan))
	m[1].Sign(d)
	expectProgress(n, d, "PENDING_SIGNING", 1, 1, 2)

	genuine := m[0].Sign(d)
	expectProgress(n, d, "SIGNED", 2, 0, 2)
	Equal(t, m[0].Version(d, `viewerSignature { id dispute { reason } }`), fmt.Sprintf(`{"viewerSignature": {"id": %q, "dispute": null}}`, genuine))
	if again := m[0].Sign(d); genuine == forged || again != genuine {
		t.Errorf("the signatures are %s, %s and %s", forged, genuine, again)
	}
	Equal(t, outcomeOf(n, d).Get("signers.0.signatureId"), fmt.Sprintf(`%q`, genuine))
}

func TestADisputeNeverUndoesSignedAndOutlastsErasing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	d := newRequest(n, named(m...), quorum(1, 2, false))
	first := m[0].Sign(d)
	second := m[1].Sign(d)
	m[0].Must(disputeSignature, Vars{"id": first})
	expectProgress(n, d, "SIGNED", 2, 0, 2)

	for _, statement := range []string{`delete from disputes`, `update disputes set reason = null`} {
		if _, err := n.Superuser().Exec(t.Context(), statement); err == nil {
			t.Errorf("the database allowed %s", statement)
		}
	}
	n.Admin.Must(deleteDocument, Vars{"id": d.ID})
	m[1].Must(disputeSignature, Vars{"id": second})
	Equal(t, signature(m[0], first, `dispute { reason } verification { problems }`), `{"dispute": {"reason": null}, "verification": {"problems": ["DISPUTED"]}}`)
	if tables := n.TablesWith("I never signed this"); len(tables) > 0 {
		t.Errorf("the reason is still in %v", tables)
	}
}

func TestADisputeTakesAUnitBackUnlessACoOwnerSigned(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 4)
	for name, occupants := range map[string][]*Client{"Alone": m[:1], "Shared": m[1:3], "Undecided": m[3:]} {
		unit := n.Admin.NewUnit(name)
		for _, occupant := range occupants {
			n.Admin.SetMembership(unit, occupant, "OCCUPANT")
		}
	}
	d := newRequest(n, named(m...), Vars{"countBy": "UNIT"})
	ids := []string{enterPaper(n, d, m[0]), enterPaper(n, d, m[1]), enterPaper(n, d, m[2])}

	for i, want := range [][2]int{{1, 1}, {1, 1}, {0, 2}} {
		m[i].Must(disputeSignature, Vars{"id": ids[i]})
		expectProgress(n, d, "PENDING_SIGNING", want[0], want[1], 3)
	}
}

func TestAVerifiedSignatureCannotBeDisputed(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 1)
	// An address that was put right before the request is the signer's own.
	n.Admin.Must(updateUser, Input(Vars{"id": m[0].ID, "email": "right@example.com"}))
	d := newRequest(n, named(m...), Vars{"requireVerifiedIdentity": true})
	id := byLink(n, m[0], "right@example.com").Sign(d)
	Equal(t, signature(m[0], id, `viewerCanDispute addressChange { changedBy { name } isConfirmed }`),
		`{"viewerCanDispute": false, "addressChange": {"changedBy": {"name": "Admin"}, "isConfirmed": false}}`)
	m[0].Fails(domain.Forbidden, disputeSignature, Vars{"id": id})
}

func TestAnAdministratorCannotBorrowAnAddressToSignAsVerified(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	setAddress := func(email string) { n.Admin.Must(updateUser, Input(Vars{"id": m[0].ID, "email": email})) }
	strict := newRequest(n, named(m...), Vars{"requireVerifiedIdentity": true})
	lax := newRequest(n, named(m...))

	setAddress("borrowed@example.com")
	impostor := byLink(n, m[0], "borrowed@example.com")
	impostor.Fails(domain.Forbidden, SignDocument, strict.Signing())
	Equal(t, impostor.Must(`{ pendingSignatures { totalCount } }`, nil), `{"pendingSignatures": {"totalCount": 1}}`)
	duringRequest := impostor.Sign(lax)
	later := newRequest(n, named(m...), Vars{"requireVerifiedIdentity": true})
	beforeRequest := impostor.Sign(later)
	setAddress(address(0))
	impostor.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)

	owner := byLink(n, m[0], address(0))
	owner.Sign(strict)
	for _, id := range []string{duringRequest, beforeRequest} {
		record := gjson.Parse(signature(owner, id, `proof { record }`).Get("proof.record").String())
		Equal(t, record.Get("[addressChangedBy,addressChangedByName]"), fmt.Sprintf(`[%q, "Admin"]`, n.Admin.ID))
		Equal(t, signature(owner, id, `verification { problems }`), `{"verification": {"problems": []}}`)
		owner.Must(disputeSignature, Vars{"id": id})
	}
	expectProgress(n, later, "PENDING_SIGNING", 0, 1, 2)
}
