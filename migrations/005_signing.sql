-- Signing requests, who is asked, the running count, and the signatures.

-- +goose Up
create table signing_requests (
  organization_id uuid not null,
  version_id uuid not null,
  id uuid not null,
  document_id uuid not null,
  method text not null check (method in ('IN_APP', 'EXTERNAL_PROVIDER', 'MANUAL_PAPER')),
  consent_text text not null,
  deadline date,
  -- The day on which those who have not signed are reminded of the deadline. Null once they have been.
  nudge_on date,
  count_by text not null check (count_by in ('USER', 'UNIT')),
  quorum_numerator integer not null,
  quorum_denominator integer not null,
  quorum_must_exceed boolean not null,
  require_verified_identity boolean not null,
  -- Set once the version is revoked, expired or erased: the signers then stop following membership.
  closed_at timestamptz,
  is_open boolean not null generated always as (closed_at is null) stored,
  session_id text,
  signed_file_id uuid,
  requested_by uuid not null,
  requested_at timestamptz not null,
  primary key (organization_id, version_id),
  unique (organization_id, id),
  foreign key (organization_id, version_id) references document_versions,
  foreign key (organization_id, signed_file_id) references files,
  foreign key (organization_id, requested_by) references users,
  check (quorum_numerator > 0 and quorum_numerator <= quorum_denominator - quorum_must_exceed::int)
);
create index signing_requests_open on signing_requests (organization_id, document_id) where is_open;
create index signing_requests_by_requester on signing_requests (requested_by);
create index signing_requests_to_nudge on signing_requests (organization_id, nudge_on) where nudge_on is not null and is_open;

-- Whom a request names: exactly one of a user, a unit, a role and everyone.
create table signer_groups (
  organization_id uuid not null,
  version_id uuid not null,
  principal_id uuid not null,
  user_id uuid,
  unit_id uuid,
  role_key text collate "C",
  everyone boolean not null,
  step integer not null,
  primary key (organization_id, version_id, principal_id),
  foreign key (organization_id, version_id) references signing_requests,
  foreign key (organization_id, user_id) references users,
  foreign key (organization_id, unit_id) references units,
  foreign key (organization_id, role_key) references roles,
  check (num_nonnulls(user_id, unit_id, role_key) + everyone::int = 1)
);
create index signer_groups_by_principal on signer_groups (organization_id, principal_id);

-- The active users whom each request names now. A user named twice appears twice.
create view named_signers with (security_invoker = true) as
select g.organization_id, g.version_id, g.step, named.user_id
from signer_groups g, lateral (
  select u.id as user_id from users u where u.organization_id = g.organization_id and u.id = g.user_id and u.is_active
  union all
  select u.id from unit_memberships m join users u on u.organization_id = m.organization_id and u.id = m.user_id
  where m.organization_id = g.organization_id and m.unit_id = g.unit_id and m.relation = 'OCCUPANT' and u.is_active
  union all
  select u.id from users u where u.organization_id = g.organization_id and u.role_key = g.role_key and u.is_active
  union all
  select u.id from roles member
  join roles r on r.organization_id = member.organization_id and r.rank >= member.rank
  join users u on u.organization_id = r.organization_id and u.role_key = r.key
  where g.everyone and member.organization_id = g.organization_id and member.key = 'member' and u.is_active
) named;
grant select on named_signers to countersign_system;

-- One row for each user who is asked or has signed, with or without a request.
create table signers (
  organization_id uuid not null,
  version_id uuid not null,
  user_id uuid not null,
  document_id uuid not null,
  is_personal boolean not null,
  step integer not null,
  -- The API shows PENDING as WAITING while the step is not open.
  state text not null default 'PENDING' check (state in ('PENDING', 'SIGNED', 'DECLINED')),
  -- Whether this row lets the user see the version.
  is_reader boolean not null default true,
  decline_reason text,
  provider_recipient_id bigint,
  wrapped_signing_url bytea,
  primary key (organization_id, version_id, user_id),
  foreign key (organization_id, version_id) references document_versions,
  foreign key (organization_id, user_id) references users
) with (fillfactor = 85);
create index signers_by_user on signers (organization_id, user_id, document_id);
create index signers_pending on signers (organization_id, user_id) where state = 'PENDING' and is_reader;

-- When counting by unit: each unit that was ever asked, with its share at that time.
create table signing_units (
  organization_id uuid not null,
  version_id uuid not null,
  unit_id uuid not null,
  share_millionths bigint not null,
  state text not null check (state in ('PENDING', 'SIGNED', 'DECLINED', 'DROPPED')),
  primary key (organization_id, version_id, unit_id),
  foreign key (organization_id, version_id) references signing_requests,
  foreign key (organization_id, unit_id) references units
);

-- The counts, kept under the document's lock, so that neither signing nor reading them grows with the signers.
create table signing_tallies (
  organization_id uuid not null,
  version_id uuid not null,
  revision bigint not null,
  required integer not null,
  signed integer not null,
  declined integer not null,
  required_weight bigint not null,
  signed_weight bigint not null,
  declined_weight bigint not null,
  open_step integer not null,
  last_step integer not null,
  -- Users in open steps who have neither signed nor declined.
  awaited integer not null,
  primary key (organization_id, version_id),
  foreign key (organization_id, version_id) references document_versions
) with (fillfactor = 50);

create table signatures (
  organization_id uuid not null,
  id uuid not null,
  document_id uuid not null,
  version_id uuid not null,
  is_personal boolean not null,
  checksum text not null,
  signer_id uuid not null,
  signer_name text not null,
  unit_ids uuid[] not null,
  method text not null,
  type text,
  data text,
  signed_at timestamptz not null,
  signed_on date,
  recorded_by uuid,
  scan_file_id uuid,
  authentication text,
  verified_email text,
  token_id uuid,
  token_issued_by uuid,
  ip_address text,
  user_agent text,
  device jsonb,
  location jsonb,
  consent_text text not null,
  consent_checkbox_id text,
  hash text not null,
  event_id uuid not null,
  -- The exact text whose SHA-256 is in the log.
  record text not null,
  primary key (organization_id, id),
  unique (organization_id, version_id, signer_id),
  foreign key (organization_id, version_id, signer_id) references signers,
  foreign key (organization_id, scan_file_id) references files
);
create index signatures_by_document on signatures (organization_id, document_id, id);
create index signatures_by_signer on signatures (organization_id, signer_id, id);
create trigger keep before update or delete or truncate on signatures for each statement execute function refuse_change();

-- Noted before the provider is called, so that an envelope is found and removed even if its request was never stored.
create table provider_envelopes (
  organization_id uuid not null,
  external_id text collate "C" not null,
  version_id uuid not null,
  document_id uuid not null,
  -- Null until a request has taken the envelope.
  envelope_id text collate "C",
  -- When to ask the provider next, or to delete an envelope that no request has taken. Null when nothing more is expected.
  check_at timestamptz,
  primary key (organization_id, external_id),
  foreign key (organization_id, version_id) references document_versions
);
create index provider_envelopes_by_document on provider_envelopes (organization_id, document_id);
create index provider_envelopes_by_id on provider_envelopes (envelope_id);
create index provider_envelopes_to_check on provider_envelopes (check_at) where check_at is not null;

call bind_to_organization('signing_requests', 'select, insert, update');
call bind_to_organization('signer_groups', 'select, insert, update, delete');
call bind_to_organization('signers', 'select, insert, update, delete');
call bind_to_organization('signing_units', 'select, insert, update');
call bind_to_organization('signing_tallies', 'select, insert, update');
call bind_to_organization('signatures', 'select, insert');
call bind_to_organization('provider_envelopes', 'select, insert, update, delete');
