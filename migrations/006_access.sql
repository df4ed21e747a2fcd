-- Grants, the reader index, and the row security that repeats policy/rules.csv.

-- +goose Up
create table document_permissions (
  organization_id uuid not null,
  id uuid not null,
  document_id uuid not null,
  user_id uuid,
  unit_id uuid,
  role_key text collate "C",
  can_view boolean not null,
  can_download boolean not null,
  can_edit boolean not null,
  granted_by uuid not null,
  granted_at timestamptz not null,
  expires_at timestamptz,
  primary key (organization_id, id),
  unique nulls not distinct (organization_id, document_id, user_id, unit_id, role_key),
  foreign key (organization_id, document_id) references documents,
  foreign key (organization_id, user_id) references users,
  foreign key (organization_id, unit_id) references units,
  foreign key (organization_id, role_key) references roles,
  foreign key (organization_id, granted_by) references users,
  constraint one_grantee check (num_nonnulls(user_id, unit_id, role_key) = 1),
  constraint rights_need_view check (can_view or not can_download and not can_edit)
);
create index grants_by_user on document_permissions (user_id) where user_id is not null;
create index grants_by_unit on document_permissions (unit_id) where unit_id is not null;
create index grants_by_giver on document_permissions (granted_by);

-- What the function document_relations gives, stored. Triggers rewrite it in the transaction that changes a right.
create table document_readers (
  organization_id uuid not null,
  document_id uuid not null,
  principal_id uuid not null,
  relations integer not null,
  expires_at timestamptz not null,
  status text not null,
  is_personal boolean not null,
  is_issued boolean not null,
  primary key (organization_id, document_id, principal_id, relations) include (expires_at, is_personal, is_issued)
);
create index document_readers_by_principal on document_readers (organization_id, principal_id, status, document_id)
  include (relations, expires_at, is_personal, is_issued);
create index document_managers on document_readers (organization_id, principal_id) where relations < 8;

-- Which principals stand in which relation to a live document. The bits are those of domain.Relations:
-- 1 creator, 2 subject, 4 coordinator, 8 public, 16 required role, and a grant's 32 view, 64 download, 128 edit.
create function document_relations(organization uuid, document uuid) returns setof document_readers language sql stable as $$
select d.organization_id, d.id as document_id, r.principal_id, r.relations, coalesce(r.expires_at, 'infinity') as expires_at,
  d.status, d.is_personal, d.current_version_id is not null as is_issued
from documents d, lateral (
  select d.created_by as principal_id, 1 as relations, null::timestamptz as expires_at where not d.is_personal
  union all
  select d.subject_id, 2, null where d.is_personal
  union all
  select u.coordinators_id, 4, null from units u where u.organization_id = d.organization_id and u.id = d.unit_id
  union all
  select u.coordinators_id, 4, null
  from unit_memberships m join units u on u.organization_id = m.organization_id and u.id = m.unit_id
  where d.unit_id is null and m.organization_id = d.organization_id and m.user_id = d.subject_id and m.relation = 'OCCUPANT'
  union all
  select o.rank_id, 8, null from roles o where d.is_public and o.organization_id = d.organization_id and o.key = 'member'
  union all
  select o.rank_id, 16, null from roles o where o.organization_id = d.organization_id and o.key = d.required_role
  union all
  select coalesce(g.user_id, g.unit_id, (select o.id from roles o where o.organization_id = g.organization_id and o.key = g.role_key)),
    32 + 64 * g.can_download::int + 128 * g.can_edit::int, g.expires_at
  from document_permissions g
  where g.organization_id = d.organization_id and g.document_id = d.id and g.can_view and (g.role_key is null or not d.is_personal)
) r
where d.organization_id = organization and d.id = document and d.status in ('ACTIVE', 'ARCHIVED') $$;

-- +goose StatementBegin
create function reindex_document(organization uuid, document uuid) returns void language plpgsql as $$
begin
  perform from documents where organization_id = organization and id = document for no key update;
  delete from document_readers r using (
    select * from document_readers where organization_id = organization and document_id = document
    except
    select * from document_relations(organization, document)
  ) stale
  where r.organization_id = organization and r.document_id = document
    and r.principal_id = stale.principal_id and r.relations = stale.relations;
  insert into document_readers
  select * from document_relations(organization, document)
  on conflict do nothing;
end $$;
-- +goose StatementEnd

-- +goose StatementBegin
create function reindex_readers() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  if tg_table_name = 'documents' then
    perform reindex_document(new.organization_id, new.id);
  elsif tg_table_name = 'document_permissions' then
    perform reindex_document(organization_id, document_id)
    from (select old.organization_id, old.document_id union select new.organization_id, new.document_id) changed
    where document_id is not null;
  else
    perform reindex_document(organization_id, id) from documents
    where organization_id = coalesce(new.organization_id, old.organization_id) and subject_id = coalesce(new.user_id, old.user_id)
      and unit_id is null and status in ('ACTIVE', 'ARCHIVED');
  end if;
  return null;
end $$;
-- +goose StatementEnd
create trigger reindex after insert or update of status, is_public, required_role, current_version_id on documents
  for each row execute function reindex_readers();
create trigger reindex after insert or update or delete on document_permissions for each row execute function reindex_readers();
create trigger reindex after insert or update or delete on unit_memberships for each row execute function reindex_readers();

call bind_to_organization('document_permissions', 'select, insert, update, delete');
call bind_to_organization('document_readers', 'select');

-- The viewer's levels on the two kinds of document as one number, so that a statement reads the settings once and not
-- for each row. level_on takes it apart: 0 is BLOCK, 1 VIEW and 2 EDIT.
create function viewer_levels(counts_personal boolean) returns integer language sql stable parallel safe as $$
  select viewer_views('documents')::int + viewer_edits('documents')::int
    + case when counts_personal then 4 * (viewer_views('personal_documents')::int + viewer_edits('personal_documents')::int) else 0 end $$;

create function level_on(levels integer, is_personal boolean) returns integer language sql immutable parallel safe
  as $$ select (levels >> (2 * is_personal::int)) & 3 $$;

create function viewer_administers(is_personal boolean, needs_edit boolean) returns boolean language sql stable parallel safe
  as $$ select viewer_edits('admin') and case when needs_edit then viewer_edits_kind(is_personal) else viewer_views_kind(is_personal) end $$;

-- +goose StatementBegin
create function viewer_has_edit_relation(document uuid) returns boolean language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return exists (select from document_readers where organization_id = current_organization() and document_id = document
    and relations & 135 <> 0 and principal_id = any (viewer_principals()) and expires_at > viewer_now());
end $$;
create function has_signing_request(version uuid) returns boolean language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return exists (select from signing_requests where organization_id = current_organization() and version_id = version);
end $$;
-- +goose StatementEnd

-- The two views below are the viewer's part of the index and of the signers. They read with their owner's rights, so that
-- policies do not nest. "is true" keeps a lookup by document to one descent of the index, not one for each principal.
create view viewer_readings as
select document_id, principal_id, relations, status, expires_at,
  relations <> 32 and relations <> 160 as can_download,
  relations & 135 <> 0 and viewer_edits_kind(is_personal) as can_edit,
  relations < 8 and viewer_edits_kind(is_personal) as can_manage
from document_readers
where organization_id = (select current_organization())
  and (principal_id = any ((select viewer_principals())::uuid[])) is true
  and (expires_at = 'infinity' or expires_at > viewer_now())
  and level_on((select viewer_levels(not viewer_shares_mailbox())), is_personal)
    > case when is_issued then 0 when relations & 135 <> 0 or viewer_has_edit_relation(document_id) then 1 else 2 end;

-- An acknowledgement, or paper that nobody asked for, opens no personal document to a shared mailbox.
create view viewer_signings as
select document_id, version_id, state, step,
  (select d.status from documents d where d.organization_id = signers.organization_id and d.id = signers.document_id) as status
from signers
where organization_id = (select current_organization()) and user_id = (select viewer_id()) and is_reader and viewer_views_kind(is_personal)
  and (not is_personal or not viewer_shares_mailbox() or has_signing_request(version_id));

-- The viewer's standing on one document. Unlike a subquery, a function costs a statement nothing until it is called.
-- +goose StatementBegin
create function viewer_relations_to(document uuid) returns integer language plpgsql stable as $$
begin
  return (select coalesce(bit_or(r.relations), 0) from viewer_readings r where r.document_id = document);
end $$;
create function viewer_signings_of(document uuid) returns uuid[] language plpgsql stable as $$
begin
  return array(select s.version_id from viewer_signings s where s.document_id = document);
end $$;
-- +goose StatementEnd

-- The versions that the policy on document_versions shows, each with its file, its tally and the viewer's standing.
-- It looks the viewer up once for all of them, where three policies would each do so.
create view viewer_versions as
select v.id, v.document_id, v.number, v.previous_version_id, v.status, v.file_id, v.change_summary, v.expires_on, v.uploaded_by,
  v.created_at, v.issued_at, v.signing_status, v.signing_method, v.signed_at, v.revocation_reason, v.last_reminder_at,
  f.state, f.name, f.content_type, f.size, f.checksum, f.is_encrypted, f.page_count, f.thumbnail_key,
  t.revision, t.required, t.signed, t.declined, t.required_weight, t.signed_weight, t.declined_weight, t.open_step, t.last_step, t.awaited,
  standing.relations, standing.signer_of
from document_versions v
cross join lateral (
  -- Being a signer adds nothing for someone who may download anyway, but for the provider's sealed file.
  select own.relations, case when own.relations & 95 <> 0 and v.signing_method is distinct from 'EXTERNAL_PROVIDER'
    then '{}' else viewer_signings_of(v.document_id) end as signer_of
  from (select coalesce(bit_or(r.relations), 0) as relations from viewer_readings r where r.document_id = v.document_id) own
  offset 0) standing
left join lateral (select x.state, x.name, x.content_type, x.size, x.checksum, x.is_encrypted, x.page_count, x.thumbnail_key
  from files x where x.organization_id = v.organization_id and x.id = v.file_id offset 0) f on true
left join lateral (select x.* from signing_tallies x
  where x.organization_id = v.organization_id and x.version_id = v.id and v.signing_status <> 'UNSIGNED' offset 0) t on true
where v.organization_id = (select current_organization()) and (
  v.status <> 'DRAFT' and standing.relations <> 0
  or v.id = any (standing.signer_of)
  or viewer_administers(v.is_personal, v.status = 'DRAFT')
  or standing.relations & 135 <> 0 and viewer_edits_kind(v.is_personal));

-- The range of ids in which the viewer can find signers of a version: all for a manager, and otherwise their own. It spares
-- the policy on signers from turning down thousands of rows one by one, and decides nothing.
create view viewer_tallies with (security_invoker = true) as
select t.version_id, t.open_step, case when m.manages then '00000000-0000-0000-0000-000000000000' else viewer_id() end::uuid as first_signer,
  case when m.manages then 'ffffffff-ffff-ffff-ffff-ffffffffffff' else viewer_id() end::uuid as last_signer
from signing_tallies t, lateral (
  select viewer_edits('admin') or v.relations & 7 <> 0 as manages from viewer_versions v where v.id = t.version_id offset 0) m;

grant select on viewer_readings, viewer_signings, viewer_versions, viewer_tallies, document_type_rules, documents, document_versions, files, attachments,
  document_permissions, signing_requests, signer_groups, signers, signing_tallies, signatures to countersign_app;

-- "offset 0" keeps each subquery a lookup for its row. Without it the planner may hash all that the viewer can see.
create policy viewer on documents to countersign_app using (organization_id = (select current_organization()) and (
  viewer_administers(is_personal, current_version_id is null)
  or exists (select from viewer_readings r where r.document_id = documents.id offset 0)
  or viewer_signings_of(id) <> '{}'));

create policy viewer on document_versions to countersign_app using (organization_id = current_organization() and (
  viewer_administers(is_personal, status = 'DRAFT')
  or exists (select from viewer_readings r
    where r.document_id = document_versions.document_id and (document_versions.status <> 'DRAFT' or r.can_edit) offset 0)
  or exists (select from viewer_signings s where s.version_id = document_versions.id offset 0)));

-- A file's row follows its document. Whether its holder is visible, and its bytes may be read, is decided in Go.
create policy viewer on files to countersign_app using (organization_id = current_organization() and document_id is not null and (
  viewer_administers(is_personal, false)
  or exists (select from viewer_readings r where r.document_id = files.document_id offset 0)
  or exists (select from viewer_signings s where s.document_id = files.document_id offset 0)));

create policy viewer on attachments to countersign_app using (organization_id = current_organization() and viewer_views('evidence')
  and exists (select from document_versions v where v.id = attachments.version_id and (attachments.deleted_at is null
    or viewer_administers(v.is_personal, true)
    or exists (select from viewer_readings r where r.document_id = v.document_id and r.can_edit offset 0)) offset 0));

create policy viewer on document_permissions to countersign_app using (organization_id = current_organization()
  and exists (select from documents d where d.id = document_permissions.document_id and (
    viewer_administers(d.is_personal, true)
    or exists (select from viewer_readings r where r.document_id = d.id and r.can_manage offset 0)
    or (document_permissions.expires_at is null or document_permissions.expires_at > viewer_now())
      and coalesce(document_permissions.user_id, document_permissions.unit_id,
        (select o.id from roles o where o.key = document_permissions.role_key)) = any ((select viewer_principals())::uuid[])) offset 0));

create policy viewer on signing_requests to countersign_app using (organization_id = current_organization()
  and viewer_views('signatures') and exists (select from document_versions v where v.id = signing_requests.version_id offset 0));

create policy viewer on signer_groups to countersign_app using (organization_id = current_organization() and viewer_views('signatures')
  and exists (select from document_versions v where v.id = signer_groups.version_id and (viewer_administers(v.is_personal, true)
    or exists (select from viewer_readings r where r.document_id = v.document_id and r.can_manage offset 0)) offset 0));

create policy viewer on signers to countersign_app using (organization_id = current_organization() and viewer_views('signatures') and (
  user_id = viewer_id() and viewer_views_kind(is_personal)
  or viewer_administers(is_personal, true)
  or exists (select from viewer_readings r where r.document_id = signers.document_id and r.can_manage offset 0)));

create policy viewer on signatures to countersign_app using (organization_id = current_organization() and viewer_views('signatures') and (
  signer_id = viewer_id()
  or viewer_administers(is_personal, true)
  or exists (select from viewer_readings r where r.document_id = signatures.document_id and r.can_manage offset 0)));

-- These hold settings and bare counts, and are read only beside a row that is visible.
create policy viewer on document_type_rules to countersign_app using (organization_id = current_organization());
create policy viewer on signing_tallies to countersign_app using (organization_id = current_organization());
