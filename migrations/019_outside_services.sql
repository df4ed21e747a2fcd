-- What is known of the outside services: who was sent to the signing provider and what differs there, and when a service
-- wants to be left alone.

-- +goose Up
alter table identities add linked_at timestamptz;
grant select on identities to countersign_app;
create policy viewer on identities to countersign_app
  using (organization_id = current_organization() and (user_id = viewer_id() or viewer_views('admin')));

-- A recipient as the provider had them when the envelope was sent. Release 1 kept neither, so its envelopes get the
-- address that the user had at that time, as far as that is known, and no name.
alter table signers add provider_email text, add provider_name text;
update signers s set provider_email = coalesce(
  (select c.old_email from address_changes c
    where c.organization_id = s.organization_id and c.user_id = s.user_id and c.changed_at > r.requested_at order by c.changed_at limit 1),
  (select u.email from users u where u.organization_id = s.organization_id and u.id = s.user_id))
from signing_requests r
where r.organization_id = s.organization_id and r.version_id = s.version_id and s.provider_recipient_id is not null;

-- Polls become rarer with the time since active_at, which is the last signature, webhook or change, and with failures in a row.
alter table provider_envelopes add active_at timestamptz, add failures integer not null default 0;

create table provider_problems (
  organization_id uuid not null,
  version_id uuid not null,
  kind text not null check (kind in ('ADDRESS_CHANGED', 'ROLE_CHANGED', 'NAME_CHANGED', 'NO_SIGNING_TIME', 'LINK_EXPIRED',
    'RECIPIENT_REMOVED', 'RECIPIENT_ADDED', 'ENVELOPE_ENDED')),
  -- The provider's id, or 0 for the envelope as a whole.
  recipient_id bigint not null,
  document_id uuid not null,
  user_id uuid,
  found text,
  seen_at timestamptz not null,
  resolved_at timestamptz,
  primary key (organization_id, version_id, kind, recipient_id),
  foreign key (organization_id, version_id) references signing_requests,
  foreign key (organization_id, user_id) references users
);
create index provider_problems_by_document on provider_problems (organization_id, document_id);
call bind_to_organization('provider_problems', 'select, insert, update');
grant select on provider_problems to countersign_app;
create policy viewer on provider_problems to countersign_app
  using (organization_id = current_organization() and viewer_views('signatures') and viewer_manages_version(version_id));

-- The documents whose bytes may have reached the provider, which never removes them. It outlasts their envelopes.
create table provider_copies (
  organization_id uuid not null,
  document_id uuid not null,
  primary key (organization_id, document_id),
  foreign key (organization_id, document_id) references documents
);
insert into provider_copies (organization_id, document_id)
select organization_id, document_id from provider_envelopes
union
select organization_id, document_id from signing_requests where method = 'EXTERNAL_PROVIDER';
call bind_to_organization('provider_copies', 'select, insert');

-- Until when the provider has asked not to be called. Its limits are on the token and the address, which all
-- organizations share, so there is one row at most.
create table provider_pause (
  is_only_row boolean primary key default true check (is_only_row),
  ends_at timestamptz not null
);
alter table provider_pause enable row level security;

-- The mail server refuses the sender. Each organization finds that out for itself, since the reason may name a recipient.
create table mail_pauses (
  organization_id uuid primary key references organizations,
  since timestamptz not null,
  reason text not null,
  refusals integer not null,
  next_attempt_at timestamptz not null
);
call bind_to_organization('mail_pauses', 'select, insert, update, delete');
grant select on mail_pauses to countersign_app;
create policy viewer on mail_pauses to countersign_app using (organization_id = current_organization() and viewer_views('admin'));
