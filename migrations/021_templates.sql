-- Templates, the batches of copies that are made from them, and the personal type FORM.

-- +goose Up
alter table documents drop constraint documents_type_check,
  add constraint documents_type_check check (type in ('GENERAL', 'POWER_OF_ATTORNEY', 'MEDICAL_RECORD', 'PASSPORT', 'VISA', 'FORM'));
alter table document_type_rules drop constraint document_type_rules_retention_days_check,
  add constraint document_type_rules_retention_days_check
    check (case when type = 'FORM' then retention_days between 1 and 3650 else retention_days between 7 and 90 end);

-- A node of release 1 makes organizations without rules for FORM, so they follow those of a type that it knows.
-- +goose StatementBegin
create function form_limits() returns jsonb language sql immutable as $$ select '{"maxBytes": 52428800, "contentTypes":
  ["application/pdf", "image/jpeg", "image/png", "image/webp", "image/heic", "image/tiff"]}'::jsonb $$;
create function add_form_rules() returns trigger language plpgsql as $$
begin
  insert into document_type_rules (organization_id, type, reminder_days, file_limits)
  values (new.organization_id, 'FORM', '{30,7}', form_limits()) on conflict do nothing;
  return null;
end $$;
-- +goose StatementEnd
create trigger add_form_rules after insert on document_type_rules for each row when (new.type = 'VISA') execute function add_form_rules();
insert into document_type_rules (organization_id, type, reminder_days, file_limits) select id, 'FORM', '{30,7}', form_limits() from organizations;

-- A template's file owns its objects. The file of a copy names it as its source, and only points at them.
alter table files add template_id uuid, add source_id uuid, add foreign key (organization_id, source_id) references files,
  add constraint template_file_has_no_document check (template_id is null or document_id is null and source_id is null);
create index files_by_source on files (organization_id, source_id) where source_id is not null and state = 'STORED';

-- A node of release 1 takes a file without a document for an upload that nobody has used.
create function skip_row() returns trigger language plpgsql as $$ begin return null; end $$;
create trigger keep_template_file before delete on files for each row when (old.template_id is not null) execute function skip_row();

create table templates (
  organization_id uuid not null references organizations,
  id uuid not null,
  sort_name text collate "C" not null,
  file_id uuid not null,
  template_content jsonb not null,
  -- Counts the changes, so that what was checked outside a transaction is known to be what is stored.
  revision integer not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  -- The public link's code is a MAC of the seed. Its copies are made in the name of published_by.
  public_seed uuid,
  public_code_hash bytea unique,
  published_by uuid,
  public_limit integer not null,
  public_unit_id uuid,
  public_signer_ids uuid[] not null,
  primary key (organization_id, id),
  foreign key (organization_id, file_id) references files,
  foreign key (organization_id, published_by) references users,
  foreign key (organization_id, public_unit_id) references units,
  check (num_nonnulls(public_seed, public_code_hash, published_by) in (0, 3))
);
create index templates_by_name on templates (organization_id, sort_name, id);
create index templates_by_file on templates (organization_id, file_id);

-- A batch has the template as it was when it was sent, and outlasts it. That of a public link grows with each visitor.
create table batches (
  organization_id uuid not null references organizations,
  id uuid not null,
  template_id uuid not null,
  template_content jsonb not null,
  is_public boolean not null,
  sent_by uuid not null,
  token_issued_by uuid,
  created_at timestamptz not null,
  deadline date,
  notify boolean not null,
  total integer not null,
  created integer not null default 0,
  failed integer not null default 0,
  -- These three are set only while copies wait to be made.
  file_id uuid,
  message text,
  wrapped_key bytea,
  primary key (organization_id, id),
  foreign key (organization_id, sent_by) references users,
  foreign key (organization_id, file_id) references files,
  check ((file_id is null) = (wrapped_key is null))
);
create index batches_by_template on batches (organization_id, template_id, id);
create index batches_running on batches (organization_id, file_id) where file_id is not null;
create unique index one_public_batch on batches (organization_id, template_id) where is_public;

-- A copy that waits: its people and values, encrypted with the batch's key. The transaction that makes it deletes it.
create table waiting_copies (
  organization_id uuid not null,
  batch_id uuid not null,
  line integer not null,
  sealed bytea not null,
  primary key (organization_id, batch_id, line),
  foreign key (organization_id, batch_id) references batches
);

create table batch_documents (
  organization_id uuid not null,
  batch_id uuid not null,
  document_id uuid not null,
  line integer not null,
  primary key (organization_id, document_id),
  -- Whatever else fails, no line gets two documents.
  unique (batch_id, line),
  foreign key (organization_id, batch_id) references batches,
  foreign key (organization_id, document_id) references documents
);
create index batch_documents_in_order on batch_documents (batch_id, document_id);

-- A copy that had passed its check, and could not be made when its turn came.
create table batch_problems (
  organization_id uuid not null,
  batch_id uuid not null,
  line integer not null,
  message text not null,
  primary key (organization_id, batch_id, line),
  foreign key (organization_id, batch_id) references batches
);

call bind_to_organization('templates', 'select, insert, update, delete');
call bind_to_organization('batches', 'select, insert, update');
call bind_to_organization('waiting_copies', 'select, insert, delete');
call bind_to_organization('batch_documents', 'select, insert');
call bind_to_organization('batch_problems', 'select, insert');

grant select on templates, batches, batch_documents, batch_problems to countersign_app;
create policy viewer on templates to countersign_app using (organization_id = current_organization() and viewer_edits('publishing'));
create policy template on files to countersign_app using (organization_id = current_organization() and template_id is not null
  and exists (select from templates t where t.file_id = files.id offset 0));
create policy viewer on batches to countersign_app using (organization_id = current_organization() and viewer_edits('publishing')
  and (is_public or sent_by = viewer_id() or viewer_edits('admin')));
create policy viewer on batch_documents to countersign_app using (organization_id = current_organization()
  and exists (select from batches b where b.id = batch_documents.batch_id offset 0)
  and exists (select from documents d where d.id = batch_documents.document_id offset 0));
create policy viewer on batch_problems to countersign_app using (organization_id = current_organization()
  and exists (select from batches b where b.id = batch_problems.batch_id offset 0));

-- The queues of mail that a pause holds back: the ordinary one, and that of each large batch.
create function is_pausable_queue(lane uuid) returns boolean language sql immutable parallel safe
  as $$ select lane < '00000000-0000-0001-0000-000000000000' and lane <> '00000000-0000-0000-0000-000000000001' $$;

-- Where a master key has been rotated, the new column must refuse the old key as the others do.
-- +goose StatementBegin
do $$
declare rule text;
begin
  select pg_get_constraintdef(oid) into rule from pg_constraint where conrelid = 'files'::regclass and conname = 'wrapped_by_master_key';
  if rule is not null then
    execute 'alter table batches add constraint wrapped_by_master_key ' || rule;
  end if;
end $$;
-- +goose StatementEnd
