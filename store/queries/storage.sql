-- name: StoredBytes :one
select coalesce(sum(change), 0)::bigint from stored_bytes;

-- name: CompactStoredBytes :exec
with folded as (delete from stored_bytes where (select count(*) from stored_bytes) > 32 returning change)
insert into stored_bytes (change) select sum(change) from folded having count(*) > 0;

-- name: LockStorage :exec
-- Lets uploads count against a cap one at a time. It is the last lock that a transaction takes.
select pg_advisory_xact_lock(26, hashtext(current_organization()::text));

-- name: SetMaxStoredBytes :exec
update organizations set max_stored_bytes = @max_stored_bytes where id = current_organization();

-- name: SetReadableCopySize :exec
update files set readable_copy_size = @size where id = @id;
