-- name: Requests :many
select * from signing_requests where version_id = any(@version_ids::uuid[]);

-- name: RequestByID :one
select * from signing_requests where id = @id;

-- name: saveRequest :exec
insert into signing_requests (version_id, id, document_id, method, consent_text, deadline, nudge_on, count_by, quorum_numerator,
  quorum_denominator, quorum_must_exceed, require_verified_identity, session_id, signed_file_id, requested_by, requested_at)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16)
on conflict (organization_id, version_id) do update set deadline = excluded.deadline, nudge_on = excluded.nudge_on,
  signed_file_id = excluded.signed_file_id;

-- name: CloseRequest :exec
with unasked as (update signers s set is_reader = false, wrapped_signing_url = null where s.version_id = @version_id and s.state <> 'SIGNED')
update signing_requests r set is_open = false where r.version_id = @version_id;

-- name: SignerGroups :many
select * from signer_groups where version_id = any(@version_ids::uuid[]) order by step, principal_id;

-- name: saveSignerGroup :exec
insert into signer_groups (version_id, principal_id, user_id, unit_id, role_key, everyone, step) values ($1, $2, $3, $4, $5, $6, $7)
on conflict (organization_id, version_id, principal_id) do update set step = excluded.step;

-- name: DeleteSignerGroups :exec
delete from signer_groups where version_id = @version_id and principal_id = any(@principal_ids::uuid[]);

-- name: NamedPeople :many
select u.id, u.name, u.email, min(n.step)::int as step from named_signers n join users u on u.id = n.user_id
where n.version_id = @version_id group by u.id, u.name, u.email order by 4, u.id;

-- name: NamedWeight :one
-- What a request's groups would give if they were asked now.
select exists (select from named_signers n where n.version_id = @version_id::uuid) as has_people,
  (exists (select from signer_groups g join units u on u.id = g.unit_id where g.version_id = @version_id::uuid and u.share_millionths > 0)
    or exists (select from named_signers n join unit_memberships m on m.user_id = n.user_id and m.relation = 'OCCUPANT'
      join units u on u.id = m.unit_id where n.version_id = @version_id::uuid and u.share_millionths > 0))::bool as has_shares;

-- name: FollowingRequests :many
-- The requests whose signers follow membership.
select version_id from signing_requests where is_open and method <> 'EXTERNAL_PROVIDER' order by document_id;

-- name: RequestsConcerning :many
-- Those of FollowingRequests that ask the user, or name them now.
select r.version_id from (
  select s.version_id from signers s where s.user_id = @user_id::uuid
  union
  select g.version_id from signer_groups g where g.principal_id = any((select v.principals from viewers v where v.user_id = @user_id::uuid)::uuid[])
) touched, lateral (
  select x.version_id, x.document_id from signing_requests x
  where x.version_id = touched.version_id and x.is_open and x.method <> 'EXTERNAL_PROVIDER' offset 0
) r order by r.document_id;

-- name: RequestsToNudge :many
select version_id from signing_requests where is_open and nudge_on <= @today::date;
