-- name: NoteSignerChange :exec
-- Before the first answer it notes nothing.
insert into signer_changes (version_id, user_id, kind, changed_at, changed_by)
select @version_id::uuid, @user_id::uuid, @kind::text, @now::timestamptz, sqlc.narg(actor_id)::uuid where has_answers(@version_id::uuid);

-- name: SignerChanges :many
select signer_changes.* from unnest(@version_ids::uuid[]) wanted, lateral (
  select x.version_id, x.position from signer_changes x where x.version_id = wanted order by x.position limit @size::int) page
join signer_changes on signer_changes.version_id = page.version_id and signer_changes.position = page.position
order by signer_changes.position;

-- name: CountedPeople :many
-- A signer who has a signature and has declined is one who disputed it.
select s.user_id, coalesce(g.signer_name, u.name)::text as name, s.step, s.state, s.declined_at, s.declined_token_issued_by, signatures.id as signature_id
from signers s
join lateral (select x.name from users x where x.id = s.user_id offset 0) u on true
left join lateral (select x.id, x.signer_name from signatures x where x.version_id = s.version_id and x.signer_id = s.user_id order by x.ordinal desc limit 1) g on true
left join signatures on signatures.id = g.id
where s.version_id = @version_id order by s.user_id;

-- name: CountedUnits :many
select c.unit_id, u.name, c.share_millionths, c.state, c.signed_by, c.declined_by, c.head_id
from signing_units c join lateral (select x.name from units x where x.id = c.unit_id offset 0) u on true
where c.version_id = @version_id and c.state <> 'DROPPED' order by c.unit_id;

-- name: CreateOutcome :exec
insert into signing_outcomes (version_id, event_id, record) values (@version_id, @event_id, @record);

-- name: Outcome :one
select * from signing_outcomes where version_id = @version_id order by event_id desc limit 1;

-- name: CreateDispute :exec
insert into disputes (signature_id, document_id, version_id, signer_id, disputed_at, reason, event_id, withdraws_ballot)
values (@signature_id, @document_id, @version_id, @signer_id, @disputed_at, @reason, @event_id, @withdraws_ballot);

-- name: Disputes :many
select * from disputes where signature_id = any(@signature_ids::uuid[]);
