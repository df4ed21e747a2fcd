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

-- Where a master key has been rotated, the new column must refuse the old key as the others do.
-- +goose StatementBegin
do $$
declare rule text;
begin
  select pg_get_constraintdef(oid) into rule from pg_constraint where conrelid = 'files'::regclass and conname = 'wrapped_by_master_key';
  if rule is not null then
    execute 'alter table retired_webhook_secrets add constraint wrapped_by_master_key ' || rule;
  end if;
end $$;
-- +goose StatementEnd
