-- name: CreatePasskey :one
-- Gives no row if the credential is enrolled already, in any organization.
insert into passkeys (id, user_id, credential_id, label, host, method, email, event_id, record, counter, created_at)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11) on conflict do nothing returning *;

-- name: Passkey :one
select * from passkeys where id = @id;

-- name: PasskeysOf :many
select * from passkeys where user_id = @user_id and removed_at is null order by id;

-- name: LivePasskeysOf :many
select credential_id, position from live_passkeys where user_id = @user_id and host = @host order by id;

-- name: FindPasskey :one
select organization_id from passkeys where credential_id = @credential_id and removed_at is null;

-- name: LockPasskey :one
-- The position is -1 until the enrolment is in the log.
select sqlc.embed(passkeys), coalesce((select e.position from events e where e.id = passkeys.event_id), -1)::bigint as position
from passkeys where credential_id = @credential_id and removed_at is null for no key update;

-- name: SpendPasskeyChallenge :one
-- Gives no row the second time.
insert into spent_passkey_challenges (nonce, expires_at) values (@nonce, @expires_at) on conflict do nothing returning true;

-- name: TouchPasskey :exec
update passkeys set counter = @counter, last_used_at = @now::timestamptz where id = @id;

-- name: SweepPasskeyChallenges :exec
delete from spent_passkey_challenges where expires_at < @before::timestamptz;

-- name: RemovePasskeys :many
-- Removes the users' passkeys, or with an id that one, unless they were enrolled by the method to keep.
update passkeys set removed_at = @now::timestamptz
where user_id = any(@user_ids::uuid[]) and removed_at is null and id = coalesce(sqlc.narg(id)::uuid, id) and method <> @kept_method::text
returning id, user_id;

-- name: EndPasskeySessions :exec
update access_tokens set revoked_at = @now::timestamptz where user_id = @user_id and revoked_at is null and passkey_id = @passkey_id::uuid;

-- name: SignersWithoutPasskey :many
select r.version_id, lacking.user_id, lacking.total::int as total from signing_requests r, lateral (
  select s.user_id, u.sort_name, count(*) over () as total from signers s join users u on u.id = s.user_id
  where s.version_id = r.version_id and s.state <> 'SIGNED' and not exists (
    select from live_passkeys p where p.user_id = s.user_id and p.host = @host and p.position < r.passkeys_before offset 0)
  order by u.sort_name, s.user_id limit @size::int) lacking
where r.version_id = any(@version_ids::uuid[]) order by lacking.sort_name, lacking.user_id;

-- name: UsersWithoutPasskey :many
-- It names users as the view named_signers does.
select u.id as user_id, (count(*) over ())::int as total from users u
where u.is_active and not u.is_service and (u.id = any(@user_ids::uuid[]) or u.role_key = any(@roles::text[])
    or u.id in (select m.user_id from unit_memberships m where m.unit_id = any(@unit_ids::uuid[]) and m.relation = 'OCCUPANT')
    or @everyone::bool and u.role_key in (select r.key from roles r, roles member where member.key = 'member' and r.rank >= member.rank))
  and not exists (select from live_passkeys p where p.user_id = u.id and p.host = @host offset 0)
order by u.sort_name, u.id limit @size::int;

-- name: Enrolments :many
-- The position is -1 for a passkey whose event is missing or still queued.
select sqlc.embed(passkeys), coalesce((select e.position from events e where e.id = passkeys.event_id), -1)::bigint as position
from passkeys where passkeys.id = any(@ids::uuid[]);

-- name: UnloggedPasskeys :many
select p.id from passkeys p
where not exists (select from events e where e.id = p.event_id and e.type = 'passkey.enrolled' and e.data ->> 'passkeyId' = p.id::text offset 0)
  and not exists (select from event_queue q where q.id = p.event_id)
order by p.id;

-- name: SignaturesAfterRemoval :many
select s.id from signatures s join events e on e.id = s.event_id where s.passkey_id = @passkey_id::uuid and e.position > @position order by s.id;

-- name: MeetsDemand :one
-- Whether a version's request and all of its signatures have this demand.
select (exists (select from signing_requests r where r.version_id = @version_id and r.passkeys_before = @passkeys_before)
  and not exists (select from signatures s where s.version_id = @version_id and s.passkeys_before <> @passkeys_before))::bool;

-- name: CountPasskeysElsewhere :many
select host, count(*)::int as count from passkeys where removed_at is null and host <> @host group by host order by host;
