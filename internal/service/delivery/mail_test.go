package delivery_test

import (
	"bytes"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestMailFollowsASigningFromRequestToCompletion(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	ana, ben, cai := o.person("Ana", "member"), o.person("Ben", "member", Vars{"locale": "es-CO"}), o.person("Cai", "member")
	o.person("Bystander", "member")
	unit := o.Admin.NewUnit("Board")
	o.Admin.SetMembership(unit, ben, "OCCUPANT")
	d := o.Admin.Publish("Minutes", Vars{"isPublic": true})
	o.Admin.Ask(d, []Vars{{"userId": ana.ID}, {"unitId": unit, "step": 2}}, Vars{"deadline": "2031-03-20"})
	mustSay(t, o.expectMail("ana: Please sign: Minutes")[0], "Hello Ana,", "Admin asks you", "March 20, 2031", o.URL+"/documents/"+d.ID)

	ana.Sign(d)
	ana.Sign(d)
	sent := o.expectMail("ana: You signed: Minutes", "ben: Solicitud de firma: Minutes")
	mustSay(t, sent[1], "20 de marzo de 2031")
	link := ana.Version(d, "viewerSignature { receipt { url } }").Get("viewerSignature.receipt.url").String()
	if receipt := Fetch(http.MethodGet, link, nil, nil); len(sent[0].Attachments) != 1 || !bytes.Equal(sent[0].Attachments["receipt.json"], receipt.Body) {
		t.Errorf("the mail carries %q, and the receipt is %s", sent[0].Attachments, receipt.Body)
	}

	o.Admin.Must(updateUser, Input(Vars{"id": ben.ID, "locale": "en"}))
	o.Admin.Must(`mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { id } } }`,
		Input(Vars{"versionId": d.VersionID, "signerId": ben.ID, "signedOn": "2031-03-01"}))
	const complete = ": Signing is complete: Minutes"
	sent = o.expectMail("ben: A paper signature was entered in your name: Minutes", "admin"+complete, "ana"+complete, "ben"+complete)
	mustSay(t, sent[0], "Admin recorded that you signed", "March 1, 2031", "receipt.json")

	o.Admin.SetMembership(unit, cai, "OCCUPANT")
	o.expectMail("cai: Please sign: Minutes")
	Equal(t, o.deliveries("state attempts").Get(`#(state=="DELIVERED")#.attempts`), `[1, 1, 1, 1, 1, 1, 1, 1]`)
	o.Admin.SetMembership(unit, cai, "")
	o.expectMail()
	o.Admin.SetMembership(unit, cai, "OCCUPANT")
	o.expectMail("cai: Please sign: Minutes")

	o.Admin.NewVersion(d)
	o.expectMail("ana: Please sign: Minutes")
}

func TestThoseWhoHaveNotSignedAreNudged(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	ana, ben, cai, dan := o.person("Ana", "member"), o.person("Ben", "member"), o.person("Cai", "member"), o.person("Dan", "member")
	blocked, unreachable := o.person("Blocked", "member"), o.Admin.NewUser("No address", "member")
	o.Admin.SetLevel(blocked, "signatures", "VIEW")
	d := o.Admin.Publish("Minutes")
	version := Vars{"id": d.VersionID}
	o.Admin.Fails(domain.InvalidTransition, remindSigners, version)
	o.Admin.Ask(d, append(named(ana, ben, cai, blocked, unreachable), Vars{"userId": dan.ID, "step": 2}), Vars{"deadline": "2031-03-10"})
	o.expectMail("ana: Please sign: Minutes", "ben: Please sign: Minutes", "cai: Please sign: Minutes")
	ana.Sign(d)
	cai.Must(`mutation($id: ID!) { declineToSign(versionId: $id) { version { id } } }`, version)
	o.expectMail("ana: You signed: Minutes")

	const nudge = "ben: Reminder to sign: Minutes"
	ben.Fails(domain.Forbidden, remindSigners, version)
	for _, step := range []struct {
		wait time.Duration
		want string
	}{{0, "1"}, {23 * time.Hour, "0"}, {2 * time.Hour, "1"}} {
		o.Advance(step.wait)
		Equal(t, o.Admin.Must(remindSigners, version).Get("remindSigners.reminded"), step.want)
		o.dispatch()
	}
	o.expectMail(nudge, nudge)

	for date := 3; date <= 11; date++ {
		o.Advance(day)
		o.Admin.Must(runLifecycle, nil)
		o.expectMail(map[int][]string{8: {nudge}}[date]...)
	}
	Equal(t, o.Admin.Must(remindSigners, version).Get("remindSigners.reminded"), `0`)
}

func TestQueueingMailHoldsUpNoSignature(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	ana, ben, db := o.person("Ana", "member"), o.person("Ben", "member"), o.Superuser()
	d := o.Admin.Publish("Minutes")
	o.Admin.Ask(d, named(ana, ben))
	signWhile := func(signer *Client, queue func()) {
		t.Helper()
		var queueing sync.WaitGroup
		defer queueing.Wait()
		if _, err := db.Exec(t.Context(), `begin; lock deliveries in share mode`); err != nil {
			t.Fatal(err)
		}
		defer func() { _, _ = db.Exec(t.Context(), `rollback`) }()
		queueing.Go(queue)
		Eventually(t, "mail waiting to be stored", func() (waits bool) {
			err := db.QueryRow(t.Context(), `select exists (select from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid)))`).Scan(&waits)
			return err == nil && waits
		})
		signer.Sign(d)
	}
	signWhile(ana, o.dispatch)
	signWhile(ben, func() { o.Admin.Must(remindSigners, Vars{"id": d.VersionID}) })
	Equal(t, o.Admin.Version(d, `signingStatus`), `{"signingStatus": "SIGNED"}`)
}

func TestExpiryRemindersReachTheSubjectAndTheirCoordinators(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	gus, cora, unit := o.person("Gus", "guest"), o.person("Cora", "coordinator"), o.Admin.NewUnit("Room 1")
	blocked, roommate := o.person("Blocked", "coordinator"), o.person("Roommate", "guest")
	o.person("Elsewhere", "coordinator")
	for user, relation := range map[*Client]string{gus: "OCCUPANT", roommate: "OCCUPANT", cora: "COORDINATOR", blocked: "COORDINATOR"} {
		o.Admin.SetMembership(unit, user, relation)
	}
	o.Admin.SetLevel(blocked, "personal_documents", "BLOCK")
	o.Admin.Must(`mutation { updateDocumentTypeRules(input: {type: VISA, reminderNote: "Extend it at the port."}) { organization { id } } }`, nil)
	gus.Publish("Visa", Vars{"type": "VISA", "consentTextHash": "abc", "expiresOn": "2031-03-06"})
	gus.Publish("Proxy", Vars{"type": "POWER_OF_ATTORNEY", "expiresOn": "2031-03-02"})
	o.Admin.Publish("Insurance", Vars{"isPublic": true, "expiresOn": "2031-03-21"})
	o.Admin.Must(runLifecycle, nil)
	sent := o.expectMail("gus: Visa expires in 5 days", "cora: Visa (Gus) expires in 5 days",
		"gus: Proxy expires tomorrow", "cora: Proxy (Gus) expires tomorrow", "admin: Insurance expires in 20 days")
	for _, m := range sent[:2] {
		if mustSay(t, m, "Extend it at the port.", "March 6, 2031"); len(m.Attachments) > 0 {
			t.Errorf("a reminder carries %q", m.Attachments)
		}
	}

	o.Admin.Must(updateUser, Input(Vars{"id": roommate.ID, "email": "GUS@example.com"}))
	o.Advance(2 * day)
	o.Admin.Must(runLifecycle, nil)
	shared := o.expectMail("gus: Untitled document expires in 3 days", "cora: Visa (Gus) expires in 3 days")[0]
	if text := shared.Text + shared.HTML; strings.Contains(text, "Visa") || strings.Contains(text, "the port") {
		t.Errorf("a shared mailbox learns of the visa:\n%s", shared.Text)
	}
}

func TestWaitingMailIsJudgedAgainWhenItIsSent(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	moved, blocked, gone, dropped := o.person("Moved", "member"), o.person("Blocked", "member"), o.person("Gone", "member"), o.person("Dropped", "member")
	d, revoked, erased := o.Admin.Publish("Minutes"), o.Admin.Publish("Revoked"), o.Admin.Publish("Erased")
	o.Admin.Ask(d, named(moved, blocked, gone, dropped))
	o.Admin.Ask(revoked, named(o.Admin))
	o.Admin.Ask(erased, named(moved))
	o.Admin.Ask(o.Admin.Publish("Expired", Vars{"expiresOn": o.Day(0)}), named(moved))
	o.smtp.Refuse(451)
	o.expectMail()
	Equal(t, o.deliveries("state lastError").Get(`#(lastError%"*451*")#|#(state=="PENDING")#|#`), `7`)

	o.Admin.Must(updateUser, Input(Vars{"id": moved.ID, "email": "new@example.com"}))
	o.Admin.Must(updateUser, Input(Vars{"id": gone.ID, "isActive": false}))
	o.Admin.SetLevel(blocked, "documents", "BLOCK")
	o.Admin.Must(`mutation($id: ID!, $user: ID) { updateSigners(versionId: $id, remove: {userId: $user}) { version { id } } }`, Vars{"id": d.VersionID, "user": dropped.ID})
	o.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Wrong") { version { id } } }`, Vars{"id": revoked.VersionID})
	o.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": erased.ID})
	o.smtp.Refuse(0)
	o.Advance(day)
	o.expectMail("new: Please sign: Minutes")
	all := o.deliveries("state recipient lastError")
	Equal(t, all.Get(`[#,#(state=="DELIVERED")#.recipient,#(lastError%"Not sent*")#.state]`), `[4, ["new@example.com"], ["FAILED", "FAILED", "FAILED"]]`)
}

func TestARefusedMailShowsWhyAndCanBeSentAgain(t *testing.T) {
	t.Parallel()
	o := startOffice(t)
	const title = "<b>Minutes</b>\r\nBcc: eve@example.com"
	o.Admin.Ask(o.Admin.Publish(title), named(o.person("Ana", "member", Vars{"name": "<i>Ana</i>\r\nCc: eve@example.com"})))
	o.smtp.Refuse(550)
	o.expectMail()
	Equal(t, o.deliveries("recipient eventType state attempts"), `[{"recipient": "ana@example.com", "eventType": "signing.requested", "state": "FAILED", "attempts": 1}]`)
	Equal(t, o.deliveries("lastError").Get(`#(lastError%"*550*")#|#`), `1`)
	if logs := o.Logs(); !strings.Contains(logs, "a mail was not sent") || !strings.Contains(logs, "550") {
		t.Errorf("the log does not say why:\n%s", logs)
	}

	o.smtp.Refuse(0)
	o.retryNewest()
	m := o.expectMail("ana: Please sign: <b>Minutes</b> Bcc: eve@example.com")[0]
	if m.Header.Has("Bcc") || m.Header.Has("Cc") || strings.Contains(m.HTML, "<b>Minutes") || strings.Contains(m.HTML, "<i>Ana") {
		t.Errorf("a name or title became more than text:\n%s", m.HTML)
	}
	Equal(t, o.deliveries("state attempts"), `[{"state": "DELIVERED", "attempts": 2}]`)
}

func TestWithoutAMailServerNothingClaimsThatMailWasSent(t *testing.T) {
	t.Parallel()
	o := startOffice(t, withoutMail)
	ana := o.person("Ana", "member")
	d := o.Admin.Publish("Minutes")
	o.Admin.Ask(d, named(ana))
	Equal(t, o.Admin.Must(remindSigners, Vars{"id": d.VersionID}).Get("remindSigners.reminded"), `0`)
	o.Anonymous().Must(requestLink, Vars{"email": "ana@example.com"})
	ana.Sign(d)
	o.expectMail()
	Equal(t, o.deliveries("id"), `[]`)
	Equal(t, o.Anonymous().Must(`{ server { canSendMail } }`, nil), `{"server": {"canSendMail": false}}`)
}
