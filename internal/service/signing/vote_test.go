package signing_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/verification"
)

const tallyFields = `outcome for { heads units share } against { heads units share } abstain { heads units share }
	entitled { heads units share }`

func questions(all ...Vars) Vars { return Vars{"questions": all} }

// onePlainQuestion passes with half of those who vote.
var onePlainQuestion = questions(Question("Paint the hall?", Majority("SHARES", "VOTING", 1, 2)))

func outcomes(c *Client, d Document) gjson.Result {
	c.T.Helper()
	return c.Version(d, `signingProgress { results { outcome } }`).Get("signingProgress.results.#.outcome")
}

func firstResult(c *Client, d Document) gjson.Result {
	c.T.Helper()
	return c.Version(d, `signingProgress { results { `+tallyFields+` } }`).Get("signingProgress.results.0")
}

func home(n *Node, name string, share float64, owners ...*Client) string {
	n.T.Helper()
	unit := n.Admin.NewUnit(name, Vars{"share": share})
	for _, owner := range owners {
		n.Admin.SetMembership(unit, owner, "OCCUPANT")
	}
	return unit
}

// verifiedCertificate checks the version's certificate offline, and the whole log with the audit.
func verifiedCertificate(n *Node, d Document) certificate.Verified {
	n.T.Helper()
	file := download(n.T, n.Admin.Version(d, "certificate { url }").Get("certificate.url"))
	key := n.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	verified, err := certificate.Verify(bytes.NewReader(file), int64(len(file)), key)
	if err != nil {
		n.T.Fatal(err)
	}
	if findings := auditFindings(n); len(findings) > 0 {
		n.T.Fatalf("the audit finds %q", findings)
	}
	return verified
}

func auditFindings(n *Node) (findings []string) {
	n.T.Helper()
	audit := &verification.Audit{Found: func(finding string) { findings = append(findings, finding) },
		Progress: func() {}}
	if err := n.App.Verification.Audit(n.T.Context(), audit); err != nil {
		n.T.Fatal(err)
	}
	return findings
}

func TestADoubleMajorityNeedsBothOwnersAndShares(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 7)
	home(n, "A", 30, m[0])
	home(n, "B", 30, m[0])
	home(n, "C", 20, m[1], m[2])
	rented := home(n, "D", 20, m[3])
	n.Admin.Must(`mutation($unit: ID!, $user: ID!) {
		setUnitMembership(unitId: $unit, userId: $user, relation: OCCUPANT, signsForUnit: false) { __typename } }`,
		Vars{"unit": rented, "user": m[4].ID})
	inArrears := home(n, "E", 50, m[5])

	d := newRequest(n, []Vars{{"everyone": true}}, byUnit, quorum(1, 2, true),
		Vars{"excluded": []Vars{{"unitId": inArrears, "reason": "Fees for 2030 are unpaid"}}},
		questions(
			Question("Shares alone", Majority("SHARES", "ALL", 3, 5)),
			Question("Both", Majority("HEADS", "ALL", 3, 5), Majority("SHARES", "ALL", 3, 5)),
			Question("Nobody takes a side", Majority("UNITS", "VOTING", 1, 2))))
	Equal(t, states(n.Admin, d), `["PENDING", "PENDING", "PENDING", "PENDING"]`)
	live := m[3].Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { results { outcome for { share } } } }`,
		versionVars(d))
	live.Next()

	Equal(t, m[5].Version(d, `signingRequest { viewerSigner { state } excluded { unit { name } reason } }`).Get("signingRequest"),
		`{"viewerSigner": null, "excluded": [{"unit": {"name": "E"}, "reason": "Fees for 2030 are unpaid"}]}`)
	Equal(t, m[5].Must(`{ documents { totalCount nodes { title } } pendingSignatures { totalCount } }`, nil),
		`{"documents": {"totalCount": 1, "nodes": [{"title": "Minutes"}]}, "pendingSignatures": {"totalCount": 0}}`)
	Equal(t, m[0].Version(d, `signingRequest { excluded { reason } }`).Get("signingRequest.excluded"), `[]`)
	ballot := d.Signing(Votes("FOR", "FOR", "ABSTAIN"))
	if why := m[5].Fails(domain.Forbidden, SignDocument, ballot); !strings.Contains(why.Raw, "unpaid") {
		t.Errorf("the excluded owner is told %s", why)
	}
	m[4].Fails(domain.NotFound, SignDocument, ballot)
	m[6].Fails(domain.NotFound, SignDocument, ballot)
	n.Admin.Fails(domain.InvalidTransition, updateSigners, versionVars(d, Vars{"add": named(m[6])}))

	first := m[0].Sign(d, Votes("FOR", "FOR", "ABSTAIN"))
	if m[0].Sign(d, Votes("AGAINST", "AGAINST", "AGAINST")) != first {
		t.Fatal("a ballot was changed")
	}
	Equal(t, live.Next().Get("results.0"), `{"outcome": "OPEN", "for": {"share": 60}}`)
	expectProgress(n, d, "SIGNED", 2, 0, 4)
	Equal(t, n.Admin.Version(d, "signingRequest { closedAt outcome { index } }").Get("signingRequest"),
		`{"closedAt": null, "outcome": null}`)

	m[1].Sign(d, Votes("AGAINST", "AGAINST", "ABSTAIN"))
	m[2].Fails(domain.Conflict, SignDocument, ballot)
	Equal(t, m[2].Must(`{ pendingSignatures { totalCount } }`, nil).Get("pendingSignatures.totalCount"), `0`)
	Equal(t, signature(m[1], first, "votes { choice }"), `null`)
	Equal(t, m[1].Version(d, "signedCopy { url }"), `{"signedCopy": null}`)
	if count := verifiedCertificate(n, d).Count.Vote; count.Present.Heads != 2 {
		t.Fatalf("the certificate of the open vote counts %+v", count)
	}

	m[3].Fails(domain.Forbidden, CloseVote, versionVars(d))
	n.Admin.Must(CloseVote, versionVars(d))
	n.Admin.Must(CloseVote, versionVars(d))
	for live.Next().Get("results.0.outcome").String() == "OPEN" {
		continue
	}
	Equal(t, outcomes(m[3], d), `["PASSED", "FAILED", "FAILED"]`)
	Equal(t, m[3].Version(d, `signingRequest { questions { number result { `+tallyFields+` } } }`).Get("signingRequest.questions.1"),
		`{"number": 2, "result": {"outcome": "FAILED", "for": {"heads": 1, "units": 2, "share": 60},
			"against": {"heads": 1, "units": 1, "share": 20}, "abstain": {"heads": 0, "units": 0, "share": 0},
			"entitled": {"heads": 3, "units": 4, "share": 100}}}`)
	m[3].Fails(domain.InvalidTransition, SignDocument, ballot)
	n.Admin.Fails(domain.InvalidTransition, recordPaper, paperInput(n, d, m[3], Votes("FOR", "FOR", "FOR")))
	Equal(t, signature(m[0], first, "votes { question choice } verification { isValid }"), `{"verification": {"isValid": true},
		"votes": [{"question": 1, "choice": "FOR"}, {"question": 2, "choice": "FOR"}, {"question": 3, "choice": "ABSTAIN"}]}`)

	if vote := verifiedCertificate(n, d).Outcome.Vote; vote.ClosedBy.Name != "Admin" || vote.Excluded[0].Name != "E" {
		t.Fatalf("the outcome has %+v", vote)
	}
	download(t, n.Admin.Version(d, "signedCopy { url }").Get("signedCopy.url"))
}

func TestWhatCannotBeAVoteOrABallotIsRefused(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := members(n, 1)[0]
	unit := home(n, "A", 1, ana)
	d := n.Admin.Publish("Minutes")
	excluded := Vars{"excluded": []Vars{{"unitId": unit, "reason": "Arrears"}}}
	for _, bad := range [][]Vars{
		{questions(Question(" ", Majority("HEADS", "ALL", 1, 2)))},
		{questions(Vars{"text": "No majority", "majorities": []Vars{}})},
		{questions(Question("More than all", Majority("HEADS", "ALL", 3, 2)))},
		{questions(Question("By zero", Majority("HEADS", "ALL", 0, 0)))},
		{excluded},
		{onePlainQuestion, excluded},
		{onePlainQuestion, excluded, byUnit},
		{onePlainQuestion, {"signers": []Vars{{"userId": ana.ID, "step": 2}}}},
	} {
		n.Admin.Fails(domain.InvalidInput, RequestSignatures, requestInput(d, named(ana), bad...))
	}
	personal := n.Admin.Publish("Power", Vars{"type": "POWER_OF_ATTORNEY"})
	n.Admin.Fails(domain.InvalidInput, RequestSignatures, requestInput(personal, named(ana), onePlainQuestion))

	n.Admin.Ask(d, named(ana), onePlainQuestion)
	twice := Vars{"votes": []Vars{{"question": 1, "choice": "FOR"}, {"question": 1, "choice": "FOR"}}}
	for _, bad := range []Vars{Votes(), Votes("FOR", "FOR"), twice, {"votes": []Vars{{"question": 0, "choice": "FOR"}}}} {
		ana.Fails(domain.InvalidInput, SignDocument, d.Signing(bad))
		n.Admin.Fails(domain.InvalidInput, recordPaper, paperInput(n, d, ana, bad))
	}
	plain := newRequest(n, named(ana))
	ana.Fails(domain.InvalidInput, SignDocument, plain.Signing(Votes("FOR")))
	n.Admin.Fails(domain.InvalidTransition, CloseVote, versionVars(plain))

	ana.Sign(d, Votes("FOR"))
	Equal(t, outcomes(ana, d), `["PASSED"]`)
	Equal(t, outcomes(ana, plain), `[]`)
}

func TestAVoteEndsWithItsDeadlinesDayWhateverComesFirstAfterThat(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin = n.Admin.NewToken(n.Admin.ID)
	m := members(n, 2)
	open := func(changes ...Vars) Document {
		d := newRequest(n, named(m...),
			append([]Vars{onePlainQuestion, quorum(1, 2, false), {"deadline": n.Day(0)}}, changes...)...)
		m[0].Sign(d, Votes("FOR"))
		return d
	}
	byLifecycle := open()
	byRevoking := open()
	unattended := open(quorum(1, 1, false))
	calledOff := open(Vars{"deadline": n.Day(5)})
	yesterday := n.Day(0)
	n.Advance(day)

	m[1].Fails(domain.DeadlinePassed, SignDocument, byLifecycle.Signing(Votes("AGAINST")))
	n.Admin.Fails(domain.DeadlinePassed, recordPaper,
		paperInput(n, byLifecycle, m[1], Votes("AGAINST"), Vars{"signedOn": yesterday}))
	n.Admin.Fails(domain.InvalidTransition, setDeadline, versionVars(byLifecycle, Vars{"day": n.Day(3)}))
	n.Admin.Must(revokeSigning, versionVars(byRevoking))
	second := n.Admin.NewVersion(calledOff)
	n.Admin.Must(runLifecycle, nil)

	for d, want := range map[Document]string{
		byLifecycle: "PASSED", byRevoking: "PASSED", unattended: "NO_QUORUM", calledOff: "CALLED_OFF", second: "OPEN",
	} {
		Equal(t, outcomes(n.Admin, d), `["`+want+`"]`)
		if got := verifiedCertificate(n, d).Standing.Vote.Questions[0].Outcome; got != want {
			t.Errorf("the certificate says %s, and not %s", got, want)
		}
	}
	Equal(t, outcomes(m[1], unattended), `["NO_QUORUM"]`)
	Equal(t, firstResult(m[1], second).Get("for.heads"), `0`)

	n.Admin.Must(deleteDocument, Vars{"id": second.ID})
	if got := verifiedCertificate(n, second).Outcome.Cause; got != proof.CauseErased {
		t.Errorf("erasing gave the cause %s", got)
	}
}

func TestAForgedPaperBallotCanBeDisputedWhileTheVoteIsOpen(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	home(n, "A", 60, m[0])
	home(n, "B", 30, m[1])
	home(n, "C", 10, m[2])
	const dispute = `mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "Forged") { __typename } }`
	d := newRequest(n, named(m...), byUnit, quorum(1, 2, false), onePlainQuestion)
	forge := func(signer *Client) Vars {
		entered := n.Admin.Must(recordPaper, paperInput(n, d, signer, Votes("FOR")))
		return Vars{"id": entered.Get("recordPaperSignature.signature.id").String()}
	}

	m[0].Must(dispute, forge(m[0]))
	expectProgress(n, d, "SIGNED", 0, 1, 3)
	Equal(t, firstResult(m[0], d).Get("for.share"), `0`)
	verifiedCertificate(n, d)
	m[0].Sign(d, Votes("AGAINST"))

	late := forge(m[1])
	n.Admin.Must(CloseVote, versionVars(d))
	m[1].Must(dispute, late)
	Equal(t, firstResult(m[0], d).Get("[outcome,for.share,against.share]"), `["FAILED", 30, 60]`)
	if verified := verifiedCertificate(n, d); len(verified.Summary.Disputes) != 2 {
		t.Errorf("the certificate has the disputes %v", verified.Summary.Disputes)
	}
}

// Whoever can write to the database can make the server log a false outcome, but not one that passes a check.
func TestTheAuditFindsAVoteThatWasBentInTheDatabase(t *testing.T) {
	t.Parallel()
	for name, change := range map[string]string{
		"a share":  `update signing_units set share_millionths = 1 where state = 'PENDING'`,
		"a choice": `update signatures set choices = '{FOR}'`,
		"a head":   `update signing_units set head_id = (select head_id from signing_units limit 1)`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			n := Start(t)
			m := members(n, 2)
			home(n, "A", 60, m[0])
			home(n, "B", 40, m[1])
			d := newRequest(n, named(m...), byUnit, quorum(1, 2, false), onePlainQuestion)
			m[0].Sign(d, Votes("AGAINST"))

			if _, err := n.Superuser().Exec(t.Context(), `set session_replication_role = replica; `+change); err != nil {
				t.Fatal(err)
			}
			n.Admin.Must(CloseVote, versionVars(d))
			if findings := strings.Join(auditFindings(n), "\n"); !strings.Contains(findings, "outcome of version") {
				t.Errorf("the audit finds %q", findings)
			}
		})
	}
}
