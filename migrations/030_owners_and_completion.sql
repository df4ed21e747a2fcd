-- Asking only owners, and the counts with which a request was completed.

-- +goose Up
alter table signer_groups add owners_only boolean not null default false;

-- Whether a user signs for a unit that has a share and is no stay. In a request, a unit keeps the share that it was asked with.
create function is_owner(version uuid, person uuid) returns boolean language sql stable as $$
  select exists (select from unit_memberships m join units u on u.organization_id = m.organization_id and u.id = m.unit_id
    where m.user_id = person and m.relation = 'OCCUPANT' and m.signs_for_unit and u.ends_on is null and (u.share_millionths > 0
      or exists (select from signing_units s where s.version_id = version and s.unit_id = u.id and s.share_millionths > 0 offset 0))) $$;

create or replace function is_passed_over(version uuid, principal uuid, person uuid) returns boolean language sql stable as $$
  select case when exists (select from signer_groups g where g.version_id = version and g.principal_id = principal and g.owners_only)
    then not is_owner(version, person)
    else (select coalesce(not bool_or(m.signs_for_unit), false) from signer_groups g, unit_memberships m
      where g.version_id = version and g.principal_id = principal and g.user_id is null
        and m.user_id = person and m.relation = 'OCCUPANT' and (g.unit_id is null or m.unit_id = g.unit_id)
        and exists (select from signing_requests r where r.version_id = version and r.count_by = 'UNIT')) end $$;

create or replace view named_signers with (security_invoker = true) as
select g.organization_id, g.version_id, g.step, named.user_id
from signer_groups g, lateral (
  select u.id as user_id from users u where u.organization_id = g.organization_id and u.id = g.user_id and u.is_active and not u.is_service
  union all
  select u.id from unit_memberships m join users u on u.organization_id = m.organization_id and u.id = m.user_id
  where m.organization_id = g.organization_id and m.unit_id = g.unit_id and m.relation = 'OCCUPANT' and u.is_active and not u.is_service
  union all
  select u.id from users u where u.organization_id = g.organization_id and u.role_key = g.role_key and u.is_active and not u.is_service
  union all
  select u.id from roles member
  join roles r on r.organization_id = member.organization_id and r.rank >= member.rank
  join users u on u.organization_id = r.organization_id and u.role_key = r.key
  where g.everyone and member.organization_id = g.organization_id and member.key = 'member' and u.is_active and not u.is_service
) named
-- Only tenants, and a group of owners, cost a call of a function.
where case
  when g.owners_only then is_owner(g.version_id, named.user_id)
  when exists (
    select from unit_memberships t where t.organization_id = g.organization_id and t.user_id = named.user_id and not t.signs_for_unit offset 0)
  then not is_passed_over(g.version_id, g.principal_id, named.user_id) else true end;

-- The request's progress at the moment when its version became SIGNED. The events of earlier requests have it.
alter table signing_requests add completion jsonb;
update signing_requests r set completion = e.progress::jsonb from (
  select distinct on (organization_id, version_id) organization_id, version_id, progress from (
    select organization_id, version_id, progress from events
    union all
    select organization_id, version_id, progress from event_queue) logged
  where progress->>'status' = 'SIGNED' order by organization_id, version_id, (progress->>'revision')::bigint
) e where not r.is_vote and (r.organization_id, r.version_id) = (e.organization_id, e.version_id);
