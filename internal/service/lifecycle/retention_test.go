package lifecycle_test

import (
	"io/fs"
	"net/http"
	"os"
	"strings"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

var erasedOne = summary{DeletionsProcessed: 1, Deleted: 1}

func TestRetentionCountsFromTheEndOfTheStay(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	s.setZone("America/Bogota")
	passport := s.addPersonal("PASSPORT")
	record := s.addPersonal("MEDICAL_RECORD", Vars{"unitId": s.unit})
	erasesOn := func(d Document, want string) {
		t.Helper()
		Equal(t, s.Admin.Document(d, "erasesOn").Get("erasesOn"), want)
	}
	erasesOn(passport, `null`)
	s.endStayOn("2031-03-05")
	erasesOn(passport, `"2031-04-05"`)
	s.endStayOn(nil)
	erasesOn(passport, `null`)
	s.endStayOn("2031-03-10")
	s.Admin.Must(updateRules, Input(Vars{"type": "PASSPORT", "retentionDays": 7}))
	erasesOn(passport, `"2031-03-18"`)
	erasesOn(record, `null`)
	s.Admin.Must(updateDocument, Input(Vars{"id": passport.ID, "isArchived": true}))

	s.setClock("2031-03-18T04:50:00Z")
	s.wantRun(summary{})
	s.setClock("2031-03-18T05:00:01Z")
	s.wantRun(erasedOne)
	s.wantRun(summary{})
	Equal(t, s.Admin.Document(passport, "status title erasesOn"),
		`{"status": "DELETED", "title": "Erased", "erasesOn": null}`)
	late := s.guest.Upload("late.pdf", samplefiles.PDF("Late", "Late"))
	s.guest.Fails(domain.InvalidInput, CreateDocument,
		Input(Vars{"title": "Late", "type": "PASSPORT", "consentTextHash": "abc", "uploadId": late}))

	s.Advance(400 * day)
	s.wantRun(summary{})
	s.Admin.Must(updateRules, Input(Vars{"type": "MEDICAL_RECORD", "retentionDays": 90}))
	s.wantRun(erasedOne)
}

func TestNothingOfAnErasedDocumentIsLeft(t *testing.T) {
	t.Parallel()
	const mark = "zanzibar"
	smtp := mailtest.Start(t)
	s := startFixture(t, func(c *Config) { c.SMTPURL = smtp.URL })
	signer := s.Admin.NewUser("Wanda", "member", Vars{"email": "wanda@example.com"})
	upload := func() string { return s.guest.Upload(mark+".png", samplefiles.PNG(40, 30)) }
	d := s.addPersonal("PASSPORT", Vars{
		"title":       mark,
		"description": mark,
		"tags":        []string{mark},
		"metadata":    Vars{"number": mark},
		"uploadId":    upload(),
		"expiresOn":   s.Day(20),
	})
	d = s.guest.NewVersion(d, Vars{"uploadId": upload(), "changeSummary": mark, "issue": false})
	s.Admin.SetLevel(s.guest, "evidence", "EDIT")
	s.guest.Must(`mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { id } } }`,
		Input(Vars{"versionId": d.VersionID, "uploadId": upload(), "caption": mark, "moduleRef": mark, "actionRef": mark}))
	version := Vars{"id": d.VersionID}
	s.guest.Must(`mutation($id: ID!) { issueVersion(versionId: $id) { version { id } } }`, version)
	s.guest.Ask(d, []Vars{{"userId": signer.ID}, {"userId": s.coordinator.ID}, {"userId": s.guest.ID}})
	signature := signer.Sign(d)
	s.coordinator.Must(`mutation($id: ID!) { declineToSign(versionId: $id, reason: "`+mark+`") { version { id } } }`,
		version)
	scan := s.Admin.Upload(mark+".png", samplefiles.PNG(20, 20))
	s.Admin.Must(`mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { id } } }`,
		Input(Vars{"versionId": d.VersionID, "signerId": s.guest.ID, "signedOn": s.Day(0), "uploadId": scan}))
	s.guest.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "`+mark+`") { version { id } } }`, version)
	s.guest.NewVersion(d, Vars{"uploadId": upload(), "changeSummary": mark, "issue": false})
	for _, held := range []string{"true", "false"} {
		s.Admin.Must(`mutation($id: ID!) { setLegalHold(documentId: $id, held: `+held+`, reason: "`+mark+`") { document { id } } }`, Vars{"id": d.ID})
	}
	organization, _ := domain.ParseID(s.Admin.OrganizationID)
	s.SendDue()
	if err := s.App.Files.MakePreviews(t.Context(), organization); err != nil {
		t.Fatal(err)
	}
	link := s.guest.Version(d, "file { thumbnail { url } }").Get("file.thumbnail.url").String()
	isServed := Fetch(http.MethodGet, link, nil, nil).Status == http.StatusOK
	if tables := s.TablesWith(mark); len(tables) < 5 || len(s.storedFiles()) != 10 || !isServed {
		t.Fatalf("before erasing, the content is only in %v and %v", tables, s.storedFiles())
	}

	events := watchExpiry(s.guest)
	s.endStayOn(s.Day(-31))
	s.wantRun(erasedOne)
	Equal(t, events.Next(),
		`{"kind": "ERASED", "expiresOn": "2031-03-21", "daysLeft": null, "note": null, "document": null}`)
	tables := s.TablesWith(mark)
	files := s.storedFiles()
	if len(tables)+len(files) > 0 || strings.Contains(s.Logs(), mark) {
		t.Errorf("content is left in the tables %v, the files %v or the log", tables, files)
	}
	var kept int
	err := s.Superuser().QueryRow(t.Context(),
		`select (select count(*) from files where wrapped_key is not null) + (select count(*) from deliveries)`).Scan(&kept)
	if err != nil || kept > 0 {
		t.Errorf("%d keys and mails are left: %v", kept, err)
	}
	if status := Fetch(http.MethodGet, link, nil, nil).Status; status != http.StatusNotFound {
		t.Errorf("a link still gives %d", status)
	}
	Equal(t, signer.Must(`query($id: ID!) { node(id: $id) { ... on Signature { checksum verification { isValid } } } }`,
		Vars{"id": signature}).Get("node"),
		`{"checksum": "`+d.Checksum+`", "verification": {"isValid": true}}`)
}

func (s *fixture) storedFiles() []string {
	s.T.Helper()
	var paths []string
	err := fs.WalkDir(os.DirFS(s.Config.FilesDir()), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		s.T.Fatal(err)
	}
	return paths
}

func TestALaterRunFinishesWhatTheFileStoreRefused(t *testing.T) {
	t.Parallel()
	files := &FailingDeleteStore{}
	s := startFixture(t, files.Install)
	passport := s.addPersonal("PASSPORT")
	minutes := s.Admin.Publish("Minutes")
	link := s.guest.Version(passport, "file { download { url } }").Get("file.download.url").String()
	s.Admin.Publish("Permit", Vars{"expiresOn": s.Day(1)})
	s.endStayOn(s.Day(-31))
	files.IsDown.Store(true)
	s.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": minutes.ID})

	s.wantRun(summary{RemindersSent: 1, DeletionsProcessed: 2, DeletionsFailed: 2})
	Equal(t, s.Admin.Document(passport, "status deletedAt"), `{"status": "ERASING", "deletedAt": null}`)
	Equal(t, s.guest.Document(passport, "id"), `null`)
	if status := Fetch(http.MethodGet, link, nil, nil).Status; status != http.StatusNotFound {
		t.Errorf("a link still gives %d", status)
	}
	s.Admin.Fails(domain.Conflict, setLegalHold, Vars{"id": passport.ID, "held": true})

	s.endStayOn(nil)
	files.IsDown.Store(false)
	s.wantRun(summary{DeletionsProcessed: 2, Deleted: 2})
	deleted := s.Admin.Document(passport, "status deletedAt")
	s.Advance(day)
	s.wantRun(summary{})
	Equal(t, s.Admin.Document(passport, "status deletedAt"),
		`{"status": "DELETED", "deletedAt": "`+deleted.Get("deletedAt").String()+`"}`)
	if left := s.storedFiles(); len(left) != 1 {
		t.Errorf("besides the permit, the store holds %v", left)
	}
}

func TestFailedErasingFailsTheScheduledJob(t *testing.T) {
	t.Parallel()
	files := &FailingDeleteStore{}
	n := Start(t, files.Install, func(c *Config) { c.LifecycleInterval = day })
	d := n.Admin.Publish("Minutes")
	files.IsDown.Store(true)
	n.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": d.ID})
	if all, err := n.App.Lifecycle.RunAll(t.Context()); err != nil || all.DeletionsFailed != 1 {
		t.Fatalf("the command would give %+v and %v", all, err)
	}

	var outcomes sync.Map
	n.App.Jobs.Observe = func(name string, err error) { outcomes.Store(name, err) }
	if err := n.App.Start(t.Context()); err != nil {
		t.Fatal(err)
	}
	Eventually(t, "the scheduled run", func() bool {
		_, hasRun := outcomes.Load("lifecycle.run")
		return hasRun
	})
	if err, _ := outcomes.Load("lifecycle.run"); err == nil || !strings.Contains(n.Logs(), "document="+d.ID) {
		t.Errorf("the job gave %v, and logged:\n%s", err, n.Logs())
	}
}

func TestALegalHoldStopsErasingUntilItIsReleased(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	d := s.addPersonal("PASSPORT")
	draft := s.guest.NewVersion(d, Vars{"issue": false})
	hold := Vars{"id": d.ID, "held": true}
	s.coordinator.Fails(domain.Forbidden, setLegalHold, hold)
	s.Admin.Must(setLegalHold, hold)
	Equal(t, s.Admin.Document(d, "isOnLegalHold legalHoldReason"),
		`{"isOnLegalHold": true, "legalHoldReason": "A dispute"}`)
	Equal(t, s.guest.Document(d, "isOnLegalHold legalHoldReason"), `{"isOnLegalHold": true, "legalHoldReason": null}`)
	Equal(t, s.coordinator.Must(`{ events(filter: {types: ["legal_hold.placed"]}) { nodes { id } } }`,
		nil).Get("events.nodes"), `[]`)

	s.guest.Fails(domain.LegalHold, deleteDocument, Vars{"id": d.ID})
	s.guest.Fails(domain.LegalHold, `mutation($id: ID!) { discardDraft(versionId: $id) { deletedId } }`,
		Vars{"id": draft.VersionID})
	s.guest.Fails(domain.LegalHold,
		`mutation($input: UpdateDraftInput!) { updateDraft(input: $input) { version { id } } }`,
		Input(Vars{"versionId": draft.VersionID, "uploadId": s.guest.Upload("other.png", samplefiles.PNG(4, 4))}))
	s.endStayOn(s.Day(-31))
	s.wantRun(summary{})
	s.Admin.Must(setLegalHold, Vars{"id": d.ID, "held": false})
	s.wantRun(erasedOne)
}

func TestEitherAHoldOrTheErasingWinsTheirRace(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	documents := make([]Document, 10)
	for i := range documents {
		documents[i] = s.addPersonal("PASSPORT")
	}
	s.endStayOn(s.Day(-31))
	codes := make([]domain.ErrorCode, len(documents))
	var racing sync.WaitGroup
	racing.Go(func() { s.Admin.Do(runLifecycle, nil) })
	racing.Go(func() {
		for i := len(documents) - 1; i >= 0; i-- {
			codes[i] = s.Admin.Do(setLegalHold, Vars{"id": documents[i].ID, "held": true}).Code()
		}
	})
	racing.Wait()
	held := 0
	for i, d := range documents {
		switch state := s.Admin.Document(d, "status isOnLegalHold"); codes[i] {
		case "":
			held++
			Equal(t, state, `{"status": "ACTIVE", "isOnLegalHold": true}`)
		case domain.Conflict:
			Equal(t, state, `{"status": "DELETED", "isOnLegalHold": false}`)
		default:
			t.Errorf("a hold gave %s", codes[i])
		}
	}
	if files := s.storedFiles(); len(files) != held {
		t.Errorf("%d documents are held, and the store has %d files", held, len(files))
	}
}

func TestAHoldThatCommitsWhileARunWaitsForTheLockWins(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	d := s.addPersonal("PASSPORT")
	s.endStayOn(s.Day(-31))
	holder := s.Superuser()
	observer := s.Superuser()
	if _, err := holder.Exec(t.Context(), `begin; update documents set legal_hold_reason = 'A dispute'`); err != nil {
		t.Fatal(err)
	}
	answer := make(chan Response)
	go func() { answer <- s.Admin.Do(runLifecycle, nil) }()
	Eventually(t, "the run waits", func() (isWaiting bool) {
		_ = observer.QueryRow(t.Context(), `select exists (select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock')`).Scan(&isWaiting)
		return isWaiting
	})
	if _, err := holder.Exec(t.Context(), `commit`); err != nil {
		t.Fatal(err)
	}
	Equal(t, (<-answer).Get("data.runLifecycle.deletionsProcessed"), `0`)
	Equal(t, s.guest.Document(d, "status"), `{"status": "ACTIVE"}`)
}
