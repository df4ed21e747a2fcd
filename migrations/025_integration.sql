-- Accounts for programs, and what an integration finds, orders and follows documents by.

-- +goose Up
-- A service account's address only receives mail. It has no mailbox, so nobody signs in by it or comes to share it.
alter table users add is_service boolean not null default false,
  drop constraint users_check,
  add constraint mailbox_follows_address check ((mailbox is null) = (email is null or is_service)),
  add constraint service_is_no_outsider check (not (is_service and is_outsider));

create or replace view named_signers with (security_invoker = true) as
select g.organization_id, g.version_id, g.step, named.user_id
from signer_groups g, lateral (
  select u.id as user_id from users u where u.organization_id = g.organization_id and u.id = g.user_id and u.is_active and not u.is_service
  union all
  select u.id from unit_memberships m join users u on u.organization_id = m.organization_id and u.id = m.user_id
  where m.organization_id = g.organization_id and m.unit_id = g.unit_id and m.relation = 'OCCUPANT' and u.is_active and not u.is_service
  union all
  select u.id from users u where u.organization_id = g.organization_id and u.role_key = g.role_key and u.is_active and not u.is_service
  union all
  select u.id from roles member
  join roles r on r.organization_id = member.organization_id and r.rank >= member.rank
  join users u on u.organization_id = r.organization_id and u.role_key = r.key
  where g.everyone and member.organization_id = g.organization_id and member.key = 'member' and u.is_active and not u.is_service
) named
-- Only tenants cost a call of the function.
where case when exists (
    select from unit_memberships t where t.organization_id = g.organization_id and t.user_id = named.user_id and not t.signs_for_unit offset 0)
  then not is_passed_over(g.version_id, g.principal_id, named.user_id) else true end;

alter table documents add external_id text collate "C";
create unique index documents_external_id on documents (organization_id, external_id) where external_id is not null;

-- changed_at is by the database's clock, the one that all nodes share.
alter table document_revisions add changed_at timestamptz not null default clock_timestamp(), add status text not null default 'ACTIVE';
update document_revisions r set status = d.status, changed_at = greatest(d.updated_at,
  (select max(s.signed_at) from signatures s where s.organization_id = d.organization_id and s.document_id = d.id))
from documents d where d.organization_id = r.organization_id and d.id = r.document_id;
create index document_revisions_by_change on document_revisions (organization_id, status, changed_at, document_id);

-- Previews, reminders, drafts and a legal hold make a new revision, but are no change to those who follow a document.
-- +goose StatementBegin
create or replace function revise_document() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
declare
  document uuid;
  new_status text;
  is_change boolean := true;
begin
  if tg_table_name = 'signing_tallies' then
    select document_id into document from document_versions where organization_id = new.organization_id and id = new.version_id;
  elsif tg_table_name = 'documents' then
    document := new.id;
    new_status := new.status;
    is_change := (new.updated_at, new.status, new.current_version_id) is distinct from (old.updated_at, old.status, old.current_version_id);
  elsif tg_table_name = 'document_versions' then
    document := new.document_id;
    is_change := (new.status, new.signing_status) <> (old.status, old.signing_status);
  else
    document := new.document_id;
    is_change := tg_table_name = 'document_permissions';
  end if;
  insert into document_revisions as r (organization_id, document_id) values (new.organization_id, document)
  on conflict (organization_id, document_id) do update set revision = excluded.revision, status = coalesce(new_status, r.status),
    changed_at = case when is_change then greatest(excluded.changed_at, r.changed_at + interval '1 microsecond') else r.changed_at end;
  return null;
end $$;
-- +goose StatementEnd
-- A grant brings the document into its grantee's mirror.
create trigger revise after insert or update on document_permissions for each row execute function revise_document();

-- What lists are sorted by, because row security keeps an index on an expression from being used.
create table document_orders (
  organization_id uuid not null,
  document_id uuid not null,
  status text not null,
  title_key text collate "C" not null,
  -- A day as YYYY-MM-DD, or else last_key().
  expiry_key text collate "C" not null,
  primary key (organization_id, document_id)
);

-- Sorts after every title and every day.
create function last_key() returns text language sql immutable parallel safe as $$ select chr(1114111) $$;

create function title_key(title text) returns text language sql stable parallel safe
  as $$ select left(lower(regexp_replace(normalize(title, NFKD), '[\u0300-\u036f\U0010ffff]', '', 'g')), 100) $$;

-- The values in the metadata of each document's current version, as document_tags has its tags.
create table document_metadata (
  organization_id uuid not null,
  value_hash bigint not null,
  document_id uuid not null,
  primary key (organization_id, value_hash, document_id)
);

-- Null for what only json can hold, such as a number of 200,000 digits.
-- +goose StatementBegin
create function as_jsonb(object json) returns jsonb language plpgsql immutable strict as $$
begin
  return object::jsonb;
exception when data_exception then
  return null;
end $$;
-- +goose StatementEnd

-- One for each plain value with the keys that lead to it. An object that contains another has all of that one's.
create function metadata_hashes(object json) returns setof bigint language sql stable as $$
with recursive nodes (path, value) as (
  select '', as_jsonb(object)
  union all
  select md5(n.path || child.key), child.value from nodes n, lateral (
    select '.' || key as key, value from jsonb_each(case when jsonb_typeof(n.value) = 'object' then n.value end)
    union all
    select '[]', value from jsonb_array_elements(case when jsonb_typeof(n.value) = 'array' then n.value end)) child
)
select distinct tag_hash(path || case when jsonb_typeof(value) = 'number' then trim_scale(value::numeric)::text else value::text end)
from nodes where jsonb_typeof(value) not in ('object', 'array') $$;

-- A version's expiry and metadata never change while it is the current one, but by erasing.
-- +goose StatementBegin
create function order_document() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
declare
  current record;
  earlier json;
  is_erased boolean := new.status in ('ERASING', 'DELETED');
begin
  select expires_on, metadata into current from document_versions where organization_id = new.organization_id and id = new.current_version_id;
  insert into document_orders
  values (new.organization_id, new.id, new.status, title_key(new.title), coalesce(to_char(current.expires_on, 'YYYY-MM-DD'), last_key()))
  on conflict (organization_id, document_id) do update set status = excluded.status, title_key = excluded.title_key, expiry_key = excluded.expiry_key;

  if new.current_version_id is distinct from old.current_version_id or is_erased then
    select metadata into earlier from document_versions where organization_id = new.organization_id and id = old.current_version_id;
    if earlier is not null then
      delete from document_metadata
      where organization_id = new.organization_id and document_id = new.id and value_hash = any (array(select metadata_hashes(earlier)));
    end if;
    if current.metadata is not null and not is_erased then
      insert into document_metadata select new.organization_id, metadata_hashes(current.metadata), new.id;
    end if;
  end if;
  return null;
end $$;
-- +goose StatementEnd
create trigger order_new after insert on documents for each row execute function order_document();
create trigger order_changed after update on documents for each row
  when ((new.title, new.status, new.current_version_id) is distinct from (old.title, old.status, old.current_version_id))
  execute function order_document();

insert into document_orders
select d.organization_id, d.id, d.status, title_key(d.title), coalesce(to_char(v.expires_on, 'YYYY-MM-DD'), last_key())
from documents d left join document_versions v on v.organization_id = d.organization_id and v.id = d.current_version_id;
create index documents_by_title on document_orders (organization_id, status, title_key, document_id);
create index documents_by_expiry on document_orders (organization_id, status, expiry_key, document_id);

insert into document_metadata
select d.organization_id, metadata_hashes(v.metadata), d.id
from documents d join document_versions v on v.organization_id = d.organization_id and v.id = d.current_version_id
where v.metadata is not null and d.status in ('ACTIVE', 'ARCHIVED');

call bind_to_organization('document_orders', 'select');
call bind_to_organization('document_metadata', 'select');
grant select on document_orders, document_metadata to countersign_app;

-- Both tell of the document as it is now, so they show only with its current version, or before it has one.
create policy viewer on document_orders to countersign_app using (organization_id = current_organization()
  and exists (select from documents d where d.id = document_orders.document_id
    and (d.current_version_id is null or exists (select from document_versions v where v.id = d.current_version_id offset 0)) offset 0));
create policy viewer on document_metadata to countersign_app using (organization_id = current_organization()
  and exists (select from documents d where d.id = document_metadata.document_id
    and exists (select from document_versions v where v.id = d.current_version_id offset 0) offset 0));
