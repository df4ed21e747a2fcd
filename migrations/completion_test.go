package migrations_test

import (
	"os"
	"testing"

	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

// signedBeforeTheUpgrade has a request that seven completed, and that two more joined later.
const signedBeforeTheUpgrade = `
	set session_replication_role = replica;
	create function pg_temp.id(word text) returns uuid return md5(word)::uuid;

	insert into signing_requests (organization_id, version_id, id, document_id, method, consent_text, count_by,
		quorum_numerator, quorum_denominator, quorum_must_exceed, require_verified_identity, requested_by, requested_at)
	values (pg_temp.id('org'), pg_temp.id('version'), gen_random_uuid(), pg_temp.id('bylaws'), 'IN_APP', '', 'USER',
		1, 1, false, false, pg_temp.id('ann'), '2026-06-01');

	insert into events (organization_id, position, id, type, occurred_at, version_id, data, audience, is_personal,
		progress, hides_actor, salt, hashes)
	select pg_temp.id('org'), revision, gen_random_uuid(), 'signature.captured', now(), pg_temp.id('version'), '{}',
		'VIEWERS', false, json_build_object('revision', revision, 'status', status, 'signed', signed, 'required', required),
		false, '', ''
	from (values (8, 'PENDING_SIGNING', 6, 7), (9, 'SIGNED', 7, 7), (10, 'SIGNED', 7, 9))
		e (revision, status, signed, required)`

func TestAnUpgradeFindsTheCountsThatCompletedARequest(t *testing.T) {
	t.Parallel()
	const ownersAndCompletion = 30
	conn := connect(t, pgtest.NewDatabase(t))
	db := stdlib.OpenDB(*conn.Config())
	defer db.Close()
	migrator, err := goose.NewProvider(goose.DialectPostgres, db, os.DirFS("."))
	check(t, err)
	_, err = migrator.UpTo(t.Context(), ownersAndCompletion-1)
	check(t, err)
	execute(t, conn, signedBeforeTheUpgrade)
	// The request refers to a version, which is left out.
	db.SetMaxOpenConns(1)
	_, err = db.ExecContext(t.Context(), `set session_replication_role = replica`)
	check(t, err)

	_, err = migrator.UpTo(t.Context(), ownersAndCompletion)
	check(t, err)

	var counts string
	const query = `select concat(completion->'signed', ' of ', completion->'required') from signing_requests`
	check(t, conn.QueryRow(t.Context(), query).Scan(&counts))
	if counts != "7 of 7" {
		t.Errorf("the request was completed with %s", counts)
	}
}
