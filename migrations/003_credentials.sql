-- Tokens, sign-in codes and links to the identity provider. Secrets are kept only as SHA-256.

-- +goose Up
create table access_tokens (
  organization_id uuid not null,
  id uuid not null,
  user_id uuid not null,
  secret_hash bytea not null unique,
  label text not null,
  tier text not null check (tier in ('BROWSE', 'FULL')),
  method text not null check (method in ('IDENTITY_PROVIDER', 'EMAIL_LINK', 'SHARED_EMAIL_LINK', 'ISSUED_TOKEN')),
  verified_email text,
  issued_by uuid,
  created_at timestamptz not null,
  expires_at timestamptz,
  revoked_at timestamptz,
  primary key (organization_id, id),
  foreign key (organization_id, user_id) references users,
  foreign key (organization_id, issued_by) references users
);
create index access_tokens_by_user on access_tokens (organization_id, user_id) where revoked_at is null;

create table sign_in_codes (
  organization_id uuid not null,
  code_hash bytea primary key,
  user_id uuid not null,
  method text not null check (method in ('IDENTITY_PROVIDER', 'EMAIL_LINK', 'SHARED_EMAIL_LINK')),
  email text,
  expires_at timestamptz not null,
  foreign key (organization_id, user_id) references users
);

-- Counts requests for links, whether or not anyone has the address.
create table sign_in_requests (
  mailbox_hash bytea primary key,
  requested_at timestamptz[] not null
);
alter table sign_in_requests enable row level security;

create table identities (
  organization_id uuid not null,
  user_id uuid not null,
  issuer text collate "C" not null,
  subject text collate "C" not null,
  primary key (organization_id, user_id, issuer),
  unique (issuer, subject, organization_id),
  foreign key (organization_id, user_id) references users
);

call bind_to_organization('access_tokens', 'select, insert, update');
call bind_to_organization('sign_in_codes', 'select, insert, delete');
call bind_to_organization('identities', 'select, insert');

grant select on access_tokens to countersign_app;
create policy viewer on access_tokens to countersign_app
  using (organization_id = current_organization() and (user_id = viewer_id() or viewer_views('admin')));
