package e2e_test

import (
	"path/filepath"
	"syscall"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/keyring"
)

func TestABatchSurvivesKillsAndANewMasterKey(t *testing.T) {
	t.Parallel()
	const total, kills = 400, 2
	smtp := mailtest.Start(t)
	database := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+database.url(), "MASTER_KEY="+keyring.Generate(), "SMTP_URL="+smtp.URL)
	n := s.serve()
	admin := n.client(s.run("org", "create", "--name", "Harbour", "--admin-email", "a@example.com"))
	template := admin.NewTemplate("Lease", Vars{"fields": []Vars{{"name": "Rent", "type": "TEXT"}}})
	batch := admin.Send(template, Vars{"uploadId": admin.Upload("tenants.csv", Tenants(total))})

	conn := connect(t, database.url())
	made := func() int { return queryInt(t, conn, `select count(*) from documents`) }
	for kill := range kills {
		before := made()
		mailed := len(smtp.Messages())
		Eventually(t, "copies are made and mailed", func() bool { return made() > before && len(smtp.Messages()) > mailed })
		n.signal(syscall.SIGKILL)
		n.exitCode()
		if kill == 0 {
			if made() == total {
				t.Fatal("the batch was not cut off, so nothing was tested")
			}
			newKey := keyring.Generate()
			s.with("NEW_MASTER_KEY="+newKey).run("key", "rotate")
			s = s.with("MASTER_KEY=" + newKey)
		}

		// What the dead node had claimed would otherwise wait until its lease ends.
		_, err := conn.Exec(t.Context(), `update deliveries set next_attempt_at = now() where state = 'PENDING';
			delete from jobs.river_leader`)
		check(t, err)
		n = s.serve()
		if made() == total {
			break
		}
	}

	Eventually(t, "every mail is sent", func() bool {
		return queryInt(t, conn, `select count(*) from deliveries where state = 'DELIVERED'`) >= total
	})
	Equal(t, n.as(admin).Batch(batch, "created failed documents { totalCount }"),
		`{"created": 400, "failed": 0, "documents": {"totalCount": 400}}`)
	if titles := queryInt(t, conn, `select count(distinct title) from documents`); titles != total || made() != total {
		t.Errorf("there are %d documents with %d titles", made(), titles)
	}

	// SMTP cannot tell whether the mail in flight at a kill has arrived. That one is sent again as the same message.
	recipients := map[string]bool{}
	messageIDs := map[string]bool{}
	for _, m := range smtp.Messages() {
		recipients[m.To] = true
		messageIDs[m.Header.Get("Message-ID")] = true
	}
	if len(recipients) != total || len(messageIDs) != total || len(smtp.Messages()) > total+kills {
		t.Errorf("%d people got %d messages in %d mails", len(recipients), len(messageIDs), len(smtp.Messages()))
	}
	s.run("audit")
}

func TestABackupCarriesABatchThatIsStillBeingMade(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	n := s.serve()
	admin := n.client(s.run("org", "create", "--name", "Harbour", "--admin-email", "a@example.com"))
	template := admin.NewTemplate("Lease")
	code := admin.PublicCode(template)
	batch := admin.Send(template, Vars{"uploadId": admin.Upload("tenants.csv", Tenants(200))})
	n.stop()

	archive := filepath.Join(t.TempDir(), "backup.tar")
	s.run("backup", archive)
	restored := newInstallation(t)
	restored.run("restore", archive)
	admin = restored.serve().as(admin)

	isFinished := func() bool { return admin.Batch(batch, "isFinished").Get("isFinished").Bool() }
	Eventually(t, "the batch is finished", isFinished)
	Equal(t, admin.Batch(batch, "created failed"), `{"created": 200, "failed": 0}`)
	Equal(t, admin.Must(`query($code: String!) { publicTemplate(code: $code) { name } }`, Vars{"code": code}),
		`{"publicTemplate": {"name": "Lease"}}`)
	restored.run("audit")
}
