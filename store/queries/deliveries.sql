-- name: Webhooks :many
select * from webhooks order by id;

-- name: Webhook :one
select * from webhooks where id = @id;

-- name: CreateWebhook :exec
insert into webhooks (id, url, event_types, wrapped_secret, first_position, created_by, created_via)
values (@id, @url, @event_types, @wrapped_secret, @first_position, @created_by, coalesce(@created_via::uuid[], '{}'));

-- name: WebhooksMadeBy :many
-- Those that have not been ended, and whose secret the user may know.
select * from webhooks where ended_at is null and @user_id::uuid = any(created_via || created_by) order by id;

-- name: UpdateWebhook :exec
with calls as (update deliveries d set recipient = @url::text where d.lane = @id and d.state = 'PENDING')
update webhooks w set url = @url::text, event_types = @event_types, is_enabled = @is_enabled, failing_since = null where w.id = @id;

-- name: AddWebhookMakers :exec
update webhooks set created_via = array(select distinct unnest(created_via || @user_ids::uuid[])) where id = @id;

-- name: SetWebhookSecret :exec
update webhooks set wrapped_secret = @wrapped_secret where id = @id;

-- name: RetireWebhookSecret :exec
insert into retired_webhook_secrets (webhook_id, wrapped_secret, expires_at) values (@webhook_id, @wrapped_secret, @expires_at);

-- name: RetiredWebhookSecrets :many
select wrapped_secret from retired_webhook_secrets where webhook_id = @webhook_id and expires_at > @now::timestamptz;

-- name: DeleteExpiredWebhookSecrets :exec
delete from retired_webhook_secrets where expires_at <= @now::timestamptz;

-- name: EndWebhook :exec
update webhooks set ended_at = @now::timestamptz where id = @id;

-- name: DeleteWebhook :exec
with calls as (delete from deliveries d where d.lane = @id and d.state = 'PENDING')
delete from webhooks w where w.id = @id;

-- name: EnableWebhook :exec
update webhooks set is_enabled = true, failing_since = null where id = @id;

-- name: DisableWebhook :exec
with calls as (update deliveries d set state = 'FAILED', last_error = @reason::text where d.lane = @id and d.state = 'PENDING')
update webhooks w set is_enabled = false where w.id = @id;

-- name: SetWebhookFailing :exec
update webhooks set failing_since = $2 where id = $1;

-- name: Delivery :one
select * from deliveries where id = @id;

-- name: ListDeliveries :many
select * from deliveries where id < @before_id order by id desc limit @size::int;

-- name: ListDeliveriesIn :many
select * from deliveries where state = @state and id < @before_id order by id desc limit @size::int;

-- name: createDelivery :exec
insert into deliveries (id, lane, recipient, event_type, event_position, mail_kind, user_id, document_id, version_id, state, last_error,
  created_at, next_attempt_at, address_change_id)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $12, $13);

-- name: updateDelivery :exec
update deliveries set recipient = $2, state = $3, attempts = $4, earlier_attempts = $5, last_error = $6, next_attempt_at = $7 where id = $1;

-- name: DeleteDelivery :exec
delete from deliveries where id = @id;

-- name: ClaimDelivery :one
-- Takes a queue's next delivery until the lease ends, so that no other node sends it meanwhile.
update deliveries set next_attempt_at = @lease_end where id = (
  select d.id from deliveries d where d.lane = @queue_id and d.state = 'PENDING' and d.next_attempt_at <= @now::timestamptz
    and not exists (select from mail_pauses p where is_pausable_queue(d.lane) and p.next_attempt_at > @now::timestamptz)
  order by d.next_attempt_at, d.id limit 1 for update skip locked)
returning *;

-- name: DueDeliveryQueues :many
-- A pause holds back the queues of mail, but for that of sign-in links.
select distinct d.organization_id, d.lane from deliveries d where d.state = 'PENDING' and d.next_attempt_at <= @now::timestamptz
  and not exists (select from mail_pauses p
    where p.organization_id = d.organization_id and is_pausable_queue(d.lane) and p.next_attempt_at > @now::timestamptz);

-- name: SweepDeliveries :exec
delete from deliveries where state in ('DELIVERED', 'FAILED') and id < @before_id;

-- name: LockDispatch :one
select position from dispatch_positions for no key update;

-- name: AdvanceDispatch :exec
update dispatch_positions set position = @position;

-- name: OrganizationsToDispatch :many
select d.organization_id from dispatch_positions d join log_heads h on h.organization_id = d.organization_id where d.position < h.size;

-- name: InviteSigners :many
-- Gives those who have become able to sign since the last call.
-- It forgets whoever has left, so that they are invited if they come back.
with compared as (
  select coalesce(s.user_id, m.user_id) as user_id, s.user_id is null as has_left, s.is_due and m.is_invited is not true as is_new
  from (select x.user_id, x.state = 'PENDING' and x.is_reader
      and x.step <= (select t.open_step from signing_tallies t where t.version_id = @version_id::uuid) as is_due
    from signers x where x.version_id = @version_id::uuid) s
  full join (select y.user_id, y.is_invited from signer_mail y where y.version_id = @version_id::uuid) m on m.user_id = s.user_id
), forgotten as (
  delete from signer_mail m where m.version_id = @version_id::uuid and m.user_id = any(array(select c.user_id from compared c where c.has_left))
)
insert into signer_mail (version_id, user_id, is_invited) select @version_id::uuid, c.user_id, true from compared c where c.is_new
on conflict (organization_id, version_id, user_id) do update set is_invited = true
returning user_id;

-- name: RemindSigners :exec
insert into signer_mail (reminded_at, version_id, user_id) select @now::timestamptz, @version_id::uuid, unnest(@user_ids::uuid[])
on conflict (organization_id, version_id, user_id) do update set reminded_at = excluded.reminded_at;

-- name: Coordinators :many
-- Those of the unit or, without one, of the units that the subject occupies.
select distinct c.user_id from unit_memberships c where c.relation = 'COORDINATOR' and c.unit_id = any(array(
  select sqlc.narg(unit_id)::uuid
  union all
  select o.unit_id from unit_memberships o where sqlc.narg(unit_id)::uuid is null and o.user_id = @subject_id and o.relation = 'OCCUPANT'));

-- name: SkipDispatch :exec
update dispatch_positions set position = (select h.size from log_heads h);

-- name: AwaitedSigners :many
-- Those who can sign now and have not, and have not been reminded since then.
select s.user_id from signers s
where s.version_id = @version_id and s.state = 'PENDING' and s.is_reader
  and not exists (select from signer_mail m where m.version_id = s.version_id and m.user_id = s.user_id and m.reminded_at > @since::timestamptz offset 0)
  and s.step <= (select t.open_step from signing_tallies t where t.version_id = @version_id)
  and (not (select r.is_vote and r.count_by = 'UNIT' from signing_requests r where r.version_id = @version_id)
    or has_unit_to_vote_for(s.version_id, s.user_id));

-- name: Participants :many
-- Whoever made a request, and those who have signed it.
select r.requested_by from signing_requests r where r.version_id = @version_id::uuid
union
select s.user_id from signers s where s.version_id = @version_id::uuid and s.state = 'SIGNED'
  and exists (select from signing_requests x where x.version_id = @version_id::uuid);

-- name: CountQuotaMail :one
-- Counts one more mail, and gives the day's total.
insert into mail_quotas as q (subject_id, recipient_id, day, sent) values (@subject_id, @recipient_id, @day, 1)
on conflict (organization_id, subject_id, recipient_id) do update set day = excluded.day, sent = case when q.day = excluded.day then q.sent + 1 else 1 end
returning sent;
