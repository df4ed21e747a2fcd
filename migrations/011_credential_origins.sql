-- Where an address, a token or a webhook came from, so that none outlives its reason.

-- +goose Up
create table address_changes (
  organization_id uuid not null,
  id uuid not null,
  user_id uuid not null,
  old_email text,
  old_mailbox text collate "C",
  new_email text,
  new_mailbox text collate "C",
  changed_at timestamptz not null,
  changed_by uuid not null,
  changed_by_name text not null,
  -- Set when the old address agreed, and at once when users change their own.
  confirmed_at timestamptz,
  -- Whether the mail to the old address has been queued.
  is_announced boolean not null default false,
  code_hash bytea unique,
  primary key (organization_id, id),
  foreign key (organization_id, user_id) references users,
  foreign key (organization_id, changed_by) references users
);
create index address_changes_by_user on address_changes (organization_id, user_id, changed_at);
create index address_changes_to_announce on address_changes (organization_id) where not is_announced;
create trigger keep before delete or truncate on address_changes for each statement execute function refuse_change();
call bind_to_organization('address_changes', 'select, insert, update (confirmed_at, is_announced, code_hash)');

-- It spares all other users a look at address_changes.
alter table users add has_changed_address boolean not null default false;

create or replace view viewers with (security_invoker = true) as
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
  ))::uuid[] as principals,
  u.has_changed_address
from users u
join organizations o on o.id = u.organization_id
join user_levels l on l.organization_id = u.organization_id and l.user_id = u.id
left join roles r on r.organization_id = u.organization_id and r.key = u.role_key
where u.is_active;

-- The change that had given the user the address by which the identity was linked, if one had.
alter table identities add address_change_id uuid, add foreign key (organization_id, address_change_id) references address_changes;
grant delete on identities to countersign_system;

-- Whether the user had this address at that time, or came to it since by changes that each old address agreed to.
-- +goose StatementBegin
create function is_trusted_address(person uuid, address text, since timestamptz) returns boolean
language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  return (
    with recursive changes as (
      select * from address_changes where organization_id = current_organization() and user_id = person and changed_at > since
    ), trusted (mailbox) as (
      (select old_mailbox from changes order by changed_at limit 1)
      union
      select c.new_mailbox from changes c join trusted t on c.old_mailbox is not distinct from t.mailbox where c.confirmed_at is not null
    )
    select not exists (select from changes) or exists (select from trusted where mailbox = address));
end $$;

-- Whether a verified sign-in of this kind rests on no address that someone else has given the user since that time.
create function is_verified_since(person uuid, method text, since timestamptz) returns boolean
language plpgsql stable security definer set search_path = public, pg_temp as $$
begin
  if method = 'IDENTITY_PROVIDER' then
    return not exists (select from identities i join address_changes c on c.organization_id = i.organization_id and c.id = i.address_change_id
      where i.organization_id = current_organization() and i.user_id = person and c.changed_at > since
        and not is_trusted_address(person, c.new_mailbox, since));
  end if;
  return is_trusted_address(person, (select mailbox from users where organization_id = current_organization() and id = person), since);
end $$;
-- +goose StatementEnd

-- issued_via names those who had handed out the token that the issuer acted with, and so on back: each may know the secret.
alter table access_tokens add issued_via uuid[] not null default '{}', add last_used_at timestamptz;
create index access_tokens_by_issuer on access_tokens (organization_id, issued_by) where revoked_at is null and issued_by is not null;

-- A webhook that was ended with its maker's credentials is never enabled again.
alter table webhooks add created_by uuid, add created_via uuid[] not null default '{}', add ended_at timestamptz;
update webhooks w set created_by = e.actor_id from events e
where e.organization_id = w.organization_id and e.type = 'webhook.created' and e.data ->> 'webhookId' = w.id::text;

-- The rules hold for the tokens that exist.
update access_tokens t set revoked_at = now() where t.revoked_at is null and (
  exists (select from users u where u.organization_id = t.organization_id and u.id = t.user_id and not u.is_active)
  or exists (select from user_levels l where l.organization_id = t.organization_id and l.user_id = t.user_id and l.is_administrator)
    and exists (select from user_levels l where l.organization_id = t.organization_id and l.user_id = t.issued_by and not l.is_administrator));

-- The change that a mail to an old address tells of.
alter table deliveries add address_change_id uuid;

-- How many mails about one subject's personal documents a recipient was sent on one day. Erasing does not reset it.
create table mail_quotas (
  organization_id uuid not null references organizations,
  subject_id uuid not null,
  recipient_id uuid not null,
  day date not null,
  sent integer not null,
  primary key (organization_id, subject_id, recipient_id)
);
call bind_to_organization('mail_quotas', 'select, insert, update');
