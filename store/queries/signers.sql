-- name: SyncSigners :one
-- Makes the signers those whom the groups name now, plus those who have answered. Gives the number of rows changed.
-- With a roll, only those are named who sign for a unit that is on it.
with compared as (
  select coalesce(named.user_id, known.user_id) as user_id, named.step, known.state
  from (select n.user_id, min(n.step) as step from named_signers n
    where n.version_id = @version_id::uuid and (not @has_roll::bool or exists (
      select from unit_memberships m where m.user_id = n.user_id and m.relation = 'OCCUPANT' and m.signs_for_unit and exists (
        select from signing_units u where u.version_id = @version_id::uuid and u.unit_id = m.unit_id and u.state <> 'DROPPED' offset 0) offset 0))
    group by n.user_id) named
  full join (select s.user_id, case when s.is_reader then s.step end as step, s.state from signers s where s.version_id = @version_id::uuid) known
    on known.user_id = named.user_id
  where known.state is distinct from 'SIGNED' and named.step is distinct from known.step
), gone as (
  delete from signers s where s.version_id = @version_id::uuid
    and s.user_id = any(array(select c.user_id from compared c where c.step is null and c.state = 'PENDING'))
), unasked as (
  update signers s set is_reader = false where s.version_id = @version_id::uuid
    and s.user_id = any(array(select c.user_id from compared c where c.step is null and c.state = 'DECLINED'))
), came as (
  insert into signers (version_id, user_id, document_id, is_personal, step)
  select @version_id::uuid, c.user_id, @document_id::uuid, @is_personal::bool, c.step from compared c where c.step is not null
  on conflict (organization_id, version_id, user_id) do update set step = excluded.step, is_reader = true
), noted as (
  insert into signer_changes (version_id, user_id, kind, changed_at, changed_by)
  select @version_id::uuid, c.user_id, case when c.state is null then 'ADDED' else 'REMOVED' end, @now::timestamptz, sqlc.narg(actor_id)::uuid
  from compared c where (c.state is null or c.state = 'PENDING' and c.step is null) and (select has_answers(@version_id::uuid))
  order by c.user_id
)
select count(*)::int from compared;

-- name: SyncSigningUnits :many
-- Updates the state of the given units or, with none given, all. It counts those whose state has changed.
-- A unit keeps the share that it had when it was first asked, times the request's scale. Once SIGNED it stays so, and with a refusal it is never dropped.
-- Someone who has signed brings their signature to a unit that they move into, but only until any unit has a refusal.
with asked as (
  select g.unit_id from signer_groups g where @unit_ids::uuid[] is null and g.version_id = @version_id::uuid and g.unit_id is not null
  union
  select m.unit_id from named_signers n, lateral (
    select x.unit_id from unit_memberships x where x.user_id = n.user_id and x.relation = 'OCCUPANT' and x.signs_for_unit offset 0) m
  where @unit_ids::uuid[] is null and n.version_id = @version_id::uuid
  union
  select u.id from units u where u.id = any(@unit_ids::uuid[]) and (
    exists (select from signer_groups g where g.version_id = @version_id::uuid and g.principal_id = u.id offset 0)
    or exists (select from unit_memberships m where m.unit_id = u.id and m.relation = 'OCCUPANT' and m.signs_for_unit and exists (
      select from signer_groups g where g.version_id = @version_id::uuid
        and g.principal_id = any((select v.principals from viewers v where v.user_id = m.user_id)::uuid[])
        and not is_passed_over(g.version_id, g.principal_id, m.user_id) offset 0) offset 0))
), known as (
  select u.* from signing_units u where @unit_ids::uuid[] is null and u.version_id = @version_id::uuid
  union all
  select u.* from unnest(@unit_ids::uuid[]) wanted, lateral (
    select * from signing_units x where x.version_id = @version_id::uuid and x.unit_id = wanted offset 0) u
), unsigned as (
  select coalesce(a.unit_id, k.unit_id) as unit_id, a.unit_id is not null as is_asked, coalesce(k.state, 'DROPPED') as was,
    k.share_millionths, coalesce(k.declined_by, '{}') as declined_before
  from asked a full join known k on k.unit_id = a.unit_id where k.state is distinct from 'SIGNED'
), answered as (
  select u.*, o.has_pending, o.declined <> '{}' as has_decliner,
    case when o.signed = '{}' or exists (select from signing_units x where x.version_id = @version_id::uuid and x.declined_by <> '{}')
      then '{}' else o.signed end as signed_by,
    u.declined_before || array(select d from unnest(o.declined) d where d <> all(u.declined_before)) as declined_by
  from unsigned u, lateral (
    select coalesce(array_agg(s.user_id) filter (where s.state = 'SIGNED'), '{}') as signed,
      coalesce(array_agg(s.user_id) filter (where s.state = 'DECLINED'), '{}') as declined,
      coalesce(bool_or(s.state = 'PENDING'), false) as has_pending
    from unit_memberships m, lateral (
      select y.user_id, y.state from signers y where y.version_id = @version_id::uuid and y.user_id = m.user_id and y.is_reader offset 0) s
    where u.is_asked and m.unit_id = u.unit_id and m.relation = 'OCCUPANT' and m.signs_for_unit) o
  offset 0
), judged as (
  select a.*, case
    when a.signed_by <> '{}' then 'SIGNED'
    when a.declined_by <> '{}' and (not a.has_pending or a.was = 'DECLINED' and not a.has_decliner) then 'DECLINED'
    when a.is_asked then 'PENDING'
    else 'DROPPED' end as state
  from answered a
), changed as (
  select j.unit_id, j.was, j.state, j.signed_by, j.declined_by,
    coalesce(j.share_millionths, (
      select case when u.share_denominator = 0 then u.share_millionths * s.scale
        else round(1000000::numeric * s.scale * u.share_numerator / u.share_denominator)::bigint end
      from units u, (select (select share_scale(@version_id::uuid)) as scale) s where u.id = j.unit_id)) as share
  from judged j where j.state <> j.was or j.declined_by <> j.declined_before
), saved as (
  insert into signing_units (version_id, unit_id, share_millionths, state, signed_by, declined_by)
  select @version_id::uuid, c.unit_id, c.share, c.state, c.signed_by, c.declined_by from changed c
  on conflict (organization_id, version_id, unit_id) do update
    set state = excluded.state, signed_by = excluded.signed_by, declined_by = excluded.declined_by
), noted as (
  insert into signer_changes (version_id, unit_id, kind, changed_at, changed_by)
  select @version_id::uuid, c.unit_id, case when c.was = 'DROPPED' then 'ADDED' else 'REMOVED' end, @now::timestamptz, sqlc.narg(actor_id)::uuid
  from changed c where 'DROPPED' in (c.was, c.state) and (select has_answers(@version_id::uuid))
  order by c.unit_id
)
select c.was::text as was, c.state::text as state, count(*)::int as count, sum(c.share)::bigint as weight from changed c group by c.was, c.state;

-- name: CountSteps :many
select step, (count(*) filter (where state = 'PENDING'))::int as pending, (count(*) filter (where state = 'SIGNED'))::int as signed,
  (count(*) filter (where state = 'DECLINED'))::int as declined
from signers where version_id = @version_id group by step order by step;

-- name: CountSigningUnits :many
select state, count(*)::int as count, sum(share_millionths)::bigint as weight from signing_units
where version_id = @version_id and state <> 'DROPPED' group by state;

-- name: OccupiedUnits :many
-- Those that the user signs for. The state is DROPPED for a unit that is not asked.
select m.unit_id, coalesce(u.state, 'DROPPED')::text as state, coalesce(u.share_millionths, 0)::bigint as share_millionths
from unit_memberships m left join lateral (
  select x.state, x.share_millionths from signing_units x where x.version_id = @version_id and x.unit_id = m.unit_id offset 0) u on true
where m.user_id = @user_id and m.relation = 'OCCUPANT' and m.signs_for_unit order by m.unit_id;

-- name: MarkUnitsSigned :exec
update signing_units set state = 'SIGNED', signed_by = signed_by || @user_id::uuid where version_id = @version_id and unit_id = any(@unit_ids::uuid[]);

-- name: WithdrawFromUnits :exec
-- Turns a user's signature into a refusal. A unit that nobody else signed for is left to be judged again.
update signing_units set signed_by = array_remove(signed_by, @user_id::uuid), declined_by = array_remove(declined_by, @user_id::uuid) || @user_id::uuid,
  state = case when signed_by <@ array[@user_id::uuid] then 'PENDING' else state end
where version_id = @version_id and @user_id::uuid = any(signed_by);

-- name: UpsertSigner :exec
insert into signers (version_id, user_id, document_id, is_personal, step) values (@version_id, @user_id, @document_id, @is_personal, @step)
on conflict (organization_id, version_id, user_id) do update set step = excluded.step, is_reader = true;

-- name: RemoveSigner :exec
delete from signers where version_id = @version_id and user_id = @user_id;

-- name: SetSignerIsReader :exec
update signers set is_reader = @is_reader where version_id = @version_id and user_id = @user_id;

-- name: MarkSignerSigned :exec
update signers set state = 'SIGNED', decline_reason = null, declined_at = null, declined_token_issued_by = null
where version_id = @version_id and user_id = @user_id;

-- name: MarkSignerDeclined :exec
update signers set state = 'DECLINED', decline_reason = @reason, declined_at = @now::timestamptz, declined_token_issued_by = @token_issued_by
where version_id = @version_id and user_id = @user_id;

-- name: SetProviderRecipient :exec
update signers set provider_recipient_id = @recipient_id::bigint, wrapped_signing_url = @wrapped_signing_url,
  provider_email = @email::text, provider_name = @name::text
where version_id = @version_id and user_id = @user_id;

-- name: AllSigners :many
select * from signers where version_id = @version_id;

-- name: SignersOf :many
select * from signers where version_id = @version_id and user_id = any(@user_ids::uuid[]);

-- name: SignersAmong :many
select * from signers where user_id = @user_id and version_id = any(@version_ids::uuid[]);

-- name: ListSigners :many
-- An empty state means any. WAITING and PENDING differ by the step that is open.
-- A large request asks much of the organization, so its page is sought first among the next users by name. Only if
-- they do not fill it from one step are all the signers sorted.
with near as (
  select t.version_id, page.user_id, page.step, page.sort_name from viewer_tallies t, lateral (
    select s.user_id, s.step, u.sort_name
    from (select x.id, x.sort_name from users x where (x.sort_name, x.id) > (@after_name::text, @after_id::uuid)
      order by x.sort_name, x.id limit 20::bigint * sqlc.arg(size)::int) u,
      lateral (select y.user_id, y.step, y.state from signers y where y.version_id = t.version_id and y.user_id = u.id offset 0) s
    where s.step = greatest(@after_step::int, 1)
      and @state::text in ('', case when s.state = 'PENDING' and s.step > t.open_step then 'WAITING' else s.state end)
    order by u.sort_name, u.id limit @size::int
  ) page
  where t.version_id = any(@version_ids::uuid[]) and t.first_signer < t.last_signer
    and (select c.required from signing_tallies c where c.version_id = t.version_id) > 20::bigint * sqlc.arg(size)::int
), filled as (
  select n.version_id from near n group by n.version_id having count(*) = @size::int
), pages as (
  select n.version_id, n.user_id, n.step, n.sort_name from near n where n.version_id = any(array(select f.version_id from filled f))
  union all
  select t.version_id, page.user_id, page.step, page.sort_name from viewer_tallies t, lateral (
    select s.user_id, s.step, u.sort_name from signers s, lateral (select x.sort_name from users x where x.id = s.user_id offset 0) u
    where s.version_id = t.version_id and s.user_id between t.first_signer and t.last_signer
      and (s.step, u.sort_name, s.user_id) > (@after_step::int, @after_name::text, @after_id::uuid)
      and @state::text in ('', case when s.state = 'PENDING' and s.step > t.open_step then 'WAITING' else s.state end)
    order by s.step, u.sort_name, s.user_id limit @size::int
  ) page
  where t.version_id = any(@version_ids::uuid[]) and t.version_id <> all(array(select f.version_id from filled f))
)
select sqlc.embed(signers), p.sort_name from pages p join signers on signers.version_id = p.version_id and signers.user_id = p.user_id
order by p.step, p.sort_name, p.user_id;

-- name: CountSigners :many
select t.version_id as id, (select count(*) from signers s where s.version_id = t.version_id and s.user_id between t.first_signer and t.last_signer
  and @state::text in ('', case when s.state = 'PENDING' and s.step > t.open_step then 'WAITING' else s.state end))::int as count
from viewer_tallies t where t.version_id = any(@version_ids::uuid[]);

-- name: PendingVersions :many
-- What the viewer can sign today. It costs as much as the viewer has pending, whatever else there is.
select s.version_id, r.deadline from signers s, lateral (
  select coalesce(x.deadline, '9999-12-31')::date as deadline from signing_requests x
  where x.version_id = s.version_id and x.is_open and x.vote_closed_at is null
    and (not x.is_vote or x.count_by = 'USER' or has_unit_to_vote_for(s.version_id, s.user_id)) and (not x.require_verified_identity
    or @is_verified::bool and is_verified_since(s.user_id, @method::text, x.requested_at)) offset 0) r
where s.user_id = viewer_id() and s.state = 'PENDING' and s.is_reader and r.deadline >= @today::date
  and exists (select from signing_tallies t where t.version_id = s.version_id and t.open_step >= s.step offset 0)
  and exists (select from document_versions v where v.id = s.version_id and (v.expires_on is null or v.expires_on >= @today::date) offset 0)
  and exists (select from documents d where d.id = s.document_id and d.status = 'ACTIVE' offset 0)
order by r.deadline, s.version_id;

-- name: saveTally :exec
insert into signing_tallies (version_id, revision, required, signed, declined, required_weight, signed_weight, declined_weight,
  open_step, last_step, awaited, vote_count)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)
on conflict (organization_id, version_id) do update set revision = $2, required = $3, signed = $4, declined = $5, required_weight = $6,
  signed_weight = $7, declined_weight = $8, open_step = $9, last_step = $10, awaited = $11, vote_count = $12;

-- name: BlockedSigners :many
-- Those who are still asked and whose levels keep them from signing: the first 100 of each version.
select b.version_id, b.user_id from unnest(@version_ids::uuid[]) wanted, lateral (
  select s.version_id, s.user_id from signers s
  where s.version_id = wanted and s.state = 'PENDING' and s.is_reader and exists (
    select from user_levels l where l.user_id = s.user_id and (l.levels ->> 'signatures' is distinct from 'EDIT'
      or coalesce(l.levels ->> case when s.is_personal then 'personal_documents' else 'documents' end, 'BLOCK') = 'BLOCK') offset 0)
  order by s.user_id limit 100) b;
