-- What lists are filtered, counted and kept by: words, tags, totals and revisions.

-- +goose Up
-- One row without a file for each document, and one for each PDF of its current version and its draft.
-- The server folds and splits the words itself, so they do not depend on the database's locale.
create table search_entries (
  organization_id uuid not null,
  document_id uuid not null,
  file_id uuid,
  -- The title (weight A), tags (B) and description (C).
  head tsvector not null,
  body tsvector not null default '',
  unique nulls not distinct (organization_id, document_id, file_id),
  foreign key (organization_id, document_id) references documents
);
create index search_words on search_entries using gin ((head || body)) with (fastupdate = off);

-- Row security would keep @@ from using the index, so this reads with its owner's rights and checks the viewer itself.
-- A file's text counts only for those who may download it. The rank depends on nothing but the document's own words.
-- +goose StatementBegin
create function search_documents(words tsquery, title_words tsquery) returns table (document_id uuid, rank integer)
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
    or exists (select from viewer_signings s where s.version_id = v.id offset 0))
  group by f.document_id;
end $$;
-- +goose StatementEnd

-- documents.tags in the order of a list, because row security keeps @> from using an index.
create table document_tags (
  organization_id uuid not null,
  tag_hash bigint not null,
  document_id uuid not null,
  primary key (organization_id, tag_hash, document_id)
);

create function tag_hash(tag text) returns bigint language sql immutable parallel safe
  as $$ select ('x' || left(encode(sha256(decode(replace(tag, '\', '\\'), 'escape')), 'hex'), 16))::bit(64)::bigint $$;

-- How many documents there are of each kind, as changes to add up: writers never wait for one another, and a job folds them.
create table document_counts (
  organization_id uuid not null,
  status text not null,
  is_personal boolean not null,
  is_issued boolean not null,
  change bigint not null
);
create index document_counts_by_status on document_counts (organization_id, status);

-- +goose StatementBegin
create function index_document() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  if new.tags is distinct from old.tags then
    delete from document_tags
    where organization_id = new.organization_id and document_id = new.id and tag_hash = any (array(select tag_hash(t) from unnest(old.tags) t));
    insert into document_tags select new.organization_id, tag_hash(t), new.id from unnest(new.tags) t on conflict do nothing;
  end if;
  if (new.status, new.current_version_id is null) is distinct from (old.status, old.current_version_id is null) then
    insert into document_counts
    select new.organization_id, new.status, new.is_personal, new.current_version_id is not null, 1
    union all
    select old.organization_id, old.status, old.is_personal, old.current_version_id is not null, -1 where tg_op = 'UPDATE';
  end if;
  return null;
end $$;
-- +goose StatementEnd
create trigger index_document after insert or update of tags, status, current_version_id on documents
  for each row execute function index_document();

-- A value that changes with each change to a document, its versions, its files or its tallies. A node that finds the one
-- it knows need not read them again. It is random, so that a restored database never repeats one.
create table document_revisions (
  organization_id uuid not null,
  document_id uuid not null,
  revision uuid not null default gen_random_uuid(),
  primary key (organization_id, document_id)
) with (fillfactor = 90);

-- +goose StatementBegin
create function revise_document() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
declare document uuid;
begin
  if tg_table_name = 'documents' then
    document := new.id;
  elsif tg_table_name = 'signing_tallies' then
    select document_id into document from document_versions where organization_id = new.organization_id and id = new.version_id;
  else
    document := new.document_id;
  end if;
  insert into document_revisions (organization_id, document_id) values (new.organization_id, document)
  on conflict (organization_id, document_id) do update set revision = excluded.revision;
  return null;
end $$;
-- +goose StatementEnd
create trigger revise after insert or update on documents for each row execute function revise_document();
create trigger revise after insert or update on signing_tallies for each row execute function revise_document();
create trigger revise after update on files for each row when (new.document_id is not null) execute function revise_document();
-- notice_due_on is the one column that changes without the document's lock, and no list shows it.
create trigger revise after update on document_versions for each row
  when (to_jsonb(old) - 'notice_due_on' <> to_jsonb(new) - 'notice_due_on') execute function revise_document();

call bind_to_organization('document_revisions', 'select');
call bind_to_organization('search_entries', 'select, insert, update, delete');
call bind_to_organization('document_tags', 'select');
call bind_to_organization('document_counts', 'select, insert, delete');

grant select on document_tags, document_counts, document_revisions to countersign_app;
-- A revision says nothing, and is read only beside a row that is visible.
create policy viewer on document_revisions to countersign_app using (organization_id = (select current_organization()));
create policy viewer on document_tags to countersign_app using (organization_id = current_organization()
  and exists (select from documents d where d.id = document_tags.document_id offset 0));
create policy viewer on document_counts to countersign_app
  using (organization_id = current_organization() and viewer_administers(is_personal, not is_issued));
