-- name: DocumentRow :one
select * from documents where id = @id;

-- name: createDocument :exec
insert into documents (id, title, description, category, type, tags, is_public, required_role, subject_id, unit_id, current_version_id,
  created_by, created_at, updated_at, consent_text_hash, erases_on, external_id)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17);

-- name: updateDocument :exec
update documents set title = $2, description = $3, category = $4, tags = $5, status = $6, is_public = $7, required_role = $8,
  current_version_id = $9, updated_at = $10, deleted_at = $11, superseded_by = $12, registered_at = $13, legal_hold_reason = $14,
  erases_on = $15, erased_by = $16, transferred_to = $17, external_id = $18
where id = $1;

-- name: IssuedVisas :many
select id from documents
where subject_id = @subject_id::uuid and unit_id = @unit_id::uuid and type = 'VISA'
  and current_version_id is not null and status in ('ACTIVE', 'ARCHIVED')
order by id;

-- name: CompactDocumentCounts :exec
with folded as (delete from document_counts where (select count(*) from document_counts) > 32 returning *)
insert into document_counts (status, is_personal, is_issued, change)
select status, is_personal, is_issued, sum(change) from folded group by status, is_personal, is_issued;

-- name: Dashboard :one
select (select count(*) from document_versions v where v.status = 'ISSUED' and v.signing_status = 'PENDING_SIGNING'
    and exists (select from documents d where d.id = v.document_id and d.status = 'ACTIVE' offset 0))::int as pending_signing,
  (select count(*) from document_versions v where v.status = 'ISSUED' and v.signing_status = 'PENDING_SIGNING'
    and exists (select from signing_requests r where r.version_id = v.id and r.deadline < @today::date offset 0)
    and exists (select from documents d where d.id = v.document_id and d.status = 'ACTIVE' offset 0))::int as past_deadline,
  (count(*) filter (where x.expires_on >= @today::date))::int as expiring,
  (count(*) filter (where x.expires_on < @today::date))::int as expired
from document_versions x where x.status = 'ISSUED' and x.expires_on <= @soon::date
  and exists (select from documents d where d.id = x.document_id and d.status = 'ACTIVE' and d.superseded_by is null offset 0);

-- name: KeptUntil :many
select d.id, k.until::timestamptz as until from documents d, lateral (select kept_until(d.organization_id, d.id) as until) k
where d.id = any(@ids::uuid[]) and k.until > @now::timestamptz;

-- name: RecordConsent :exec
insert into consents (document_id, wording, matches_wording) values (@document_id, @wording, @matches_wording);

-- name: Consents :many
select document_id, wording, matches_wording from consents where document_id = any(@document_ids::uuid[]);

-- name: KeepLabels :exec
-- Copies a signed document's labels before they change.
insert into past_labels (document_id, replaced_at, title, description, tags)
select d.id, @now::timestamptz, d.title, d.description, d.tags from documents d
where d.id = @id and exists (select from signatures s where s.document_id = d.id);

-- name: LabelsWhenSigned :many
-- For each document that the user has signed: when they last did, and its labels then if those have changed since.
select d.id, last.signed_at, l.title, l.description, l.tags
from documents d
join lateral (select s.signed_at from signatures s where s.document_id = d.id and s.signer_id = @user_id order by s.id desc limit 1) last on true
left join past_labels l on l.document_id = d.id
  and l.replaced_at = (select min(x.replaced_at) from past_labels x where x.document_id = d.id and x.replaced_at > last.signed_at)
where d.id = any(@ids::uuid[]);

-- name: TitleAt :one
-- Gives no row if the labels have not changed since.
select title from past_labels where document_id = @document_id and replaced_at > @moment::timestamptz order by replaced_at limit 1;

-- name: FirstIssuedAt :one
select issued_at from document_versions where document_id = @document_id and number = 1;

-- name: ChangeTimes :many
select document_id, changed_at from document_revisions where document_id = any(@document_ids::uuid[]);

-- name: RarestMetadataHash :one
-- That of the values in a filter which the fewest documents have. Gives no row for a filter without values.
select h::bigint from (select metadata_hashes(@metadata::json) as h limit 16) hashes
order by (select count(*) from (select from document_metadata m where m.value_hash = h limit 200) some_rows) limit 1;
