package signing_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// outcomeOf gives a request's outcome record, after checking its proof.
func outcomeOf(n *Node, d Document) gjson.Result {
	n.T.Helper()
	outcome := n.Admin.Version(d, `signingRequest { outcome { record index hashes checkpoint } }`).Get("signingRequest.outcome")
	key := n.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	checkpoint, err := proof.OpenCheckpoint(outcome.Get("checkpoint").String(), key)
	if err != nil {
		n.T.Fatalf("the outcome %s: %v", outcome.Raw, err)
	}
	record := outcome.Get("record").String()
	hashes := collect.Map(outcome.Get("hashes").Array(), gjson.Result.String)
	if err := proof.CheckInclusion(record, outcome.Get("index").Int(), hashes, checkpoint); err != nil {
		n.T.Fatal(err)
	}
	return gjson.Parse(record)
}

func TestChangesAfterTheFirstAnswerShowAndEnterTheOutcome(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 6)
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	n.Admin.Ask(d, named(m[0], m[1], m[2], m[4]), quorum(1, 2, false))
	n.Admin.Must(updateSigners, versionVars(d, Vars{"remove": named(m[4])}))
	m[1].Must(declineToSign, versionVars(d))
	n.Admin.Must(updateSigners, versionVars(d, Vars{"add": named(m[3])}))
	signatureID := m[0].Sign(d)
	n.Admin.Must(updateUser, Input(Vars{"id": m[2].ID, "isActive": false}))
	n.Admin.Must(updateSigners, versionVars(d, Vars{"remove": named(m[3])}))
	expectProgress(n, d, "SIGNED", 1, 1, 2)

	const fields = `signingRequest { changes { kind user { name } changedBy { name } } }`
	const changes = `[
		{"kind": "ADDED", "user": {"name": "Member 3"}, "changedBy": {"name": "Admin"}},
		{"kind": "REMOVED", "user": {"name": "Member 2"}, "changedBy": {"name": "Admin"}},
		{"kind": "REMOVED", "user": {"name": "Member 3"}, "changedBy": {"name": "Admin"}}]`
	Equal(t, n.Admin.Version(d, fields).Get("signingRequest.changes"), changes)
	Equal(t, m[1].Version(d, fields).Get("signingRequest.changes"), changes)
	Equal(t, m[5].Version(d, fields), `{"signingRequest": {"changes": null}}`)
	Equal(t, m[0].Version(d, `signingRequest { changes(first: 1) { kind } outcome { index } }`),
		`{"signingRequest": {"changes": [{"kind": "ADDED"}], "outcome": null}}`)

	outcome := outcomeOf(n, d)
	Equal(t, outcome.Get("{format,cause,status,checksum,rule}"), fmt.Sprintf(`{
		"format": "countersign.outcome.v1", "cause": "QUORUM", "status": "SIGNED", "checksum": %q,
		"rule": {"countBy": "USER", "numerator": 1, "denominator": 2, "mustExceed": false, "requireVerifiedIdentity": false}}`, d.Checksum))
	Equal(t, outcome.Get("signers.#.{weight,answer,signatureId}"),
		fmt.Sprintf(`[{"weight": 1, "answer": "SIGNED", "signatureId": %q}, {"weight": 1, "answer": "DECLINED"}]`, signatureID))
	Equal(t, outcome.Get("signers.1.tokenIssuedBy.name"), `"Admin"`)
	Equal(t, outcome.Get("changes.#.[kind,name,changedBy.name]"),
		`[["ADDED", "Member 3", "Admin"], ["REMOVED", "Member 2", "Admin"], ["REMOVED", "Member 3", "Admin"]]`)

	// What happens afterwards does not change it.
	m[1].Sign(d)
	n.Admin.Must(revokeSigning, versionVars(d))
	Equal(t, outcomeOf(n, d), outcome.Raw)
}

func TestALostVoteStaysOnRecordHoweverItCloses(t *testing.T) {
	t.Parallel()
	endings := map[string]struct {
		status string
		end    func(*Node, Document)
	}{
		"SUPERSEDED": {"REVOKED", func(n *Node, d Document) { n.Admin.NewVersion(d) }},
		"REVOKED":    {"REVOKED", func(n *Node, d Document) { n.Admin.Must(revokeSigning, versionVars(d)) }},
		"ERASED":     {"PENDING_SIGNING", func(n *Node, d Document) { n.Admin.Must(deleteDocument, Vars{"id": d.ID}) }},
		"EXPIRED": {"PENDING_SIGNING", func(n *Node, d Document) {
			n.Advance(3 * day)
			n.Admin.Must(runLifecycle, nil)
			n.Admin.Must(revokeSigning, versionVars(d))
		}},
	}
	for cause, ending := range endings {
		t.Run(cause, func(t *testing.T) {
			t.Parallel()
			n := Start(t)
			m := members(n, 2)
			d := n.Admin.Publish("Minutes", Vars{"expiresOn": n.Day(1)})
			n.Admin.Ask(d, named(m...))
			m[0].Sign(d)
			m[1].Must(declineToSign, versionVars(d, Vars{"reason": "A private reason"}))
			ending.end(n, d)

			outcome := outcomeOf(n, d)
			Equal(t, outcome.Get("[cause,status,signers.#.answer]"), fmt.Sprintf(`[%q, %q, ["SIGNED", "DECLINED"]]`, cause, ending.status))
			Equal(t, events(n.Admin, d, domain.SigningDecided).Get("#.data.cause"), fmt.Sprintf(`[%q]`, cause))
			if strings.Contains(outcome.Raw, "private") {
				t.Errorf("the outcome, which cannot be erased, holds a reason: %s", outcome.Raw)
			}
		})
	}
}

func TestARevokedRequestIsNeverRepeated(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := newRequest(n, named(members(n, 1)...))
	n.Admin.Must(revokeSigning, versionVars(d))
	next := n.Admin.NewVersion(d)
	Equal(t, n.Admin.Version(next, `signingStatus signingRequest { id }`), `{"signingStatus": "UNSIGNED", "signingRequest": null}`)
}
