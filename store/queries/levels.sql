-- name: Resources :many
select * from resources order by is_built_in desc, key;

-- name: SetResource :exec
insert into resources (key, label, is_built_in) values (@key, @label, @is_built_in)
on conflict (organization_id, key) do update set label = excluded.label;

-- name: Roles :many
select * from roles order by rank desc, key;

-- name: Role :one
select * from roles where key = @key;

-- name: setRole :exec
insert into roles (key, id, rank_id, name, rank, defaults) values ($1, $2, $3, $4, $5, $6)
on conflict (organization_id, key) do update set name = excluded.name, rank = excluded.rank, defaults = excluded.defaults;

-- name: UserLevels :many
select user_id, levels from user_levels where user_id = any(@user_ids::uuid[]);

-- name: SetLevels :exec
update user_levels set levels = @levels, custom = custom || @custom where user_id = @user_id;

-- name: ResetLevels :exec
-- Gives active users exactly their role's defaults, and all others nothing.
insert into user_levels (user_id, levels)
select u.id, coalesce((select r.defaults from roles r where r.key = u.role_key and u.is_active),
  case when u.is_outsider and u.is_active then outsider_levels() else '{}' end)
from users u where u.id = any(@user_ids::uuid[])
on conflict (organization_id, user_id) do update set levels = excluded.levels, custom = '{}';

-- name: SyncLevelsWithActivity :exec
-- Gives inactive users nothing, and those who return their role's defaults with what had been set for them.
update user_levels l set levels = (
  select case when not u.is_active then '{}' when u.is_outsider then outsider_levels()
    else overlay_levels(coalesce(r.defaults, '{}'), l.custom) end
  from users u left join roles r on r.key = u.role_key where u.id = l.user_id)
where l.user_id = any(@user_ids::uuid[]);

-- name: ApplyRoleDefaults :one
with wanted as (
  select u.id, u.is_active, l.levels as before, l.custom as custom_before,
    case when @overwrite::bool then '{}' else l.custom end as custom,
    case when u.is_outsider then outsider_levels() else coalesce(r.defaults, '{"dashboard": "VIEW"}') end as defaults
  from users u left join user_levels l on l.user_id = u.id left join roles r on r.key = u.role_key
  where @everyone::bool and not u.is_outsider or u.id = any(@user_ids::uuid[])
), filled as (
  select w.*, case when not w.is_active then '{}' when w.custom = '{}' then w.defaults else overlay_levels(w.defaults, w.custom) end as after
  from wanted w
), written as (
  update user_levels l set levels = f.after, custom = f.custom from filled f
  where l.user_id = f.id and (f.before <> f.after or f.custom_before <> f.custom)
)
select count(*)::int as users, count(before)::int as complete, (count(*) filter (where before <> after))::int as changed from filled;
