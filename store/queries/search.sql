-- name: OrganizationLocale :one
select locale from organizations where id = current_organization();

-- name: indexHead :exec
-- The language of an entry that exists is that of its body too, so only indexing both changes it.
with updated as (update search_entries set head = (@head::text)::tsvector where document_id = @document_id returning 1)
insert into search_entries (document_id, head, language)
select @document_id, (@head::text)::tsvector, @language where not exists (select from updated);

-- name: indexText :exec
insert into search_entries (document_id, file_id, head, body, passages, language)
select e.document_id, @file_id::uuid, e.head, (@body::text)::tsvector, @passages::jsonb, @language
from search_entries e where e.document_id = @document_id and e.file_id is null
on conflict (organization_id, document_id, file_id) do update set body = excluded.body, passages = excluded.passages;

-- name: DropOutdatedText :exec
delete from search_entries e where e.document_id = @document_id and e.file_id is not null
  and (is_erasing(e.organization_id, e.document_id)
    or not exists (select from document_versions v where v.document_id = e.document_id and v.file_id = e.file_id and v.status <> 'SUPERSEDED'));

-- name: IsTextIndexed :one
select exists (select from search_entries where document_id = @document_id and file_id = @file_id::uuid);

-- name: indexedTexts :many
-- With the versions that have each file now.
select e.document_id, e.file_id::uuid as file_id, e.passages,
  array(select v.id from document_versions v where v.document_id = e.document_id and v.file_id = e.file_id and v.status <> 'SUPERSEDED')::uuid[] as versions
from search_entries e where e.document_id = any(@document_ids::uuid[]) and e.passages is not null
order by e.document_id, e.file_id;

-- name: DocumentsToReindex :many
-- Unlike <>, this can use the index.
select document_id from search_entries where language < @language or language > @language limit 100;

-- name: SetIndexLanguage :exec
update search_entries set language = @language where document_id = @document_id and language <> @language;

-- name: SaveUnreadScan :exec
insert into unread_scans (document_id, file_id, pages, due_at) values (@document_id, @file_id, @pages, @due_at)
on conflict (organization_id, document_id, file_id) do update set pages = excluded.pages, due_at = excluded.due_at;

-- name: DeleteUnreadScan :exec
delete from unread_scans where document_id = @document_id and file_id = @file_id;

-- name: UnreadPages :one
select pages from unread_scans where document_id = @document_id and file_id = @file_id;

-- name: HasDueScans :one
select exists (select from unread_scans where due_at <= @now);

-- name: ClaimScan :one
-- The one that has waited longest, which no other node then takes until the lease ends.
with next as materialized (select n.document_id, n.file_id from unread_scans n where n.due_at <= @now order by n.due_at limit 1 for update skip locked)
update unread_scans s set due_at = @lease_end from next where s.document_id = next.document_id and s.file_id = next.file_id
returning s.document_id, s.file_id, s.pages;
