-- Webhooks, and the e-mails and calls that follow from the log.

-- +goose Up
create table webhooks (
  organization_id uuid not null references organizations,
  id uuid not null,
  url text not null,
  event_types text[] not null,
  is_enabled boolean not null default true,
  wrapped_secret bytea not null,
  -- Earlier events are not sent.
  first_position bigint not null,
  -- The first failure since the last success.
  failing_since timestamptz,
  primary key (organization_id, id)
);

-- A delivery holds no content. It is composed when it is sent, if its recipient may still see the document.
create table deliveries (
  organization_id uuid not null references organizations,
  id uuid not null,
  -- The webhook's id, or a fixed one for e-mail or sign-in links. Each lane is sent apart, so a dead receiver holds up no other.
  lane uuid not null,
  recipient text not null,
  event_type text not null,
  event_position bigint,
  mail_kind text,
  user_id uuid,
  document_id uuid,
  version_id uuid,
  state text not null default 'PENDING' check (state in ('PENDING', 'DELIVERED', 'FAILED')),
  attempts integer not null default 0,
  -- The attempts made before the last retryDelivery.
  earlier_attempts integer not null default 0,
  last_error text,
  created_at timestamptz not null,
  next_attempt_at timestamptz not null,
  primary key (organization_id, id)
);
create index deliveries_due on deliveries (organization_id, lane, next_attempt_at, id) where state = 'PENDING';
create index deliveries_by_state on deliveries (organization_id, state, id);
create index deliveries_by_document on deliveries (organization_id, document_id) where mail_kind is not null;

-- How much of each log has been turned into deliveries.
create table dispatch_positions (
  organization_id uuid primary key references organizations,
  position bigint not null default 0
) with (fillfactor = 20);

-- What a signer has been mailed. It is apart from signers and has no key to it, so that queueing mail locks nothing that
-- signing needs. It is written under the lock of the dispatch position.
create table signer_mail (
  organization_id uuid not null references organizations,
  version_id uuid not null,
  user_id uuid not null,
  is_invited boolean not null default false,
  reminded_at timestamptz,
  primary key (organization_id, version_id, user_id)
);

call bind_to_organization('signer_mail', 'select, insert, update, delete');
call bind_to_organization('webhooks', 'select, insert, update, delete');
call bind_to_organization('deliveries', 'select, insert, update, delete');
call bind_to_organization('dispatch_positions', 'select, insert, update');

grant select on webhooks, deliveries to countersign_app;
create policy viewer on webhooks to countersign_app using (organization_id = current_organization() and viewer_views('admin'));
create policy viewer on deliveries to countersign_app using (organization_id = current_organization() and viewer_views('admin'));
