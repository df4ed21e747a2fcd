-- The two roles that the server works as, and the settings that say for whom. See docs/access.md.

-- +goose Up
-- +goose StatementBegin
do $$
declare name text;
begin
  foreach name in array array['countersign_app', 'countersign_system'] loop
    -- Roles belong to the cluster, so another database may be making them at this moment.
    begin
      if not exists (select from pg_roles where rolname = name) then
        execute format('create role %I nologin', name);
      end if;
    exception when duplicate_object or unique_violation then null;
    end;
    begin
      -- From PostgreSQL 16 a role's creator is a member that may not yet switch to it.
      if not pg_has_role(name, case when current_setting('server_version_num')::int < 160000 then 'member' else 'set' end) then
        execute format('grant %I to current_user', name);
      end if;
    exception when unique_violation then null;
    end;
  end loop;
end $$;
-- +goose StatementEnd

grant usage on schema public to countersign_app, countersign_system;

-- These functions are single expressions, so the planner inlines them. With nothing set they give null, and no row shows.
create function current_organization() returns uuid language sql stable parallel safe
  as $$ select nullif(current_setting('countersign.organization', true), '')::uuid $$;

create function viewer_id() returns uuid language sql stable parallel safe
  as $$ select nullif(current_setting('countersign.viewer', true), '')::uuid $$;

create function viewer_principals() returns uuid[] language sql stable parallel safe
  as $$ select nullif(current_setting('countersign.principals', true), '')::uuid[] $$;

create function viewer_now() returns timestamptz language sql stable parallel safe
  as $$ select nullif(current_setting('countersign.now', true), '')::timestamptz $$;

create function viewer_views(resource text) returns boolean language sql stable parallel safe
  as $$ select strpos(current_setting('countersign.views', true), ',' || resource || ',') > 0 $$;

create function viewer_edits(resource text) returns boolean language sql stable parallel safe
  as $$ select strpos(current_setting('countersign.edits', true), ',' || resource || ',') > 0 $$;

create function viewer_views_kind(is_personal boolean) returns boolean language sql stable parallel safe
  as $$ select case when is_personal then viewer_views('personal_documents') else viewer_views('documents') end $$;

create function viewer_edits_kind(is_personal boolean) returns boolean language sql stable parallel safe
  as $$ select case when is_personal then viewer_edits('personal_documents') else viewer_edits('documents') end $$;

create function viewer_shares_mailbox() returns boolean language sql stable parallel safe
  as $$ select current_setting('countersign.shares_mailbox', true) = 'true' $$;

-- Turns on row security, and lets the system role work within one organization.
-- +goose StatementBegin
create procedure bind_to_organization(target regclass, privileges text) language plpgsql as $$
begin
  execute format('alter table %s enable row level security', target);
  execute format('alter table %s alter organization_id set default current_organization()', target);
  execute format('create policy system on %s to countersign_system using (organization_id = current_organization())', target);
  execute format('grant %s on %s to countersign_system', privileges, target);
end $$;
-- +goose StatementEnd

-- +goose StatementBegin
create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% refuses %', tg_table_name, tg_op using errcode = 'integrity_constraint_violation';
end $$;
-- +goose StatementEnd

-- Secrets of the whole installation, wrapped by the master key.
create table instance_secrets (
  name text primary key,
  wrapped bytea not null
);
alter table instance_secrets enable row level security;

-- Some hosts grant every table in public to their API's roles. Only the owner may see or change the schema's version.
do $$ begin alter table goose_db_version enable row level security; end $$;

-- River keeps its own tables here. Neither role can reach them.
create schema jobs;
