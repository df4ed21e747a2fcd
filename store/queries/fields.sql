-- name: CreateRequestFields :exec
insert into request_fields (version_id, document_id, wrapped_key, sealed) values (@version_id, @document_id, @wrapped_key, @sealed);

-- name: RequestFields :many
select version_id, wrapped_key, sealed from request_fields where version_id = any(@version_ids::uuid[]);

-- name: RequestKeys :many
select version_id, wrapped_key from request_fields where version_id = any(@version_ids::uuid[]);

-- name: CreateSignatureValues :exec
insert into signature_values (signature_id, version_id, document_id, sealed) values (@signature_id, @version_id, @document_id, @sealed);

-- name: SignatureValues :many
select signature_id, version_id, sealed from signature_values where signature_id = any(@signature_ids::uuid[]);

-- name: SyncParties :exec
-- Gives signers who have not signed the party of the group that names them: the user's own entry first, then the earliest step.
-- Without a user it does so for all.
update signers s set party = named.party from (
  select x.user_id, g.party from signers x, lateral (
    select y.party from signer_groups y
    where y.version_id = x.version_id and y.principal_id = any((select v.principals from viewers v where v.user_id = x.user_id)::uuid[])
      and not is_passed_over(y.version_id, y.principal_id, x.user_id)
    order by y.party is null, y.user_id is null, y.step, y.party limit 1) g
  where x.version_id = @version_id::uuid and x.user_id between coalesce(sqlc.narg(user_id)::uuid, '00000000-0000-0000-0000-000000000000')
    and coalesce(sqlc.narg(user_id)::uuid, 'ffffffff-ffff-ffff-ffff-ffffffffffff') and x.state <> 'SIGNED'
) named
where s.version_id = @version_id::uuid and s.user_id = named.user_id and s.party is distinct from named.party;

-- name: PartySizes :many
-- How many signers each party has, and one of them. Those without a party are under the empty name.
select coalesce(party, '')::text as party, count(*)::int as size, min(user_id::text)::uuid as user_id
from signers where version_id = @version_id group by party;
