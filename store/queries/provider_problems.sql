-- name: ProviderProblems :many
select * from provider_problems where version_id = any(@version_ids::uuid[]) order by seen_at, recipient_id, kind;

-- name: saveProviderProblem :exec
insert into provider_problems (version_id, kind, recipient_id, document_id, user_id, found, seen_at, resolved_at)
values ($1, $2, $3, $4, $5, $6, $7, $8)
on conflict (organization_id, version_id, kind, recipient_id) do update
set found = excluded.found, seen_at = excluded.seen_at, resolved_at = excluded.resolved_at;
