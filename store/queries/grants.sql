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
select s.user_id, s.version_id from unnest(@user_ids::uuid[]) u, lateral (
  select x.user_id, x.version_id from signers x where x.user_id = u and x.document_id = @document_id and x.is_reader offset 0) s;

-- name: Witnesses :many
select user_id from erasure_witnesses where document_id = @document_id;
