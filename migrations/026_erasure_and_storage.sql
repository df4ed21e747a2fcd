-- Erasing a user, deleting an organization, and counting what an organization stores.

-- +goose Up
alter table users add erased_at timestamptz;
alter table organizations add erases_guests boolean not null default false, add max_stored_bytes bigint check (max_stored_bytes >= 0);

-- +goose StatementBegin
create function guard_erased_user() returns trigger language plpgsql as $$
begin
  raise exception 'an erased user stays erased' using errcode = 'integrity_constraint_violation', constraint = 'erased_user';
end $$;

-- The system role may not rewrite these rows, so they lose their addresses here, and only with their user.
create function forget_addresses() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  update address_changes set old_email = null, old_mailbox = null, new_email = null, new_mailbox = null, code_hash = null, is_announced = true
  where organization_id = new.organization_id and user_id = new.id;
  update address_changes set changed_by_name = new.name where organization_id = new.organization_id and changed_by = new.id;
  update proxies set verified_email = null where organization_id = new.organization_id and grantor_id = new.id;
  return null;
end $$;
-- +goose StatementEnd
create trigger guard_erased before update on users for each row
  when (old.erased_at is not null and (new.erased_at is null or new.is_active or new.name <> old.name
    or num_nonnulls(new.email, new.external_id, new.role_key) > 0))
  execute function guard_erased_user();
create trigger forget_addresses after update of erased_at on users for each row
  when (old.erased_at is null and new.erased_at is not null) execute function forget_addresses();

grant delete on signing_links to countersign_system;
grant update (title) on past_labels to countersign_system;
grant update (message) on batch_problems to countersign_system;

-- An erased GENERAL document keeps its title, which can still lose the name of an erased user.
create or replace trigger guard before update on documents for each row
  when (not (old.status = 'DELETED' and new.title <> old.title and strpos(new.title, 'Erased') > 0
    and (new.organization_id, new.id, new.status, new.type, new.subject_id, new.unit_id, new.created_by, new.created_at, new.deleted_at,
        new.consent_text_hash, new.current_version_id)
      is not distinct from (old.organization_id, old.id, old.status, old.type, old.subject_id, old.unit_id, old.created_by, old.created_at,
        old.deleted_at, old.consent_text_hash, old.current_version_id)))
  execute function guard_document();

-- Only the tables' owner, who could drop any trigger, can delete an organization. A trigger that refuses or follows a delete asks this first.
create function is_deleting_organization() returns boolean language sql stable as $$
  select coalesce(current_setting('countersign.deletes_organization', true), '') = 'true'
    and current_user not in ('countersign_app', 'countersign_system') $$;

-- +goose StatementBegin
create or replace function refuse_change() returns trigger language plpgsql as $$
begin
  if tg_op = 'DELETE' and is_deleting_organization() then
    return old;
  end if;
  raise exception '% refuses %', tg_table_name, tg_op using errcode = 'integrity_constraint_violation';
end $$;
-- +goose StatementEnd
create or replace trigger guard before update or delete on document_versions for each row
  when (not is_deleting_organization()) execute function guard_version();
create or replace trigger guard before insert or update or delete on attachments for each row
  when (not is_deleting_organization()) execute function guard_attachment();
create or replace trigger guard before update or delete on request_fields for each row
  when (not is_deleting_organization()) execute function guard_sealed();
create or replace trigger guard before update or delete on signature_values for each row
  when (not is_deleting_organization()) execute function guard_sealed();
create or replace trigger keep_template_file before delete on files for each row
  when (old.template_id is not null and not is_deleting_organization()) execute function skip_row();
create or replace trigger reindex after insert or update or delete on document_permissions for each row
  when (not is_deleting_organization()) execute function reindex_readers();
create or replace trigger reindex after insert or update or delete on unit_memberships for each row
  when (not is_deleting_organization()) execute function reindex_readers();
create or replace trigger end_links after delete on signers for each row
  when (not is_deleting_organization()) execute function end_links_of_signer();

-- PostgreSQL looks for what refers to each row that is deleted. Without these, every look reads the whole organization.
create index documents_by_successor on documents (superseded_by) where superseded_by is not null;
create index files_by_uploader on files (uploaded_by);
create index files_that_share on files (source_id) where source_id is not null;
create index versions_by_file on document_versions (file_id);
create index signatures_by_scan on signatures (scan_file_id) where scan_file_id is not null;
create index signing_requests_by_signed_file on signing_requests (signed_file_id) where signed_file_id is not null;
create index signer_groups_by_user on signer_groups (user_id) where user_id is not null;
create index signer_groups_by_unit on signer_groups (unit_id) where unit_id is not null;
create index signing_units_by_unit on signing_units (unit_id);
create index provider_envelopes_by_version on provider_envelopes (version_id);
create index proxies_by_scan on proxies (scan_file_id) where scan_file_id is not null;
create index access_tokens_of_user on access_tokens (user_id);
create index access_tokens_of_issuer on access_tokens (issued_by) where issued_by is not null;

-- The objects of an organization whose rows are gone, until they are gone too.
create table deleted_objects (
  key text collate "C" primary key,
  owner_id uuid not null
);
create index deleted_objects_by_owner on deleted_objects (owner_id);
alter table deleted_objects enable row level security;

-- What an organization stores, as changes to add up: writers never wait for one another, and a job folds them.
create table stored_bytes (
  organization_id uuid not null,
  change bigint not null
);
create index stored_bytes_by_organization on stored_bytes (organization_id);
call bind_to_organization('stored_bytes', 'select, insert, delete');

alter table files add readable_copy_size bigint not null default 0;

-- A template's copy owns no bytes.
-- +goose StatementBegin
create function count_stored_bytes() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
declare
  before bigint := case when old.state = 'STORED' and old.source_id is null then old.size + old.readable_copy_size else 0 end;
  after bigint := case when new.state = 'STORED' and new.source_id is null then new.size + new.readable_copy_size else 0 end;
begin
  if after <> before then
    insert into stored_bytes values (coalesce(new.organization_id, old.organization_id), after - before);
  end if;
  return null;
end $$;
-- +goose StatementEnd
create trigger count_bytes after insert or update of state, size, readable_copy_size or delete on files for each row
  when (not is_deleting_organization()) execute function count_stored_bytes();
insert into stored_bytes select organization_id, sum(size) from files where state = 'STORED' and source_id is null group by organization_id;
