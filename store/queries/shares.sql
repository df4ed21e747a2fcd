-- name: ShareDenominators :many
select distinct share_denominator from units where share_denominator > 0;

-- name: ShareTotal :one
select coalesce(sum(share_millionths) / 1000000, 0)::float8 from units;

-- name: ShareScale :one
-- A request's weights, divided by this, are shares in millionths.
select share_scale(@version_id::uuid)::bigint;

-- name: multiplyShareScale :exec
with weights as (update signing_units u set share_millionths = u.share_millionths * @factor::bigint where u.version_id = @version_id::uuid)
insert into share_scales as s (version_id, scale) values (@version_id::uuid, @factor::bigint)
on conflict (organization_id, version_id) do update set scale = s.scale * excluded.scale;
