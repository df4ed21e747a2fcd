-- name: MailPause :one
select p.since, p.reason, p.refusals, p.next_attempt_at,
  (select count(*) from deliveries d where is_pausable_queue(d.lane) and d.state = 'PENDING')::int as waiting
from mail_pauses p;

-- name: CountMailRefusal :one
-- Begins a pause, or adds a refusal to it.
insert into mail_pauses as p (since, reason, refusals, next_attempt_at) values (@now, @reason, 1, @now)
on conflict (organization_id) do update set reason = excluded.reason, refusals = p.refusals + 1
returning refusals;

-- name: ExtendMailPause :exec
update mail_pauses set next_attempt_at = @next_attempt_at;

-- name: IsMailPaused :one
select exists (select from mail_pauses)::bool;

-- name: EndMailPause :many
delete from mail_pauses returning since;

-- name: HastenMail :exec
-- Leaves what is due within a lease, since a node may be sending that now.
update deliveries set next_attempt_at = @now::timestamptz, earlier_attempts = attempts
where is_pausable_queue(lane) and state = 'PENDING' and next_attempt_at > @lease_end::timestamptz;

-- name: RetryFailedMail :exec
-- Mail that has failed without an attempt was held back on purpose.
update deliveries set state = 'PENDING', next_attempt_at = @now::timestamptz, earlier_attempts = attempts
where is_pausable_queue(lane) and state = 'FAILED' and attempts > 0;

-- name: CountWaitingMail :one
select count(*)::int from deliveries where is_pausable_queue(lane) and state = 'PENDING';
