-- Readable copies of files, the language of an organization, and a search that knows word forms and reads scans.

-- +goose Up
alter table organizations add locale text not null default 'en';

-- Those who have chosen no language follow the organization's.
alter table users add has_chosen_locale boolean not null default false;
update users set has_chosen_locale = true where locale <> 'en';

alter table files
  add readable_copy_key text,
  -- When the readable copy is next to be tried. Null if the file needs none, has one, or can have none.
  add convert_at timestamptz,
  add conversion_attempts integer not null default 0,
  -- False for what release 1 has stored or previewed, which is read again in the background.
  add is_preview_current boolean not null default false;
create index files_to_convert on files (organization_id, convert_at) where convert_at is not null;
create index files_to_refresh on files (organization_id, id)
  where not is_preview_current and not needs_preview and state = 'STORED' and document_id is not null;

-- A node of release 1 erases a file without knowing of its readable copy.
-- +goose StatementBegin
create function release_readable_copy() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  if new.readable_copy_key is not null then
    insert into loose_objects (organization_id, key, document_id, remove_at)
    values (new.organization_id, new.readable_copy_key, new.document_id, new.created_at) on conflict do nothing;
  end if;
  new.readable_copy_key := null;
  new.convert_at := null;
  return new;
end $$;
-- +goose StatementEnd
create trigger release_readable_copy before update on files for each row when (new.state = 'REMOVED') execute function release_readable_copy();

alter table search_entries
  -- The language of the stems in head and body. An entry in any other than the organization's is indexed again.
  add language text collate "C" not null default '',
  -- The text behind body, with its page numbers. Null for an entry of release 1.
  add passages jsonb;
create index search_entries_by_language on search_entries (organization_id, language);

-- The pages of an indexed file that are pictures, and wait to be read.
create table unread_scans (
  organization_id uuid not null,
  document_id uuid not null,
  file_id uuid not null,
  pages integer[] not null,
  due_at timestamptz not null,
  primary key (organization_id, document_id, file_id),
  foreign key (organization_id, document_id, file_id) references search_entries (organization_id, document_id, file_id) on delete cascade
);
create index unread_scans_due on unread_scans (organization_id, due_at);
call bind_to_organization('unread_scans', 'select, insert, update, delete');

-- The forms find all that the words do, and other forms of them besides. In each place, the words as typed rank first.
-- +goose StatementBegin
create function search_documents(words tsquery, title_words tsquery, forms tsquery, title_forms tsquery) returns table (document_id uuid, rank integer)
language plpgsql stable security definer rows 100
set search_path = public, pg_temp set plan_cache_mode = force_custom_plan set enable_seqscan = off as $$
begin
  return query
  with found as materialized (
    select e.ctid as entry, e.organization_id, e.document_id, e.file_id, e.head from search_entries e
    where e.head || e.body @@ forms and e.organization_id = current_organization()
  ), as_typed as materialized (
    select e.ctid as entry from search_entries e
    where e.head || e.body @@ words and e.organization_id = current_organization()
  )
  select f.document_id,
    max(case when f.head @@ title_words then 5000 when f.head @@ title_forms then 4000
      when f.head @@ words then 3000 when f.head @@ forms then 2000
      when f.entry in (select t.entry from as_typed t) then 1000 else 0 end + (999 * ts_rank(f.head, words, 1 | 32))::integer)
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
-- +goose StatementEnd

-- For nodes of release 1.
create or replace function search_documents(words tsquery, title_words tsquery) returns table (document_id uuid, rank integer)
language sql stable as $$ select * from search_documents(words, title_words, words, title_words) $$;
