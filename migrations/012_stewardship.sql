-- Who answers for a document, how long a signed one is kept, and what its record said when someone signed or consented.

-- +goose Up
-- Who has the creator's rights, once they have been handed on.
alter table documents add transferred_to uuid, add foreign key (organization_id, transferred_to) references users;
create index documents_by_transferee on documents (transferred_to) where transferred_to is not null;

create or replace function document_relations(organization uuid, document uuid) returns setof document_readers language sql stable as $$
select d.organization_id, d.id as document_id, r.principal_id, r.relations, coalesce(r.expires_at, 'infinity') as expires_at,
  d.status, d.is_personal, d.current_version_id is not null as is_issued
from documents d, lateral (
  select coalesce(d.transferred_to, d.created_by) as principal_id, 1 as relations, null::timestamptz as expires_at where not d.is_personal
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

create or replace trigger reindex after insert or update of status, is_public, required_role, current_version_id, transferred_to on documents
  for each row execute function reindex_readers();

-- The relations that let the viewer edit: subject, coordinator and a grant to edit, and creator only with EDIT on publishing.
create function viewer_editing_relations() returns integer language sql stable parallel safe
  as $$ select 134 + viewer_edits('publishing')::int $$;

-- +goose StatementBegin
create or replace function viewer_has_edit_relation(document uuid) returns boolean language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return exists (select from document_readers where organization_id = current_organization() and document_id = document
    and relations & viewer_editing_relations() <> 0 and principal_id = any (viewer_principals()) and expires_at > viewer_now());
end $$;
-- +goose StatementEnd

create or replace view viewer_readings as
select document_id, principal_id, relations, status, expires_at,
  relations <> 32 and relations <> 160 as can_download,
  relations & viewer_editing_relations() <> 0 and viewer_edits_kind(is_personal) as can_edit,
  relations < 8 and relations & viewer_editing_relations() <> 0 and viewer_edits_kind(is_personal) as can_manage
from document_readers
where organization_id = (select current_organization())
  and (principal_id = any ((select viewer_principals())::uuid[])) is true
  and (expires_at = 'infinity' or expires_at > viewer_now())
  and level_on((select viewer_levels(not viewer_shares_mailbox())), is_personal)
    > case when is_issued then 0 when viewer_has_edit_relation(document_id) then 1 else 2 end;

create or replace view viewer_versions as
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
  or standing.relations & viewer_editing_relations() <> 0 and viewer_edits_kind(v.is_personal));

-- Signed documents are kept.
alter table organizations add keep_signed_years integer not null default 0 check (keep_signed_years between 0 and 100);

-- Null if nothing keeps the document.
create function kept_until(organization uuid, document uuid) returns timestamptz language sql stable as $$
  select (last.signed_at at time zone 'UTC' + make_interval(years => o.keep_signed_years)) at time zone 'UTC'
  from organizations o, lateral (
    select s.signed_at, s.is_personal from signatures s where s.organization_id = o.id and s.document_id = document order by s.id desc limit 1) last
  where o.id = organization and o.keep_signed_years > 0 and not last.is_personal $$;

-- +goose StatementBegin
create function guard_kept_document() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  -- updated_at is by the server's clock, which also dated the signatures.
  if kept_until(old.organization_id, old.id) > greatest(now(), new.updated_at) then
    raise exception 'a signed document is kept for keep_signed_years' using errcode = 'integrity_constraint_violation';
  end if;
  return new;
end $$;
create function guard_organization() returns trigger language plpgsql as $$
begin
  raise exception 'keep_signed_years can only be raised' using errcode = 'integrity_constraint_violation';
end $$;
-- +goose StatementEnd
create trigger guard_kept before update on documents for each row
  when (new.status = 'ERASING' and old.status <> 'ERASING') execute function guard_kept_document();
create trigger guard before update on organizations for each row
  when (new.keep_signed_years < old.keep_signed_years) execute function guard_organization();

-- The organization's wording when a document recorded consent.
create table consents (
  organization_id uuid not null,
  document_id uuid not null,
  wording text,
  matches_wording boolean not null,
  primary key (organization_id, document_id),
  foreign key (organization_id, document_id) references documents
);
create trigger keep before update or delete or truncate on consents for each statement execute function refuse_change();
call bind_to_organization('consents', 'select, insert');
grant select on consents to countersign_app;
create policy viewer on consents to countersign_app
  using (organization_id = current_organization() and exists (select from documents d where d.id = consents.document_id offset 0));

-- The title, description and tags that a document had until replaced_at. Only a document with a signature has any.
create table past_labels (
  organization_id uuid not null,
  document_id uuid not null,
  replaced_at timestamptz not null,
  title text not null,
  description text,
  tags text[] not null,
  primary key (organization_id, document_id, replaced_at),
  foreign key (organization_id, document_id) references documents
);
call bind_to_organization('past_labels', 'select, insert, delete');

-- Whether the viewer has only signed earlier versions of a document, and its labels have changed since.
-- +goose StatementBegin
create function viewer_lacks_labels(document uuid) returns boolean language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return exists (select from documents d where d.organization_id = current_organization() and d.id = document
    and exists (select from past_labels l where l.organization_id = d.organization_id and l.document_id = d.id and l.replaced_at > (
      select max(s.signed_at) from signatures s where s.organization_id = d.organization_id and s.document_id = d.id and s.signer_id = viewer_id()))
    and not viewer_administers(d.is_personal, false)
    and viewer_relations_to(d.id) = 0
    and d.current_version_id <> all (viewer_signings_of(d.id)));
end $$;

create or replace function search_documents(words tsquery, title_words tsquery) returns table (document_id uuid, rank integer)
language plpgsql stable security definer rows 100
set search_path = public, pg_temp set plan_cache_mode = force_custom_plan set enable_seqscan = off as $$
begin
  return query
  with found as materialized (
    select e.organization_id, e.document_id, e.file_id, e.head from search_entries e
    where e.head || e.body @@ words and e.organization_id = current_organization()
  )
  select f.document_id,
    max(case when f.head @@ title_words then 2000 when f.head @@ words then 1000 else 0 end + (999 * ts_rank(f.head, words, 1 | 32))::integer)
  from found f, lateral (
    select v.id, v.status, v.is_personal, v.file_id from document_versions v
    where v.organization_id = f.organization_id and v.document_id = f.document_id offset 0
  ) v
  where (f.file_id is null or v.file_id = f.file_id and v.status <> 'SUPERSEDED') and (
    viewer_administers(v.is_personal, v.status = 'DRAFT')
    or exists (select from viewer_readings r where r.document_id = f.document_id and (f.file_id is null or r.can_download) offset 0)
      and (v.status <> 'DRAFT' or exists (select from viewer_readings r where r.document_id = f.document_id and r.can_edit offset 0))
    or exists (select from viewer_signings s where s.version_id = v.id offset 0) and not viewer_lacks_labels(f.document_id))
  group by f.document_id;
end $$;

create function was_issued_at(document uuid, moment timestamptz) returns boolean language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return exists (select from document_versions
    where organization_id = current_organization() and document_id = document and number = 1 and issued_at <= moment);
end $$;
-- +goose StatementEnd

-- A grant that was made on a draft shows to its grantee only once the document does.
alter policy viewer on events using (organization_id = current_organization() and (
  viewer_views('audit')
  or viewer_views_kind(is_personal) and (resource is null or viewer_views(resource)) and case audience
    when 'VIEWERS' then case when version_id is null
      then exists (select from documents d where d.id = events.document_id offset 0)
      else exists (select from document_versions v where v.id = events.version_id offset 0) end
    when 'EDITORS' then viewer_administers(is_personal, true)
      or exists (select from viewer_readings r where r.document_id = events.document_id and r.can_edit offset 0)
    when 'MANAGERS' then viewer_administers(is_personal, true)
      or concerns = viewer_id() and (resource is not null or not (is_personal and viewer_shares_mailbox())
        and (was_issued_at(document_id, occurred_at) or exists (select from documents d where d.id = events.document_id offset 0)))
      or exists (select from viewer_readings r where r.document_id = events.document_id and r.can_manage offset 0)
    when 'WITNESSES' then exists (select from documents d where d.id = events.document_id offset 0)
      or not (is_personal and viewer_shares_mailbox())
        and exists (select from erasure_witnesses w where w.document_id = events.document_id offset 0)
    else false end));
