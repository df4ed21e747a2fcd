-- name: VersionRow :one
select * from document_versions where id = @id;

-- name: DraftRow :one
select * from document_versions where document_id = @document_id and status = 'DRAFT';

-- name: Drafts :many
select id from document_versions where document_id = any(@document_ids::uuid[]) and status = 'DRAFT';

-- name: Metadata :many
select id, metadata from document_versions where id = any(@ids::uuid[]);

-- name: VersionHistory :many
select page.id from documents d, lateral (
  select v.id from document_versions v where v.document_id = d.id and v.number < @before_number::int order by v.number desc limit @size::int
) page where d.id = any(@document_ids::uuid[]);

-- name: CountVersions :many
select document_id as id, count(*)::int as count from document_versions where document_id = any(@document_ids::uuid[]) group by document_id;

-- name: createDraft :exec
insert into document_versions (id, document_id, is_personal, number, previous_version_id, status, file_id, change_summary, metadata,
  expires_on, uploaded_by, created_at)
values ($1, $2, $3, $4, $5, 'DRAFT', $6, $7, $8, $9, $10, $11);

-- name: UpdateDraft :exec
update document_versions set file_id = $2, change_summary = $3, metadata = $4, expires_on = $5 where id = $1;

-- name: IssueDraft :exec
update document_versions set status = 'ISSUED', issued_at = $2, notice_due_on = $3 where id = $1;

-- name: DeleteDraft :exec
delete from document_versions where id = @id;

-- name: setSigningStatus :exec
update document_versions set status = $2, signing_status = $3, signing_method = $4, signed_at = $5, revocation_reason = $6,
  notice_due_on = case when $2 = 'ISSUED' then notice_due_on end
where id = $1;

-- name: VersionFiles :many
select v.id, v.number, v.file_id, f.checksum from unnest(@ids::uuid[]) wanted,
  lateral (select x.id, x.number, x.file_id from document_versions x where x.id = wanted offset 0) v,
  lateral (select y.checksum from files y where y.id = v.file_id offset 0) f;
