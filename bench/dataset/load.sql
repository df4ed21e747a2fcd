-- Triggers are off for speed, so this fills what they would: the reader index, by the same function, the counts, the revisions and the orders.
set local session_replication_role = replica;
set local work_mem = '256MB';
set local jit = off;

-- A UUIDv7 for row n of one kind, a second after that of the row before.
create function pg_temp.id(kind integer, n bigint) returns uuid language sql immutable
  return (lpad(to_hex(1700000000000 + n * 1000), 12, '0') || '700' || kind::text || '8' || left(md5(kind::text || n::text), 15))::uuid;

-- After the members come the publisher and the guest.
insert into users (organization_id, id, name, sort_name, role_key, locale)
select :organization, pg_temp.id(1, n), 'Member ' || n, 'member ' || n,
  case n - :users when 1 then 'coordinator' when 2 then 'guest' else 'member' end, 'en'
from generate_series(1, :users + 2) n;

insert into user_levels (organization_id, user_id, levels)
select u.organization_id, u.id, r.defaults from users u join roles r on r.organization_id = u.organization_id and r.key = u.role_key
where u.organization_id = :organization on conflict do nothing;

insert into access_tokens (organization_id, id, user_id, secret_hash, label, tier, method, created_at, expires_at)
select :organization, pg_temp.id(2, n), pg_temp.id(1, n), sha256(convert_to(:prefix || n, 'UTF8')), 'Benchmark', 'FULL', 'ISSUED_TOKEN',
  now(), now() + interval '30 days'
from generate_series(1, :users + 2) n;

insert into units (organization_id, id, name, sort_name, share_millionths)
select :organization, pg_temp.id(3, n), 'Unit ' || n, 'unit ' || n, 1000000 from generate_series(1, (:users + 4) / 5) n;

insert into unit_memberships select :organization, pg_temp.id(1, n), pg_temp.id(3, (n + 4) / 5), 'OCCUPANT' from generate_series(1, :users) n;

create temporary table numbered on commit drop as
select n, pg_temp.id(4, n) as document_id, pg_temp.id(5, n) as version_id, pg_temp.id(6, n) as file_id,
  pg_temp.id(1, :users + 1) as publisher, to_timestamp(1700000000 + n) as at
from generate_series(1::bigint, :documents) n;

insert into documents (organization_id, id, title, category, type, is_public, current_version_id, created_by, created_at, updated_at, external_id)
select :organization, document_id, 'Document ' || n, 'LEGAL', 'GENERAL', n % 100 = 0, version_id, publisher, at, at, 'crm-' || n from numbered;

insert into files (organization_id, id, state, name, content_type, size, checksum, is_encrypted, page_count, object_key, wrapped_key,
  uploaded_by, created_at, document_id, used_for, result_id, is_preview_current)
select :organization, file_id, 'STORED', 'document-' || n || '.pdf', f.content_type, f.size, f.checksum, true, 1, f.object_key, f.wrapped_key,
  publisher, at, numbered.document_id, 'createDocument', numbered.document_id, true
from numbered, (select * from files where organization_id = :organization and id = :file offset 0) f;

-- The sweep would take the bytes along with an upload that nothing uses.
delete from files where organization_id = :organization and id = :file;

insert into document_versions (organization_id, id, document_id, is_personal, number, status, file_id, uploaded_by, created_at, issued_at, metadata)
select :organization, version_id, document_id, false, 1, 'ISSUED', file_id, publisher, at, at,
  case when n <= 1000 then json_build_object('source', 'crm', 'deal', n) end from numbered;

insert into document_permissions (organization_id, id, document_id, user_id, unit_id, role_key, can_view, can_download, can_edit, granted_by, granted_at)
select :organization, pg_temp.id(g.kind, n), document_id, g.user_id, g.unit_id, g.role_key, true, true, false, publisher, at
from numbered, lateral (
  select 7 as kind, null::uuid as user_id, null::uuid as unit_id, 'member' as role_key where n % 100 = 50
  union all select 7, pg_temp.id(1, 1 + n * 7919 % :users), null, null where n % 50 <> 0
  union all select 8, null, pg_temp.id(3, 1 + n * 104729 % (:users / 5)), null where n % 50 <> 0
  union all select 9, pg_temp.id(1, :users + 2), null, null where n % (:documents / 5) = 1
) g;

insert into search_entries (organization_id, document_id, head, language)
select :organization, document_id, format('document:1A %s:2A', n)::tsvector, 'en' from numbered;

analyze documents, document_permissions, units, unit_memberships, roles;
insert into document_readers select r.* from numbered, document_relations(:organization, numbered.document_id) r;
insert into document_revisions (organization_id, document_id, changed_at) select :organization, document_id, at from numbered;
insert into document_orders select :organization, document_id, 'ACTIVE', 'document ' || n, last_key() from numbered;
insert into document_metadata select organization_id, metadata_hashes(metadata), document_id
from document_versions where organization_id = :organization and metadata is not null;
insert into document_counts values (:organization, 'ACTIVE', false, true, :documents);
