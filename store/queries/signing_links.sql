-- name: createSigningLink :exec
insert into signing_links (id, document_id, version_id, user_id, code_hash, kind, mailbox, shares_mailbox, created_by, created_via,
  created_at, return_url)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12);

-- name: FindSigningLink :one
select * from signing_links where code_hash = @code_hash;

-- name: SigningLinks :many
select * from signing_links where id = any(@ids::uuid[]) and revoked_at is null;

-- name: LockSigningLink :one
-- Keeps the link from being revoked until the token that is being made for it can be seen.
select * from signing_links where id = @id and revoked_at is null for share;

-- name: SigningLinksOf :many
select signing_links.* from (select unnest(@version_ids::uuid[]) as version_id, unnest(@user_ids::uuid[]) as user_id) pair, lateral (
  select x.id from signing_links x where x.user_id = pair.user_id and x.version_id = pair.version_id and x.revoked_at is null
  order by x.id desc limit 20) newest
join signing_links on signing_links.id = newest.id
order by signing_links.id desc;

-- name: RevokeSigningLink :exec
update signing_links set revoked_at = @now::timestamptz where id = @id and revoked_at is null;

-- name: EndSigningLinks :exec
update signing_links set revoked_at = @now::timestamptz where user_id = any(@user_ids::uuid[]) and revoked_at is null;

-- name: EndSigningLinksMadeBy :many
update signing_links set revoked_at = @now::timestamptz
where created_by is not null and revoked_at is null and @user_id::uuid = any(created_via || created_by) and user_id <> @user_id::uuid
returning *;

-- name: DropOldestLinkTokens :exec
delete from access_tokens t where t.id = any(array(
  select x.id from access_tokens x where x.link_id = @link_id::uuid order by x.id desc offset @keep::int));

-- name: SweepLinkTokens :exec
with codes as (delete from email_codes c where c.expires_at < @before::timestamptz)
delete from access_tokens t where t.link_id is not null and t.expires_at < @before::timestamptz;

-- name: AskForEmailCode :exec
insert into email_codes (holder_id, delivery_id, locale, expires_at) values (@holder_id, @delivery_id, @locale, @expires_at)
on conflict (organization_id, holder_id) do update
  set delivery_id = excluded.delivery_id, locale = excluded.locale, code_mac = null, tries = 0, expires_at = excluded.expires_at;

-- name: SetEmailCode :one
update email_codes set code_mac = @code_mac, expires_at = @expires_at where delivery_id = @delivery_id returning locale;

-- name: TryEmailCode :one
update email_codes set tries = tries + 1 where holder_id = @holder_id returning delivery_id, code_mac, tries, expires_at;

-- name: UseEmailCode :one
delete from email_codes where delivery_id = @delivery_id returning true;

-- name: CountDaily :one
-- Gives the day's total.
insert into daily_counts as c (name, owner_id, day, count) values (@name, @owner_id, @day, @count)
on conflict (organization_id, name, owner_id) do update
  set day = excluded.day, count = excluded.count + case when c.day = excluded.day then c.count else 0 end
returning count;
