-- name: DueSigners :many
-- For each request that follows membership and can be signed today: whose answer it awaits, and which of them mail would ask.
select r.version_id, (v.signing_status = 'SIGNED')::bool as is_signed, due.asked_ids::uuid[] as asked_ids, due.mailable_ids::uuid[] as mailable_ids
from signing_requests r
join signing_tallies t on t.version_id = r.version_id
join document_versions v on v.id = r.version_id,
lateral (
  select coalesce(array_agg(s.user_id), '{}') as asked_ids, coalesce(array_agg(s.user_id) filter (where
    not exists (select from invitations i where i.version_id = r.version_id and not i.notify)
    and exists (select from users u where u.id = s.user_id and u.email is not null offset 0)
    and exists (select from user_levels l where l.user_id = s.user_id and l.levels ->> 'signatures' = 'EDIT' offset 0)), '{}') as mailable_ids
  from signers s where s.version_id = r.version_id and s.state = 'PENDING' and s.is_reader and s.step <= t.open_step) due
where r.is_open and r.method <> 'EXTERNAL_PROVIDER' and (r.deadline is null or r.deadline >= @today::date);
