-- What lets a mutation be retried for a day. See docs/api.md.

-- +goose Up
-- The id and the request are keyed hashes. The outcomes and the response open only with the caller's key, which is not stored.
create table idempotency_keys (
  id bytea primary key,
  -- Null for a call without a token, whose response is never kept.
  organization_id uuid references organizations on delete cascade,
  request bytea not null,
  expires_at timestamptz not null,
  -- The one execution that may act. Another takes over once it has stopped renewing its lease.
  holder uuid,
  held_until timestamptz not null,
  -- One for each root field that has acted, written by that very transaction. They hold ids, counts and secrets, and no content.
  outcomes bytea[] not null default '{}',
  response bytea,
  -- False once something that the response may show has been erased.
  may_keep_response boolean not null default true
);
create index idempotency_keys_by_expiry on idempotency_keys (expires_at);
create index idempotency_keys_with_responses on idempotency_keys (organization_id) where may_keep_response;

-- Neither working role reaches the table but through these two functions.
alter table idempotency_keys enable row level security;

-- +goose StatementBegin
create function keep_outcome(key_id bytea, execution uuid, outcome bytea) returns void
language plpgsql security definer set search_path = public, pg_temp as $$
begin
  update idempotency_keys set outcomes = outcomes || outcome where id = key_id and holder = execution;
  if not found then
    raise exception 'another execution has taken over the idempotency key'
      using errcode = 'integrity_constraint_violation', constraint = 'holds_idempotency_key';
  end if;
end $$;

create function forget_responses() returns void language sql security definer set search_path = public, pg_temp as $$
  update idempotency_keys set response = null, may_keep_response = false
  where may_keep_response and organization_id = current_organization() $$;
-- +goose StatementEnd
revoke all on function keep_outcome, forget_responses from public;
grant execute on function keep_outcome, forget_responses to countersign_system;
