-- name: OutcomeOfEvent :one
select * from signing_outcomes where version_id = @version_id and event_id = @event_id;

-- name: HasLostOutcome :one
select exists (select from events e where e.document_id = @document_id::uuid and e.version_id = @version_id::uuid and e.type = 'signing.decided'
  and not exists (select from signing_outcomes o where o.version_id = e.version_id and o.event_id = e.id));

-- name: OutcomesAfter :many
-- One statement sees an event either in the queue or in the log.
select o.version_id, o.event_id, (
  exists (select from events e where e.id = o.event_id and e.type = 'signing.decided' and e.version_id = o.version_id offset 0)
  or exists (select from event_queue q where q.id = o.event_id))::bool as is_logged
from signing_outcomes o where (o.version_id, o.event_id) > (@after_version_id::uuid, @after_event_id::uuid)
order by o.version_id, o.event_id limit 1000;

-- name: DisputesAfter :many
select d.signature_id, (
  exists (select from events e where e.id = d.event_id and e.type = 'signature.disputed' and e.data ->> 'signatureId' = d.signature_id::text offset 0)
  or exists (select from event_queue q where q.id = d.event_id))::bool as is_logged
from disputes d where d.signature_id > @after_id::uuid order by d.signature_id limit 1000;

-- name: DisputeEvents :many
select * from events where type = 'signature.disputed' and data ->> 'signatureId' = any(@signature_ids::text[]);

-- name: LoggedSignatures :many
-- The position is -1 for a signature whose event is missing or still queued.
select s.id, s.signer_id, s.unit_ids, s.passkeys_before, case when s.choices is null then '' else s.record end::text as ballot_record,
  coalesce((select e.position from events e where e.id = s.event_id), -1)::bigint as position,
  exists (select from disputes d where d.signature_id = s.id offset 0) as is_disputed
from signatures s where s.version_id = @version_id;

-- name: CountUnrecordedRequests :one
select count(*)::int from signing_requests r join document_versions v on v.id = r.version_id
where (not r.is_open or v.signing_status <> 'PENDING_SIGNING') and not r.is_vote and not exists (select from signing_outcomes o where o.version_id = r.version_id);
