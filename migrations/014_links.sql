-- Links at which one signer signs one version, people without an account, and the sender's voice.

-- +goose Up
alter table users add is_outsider boolean not null default false,
  add constraint outsider_has_no_role check (not is_outsider or role_key is null);
create index users_by_kind_and_name on users (organization_id, is_outsider, sort_name, id);

-- What stands in for a role's defaults. It is the most that a SIGN token can have, as in domain.SignerLevels.
create function outsider_levels() returns jsonb language sql immutable parallel safe
  as $$ select '{"documents": "VIEW", "personal_documents": "VIEW", "evidence": "VIEW", "signatures": "EDIT"}'::jsonb $$;

alter table organizations
  add brand_color text,
  add reply_to text,
  add logo_checksum text,
  add embed_origins text[] not null default '{}';

create table logos (
  organization_id uuid primary key references organizations,
  content_type text not null,
  content bytea not null
);
call bind_to_organization('logos', 'select, insert, update, delete');

-- A request without a row here notifies its signers, and has no message and no copies.
create table invitations (
  organization_id uuid not null,
  version_id uuid not null,
  document_id uuid not null,
  message text,
  copy_to text[] not null,
  notify boolean not null,
  primary key (organization_id, version_id),
  foreign key (organization_id, version_id) references signing_requests
);
create index invitations_by_document on invitations (organization_id, document_id);
call bind_to_organization('invitations', 'select, insert, update');
grant select on invitations to countersign_app;
create policy viewer on invitations to countersign_app using (organization_id = current_organization()
  and exists (select from signing_requests r where r.version_id = invitations.version_id offset 0));

-- Like signer_mail it has no key to signers, so that writing it locks nothing that signing needs.
create table signer_trails (
  organization_id uuid not null references organizations,
  version_id uuid not null,
  user_id uuid not null,
  sent_at timestamptz,
  opened_at timestamptz,
  primary key (organization_id, version_id, user_id)
);
call bind_to_organization('signer_trails', 'select, insert, update');
grant select on signer_trails to countersign_app;
create policy viewer on signer_trails to countersign_app using (organization_id = current_organization()
  and exists (select from signers s where s.version_id = signer_trails.version_id and s.user_id = signer_trails.user_id offset 0));
create index deliveries_to_signers on deliveries (organization_id, version_id, user_id, id)
  where mail_kind in ('signing_request', 'signing_reminder', 'new_link');

create table signing_links (
  organization_id uuid not null,
  id uuid not null,
  document_id uuid not null,
  version_id uuid not null,
  user_id uuid not null,
  code_hash bytea not null unique,
  kind text not null check (kind in ('MAILED', 'HANDED_OUT', 'IN_PERSON')),
  -- Where it was mailed to, and whether other users read that address too.
  mailbox text collate "C",
  shares_mailbox boolean not null,
  created_by uuid,
  -- Like a token's issued_via.
  created_via uuid[] not null,
  created_at timestamptz not null,
  return_url text,
  revoked_at timestamptz,
  primary key (organization_id, id),
  foreign key (organization_id, user_id) references users,
  check ((kind = 'MAILED') = (created_by is null))
);
create index signing_links_by_signer on signing_links (organization_id, user_id, version_id, id);
create index signing_links_by_document on signing_links (organization_id, document_id);
create index signing_links_handed_out on signing_links (organization_id) where created_by is not null and revoked_at is null;
call bind_to_organization('signing_links', 'select, insert, update');

alter table access_tokens
  add link_id uuid,
  add version_id uuid,
  add needs_email_code boolean not null default false,
  add foreign key (organization_id, link_id) references signing_links,
  drop constraint access_tokens_tier_check,
  add constraint access_tokens_tier_check check (tier in ('BROWSE', 'FULL', 'SIGN')),
  drop constraint access_tokens_method_check,
  add constraint access_tokens_method_check check (method in (
    'IDENTITY_PROVIDER', 'EMAIL_LINK', 'SHARED_EMAIL_LINK', 'ISSUED_TOKEN', 'SIGNING_LINK', 'EMAIL_CODE', 'IN_PERSON')),
  add constraint sign_token_has_link check (num_nonnulls(link_id, version_id) = case when tier = 'SIGN' then 2 else 0 end);
create index access_tokens_by_link on access_tokens (organization_id, link_id, id) where link_id is not null;
create index access_tokens_to_sweep on access_tokens (expires_at) where link_id is not null;
grant delete on access_tokens to countersign_system;

-- Whatever ends a link ends its tokens, and a signer who is no longer asked loses their links.
-- +goose StatementBegin
create function end_tokens_of_link() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  update access_tokens set revoked_at = new.revoked_at where organization_id = new.organization_id and link_id = new.id and revoked_at is null;
  return null;
end $$;
create function end_links_of_signer() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  -- A request that closes removes nobody.
  if tg_op = 'DELETE' or exists (select from signing_requests where organization_id = old.organization_id and version_id = old.version_id and is_open) then
    update signing_links set revoked_at = now()
    where organization_id = old.organization_id and user_id = old.user_id and version_id = old.version_id and revoked_at is null;
  end if;
  return null;
end $$;
-- +goose StatementEnd
create trigger end_tokens after update of revoked_at on signing_links for each row
  when (old.revoked_at is null and new.revoked_at is not null) execute function end_tokens_of_link();
create trigger end_links after delete on signers for each row execute function end_links_of_signer();
create trigger end_links_of_decliner after update of is_reader on signers for each row
  when (old.is_reader and not new.is_reader and new.state = 'DECLINED') execute function end_links_of_signer();

-- The six digits that were last asked for. The holder is what they confirm, such as a signing link.
create table email_codes (
  organization_id uuid not null references organizations,
  holder_id uuid not null,
  delivery_id uuid not null,
  locale text not null,
  -- Null until the mail is written. Keyed, since six digits are easily guessed from a hash.
  code_mac bytea,
  tries integer not null default 0,
  expires_at timestamptz not null,
  primary key (organization_id, holder_id),
  unique (organization_id, delivery_id)
);
call bind_to_organization('email_codes', 'select, insert, update, delete');

-- How often something that has a daily limit has happened on one day in UTC.
create table daily_counts (
  organization_id uuid not null references organizations,
  name text not null,
  -- A user, or the organization itself.
  owner_id uuid not null,
  day date not null,
  count integer not null,
  primary key (organization_id, name, owner_id)
);
call bind_to_organization('daily_counts', 'select, insert, update');

-- A SIGN token has no principals and few levels, so only being a signer shows it anything. What follows narrows that to its
-- version, and the rows that need no relation to those that the version points to. It is null for every other token.
create function link_version() returns uuid language sql stable parallel safe
  as $$ select nullif(current_setting('countersign.link_version', true), '')::uuid $$;

create or replace view viewer_signings as
select document_id, version_id, state, step,
  (select d.status from documents d where d.organization_id = signers.organization_id and d.id = signers.document_id) as status
from signers
where organization_id = (select current_organization()) and user_id = (select viewer_id()) and is_reader and viewer_views_kind(is_personal)
  and (not is_personal or not viewer_shares_mailbox() or has_signing_request(version_id))
  and (link_version() is null or version_id = link_version());

-- The users, units and files that the signer's own view of the version points to.
-- +goose StatementBegin
create function link_references() returns uuid[] language plpgsql stable security definer set search_path = public, pg_temp as $$
declare
  organization uuid := current_organization();
  version uuid := link_version();
  signer uuid := viewer_id();
begin
  return array[signer] || array(
    select unnest(array[d.created_by, d.transferred_to, d.subject_id, d.unit_id, v.uploaded_by, v.file_id, r.requested_by, r.signed_file_id])
    from document_versions v
    join documents d on d.organization_id = organization and d.id = v.document_id
    join signing_requests r on r.organization_id = organization and r.version_id = version
    where v.organization_id = organization and v.id = version
    union all
    select unnest(array[uploaded_by, file_id]) from attachments where organization_id = organization and version_id = version and deleted_at is null
    union all
    select unnest(unit_ids || array[recorded_by, token_issued_by, address_changed_by]) from signatures
    where organization_id = organization and version_id = version and signer_id = signer
    union all
    select created_by from signing_links where organization_id = organization and user_id = signer and version_id = version
    union all
    select unit_id from unit_memberships where organization_id = organization and user_id = signer);
end $$;

create procedure limit_for_links(target regclass, condition text) language plpgsql as $$
begin
  execute format('create policy link on %s as restrictive to countersign_app using (link_version() is null or %s)', target, condition);
end $$;
-- +goose StatementEnd

grant select on signing_links to countersign_app;
create policy viewer on signing_links to countersign_app using (organization_id = current_organization()
  and (user_id = viewer_id() or viewer_views('signatures') and viewer_manages_version(version_id)));

call limit_for_links('users', 'id = any ((select link_references())::uuid[])');
call limit_for_links('units', 'id = any ((select link_references())::uuid[])');
call limit_for_links('files', 'id = any ((select link_references())::uuid[])');
call limit_for_links('signers', 'version_id = link_version()');
call limit_for_links('signatures', 'version_id = link_version()');
call limit_for_links('signing_tallies', 'version_id = link_version()');
call limit_for_links('signing_links', 'version_id = link_version()');
call limit_for_links('access_tokens', 'version_id = link_version()');
call limit_for_links('events', 'false');
call limit_for_links('erasure_witnesses', 'false');
call limit_for_links('signer_changes', 'false');
call limit_for_links('roles', 'false');
call limit_for_links('resources', 'false');
call limit_for_links('user_levels', 'false');
call limit_for_links('document_type_rules', 'false');
