-- name: Attachment :one
select * from attachments where id = @id;

-- name: Attachments :many
select * from attachments where version_id = any(@version_ids::uuid[]) and (@include_deleted::bool or deleted_at is null) order by id;

-- name: CountAttachments :one
select count(*)::int from attachments where version_id = @version_id and deleted_at is null;

-- name: saveAttachment :exec
insert into attachments (id, version_id, file_id, caption, taken_at, module_ref, action_ref, uploaded_by, created_at, deleted_at)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)
on conflict (organization_id, id) do update set caption = excluded.caption, taken_at = excluded.taken_at, deleted_at = excluded.deleted_at;

-- name: DeleteAttachments :exec
delete from attachments where version_id = @version_id;
