-- name: Files :many
select * from files where id = any(@ids::uuid[]);

-- name: File :one
select * from files where id = @id;

-- name: LockUpload :one
select * from files where id = @id and uploaded_by = @uploaded_by for no key update;

-- name: CreateUpload :exec
insert into files (id, state, name, size, checksum, is_encrypted, uploaded_by, created_at) values ($1, 'AWAITED', $2, $3, $4, $5, $6, $7);

-- name: updateFile :exec
update files set state = $2, content_type = $3, size = $4, checksum = $5, page_count = $6, object_key = $7, thumbnail_key = $8,
  wrapped_key = $9, needs_preview = $10, document_id = $11, is_personal = $12, used_for = $13, result_id = $14, result = $15,
  readable_copy_key = $16, convert_at = $17, conversion_attempts = $18, is_preview_current = $19
where id = $1;

-- name: UnusedBytes :one
-- An upload that is still awaited counts with the size that was announced, while its link works.
select coalesce(sum(size), 0)::bigint from files
where uploaded_by = @uploaded_by and document_id is null and template_id is null and id <> @except_id
  and (state = 'STORED' or state = 'AWAITED' and created_at > @awaited_since);

-- name: FileHolders :one
select array(select v.id from document_versions v where v.document_id = f.document_id and v.file_id = f.id
    union select a.version_id from attachments a where a.file_id = f.id)::uuid[] as versions,
  array(select s.version_id from signatures s where s.document_id = f.document_id and s.scan_file_id = f.id
    and f.used_for like 'recordPaperSignature%')::uuid[] as scanned,
  array(select r.version_id from document_versions v join signing_requests r on r.version_id = v.id
    where v.document_id = f.document_id and r.signed_file_id = f.id)::uuid[] as sealed
from files f where f.id = @id;

-- name: DocumentFiles :many
select * from files where document_id = @document_id::uuid;

-- name: DraftFiles :many
-- The files that were uploaded for drafts of the document, and that nothing refers to any more.
select f.* from files f
where f.document_id = @document_id::uuid and f.state = 'STORED' and f.used_for is not null and f.used_for not like 'recordPaperSignature%'
  and not exists (select from document_versions v where v.document_id = f.document_id and v.file_id = f.id)
  and not exists (select from attachments a where a.file_id = f.id);

-- name: FilesToPreview :many
select * from files where needs_preview and id > @after_id order by id limit 50;

-- name: FilesToRefresh :many
select * from files where not is_preview_current and not needs_preview and state = 'STORED' and document_id is not null and id > @after_id
order by id limit 50;

-- name: FilesToConvert :many
select * from files where convert_at <= @now::timestamptz and content_type = any(@content_types::text[]) order by convert_at desc limit 1;

-- name: StoredFiles :many
-- The files in use that have bytes, or should have.
select f.* from files f where f.id > @after_id and coalesce(f.document_id, f.template_id) is not null and (f.state = 'STORED'
  or exists (select from document_versions v where v.document_id = f.document_id and v.file_id = f.id)
  or exists (select from attachments a where a.file_id = f.id) or f.used_for like 'recordPaperSignature%')
order by f.id limit 200;

-- name: SweepUploads :exec
with swept as (delete from files where document_id is null and template_id is null and created_at < @before returning object_key)
insert into loose_objects (key, remove_at) select object_key, @before from swept where object_key is not null;

-- name: TrackLooseObject :exec
insert into loose_objects (key, document_id, remove_at) values (@key, @document_id, @remove_at)
on conflict (organization_id, key) do update set remove_at = excluded.remove_at;

-- name: UntrackLooseObject :exec
delete from loose_objects where key = @key;

-- name: DueLooseObjects :many
select key from loose_objects where remove_at <= @now limit 500;

-- name: LooseObjectsOf :many
select key from loose_objects where document_id = @document_id::uuid;

-- name: NewestObjects :many
-- A sample of what the file store must have. Erasing may already have removed the bytes of a document that is
-- ERASING.
select newest.object_key::text from organizations o, lateral (
  select f.id, f.object_key from files f
  where f.organization_id = o.id and f.state = 'STORED' and f.document_id is not null and not is_erasing(f.organization_id, f.document_id)
  order by f.id desc limit 8) newest
order by newest.id desc limit 8;

-- name: objectKeys :many
select object_key::text as key from files where object_key is not null
union all select thumbnail_key from files where thumbnail_key is not null
union all select readable_copy_key from files where readable_copy_key is not null
union all select key from loose_objects;
