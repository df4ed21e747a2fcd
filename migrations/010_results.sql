-- Refusals that keep counting, changes to who counts, outcomes and disputes.

-- +goose Up
-- Someone who has declined keeps their row when they are no longer asked, and stops being a reader.
alter table signers add declined_at timestamptz, add declined_token_issued_by uuid;
create index signers_declined on signers (organization_id, version_id) where state = 'DECLINED';
update signers s set declined_at = e.occurred_at from (
  select organization_id, version_id, concerns, max(occurred_at) as occurred_at from events
  where type = 'signature.declined' group by organization_id, version_id, concerns
) e where s.state = 'DECLINED' and (s.organization_id, s.version_id, s.user_id) = (e.organization_id, e.version_id, e.concerns);

-- The users whose answers stand for a unit, whether or not they still occupy it.
alter table signing_units add signed_by uuid[] not null default '{}', add declined_by uuid[] not null default '{}';
create index signing_units_refused on signing_units (organization_id, version_id) where declined_by <> '{}';
update signing_units u set signed_by = given.users from (
  select organization_id, version_id, unit_id, array_agg(signer_id) as users from signatures, unnest(unit_ids) unit_id
  group by organization_id, version_id, unit_id
) given where u.state = 'SIGNED' and (u.organization_id, u.version_id, u.unit_id) = (given.organization_id, given.version_id, given.unit_id);
update signing_units u set declined_by = refused.users from (
  select s.organization_id, s.version_id, m.unit_id, array_agg(s.user_id) as users from signers s
  join unit_memberships m on m.organization_id = s.organization_id and m.user_id = s.user_id and m.relation = 'OCCUPANT'
  where s.state = 'DECLINED' group by s.organization_id, s.version_id, m.unit_id
) refused where u.state <> 'DROPPED' and (u.organization_id, u.version_id, u.unit_id) = (refused.organization_id, refused.version_id, refused.unit_id);

-- Someone whose signature has stopped counting can give another. The last one is theirs.
alter table signatures
  add ordinal integer not null default 1,
  add recorded_by_name text,
  add address_changed_at timestamptz,
  add address_changed_by uuid,
  add address_changed_by_name text,
  add address_confirmed boolean not null default false,
  add unique (organization_id, version_id, signer_id, ordinal),
  drop constraint signatures_organization_id_version_id_signer_id_key;

create function has_answers(version uuid) returns boolean language sql stable as $$
  select exists (select from signatures where version_id = version) or exists (select from signers where version_id = version and state = 'DECLINED') $$;

-- Who was added to a request or taken out of it, after its first answer.
create table signer_changes (
  organization_id uuid not null,
  version_id uuid not null,
  position bigint generated always as identity,
  user_id uuid,
  unit_id uuid,
  kind text not null check (kind in ('ADDED', 'REMOVED')),
  changed_at timestamptz not null,
  -- Null when the server itself acted.
  changed_by uuid,
  primary key (organization_id, version_id, position),
  foreign key (organization_id, version_id) references signing_requests,
  check (num_nonnulls(user_id, unit_id) = 1)
);
create trigger keep before update or delete or truncate on signer_changes for each statement execute function refuse_change();

-- How a request ended. A second row follows only if a provider's signature, made in time, is seen after the closing.
create table signing_outcomes (
  organization_id uuid not null,
  version_id uuid not null,
  event_id uuid not null,
  -- The exact text whose SHA-256 is in the log.
  record text not null,
  primary key (organization_id, version_id, event_id),
  foreign key (organization_id, version_id) references signing_requests
);
create trigger keep before update or delete or truncate on signing_outcomes for each statement execute function refuse_change();

create table disputes (
  organization_id uuid not null,
  signature_id uuid not null,
  document_id uuid not null,
  version_id uuid not null,
  signer_id uuid not null,
  disputed_at timestamptz not null,
  reason text,
  event_id uuid not null,
  primary key (organization_id, signature_id),
  foreign key (organization_id, signature_id) references signatures
);
create index disputes_by_document on disputes (organization_id, document_id);

-- +goose StatementBegin
create function guard_dispute() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  if to_jsonb(new) - 'reason' <> to_jsonb(old) - 'reason' or new.reason is not null or not is_erasing(old.organization_id, old.document_id) then
    raise exception 'a dispute is permanent, and only erasing removes its reason' using errcode = 'integrity_constraint_violation';
  end if;
  return new;
end $$;
-- +goose StatementEnd
create trigger guard before update on disputes for each row execute function guard_dispute();
create trigger keep before delete or truncate on disputes for each statement execute function refuse_change();

call bind_to_organization('signer_changes', 'select, insert');
call bind_to_organization('signing_outcomes', 'select, insert');
call bind_to_organization('disputes', 'select, insert, update');
grant select on signer_changes, signing_outcomes, disputes to countersign_app;

create function viewer_manages_version(version uuid) returns boolean language sql stable as $$
  select exists (select from document_versions v where v.id = version and (viewer_administers(v.is_personal, true)
    or exists (select from viewer_readings r where r.document_id = v.document_id and r.can_manage offset 0)) offset 0) $$;

create policy viewer on signer_changes to countersign_app using (organization_id = current_organization() and viewer_views('signatures')
  and (viewer_manages_version(version_id) or exists (select from viewer_signings s where s.version_id = signer_changes.version_id offset 0)));
create policy viewer on signing_outcomes to countersign_app
  using (organization_id = current_organization() and viewer_views('signatures') and viewer_manages_version(version_id));
create policy viewer on disputes to countersign_app
  using (organization_id = current_organization() and exists (select from signatures s where s.id = disputes.signature_id offset 0));
