-- Organizations, their users, units and roles, and the permission matrix.

-- +goose Up
create table organizations (
  id uuid primary key,
  name text not null,
  time_zone text not null default 'UTC',
  allow_self_sign_up boolean not null default false,
  evidence_limits jsonb not null,
  is_demo boolean not null default false
);
alter table organizations enable row level security;
create policy own on organizations to countersign_app, countersign_system using (id = current_organization());
grant select on organizations to countersign_app;
grant select, insert, update on organizations to countersign_system;

create table resources (
  organization_id uuid not null references organizations,
  key text collate "C" not null,
  label text not null,
  is_built_in boolean not null,
  primary key (organization_id, key)
);

-- A principal is something that rights are given to: a user, a unit's occupants (units.id), its coordinators
-- (units.coordinators_id), a role (roles.id), or that role's rank and above (roles.rank_id).
create table roles (
  organization_id uuid not null references organizations,
  key text collate "C" not null,
  id uuid not null,
  rank_id uuid not null,
  name text not null,
  rank integer not null,
  -- Resource key to EDIT or VIEW. BLOCK is never stored, so equal levels are equal values.
  defaults jsonb not null,
  primary key (organization_id, key)
);

create table users (
  organization_id uuid not null references organizations,
  id uuid not null,
  name text not null,
  -- The name without case and accents, for sorting and searching.
  sort_name text collate "C" not null,
  email text,
  -- The address in lower case, for comparing.
  mailbox text collate "C",
  external_id text collate "C",
  role_key text collate "C",
  is_active boolean not null default true,
  locale text not null,
  primary key (organization_id, id),
  foreign key (organization_id, role_key) references roles,
  check ((email is null) = (mailbox is null))
);
create unique index users_external_id on users (organization_id, external_id) where external_id is not null;
create index users_by_name on users (organization_id, sort_name, id);
create index users_by_role on users (organization_id, role_key) where role_key is not null;
create index users_by_mailbox on users (mailbox) where mailbox is not null;

create table user_levels (
  organization_id uuid not null,
  user_id uuid not null,
  levels jsonb not null,
  -- The levels that were set for this user and not taken from a role, BLOCK among them. They outlast a time of being inactive.
  custom jsonb not null default '{}',
  is_administrator boolean not null generated always as (levels @> '{"admin": "EDIT"}') stored,
  primary key (organization_id, user_id),
  foreign key (organization_id, user_id) references users
);
create index administrators on user_levels (organization_id) where is_administrator;

-- The result has no entry for BLOCK.
create function overlay_levels(defaults jsonb, custom jsonb) returns jsonb language sql immutable parallel safe
  as $$ select coalesce(jsonb_object_agg(key, value), '{}') from jsonb_each(defaults || custom) where value <> '"BLOCK"' $$;

create table units (
  organization_id uuid not null references organizations,
  id uuid not null,
  coordinators_id uuid not null default gen_random_uuid(),
  name text collate "C" not null,
  sort_name text collate "C" not null,
  share_millionths bigint not null check (share_millionths >= 0),
  ends_on date,
  primary key (organization_id, id),
  constraint units_name unique (organization_id, name)
);
create index units_by_name on units (organization_id, sort_name, id);
create index units_by_coordinators on units (coordinators_id);

create table unit_memberships (
  organization_id uuid not null,
  user_id uuid not null,
  unit_id uuid not null,
  relation text not null check (relation in ('OCCUPANT', 'COORDINATOR')),
  primary key (organization_id, user_id, unit_id),
  foreign key (organization_id, user_id) references users,
  foreign key (organization_id, unit_id) references units
);
create index unit_memberships_by_unit on unit_memberships (organization_id, unit_id);

-- Each active user with what access is decided from.
create view viewers with (security_invoker = true) as
select u.organization_id, u.id as user_id, u.name, o.time_zone, l.levels,
  (array(
    select u.id
    union all
    select case when m.relation = 'OCCUPANT' then m.unit_id
      else (select n.coordinators_id from units n where n.organization_id = m.organization_id and n.id = m.unit_id) end
    from unit_memberships m where m.organization_id = u.organization_id and m.user_id = u.id
    union all
    select r.id where r.id is not null
    union all
    select below.rank_id from roles below where below.organization_id = u.organization_id and below.rank <= r.rank
  ))::uuid[] as principals
from users u
join organizations o on o.id = u.organization_id
join user_levels l on l.organization_id = u.organization_id and l.user_id = u.id
left join roles r on r.organization_id = u.organization_id and r.key = u.role_key
where u.is_active;
grant select on viewers to countersign_system;

-- For SQL typed by hand: makes the rest of the transaction see what this user sees.
-- +goose StatementBegin
create procedure act_as(target uuid) language plpgsql as $$
declare v viewers;
begin
  select * into strict v from viewers where user_id = target;
  perform set_config('countersign.organization', v.organization_id::text, true),
    set_config('countersign.viewer', v.user_id::text, true),
    set_config('countersign.principals', v.principals::text, true),
    set_config('countersign.now', now()::text, true),
    set_config('countersign.shares_mailbox', 'false', true),
    set_config('countersign.views', concat(',', string_agg(key, ','), ','), true),
    set_config('countersign.edits', concat(',', string_agg(key, ',') filter (where value = 'EDIT'), ','), true)
  from jsonb_each_text(v.levels);
  set local role countersign_app;
end $$;
-- +goose StatementEnd

call bind_to_organization('resources', 'select, insert, update');
call bind_to_organization('roles', 'select, insert, update');
call bind_to_organization('users', 'select, insert, update');
call bind_to_organization('user_levels', 'select, insert, update');
call bind_to_organization('units', 'select, insert, update');
call bind_to_organization('unit_memberships', 'select, insert, update, delete');

grant select on resources, roles, users, user_levels, units, unit_memberships to countersign_app;
create policy viewer on resources to countersign_app using (organization_id = current_organization());
create policy viewer on roles to countersign_app using (organization_id = current_organization());
create policy viewer on users to countersign_app using (organization_id = current_organization());
create policy viewer on units to countersign_app using (organization_id = current_organization());
create policy viewer on user_levels to countersign_app
  using (organization_id = current_organization() and (user_id = viewer_id() or viewer_views('admin')));
create policy viewer on unit_memberships to countersign_app
  using (organization_id = current_organization() and (user_id = viewer_id() or viewer_views('people')));
