package lifecycle_test

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestEachThresholdFiresOnceAndThenTheVersionExpires(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	s.Admin.Must(updateRules, Input(Vars{"type": "VISA", "reminderNote": "Extend it at the port."}))
	visa := s.addPersonal("VISA", Vars{"expiresOn": "2031-03-10"})
	s.guest.Sign(visa)
	stranger := s.Admin.NewUser("Sam", "member")
	watchers := []*Subscription{watchExpiry(s.guest), watchExpiry(s.coordinator)}
	outside := watchExpiry(stranger)

	for date := 1; date <= 12; date++ {
		s.wantRun(map[int]summary{3: {RemindersSent: 1}, 7: {RemindersSent: 1}, 11: {Expired: 1}}[date])
		s.wantRun(summary{})
		s.Advance(day)
	}
	for _, events := range watchers {
		const rest = `"expiresOn": "2031-03-10", "document": {"title": "A VISA"}}`
		Equal(t, events.Next(), `{"kind": "REMINDER", "daysLeft": 7, "note": "Extend it at the port.", `+rest)
		Equal(t, events.Next(), `{"kind": "REMINDER", "daysLeft": 3, "note": "Extend it at the port.", `+rest)
		Equal(t, events.Next(), `{"kind": "EXPIRED", "daysLeft": null, "note": null, `+rest)
	}
	Equal(t, s.guest.Version(visa, "isExpired signingStatus"), `{"isExpired": true, "signingStatus": "EXPIRED"}`)
	at := s.guest.Version(visa, "lastReminderAt").Get("lastReminderAt").Time()
	if at.Format(time.DateOnly) != "2031-03-07" {
		t.Errorf("the last reminder was at %v", at)
	}
	Equal(t, s.logged(visa, "expiry.expired").Get("#.actor"), `[null]`)

	s.Admin.Publish("Insurance", Vars{"isPublic": true, "expiresOn": s.Day(0)})
	s.wantRun(summary{RemindersSent: 1})
	Equal(t, outside.Next().Get("document.title"), `"Insurance"`)
}

func TestOnlyTheNearestThresholdFiresWhenLate(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	late := s.addPersonal("VISA", Vars{"expiresOn": s.Day(2)})
	missed := s.addPersonal("PASSPORT", Vars{"expiresOn": s.Day(40)})
	over := s.addPersonal("PASSPORT", Vars{"expiresOn": s.Day(33)})
	s.wantRun(summary{RemindersSent: 1})
	s.Advance(35 * day)
	s.wantRun(summary{RemindersSent: 1, Expired: 2})
	s.Advance(day)
	s.wantRun(summary{})
	for d, want := range map[Document]string{late: `[2]`, missed: `[5]`, over: `[]`} {
		Equal(t, s.logged(d, "expiry.reminder").Get("#.data.daysLeft"), want)
	}
}

func TestWhatIsOutOfUseGetsNoReminder(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	soon := Vars{"expiresOn": s.Day(5)}
	archived := s.Admin.Publish("Archived", soon)
	revoked := s.Admin.Publish("Revoked", soon)
	deleted := s.Admin.Publish("Deleted", soon)
	replaced := s.Admin.Publish("Replaced", soon)
	pending := s.Admin.Publish("Pending", soon)
	s.Admin.Publish("Draft", soon, Vars{"issue": false})
	oldVisa := s.addPersonal("VISA", soon)
	newVisa := s.addPersonal("VISA", Vars{"expiresOn": s.Day(300)})
	s.Admin.Must(updateDocument, Input(Vars{"id": archived.ID, "isArchived": true}))
	s.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Wrong") { version { id } } }`,
		Vars{"id": revoked.VersionID})
	s.Admin.Must(deleteDocument, Vars{"id": deleted.ID})
	s.Admin.NewVersion(replaced, Vars{"expiresOn": nil})
	s.Admin.Ask(pending, []Vars{{"userId": s.guest.ID}})
	Equal(t, s.guest.Document(oldVisa, "supersededBy { id }").Get("supersededBy.id"), `"`+newVisa.ID+`"`)

	s.wantRun(summary{RemindersSent: 1})
	Equal(t, s.logged(pending, "expiry.reminder").Get("#"), `1`)
	s.Admin.Must(updateDocument, Input(Vars{"id": archived.ID, "isArchived": false}))
	s.wantRun(summary{RemindersSent: 1})
	s.Admin.Must(updateDocument, Input(Vars{"id": archived.ID, "isArchived": true}))

	s.Advance(6 * day)
	s.wantRun(summary{Expired: 4})
	for d, status := range map[Document]string{
		archived: "UNSIGNED",
		revoked:  "REVOKED",
		pending:  "PENDING_SIGNING",
		oldVisa:  "UNSIGNED",
	} {
		Equal(t, s.logged(d, "expiry.expired").Get("#"), `1`)
		Equal(t, s.Admin.Version(d, "signingStatus").Get("signingStatus"), `"`+status+`"`)
	}
}

func TestNewThresholdsReachTheDocumentsThatExist(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	s.Admin.Publish("Insurance", Vars{"expiresOn": s.Day(50)})
	s.wantRun(summary{})
	for _, step := range []struct {
		days []int
		sent int
	}{{[]int{7, 60}, 1}, {[]int{60, 7}, 0}, {[]int{90}, 0}, {nil, 0}, {[]int{60, 50}, 1}} {
		s.Admin.Must(updateRules, Input(Vars{"type": "GENERAL", "reminderDays": step.days}))
		s.wantRun(summary{RemindersSent: step.sent})
	}
}

func TestADayEndsAtMidnightInTheOrganizationsZone(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	for _, c := range []struct{ zone, lastDay, endsAt string }{
		{"America/New_York", "2031-03-08", "2031-03-09T05:00:00Z"},
		{"America/New_York", "2031-03-09", "2031-03-10T04:00:00Z"}, // A day of 23 hours.
		{"Pacific/Kiritimati", "2031-06-01", "2031-06-01T10:00:00Z"},
		{"Europe/Madrid", "2031-10-26", "2031-10-26T23:00:00Z"}, // A day of 25 hours.
	} {
		s.setZone(c.zone)
		d := s.Admin.Publish("Permit", Vars{"expiresOn": c.lastDay})
		s.setClock(c.endsAt)
		s.Advance(-10 * time.Minute)
		s.wantRun(summary{RemindersSent: 1})
		Equal(t, s.logged(d, "expiry.reminder").Get("#.data.daysLeft"), `[0]`)
		Equal(t, s.Admin.Version(d, "isExpired"), `{"isExpired": false}`)
		s.setClock(c.endsAt)
		s.Advance(time.Millisecond)
		Equal(t, s.Admin.Version(d, "isExpired"), `{"isExpired": true}`)
		s.wantRun(summary{Expired: 1})
	}
}

func TestRunsOnTwoNodesDoEachThingOnce(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	other := s.StartAnother()
	s.endStayOn(s.Day(-29))
	for range 4 {
		s.Admin.Publish("Reminded", Vars{"expiresOn": s.Day(5)})
		s.Admin.Publish("Expired", Vars{"expiresOn": s.Day(1)})
		s.addPersonal("PASSPORT")
	}
	s.Advance(2 * day)
	var reminded, expired, deleted atomic.Int64
	var runs sync.WaitGroup
	for _, admin := range []*Client{s.Admin, other.Admin, s.Admin, other.Admin} {
		runs.Go(func() {
			answer := admin.Do(runLifecycle, nil)
			if answer.Code() != "" || answer.Get("data.runLifecycle.deletionsFailed").Int() != 0 {
				t.Errorf("a run gave %s", answer.Body)
			}
			reminded.Add(answer.Get("data.runLifecycle.remindersSent").Int())
			expired.Add(answer.Get("data.runLifecycle.expired").Int())
			deleted.Add(answer.Get("data.runLifecycle.deleted").Int())
		})
	}
	runs.Wait()
	if reminded.Load() != 4 || expired.Load() != 4 || deleted.Load() != 4 {
		t.Errorf("the runs reminded of %d, expired %d and deleted %d", reminded.Load(), expired.Load(), deleted.Load())
	}
	Equal(t, s.Admin.Must(`{ events(filter: {types: ["expiry.reminder", "expiry.expired", "document.erasing", "document.erased"]}) { nodes { id } } }`, nil).
		Get("events.nodes.#"), `16`)
}

func TestTheServerRunsOnASchedule(t *testing.T) {
	t.Parallel()
	s := startFixture(t, func(c *Config) {
		c.Background = true
		c.LifecycleInterval = time.Second
	})
	events := watchExpiry(s.guest)
	s.addPersonal("VISA", Vars{"expiresOn": s.Day(1)})
	Equal(t, events.Next().Get("kind"), `"REMINDER"`)
	s.Advance(2 * day)
	Equal(t, events.Next().Get("kind"), `"EXPIRED"`)
}

func TestARunKeepsToItsOrganization(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	s.NewOrganization("Next door").Publish("Permit", Vars{"expiresOn": s.Day(1)})
	s.wantRun(summary{})
	s.Admin.Publish("Permit", Vars{"expiresOn": s.Day(1)})
	if all, err := s.App.Lifecycle.RunAll(t.Context()); err != nil || *all != (summary{RemindersSent: 2}) {
		t.Errorf("a run for all gave %+v, %v", all, err)
	}
}
