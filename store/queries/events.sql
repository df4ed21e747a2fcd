-- name: CreateLog :exec
with dispatch as (insert into dispatch_positions (position) values (0))
insert into log_heads (size, frontier, checkpoint, verifier_key, wrapped_signer_key) values (0, '', @checkpoint, @verifier_key, @wrapped_signer_key);

-- name: LogHead :one
select h.*, exists (select from event_queue q where q.organization_id = h.organization_id) as has_queue from log_heads h;

-- name: queueEvent :exec
insert into event_queue (id, type, occurred_at, actor_id, document_id, version_id, data, audience, concerns, resource, is_personal,
  hides_actor, progress, salt, digest, seal)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16);

-- name: QueuedEvents :many
select ticket, id, digest, seal from event_queue order by ticket limit @size::int;

-- name: SequenceEvents :exec
-- Moves events from the queue to the log. The hashes are in the order of the tickets.
with taken as (delete from event_queue where ticket = any(@tickets::bigint[]) returning *),
numbered as (select taken.*, row_number() over (order by ticket) as n from taken)
insert into events (position, id, type, occurred_at, actor_id, document_id, version_id, data, audience, concerns, resource, is_personal,
  hides_actor, progress, salt, hashes)
select n - 1 + sqlc.arg(first_position)::bigint, id, type, occurred_at, actor_id, document_id, version_id, data, audience, concerns, resource,
  is_personal, hides_actor, progress, salt, (@hashes::bytea[])[n]
from numbered;

-- name: DropQueuedEvent :exec
delete from event_queue where ticket = @ticket;

-- name: AdvanceLog :exec
with head as (update log_heads set size = @size, frontier = @frontier, checkpoint = @checkpoint)
select pg_notify('countersign_log', current_organization()::text || ' ' || (@size::bigint)::text);

-- name: OrganizationsWithQueue :many
select distinct organization_id from event_queue;

-- name: queueBacklog :one
select count(*)::int as events, least(min(occurred_at), @now::timestamptz)::timestamptz as oldest from event_queue;

-- name: Events :many
select * from events where position >= @first_position and position < @end_position
  and (coalesce(cardinality(@types::text[]), 0) = 0 or type = any(@types::text[]))
order by position limit @size::int;

-- name: EventsOfTypes :many
-- Reads a page of each type by index. The types are distinct, and none is signature.captured.
select e.* from unnest(@types::text[]) wanted, lateral (
  select * from events x where x.type = wanted and x.type <> 'signature.captured' and x.position >= @first_position and x.position < @end_position
  order by x.position limit @size::int) e
order by e.position limit @size::int;

-- name: DocumentEvents :many
select * from events where document_id = @document_id::uuid and position >= @first_position and position < @end_position
  and (coalesce(cardinality(@types::text[]), 0) = 0 or type = any(@types::text[]))
order by position limit @size::int;

-- name: EventIDAt :one
select id from events where position = @position;

-- name: EventsByID :many
select * from events where id = any(@ids::uuid[]);

-- name: LeafHashes :many
select position, hashes from events where position = any(@positions::bigint[]);

-- name: StatusMismatches :many
-- Compares versions with their last status event, unless a later one is still queued. One statement sees all three
-- at one moment.
select v.id, v.document_id, v.signing_status::text as stored, coalesce(last.status, 'UNSIGNED')::text as logged
from document_versions v left join (
  select distinct on (e.version_id) e.version_id, e.data ->> 'status' as status from events e
  where e.document_id = any(@document_ids::uuid[]) and e.type = 'signing.status_changed' order by e.version_id, e.position desc
) last on last.version_id = v.id
where v.id = any(@version_ids::uuid[]) and v.signing_status <> coalesce(last.status, 'UNSIGNED')
  and not exists (select from event_queue q where q.version_id = v.id and q.type = 'signing.status_changed');
