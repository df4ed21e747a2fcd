-- Documents, their versions, evidence and files, and the triggers that lock them.

-- +goose Up
create table document_type_rules (
  organization_id uuid not null references organizations,
  type text not null,
  reminder_days integer[] not null,
  reminder_note text,
  consent_text text,
  retention_days integer check (retention_days between 7 and 90),
  file_limits jsonb not null,
  primary key (organization_id, type)
);

-- Ids are UUIDv7 made from created_at, so the order of ids is the order of creation.
create table documents (
  organization_id uuid not null references organizations,
  id uuid not null,
  title text not null check (btrim(title) <> ''),
  description text,
  category text not null check (category in ('LEGAL', 'ASSEMBLY', 'FINANCIAL', 'OPERATIONAL', 'COMMUNICATION')),
  type text not null check (type in ('GENERAL', 'POWER_OF_ATTORNEY', 'MEDICAL_RECORD', 'PASSPORT', 'VISA')),
  is_personal boolean not null generated always as (type <> 'GENERAL') stored,
  tags text[] not null default '{}',
  status text not null default 'ACTIVE' check (status in ('ACTIVE', 'ARCHIVED', 'ERASING', 'DELETED')),
  is_public boolean not null default false,
  required_role text collate "C",
  subject_id uuid,
  unit_id uuid,
  current_version_id uuid,
  created_by uuid not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  deleted_at timestamptz,
  consent_text_hash text,
  superseded_by uuid,
  registered_at timestamptz,
  -- Not null while the document is on legal hold.
  legal_hold_reason text,
  erases_on date,
  erased_by uuid,
  primary key (organization_id, id),
  foreign key (organization_id, required_role) references roles,
  foreign key (organization_id, subject_id) references users,
  foreign key (organization_id, unit_id) references units,
  foreign key (organization_id, created_by) references users,
  foreign key (organization_id, superseded_by) references documents,
  constraint personal_is_private check (type = 'GENERAL' or not is_public and required_role is null),
  constraint personal_has_subject check ((type <> 'GENERAL') = (subject_id is not null)),
  constraint general_has_no_unit check (type <> 'GENERAL' or unit_id is null),
  constraint deleted_has_time check ((status = 'DELETED') = (deleted_at is not null)),
  constraint held_is_not_erased check (legal_hold_reason is null or status in ('ACTIVE', 'ARCHIVED'))
);
create index documents_by_status on documents (organization_id, status, id);
create index documents_by_category on documents (organization_id, status, category, id);
create index documents_by_type on documents (organization_id, status, type, id) where is_personal;
create index documents_by_subject on documents (organization_id, subject_id, id) where subject_id is not null;
create index documents_by_creator on documents (created_by);
create index documents_by_unit on documents (organization_id, unit_id, id) where unit_id is not null;
create index documents_to_erase on documents (organization_id, erases_on)
  where erases_on is not null and legal_hold_reason is null and status in ('ACTIVE', 'ARCHIVED');

-- An upload, and from the moment that a mutation uses it, a file of one document.
create table files (
  organization_id uuid not null,
  id uuid not null,
  state text not null check (state in ('AWAITED', 'STORED', 'REMOVED')),
  name text not null,
  content_type text not null default '',
  size bigint not null default 0,
  -- While AWAITED, the checksum that the uploader promised, if any.
  checksum text not null default '',
  is_encrypted boolean not null,
  page_count integer,
  object_key text,
  thumbnail_key text,
  wrapped_key bytea,
  needs_preview boolean not null default false,
  uploaded_by uuid not null,
  created_at timestamptz not null,
  document_id uuid,
  is_personal boolean not null default false,
  -- Which mutation used the upload and what it answered, so that repeating it gives the same.
  used_for text,
  result_id uuid,
  result jsonb,
  primary key (organization_id, id),
  foreign key (organization_id, uploaded_by) references users,
  foreign key (organization_id, document_id) references documents,
  check ((state = 'STORED') = (object_key is not null)),
  check (is_encrypted or not is_personal)
);
create index files_by_document on files (organization_id, document_id) where document_id is not null;
create index files_unused on files (organization_id, uploaded_by) where document_id is null;
create index files_to_preview on files (organization_id, id) where needs_preview;

-- Objects that no file refers to: noted before they are written and after they are let go, so that none is ever forgotten.
create table loose_objects (
  organization_id uuid not null references organizations,
  key text collate "C" not null,
  document_id uuid,
  remove_at timestamptz not null,
  primary key (organization_id, key)
);

create table document_versions (
  organization_id uuid not null,
  id uuid not null,
  document_id uuid not null,
  is_personal boolean not null,
  number integer not null,
  previous_version_id uuid,
  status text not null check (status in ('DRAFT', 'ISSUED', 'SUPERSEDED')),
  file_id uuid not null,
  change_summary text,
  metadata json,
  expires_on date,
  uploaded_by uuid not null,
  created_at timestamptz not null,
  issued_at timestamptz,
  signing_status text not null default 'UNSIGNED'
    check (signing_status in ('UNSIGNED', 'PENDING_SIGNING', 'SIGNED', 'REVOKED', 'EXPIRED')),
  signing_method text check (signing_method in ('IN_APP', 'EXTERNAL_PROVIDER', 'MANUAL_PAPER')),
  signed_at timestamptz,
  revocation_reason text,
  -- The next day on which a reminder or the expiry can be due. Null when neither is left.
  notice_due_on date,
  -- The nearest reminder threshold that has fired, in days.
  reminded_within integer,
  last_reminder_at timestamptz,
  primary key (organization_id, id),
  unique (organization_id, document_id, number),
  foreign key (organization_id, document_id) references documents,
  foreign key (organization_id, file_id) references files,
  foreign key (organization_id, uploaded_by) references users,
  constraint issued_has_time check ((status = 'DRAFT') = (issued_at is null)),
  constraint draft_is_unsigned check (status <> 'DRAFT' or signing_status = 'UNSIGNED'),
  constraint superseded_is_revoked check (status <> 'SUPERSEDED' or signing_status = 'REVOKED'),
  constraint signing_has_method check (signing_status in ('UNSIGNED', 'REVOKED') or signing_method is not null),
  constraint signed_has_time check (signing_status not in ('SIGNED', 'EXPIRED') or signed_at is not null)
);
create unique index one_draft on document_versions (organization_id, document_id) where status = 'DRAFT';
create index versions_by_uploader on document_versions (organization_id, uploaded_by);
create index versions_by_signing_status on document_versions (organization_id, signing_status, document_id)
  where status = 'ISSUED' and signing_status <> 'UNSIGNED';
create index versions_by_expiry on document_versions (organization_id, expires_on) where status = 'ISSUED' and expires_on is not null;
create index versions_that_expire on document_versions (organization_id, document_id, expires_on) where status = 'ISSUED' and expires_on is not null;
create index versions_to_notice on document_versions (organization_id, notice_due_on) where notice_due_on is not null;

create table attachments (
  organization_id uuid not null,
  id uuid not null,
  version_id uuid not null,
  file_id uuid not null,
  caption text,
  taken_at timestamptz,
  module_ref text,
  action_ref text,
  uploaded_by uuid not null,
  created_at timestamptz not null,
  deleted_at timestamptz,
  primary key (organization_id, id),
  foreign key (organization_id, version_id) references document_versions,
  foreign key (organization_id, file_id) references files,
  foreign key (organization_id, uploaded_by) references users
);
create index attachments_by_version on attachments (organization_id, version_id, id);
create index attachments_by_file on attachments (organization_id, file_id);
create index attachments_by_uploader on attachments (uploaded_by);

call bind_to_organization('document_type_rules', 'select, insert, update');
call bind_to_organization('documents', 'select, insert, update');
call bind_to_organization('files', 'select, insert, update, delete');
call bind_to_organization('loose_objects', 'select, insert, update, delete');
call bind_to_organization('document_versions', 'select, insert, update, delete');
call bind_to_organization('attachments', 'select, insert, update, delete');

create function is_erasing(organization uuid, document uuid) returns boolean language sql
  as $$ select exists (select from documents where organization_id = organization and id = document and status = 'ERASING') $$;

-- +goose StatementBegin
create function guard_document() returns trigger language plpgsql as $$
begin
  if (new.organization_id, new.id, new.type, new.subject_id, new.unit_id, new.created_by, new.created_at, new.consent_text_hash)
    is distinct from (old.organization_id, old.id, old.type, old.subject_id, old.unit_id, old.created_by, old.created_at, old.consent_text_hash)
  then
    raise exception 'a document keeps its type, subject, unit, creator and consent' using errcode = 'integrity_constraint_violation';
  end if;
  if old.status = 'DELETED' or old.status = 'ERASING' and new.status not in ('ERASING', 'DELETED')
    or new.status = 'DELETED' and old.status <> 'ERASING'
  then
    raise exception 'erasing goes from ERASING to DELETED, and is final' using errcode = 'integrity_constraint_violation';
  end if;
  return new;
end $$;
-- +goose StatementEnd
create trigger guard before update on documents for each row execute function guard_document();
create trigger keep before delete or truncate on documents for each statement execute function refuse_change();

-- +goose StatementBegin
create function guard_file() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  if (new.organization_id, new.id, new.document_id, new.content_type, new.size, new.checksum, new.is_encrypted)
    is distinct from (old.organization_id, old.id, old.document_id, old.content_type, old.size, old.checksum, old.is_encrypted)
    or new.object_key <> old.object_key
  then
    raise exception 'a file in use never changes' using errcode = 'integrity_constraint_violation';
  end if;
  if (new.state, new.name, new.wrapped_key is null) is distinct from (old.state, old.name, old.wrapped_key is null)
    and not is_erasing(old.organization_id, old.document_id)
    and (exists (select from document_versions where organization_id = old.organization_id and document_id = old.document_id and file_id = old.id)
      or exists (select from attachments where organization_id = old.organization_id and file_id = old.id))
  then
    raise exception 'a file in use is removed only by erasing' using errcode = 'integrity_constraint_violation';
  end if;
  return new;
end $$;
-- +goose StatementEnd
create trigger guard before update on files for each row when (old.document_id is not null) execute function guard_file();

-- +goose StatementBegin
create function guard_new_version() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
declare last record;
begin
  select id, number, status into last from document_versions
  where organization_id = new.organization_id and document_id = new.document_id order by number desc limit 1;
  if new.number <> coalesce(last.number, 0) + 1 or new.previous_version_id is distinct from last.id or last.status = 'DRAFT'
    or new.status <> 'DRAFT' and new.number > 1 or new.signing_status <> 'UNSIGNED'
  then
    raise exception 'a version starts as an unsigned draft, right after the last issued one' using errcode = 'integrity_constraint_violation';
  end if;
  select is_personal into new.is_personal from documents where organization_id = new.organization_id and id = new.document_id;
  return new;
end $$;
-- +goose StatementEnd
create trigger guard_insert before insert on document_versions for each row execute function guard_new_version();

-- +goose StatementBegin
create function guard_version() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  if tg_op = 'DELETE' then
    if old.status <> 'DRAFT' or old.number = 1 then
      raise exception 'only a draft that follows an issued version can be deleted' using errcode = 'integrity_constraint_violation';
    end if;
    return old;
  end if;
  if (new.organization_id, new.id, new.document_id, new.is_personal, new.number, new.previous_version_id, new.uploaded_by, new.created_at)
    is distinct from (old.organization_id, old.id, old.document_id, old.is_personal, old.number, old.previous_version_id, old.uploaded_by, old.created_at)
  then
    raise exception 'a version keeps its place in the chain' using errcode = 'integrity_constraint_violation';
  end if;
  if new.status <> old.status and (old.status, new.status) not in (('DRAFT', 'ISSUED'), ('ISSUED', 'SUPERSEDED')) then
    raise exception 'a version cannot go from % to %', old.status, new.status using errcode = 'integrity_constraint_violation';
  end if;
  if old.status = 'DRAFT' and new.status = 'ISSUED' and exists (
    select from document_versions where organization_id = old.organization_id and id = old.previous_version_id and status = 'ISSUED')
  then
    raise exception 'the version before must be superseded first' using errcode = 'integrity_constraint_violation';
  end if;
  if new.signing_status <> old.signing_status and new.signing_status <> 'REVOKED' and (old.signing_status, new.signing_status)
    not in (('UNSIGNED', 'PENDING_SIGNING'), ('UNSIGNED', 'SIGNED'), ('PENDING_SIGNING', 'SIGNED'), ('SIGNED', 'EXPIRED'))
  then
    raise exception 'signing cannot go from % to %', old.signing_status, new.signing_status using errcode = 'integrity_constraint_violation';
  end if;
  if new.signing_status = 'SIGNED' and old.signing_status <> 'SIGNED'
    and not exists (select from signatures where organization_id = old.organization_id and version_id = old.id)
  then
    raise exception 'no version becomes SIGNED without a signature' using errcode = 'integrity_constraint_violation';
  end if;
  if old.status <> 'DRAFT' and (
    (new.file_id, new.expires_on, new.issued_at) is distinct from (old.file_id, old.expires_on, old.issued_at)
    or old.signed_at is not null and new.signed_at is distinct from old.signed_at
    or old.signing_method is not null and new.signing_method is distinct from old.signing_method
    or new.metadata::text is distinct from old.metadata::text
      and not (new.metadata is null and is_erasing(old.organization_id, old.document_id))
    or new.change_summary is distinct from old.change_summary
      and not (new.change_summary is null and is_erasing(old.organization_id, old.document_id)))
  then
    raise exception 'an issued version is locked' using errcode = 'integrity_constraint_violation';
  end if;
  return new;
end $$;
-- +goose StatementEnd
create trigger guard before update or delete on document_versions for each row execute function guard_version();
create trigger keep before truncate on document_versions for each statement execute function refuse_change();

-- +goose StatementBegin
create function guard_attachment() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
declare
  changed attachments := coalesce(new, old);
  version record;
begin
  if tg_op = 'UPDATE' and (new.organization_id, new.id, new.version_id, new.file_id, new.uploaded_by, new.created_at)
    is distinct from (old.organization_id, old.id, old.version_id, old.file_id, old.uploaded_by, old.created_at)
  then
    raise exception 'an attachment keeps its version and its file' using errcode = 'integrity_constraint_violation';
  end if;
  -- The lock makes this wait for an issue in progress, and then see it.
  select status, document_id into version from document_versions
  where organization_id = changed.organization_id and id = changed.version_id for share;
  if version.status = 'DRAFT' then
    return changed;
  end if;
  if tg_op = 'UPDATE' and num_nonnulls(new.caption, new.module_ref, new.action_ref) = 0
    and (new.taken_at, new.deleted_at) is not distinct from (old.taken_at, old.deleted_at)
    and is_erasing(old.organization_id, version.document_id)
  then
    return new;
  end if;
  raise exception 'evidence changes only on a draft' using errcode = 'integrity_constraint_violation';
end $$;
-- +goose StatementEnd
create trigger guard before insert or update or delete on attachments for each row execute function guard_attachment();
create trigger keep before truncate on attachments for each statement execute function refuse_change();
