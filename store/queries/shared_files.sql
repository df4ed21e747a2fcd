-- name: LockFile :one
select * from files where id = @id for no key update;

-- name: SetFileTemplate :exec
update files set template_id = @template_id::uuid where id = @id;

-- name: ShareFile :exec
-- The lock makes a preview that is being saved wait for this row, or this row for it.
insert into files (id, source_id, document_id, is_personal, uploaded_by, created_at, state, name, content_type, size, checksum, is_encrypted,
  page_count, object_key, thumbnail_key, readable_copy_key, wrapped_key, is_preview_current)
select @id, s.id, @document_id::uuid, @is_personal, @uploaded_by, @created_at, s.state, s.name, s.content_type, s.size, s.checksum, s.is_encrypted,
  s.page_count, s.object_key, s.thumbnail_key, s.readable_copy_key, s.wrapped_key, true
from files s where s.id = @source_id and s.state = 'STORED' for share;

-- name: SyncSharedFiles :exec
update files c set page_count = s.page_count, thumbnail_key = s.thumbnail_key, readable_copy_key = s.readable_copy_key
from files s where s.id = @source_id::uuid and s.state = 'STORED' and c.source_id = @source_id::uuid and c.state = 'STORED'
  and (c.page_count, c.thumbnail_key, c.readable_copy_key) is distinct from (s.page_count, s.thumbnail_key, s.readable_copy_key);

-- name: IsSourceInUse :one
-- A copy and its document are read in one snapshot. is_erasing takes its own, in which the document may be DELETED already.
select (exists (select from templates t where t.file_id = @id::uuid)
  or exists (select from batches b where b.file_id = @id::uuid)
  or exists (select from files f where f.source_id = @id::uuid and f.state = 'STORED'
    and not exists (select from documents d where d.id = f.document_id and d.status = 'ERASING')))::bool;
