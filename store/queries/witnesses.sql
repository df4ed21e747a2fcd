-- name: Logs :many
select h.organization_id, o.name, h.size from log_heads h join organizations o on o.id = h.organization_id order by h.organization_id;

-- name: WitnessStates :many
select organization_id, witness, cosigned_size, cosigned_at, problem, reason, problem_since, next_attempt_at
from witness_states where witness = any(@witnesses::text[]);

-- name: LogsDueForWitness :many
select h.organization_id from log_heads h
left join witness_states s on s.organization_id = h.organization_id and s.witness = @witness
where s.witness is null or s.next_attempt_at <= @now::timestamptz or s.problem is null and s.cosigned_size < h.size;

-- name: LockWitnessState :one
insert into witness_states as s (witness, next_attempt_at) values (@witness, @now)
on conflict (organization_id, witness) do update set failures = s.failures
returning problem, failures;

-- name: SaveCosignature :exec
insert into cosignatures (witness, size, checkpoint, line) values (@witness, @size, @checkpoint, @line) on conflict do nothing;

-- name: MarkWitnessed :exec
update witness_states set cosigned_size = greatest(cosigned_size, @size::bigint), cosigned_at = @cosigned_at::timestamptz,
  problem = null, reason = '', problem_since = null, failures = 0, next_attempt_at = @next_attempt_at
where witness = @witness;

-- name: SetWitnessProblem :exec
update witness_states set problem = @problem::text, reason = @reason,
  problem_since = case when problem = @problem::text then problem_since else @now::timestamptz end
where witness = @witness;

-- name: PostponeWitness :exec
update witness_states set failures = failures + 1, next_attempt_at = @next_attempt_at where witness = @witness;

-- name: FirstCosignatures :many
-- For each entry of the log and each witness that there ever was, the first cosignature that covers the entry.
select wanted::bigint as position, c.size, c.checkpoint, c.line
from unnest(@positions::bigint[]) wanted, witness_states s, lateral (
  select x.size, x.checkpoint, x.line from cosignatures x
  where x.organization_id = s.organization_id and x.witness = s.witness and x.size > wanted order by x.size limit 1) c
order by 1, c.size, s.witness;
