-- name: Grant :one
select * from document_permissions where id = @id;

-- name: Grants :many
select * from document_permissions where document_id = any(@document_ids::uuid[]) order by id;

-- name: CountGrants :one
select count(*)::int from document_permissions where document_id = @document_id;

-- name: saveGrant :one
insert into document_permissions (id, document_id, user_id, unit_id, role_key, can_view, can_download, can_edit, granted_by, granted_at, expires_at)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
on conflict (organization_id, document_id, user_id, unit_id, role_key) do update set can_view = excluded.can_view,
  can_download = excluded.can_download, can_edit = excluded.can_edit, granted_by = excluded.granted_by, granted_at = excluded.granted_at,
  expires_at = excluded.expires_at
returning id;

-- name: DeleteGrant :exec
delete from document_permissions where id = @id;

-- name: Readers :many
select principal_id, relations, least(expires_at, '9999-01-01')::timestamptz as expires_at from document_readers
where document_id = @document_id and expires_at > @now;

-- name: ReadingSigners :many
select s.user_id, s.version_id, (not s.is_personal or has_signing_request(s.version_id))::bool as is_open_to_shared_mailbox
from unnest(@user_ids::uuid[]) u, lateral (
  select x.user_id, x.version_id, x.is_personal from signers x where x.user_id = u and x.document_id = @document_id and x.is_reader offset 0) s;

-- name: PossibleReaders :many
-- Everyone whom anything ties to a document, and the administrators. The policy says which of them may see it.
with tied as (select r.principal_id as id from document_readers r where r.document_id = @document_id::uuid)
select u.id from tied t, lateral (select x.id from users x where x.id = t.id offset 0) u
union
select m.user_id from tied t, lateral (
  select x.user_id from unit_memberships x
  where x.unit_id = coalesce((select n.id from units n where n.coordinators_id = t.id), t.id) offset 0) m
union
select u.id from tied t join roles named on t.id in (named.id, named.rank_id)
join roles reaching on reaching.id = t.id or named.rank_id = t.id and reaching.rank >= named.rank, lateral (
  select x.id from users x where x.role_key = reaching.key offset 0) u
union
select s.user_id from document_versions v, lateral (select x.user_id from signers x where x.version_id = v.id offset 0) s
where v.document_id = @document_id::uuid
union
select b.user_id from side_readers b where b.document_id = @document_id::uuid
union
select l.user_id from user_levels l where l.is_administrator;

-- name: FormerViewers :many
select user_id from erasure_witnesses where document_id = @document_id;
