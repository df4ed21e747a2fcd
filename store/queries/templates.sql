-- name: Templates :many
select * from templates where id = any(@ids::uuid[]);

-- name: LockTemplate :one
select * from templates where id = @id for no key update;

-- name: ListTemplates :many
select * from templates where (sort_name, id) > (@after_name::text, @after_id::uuid) and strpos(sort_name, @search::text) > 0
order by sort_name, id limit @size::int;

-- name: FindPublicTemplate :one
select * from templates where public_code_hash = @code_hash;

-- name: saveTemplate :exec
insert into templates (id, sort_name, file_id, template_content, revision, created_at, updated_at, public_seed, public_code_hash, published_by,
  public_limit, public_unit_id, public_signer_ids)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13)
on conflict (organization_id, id) do update set sort_name = excluded.sort_name, file_id = excluded.file_id,
  template_content = excluded.template_content, revision = excluded.revision, updated_at = excluded.updated_at,
  public_seed = excluded.public_seed, public_code_hash = excluded.public_code_hash, published_by = excluded.published_by,
  public_limit = excluded.public_limit, public_unit_id = excluded.public_unit_id, public_signer_ids = excluded.public_signer_ids;

-- name: DeleteTemplate :exec
delete from templates where id = @id;

-- name: UsersAtAny :many
select * from users where mailbox = any(@mailboxes::text[]);

-- name: VisitorsCopy :one
-- The version that a user is asked to sign as the first party of a batch's document, unless that has been put aside.
select s.version_id from signers s
where s.user_id = @user_id and s.is_reader and s.step = 1
  and exists (select from batch_documents c where c.document_id = s.document_id and c.batch_id = @batch_id offset 0)
  and exists (select from documents d where d.id = s.document_id and d.status = 'ACTIVE' and d.current_version_id = s.version_id
    and (sqlc.narg(unit_id)::uuid is null or d.unit_id = sqlc.narg(unit_id)::uuid) offset 0)
  and exists (select from signing_requests r where r.version_id = s.version_id and r.is_open offset 0)
order by s.document_id limit 1;

-- name: MarkInvited :exec
insert into signer_mail (version_id, user_id, is_invited) values (@version_id, @user_id, true);

-- name: SweepVisitors :exec
-- Forgets the addresses that were given to a public link, and the counts that went by them.
with counts as (delete from daily_counts c where c.day < @today::date)
delete from deliveries d where d.event_type = @event_type and d.created_at < @before::timestamptz;

-- name: GroupsInUse :many
-- The roles, and those of the units, that have an active user.
select r.id from roles r where exists (select from users u where u.role_key = r.key and u.is_active offset 0)
union all
select n.id from units n where n.id = any(@unit_ids::uuid[]) and exists (select from unit_memberships m
  where m.unit_id = n.id and m.relation = 'OCCUPANT' and exists (select from users u where u.id = m.user_id and u.is_active offset 0) offset 0);
