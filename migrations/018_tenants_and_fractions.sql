-- Tenants, who do not sign for their unit, and shares that six decimals cannot hold.

-- +goose Up
alter table unit_memberships add signs_for_unit boolean not null default true;
create index unit_memberships_of_tenants on unit_memberships (organization_id, user_id) where not signs_for_unit;

-- Whether a group that takes in this user does not ask them. Counting by unit, a unit passes over its tenants, and a role or
-- everyone passes over those who are nothing but tenants. Someone who is named in person is always asked.
create function is_passed_over(version uuid, principal uuid, person uuid) returns boolean language sql stable as $$
  select coalesce(not bool_or(m.signs_for_unit), false) from signer_groups g, unit_memberships m
  where g.version_id = version and g.principal_id = principal and g.user_id is null
    and m.user_id = person and m.relation = 'OCCUPANT' and (g.unit_id is null or m.unit_id = g.unit_id)
    and exists (select from signing_requests r where r.version_id = version and r.count_by = 'UNIT') $$;

create or replace view named_signers with (security_invoker = true) as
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
) named
-- Only tenants cost a call of the function.
where case when exists (
    select from unit_memberships t where t.organization_id = g.organization_id and t.user_id = named.user_id and not t.signs_for_unit offset 0)
  then not is_passed_over(g.version_id, g.principal_id, named.user_id) else true end;

-- With a denominator, the share is this fraction in lowest terms, and share_millionths is that rounded.
alter table units add share_numerator bigint not null default 0, add share_denominator bigint not null default 0;
create index units_with_fractions on units (organization_id, share_denominator) where share_denominator > 0;

-- A node of release 1 changes a share without knowing of its fraction.
-- +goose StatementBegin
create function drop_share_fraction() returns trigger language plpgsql as $$
begin
  new.share_numerator := 0;
  new.share_denominator := 0;
  return new;
end $$;
-- +goose StatementEnd
create trigger drop_fraction before update of share_millionths on units for each row
  when (new.share_millionths <> old.share_millionths and new.share_numerator = old.share_numerator and new.share_denominator = old.share_denominator)
  execute function drop_share_fraction();

-- What a request multiplies every share by, so that its weights are whole numbers. Without a row it is 1.
create table share_scales (
  organization_id uuid not null,
  version_id uuid not null,
  scale bigint not null check (scale > 1),
  primary key (organization_id, version_id),
  foreign key (organization_id, version_id) references signing_requests
);
call bind_to_organization('share_scales', 'select, insert, update');

create function share_scale(version uuid) returns bigint language sql stable
  as $$ select coalesce((select scale from share_scales where version_id = version), 1) $$;
