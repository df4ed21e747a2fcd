-- name: ClaimIdempotencyKey :one
-- Gives no row if the key is another request's, has expired, has a response, or is held.
insert into idempotency_keys as k (id, organization_id, request, expires_at, holder, held_until)
values (@id, sqlc.narg(organization_id), @request, @expires_at, @holder::uuid, clock_timestamp() + make_interval(secs => @lease_seconds::float8))
on conflict (id) do update set holder = excluded.holder, held_until = excluded.held_until, may_keep_response = true
where k.request = excluded.request and k.expires_at > @now::timestamptz and k.response is null
  and (k.holder is null or k.held_until < clock_timestamp())
returning outcomes;

-- name: IdempotencyKey :one
select request, response, expires_at from idempotency_keys where id = @id;

-- name: RenewIdempotencyKey :exec
update idempotency_keys set held_until = clock_timestamp() + make_interval(secs => @lease_seconds::float8)
where id = @id and holder = @holder::uuid;

-- name: ReleaseIdempotencyKey :one
update idempotency_keys set holder = null, response = case when may_keep_response then sqlc.narg(response)::bytea end
where id = @id and holder = @holder::uuid returning true::bool;

-- name: DeleteUnusedIdempotencyKey :exec
delete from idempotency_keys where id = @id and holder is null and outcomes = '{}' and response is null;

-- name: DeleteExpiredIdempotencyKey :exec
delete from idempotency_keys where id = @id and expires_at <= @now::timestamptz;

-- name: DeleteExpiredIdempotencyKeys :exec
delete from idempotency_keys where expires_at <= @now::timestamptz;

-- name: KeepOutcome :exec
select keep_outcome(@id::bytea, @holder::uuid, @outcome::bytea);

-- name: forgetResponses :exec
select forget_responses();
