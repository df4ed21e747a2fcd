package templates_test

import (
	"context"
	"sync"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const counts = `total created failed isFinished`

func TestALargeBatchWaitsEncryptedAndIsMadeOnce(t *testing.T) {
	f := newFixture(t)
	id := f.Admin.NewTemplate("Lease", hasRent)
	batch := f.Admin.Send(id, sheetOf(f.Admin, string(Tenants(105))))
	Equal(t, f.Admin.Batch(batch, counts), `{"total": 105, "created": 0, "failed": 0, "isFinished": false}`)
	if tables := append(f.TablesWith("tenant7@"), f.TablesWith("507 euros")...); len(tables) > 0 {
		t.Errorf("a waiting copy can be read in %v", tables)
	}
	f.expectObjects(1)

	other := f.StartAnother()
	var making sync.WaitGroup
	making.Go(func() {
		if err := other.App.Templates.MakeWaitingCopies(t.Context()); err != nil {
			t.Error(err)
		}
	})
	f.makeWaitingCopies()
	making.Wait()

	Equal(t, f.Admin.Batch(batch, counts), `{"total": 105, "created": 105, "failed": 0, "isFinished": true}`)
	f.expectCount("documents", 105)
	f.expectCount("waiting_copies", 0)
	f.expectCount("batches where wrapped_key is not null", 0)
	f.expectObjects(1)
	cursor := f.Admin.Batch(batch, "documents(first: 100) { pageInfo { endCursor } }").Get("documents.pageInfo.endCursor")
	next := f.Admin.Batch(batch, "documents(first: 1, after: "+cursor.Raw+") { nodes { title } }")
	Equal(t, next.Get("documents.nodes"), `[{"title": "Lease – Tenant 100"}]`)
	expectCells(t, exportOf(f.Admin, batch)[104], map[string]string{"Line": "106", "Rent": "604 euros"})
}

func TestProgressIsLiveForThoseWhoSeeTheBatch(t *testing.T) {
	f := newFixture(t, func(c *Config) { c.Background = true })
	sender := f.Admin.NewUser("Carmen", "coordinator")
	input := sheetOf(sender, string(Tenants(30)))
	input["notify"] = false
	batch := sender.Send(sender.NewTemplate("Lease"), input)

	const follow = `subscription($id: ID!) { batchProgress(id: $id) { created signed isFinished } }`
	if code := f.Admin.NewUser("Other", "coordinator").Subscribe(follow, Vars{"id": batch}).Error(); code != "NOT_FOUND" {
		t.Errorf("another publisher got %s", code)
	}
	progress := sender.Subscribe(follow, Vars{"id": batch})
	Eventually(t, "the batch is finished", func() bool { return progress.Next().Get("isFinished").Bool() })

	d := documentsOf(sender, batch)[0]
	signer := sender.Version(d, "signingRequest { signers { nodes { user { id } } } }")
	sender.OpenLink(sender.NewLink(d, signer.Get("signingRequest.signers.nodes.0.user.id").Str).Code).Sign(d)
	Equal(t, progress.Next(), `{"created": 30, "signed": 1, "isFinished": true}`)

	f.Admin.SetLevel(sender, "publishing", "BLOCK")
	if code := progress.Error(); code != "NOT_FOUND" {
		t.Errorf("the subscription ended with %s", code)
	}
}

func TestACopyThatCanNoLongerBeMadeStopsNoOther(t *testing.T) {
	f := newFixture(t)
	sender := f.Admin.NewUser("Carmen", "coordinator")
	leaver := f.Admin.NewUser("Leaver", "member")
	id := sender.NewTemplate("Lease", Vars{"parties": []string{"Tenant", "Landlord"}})
	var copies []Vars
	for range 27 {
		copies = append(copies, Vars{"signers": []Vars{Outsider("Ana", ""), {"userId": sender.ID}}})
	}
	copies[3] = Vars{"signers": []Vars{Outsider("Ana", ""), {"userId": leaver.ID}}}

	batch := sender.Send(id, Vars{"copies": copies})
	f.Admin.Must(updateUser, Input(Vars{"id": leaver.ID, "isActive": false}))
	f.makeWaitingCopies()
	Equal(t, sender.Batch(batch, counts+" problems { line message }"), `{"total": 27, "created": 26, "failed": 1,
		"isFinished": true, "problems": [{"line": 4, "message": "No active user is left to sign as the party \"Landlord\"."}]}`)
	f.expectCount("documents", 26)

	copies[3] = copies[2]
	cancelled := sender.Send(id, Vars{"copies": copies})
	const cancel = `mutation($id: ID!) { cancelBatch(id: $id) { batch { ` + counts + ` } } }`
	f.Admin.NewUser("Other", "coordinator").Fails(domain.NotFound, cancel, Vars{"id": cancelled})
	const noneMade = `{"total": 27, "created": 0, "failed": 27, "isFinished": true}`
	Equal(t, sender.Must(cancel, Vars{"id": cancelled}).Get("cancelBatch.batch"), noneMade)

	withoutRights := sender.Send(id, Vars{"copies": copies})
	f.Admin.SetLevel(sender, "publishing", "VIEW")
	f.makeWaitingCopies()
	Equal(t, f.Admin.Batch(withoutRights, counts), noneMade)
	f.expectCount("documents", 26)
	f.expectCount("waiting_copies", 0)
	Equal(t, f.Admin.Must(`{ batches { nodes { created } } }`, nil).Get("batches.nodes.#.created"), `[0, 0, 26]`)
}

func TestABatchHoldsUpNobodyElsesMail(t *testing.T) {
	f := newFixture(t, func(c *Config) { c.OutsiderMailLimit = 20 })
	id := f.Admin.NewTemplate("Lease")
	f.Admin.Send(id, sheetOf(f.Admin, string(Tenants(30))))
	f.makeWaitingCopies()
	f.Admin.Send(id, Copies(Outsider("Ana", "ana@example.com")))

	_, err := f.App.Log.Flush(t.Context(), f.organization)
	check(t, err)
	sendNothing := func(context.Context, domain.ID, domain.ID) error { return nil }
	check(t, f.App.Delivery.ForEachDueQueue(t.Context(), sendNothing))
	check(t, f.App.Delivery.Drain(t.Context(), f.organization, domain.ID{}))
	if sent := f.smtp.Messages(); len(sent) != 1 || sent[0].To != "ana@example.com" {
		t.Fatalf("the ordinary queue had %d mails", len(sent))
	}

	// Nor does it use up the day's mail to outsiders.
	if sent := len(f.newMail()); sent != 1+18 {
		t.Errorf("%d mails were sent", sent)
	}
	f.Admin.Ask(f.Admin.Publish("Minutes"), []Vars{Outsider("Ben", "ben@example.com")})
	f.expectMailTo("ben")
	f.Advance(24 * time.Hour)
	if sent := len(f.newMail()); sent != 12 {
		t.Errorf("%d mails were sent on the next day", sent)
	}
}

func TestAPauseHoldsBackABatchsMailToo(t *testing.T) {
	f := newFixture(t)
	f.Admin.Send(f.Admin.NewTemplate("Lease"), sheetOf(f.Admin, string(Tenants(26))))
	f.makeWaitingCopies()
	_, err := f.Superuser().Exec(t.Context(), `insert into mail_pauses (organization_id, since, reason, refusals,
		next_attempt_at) select id, now(), 'Refused', 1, '2031-03-02' from organizations`)
	check(t, err)

	f.expectMailTo("")
	Equal(t, f.Admin.Must(`mutation { retryMail { retried } }`, nil).Get("retryMail.retried"), `26`)
	if sent := len(f.newMail()); sent != 26 {
		t.Errorf("%d mails were sent", sent)
	}
}

func TestTheSenderOfALargeBatchIsNotMailedEachCopy(t *testing.T) {
	f := newFixture(t)
	batch := f.Admin.Send(f.Admin.NewTemplate("Lease"), sheetOf(f.Admin, string(Tenants(26))))
	f.makeWaitingCopies()

	f.Admin.OpenLink(CodeOf(f.newMail()[0].Links()[0])).Sign(documentsOf(f.Admin, batch)[0])
	f.expectMailTo("tenant0 tenant0")
}
