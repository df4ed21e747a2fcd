-- name: Requests :many
select * from signing_requests where version_id = any(@version_ids::uuid[]);

-- name: RequestByID :one
select * from signing_requests where id = @id;

-- name: saveRequest :exec
insert into signing_requests (version_id, id, document_id, method, consent_text, deadline, nudge_on, count_by, quorum_numerator,
  quorum_denominator, quorum_must_exceed, require_verified_identity, session_id, signed_file_id, requested_by, requested_at,
  has_fields, has_parties, shares_signed_copy, areas_were_dropped, is_vote, allows_proxies, passkeys_before)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22, $23)
on conflict (organization_id, version_id) do update set deadline = excluded.deadline, nudge_on = excluded.nudge_on,
  signed_file_id = excluded.signed_file_id, has_parties = excluded.has_parties, shares_signed_copy = excluded.shares_signed_copy;

-- name: SaveCompletion :exec
update signing_requests set completion = @completion where version_id = @version_id;

-- name: AsksOwners :one
select exists (select from signer_groups g join signing_requests r on r.version_id = g.version_id where g.owners_only and r.is_open)::bool;

-- name: CloseRequest :exec
with unasked as (update signers s set is_reader = false, wrapped_signing_url = null where s.version_id = @version_id and s.state <> 'SIGNED')
update signing_requests r set closed_at = @now::timestamptz where r.version_id = @version_id and r.is_open;

-- name: SignerGroups :many
select * from signer_groups where version_id = any(@version_ids::uuid[]) order by step, principal_id;

-- name: saveSignerGroup :exec
insert into signer_groups (version_id, principal_id, user_id, unit_id, role_key, everyone, step, party, owners_only)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9)
on conflict (organization_id, version_id, principal_id) do update set step = excluded.step, party = coalesce(excluded.party, signer_groups.party),
  owners_only = excluded.owners_only and signer_groups.owners_only;

-- name: DeleteSignerGroups :exec
delete from signer_groups where version_id = @version_id and principal_id = any(@principal_ids::uuid[]);

-- name: GroupMembers :many
select u.id, u.name, u.email, min(n.step)::int as step,
  exists (select from users o where o.mailbox = u.mailbox and o.id <> u.id offset 0) as shares_mailbox
from named_signers n join users u on u.id = n.user_id
where n.version_id = @version_id group by u.id, u.name, u.email, u.mailbox order by 4, u.id;

-- name: GroupWeight :one
-- What a request's groups would give if they were asked now.
select exists (select from named_signers n where n.version_id = @version_id::uuid) as has_people,
  (exists (select from signer_groups g join units u on u.id = g.unit_id where g.version_id = @version_id::uuid and u.share_millionths > 0)
    or exists (select from named_signers n join unit_memberships m on m.user_id = n.user_id and m.relation = 'OCCUPANT' and m.signs_for_unit
      join units u on u.id = m.unit_id where n.version_id = @version_id::uuid and u.share_millionths > 0))::bool as has_shares;

-- name: MembershipRequests :many
-- The requests whose signers follow membership. In a vote by user the signers are the roll, which is fixed.
select version_id from signing_requests
where is_open and method <> 'EXTERNAL_PROVIDER' and (not is_vote or count_by = 'UNIT' and vote_closed_at is null) order by document_id;

-- name: MembershipRequestsOfUser :many
-- Those of MembershipRequests in which a change to the user may show, each with the step in which it names them now,
-- or 0.
select r.version_id, touched.named_step::int as step from (
  select places.version_id, max(places.known_step) as known_step, coalesce(min(places.named_step), 0) as named_step,
    bool_or(places.has_signed) as has_signed
  from (
    select s.version_id, case when s.is_reader then s.step end as known_step, null::int as named_step, s.state = 'SIGNED' as has_signed
    from signers s where s.user_id = @user_id::uuid
    union all
    select g.version_id, null, g.step, false from signer_groups g
    where g.principal_id = any((select v.principals from viewers v where v.user_id = @user_id::uuid)::uuid[])
      and not exists (select from users u where u.id = @user_id::uuid and u.is_service)
      and case when g.owners_only or exists (select from unit_memberships t where t.user_id = @user_id::uuid and not t.signs_for_unit)
        then not is_passed_over(g.version_id, g.principal_id, @user_id::uuid) else true end
  ) places group by places.version_id
) touched, lateral (
  select x.version_id, x.document_id, x.count_by, x.has_parties from signing_requests x
  where x.version_id = touched.version_id and x.is_open and x.method <> 'EXTERNAL_PROVIDER'
    and (not x.is_vote or x.count_by = 'UNIT' and x.vote_closed_at is null) offset 0
) r
where r.count_by = 'UNIT' or not touched.has_signed and (r.has_parties or touched.named_step is distinct from touched.known_step)
order by r.document_id;

-- name: RequestsNearDeadline :many
select version_id from signing_requests where is_open and nudge_on <= @today::date;

-- name: OpenRequestsOf :many
select version_id from signing_requests where document_id = @document_id and is_open;
