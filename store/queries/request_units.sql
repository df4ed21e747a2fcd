-- name: ListSigningUnits :many
-- Those that have not signed come first, and the largest of each part.
select t.version_id, page.unit_id, page.name, page.sort_name, page.state, page.weight, t.required_weight,
  share_scale(t.version_id)::bigint as scale,
  array(select u.name from users u where u.id = any(case when page.state = 'SIGNED' then page.signed_by else array(
      select m.user_id from unit_memberships m where m.unit_id = page.unit_id and m.relation = 'OCCUPANT' and m.signs_for_unit and exists (
        select from signers s where s.version_id = t.version_id and s.user_id = m.user_id offset 0)) end)
    order by u.sort_name)::text[] as signer_names
from signing_tallies t, lateral (
  select c.unit_id, u.name, u.sort_name, c.state, c.share_millionths as weight, c.signed_by
  from signing_units c, lateral (select x.name, x.sort_name from units x where x.id = c.unit_id offset 0) u
  where c.version_id = t.version_id and c.state <> 'DROPPED'
    and (c.state = 'SIGNED', -c.share_millionths, u.sort_name, c.unit_id) > (@after_signed::bool, -sqlc.arg(after_weight)::bigint, @after_name::text, @after_id::uuid)
  order by c.state = 'SIGNED', c.share_millionths desc, u.sort_name, c.unit_id limit @size::int
) page
where t.version_id = any(@version_ids::uuid[])
order by page.state = 'SIGNED', page.weight desc, page.sort_name, page.unit_id;

-- name: CountUnitsOfRequests :many
select version_id as id, count(*)::int as count from signing_units
where version_id = any(@version_ids::uuid[]) and state <> 'DROPPED' group by version_id;

-- name: PreviewCandidates :many
-- The active users whom any of the groups takes in, before tenants are passed over.
select u.id, u.name, u.sort_name, u.email, u.role_key, l.levels,
  coalesce(r.rank >= (select member.rank from roles member where member.key = 'member'), false)::bool as is_member
from users u
join lateral (select x.levels from user_levels x where x.user_id = u.id offset 0) l on true
left join roles r on r.key = u.role_key
where u.is_active and not u.is_service and (u.id = any(@user_ids::uuid[]) or u.role_key = any(@role_keys::text[]) or @everyone::bool and u.role_key is not null
  or u.id = any(array(select m.user_id from unit_memberships m where m.unit_id = any(@unit_ids::uuid[]))));
