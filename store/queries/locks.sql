-- The order of locks is: the organization's people, a document, an upload.

-- name: LockPeople :exec
-- Held by whatever changes users, units, roles or rules.
select pg_advisory_xact_lock(2, hashtext(current_organization()::text));

-- name: HoldPeople :exec
-- Held by changes to documents that depend on who is where.
select pg_advisory_xact_lock_shared(2, hashtext(current_organization()::text));

-- name: LockUser :exec
select pg_advisory_xact_lock(3, hashtext((@user_id::uuid)::text));

-- name: LockDocument :exec
select 1 from documents where id = @id for no key update;

-- name: LockDocumentOf :exec
select 1 from documents d where d.id = (select v.document_id from document_versions v where v.id = @version_id) for no key update;

-- name: PlanForSize :exec
-- Lets the planner look at the arguments, for statements that may touch a whole organization.
select set_config('plan_cache_mode', 'force_custom_plan', true), set_config('enable_seqscan', 'on', true), set_config('work_mem', '64MB', true);
