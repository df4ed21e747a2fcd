-- name: DueNotices :many
select id from document_versions where notice_due_on <= @today::date order by notice_due_on;

-- name: SetNotice :exec
update document_versions set notice_due_on = $2, reminded_within = $3, last_reminder_at = $4 where id = $1;

-- name: RenewNotices :exec
-- Has the next run look again at the current versions of one type.
update document_versions v set notice_due_on = @today::date
where v.notice_due_on > @today::date and exists (select from documents d where d.id = v.document_id and d.type = @document_type offset 0);

-- name: RenewNotice :exec
update document_versions set notice_due_on = @today::date where id = @id and notice_due_on > @today::date;

-- name: ScheduleErasures :exec
-- Works out erases_on again for the documents of these units, or with none given for all personal documents.
update documents d set erases_on = planned.erases_on from (
  select x.id, least(u.ends_on + r.retention_days + 1, case when u.ends_on + r.retention_days is not null then date '9999-12-31' end) as erases_on
  from units u join documents x on x.unit_id = u.id join document_type_rules r on r.type = x.type
  where (coalesce(cardinality(@unit_ids::uuid[]), 0) = 0 or u.id = any(@unit_ids::uuid[])) and x.status in ('ACTIVE', 'ARCHIVED')
) planned where d.id = planned.id and d.erases_on is distinct from planned.erases_on and d.status in ('ACTIVE', 'ARCHIVED');

-- name: DueErasures :many
select d.id from documents d where d.erases_on <= @today::date and d.legal_hold_reason is null and d.status in ('ACTIVE', 'ARCHIVED')
union all
select e.id from documents e where e.status = 'ERASING';

-- name: AddFormerViewers :exec
insert into erasure_witnesses (document_id, user_id) select @document_id, unnest(@user_ids::uuid[]) on conflict do nothing;

-- name: CancelDocumentWork :exec
-- Stops all that would still happen to a document whose erasing has begun.
with requests as (update signing_requests r set closed_at = @now::timestamptz where r.document_id = @document_id::uuid and r.is_open),
versions as (update document_versions v set notice_due_on = null where v.document_id = @document_id::uuid and v.notice_due_on is not null),
links as (
  update signing_links l set revoked_at = coalesce(l.revoked_at, @now::timestamptz), mailbox = null, return_url = null
  where l.document_id = @document_id::uuid
),
mail as (delete from deliveries m where m.document_id = @document_id::uuid and m.mail_kind is not null)
update signers s set is_reader = false, wrapped_signing_url = null
where s.version_id = any(array(select v.id from document_versions v where v.document_id = @document_id::uuid));

-- name: ClearDocument :exec
-- Removes the content that the database holds, and gives the record back to those who signed.
with versions as (
  update document_versions v set metadata = null, change_summary = case when not v.is_personal then v.change_summary end,
    revocation_reason = case when not v.is_personal then v.revocation_reason end
  where v.document_id = @document_id::uuid returning v.id, v.is_personal
), evidence as (
  update attachments a set caption = null, module_ref = null, action_ref = null
  where a.version_id = any(array(select v.id from versions v where v.is_personal))
), people as (
  update signers s set is_reader = s.state = 'SIGNED', (decline_reason, provider_email, provider_name) = (
    select case when not s.is_personal then s.decline_reason end, s.provider_email, s.provider_name from users u where u.id = s.user_id and u.erased_at is null)
  where s.version_id = any(array(select v.id from versions v))
), disputed as (update disputes x set reason = null where x.document_id = @document_id::uuid),
problems as (update provider_problems x set found = null where x.document_id = @document_id::uuid),
filled as (delete from signature_values x where x.document_id = @document_id::uuid),
forms as (delete from request_fields x where x.document_id = @document_id::uuid),
invited as (update invitations x set message = null, copy_to = '{}' where x.document_id = @document_id::uuid),
labels as (delete from past_labels l where l.document_id = @document_id::uuid and exists (select from versions v where v.is_personal)),
words as (delete from search_entries e where e.document_id = @document_id::uuid),
mail as (delete from deliveries m where m.document_id = @document_id::uuid and m.mail_kind is not null)
update files f set state = 'REMOVED', object_key = null, thumbnail_key = null, readable_copy_key = null, wrapped_key = null, needs_preview = false,
  name = case when f.is_personal then 'Erased' else f.name end
where f.document_id = @document_id::uuid;
