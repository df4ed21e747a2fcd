-- name: UnrevokedTokens :many
select id, link_id, version_id, needs_email_code from access_tokens where id = any(@ids::uuid[]) and revoked_at is null;

-- name: createToken :exec
insert into access_tokens (id, user_id, secret_hash, label, tier, method, verified_email, issued_by, created_at, expires_at, issued_via,
  link_id, version_id, needs_email_code, passkey_id)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15);

-- name: TokenIssuers :one
-- Everyone through whose hands a token may have passed.
select array_remove(issued_via || issued_by, null)::uuid[] from access_tokens where id = @id;

-- name: TouchTokens :exec
-- It passes over a token that is being revoked, so that it never waits.
update access_tokens t set last_used_at = @now::timestamptz where t.organization_id = @organization_id and t.id = any(array(
  select x.id from access_tokens x where x.organization_id = @organization_id and x.id = any(@ids::uuid[]) for no key update skip locked));

-- name: Token :one
select * from access_tokens where id = @id and revoked_at is null;

-- name: LiveTokens :many
select * from access_tokens
where user_id = @user_id and revoked_at is null and (expires_at is null or expires_at > @now::timestamptz) order by id desc;

-- name: RevokeToken :exec
update access_tokens set revoked_at = @now::timestamptz where id = @id;

-- name: EndSessions :exec
-- Ends the users' tokens and unused codes of these methods or, with none given, of all.
with codes as (delete from sign_in_codes c where c.user_id = any(@user_ids::uuid[]) and (@methods::text[] is null or c.method = any(@methods::text[])))
update access_tokens t set revoked_at = @now::timestamptz
where t.user_id = any(@user_ids::uuid[]) and t.revoked_at is null and (@methods::text[] is null or t.method = any(@methods::text[]));

-- name: RevokeOrphanedAdministratorTokens :many
-- Ends the administrators' tokens that have passed through the hands of someone who is not an administrator.
update access_tokens t set revoked_at = @now::timestamptz
where t.user_id = any(@administrator_ids::uuid[]) and t.revoked_at is null and t.tier <> 'SIGN'
  and not array_remove(t.issued_via || t.issued_by, null) <@ @administrator_ids::uuid[]
returning t.*;

-- name: TokensIssuedBy :many
-- The live tokens of others that have passed through the user's hands.
select * from access_tokens
where revoked_at is null and issued_by is not null and @user_id::uuid = any(issued_via || issued_by) and user_id <> @user_id::uuid
  and (expires_at is null or expires_at > @now::timestamptz)
order by id;

-- name: CreateSignInCode :exec
insert into sign_in_codes (code_hash, user_id, method, email, expires_at) values (@code_hash, @user_id, @method, @email, @expires_at);

-- name: FindSignInCode :one
select organization_id from sign_in_codes where code_hash = @code_hash;

-- name: UseSignInCode :one
delete from sign_in_codes where code_hash = @code_hash returning user_id, method, email, expires_at;

-- name: CountSignInRequest :one
-- Gives no row once the address has reached its rate limit.
insert into sign_in_requests as r (mailbox_hash, requested_at) values (@mailbox_hash, array[@now::timestamptz])
on conflict (mailbox_hash) do update set requested_at = array(
  select t from unnest(r.requested_at || excluded.requested_at) t where t > @since::timestamptz)
where (select count(*) from unnest(r.requested_at) t where t > @since::timestamptz) < @max_requests::int
returning true;

-- name: SweepSignIns :exec
with codes as (delete from sign_in_codes where expires_at < @now::timestamptz)
delete from sign_in_requests where @since::timestamptz > all(requested_at);

-- name: LinkedAccounts :many
select i.organization_id, i.user_id, u.is_active from identities i join users u on u.organization_id = i.organization_id and u.id = i.user_id
where i.issuer = @issuer and i.subject = @subject;

-- name: LinkableAccounts :many
-- The active users who alone in their organization have this address, and are not linked to the issuer yet.
select u.organization_id, u.id as user_id, u.is_active from users u
where u.mailbox = @mailbox::text and u.is_active and not u.is_outsider
  and not exists (select from users o where o.mailbox = u.mailbox and o.organization_id = u.organization_id and o.id <> u.id)
  and not exists (select from identities i where i.organization_id = u.organization_id and i.user_id = u.id and i.issuer = @issuer);

-- name: LinkIdentity :exec
insert into identities (user_id, issuer, subject, linked_at, address_change_id)
values (@user_id, @issuer, @subject, @now::timestamptz, (select c.id from address_changes c where c.user_id = @user_id order by c.changed_at desc limit 1));
