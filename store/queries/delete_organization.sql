-- name: OrganizationContents :one
select (select count(*) from users where erased_at is null)::int as users,
  (select count(*) from signatures)::int as signatures,
  count(*)::int as documents,
  count(d.legal_hold_reason)::int as held,
  (count(*) filter (where kept_until(d.organization_id, d.id) > @now::timestamptz))::int as kept
from documents d where d.status in ('ACTIVE', 'ARCHIVED');

-- name: DocumentsWithEnvelopes :many
select * from documents where id = any(array(select document_id from provider_envelopes)) order by id;

-- name: countProtectedDocuments :one
select count(d.legal_hold_reason)::int as held, (count(*) filter (where kept_until(d.organization_id, d.id) > @now::timestamptz))::int as kept
from documents d where d.organization_id = @organization_id and d.status in ('ACTIVE', 'ARCHIVED');

-- name: noteDeletedObjects :exec
insert into deleted_objects (key, owner_id)
select o.key, @organization_id::uuid from (
  select unnest(array[f.object_key, f.thumbnail_key, f.readable_copy_key]) as key from files f where f.organization_id = @organization_id::uuid
  union
  select l.key from loose_objects l where l.organization_id = @organization_id::uuid
) o where o.key is not null
on conflict do nothing;

-- name: OwnersOfDeletedObjects :many
select distinct owner_id from deleted_objects;

-- name: DeletedObjects :many
select key from deleted_objects where owner_id = @owner_id limit 500;

-- name: ForgetDeletedObjects :exec
delete from deleted_objects where key = any(@keys::text[]);
