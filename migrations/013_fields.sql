-- What signers fill in, and which party each of them is.

-- +goose Up
-- A request of release 1 promised its signers nothing about who would see their signatures, so it shares no copy.
alter table signing_requests
  add has_fields boolean not null default false,
  add has_parties boolean not null default false,
  add shares_signed_copy boolean not null default false,
  add areas_were_dropped boolean not null default false;
alter table signer_groups add party text;
alter table signers add party text;
-- The SHA-256 of the signature's values with their salt. It outlasts them.
alter table signatures add values_hash text;

-- The fields and the values are encrypted with the request's own key.
create table request_fields (
  organization_id uuid not null,
  version_id uuid not null,
  document_id uuid not null,
  wrapped_key bytea not null,
  sealed bytea not null,
  primary key (organization_id, version_id),
  foreign key (organization_id, version_id) references signing_requests
);
create index request_fields_by_document on request_fields (organization_id, document_id);

create table signature_values (
  organization_id uuid not null,
  signature_id uuid not null,
  version_id uuid not null,
  document_id uuid not null,
  sealed bytea not null,
  primary key (organization_id, signature_id),
  foreign key (organization_id, signature_id) references signatures
);
create index signature_values_by_document on signature_values (organization_id, document_id);

-- +goose StatementBegin
create function guard_sealed() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  if tg_op = 'DELETE' and is_erasing(old.organization_id, old.document_id) then
    return old;
  end if;
  if tg_op = 'UPDATE' and to_jsonb(new) - 'wrapped_key' = to_jsonb(old) - 'wrapped_key' then
    return new;
  end if;
  raise exception 'fields and values never change, and only erasing removes them' using errcode = 'integrity_constraint_violation';
end $$;
-- +goose StatementEnd
create trigger guard before update or delete on request_fields for each row execute function guard_sealed();
create trigger guard before update or delete on signature_values for each row execute function guard_sealed();
create trigger keep before truncate on request_fields for each statement execute function refuse_change();
create trigger keep before truncate on signature_values for each statement execute function refuse_change();

call bind_to_organization('request_fields', 'select, insert, delete');
call bind_to_organization('signature_values', 'select, insert, delete');
grant select on request_fields, signature_values to countersign_app;
create policy viewer on request_fields to countersign_app using (organization_id = current_organization()
  and exists (select from signing_requests r where r.version_id = request_fields.version_id offset 0));
create policy viewer on signature_values to countersign_app using (organization_id = current_organization()
  and exists (select from signatures s where s.id = signature_values.signature_id offset 0));

-- Where a master key has been rotated, the new column must refuse the old key as the others do.
-- +goose StatementBegin
do $$
declare rule text;
begin
  select pg_get_constraintdef(oid) into rule from pg_constraint where conrelid = 'files'::regclass and conname = 'wrapped_by_master_key';
  if rule is not null then
    execute 'alter table request_fields add constraint wrapped_by_master_key ' || rule;
  end if;
end $$;
-- +goose StatementEnd
