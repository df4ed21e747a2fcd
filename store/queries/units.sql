-- name: Units :many
select * from units where id = any(@ids::uuid[]);

-- name: AllUnits :many
select * from units order by id;

-- name: ListUnits :many
select * from units where (sort_name, id) > (@after_name::text, @after_id::uuid) and strpos(sort_name, @search::text) > 0
order by sort_name, id limit @size::int;

-- name: CountUnits :one
select count(*)::int from units where strpos(sort_name, @search::text) > 0;

-- name: saveUnits :exec
insert into units (id, name, sort_name, share_millionths, share_numerator, share_denominator, ends_on)
select unnest(@ids::uuid[]), unnest(@names::text[]), unnest(@sort_names::text[]), unnest(@shares::bigint[]),
  unnest(@numerators::bigint[]), unnest(@denominators::bigint[]), nullif(unnest(@ends::text[]), '')::date
on conflict (organization_id, id) do update set name = excluded.name, sort_name = excluded.sort_name,
  share_millionths = excluded.share_millionths, share_numerator = excluded.share_numerator, share_denominator = excluded.share_denominator,
  ends_on = excluded.ends_on;

-- name: Memberships :many
select * from unit_memberships where user_id = any(@user_ids::uuid[]) order by unit_id;

-- name: AllMemberships :many
select * from unit_memberships;

-- name: saveMemberships :exec
insert into unit_memberships (user_id, unit_id, relation, signs_for_unit)
select unnest(@user_ids::uuid[]), unnest(@unit_ids::uuid[]), unnest(@relations::text[]), unnest(@signs::bool[])
on conflict (organization_id, user_id, unit_id) do update set relation = excluded.relation, signs_for_unit = excluded.signs_for_unit;

-- name: DeleteMembership :exec
delete from unit_memberships where user_id = @user_id and unit_id = @unit_id;

-- name: Members :many
select n.id as unit_id, sqlc.embed(users) from units n, lateral (
  select u.id from unit_memberships m join users u on u.id = m.user_id
  where m.unit_id = n.id and (@relation::text = '' or m.relation = @relation) and (u.sort_name, u.id) > (@after_name::text, @after_id::uuid)
  order by u.sort_name, u.id limit @size::int
) page join users on users.id = page.id
where n.id = any(@unit_ids::uuid[]) order by users.sort_name, users.id;

-- name: CountMembers :many
select unit_id as id, count(*)::int as count from unit_memberships
where unit_id = any(@unit_ids::uuid[]) and (@relation::text = '' or relation = @relation) group by unit_id;

-- name: IsUnitReferenced :one
select (exists (select from unit_memberships m where m.unit_id = @id::uuid)
  or exists (select from documents d where d.unit_id = @id::uuid)
  or exists (select from signatures s where s.signer_id = viewer_id() and @id::uuid = any(s.unit_ids))
  or exists (select from signer_groups g where g.principal_id = @id::uuid)
  or exists (select from document_permissions g where g.unit_id = @id::uuid))::bool;
