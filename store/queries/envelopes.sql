-- name: LeaseEnvelope :one
-- Gives no row once a request has taken the envelope, or while another call that held it a moment ago may still be
-- at work.
insert into provider_envelopes as e (external_id, version_id, document_id, check_at)
values (@external_id, @version_id, @document_id, @check_at::timestamptz)
on conflict (organization_id, external_id) do update set check_at = excluded.check_at
where e.envelope_id is null and e.check_at <= @free_at::timestamptz
returning true;

-- name: NoteProviderCopy :exec
insert into provider_copies (document_id) values (@document_id) on conflict do nothing;

-- name: ProviderCopies :many
select document_id from provider_copies where document_id = any(@document_ids::uuid[]);

-- name: ReleaseEnvelope :exec
update provider_envelopes set check_at = @free_at::timestamptz where external_id = @external_id and check_at = @held::timestamptz;

-- name: RescheduleEnvelope :exec
-- A poll that was asked for since the claim still takes place.
update provider_envelopes set failures = @failures, active_at = greatest(active_at, sqlc.narg(active_at)::timestamptz),
  check_at = case when check_at = @claimed_until::timestamptz then sqlc.narg(check_at)::timestamptz else check_at end
where external_id = @external_id;

-- name: ScheduleAllEnvelopePolls :exec
update provider_envelopes set check_at = @now::timestamptz where check_at is not null and envelope_id is not null;

-- name: AttachEnvelope :exec
update provider_envelopes set envelope_id = @envelope_id::text, check_at = @now::timestamptz, active_at = @now::timestamptz where external_id = @external_id;

-- name: EnvelopesOf :many
select * from provider_envelopes where document_id = @document_id;

-- name: ClaimEnvelopes :many
update provider_envelopes set check_at = @next_check::timestamptz where check_at <= @now::timestamptz returning *;

-- name: DeleteEnvelope :exec
delete from provider_envelopes where external_id = @external_id;

-- name: ScheduleEnvelopePollOf :exec
update provider_envelopes set check_at = @now::timestamptz, active_at = @now::timestamptz
where document_id = @document_id and envelope_id is not null;

-- name: ScheduleEnvelopePoll :many
update provider_envelopes set check_at = @now::timestamptz, active_at = @now::timestamptz
where envelope_id = @envelope_id::text returning organization_id;

-- name: OrganizationsWithDueEnvelopes :many
select distinct organization_id from provider_envelopes
where check_at <= @now::timestamptz and not exists (select from provider_pause p where p.ends_at > @now::timestamptz);

-- name: ProviderPause :one
select ends_at from provider_pause where ends_at > @now::timestamptz;

-- name: PauseProvider :exec
insert into provider_pause as p (ends_at) values (@ends_at)
on conflict (is_only_row) do update set ends_at = greatest(p.ends_at, excluded.ends_at);
