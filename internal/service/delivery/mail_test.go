package delivery_test

import (
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/tidwall/gjson"
)

func TestMailFollowsASigningFromRequestToCompletion(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	ben := f.newUser("Ben", "member", Vars{"locale": "es-CO"})
	cai := f.newUser("Cai", "member")
	f.newUser("Bystander", "member")
	unit := f.Admin.NewUnit("Board")
	f.Admin.SetMembership(unit, ben, "OCCUPANT")
	d := f.Admin.Publish("Minutes", Vars{"isPublic": true})
	f.Admin.Ask(d, []Vars{{"userId": ana.ID}, {"unitId": unit, "step": 2}}, Vars{"deadline": "2031-03-20"})
	request := f.expectMail("ana: Please sign: Minutes")[0]
	expectPhrases(t, request, "Hello Ana,", "Admin asks you", "March 20, 2031",
		f.URL+"/s/"+f.Admin.OrganizationID+"#code=")

	ana.Sign(d)
	ana.Sign(d)
	sent := f.expectMail("ana: You signed: Minutes", "ben: Solicitud de firma: Minutes")
	expectPhrases(t, sent[1], "20 de marzo de 2031")
	link := ana.Version(d, "viewerSignature { receipt { url } }").Get("viewerSignature.receipt.url").String()
	receipt := Fetch(http.MethodGet, link, nil, nil)
	// The log has grown since, by Ben's invitation, so the two have different checkpoints.
	attached := gjson.ParseBytes(sent[0].Attachments["receipt.json"]).Get("[format,record,index]").Raw
	if len(sent[0].Attachments) != 1 || attached != receipt.Get("[format,record,index]").Raw || attached == "[]" {
		t.Errorf("the mail carries %q, and the receipt is %s", sent[0].Attachments, receipt.Body)
	}

	f.Admin.Must(updateUser, Input(Vars{"id": ben.ID, "locale": "en"}))
	f.Admin.Must(`mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { id } } }`,
		Input(Vars{"versionId": d.VersionID, "signerId": ben.ID, "signedOn": "2031-03-01"}))
	const complete = ": Signing is complete: Minutes"
	sent = f.expectMail("ben: A paper signature was entered in your name: Minutes",
		"admin"+complete, "ana"+complete, "ben"+complete)
	expectPhrases(t, sent[0], "Admin recorded that you signed", "March 1, 2031", "receipt.json")

	f.Admin.SetMembership(unit, cai, "OCCUPANT")
	f.expectMail("cai: Please sign: Minutes")
	Equal(t, f.deliveries("state attempts").Get(`#(state=="DELIVERED")#.attempts`), `[1, 1, 1, 1, 1, 1, 1, 1]`)
	f.Admin.SetMembership(unit, cai, "")
	f.expectMail()
	f.Admin.SetMembership(unit, cai, "OCCUPANT")
	f.expectMail("cai: Please sign: Minutes")

	f.Admin.NewVersion(d)
	f.expectMail("ana: Please sign: Minutes")
}

func TestThoseWhoHaveNotSignedAreReminded(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	ben := f.newUser("Ben", "member")
	cai := f.newUser("Cai", "member")
	dan := f.newUser("Dan", "member")
	blocked := f.newUser("Blocked", "member")
	unreachable := f.Admin.NewUser("No address", "member")
	f.Admin.SetLevel(blocked, "signatures", "VIEW")
	d := f.Admin.Publish("Minutes")
	version := Vars{"id": d.VersionID}
	f.Admin.Fails(domain.InvalidTransition, remindSigners, version)
	signers := append(asSigners(ana, ben, cai, blocked, unreachable), Vars{"userId": dan.ID, "step": 2})
	f.Admin.Ask(d, signers, Vars{"deadline": "2031-03-10"})
	f.expectMail("ana: Please sign: Minutes", "ben: Please sign: Minutes", "cai: Please sign: Minutes")
	ana.Sign(d)
	cai.Must(`mutation($id: ID!) { declineToSign(versionId: $id) { version { id } } }`, version)
	f.expectMail("ana: You signed: Minutes")

	const reminder = "ben: Reminder to sign: Minutes"
	ben.Fails(domain.Forbidden, remindSigners, version)
	for _, step := range []struct {
		wait time.Duration
		want string
	}{{0, "1"}, {23 * time.Hour, "0"}, {2 * time.Hour, "1"}} {
		f.Advance(step.wait)
		Equal(t, f.Admin.Must(remindSigners, version).Get("remindSigners.reminded"), step.want)
		f.dispatch()
	}
	f.expectMail(reminder, reminder)

	for date := 3; date <= 11; date++ {
		f.Advance(day)
		f.Admin.Must(runLifecycle, nil)
		f.expectMail(map[int][]string{8: {reminder}}[date]...)
	}
	Equal(t, f.Admin.Must(remindSigners, version).Get("remindSigners.reminded"), `0`)
}

func TestQueueingMailHoldsUpNoSignature(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	ben := f.newUser("Ben", "member")
	db := f.Superuser()
	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, asSigners(ana, ben))
	signWhile := func(signer *Client, queue func()) {
		t.Helper()
		var queueing sync.WaitGroup
		defer queueing.Wait()
		if _, err := db.Exec(t.Context(), `begin; lock deliveries in share mode`); err != nil {
			t.Fatal(err)
		}
		defer func() { _, _ = db.Exec(t.Context(), `rollback`) }()
		queueing.Go(queue)
		Eventually(t, "mail waiting to be stored", func() bool {
			var waits bool
			err := db.QueryRow(t.Context(), `select exists (select from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid)))`).Scan(&waits)
			return err == nil && waits
		})
		signer.Sign(d)
	}
	signWhile(ana, f.dispatch)
	signWhile(ben, func() { f.Admin.Must(remindSigners, Vars{"id": d.VersionID}) })
	Equal(t, f.Admin.Version(d, `signingStatus`), `{"signingStatus": "SIGNED"}`)
}

func TestExpiryRemindersReachTheSubjectAndTheirCoordinators(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	gus := f.newUser("Gus", "guest")
	cora := f.newUser("Cora", "coordinator")
	unit := f.Admin.NewUnit("Room 1")
	blocked := f.newUser("Blocked", "coordinator")
	roommate := f.newUser("Roommate", "guest")
	f.newUser("Elsewhere", "coordinator")
	for user, relation := range map[*Client]string{
		gus:      "OCCUPANT",
		roommate: "OCCUPANT",
		cora:     "COORDINATOR",
		blocked:  "COORDINATOR",
	} {
		f.Admin.SetMembership(unit, user, relation)
	}
	f.Admin.SetLevel(blocked, "personal_documents", "BLOCK")
	f.Admin.Must(`mutation { updateDocumentTypeRules(input: {type: VISA, reminderNote: "Extend it at the port."}) { organization { id } } }`, nil)
	gus.Publish("Visa", Vars{"type": "VISA", "consentTextHash": "abc", "expiresOn": "2031-03-06"})
	gus.Publish("Proxy", Vars{"type": "POWER_OF_ATTORNEY", "expiresOn": "2031-03-02"})
	f.Admin.Publish("Insurance", Vars{"isPublic": true, "expiresOn": "2031-03-21"})
	f.Admin.Must(runLifecycle, nil)
	sent := f.expectMail("gus: Visa expires in 5 days", "cora: Visa (Gus) expires in 5 days",
		"gus: Proxy expires tomorrow", "cora: Proxy (Gus) expires tomorrow", "admin: Insurance expires in 20 days")
	for _, m := range sent[:2] {
		expectPhrases(t, m, "Extend it at the port.", "March 6, 2031")
		if len(m.Attachments) > 0 {
			t.Errorf("a reminder carries %q", m.Attachments)
		}
	}

	f.Admin.Must(updateUser, Input(Vars{"id": roommate.ID, "email": "GUS@example.com"}))
	f.expectMail("roommate: Your e-mail address at Test community was changed")
	f.Advance(2 * day)
	f.Admin.Must(runLifecycle, nil)
	shared := f.expectMail("gus: Untitled document expires in 3 days", "cora: Visa (Gus) expires in 3 days")[0]
	if text := shared.Text + shared.HTML; strings.Contains(text, "Visa") || strings.Contains(text, "the port") {
		t.Errorf("a shared mailbox learns of the visa:\n%s", shared.Text)
	}
}

func TestWaitingMailIsJudgedAgainWhenItIsSent(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	moved := f.newUser("Moved", "member")
	blocked := f.newUser("Blocked", "member")
	gone := f.newUser("Gone", "member")
	dropped := f.newUser("Dropped", "member")
	d := f.Admin.Publish("Minutes")
	revoked := f.Admin.Publish("Revoked")
	erased := f.Admin.Publish("Erased")
	f.Admin.Ask(d, asSigners(moved, blocked, gone, dropped))
	f.Admin.Ask(revoked, asSigners(f.Admin))
	f.Admin.Ask(erased, asSigners(moved))
	f.Admin.Ask(f.Admin.Publish("Expired", Vars{"expiresOn": f.Day(0)}), asSigners(moved))
	f.smtp.Refuse(451)
	f.expectMail()
	Equal(t, f.deliveries("state lastError").Get(`#(lastError%"*451*")#|#(state=="PENDING")#|#`), `7`)

	f.Admin.Must(updateUser, Input(Vars{"id": moved.ID, "email": "new@example.com"}))
	f.Admin.Must(updateUser, Input(Vars{"id": gone.ID, "isActive": false}))
	f.Admin.SetLevel(blocked, "documents", "BLOCK")
	f.Admin.Must(`mutation($id: ID!, $user: ID) { updateSigners(versionId: $id, remove: {userId: $user}) { version { id } } }`,
		Vars{"id": d.VersionID, "user": dropped.ID})
	f.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Wrong") { version { id } } }`,
		Vars{"id": revoked.VersionID})
	f.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": erased.ID})
	f.smtp.Refuse(0)
	f.Advance(day)
	f.expectMail("moved: Your e-mail address at Test community was changed", "new: Please sign: Minutes")
	all := f.deliveries("state recipient lastError")
	Equal(t, all.Get(`[#,#(state=="DELIVERED")#.recipient,#(lastError%"Not sent*")#.state]`),
		`[5, ["moved@example.com", "new@example.com"], ["FAILED", "FAILED", "FAILED"]]`)
}

func TestARefusedMailShowsWhyAndCanBeSentAgain(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	const title = "<b>Minutes</b>\r\nBcc: eve@example.com"
	d := f.Admin.Publish(title)
	ana := f.newUser("Ana", "member", Vars{"name": "<i>Ana</i>\r\nCc: eve@example.com"})
	f.Admin.Ask(d, asSigners(ana))
	f.smtp.Refuse(550)
	f.expectMail()
	Equal(t, f.deliveries("recipient eventType state attempts"),
		`[{"recipient": "ana@example.com", "eventType": "signing.requested", "state": "FAILED", "attempts": 1}]`)
	Equal(t, f.deliveries("lastError").Get(`#(lastError%"*550*")#|#`), `1`)
	if logs := f.Logs(); !strings.Contains(logs, "a mail was not sent") || !strings.Contains(logs, "550") {
		t.Errorf("the log does not say why:\n%s", logs)
	}

	f.smtp.Refuse(0)
	f.retryNewest()
	m := f.expectMail("ana: Please sign: <b>Minutes</b> Bcc: eve@example.com")[0]
	becameHeader := m.Header.Has("Bcc") || m.Header.Has("Cc")
	becameMarkup := strings.Contains(m.HTML, "<b>Minutes") || strings.Contains(m.HTML, "<i>Ana")
	if becameHeader || becameMarkup {
		t.Errorf("a name or title became more than text:\n%s", m.HTML)
	}
	Equal(t, f.deliveries("state attempts"), `[{"state": "DELIVERED", "attempts": 2}]`)
}

func TestWithoutAMailServerNothingClaimsThatMailWasSent(t *testing.T) {
	t.Parallel()
	f := newFixture(t, withoutMail)
	ana := f.newUser("Ana", "member")
	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, asSigners(ana))
	Equal(t, f.Admin.Must(remindSigners, Vars{"id": d.VersionID}).Get("remindSigners.reminded"), `0`)
	f.Anonymous().Must(requestLink, Vars{"email": "ana@example.com"})
	ana.Sign(d)
	f.expectMail()
	Equal(t, f.deliveries("id"), `[]`)
	Equal(t, f.Anonymous().Must(`{ server { canSendMail } }`, nil), `{"server": {"canSendMail": false}}`)
}
