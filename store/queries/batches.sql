-- name: Batches :many
select * from batches where id = any(@ids::uuid[]);

-- name: LockBatch :one
select * from batches where id = @id for no key update;

-- name: ListBatches :many
select * from batches where id < @before_id order by id desc limit @size::int;

-- name: ListBatchesOf :many
select * from batches where template_id = @template_id and id < @before_id order by id desc limit @size::int;

-- name: PublicBatches :many
select * from batches where is_public and template_id = any(@template_ids::uuid[]);

-- name: RunningBatches :many
select organization_id, id from batches where file_id is not null order by id;

-- name: createBatch :exec
insert into batches (id, template_id, template_content, is_public, sent_by, token_issued_by, created_at, deadline, notify, total, file_id,
  message, wrapped_key)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13);

-- name: CountInBatch :exec
update batches set total = $2, created = $3, failed = $4 where id = $1;

-- name: UpdatePublicBatch :exec
update batches set template_content = $2, sent_by = $3, token_issued_by = $4 where id = $1;

-- name: FinishBatch :exec
with dropped as (delete from waiting_copies w where w.batch_id = @id)
update batches b set failed = total - created, file_id = null, message = null, wrapped_key = null where b.id = @id;

-- name: AddWaitingCopies :exec
insert into waiting_copies (batch_id, line, sealed) select @batch_id, unnest(@lines::int[]), unnest(@sealed::bytea[]);

-- name: WaitingCopies :many
select line, sealed from waiting_copies where batch_id = @batch_id and line > @after_line order by line limit @size::int;

-- name: DropWaitingCopies :exec
delete from waiting_copies where batch_id = @batch_id and line >= @first_line and line <= @last_line;

-- name: AddBatchDocument :exec
insert into batch_documents (batch_id, document_id, line) values (@batch_id, @document_id, @line);

-- name: BatchDocuments :many
select document_id, line from batch_documents where batch_id = @batch_id and document_id > @after_id order by document_id limit @size::int;

-- name: CountBatchDocuments :one
select count(*)::int from batch_documents where batch_id = @batch_id;

-- name: CountSignedInBatches :many
select b.id::uuid as id, (select count(*) from batch_documents c where c.batch_id = b.id and exists (
  select from documents d, lateral (select v.signing_status from document_versions v where v.id = d.current_version_id offset 0) current
  where d.id = c.document_id and current.signing_status in ('SIGNED', 'EXPIRED') offset 0))::int as count
from (select unnest(@ids::uuid[]) as id) b;

-- name: AddBatchProblem :exec
insert into batch_problems (batch_id, line, message) values (@batch_id, @line, @message);

-- name: BatchProblems :many
select line, message from batch_problems where batch_id = @batch_id order by line limit @size::int;

-- name: SentBatchOf :one
-- The batch that sendTemplate made a document in.
select b.id, b.total from batches b where not b.is_public and b.id = (select c.batch_id from batch_documents c where c.document_id = @document_id);

-- name: SignersOfVersions :many
select * from signers where version_id = any(@version_ids::uuid[]) order by step, user_id;
