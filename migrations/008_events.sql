-- The log. A change queues its event in its own transaction, and the sequencer moves it to events after the commit.

-- +goose Up
create table log_heads (
  organization_id uuid primary key references organizations,
  size bigint not null,
  frontier bytea not null,
  checkpoint text not null,
  verifier_key text not null,
  wrapped_signer_key bytea not null
) with (fillfactor = 20);

create table event_queue (
  organization_id uuid not null,
  ticket bigint generated always as identity,
  id uuid not null,
  type text not null,
  occurred_at timestamptz not null,
  actor_id uuid,
  document_id uuid,
  version_id uuid,
  data json not null,
  audience text not null,
  concerns uuid,
  resource text,
  is_personal boolean not null,
  hides_actor boolean not null,
  progress json,
  salt bytea not null,
  digest bytea not null,
  -- A MAC of the digest. Someone who has only the database cannot get an event of theirs signed.
  seal bytea not null,
  primary key (organization_id, ticket)
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);

create table events (
  organization_id uuid not null,
  -- The leaf's index in the organization's tree, from 0 without gaps.
  position bigint not null,
  id uuid not null,
  type text not null,
  occurred_at timestamptz not null,
  actor_id uuid,
  document_id uuid,
  version_id uuid,
  data json not null,
  -- The next five say whom the event reaches: see domain.Event.
  audience text not null,
  concerns uuid,
  resource text,
  is_personal boolean not null,
  hides_actor boolean not null,
  progress json,
  salt bytea not null,
  -- The leaf's hash, then those of the subtrees that it completes.
  hashes bytea not null,
  primary key (organization_id, position),
  unique (organization_id, id)
);
create index events_by_document on events (organization_id, document_id, position) where document_id is not null;
create index events_by_type on events (organization_id, type, position) where type <> 'signature.captured';
create trigger keep before update or delete or truncate on events for each statement execute function refuse_change();

-- Who could see a document just before it was erased, and so hears of that.
create table erasure_witnesses (
  organization_id uuid not null,
  document_id uuid not null,
  user_id uuid not null,
  primary key (organization_id, document_id, user_id)
);

call bind_to_organization('log_heads', 'select, insert, update');
call bind_to_organization('event_queue', 'select, insert, delete');
call bind_to_organization('events', 'select, insert');
call bind_to_organization('erasure_witnesses', 'select, insert');

grant select on events, erasure_witnesses to countersign_app;
create policy viewer on erasure_witnesses to countersign_app using (organization_id = current_organization() and user_id = viewer_id());

create policy viewer on events to countersign_app using (organization_id = current_organization() and (
  viewer_views('audit')
  or viewer_views_kind(is_personal) and (resource is null or viewer_views(resource)) and case audience
    when 'VIEWERS' then case when version_id is null
      then exists (select from documents d where d.id = events.document_id offset 0)
      else exists (select from document_versions v where v.id = events.version_id offset 0) end
    when 'EDITORS' then viewer_administers(is_personal, true)
      or exists (select from viewer_readings r where r.document_id = events.document_id and r.can_edit offset 0)
    when 'MANAGERS' then viewer_administers(is_personal, true)
      or concerns = viewer_id() and not (is_personal and viewer_shares_mailbox() and resource is null)
      or exists (select from viewer_readings r where r.document_id = events.document_id and r.can_manage offset 0)
    when 'WITNESSES' then exists (select from documents d where d.id = events.document_id offset 0)
      or not (is_personal and viewer_shares_mailbox())
        and exists (select from erasure_witnesses w where w.document_id = events.document_id offset 0)
    else false end));
