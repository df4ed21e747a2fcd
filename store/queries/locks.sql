-- name: lockPeople :exec
select pg_advisory_xact_lock(2, hashtext(current_organization()::text));

-- name: lockPeopleShared :exec
select pg_advisory_xact_lock_shared(2, hashtext(current_organization()::text));

-- name: lockUser :exec
select pg_advisory_xact_lock(3, hashtext((@user_id::uuid)::text));

-- name: LockOutsiders :exec
-- Keeps two requests that share the lock on people from each making the same outsider.
select pg_advisory_xact_lock(4, hashtext(current_organization()::text));

-- name: lockDocument :exec
select 1 from documents where id = @id for no key update;

-- name: lockDocumentOf :exec
select 1 from documents d where d.id = (select v.document_id from document_versions v where v.id = @version_id) for no key update;

-- name: lockLog :exec
select 1 from log_heads for no key update;

-- name: UseCustomPlans :exec
-- Lets the planner look at the arguments, for statements that may touch a whole organization.
select set_config('plan_cache_mode', 'force_custom_plan', true), set_config('enable_seqscan', 'on', true), set_config('work_mem', '64MB', true);
