-- Votes, and proxies.

-- +goose Up
-- A vote that has closed keeps its request open, so that those who did not vote can still read the result.
-- Those who sent an earlier request had no way to forbid proxies, so it allows none.
alter table signing_requests
  add is_vote boolean not null default false,
  add vote_closed_at timestamptz,
  add allows_proxies boolean not null default false;
create index votes_to_close on signing_requests (deadline) where is_vote and is_open and vote_closed_at is null;

create table votes (
  organization_id uuid not null,
  version_id uuid not null,
  questions jsonb not null,
  -- The SHA-256 of the rule, the questions and the roll. Every ballot's record has it.
  terms_hash text not null,
  primary key (organization_id, version_id),
  foreign key (organization_id, version_id) references signing_requests
);
create trigger keep before update or delete or truncate on votes for each statement execute function refuse_change();

create table exclusions (
  organization_id uuid not null,
  version_id uuid not null,
  unit_id uuid not null,
  reason text not null,
  primary key (organization_id, version_id, unit_id),
  foreign key (organization_id, version_id) references signing_requests,
  foreign key (organization_id, unit_id) references units
);
create index exclusions_by_unit on exclusions (organization_id, unit_id);
create trigger keep before update or delete or truncate on exclusions for each statement execute function refuse_change();

-- +goose StatementBegin
create function guard_closed_vote() returns trigger language plpgsql as $$
begin
  raise exception 'a vote that has closed stays closed' using errcode = 'integrity_constraint_violation';
end $$;
-- +goose StatementEnd
create trigger guard_vote before update of vote_closed_at on signing_requests for each row
  when (old.vote_closed_at is not null and new.vote_closed_at is distinct from old.vote_closed_at) execute function guard_closed_vote();

-- In a vote by unit: the first of the units that had the same voters when it opened.
alter table signing_units add head_id uuid;
create index signing_units_by_head on signing_units (organization_id, version_id, head_id) where head_id is not null;

-- A domain.VoteCount. It is in this row so that it is read, cached and streamed with the other counts.
alter table signing_tallies add vote_count text;

alter table organizations add max_proxies integer check (max_proxies >= 0);

create table proxies (
  organization_id uuid not null,
  id uuid not null,
  grantor_id uuid not null,
  holder_id uuid not null,
  version_id uuid,
  valid_until date not null,
  -- The end of that day in the organization's time zone.
  expires_at timestamptz not null,
  appointed_at timestamptz not null,
  -- How the grantor had signed in. Null for paper.
  authentication text,
  verified_email text,
  entered_by uuid,
  scan_file_id uuid,
  revoked_at timestamptz,
  primary key (organization_id, id),
  foreign key (organization_id, grantor_id) references users,
  foreign key (organization_id, holder_id) references users,
  foreign key (organization_id, version_id) references document_versions,
  foreign key (organization_id, scan_file_id) references files,
  check (grantor_id <> holder_id)
);
create index proxies_by_holder on proxies (organization_id, holder_id);
create index proxies_by_grantor on proxies (organization_id, grantor_id);
create index proxies_by_version on proxies (organization_id, version_id) where version_id is not null;
create trigger keep before delete or truncate on proxies for each statement execute function refuse_change();

alter table signatures
  add choices text[],
  -- Orders a vote's ballots as they were counted, whatever the clocks of the nodes say.
  add ballot_number bigint,
  add proxy_id uuid,
  add holder_id uuid,
  add holder_name text;
create index signatures_by_holder on signatures (organization_id, holder_id, version_id) where holder_id is not null;

alter table disputes add withdraws_ballot boolean not null default false;

call bind_to_organization('votes', 'select, insert');
call bind_to_organization('exclusions', 'select, insert');
call bind_to_organization('proxies', 'select, insert, update (revoked_at)');
grant select on votes, exclusions, proxies to countersign_app;

-- The units for which a user could still vote.
create view open_vote_units with (security_invoker = true) as
select m.organization_id, m.user_id, u.version_id, u.unit_id, u.state, u.share_millionths, u.head_id
from unit_memberships m join signing_units u on u.organization_id = m.organization_id and u.unit_id = m.unit_id
where m.relation = 'OCCUPANT' and m.signs_for_unit and u.state in ('PENDING', 'DECLINED');
grant select on open_vote_units to countersign_system;

-- False for a co-owner whose units have all voted.
-- +goose StatementBegin
create function has_unit_to_vote_for(version uuid, person uuid) returns boolean language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return exists (select from open_vote_units where organization_id = current_organization() and version_id = version and user_id = person);
end $$;
-- +goose StatementEnd

-- Each proxy that has not been revoked, with the requests that ask its grantor and in which it may be used. The reader compares
-- expires_at. A grantor whose levels keep them from signing cannot sign through another.
create view applicable_proxies with (security_invoker = true) as
select p.organization_id, p.id as proxy_id, p.holder_id, p.grantor_id, p.expires_at, p.version_id is null as is_general,
  s.document_id, s.version_id, s.is_personal, s.state, s.step, s.party, r.vote_closed_at
from proxies p
cross join lateral (select x.* from signers x where x.organization_id = p.organization_id and x.user_id = p.grantor_id and x.is_reader
  and case when p.version_id is null then not x.is_personal else x.version_id = p.version_id end) s
cross join lateral (select x.vote_closed_at from signing_requests x
  where x.organization_id = s.organization_id and x.version_id = s.version_id and x.is_open and x.allows_proxies offset 0) r
where p.revoked_at is null and exists (select from user_levels l where l.organization_id = p.organization_id and l.user_id = p.grantor_id
  and l.levels ->> 'signatures' = 'EDIT' and l.levels ? case when s.is_personal then 'personal_documents' else 'documents' end offset 0);
grant select on applicable_proxies to countersign_system;

-- Those who read a version as its signers do, without being one: the holders of proxies, and the people of excluded units.
-- A proxy for any document opens only what is still to be signed, or what its holder has signed with it.
create view side_readers with (security_invoker = true) as
select a.organization_id, a.holder_id as user_id, a.document_id, a.version_id, a.is_personal, a.expires_at from applicable_proxies a
where not a.is_general or a.state = 'PENDING' and a.vote_closed_at is null or exists (select from signatures g
  where g.organization_id = a.organization_id and g.holder_id = a.holder_id and g.version_id = a.version_id offset 0)
union all
select m.organization_id, m.user_id, r.document_id, r.version_id, false, 'infinity'
from unit_memberships m
join exclusions e on e.organization_id = m.organization_id and e.unit_id = m.unit_id
cross join lateral (select x.document_id, x.version_id, x.count_by from signing_requests x
  where x.organization_id = e.organization_id and x.version_id = e.version_id and x.is_open offset 0) r
where m.relation = 'OCCUPANT' and (m.signs_for_unit or r.count_by = 'USER');
grant select on side_readers to countersign_system;

-- A function costs a statement next to nothing to set up, and few viewers get past its first line.
-- +goose StatementBegin
create function viewer_side_readings() returns table (document_id uuid, version_id uuid, status text)
language plpgsql stable security definer rows 1 set search_path = public, pg_temp as $$
begin
  if exists (select from proxies p where p.organization_id = current_organization() and p.holder_id = viewer_id())
    or exists (select from exclusions e where e.organization_id = current_organization() and e.unit_id = any (viewer_principals()))
    or link_version() is not null
  then
    return query select distinct s.document_id, s.version_id,
      (select d.status from documents d where d.organization_id = s.organization_id and d.id = s.document_id)
    from side_readers s
    where s.organization_id = current_organization() and s.user_id = viewer_id() and s.expires_at > viewer_now()
      and viewer_views_kind(s.is_personal) and (link_version() is null or s.version_id = link_version());
  end if;
end $$;
-- +goose StatementEnd

-- A page of documents reads the two parts apart, to keep the order of the index.
create view viewer_own_signings as
select document_id, version_id, state, step,
  (select d.status from documents d where d.organization_id = signers.organization_id and d.id = signers.document_id) as status
from signers
where organization_id = (select current_organization()) and user_id = (select viewer_id()) and is_reader and viewer_views_kind(is_personal)
  and (not is_personal or not viewer_shares_mailbox() or has_signing_request(version_id))
  and (link_version() is null or version_id = link_version());
grant select on viewer_own_signings to countersign_app;

create or replace view viewer_signings as
select * from viewer_own_signings
union all
select document_id, version_id, null, null, status from viewer_side_readings();

create or replace view viewer_versions as
select v.id, v.document_id, v.number, v.previous_version_id, v.status, v.file_id, v.change_summary, v.expires_on, v.uploaded_by,
  v.created_at, v.issued_at, v.signing_status, v.signing_method, v.signed_at, v.revocation_reason, v.last_reminder_at,
  f.state, f.name, f.content_type, f.size, f.checksum, f.is_encrypted, f.page_count, f.thumbnail_key,
  t.revision, t.required, t.signed, t.declined, t.required_weight, t.signed_weight, t.declined_weight, t.open_step, t.last_step, t.awaited,
  standing.relations, standing.signer_of, t.vote_count
from document_versions v
cross join lateral (
  -- Being a signer adds nothing for someone who may download anyway, but for the provider's sealed file.
  select own.relations, case when own.relations & 95 <> 0 and v.signing_method is distinct from 'EXTERNAL_PROVIDER'
    then '{}' else viewer_signings_of(v.document_id) end as signer_of
  from (select coalesce(bit_or(r.relations), 0) as relations from viewer_readings r where r.document_id = v.document_id) own
  offset 0) standing
left join lateral (select x.state, x.name, x.content_type, x.size, x.checksum, x.is_encrypted, x.page_count, x.thumbnail_key
  from files x where x.organization_id = v.organization_id and x.id = v.file_id offset 0) f on true
left join lateral (select x.* from signing_tallies x
  where x.organization_id = v.organization_id and x.version_id = v.id and v.signing_status <> 'UNSIGNED' offset 0) t on true
where v.organization_id = (select current_organization()) and (
  v.status <> 'DRAFT' and standing.relations <> 0
  or v.id = any (standing.signer_of)
  or viewer_administers(v.is_personal, v.status = 'DRAFT')
  or standing.relations & viewer_editing_relations() <> 0 and viewer_edits_kind(v.is_personal));

alter policy viewer on signatures using (organization_id = current_organization() and viewer_views('signatures') and (
  signer_id = viewer_id()
  or holder_id = viewer_id()
  or viewer_administers(is_personal, true)
  or exists (select from viewer_readings r where r.document_id = signatures.document_id and r.can_manage offset 0)));

create policy viewer on votes to countersign_app using (organization_id = current_organization()
  and exists (select from signing_requests r where r.version_id = votes.version_id offset 0));
create policy viewer on exclusions to countersign_app using (organization_id = current_organization()
  and exists (select from signing_requests r where r.version_id = exclusions.version_id and (viewer_manages_version(r.version_id)
    or exists (select from unit_memberships m where m.user_id = viewer_id() and m.unit_id = exclusions.unit_id and m.relation = 'OCCUPANT'
      and (m.signs_for_unit or r.count_by = 'USER') offset 0)) offset 0));
create policy viewer on proxies to countersign_app using (organization_id = current_organization() and viewer_views('signatures')
  and (viewer_id() in (grantor_id, holder_id, entered_by) or viewer_edits('admin') or viewer_manages_version(version_id)));
call limit_for_links('proxies', 'false');

-- A signer's view of a version now also points to the people and units of their proxies.
-- +goose StatementBegin
create function link_proxy_references() returns uuid[] language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return array(
    select unnest(array[p.grantor_id, p.holder_id, p.entered_by]) from proxies p
    where p.organization_id = current_organization() and p.id in (
      select a.proxy_id from applicable_proxies a
      where a.organization_id = current_organization() and a.holder_id = viewer_id() and a.version_id = link_version()
      union all
      select g.proxy_id from signatures g
      where g.organization_id = current_organization() and g.version_id = link_version() and g.signer_id = viewer_id())
    union all
    select unnest(g.unit_ids || array[g.signer_id, g.token_issued_by, g.address_changed_by]) from signatures g
    where g.organization_id = current_organization() and g.holder_id = viewer_id() and g.version_id = link_version());
end $$;
-- +goose StatementEnd
alter policy link on users using (link_version() is null or id = any ((select link_references() || link_proxy_references())::uuid[]));
alter policy link on units using (link_version() is null or id = any ((select link_references() || link_proxy_references())::uuid[]));
