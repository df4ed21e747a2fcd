-- name: CreateVote :exec
insert into votes (version_id, questions, terms_hash) values (@version_id, @questions, @terms_hash);

-- name: Votes :many
select * from votes where version_id = any(@version_ids::uuid[]);

-- name: CreateExclusions :exec
insert into exclusions (version_id, unit_id, reason) select @version_id::uuid, unnest(@unit_ids::uuid[]), unnest(@reasons::text[]);

-- name: Exclusions :many
select * from exclusions where version_id = any(@version_ids::uuid[]) order by version_id, unit_id;

-- name: ExclusionsOfUser :many
select e.reason, (select u.name from units u where u.id = e.unit_id)::text as unit_name from unit_memberships m
join exclusions e on e.unit_id = m.unit_id and e.version_id = @version_id
where m.user_id = @user_id and m.relation = 'OCCUPANT'
  and (m.signs_for_unit or exists (select from signing_requests r where r.version_id = @version_id and r.count_by = 'USER'))
order by e.unit_id;

-- name: ExcludedPeople :many
select distinct m.user_id from exclusions e join unit_memberships m on m.unit_id = e.unit_id
where e.version_id = @version_id and m.relation = 'OCCUPANT'
  and (m.signs_for_unit or exists (select from signing_requests r where r.version_id = @version_id and r.count_by = 'USER'));

-- name: DropExcludedUnits :exec
update signing_units u set state = 'DROPPED'
where u.version_id = @version_id and u.unit_id = any(array(select e.unit_id from exclusions e where e.version_id = @version_id));

-- name: DropExcludedSigners :exec
-- Takes out of a vote by user those who occupy an excluded unit, and no other.
delete from signers s where s.version_id = @version_id and s.user_id = any(array(
  select m.user_id from exclusions e join unit_memberships m on m.unit_id = e.unit_id and m.relation = 'OCCUPANT'
  where e.version_id = @version_id and not exists (
    select from unit_memberships o where o.user_id = m.user_id and o.relation = 'OCCUPANT'
      and not exists (select from exclusions x where x.version_id = @version_id and x.unit_id = o.unit_id offset 0) offset 0)));

-- name: AssignHeads :exec
-- Units with the same voters get the same head. One without any voter is a head by itself.
insert into signing_units (version_id, unit_id, share_millionths, state, head_id)
select v.version_id, v.unit_id, v.share_millionths, v.state,
  first_value(v.unit_id) over (partition by coalesce(v.voters, array[v.unit_id]) order by v.unit_id)
from (
  select u.version_id, u.unit_id, u.share_millionths, u.state, (
    select array_agg(m.user_id order by m.user_id) from unit_memberships m
    where m.unit_id = u.unit_id and m.relation = 'OCCUPANT' and m.signs_for_unit
      and exists (select from signers s where s.version_id = u.version_id and s.user_id = m.user_id offset 0)) as voters
  from signing_units u where u.version_id = @version_id and u.state <> 'DROPPED' offset 0) v
on conflict (organization_id, version_id, unit_id) do update set head_id = excluded.head_id;

-- name: JudgeVoteUnits :exec
-- A unit without a ballot has declined while all its voters have.
insert into signing_units (version_id, unit_id, share_millionths, state, declined_by)
select j.version_id, j.unit_id, j.share_millionths, j.state, j.declined from (
  select u.version_id, u.unit_id, u.share_millionths, u.state as was, u.declined_by, o.declined,
    case when o.declined <> '{}' and not o.has_other then 'DECLINED' else 'PENDING' end as state
  from signing_units u, lateral (
    select coalesce(array_agg(s.user_id order by s.user_id) filter (where s.state = 'DECLINED'), '{}') as declined,
      coalesce(bool_or(s.state <> 'DECLINED'), false) as has_other
    from unit_memberships m, lateral (
      select y.user_id, y.state from signers y where y.version_id = u.version_id and y.user_id = m.user_id and y.is_reader offset 0) s
    where m.unit_id = u.unit_id and m.relation = 'OCCUPANT' and m.signs_for_unit) o
  where u.version_id = @version_id and u.state in ('PENDING', 'DECLINED') offset 0) j
where j.state <> j.was or j.declined <> j.declined_by
on conflict (organization_id, version_id, unit_id) do update set state = excluded.state, declined_by = excluded.declined_by;

-- name: OpenVoteUnits :many
select o.unit_id, o.state, o.share_millionths, o.head_id::uuid as head_id,
  exists (select from signing_units x where x.version_id = @version_id and x.head_id = o.head_id and x.state = 'SIGNED' offset 0) as has_head_voted
from unit_memberships m, lateral (
  select * from signing_units u where u.version_id = @version_id and u.unit_id = m.unit_id and u.state in ('PENDING', 'DECLINED') offset 0) o
where m.user_id = @user_id and m.relation = 'OCCUPANT' and m.signs_for_unit order by o.unit_id;

-- name: OpenVoteUnitNames :many
select u.name from open_vote_units o join units u on u.id = o.unit_id where o.version_id = @version_id and o.user_id = @user_id order by u.sort_name;

-- name: ReopenUnits :exec
update signing_units set state = 'PENDING', signed_by = '{}' where version_id = @version_id and unit_id = any(@unit_ids::uuid[]);

-- name: Ballots :many
select s.id, s.signer_id, s.unit_ids, s.choices, s.holder_id, s.holder_name,
  exists (select from disputes d where d.signature_id = s.id and d.withdraws_ballot offset 0) as is_withdrawn
from signatures s where s.version_id = @version_id order by s.ballot_number;

-- name: CloseVote :exec
update signing_requests set vote_closed_at = @closed_at::timestamptz where version_id = @version_id;

-- name: DueVotes :many
-- Those whose deadline may have ended in some time zone. The organization's own decides.
select r.organization_id, r.version_id from signing_requests r
where r.is_vote and r.is_open and r.vote_closed_at is null and r.deadline <= @latest::date;

-- name: Voters :many
-- Everyone who is or was asked in a vote and can still read it, and whoever made it.
select r.requested_by from signing_requests r where r.version_id = @version_id::uuid
union
select s.user_id from signers s where s.version_id = @version_id::uuid and s.is_reader;
