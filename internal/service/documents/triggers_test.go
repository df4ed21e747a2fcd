package documents_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	. "github.com/countersign-io/countersign/internal/apitest"
)

const copyAttachment = `insert into attachments (organization_id, id, version_id, file_id, uploaded_by, created_at)
	select organization_id, gen_random_uuid(), version_id, file_id, uploaded_by, created_at from attachments`

func isConstraintViolation(err error) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && strings.HasPrefix(failure.Code, "23")
}

func TestPostgreSQLRefusesWhatIsTypedByHand(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Report", asDraft, Vars{"metadata": Vars{"a": 1}})
	attach(n.Admin, d, Vars{"caption": "Roof"})
	n.Admin.Must(issueVersion, byID(d.VersionID))
	n.Admin.NewVersion(d, newPDF(n.Admin), Vars{"changeSummary": "Second"})
	n.Admin.NewVersion(d, asDraft)
	n.Admin.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	follow := func(number, as string) string {
		return `insert into document_versions (organization_id, id, document_id, is_personal, number, previous_version_id, status, file_id, uploaded_by, created_at)
			select organization_id, gen_random_uuid(), document_id, is_personal, ` + as + `, 'DRAFT', file_id, uploaded_by, now() from document_versions where ` + number
	}
	const locked = ` where version_id in (select id from document_versions where number = 2)`
	conn := n.Superuser()
	for _, sql := range []string{
		`update document_versions set file_id = '` + d.FileID + `' where number = 2`,
		`update document_versions set metadata = '{"a": 2}' where number = 2`,
		`update document_versions set metadata = null where status = 'SUPERSEDED'`,
		`update document_versions set expires_on = '2100-01-01' where number = 2`,
		`update document_versions set change_summary = null where number = 2`,
		`update document_versions set issued_at = issued_at - interval '1 day' where number = 2`,
		`update document_versions set status = 'DRAFT', issued_at = null where is_personal`,
		`update document_versions set status = 'ISSUED' where status = 'SUPERSEDED'`,
		`update document_versions set status = 'ISSUED', issued_at = now() where number = 3`,
		`update document_versions set number = 7 where number = 3`,
		`update document_versions set previous_version_id = null where number = 2`,
		`update document_versions set signing_status = 'SIGNED', signing_method = 'IN_APP', signed_at = now() where number = 2`,
		`update document_versions set signing_status = 'EXPIRED', signing_method = 'IN_APP', signed_at = now() where number = 2`,
		`update document_versions set signing_status = 'PENDING_SIGNING' where number = 2`,
		`update document_versions set signing_status = 'PENDING_SIGNING', signing_method = 'IN_APP' where number = 3`,
		`update document_versions set signing_status = 'UNSIGNED' where status = 'SUPERSEDED'`,
		`delete from document_versions where is_personal`,
		follow("is_personal", "3, id"),
		follow("is_personal", "2, null"),
		follow("number = 3", "4, id"),
		`update attachments set caption = 'Changed'` + locked,
		`update attachments set caption = null` + locked,
		`update attachments set deleted_at = now()` + locked,
		`update attachments set version_id = '` + d.VersionID + `' where version_id in (select id from document_versions where number = 3)`,
		`delete from attachments` + locked,
		copyAttachment + locked,
		`update files set checksum = 'x' where id = '` + d.FileID + `'`,
		`update files set is_encrypted = false where id = '` + d.FileID + `'`,
		`update files set object_key = 'other' where id = '` + d.FileID + `'`,
		`update files set wrapped_key = null where id = '` + d.FileID + `'`,
		`delete from files where id = '` + d.FileID + `'`,
		`update documents set is_public = true where is_personal`,
		`update documents set required_role = 'member' where is_personal`,
		`update documents set type = 'GENERAL', subject_id = null where is_personal`,
		`update documents set status = 'DELETED', deleted_at = now()`,
	} {
		for _, role := range []string{"none", "countersign_system"} {
			err := pgx.BeginFunc(t.Context(), conn, func(tx pgx.Tx) error {
				_, err := tx.Exec(t.Context(),
					`set local role `+role+`; set local countersign.organization = '`+n.Admin.OrganizationID+`'; `+sql)
				return errors.Join(err, errors.New("rolled back"))
			})
			if !isConstraintViolation(err) {
				t.Errorf("as %s, %s gave: %v", role, sql, err)
			}
		}
	}
	for _, sql := range []string{`delete from documents`, `truncate documents cascade`, `truncate document_versions cascade`, `truncate attachments`} {
		if _, err := conn.Exec(t.Context(), sql); !isConstraintViolation(err) {
			t.Errorf("%s gave: %v", sql, err)
		}
	}
	if _, err := conn.Exec(t.Context(), follow("is_personal", "2, id")); err != nil {
		t.Errorf("a draft in its right place was refused: %v", err)
	}

	n.Admin.Must(deleteDocument, byID(d.ID))
	for _, sql := range []string{`update documents set deleted_at = now()`, `update documents set status = 'ACTIVE', deleted_at = null`} {
		if _, err := conn.Exec(t.Context(), sql+` where status = 'DELETED'`); !isConstraintViolation(err) {
			t.Errorf("%s gave: %v", sql, err)
		}
	}
}

func TestAnAttachmentTypedByHandWaitsForAnIssueAndIsRefused(t *testing.T) {
	t.Parallel()
	n := Start(t)
	attach(n.Admin, n.Admin.Publish("Report", asDraft))
	issuer := n.Superuser()
	attacher := n.Superuser()
	watcher := n.Superuser()
	if _, err := issuer.Exec(t.Context(), `begin; update document_versions set status = 'ISSUED', issued_at = now()`); err != nil {
		t.Fatal(err)
	}
	pid := attacher.PgConn().PID()
	outcome := make(chan error, 1)
	go func() {
		_, err := attacher.Exec(t.Context(), copyAttachment)
		outcome <- err
	}()
	Eventually(t, "the insert waits or ends", func() (isWaiting bool) {
		_ = watcher.QueryRow(t.Context(), `select cardinality(pg_blocking_pids($1)) > 0`, pid).Scan(&isWaiting)
		return isWaiting || len(outcome) > 0
	})
	if _, err := issuer.Exec(t.Context(), `commit`); err != nil {
		t.Fatal(err)
	}
	if err := <-outcome; !isConstraintViolation(err) {
		t.Fatalf("the insert gave: %v", err)
	}
}
