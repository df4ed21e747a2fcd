-- A webhook's earlier secrets, with which calls are still signed for a day.

-- +goose Up
create table retired_webhook_secrets (
  organization_id uuid not null references organizations,
  webhook_id uuid not null,
  wrapped_secret bytea not null,
  expires_at timestamptz not null,
  foreign key (organization_id, webhook_id) references webhooks on delete cascade
);
create index retired_webhook_secrets_by_webhook on retired_webhook_secrets (organization_id, webhook_id);

call bind_to_organization('retired_webhook_secrets', 'select, insert, delete');
