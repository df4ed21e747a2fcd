-- name: createProxy :exec
insert into proxies (id, grantor_id, holder_id, version_id, valid_until, expires_at, appointed_at, authentication, verified_email, entered_by,
  scan_file_id)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11);

-- name: Proxies :many
select * from proxies where id = any(@ids::uuid[]);

-- name: LockProxy :one
-- Keeps it from being revoked until the signature that is being given with it is stored.
select * from proxies where id = @id for share;

-- name: ProxyWithScan :one
select * from proxies where grantor_id = @grantor_id and scan_file_id = @scan_file_id::uuid;

-- name: RevokeProxy :one
update proxies set revoked_at = @now::timestamptz where id = @id and revoked_at is null returning true;

-- name: CountProxiesInForce :one
select count(*)::int from proxies where grantor_id = @grantor_id and revoked_at is null and expires_at > @now::timestamptz;

-- name: ProxiesOfUser :many
select * from proxies p where (p.grantor_id = @user_id or p.holder_id = @user_id)
  and (sqlc.narg(version_id)::uuid is null or p.version_id is null or p.version_id = sqlc.narg(version_id))
order by p.id desc limit 1000;

-- name: ProxiesOfVersion :many
-- Those that are for it, those for any document that can be used in it, and those that were.
select * from proxies p where p.id = any(array(
  select x.id from proxies x where x.version_id = @version_id::uuid
  union
  select a.proxy_id from applicable_proxies a where a.version_id = @version_id::uuid and a.expires_at > @now::timestamptz
  union
  select g.proxy_id from signatures g where g.version_id = @version_id::uuid and g.proxy_id is not null))
order by p.id desc;

-- name: HeldProxies :many
-- For each grantor, the newest proxy that the holder can use in each of the versions.
select distinct on (a.version_id, a.grantor_id) a.version_id, a.proxy_id, a.grantor_id, a.state, a.party,
  (select u.sort_name from users u where u.id = a.grantor_id)::text as sort_name
from applicable_proxies a where a.holder_id = @holder_id and a.version_id = any(@version_ids::uuid[]) and a.expires_at > @now::timestamptz
order by a.version_id, a.grantor_id, a.proxy_id desc;

-- name: IsProxyApplicable :one
select exists (select from applicable_proxies a where a.proxy_id = @proxy_id and a.version_id = @version_id);

-- name: HoldersFor :many
-- Those who hold a proxy for any document from one of these signers.
select distinct a.holder_id from unnest(@grantor_ids::uuid[]) grantor, lateral (
  select x.holder_id from applicable_proxies x
  where x.grantor_id = grantor and x.version_id = @version_id and x.is_general and x.expires_at > @now::timestamptz offset 0) a;

-- name: CountStoodFor :one
-- How many others the holder has signed a version for, besides one.
select count(distinct signer_id)::int from signatures where holder_id = @holder_id::uuid and version_id = @version_id and signer_id <> @except_id;

-- name: PendingByProxy :many
-- What the holder can sign for someone today.
select distinct a.version_id, a.is_personal, coalesce(r.deadline, '9999-12-31')::date as deadline
from applicable_proxies a, lateral (select x.deadline, x.require_verified_identity, x.is_vote, x.count_by from signing_requests x
  where x.version_id = a.version_id offset 0) r
where a.holder_id = @holder_id and a.expires_at > @now::timestamptz and a.state = 'PENDING' and a.vote_closed_at is null
  and (r.deadline is null or r.deadline >= @today::date) and (@is_verified::bool or not r.require_verified_identity)
  and (not r.is_vote or r.count_by = 'USER' or has_unit_to_vote_for(a.version_id, a.grantor_id))
  and exists (select from signing_tallies t where t.version_id = a.version_id and t.open_step >= a.step offset 0)
  and exists (select from document_versions v where v.id = a.version_id and (v.expires_on is null or v.expires_on >= @today::date) offset 0)
  and exists (select from documents d where d.id = a.document_id and d.status = 'ACTIVE' offset 0);

-- name: SideReaders :many
select s.user_id, s.version_id, least(s.expires_at, '9999-01-01')::timestamptz as expires_at from side_readers s
where s.document_id = @document_id and s.user_id = any(@user_ids::uuid[]) and s.expires_at > @now::timestamptz;
