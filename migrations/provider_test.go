package migrations_test

import (
	"os"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

// sentBeforeTheUpgrade has a request at the provider, made in June, and one in the app. Ann's address changed once
// before June and twice after. An id is the hash of a word, and the rows that these refer to are left out.
const sentBeforeTheUpgrade = `
	set session_replication_role = replica;
	create function pg_temp.id(word text) returns uuid return md5(word)::uuid;

	insert into users (organization_id, id, name, sort_name, email, mailbox, locale)
	select pg_temp.id('org'), pg_temp.id(name), name, name, name || '@now.example', name || '@now.example', 'en'
	from unnest(array['ann', 'bob', 'cat']) name;

	insert into address_changes (organization_id, id, user_id, old_email, changed_at, changed_by, changed_by_name)
	select pg_temp.id('org'), gen_random_uuid(), pg_temp.id('ann'), email, day::date, pg_temp.id('ann'), 'ann'
	from (values ('ann@april.example', '2026-05-01'), ('ann@june.example', '2026-07-01'),
		('ann@july.example', '2026-08-01')) c (email, day);

	insert into signing_requests (organization_id, version_id, id, document_id, method, consent_text, count_by,
		quorum_numerator, quorum_denominator, quorum_must_exceed, require_verified_identity, requested_by, requested_at)
	select pg_temp.id('org'), pg_temp.id(method), gen_random_uuid(), pg_temp.id(method), method, '', 'USER',
		1, 1, false, false, pg_temp.id('ann'), '2026-06-01'
	from unnest(array['EXTERNAL_PROVIDER', 'IN_APP']) method;

	insert into signers (organization_id, version_id, user_id, document_id, is_personal, step, provider_recipient_id)
	select pg_temp.id('org'), pg_temp.id(method), pg_temp.id(name), pg_temp.id(method), false, 1, recipient
	from (values ('ann', 'EXTERNAL_PROVIDER', 1), ('bob', 'EXTERNAL_PROVIDER', 2), ('cat', 'IN_APP', null))
		s (name, method, recipient)`

func TestAnUpgradeWorksOutWhatWasSentToTheProvider(t *testing.T) {
	t.Parallel()
	const outsideServices = 19
	conn := connect(t, pgtest.NewDatabase(t))
	db := stdlib.OpenDB(*conn.Config())
	defer db.Close()
	migrator, err := goose.NewProvider(goose.DialectPostgres, db, os.DirFS("."))
	check(t, err)
	_, err = migrator.UpTo(t.Context(), outsideServices-1)
	check(t, err)
	execute(t, conn, sentBeforeTheUpgrade)
	// The table of copies refers to documents, which are left out too.
	db.SetMaxOpenConns(1)
	_, err = db.ExecContext(t.Context(), `set session_replication_role = replica`)
	check(t, err)

	_, err = migrator.UpTo(t.Context(), outsideServices)
	check(t, err)

	for query, want := range map[string][]string{
		`select provider_email from signers where provider_email is not null order by 1`: {
			"ann@june.example", "bob@now.example",
		},
		`select method from provider_copies join signing_requests using (document_id)`: {"EXTERNAL_PROVIDER"},
	} {
		rows, _ := conn.Query(t.Context(), query)
		got, err := pgx.CollectRows(rows, pgx.RowTo[string])
		check(t, err)
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", query, got, want)
		}
	}
}
