-- Passkeys, the signatures that are made with them, and requests that demand one.

-- +goose Up
-- A removed passkey keeps its row, since receipts carry its record.
create table passkeys (
  organization_id uuid not null,
  id uuid not null,
  user_id uuid not null,
  credential_id bytea not null,
  label text not null,
  host text not null,
  method text not null,
  -- Where the enrolment is mailed, whatever becomes of the user's address.
  email text,
  event_id uuid not null,
  -- The exact text whose SHA-256 is in the log. It holds the public key.
  record text not null,
  counter bigint not null,
  created_at timestamptz not null,
  last_used_at timestamptz,
  removed_at timestamptz,
  primary key (organization_id, id),
  foreign key (organization_id, user_id) references users
);
create unique index passkeys_by_credential on passkeys (credential_id) where removed_at is null;
create index passkeys_by_user on passkeys (organization_id, user_id);
create trigger keep before delete or truncate on passkeys for each statement execute function refuse_change();
call bind_to_organization('passkeys', 'select, insert, update');

grant select on passkeys to countersign_app;
create policy viewer on passkeys to countersign_app
  using (organization_id = current_organization() and link_version() is null and (user_id = viewer_id() or viewer_views('admin')));

-- A challenge is stored only once it has been answered, and until it would have expired.
create table spent_passkey_challenges (
  organization_id uuid not null references organizations,
  nonce text collate "C" primary key,
  expires_at timestamptz not null
);
call bind_to_organization('spent_passkey_challenges', 'select, insert');

alter table access_tokens
  add passkey_id uuid,
  drop constraint access_tokens_method_check,
  add constraint access_tokens_method_check check (method in (
    'IDENTITY_PROVIDER', 'EMAIL_LINK', 'SHARED_EMAIL_LINK', 'ISSUED_TOKEN', 'SIGNING_LINK', 'EMAIL_CODE', 'IN_PERSON', 'PASSKEY'));

-- Unless it is 0, passkeys_before is the size of the log when the request was made: only an earlier enrolment counts.
alter table signing_requests add passkeys_before bigint not null default 0;
alter table signatures add passkey_id uuid, add passkeys_before bigint not null default 0;
create index signatures_by_passkey on signatures (organization_id, passkey_id) where passkey_id is not null;

-- The passkeys that work, each with its enrolment's entry in the log.
create view live_passkeys with (security_invoker = true) as
select p.organization_id, p.id, p.user_id, p.credential_id, p.host, e.position
from passkeys p, lateral (select x.position from events x where x.organization_id = p.organization_id and x.id = p.event_id offset 0) e
where p.removed_at is null;
grant select on live_passkeys to countersign_system;
