package verification_test

import (
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

func TestASuperusersChangesToAResultAreFound(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	f.hanako.Must(disputeSignature, Vars{"id": f.typedID})
	queryCheckpoint(f.Admin)
	f.wantCleanAudit(1)

	const (
		decided      = ` where type = 'signing.decided'`
		eventDiffers = "it differs from the outcome of version $V"
		reword       = `update signing_outcomes set record = replace(record, 'Ben', 'Bob');`
	)
	for _, change := range []struct {
		sql            string
		finding        string
		hasCertificate bool
	}{
		{`delete from signing_outcomes`, "outcome of version $V: event", false},
		{reword, "outcome of version $V: it is not the record that", false},
		{reword + `update events set data = replace(data::text, data ->> 'recordHash',
			(select encode(sha256(convert_to(record, 'UTF8')), 'hex') from signing_outcomes))::json` + decided,
			"it is altered", false},
		{`insert into signing_outcomes select organization_id, version_id, 'ffffffff-ffff-ffff-ffff-ffffffffffff', record
			from signing_outcomes`, "outcome of version $V: it is not in the log", false},
		{`update events set version_id = null` + decided, "outcome of version $V: it is not in the log", true},
		{`update events set data = replace(data::text, 'SIGNED', 'REVOKED')::json` + decided, eventDiffers, true},
		{`update events set occurred_at = occurred_at - interval '1 day'` + decided, eventDiffers, true},
		{`update events set audience = 'VIEWERS'` + decided, eventDiffers, true},
		{`delete from signatures where id = $P`, `is counted, and has no receipt`, false},
		{`update document_versions set signing_status = 'EXPIRED' where id = $V`, "the log says SIGNED", false},
		{`delete from disputes`, "dispute of signature $S: event", true},
		{`update disputes set disputed_at = disputed_at + interval '1 day'`, "dispute of signature $S: it differs", true},
		{`update disputes set signature_id = $P`, "dispute of signature $P: it is not in the log", true},
		{`delete from events where type = 'signature.disputed'`, "dispute of signature $S: it is not in the log", false},
	} {
		t.Log(change.sql)
		undo := f.tamper(change.sql)
		wantContains(t, runAudit(f.Node), f.expand(change.finding, ""))
		problems := querySignature(f.Admin, f.typedID, `verification { problems }`)
		wantContains(t, problems.Raw, "DISPUTED")
		if change.hasCertificate {
			verified, _ := f.certify(f.document)
			if verified.Outcome == nil || !verified.Signatures[f.typedID].IsDisputed {
				t.Errorf("the certificate says %+v", verified.Result)
			}
		} else {
			f.wantNoCertificate(f.document)
		}
		undo()
	}
	f.wantCleanAudit(1)
}

// logOutcome stores a record and logs it with the real key, as only the operator could.
func (f *fixture) logOutcome(record proof.OutcomeRecord) {
	ctx := f.T.Context()
	service := f.App.Verification
	versionID := must(domain.ParseID(record.VersionID))
	err := service.Store.WithServerTx(ctx, must(domain.ParseID(record.OrganizationID)), func(tx *store.Tx) error {
		now := tx.Now()
		eventID := domain.NewID(now)
		record.EventID = eventID.String()
		record.DecidedAt = domain.FormatTime(now)
		if err := tx.Org.CreateOutcome(ctx, versionID, eventID, record.Marshal()); err != nil {
			return err
		}
		return service.Log.Record(ctx, tx, eventlog.Entry{
			Type:      domain.SigningDecided,
			Document:  &domain.Document{ID: must(domain.ParseID(record.DocumentID))},
			VersionID: &versionID,
			Leaf:      &eventlog.Leaf{EventID: eventID, OccurredAt: now, Record: record.Marshal()},
			Data: domain.EventData{
				RequestID: new(must(domain.ParseID(record.RequestID))),
				Status:    domain.SigningStatus(record.Status),
				Cause:     string(record.Cause),
			},
		})
	})
	if err != nil {
		f.T.Fatal(err)
	}
}

func TestAFalseOutcomeIsFoundEvenIfTheLogSignsIt(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	logged := f.Admin.Version(f.document, `signingRequest { outcome { record } }`).Get("signingRequest.outcome.record")

	for finding, falsify := range map[string]func(*proof.OutcomeRecord){
		"the count does not give the status SIGNED": func(r *proof.OutcomeRecord) {
			r.Signers = append(r.Signers, proof.SignerCount{UserID: f.Admin.ID, Weight: 1, Answer: "DECLINED"})
		},
		"is listed twice": func(r *proof.OutcomeRecord) { r.Signers = append(r.Signers, r.Signers[0]) },
		"has no receipt":  func(r *proof.OutcomeRecord) { r.Signers[0].SignatureID = "made up" },
		"is not counted":  func(r *proof.OutcomeRecord) { r.Signers = r.Signers[1:] },
	} {
		undo := f.tamper(`select`)
		record := must(proof.ParseOutcomeRecord(logged.String()))
		falsify(&record)
		f.Advance(time.Second)
		f.logOutcome(record)

		findings := runAudit(f.Node)
		if !strings.Contains(findings, finding) || strings.Contains(findings, "\n") {
			t.Errorf("the audit must say only %q, and said %q", finding, findings)
		}
		f.wantNoCertificate(f.document)
		undo()
	}
}
